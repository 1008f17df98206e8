"""Blossom, Hopcroft–Karp and the random walk."""

import itertools
import math
from collections import Counter

import networkx as nx
import numpy as np
import pytest
from scipy import sparse

import algograph_core as ag
from algograph_core.graphs.families.generators import random_bipartite_graph, random_graph
from algograph_core.graphs.indexed import index_graph
from algograph_core.matching.combinatorial import random_walk
from algograph_core.run import Run
from tests.oracles import assert_invariants_hold, assert_maximum_matching


def circulant(k, d):
    return nx.Graph((u, k + (u + shift) % k) for u in range(k) for shift in range(d))


def edges_of(mate):
    return {frozenset(pair) for pair in enumerate(mate.tolist()) if pair[1] >= 0}


@pytest.mark.parametrize("tuned", [True, False])
@pytest.mark.parametrize("greedy", [True, False])
def test_blossom_is_certified_on_sparse_graphs_full_of_nested_blossoms(greedy, tuned):
    blossoms = 0
    for seed in range(300):
        n = 10 + seed % 150
        G = random_graph(n, n * (2 + seed % 4) // 2, seed=seed)
        result = ag.maximum_matching(G, greedy=greedy, tuned=tuned)
        assert_maximum_matching(G, result)
        assert result.size == result.stats["greedy_edges"] + result.stats["augmentations"]
        blossoms += result.stats["blossoms"]
    assert blossoms > 1000


@pytest.mark.parametrize("tuned", [True, False])
def test_blossoms_barrier_is_the_gallai_edmonds_set_a(tuned):
    for seed in range(30):
        G = random_graph(12, 13, seed=seed)
        size = len(nx.max_weight_matching(G))
        D = {v for v in G if len(nx.max_weight_matching(nx.restricted_view(G, [v], []))) == size}
        assert ag.maximum_matching(G, tuned=tuned).barrier == nx.node_boundary(G, D)


@pytest.mark.parametrize(
    ("options", "build"),
    [
        ({}, lambda seed: random_graph(24, 40, seed=seed)),
        ({"tuned": True, "greedy": False}, lambda seed: random_graph(25, 50, seed=seed)),
        ({"method": "hopcroft-karp"}, lambda seed: random_bipartite_graph(12, 12, 30, seed=seed)),
        ({"method": "random-walk"}, lambda seed: circulant(8, 2 + seed % 3)),
    ],
)
def test_each_recorded_augmentation_flips_a_simple_augmenting_path(options, build):
    for seed in range(25):
        G = build(seed)
        result = ag.maximum_matching(G, seed=seed, trace=True, **options)
        quick = ag.maximum_matching(G, seed=seed, **options)
        assert (result.edges, result.stats) == (quick.edges, quick.stats)
        assert_invariants_hold(result.trace)
        assert len(result.trace.of_kind("augment")) == result.stats["augmentations"]
        for before, step in itertools.pairwise(result.trace):
            if step.kind == "augment":
                path, old = step.state["path"].tolist(), before.state["mate"]
                assert nx.is_simple_path(G, [result.trace.labels[v] for v in path])
                assert old[path[0]] == old[path[-1]] == -1
                flipped = edges_of(old) ^ edges_of(step.state["mate"])
                assert flipped == set(map(frozenset, itertools.pairwise(path)))


def test_the_trace_shows_a_blossom_shrunk_and_then_opened():
    G = nx.Graph(["ab", "ra", "rb", "az"])
    trace = ag.maximum_matching(G, trace=True).trace
    kinds = ["start", "root", "grow", "shrink", "path", "augment", "certificate"]
    assert [step.kind for step in trace] == kinds
    assert "{a, b, r} with base r" in trace[3].caption
    assert "r–b–a–z, going round" in trace[4].caption


def test_searches_that_fail_scan_each_edge_at_most_twice_in_all():
    G = nx.complete_bipartite_graph(20, 200)
    stats = ag.maximum_matching(G, tuned=False).stats
    assert (stats["searches"], stats["augmentations"]) == (180, 0)
    assert stats["edge_scans"] <= 2 * G.size()


@pytest.mark.parametrize("options", [{"tuned": False}, {"method": "hopcroft-karp"}])
def test_one_augmenting_path_through_a_million_vertices(options):
    # The inner vertices come first and pair off, which strands the two ends.
    n = 1_000_000
    along = np.r_[n - 2, np.arange(n - 2), n - 1]
    M = sparse.coo_array((np.ones(n - 1), (along[:-1], along[1:])), shape=(n, n))
    result = ag.maximum_matching(M, **options)
    assert np.array_equal(result.mate[along[::2]], along[1::2])
    assert result.stats.get("longest_path", n - 1) == n - 1
    assert result.stats.get("greedy_edges", n // 2 - 1) == n // 2 - 1


def test_hopcroft_karps_barrier_is_its_cover_and_it_needs_few_phases():
    for seed in range(20):
        G = random_bipartite_graph(200, 210, 600, seed=seed)
        result = ag.maximum_matching(G, method="hopcroft-karp")
        assert result.size == len(nx.bipartite.maximum_matching(G, range(200))) // 2
        assert result.barrier == result.cover
        assert 1 < result.stats["phases"] <= 2 * math.sqrt(result.size)


def test_a_phase_of_hopcroft_karp_leaves_no_augmenting_path_as_short():
    for seed in range(20):
        G = random_bipartite_graph(30, 30, 80, seed=seed)
        trace = ag.maximum_matching(G, method="hopcroft-karp", trace=True).trace
        lengths = [
            {len(step.state["path"]) for step in steps}
            for kind, steps in itertools.groupby(trace, lambda step: step.kind)
            if kind == "augment"
        ]
        assert all(len(phase) == 1 for phase in lengths)
        assert all(min(a) < min(b) for a, b in itertools.pairwise(lengths))


def samples(G, seeds):
    graph = index_graph(G)
    runs = (ag.maximum_matching(graph, method="random-walk", seed=seed) for seed in range(seeds))
    return np.array([result.stats["samples"] for result in runs])


@pytest.mark.parametrize(("k", "d"), [(3, 3), (64, 32), (64, 64)])
def test_walks_take_as_many_samples_as_the_return_time_predicts(k, d):
    counts = samples(circulant(k, d), 1000)
    predicted = random_walk.expected_samples(k, d).sum()
    assert abs(counts.mean() - predicted) < 4 * counts.std() / math.sqrt(len(counts))
    assert predicted <= sum(k / (k - i) for i in range(k))


def test_walks_read_only_the_edges_that_they_sample(monkeypatch):
    class Counting:
        def __init__(self, array):
            self.array = array

        def __getitem__(self, place):
            read.add(int(place))
            return self.array[place]

    read, walk = set(), random_walk._advance.py_func
    monkeypatch.setattr(
        random_walk, "_advance", lambda start, ends, *rest: walk(start, Counting(ends), *rest)
    )
    G = nx.complete_bipartite_graph(200, 200)
    result = ag.maximum_matching(G, method="random-walk")
    assert 200 <= len(read) <= result.stats["samples"] < G.size() / 10


def test_walks_favour_no_perfect_matching_of_a_complete_graph():
    graph = index_graph(nx.complete_bipartite_graph(3, 3))
    found = Counter(tuple(random_walk.random_walk(graph, Run(seed=s))[0]) for s in range(1200))
    assert len(found) == 6
    assert all(150 < count < 250 for count in found.values())


def test_misprint_a_walk_is_an_augmenting_path_only_once_its_loops_are_erased():
    """The Waterloo notes take the walk itself for the path, but it repeats vertices."""
    trace = ag.maximum_matching(circulant(40, 4), method="random-walk", trace=True).trace
    visited, repeated = [], 0
    for step in trace[:-1]:
        visited += step.state["edge"].tolist()
        if step.kind == "augment":
            path = step.state["path"].tolist()
            assert len(set(path)) == len(path)
            assert set(path) <= set(visited)
            repeated += len(set(visited)) < len(visited)
            visited = []
    assert repeated > 0


def test_the_walk_refuses_an_irregular_graph_and_names_the_edge():
    with pytest.raises(ag.InputError, match=r"'a' and 'b' have degrees 1 and 2.*'hopcroft-karp'"):
        ag.maximum_matching(nx.path_graph("abcd"), method="random-walk")
