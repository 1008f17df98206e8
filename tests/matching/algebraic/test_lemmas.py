"""Statements that the matching methods rest on, each against a direct computation."""

import itertools
import random
from fractions import Fraction
from importlib import import_module

import networkx as nx
import numpy as np
import pytest

import algograph_core as ag
from algograph_core.graphs.families.generators import random_graph
from algograph_core.matching.algebraic.elementary import canonical_partition
from algograph_core.matching.combinatorial.random_walk import expected_samples
from tests.matching.algebraic.elimination.test_mucha_sankowski import (
    partition_alone,
    random_elementary_graph,
)
from tests.matching.algebraic.test_verification import nu, perfectly_matchable


def is_elementary(G):
    allowed = nx.Graph([edge for edge in G.edges if 2 * nu(G, edge) == len(G) - 2])
    return len(allowed) == len(G) and nx.is_connected(allowed)


def test_a_determinant_is_that_of_a_block_times_that_of_its_schur_complement():
    """Hachisuca, equation (1.1)."""
    F, M = ag.PrimeField(), np.random.default_rng(0).integers(10**6, size=(7, 7))
    for k in range(1, 7):
        A, B, C, D = M[:k, :k], M[:k, k:], M[k:, :k], M[k:, k:]
        assert F.det(M) == F.det(D) * F.det(A - F.matmul(B, F.solve(D, C))) % F.p


def test_few_of_all_possible_draws_lose_rank_and_none_gains_it():
    """Hachisuca, Lemma 2.1.4; Wykpis, Theorem 2.2.3. The Pfaffian of a 4-cycle has degree 2."""
    F, G, ranks = ag.PrimeField(7), nx.cycle_graph(4), []
    G.add_node(4)
    for values in itertools.product(range(1, 7), repeat=4):
        T = np.zeros((5, 5), int)
        T[tuple(np.transpose(G.edges))] = values
        ranks.append(F.rank(T - T.T))
    assert max(ranks) == 2 * nu(G) == 4
    assert 0 < np.mean(np.array(ranks) < 4) <= 2 / 6


def test_the_inverse_is_skew_and_nonzero_at_the_pairs_that_can_be_removed():
    """Hachisuca, Fact 1.2.6; Wykpis, Theorem 2.2.4."""
    F, answers = ag.PrimeField(), set()
    for G in perfectly_matchable(6):
        N = F.inverse(ag.random_tutte_matrix(G))
        assert not F.reduce(N + N.T).any()
        for (i, u), (j, v) in itertools.combinations(enumerate(G), 2):
            assert (N[i, j] != 0) == (nu(G, [u, v]) == 4)
            answers.add((G.has_edge(u, v), bool(N[i, j])))
    assert len(answers) == 4


@pytest.mark.parametrize("p", [3, 101])
def test_each_vertex_has_an_allowed_edge_whose_removal_leaves_an_invertible_matrix(p):
    """Wykpis, Theorem 2.2.5, which needs no luck once the matrix is invertible."""
    F = ag.PrimeField(p)
    draws = [ag.random_tutte_matrix(G, field=F) for G in perfectly_matchable(12)]
    invertible = [T for T in draws if F.det(T)]
    assert invertible
    for T in invertible:
        allowed = (T != 0) & (F.inverse(T).T != 0)
        assert allowed.any(axis=1).all()
        for edge in np.argwhere(allowed):
            assert F.det(np.delete(np.delete(T, edge, 0), edge, 1)) != 0


@pytest.mark.parametrize("seed", range(4))
def test_a_class_leaves_factor_critical_components_and_elementary_contractions(seed):
    """Wykpis, Theorem 2.4.7, all four parts."""
    G = random_elementary_graph(random.Random(seed), 3)
    [classes] = canonical_partition(G)
    S = max(classes, key=len)
    parts = list(nx.connected_components(G.subgraph(set(G) - S)))
    assert len(parts) == len(S) >= 2
    ties = [(s, -1 - i) for i, C in enumerate(parts) for s in nx.node_boundary(G, C)]
    assert is_elementary(nx.Graph(ties))
    for C in parts:
        H = nx.Graph(G.subgraph(C))
        assert all(2 * nu(H, [v]) == len(C) - 1 for v in C)
        H.add_edges_from((-1, v) for v in nx.node_boundary(G, S, C))
        assert is_elementary(H)
        for u, v in itertools.combinations(H, 2):
            assert (2 * nu(H, [u, v]) < len(H) - 2) == any({u, v} <= K for K in classes)


