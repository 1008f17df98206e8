import random

import networkx as nx
import numpy as np
import pytest

from algograph_core import PrimeField, maximum_matching
from algograph_core.errors import InputError, UnluckyError
from algograph_core.graphs.families import matching_families as families
from algograph_core.graphs.families.generators import random_graph
from algograph_core.graphs.indexed import index_graph
from algograph_core.matching.algebraic import _inverse
from algograph_core.matching.algebraic.elimination import _shrinking
from algograph_core.matching.algebraic.elimination.mucha_sankowski import (
    Job,
    greedy_matching,
    partition,
)
from algograph_core.run import Run
from tests.oracles import assert_invariants_hold, assert_maximum_matching

CONNECTIVITIES = ["search", "dynamic"]


def solve(G, **options):
    result = maximum_matching(G, method="mucha-sankowski", **options)
    assert_maximum_matching(G, result)
    return result


def shuffled(G, seed):
    """G with its vertices and edges in random order, but the clique still ahead of the rest."""
    rng = random.Random(seed)
    top = min(G.degree[v] for v in G if G.degree[v] > 6)
    H = nx.empty_graph(sorted(G, key=lambda v: (G.degree[v] < top, rng.random())))
    H.add_edges_from(
        sorted(G.edges, key=lambda e: (min(G.degree[v] for v in e) < top, rng.random()))
    )
    return H


def partition_alone(G, connectivity):
    """Call Partition on any graph with a perfect matching, and check what it returns."""
    graph, job = index_graph(G), Job(Run(trace=True), PrimeField(), connectivity)
    M = partition(graph, job.invert(graph), job)
    assert nx.is_perfect_matching(G, {(graph.labels[u], graph.labels[v]) for u, v in M})
    return job.run


def random_elementary_graph(rng, steps):
    """A wheel whose vertices are stretched into triangles, or into paths whose ends are in a class.

    The forbidden edges that close those paths come first in its order of edges.
    """
    G, forbidden = nx.wheel_graph(rng.choice([4, 6])), []
    for _ in range(steps):
        v, middle, w = rng.randrange(len(G)), len(G), len(G) + 1
        ends = rng.sample(sorted(G[v]), len(G[v]))
        for u in ends[: rng.randrange(1, len(ends))]:
            G.remove_edge(u, v)
            G.add_edge(u, w)
        nx.add_path(G, [v, middle, w])
        if rng.random() < 0.25:
            G.add_edges_from([(v, w), (middle, ends[0])])
        else:
            forbidden.append((v, w))
    return nx.Graph(forbidden + list(G.edges))


@pytest.mark.parametrize("connectivity", CONNECTIVITIES)
@pytest.mark.parametrize(
    "G",
    [
        families.clique_with_fringe(32, d=2),
        families.clique_with_fringe(64, d=4),
        families.clique_with_triangles(16),
        families.wheel_of_classes(13),
    ],
)
def test_partition_runs_and_splits_on_a_class(G, connectivity):
    result = solve(G, connectivity=connectivity, trace=True)
    assert result.stats["partition_calls"] >= 1
    assert 1 <= result.stats["class_splits"] == len(result.trace.of_kind("split"))
    assert_invariants_hold(result.trace)


def test_shuffling_the_fringe_graph_does_not_avoid_partition():
    G = families.clique_with_fringe(64, d=4)
    splits = [solve(shuffled(G, seed), seed=seed).stats["class_splits"] for seed in range(10)]
    assert sum(count > 0 for count in splits) >= 7


@pytest.mark.parametrize("G", [families.clique_with_pendants(32), families.half_graph(32)])
def test_misprint_a_single_edge_component_has_no_class_to_split_on(G):
    stats = solve(G).stats
    assert (stats["partition_calls"], stats["elementary_components"]) == (1, 32)
    assert stats["class_splits"] == 0


def test_misprint_a_component_without_classes_goes_back_to_general_matching():
    G = nx.disjoint_union(nx.complete_graph(4), nx.complete_graph(4))
    G.add_edge(0, 4)
    stats = partition_alone(G, "search").stats
    assert (stats["elementary_components"], stats["class_splits"]) == (2, 0)
    assert stats["general_calls"] == 2


def test_misprint_rounding_n_over_eight_down_would_never_end():
    G = nx.Graph([(1, 2), (0, 1), (2, 3)])
    result = solve(G, trace=True)
    [first] = result.trace.of_kind("verify")
    assert len(first.state["matched"]) == len(G) // 8 == 0  # the rounded rule would start again
    assert result.stats["partition_calls"] == 1


