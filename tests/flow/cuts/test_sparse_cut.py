import math
import pickle
from collections import Counter
from fractions import Fraction
from itertools import combinations, pairwise

import networkx as nx
import numpy as np
import pytest

from algograph_core.errors import CertificateError, InputError
from algograph_core.flow.combinatorial.routing import route
from algograph_core.flow.cuts import _embedding
from algograph_core.flow.cuts._matching_player import play_matching, verify
from algograph_core.flow.cuts._sparse_cut_input import unit_network
from algograph_core.flow.cuts.cut_matching import cut_matching_game
from algograph_core.flow.cuts.sparse_cut import sparse_cut_or_matching
from algograph_core.run import Run
from tests.oracles import assert_invariants_hold


def congestion(G, paths):
    load = Counter()
    for path, amount in paths:
        load.update(dict.fromkeys(map(frozenset, pairwise(path)), amount))
    return max((x / G.number_of_edges(*edge) for edge, x in load.items()), default=0)


def assert_cut_or_matching(G, A, phi, balance, result):
    if result.cut is not None:
        assert result.conductance == pytest.approx(nx.conductance(G, result.cut))
        assert result.conductance < 1.1 * phi
        assert min(nx.volume(G, result.cut), nx.volume(G, set(G) - result.cut)) > balance
        return
    partners = Counter()
    for (a, b), amount in [*result.matching.items(), *result.fake.items()]:
        assert a in A
        assert b not in A
        partners.update({a: amount, b: amount})
    assert all(partners[v] == d if v in A else partners[v] <= d for v, d in G.degree)
    assert result.congestion == congestion(G, result.paths) <= math.ceil(1 / phi)
    assert sum(result.fake.values()) <= balance


def clustered(seed):
    """Three clusters, perhaps unconnected, with lone vertices and parallel edges; and a side."""
    rng = np.random.default_rng(seed)
    G = nx.MultiGraph(nx.random_partition_graph(rng.integers(1, 13, 3).tolist(), 0.6, 0.03, seed))
    G.add_edges_from(list(G.edges())[:: 5 + seed % 50])
    A = set(range(rng.integers(len(G))))
    return G, A if nx.volume(G, A) <= G.size() else set(G) - A


@pytest.mark.parametrize("phi", [1, 0.7, 0.3, 1 / 3, Fraction(2, 21), 0.02, 1e-300])
def test_the_answer_is_a_balanced_sparse_cut_or_an_embedded_matching(phi):
    outcomes = Counter()
    for seed in range(40):
        (G, A), balance = clustered(seed), [0, 0, 3, 12.5][seed % 4]
        result = sparse_cut_or_matching(G, A, phi, balance=balance)
        assert_cut_or_matching(G, A, phi, balance, result)
        outcomes["cut" if result.cut else "fake" if result.fake else "matching"] += 1
    assert len(outcomes) == 3


def test_a_long_path_is_cut_with_far_less_height_than_it_has_vertices():
    G = nx.path_graph(3000)
    result = sparse_cut_or_matching(G, range(1500), 0.5)
    assert_cut_or_matching(G, set(range(1500)), 0.5, 0, result)
    assert result.cut
    assert result.stats["height"] < 100


@pytest.mark.parametrize("balance", [0, 20])
def test_the_height_grows_until_the_question_is_settled(balance):
    G = nx.grid_2d_graph(40, 40)
    A = {(i, j) for i, j in G if i + j < 39}
    result = sparse_cut_or_matching(G, A, 1 / 40, balance=balance)
    assert_cut_or_matching(G, A, 1 / 40, balance, result)
    assert result.stats["height"] > 16


def test_misprint_an_excess_can_be_larger_than_the_degree():
    G = nx.barbell_graph(6, 0)
    nx.set_edge_attributes(G, 2, "capacity")
    degrees = dict(G.degree)
    result = route(G, {v: degrees[v] for v in range(6)}, {v: degrees[v] for v in range(6, 12)})
    assert any(excess > degrees[v] for v, excess in result.excess.items())


def test_misprint_the_lemmas_growth_is_n_to_the_two_and_a_half_and_not_the_fourth():
    n, phi = 1000, 0.1
    assert n**2 < (1 + phi / 20) ** (50 * math.log(n) / phi) < n**2.5


def test_misprint_only_with_its_fake_edges_does_the_matching_have_full_degree():
    result = sparse_cut_or_matching(nx.barbell_graph(4, 0), range(4), 0.1, balance=3)
    assert (sum(result.matching.values()), sum(result.fake.values())) == (10, 3)


def test_weights_and_loops_are_ignored_and_matrices_are_read():
    G = nx.barbell_graph(5, 0)
    nx.set_edge_attributes(G, 100, "capacity")
    G.add_edge(0, 0)
    for graph in (G, nx.to_scipy_sparse_array(G, weight="capacity")):
        result = pickle.loads(pickle.dumps(sparse_cut_or_matching(graph, range(5), 0.1)))
        assert (result.cut, result.conductance) == (set(range(5)), 1 / 21)
    assert sparse_cut_or_matching(nx.empty_graph(3), [0], 0.5).paths == []
    assert sparse_cut_or_matching(nx.Graph(), [], 0.5).cut is None


