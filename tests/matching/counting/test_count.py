"""Counting is exact on every planar graph, and every other graph is refused with a reason."""

import pickle

import networkx as nx
import numpy as np
import pytest
from scipy import sparse

import algograph_core as ag
from algograph_core.graphs.indexed import index_graph
from algograph_core.matching.counting import _count, _front
from algograph_core.matching.counting._kasteleyn import kasteleyn_signs
from algograph_core.matching.counting._plan import make_plan, split
from algograph_core.run import Run
from algograph_course.classroom.lessons.counting import aztec_diamond, board, buckyball
from benchmarks.suites.matching.counting import tilings
from tests.matching.counting.cases import perfect_matchings, planar_graph, shuffled


def test_the_count_is_that_of_enumeration():
    counts = set()
    for seed in range(150):
        G = planar_graph(4 + 2 * (seed % 7), (0.5, 0.7, 1)[seed % 3], seed)
        counts.add(count := ag.count_perfect_matchings(G))
        assert count == sum(1 for _ in perfect_matchings(G)), seed
    assert {0, 1, 2, 3} < counts


def fibonacci(n):
    a, b = 0, 1
    for _ in range(n):
        a, b = b, a + b
    return a


KNOWN = {
    "no vertices": (nx.Graph(), 1),
    "no edges": (nx.empty_graph(2), 0),
    "odd": (board(3, 3), 0),
    "star": (nx.star_graph(3), 0),
    "path": (nx.path_graph(1000), 1),
    "chessboard": (board(8, 8), 12_988_816),
    "shuffled board": (shuffled(board(20, 20)), tilings(20)),
    "aztec": (aztec_diamond(12), 2**78),
    "buckyball": (buckyball(), 12_500),
    "wheel": (shuffled(nx.wheel_graph(400)), 399),
    "ladder past one reduction": (nx.ladder_graph(2100), fibonacci(2101)),
    "components": (nx.disjoint_union_all([nx.complete_graph(4), nx.cycle_graph(4)] * 30), 6**30),
}


@pytest.mark.parametrize(("G", "count"), KNOWN.values(), ids=KNOWN)
def test_known_counts(G, count):
    found = ag.count_perfect_matchings(G)
    assert type(found) is int
    assert found == count


def test_the_signs_make_the_determinant_a_square_of_the_count_and_plain_ones_do_not():
    for seed in range(40):
        G = planar_graph(12, 0.6, seed)
        graph, K = index_graph(G), np.zeros((12, 12))
        K[tuple(graph.edges.T)] = kasteleyn_signs(graph, Run())
        assert round(np.linalg.det(K - K.T)) == sum(1 for _ in perfect_matchings(G)) ** 2
    plain = np.triu(np.ones((4, 4)))
    assert (
        round(np.linalg.det(plain - plain.T)) == 1 != ag.count_perfect_matchings(nx.wheel_graph(4))
    )


def test_a_large_graph_that_is_not_bipartite_agrees_with_the_dense_pfaffian():
    G, p = planar_graph(300, 1, 0), 1_000_003
    graph, K = index_graph(G), np.zeros((300, 300), int)
    K[tuple(graph.edges.T)] = kasteleyn_signs(graph, Run())
    dense = ag.pfaffian(K - K.T, field=p)
    assert dense
    assert ag.count_perfect_matchings(G) % p in (dense, p - dense)


def test_directions_loops_weights_and_repeats_are_ignored():
    G = nx.MultiDiGraph([("a", 1), (1, "a"), ("a", 1), (1, (2,)), (3.5, (2,)), (3.5, "a"), (1, 1)])
    nx.set_edge_attributes(G, "heavy", "weight")
    assert ag.count_perfect_matchings(G) == 2
    assert ag.count_perfect_matchings(nx.to_scipy_sparse_array(board(4, 4))) == 36
    assert ag.count_perfect_matchings(sparse.csr_array(np.ones((2, 4)))) == 0
    with pytest.raises(ag.InputError, match="Expected a networkx graph"):
        ag.count_perfect_matchings([(0, 1)])


def test_a_prime_that_meets_a_zero_pivot_is_passed_over(monkeypatch):
    monkeypatch.setattr(_count, "primes", lambda real=_count.primes: np.r_[2, 3, real()])
    assert ag.count_perfect_matchings(board(4, 4)) == 36


def test_the_front_of_a_shuffled_board_is_no_wider_than_the_board():
    graph = index_graph(shuffled(board(30, 30)))
    mate = ag.maximum_matching(graph).mate
    plan = make_plan(graph.edges, mate, split(graph.edges, mate).is_row)
    assert len(plan.slot) == 450
    assert plan.width.max() <= 36


NOT_PLANAR = {
    "K5": nx.complete_graph("abcde"),
    "K3,3": nx.complete_bipartite_graph(3, 3),
    "Petersen": nx.petersen_graph(),
    "dense": nx.complete_graph(60),
    "torus": nx.grid_2d_graph(12, 12, periodic=True),
    "beside a board": nx.disjoint_union(board(10, 10), nx.complete_graph(5)),
} | {f"random {seed}": nx.gnm_random_graph(14, 36, seed) for seed in range(8)}


@pytest.mark.parametrize("G", NOT_PLANAR.values(), ids=NOT_PLANAR)
def test_a_graph_that_is_not_planar_is_refused_with_a_minimal_obstruction(G):
    with pytest.raises(ag.NotPlanarError, match="not planar") as caught:
        ag.count_perfect_matchings(G)
    H = nx.Graph(pickle.loads(pickle.dumps(caught.value)).obstruction)
    assert all(G.has_edge(*edge) for edge in H.edges)
    assert not nx.is_planar(H)
    corners = {v: degree for v, degree in H.degree if degree != 2}
    assert list(corners.values()) == ([4] * 5 if "K5" in str(caught.value) else [3] * 6)
    assert all(repr(v) in str(caught.value) for v in corners)


def test_too_much_work_is_refused(monkeypatch):
    monkeypatch.setattr(_front, "_MOST_WORK", 1000)
    with pytest.raises(ag.TooLargeError, match="multiplications, but the limit is 1,000"):
        ag.count_perfect_matchings(board(8, 8))
