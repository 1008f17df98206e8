"""The totals are those of enumeration, and every matching has the total that was asked for."""

import itertools
import pickle
import random
from decimal import Decimal
from fractions import Fraction

import networkx as nx
import numpy as np
import pytest
from scipy import sparse
from scipy.optimize import linear_sum_assignment

import algograph_core as ag
from algograph_core.matching.counting import _exact
from algograph_course.classroom import Picture, show
from tests.matching.counting.cases import perfect_matchings


def choices(G, u, v):
    return [w for a, b, w in G.edges(data="weight", default=1) if {a, b} == {u, v}]


def totals(G):
    options = ([choices(G, *pair) for pair in M] for M in perfect_matchings(G))
    return sorted({sum(one) for each in options for one in itertools.product(*each)})


def assert_has_total(G, result, total):
    assert nx.is_perfect_matching(nx.Graph(G), result.edges)
    assert all(w in choices(G, u, v) for (u, v), w in result.weights.items())
    assert sum(result.weights.values()) == total == result.total
    assert result.failure_probability == 0


def weighted(G, weights):
    nx.set_edge_attributes(G, dict(zip(G.edges, weights, strict=True)), "weight")
    return G


@pytest.mark.parametrize("kind", [nx.Graph, nx.DiGraph, nx.MultiGraph, nx.MultiDiGraph])
def test_totals_and_matchings_agree_with_enumeration(kind):
    for seed in range(30):
        rng = random.Random(seed)
        n = rng.choice([2, 4, 5, 6, 8, 10])
        G = nx.empty_graph(n, kind)
        for _ in range(rng.randint(n, 3 * n)):
            weight = {"weight": rng.randint(-3, 4)} if rng.random() < 0.8 else {}
            G.add_edge(rng.randrange(n), rng.randrange(n), **weight)
        expected = totals(G)
        assert ag.perfect_matching_weights(G, seed=seed) == expected
        for total in range(-3, 10, 2):
            result = ag.exact_matching(G, total, seed=seed)
            if total in expected:
                assert_has_total(G, result, total)
            else:
                assert result.edges is None
                assert 0 <= result.failure_probability < 1e-9


def test_the_extremes_are_the_lightest_and_heaviest_assignments():
    costs = np.random.default_rng(0).integers(1, 20, (20, 20))
    G = nx.Graph((i, 20 + j, {"weight": w}) for (i, j), w in np.ndenumerate(costs))
    found = ag.perfect_matching_weights(G)
    best = [costs[linear_sum_assignment(costs, maximize=up)].sum() for up in (False, True)]
    assert [found[0], found[-1]] == best
    assert_has_total(G, ag.exact_matching(G, found[0]), found[0])


def test_a_general_graph_agrees_with_the_weighted_blossom_algorithm():
    G = weighted(nx.gnm_random_graph(60, 200, 1), random.Random(0).choices(range(6), k=200))
    lightest = sum(G.edges[edge]["weight"] for edge in nx.min_weight_matching(G))
    assert ag.perfect_matching_weights(G)[0] == lightest
    assert_has_total(G, ag.exact_matching(G, lightest), lightest)
    assert ag.exact_matching(G, lightest - 1).edges is None


def test_a_gap_between_totals_is_reported_with_an_honest_probability():
    G = nx.complete_bipartite_graph(6, 6)
    nx.set_edge_attributes(G, {(u, v): v == u + 6 for u, v in G.edges}, "red")
    assert ag.perfect_matching_weights(G, weight="red") == [0, 1, 2, 3, 4, 6]  # fixed points
    result = ag.exact_matching(G, 5, weight="red")
    assert result.edges is None
    assert (6 / 2**22) ** 2 < result.failure_probability < 1e-9
    assert "failure probability" in repr(pickle.loads(pickle.dumps(result)))
    assert ag.exact_matching(G, 7, weight="red").failure_probability == 0
    for shown in (result, ag.exact_matching(G, 4, weight="red")):
        assert isinstance(show(shown), Picture)


def test_accidental_zeros_in_a_small_field_are_outlasted(monkeypatch):
    monkeypatch.setattr(_exact, "primes", lambda: np.array([61]))
    G = weighted(nx.complete_graph(6), [0, 1, 1, 0, 2, 0, 0, 1, 2, 0, 1, 1, 0, 2, 0])
    for seed in range(20):
        assert ag.perfect_matching_weights(G, seed=seed) == totals(G)
        assert_has_total(G, ag.exact_matching(G, 2, seed=seed), 2)


def test_shifts_factors_and_edges_without_a_choice_cost_nothing():
    G = weighted(nx.complete_graph(4), [10**30 + 10**20 * k for k in (0, 1, 5, 2, 2, 1)])
    nx.add_cycle(G, "abcd", weight=-(10**50))
    G.add_weighted_edges_from([("a", "x", 7**40), ("x", "y", 3**70)])
    expected = totals(G)
    assert ag.perfect_matching_weights(G) == expected
    assert_has_total(G, ag.exact_matching(G, expected[1]), expected[1])
    assert ag.exact_matching(G, expected[1] + 1).edges is None


def test_whole_numbers_of_every_type_are_weights():
    G = weighted(nx.cycle_graph(6), [2.0, np.int8(-128), Fraction(6, 2), Decimal(-4), np.True_, 0])
    found = ag.perfect_matching_weights(G)
    assert found == totals(weighted(G.copy(), [2, -128, 3, -4, 1, 0]))
    assert {type(total) for total in found} == {int}
    assert ag.exact_matching(G, float(found[0])).total == found[0]
    assert ag.perfect_matching_weights(G, weight=None) == [3]


def test_a_matrix_holds_the_weights():
    G = weighted(nx.complete_graph(4), [1, 2, -3, 4, 5, 7])
    M = nx.to_scipy_sparse_array(G, dtype=float)
    assert (
        ag.perfect_matching_weights(M) == ag.perfect_matching_weights(sparse.triu(M)) == totals(G)
    )
    assert ag.perfect_matching_weights(sparse.csr_array([[0, 2], [5, 0]])) == [2, 5]


def test_the_empty_matching_weighs_nothing():
    assert ag.perfect_matching_weights(nx.Graph()) == [0]
    assert ag.exact_matching(nx.Graph(), 0).edges == set()
    assert ag.exact_matching(nx.Graph(), 1).edges is None
    assert ag.perfect_matching_weights(nx.empty_graph(2)) == []


@pytest.mark.parametrize("bad", [0.5, "3", None, np.nan, -np.inf, 1j, Decimal("NaN")])
def test_a_weight_or_total_that_is_not_whole_is_refused(bad):
    with pytest.raises(ag.InputError, match=r"weight of edge \('a', 'b'\)"):
        ag.perfect_matching_weights(nx.Graph([("a", "b", {"weight": bad})]))
    with pytest.raises(ag.InputError, match="The total"):
        ag.exact_matching(nx.path_graph(2), bad)


def test_a_function_is_not_taken_for_a_missing_attribute():
    with pytest.raises(ag.InputError, match="name of an edge attribute"):
        ag.perfect_matching_weights(nx.path_graph(2), weight=lambda u, v, data: 2)


@pytest.mark.parametrize(("n", "largest"), [(4, 10**6), (4, 10**40), (200, 400)])
def test_large_weights_are_refused_with_advice(n, largest):
    G, rng = nx.complete_graph(n), random.Random(0)
    weighted(G, [rng.randrange(largest) for _ in G.edges])
    for call in (ag.perfect_matching_weights, lambda G: ag.exact_matching(G, largest)):
        with pytest.raises(ag.TooLargeError, match=r"networkx\.min_weight_matching"):
            call(G)
