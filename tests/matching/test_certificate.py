import itertools

import networkx as nx
import numpy as np
import pytest

import algograph_core as ag
from algograph_core.graphs.indexed import IndexedGraph, index_graph
from algograph_core.matching._methods import METHODS
from algograph_core.matching.certificate import check_matching, tutte_berge_bound

# A centre 0 with two leaves and a triangle, whose only barrier is {0}.
GRAPH = IndexedGraph.from_edges(6, [(0, 1), (0, 2), (0, 3), (3, 4), (3, 5), (4, 5)], "abcdef")
MATE = [1, 0, -1, 4, 3, -1]


@pytest.mark.parametrize(
    ("mate", "barrier", "complaint"),
    [
        ([1, 0, -1, -1, -1, -1], [0], "size 1, but the barrier leaves room for 2"),
        (MATE, [], "size 2, but the barrier leaves room for 3"),
        (MATE, [3], "leaves room for 3"),
        (MATE, [0, 0], "distinct vertices"),
        (MATE, [-6], "distinct vertices"),
        (MATE, [6], "distinct vertices"),
        (MATE, [0.5], "vertex numbers"),
        (MATE, [True] + [False] * 5, "vertex numbers"),
        ([1, 0, 5, 4, 3, 2], [], "'c' and 'f' are matched, but no edge"),
        ([1, 0, 2, 4, 3, 5], [], "'c' and 'c' are matched, but no edge"),
        ([1, 0, 0, 4, 3, 3], [], "'c' is matched to 'a', but 'a' is not"),
        ([1, 0, -1, 4, 3], [0], "Each of the 6 vertices"),
        ([1, 0, -2, 4, 3, -1], [0], "Each of the 6 vertices"),
        ([1, 0, 6, 4, 3, -1], [0], "Each of the 6 vertices"),
    ],
)
def test_a_corrupted_answer_fails(mate, barrier, complaint):
    check_matching(GRAPH, MATE, [0])
    with pytest.raises(ag.CertificateError, match=complaint):
        check_matching(GRAPH, mate, barrier)


@pytest.mark.parametrize("method", METHODS)
def test_no_method_gets_a_short_matching_past_the_entry_point(method, monkeypatch):
    honest = METHODS[method]

    def drops_an_edge(graph, run):
        mate, barrier = honest(graph, run)
        mate[[0, mate[0]]] = -1
        return mate, barrier

    monkeypatch.setitem(METHODS, method, drops_an_edge)
    with pytest.raises(ag.CertificateError):
        ag.maximum_matching(nx.cycle_graph(6), method=method)


def test_tutte_berge_the_least_bound_over_all_sets_is_the_matching_number():
    for G in nx.graph_atlas_g()[:209]:  # every graph on up to six vertices
        graph = index_graph(G)
        subsets = map(np.flatnonzero, itertools.product([0, 1], repeat=len(G)))
        assert min(tutte_berge_bound(graph, U) for U in subsets) == len(nx.max_weight_matching(G))


def test_a_graph_with_an_odd_cycle_has_no_koenig_cover():
    with pytest.raises(ag.InputError, match="odd cycle"):
        _ = ag.maximum_matching(nx.cycle_graph(5)).cover