@pytest.mark.parametrize(("phi", "balance"), [(0.5, 0), (0.05, 0), (0.1, 5)])
def test_the_trace_keeps_its_invariants(phi, balance):
    G = nx.barbell_graph(4, 0)
    trace = sparse_cut_or_matching(G, range(4), phi, balance=balance, trace=True).trace
    assert_invariants_hold(trace)
    assert trace[-1].kind == "certificate"


def test_the_check_rejects_wrong_answers():
    network, A = unit_network(nx.cycle_graph(6)), np.arange(6) < 1
    right = play_matching(network, A, 1, 0, Run())
    for wrong, message in [
        ({"paths": [([0, 1], 2)]}, "congestion"),
        ({"paths": [([0, 1], 1)]}, "partners"),
        ({"paths": [([0, 1], 1), ([0, 3], 1)]}, "along edges"),
        ({"paths": [([0, 1], 1), ([5, 0], 1)]}, "joins A"),
        ({"paths": [([0, 1], 1)], "fake": {(0, 3): 1}}, "fake"),
        ({"cut": A}, "conductance"),
    ]:
        with pytest.raises(CertificateError, match=message):
            verify(network, A, right._replace(**wrong), 0.5, 1, 0)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        *[({"phi": phi}, "phi must be") for phi in (0, -1, 1.5, math.nan, "0.1", None, True)],
        *[({"balance": b}, "balance must be") for b in (-1, math.nan, math.inf, "2")],
        ({"A": [0, 1, 2]}, "its volume is 5, and the rest has only 1"),
        ({"A": [7]}, "7 is not a vertex"),
        ({"A": 0}, "collection of vertices"),
        ({"G": nx.DiGraph([(0, 1)])}, "to_undirected"),
    ],
)
def test_bad_arguments_are_refused(change, message):
    with pytest.raises(InputError, match=message):
        sparse_cut_or_matching(**{"G": nx.path_graph(4), "A": [0], "phi": 0.5, **change})


@pytest.mark.parametrize("seed", range(3))
def test_the_game_finds_a_planted_cut_and_separates_components(seed):
    left, right = (nx.random_regular_graph(4, n, seed) for n in (30, 50))
    G = nx.disjoint_union(left, right)
    G.add_node("alone")
    assert cut_matching_game(G, 0.05, seed=seed).conductance == 0
    G.add_edge(0, 30)
    result = cut_matching_game(G, 0.05, seed=seed, trace=True)
    assert result.conductance == nx.conductance(G, result.cut) < 0.055
    assert_invariants_hold(result.trace)


@pytest.mark.parametrize(
    "G", [nx.petersen_graph(), nx.star_graph(7), nx.path_graph(2), nx.lollipop_graph(5, 3)]
)
def test_the_embedded_graph_expands_as_claimed_and_bounds_every_cut(G):
    result = cut_matching_game(G, 0.05, trace=True)
    assert_invariants_hold(result.trace)
    assert result.cut is None
    assert result.expansion > 0.25
    assert result.congestion == congestion(G, result.paths)
    for S in (set(S) for size in range(1, len(G)) for S in combinations(G, size)):
        smaller = min(nx.volume(G, S), nx.volume(G, set(G) - S))
        assert nx.cut_size(result.embedded, S, weight="weight") >= result.expansion * smaller
        assert nx.conductance(G, S) >= result.lower_bound


@pytest.mark.parametrize("seed", range(3))
def test_averaging_leads_the_cut_player_to_a_bridge_that_random_halves_never_overload(seed):
    """The bridge can carry 100. A random half is out of balance across it by about 30."""
    G = nx.disjoint_union(*(nx.random_regular_graph(4, 100, k) for k in (0, 1)))
    G.add_edge(0, 100)
    result = cut_matching_game(G, 1 / 100, rounds=12, seed=seed)
    assert result.conductance == 1 / 401


def test_lanczos_measures_the_same_expansion_as_the_dense_solver(monkeypatch):
    G = nx.random_regular_graph(4, 60, seed=0)
    dense = cut_matching_game(G, 0.05, rounds=8)
    monkeypatch.setattr(_embedding, "_MOST_DENSE", 0)
    assert cut_matching_game(G, 0.05, rounds=8).expansion == pytest.approx(dense.expansion)
    assert dense.stats["rounds"] == 8
    assert dense.expansion > 0


def test_the_game_refuses_what_it_cannot_play():
    with pytest.raises(InputError, match="without edges"):
        cut_matching_game(nx.empty_graph(3), 0.1)
    with pytest.raises(InputError, match="rounds"):
        cut_matching_game(nx.path_graph(3), 0.1, rounds=0)
