"""Bipartite b-matching through flow, against integer programming."""

import random
from collections import Counter

import networkx as nx
import numpy as np
import pytest
from scipy import sparse
from scipy.optimize import linprog

import algograph_core as ag
from algograph_core.errors import InputError, TooLargeError
from algograph_core.graphs.families.generators import random_bipartite_graph


def assert_maximum_b_matching(G, b, repeat, result):
    used = Counter()
    for (u, v), count in result.edges.items():
        assert G.has_edge(u, v)
        assert count == 1 or (repeat and count > 1)
        used.update({u: count, v: count})
    assert all(used[v] <= b[v] for v in G)
    missed = sum(u not in result.cover and v not in result.cover for u, v in G.edges)
    assert not (repeat and missed)
    assert result.size == sum(result.edges.values()) == sum(b[v] for v in result.cover) + missed


@pytest.mark.parametrize("repeat", [False, True])
@pytest.mark.parametrize("seed", range(15))
def test_the_size_is_that_of_the_integer_programme(seed, repeat):
    G, rng = random_bipartite_graph(5, 6, 4 + seed, seed=seed), random.Random(seed)
    b = {v: rng.randint(0, 4) for v in G}
    result = ag.maximum_b_matching(
        G, b, repeat=repeat, method=("push-relabel", "electrical")[seed % 2]
    )
    assert_maximum_b_matching(G, b, repeat, result)
    bounds = (0, None if repeat else 1)
    best = linprog(
        -np.ones(G.size()), nx.incidence_matrix(G), list(b.values()), bounds=bounds, integrality=1
    )
    assert result.size == round(-best.fun)


@pytest.mark.parametrize("method", ["madry", "madry-boosted", "augmenting-paths"])
def test_any_flow_method_serves(method):
    G = nx.Graph([("a", 1), ("b", 1), ("source", "sink")])
    G.add_node("alone")
    result = ag.maximum_b_matching(G, 2, method=method)
    assert_maximum_b_matching(G, dict.fromkeys(G, 2), True, result)
    assert (result.size, result.method) == (4, method)


@pytest.mark.parametrize(
    ("G", "size"),
    [
        (nx.Graph(), 0),
        (nx.empty_graph(3), 0),
        (nx.MultiDiGraph(["ab", "ba", "aa"]), 3),
        (sparse.eye_array(2, 3), 6),
    ],
)
def test_empty_graphs_loops_and_matrices(G, size):
    assert ag.maximum_b_matching(G, 3).size == size


def test_huge_limits_are_exact():
    assert ag.maximum_b_matching(nx.path_graph(4), 2**58 + 1).size == 2**59 + 2
    with pytest.raises(TooLargeError, match="add up"):
        ag.maximum_b_matching(nx.path_graph(4), 2**61)


def test_an_odd_cycle_is_named_and_no_matching_method_is_suggested():
    with pytest.raises(InputError, match="odd cycle") as refusal:
        ag.maximum_b_matching(nx.cycle_graph(5), 2)
    assert "blossom" not in str(refusal.value)


@pytest.mark.parametrize(
    ("b", "cause"),
    [
        (-1, "whole number"),
        (1.5, "whole number"),
        ({"left": 1}, "no limit for vertex 'right'"),
        ({"left": 1, "rigth": 1}, "Did you mean 'right'"),
        ({"left": 1, "right": "2"}, r"b\['right'\]"),
    ],
)
def test_bad_limits_are_refused(b, cause):
    with pytest.raises(InputError, match=cause):
        ag.maximum_b_matching(nx.Graph([("left", "right")]), b)
