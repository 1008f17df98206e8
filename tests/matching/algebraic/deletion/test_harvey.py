import networkx as nx
import numpy as np
import pytest

import algograph_core as ag
from algograph_core.algebra.woodbury import submatrix_update
from algograph_core.graphs.families.generators import random_graph
from algograph_core.graphs.indexed import index_graph
from algograph_core.matching.algebraic.deletion import harvey
from algograph_core.run import Run
from tests.oracles import assert_invariants_hold, assert_maximum_matching


@pytest.mark.parametrize("base_size", [1, 2, 5])
def test_the_block_in_use_always_equals_a_fresh_inverse(base_size):
    for n in range(4, 17):
        G = random_graph(n, n * n // 3, seed=n)
        result = ag.maximum_matching(G, method="harvey", base_size=base_size, trace=True)
        assert_maximum_matching(G, result)
        assert_invariants_hold(result.trace)


def test_the_rest_of_the_inverse_really_goes_stale():
    trace = ag.maximum_matching(
        nx.complete_graph(8), method="harvey", base_size=1, trace=True
    ).trace
    assert not any(step.state["current"].all() for step in trace.of_kind("delete"))
    assert trace.of_kind("update")[-1].state["current"].all()


def test_the_trace_notices_a_missing_update(monkeypatch):
    monkeypatch.setattr(harvey, "finish_update", lambda *arguments: None)
    run = Run(trace=True)
    graph = index_graph(nx.complete_graph(4))
    monkeypatch.setattr(harvey, "delete_until_matched", _one_pass)
    with pytest.raises((StopIteration, ag.SingularMatrixError)):
        harvey.harvey(graph, run, base_size=1)
    assert not run.trace().of_kind("update")[0].invariants[0].holds


def _one_pass(one_pass, problem, run):
    one_pass(problem, run)
    raise StopIteration


@pytest.mark.parametrize("base_size", [1, 3, 32, 1000])
def test_each_edge_is_tested_once_at_any_size(base_size):
    for n in 2, 6, 14, 38, 70:
        G = nx.circulant_graph(n, [1, 3, 8])
        G.remove_edges_from(list(nx.selfloop_edges(G)))
        result = ag.maximum_matching(G, method="harvey", base_size=base_size)
        assert_maximum_matching(G, result)
        assert (result.stats["passes"], result.stats["edge_tests"]) == (1, G.size())


def test_tracing_does_not_change_the_answer():
    G = random_graph(20, 80)
    plain = ag.maximum_matching(G, method="harvey", base_size=4)
    traced = ag.maximum_matching(G, method="harvey", base_size=4, trace=True)
    assert (plain.edges, plain.stats) == (traced.edges, traced.stats)


def test_misprint_the_crossing_update_is_on_r_i_and_s_j_from_the_saved_inverse():
    """Hachisuca, Program 3.1, lines 19 to 21, prints S_i for S_j."""
    F, T = ag.PrimeField(), ag.random_tutte_matrix(nx.complete_graph(8))
    R1, S1, S2, after = [0, 1], [4, 5], [6, 7], T.copy()
    after[np.ix_(R1, S2)] = after[np.ix_(S2, R1)] = 0

    def update(rows):
        return submatrix_update(F.inverse(T), rows, (after - T)[np.ix_(rows, rows)])

    assert np.array_equal(update(R1 + S2), F.inverse(after))
    assert not np.array_equal(update(R1 + S1), F.inverse(after))
