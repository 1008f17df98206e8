"""What every matching method owes its user: right answers, and the rules on input."""

import copy
import itertools
import os
import pickle
import subprocess
import sys
from functools import cache

import networkx as nx
import numpy as np
import pytest
from scipy import sparse

import algograph_core as ag
from algograph_core.graphs.families.generators import random_bipartite_graph, random_graph
from algograph_core.matching._methods import METHODS
from tests.oracles import assert_invariants_hold, assert_maximum_matching

BIPARTITE = {"bipartite-gaussian", "bipartite-lazy", "hopcroft-karp", "random-walk"}
CLASSES = [nx.Graph, nx.DiGraph, nx.MultiGraph, nx.MultiDiGraph]
FORMATS = ["csr", "csc", "coo", "lil", "dok", "dia", "bsr"]
MIXED_LABELS = ["a", 1, (2, "b"), 2.5, frozenset({3}), b"x", "<b>$a_$ 50%</b>", -1]

every_method = pytest.mark.parametrize("method", METHODS)
unless_regular = pytest.mark.parametrize("method", [m for m in METHODS if m != "random-walk"])
atlas = cache(nx.graph_atlas_g)


def accepts(method, G):
    if method == "random-walk" and any(G.degree[u] != G.degree[v] for u, v in G.edges):
        return False
    return method not in BIPARTITE or nx.is_bipartite(G)


def matched(G, method, **arguments):
    result = ag.maximum_matching(G, method=method, **arguments)
    assert_maximum_matching(G, result)
    return result


