"""Sampling is uniform: each rank names a different matching, and ranks are drawn evenly."""

import pickle
from collections import Counter

import networkx as nx
import numpy as np
import pytest
import sympy
from scipy.stats import chisquare

import algograph_core as ag
from algograph_core.graphs.indexed import index_graph
from algograph_core.matching.counting import _count, _front
from algograph_core.matching.counting._kasteleyn import kasteleyn_signs
from algograph_core.run import Run
from algograph_course.classroom import Picture, show
from algograph_course.classroom.lessons.counting import aztec_diamond, board
from tests.matching.counting.cases import as_set, perfect_matchings, planar_graph, shuffled


def pieces(G):
    graph = index_graph(G)
    mate = ag.maximum_matching(graph).mate
    return (
        list(_count._pieces(graph, kasteleyn_signs(graph, Run()), mate)) if min(mate) >= 0 else []
    )


def test_the_ranks_name_every_matching_once():
    graphs = [planar_graph(6 + 2 * (seed % 4), 0.8, seed) for seed in range(30)]
    graphs += [aztec_diamond(3), shuffled(nx.wheel_graph(40)), nx.dodecahedral_graph()]
    for piece in (piece for G in graphs for piece in pieces(G)):
        expected = Counter(perfect_matchings(nx.Graph(piece.ends.tolist())))
        count = len(expected)
        found = Counter(as_set(piece.unrank(r, count, Run()).tolist()) for r in range(count))
        assert found == expected


def test_samples_are_uniform_across_pieces_and_bridges():
    G = nx.disjoint_union_all([nx.complete_graph(4), board(2, 3), nx.path_graph(2)])
    G.add_edges_from([(0, 4), (5, 10)])
    seen = Counter(as_set(ag.random_perfect_matching(G, seed=seed).edges) for seed in range(270))
    assert set(seen) == set(perfect_matchings(G))
    assert chisquare(list(seen.values())).pvalue > 0.001


def test_ranks_of_any_size_are_drawn_evenly():
    rng, count = np.random.default_rng(0), 3 * 2**200
    ranks = [_count._below(count, rng) for _ in range(3000)]
    for digit in (lambda r: r >> 200, lambda r: r % 3):
        assert chisquare(np.bincount(list(map(digit, ranks)), minlength=3)).pvalue > 0.001


def test_losing_primes_on_the_way_does_not_change_the_matching(monkeypatch):
    [piece], ranks = pieces(board(6, 6)), range(0, 6728, 53)
    expected = [piece.unrank(rank, 6728, Run()).tolist() for rank in ranks]
    attempts, choose = [], _count._Piece._choose
    monkeypatch.setattr(_count, "primes", lambda: np.array(list(sympy.primerange(17, 2000))))
    monkeypatch.setattr(_count, "_PRIME_BITS", 4)
    monkeypatch.setattr(_count, "_SPARE_PRIMES", 0)
    monkeypatch.setattr(
        _count._Piece, "_choose", lambda *given: attempts.append(choose(*given)) or attempts[-1]
    )
    assert [piece.unrank(rank, 6728, Run()).tolist() for rank in ranks] == expected
    assert [] in attempts


def test_a_diamond_too_large_for_floats_freezes_outside_the_arctic_circle():
    order = 50
    G = aztec_diamond(order)
    drawn = ag.random_perfect_matching(G, seed=3)
    assert nx.is_perfect_matching(G, drawn.edges)
    assert drawn.count == 2 ** (order * (order + 1) // 2)
    dominoes = np.array([[G.nodes[v]["pos"] for v in edge] for edge in drawn.edges])
    x, y = dominoes.mean(axis=1).T / order
    flat, radius = dominoes[:, 0, 1] == dominoes[:, 1, 1], np.hypot(x, y)
    far = radius > 0.82  # by K⁻¹, the chance of a stray domino out here is under 1 in 2,000
    assert np.array_equal(flat[far], (abs(y) > abs(x))[far])
    assert 0.4 < flat[radius < 0.4].mean() < 0.6
    assert "about 10^384" in repr(drawn)


def test_a_seed_fixes_the_sample_and_the_result_pickles_and_draws():
    first, again, other = (ag.random_perfect_matching(board(6, 6), seed=s) for s in (1, 1, 2))
    assert first.edges == again.edges == pickle.loads(pickle.dumps(first)).edges != other.edges
    assert isinstance(show(first), Picture)
    assert ag.random_perfect_matching(nx.Graph()).edges == set()
    assert ag.random_perfect_matching(nx.path_graph("abcd")).edges == {("a", "b"), ("c", "d")}


def test_refusals_name_their_cause(monkeypatch):
    with pytest.raises(ag.InputError, match=r"no perfect matching.* 2 of its 4 vertices"):
        ag.random_perfect_matching(nx.star_graph(3))
    with pytest.raises(ag.NotPlanarError, match="K3,3"):
        ag.random_perfect_matching(nx.complete_bipartite_graph(3, 3))
    with pytest.raises(ag.InputError, match="seed"):
        ag.random_perfect_matching(board(2, 2), seed=-1)
    monkeypatch.setattr(_front, "_MOST_BYTES", 0)
    with pytest.raises(ag.TooLargeError, match="MB"):
        ag.random_perfect_matching(board(40, 40))