def test_the_graphs_that_partition_hands_on_have_n_vertices_in_all(monkeypatch):
    """Wykpis, Lemma 2.4.8. networkx stands in for the general calls, so that none nests."""
    module, sizes = (
        import_module("algograph_core.matching.algebraic.elimination.mucha_sankowski"),
        [],
    )
    bipartite_lazy, rng = module.bipartite_lazy, random.Random(0)

    def general(graph, N, job):
        sizes.append(graph.n)
        return np.array(list(nx.max_weight_matching(nx.Graph(graph.edges.tolist()))))

    def bipartite(graph, run, **options):
        sizes.append(graph.n)
        return bipartite_lazy(graph, run, **options)

    monkeypatch.setattr(module, "general_matching", general)
    monkeypatch.setattr(module, "bipartite_lazy", bipartite)
    for steps in range(2, 14):
        G = random_elementary_graph(rng, steps)
        sizes.clear()
        partition_alone(G, "search")
        assert sum(sizes) == len(G) > max(sizes)


def test_misprint_the_rejected_edges_cover_more_than_a_third_of_the_rest_not_less():
    """Wykpis, proof of Lemma 2.4.9, for every size of matching that leads to Partition."""
    shares = [
        Fraction(2 * greedy - 2 * kept, n - 2 * kept)
        for n in range(4, 41, 2)
        for greedy, kept in itertools.product(range(n // 2 + 1), repeat=2)
        if 4 * greedy >= n > 8 * kept
    ]
    assert min(shares) > Fraction(1, 3)


def test_a_matching_is_maximum_exactly_if_it_has_no_augmenting_path():
    """Berge's theorem, for every matching of some small graphs."""

    def augments(G, mate, path):
        return any(
            v not in mate or augments(G, mate, [*path, v, mate[v]])
            for v in G[path[-1]]
            if v not in path
        )

    for seed in range(8):
        G = random_graph(7, 8, seed=seed)
        best = ag.maximum_matching(G).size
        for M in (M for k in range(4) for M in itertools.combinations(G.edges, k)):
            if nx.is_matching(G, set(M)):
                mate = dict([*M, *(edge[::-1] for edge in M)])
                assert any(augments(G, mate, [v]) for v in G if v not in mate) == (len(M) < best)


@pytest.mark.parametrize("i", range(6))
def test_the_walks_digraph_is_eulerian_so_degrees_give_its_stationary_distribution(i):
    """The Waterloo notes' G₃, for k + k vertices of degree d with i pairs matched."""
    k, d, s, t = 6, 3, 12, 13
    arcs = np.zeros((14, 14))
    for u, step in itertools.product(range(k), range(d)):
        v = (u + step) % k
        if not u == v < i:  # left u is matched to right u, and the two are contracted
            arcs[u, v if v < i else k + v] += 1
    arcs[s, i:k] = arcs[k + i : 2 * k, t] = d
    arcs[t, s] = d * (k - i)
    kept = arcs.any(axis=1)
    arcs = arcs[np.ix_(kept, kept)]
    degree = arcs.sum(axis=1)
    assert (degree == arcs.sum(axis=0)).all()
    P = arcs / degree[:, None]
    assert degree @ P == pytest.approx(degree)
    P[:, -2] = 0  # stop on coming back to s
    return_time = np.linalg.solve(np.eye(len(P)) - P, np.ones(len(P)))[-2]
    assert return_time == pytest.approx(degree.sum() / degree[-2])
    # Three moves sample no edge: out of s, into t, and from t to s.
    assert return_time - 3 == pytest.approx(expected_samples(k, d)[i])
    assert return_time - 3 <= k / (k - i) + 1e-9