def random_case(method, seed, most=40):
    """A graph of the method's class, from a scattering of trees to nearly complete."""
    rng = np.random.default_rng(seed)
    n, degree = int(rng.integers(4, most)), rng.choice([1, 2, 3, 5, 12])
    if method == "random-walk":
        shifts, right = rng.permutation(n // 2)[:degree], n // 2 + rng.permutation(n // 2)
        return nx.Graph((u, int(right[u - s])) for u in range(n // 2) for s in shifts)
    if method in BIPARTITE:
        left = int(rng.integers(n // 3, n // 2 + 1))
        m = min(n * degree // 2, left * (n - left))
        return random_bipartite_graph(left, n - left, m, seed=seed)
    return random_graph(n, min(n * degree // 2, n * (n - 1) // 2), seed=seed)


def cube():
    """Regular and bipartite, so in the class of every method."""
    return nx.convert_node_labels_to_integers(nx.hypercube_graph(3))


@every_method
def test_every_graph_on_up_to_seven_vertices_is_matched_or_refused(method):
    for G in atlas():
        if accepts(method, G):
            matched(G, method)
        else:
            with pytest.raises(ag.InputError, match="bipartite"):
                ag.maximum_matching(G, method=method)


@every_method
def test_random_graphs_get_the_size_that_networkx_finds(method):
    for seed in range(30):
        G = random_case(method, seed, most=24 if method == "naive" else 70)
        assert matched(G, method, seed=seed).size == len(nx.max_weight_matching(G))


@every_method
def test_traces_keep_their_invariants_and_end_in_the_certificate(method):
    for seed in range(8):
        G = random_case(method, seed, most=16)
        result = matched(G, method, trace=True, seed=seed)
        *steps, last = result.trace
        assert_invariants_hold(steps)
        assert_invariants_hold([last])
        assert last.kind == "certificate"
        assert np.array_equal(last.state["mate"], result.mate)
        assert {result.trace.labels[v] for v in last.state["barrier"]} == result.barrier


@every_method
def test_a_result_is_plain_data(method):
    result = matched(cube(), method)
    assert result.trace is None
    assert result.method == method
    assert type(result.size) is int
    assert type(result.edges) is type(result.barrier) is set
    assert type(result.stats) is dict
    assert result.stats
    assert all(type(count) in (int, float) for count in result.stats.values())
    assert nx.is_perfect_matching(cube(), result.edges)
    assert repr(result).startswith(f"<MatchingResult by {method}: size 4 on 8 vertices")
    assert pickle.loads(pickle.dumps(result)).edges == result.edges


@every_method
@pytest.mark.parametrize("trace", [False, True])
def test_labels_need_not_be_sortable(method, trace):
    G = nx.relabel_nodes(cube(), dict(enumerate(MIXED_LABELS)))
    assert matched(G, method, trace=trace).size == 4


@every_method
@pytest.mark.parametrize("trace", [False, True])
def test_a_graph_without_edges_has_the_empty_matching(method, trace):
    for n in (0, 1, 4):
        assert matched(nx.empty_graph(n), method, trace=trace).edges == set()
    assert matched(nx.Graph([(0, 0), (1, 1)]), method, trace=trace).edges == set()


@every_method
def test_components_and_isolated_vertices_are_matched_separately(method):
    parts = [nx.empty_graph(1), cube(), nx.path_graph(2), nx.empty_graph(2), nx.cycle_graph(6)]
    assert matched(nx.disjoint_union_all(parts), method).size == 4 + 1 + 3


@unless_regular
def test_bipartite_sides_are_found_component_by_component(method):
    G = nx.Graph([("a", 1), ("b", 1), (2, "c")])
    G.add_node("d")
    assert matched(G, method).size == 2


@every_method
@pytest.mark.parametrize("kind", CLASSES)
def test_loops_directions_weights_and_repeats_are_ignored_and_the_graph_is_kept(method, kind):
    edges = list(cube().edges)
    G = kind([(v, u) for u, v in edges[:8]] + edges[4:] + edges[:3] + [(0, 0), (5, 5)], name="G")
    nx.set_edge_attributes(G, "text", "capacity")
    nx.set_edge_attributes(G, 0, "weight")
    before = copy.deepcopy(G)
    assert matched(G, method).size == 4
    assert nx.utils.graphs_equal(G, before)
    assert list(G.edges) == list(before.edges)


@every_method
def test_views_are_graphs(method):
    G = nx.disjoint_union(nx.complete_graph(20), cube())
    part = G.subgraph(range(20, 28))
    assert matched(part, method).size == 4
    assert matched(part.to_directed(as_view=True).reverse(copy=False), method).size == 4


@every_method
@pytest.mark.parametrize("layout", FORMATS)
def test_a_square_matrix_is_the_graph_of_its_off_diagonal_nonzeros(method, layout):
    lower = np.tril(nx.to_numpy_array(cube())) * -0.5 + np.eye(8)
    for build in (sparse.coo_array, sparse.coo_matrix):
        result = ag.maximum_matching(build(lower).asformat(layout), method=method)
        assert_maximum_matching(cube(), result)


@unless_regular
def test_a_rectangular_matrix_is_the_bipartite_graph_of_rows_and_columns(method):
    M = sparse.csr_array([[1, 0, 0], [2, 0, 0], [3, 0, 4], [0, 0, 0]])
    G = nx.empty_graph(7)
    G.add_edges_from([(0, 4), (1, 4), (2, 4), (2, 6)])
    result = ag.maximum_matching(M, method=method)
    assert_maximum_matching(G, result)
    assert result.size == 2


@pytest.mark.parametrize("method", [m for m in METHODS if m in BIPARTITE])
def test_a_bipartite_method_names_the_odd_cycle(method):
    G = nx.Graph(["xy", "ab", "bc", "ca"])
    with pytest.raises(ag.InputError, match=r"odd cycle 'a' – 'b' – 'c' – 'a' .*'blossom'"):
        ag.maximum_matching(G, method=method)


@pytest.mark.parametrize(
    "method", [m for m in METHODS if m not in {"blossom", "hopcroft-karp", "random-walk"}]
)
def test_a_dense_method_refuses_what_cannot_fit_and_names_one_that_can(method):
    long_path = sparse.eye_array(200_000, k=1)
    with pytest.raises(ag.TooLargeError, match=r"blossom|hopcroft-karp"):
        ag.maximum_matching(long_path, method=method)


@every_method
def test_a_seed_fixes_the_answer(method):
    G = random_case(method, seed=3, most=24)
    first, second = (matched(G, method, seed=7) for _ in range(2))
    assert (first.edges, first.barrier, first.stats) == (second.edges, second.barrier, second.stats)


ANSWERS = """
import networkx as nx
import algograph_core as ag
from algograph_core.matching._methods import METHODS

cube = nx.relabel_nodes(nx.hypercube_graph(3), str)
padded = nx.MultiGraph(cube)
padded.add_edges_from((v, i) for i in range(30) for v in cube)
one_way = nx.DiGraph(list(cube.edges))
for G in (cube, padded.subgraph(cube), one_way.to_undirected(as_view=True)):
    for method in METHODS:
        result = ag.maximum_matching(G, method=method, seed=1)
        print(result, sorted(result.edges), sorted(result.barrier), result.stats)
"""


def test_answers_do_not_depend_on_pythonhashseed():
    first, second = (
        subprocess.check_output(
            [sys.executable, "-c", ANSWERS], env={**os.environ, "PYTHONHASHSEED": seed}
        )
        for seed in "12"
    )
    assert first.count(b"size 4 on 8") == 3 * len(METHODS)
    assert first == second


def test_an_unknown_method_or_option_gets_the_near_miss():
    with pytest.raises(ag.InputError, match="Did you mean 'blossom'"):
        ag.maximum_matching(cube(), method="blosom")
    with pytest.raises(ag.InputError, match="Did you mean 'greedy'"):
        ag.maximum_matching(cube(), gredy=False)
    with pytest.raises(ag.InputError, match="seed"):
        ag.maximum_matching(cube(), seed=-1)


@unless_regular
def test_every_barrier_of_a_bipartite_graph_gives_koenigs_cover(method):
    for G in itertools.chain(
        (random_case("hopcroft-karp", seed, most=20) for seed in range(15)), [nx.empty_graph(0)]
    ):
        result = matched(G, method)
        assert len(result.cover) == result.size
        assert all(u in result.cover or v in result.cover for u, v in G.edges)