def test_misprint_a_class_of_k_leaves_k_general_matchings():
    G = nx.Graph()
    for corner in (2, 5):
        nx.add_cycle(G, range(corner, corner + 3))
        G.add_edges_from((s, v) for s in (0, 1) for v in range(corner, corner + 3))
    run = partition_alone(G, "search")
    [split] = run.trace().of_kind("split")
    assert len(split.state["S"]) == run.stats["general_calls"] == 2


def test_a_dense_random_graph_is_nearly_all_matched_by_the_first_verification():
    result = solve(random_graph(200, 8000), trace=True)
    assert len(result.trace.of_kind("verify")[0].state["matched"]) >= 90


def test_the_largest_component_is_split_again_without_inverting_again():
    result = solve(families.wheel_of_classes(21), trace=True)
    kinds = [step.kind for step in result.trace]
    first = kinds.index("classes")
    splits = kinds.index("contract") - first - 1
    assert kinds[first + 1 : first + 1 + splits] == ["split"] * splits
    assert splits == 21
    assert result.stats["inversions"] <= 6


def test_dynamic_connectivity_never_searches_the_largest_component():
    G = families.wheel_of_classes(41)
    search, dynamic = (solve(G, connectivity=choice) for choice in CONNECTIVITIES)
    assert search.edges == dynamic.edges
    assert dynamic.stats["vertices_searched"] <= len(G)
    assert search.stats["vertices_searched"] >= 10 * len(G)


@pytest.mark.parametrize("connectivity", CONNECTIVITIES)
def test_partition_matches_random_elementary_graphs(connectivity):
    rng, nested = random.Random(0), 0
    for _ in range(25):
        run = partition_alone(random_elementary_graph(rng, rng.randint(1, 14)), connectivity)
        nested += run.stats["nested_splits"]
        for step in run.trace().of_kind("split", "expand", "classes"):
            assert all(i.holds for i in step.invariants if "share" not in i.name), step
    assert nested >= 10


def test_misprint_what_partition_passes_on_is_at_most_two_thirds_of_its_graph():
    rng, shares = random.Random(1), []
    for _ in range(120):
        trace = solve(random_elementary_graph(rng, rng.randint(3, 14)), trace=True).trace
        assert_invariants_hold(trace)
        shares += [i.value for step in trace for i in step.invariants if "share" in i.name]
    assert len(shares) >= 20
    assert max(shares) <= 2 / 3


def test_the_greedy_matching_is_maximal_and_so_at_least_half_a_maximum_one():
    for seed in range(20):
        G = random_graph(20, 25, seed=seed)
        M = set(map(tuple, greedy_matching(index_graph(G)).tolist()))
        assert nx.is_maximal_matching(G, M)
        assert 2 * len(M) >= len(nx.max_weight_matching(G))


@pytest.mark.parametrize("connectivity", CONNECTIVITIES)
@pytest.mark.parametrize("p", [2, 3, 5, 11, 101])
def test_a_tiny_prime_gives_a_maximum_matching_or_says_to_use_a_larger_one(p, connectivity):
    graphs = [families.clique_with_fringe(8, 2), families.clique_with_triangles(4)]
    outcomes = []
    for seed, G in enumerate([*graphs, families.wheel_of_classes(3)] * 3):
        try:
            outcomes.append(2 * solve(G, field=p, seed=seed, connectivity=connectivity).size)
            assert outcomes[-1] == len(G)
        except UnluckyError as error:
            outcomes.append(str(error))
    errors = [outcome for outcome in outcomes if isinstance(outcome, str)]
    assert all("larger prime" in error for error in errors)
    assert p < 11 or not errors


@pytest.mark.parametrize("kind", _shrinking.CONNECTIVITY.values())
@pytest.mark.parametrize("S", [[0, 1], [0, 3], list(range(6))])
def test_a_false_class_is_noticed(kind, S):
    with pytest.raises(UnluckyError, match="supposed class"):
        kind(index_graph(nx.cycle_graph(6)), Run()).split(S)


def test_accidental_zeros_do_not_become_classes():
    graph, F, run = index_graph(nx.complete_graph(40)), PrimeField(101).residues, Run()
    N = _inverse.random_inverse(graph, F, run)
    assert np.count_nonzero(N == 0) > 40
    assert np.count_nonzero(~_inverse.removable_pairs(graph, N, F, run)) == 40


def test_strassen_and_added_vertices_serve_as_well():
    G = families.clique_with_fringe(20)
    G.add_edges_from([(0, "a"), (0, "b")])
    field = PrimeField(product="strassen", cutoff=8)
    assert solve(G, field=field, reduction="added-vertices").size == 20


def test_an_unknown_connectivity_is_refused_even_if_partition_would_not_run():
    with pytest.raises(InputError, match="Did you mean 'dynamic'"):
        maximum_matching(nx.path_graph(2), method="mucha-sankowski", connectivity="dynamc")
