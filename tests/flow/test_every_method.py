"""The input rules and the certificate, for each flow method in turn."""

import copy
import math
import os
import subprocess
import sys
from decimal import Decimal
from fractions import Fraction

import networkx as nx
import numpy as np
import pytest
from scipy import sparse

import algograph_core as ag
from tests.flow.networks import all_methods, cases, exact_copy, parse, smallest_cut, tangle
from tests.oracles import assert_feasible_flow, assert_invariants_hold, assert_maximum_flow

pytestmark = pytest.mark.parametrize("method", all_methods())

TENTHS = "0>1:0.3 0>2:0.9 0>3:0.3 1>2:0.2 1>3:0.9 2>1:0.9 2>3:0.1"


def test_value_and_smallest_cut_agree_with_networkx(method):
    for seed in range(cases(method, 120)):
        G = tangle(seed)
        before = copy.deepcopy(G)
        result = ag.maximum_flow(G, 0, 1, method=method)
        assert_maximum_flow(G, 0, 1, result)
        assert (result.value, result.source_side) == smallest_cut(exact_copy(G), 0, 1)
        assert nx.utils.graphs_equal(G, before)
        assert {u: set(row) for u, row in result.flow.items()} == {u: set(G[u]) for u in G}
        assert sum(result.flow[0].values()) == result.value
        assert not any(result.flow[1].values())


def test_the_trace_keeps_its_invariants_and_changes_nothing(method):
    for seed in range(cases(method, 24) // 2):
        G = tangle(seed, lambda rng: rng.randint(1, 5), largest=6)
        nx.add_path(G, [0, 2, 1], capacity=2)
        traced, plain = (ag.maximum_flow(G, 0, 1, method=method, trace=t) for t in (True, False))
        assert_invariants_hold(traced.trace)
        assert len(traced.trace) > 1
        assert traced.trace[-1].kind == "certificate"
        assert (traced.flow, plain.trace) == (plain.flow, None)
        assert all(type(x) in (int, float) for x in plain.stats.values())


def test_tenths_give_the_exact_value_and_cut(method):
    result = ag.maximum_flow(parse(TENTHS, number=float), "0", "3", method=method)
    assert (result.value, result.source_side) == (1.3, {"0", "1", "2"})


@pytest.mark.parametrize(
    ("text", "value", "side"),
    [
        ("s>a:3000000000 a>t:5000000000", 3_000_000_000, {"s"}),
        ("s>a:2 s>a:5 a>t:9", 7, {"s"}),
        ("s>a a>t:4", 4, {"s", "a"}),
        ("s>a:2 a>b:5 b>t:2", 2, {"s"}),
        ("s>s:7 s>a:3 a>s:8 a>t:4 t>a:6 t>t", 3, {"s"}),
        ("s>a:3 b>t:3 x>y:1", 0, {"s", "a"}),
        ("s>t:0", 0, {"s"}),
        (f"s>a:{2**61 - 1} a>t:{2**61 - 3}", 2**61 - 3, {"s", "a"}),
        (f"s>a s>b a>b b>a a>t:{2**61} b>t:{2**61 - 2}", 2**62 - 2, {"s", "a", "b"}),
    ],
)
def test_integers_give_exact_integers(method, text, value, side):
    G = parse(text, nx.MultiDiGraph)
    result = ag.maximum_flow(G, "s", "t", method=method)
    assert (result.value, type(result.value), result.source_side) == (value, int, side)
    assert_maximum_flow(G, "s", "t", result)


def test_parallel_arcs_in_a_file_add(method, tmp_path):
    (tmp_path / "g.csv").write_text("from,to,capacity\ns,a,2\ns,a,5\na,t,9\n")
    assert ag.maximum_flow(ag.read_graph(tmp_path / "g.csv"), "s", "t", method=method).value == 7


@pytest.mark.parametrize("number", [Decimal, Fraction, np.float32])
def test_a_tenth_and_two_tenths_fill_three_tenths(method, number):
    G = parse("s>a:0.1 s>a:0.2 a>t:0.3", nx.MultiGraph, number)
    result = ag.maximum_flow(G, "s", "t", method=method)
    value = 0.3 if number is np.float32 else number("0.3")
    assert (result.value, type(result.value), result.source_side) == (value, type(value), {"s"})


def test_capacities_of_very_different_sizes_are_within_the_tolerance(method):
    G = parse("s>a:1e18 a>t:1e-12 a>b:1e300 b>t:3.3333333333333335e-13 s>t:1e-200", number=float)
    result = ag.maximum_flow(G, "s", "t", method=method)
    assert result.value == pytest.approx(4e-12 / 3, rel=1e-9, abs=0)
    assert result.source_side == {"s", "a", "b"}
    assert_feasible_flow(G, "s", "t", result.flow, result.value, slack=1e-24)


def test_labels_of_any_type_and_isolated_vertices_work(method):
    labels = ["s", 1, (2, 3), frozenset({4}), 5.5]
    G = nx.empty_graph([b"alone"])
    nx.add_path(G, labels, capacity=2)
    result = ag.maximum_flow(G, "s", 5.5, method=method)
    assert_maximum_flow(G, "s", 5.5, result)
    assert (result.value, result.flow[b"alone"]) == (2, {})


def test_a_graph_without_edges_has_no_flow(method):
    result = ag.maximum_flow(nx.empty_graph(3), 0, 2, method=method, trace=True)
    assert (result.value, result.source_side, result.flow) == (0, {0}, {0: {}, 1: {}, 2: {}})


def test_a_sparse_matrix_is_a_network(method):
    A = sparse.csr_array(np.array([[9, 3, 1], [0, 0, 2], [0, 4, 0]], np.int8))
    result = ag.maximum_flow(A, 0, 2, method=method)
    assert result.flow == {0: {1: 2, 2: 1}, 1: {2: 2}, 2: {1: 0}}


def test_an_unbounded_path_is_named(method):
    G = parse("s>a a>t s>t:3")
    G["a"]["t"]["capacity"] = math.inf
    with pytest.raises(ag.UnboundedFlowError, match="'s' → 'a' → 't'"):
        ag.maximum_flow(G, "s", "t", method=method)


def test_a_long_path_works(method):
    """Deeper than the recursion limit, except where short steps would make that slow."""
    n = 20 if method.startswith("madry") else 2000
    G = nx.path_graph(n, nx.DiGraph)
    nx.set_edge_attributes(G, 3, "capacity")
    G[n - 5][n - 4]["capacity"] = 2
    result = ag.maximum_flow(G, 0, n - 1, method=method)
    assert (result.value, result.source_side) == (2, set(range(n - 4)))


SCRIPT = """
import sys, networkx as nx, algograph_core as ag
G = nx.relabel_nodes(nx.complete_graph(6), dict(enumerate("sabctx")))
nx.set_edge_attributes(G, 2, "capacity")
G["s"]["a"]["capacity"] = 5
for method in sys.argv[1:]:
    result = ag.maximum_flow(G.subgraph("sabct"), "s", "t", method=method)
    print(method, result, result.flow, result.stats)
"""


@pytest.fixture(scope="module")
def outputs_by_hash_seed():
    command = [sys.executable, "-X", "utf8", "-c", SCRIPT, *all_methods()]
    environments = ({**os.environ, "PYTHONHASHSEED": seed} for seed in "12")
    return [subprocess.check_output(command, env=env).splitlines() for env in environments]


def test_the_answer_does_not_depend_on_the_hash_seed(method, outputs_by_hash_seed):
    first, second = (lines[all_methods().index(method)] for lines in outputs_by_hash_seed)
    assert first == second
    assert b"Flow of 8" in first
