"""The Tutte matrix, and what its rank and null space say about the graph."""

import contextlib

import networkx as nx
import numpy as np
import pytest

import algograph_core as ag
from algograph_core.graphs.families.generators import random_graph

SMALL = nx.graph_atlas_g()[::9] + [random_graph(14, 15, seed=seed) for seed in range(15)]


def matching_number(G):
    return len(nx.max_weight_matching(G))


def by_definition(G):
    size = matching_number(G)
    D = {v for v in G if matching_number(G.subgraph(set(G) - {v})) == size}
    A = {w for v in D for w in G[v]} - D
    return ag.GallaiEdmonds(D, A, set(G) - D - A)


@pytest.fixture(scope="module")
def decompositions():
    return [(G, by_definition(G)) for G in SMALL]


@pytest.mark.parametrize(
    "labels", [[0, 1, 2, 3], [1, "1", 2, "2"], ["a,b", "c", "a", "b,c"], [(0, 1), "$}", "", 2.5]]
)
def test_each_edge_has_its_own_symbol_whatever_the_labels(labels):
    T = ag.tutte_matrix(nx.complete_graph(labels))
    assert T == -T.T
    assert len(T.free_symbols) == 6
    assert str(T[1, 2]) == "x_{1,2}"


def test_loops_directions_and_repeats_do_not_reach_the_tutte_matrix():
    messy = nx.MultiDiGraph(["ab", "ba", "ab", "bb", "cb"])
    assert ag.tutte_matrix(messy) == ag.tutte_matrix(nx.path_graph("abc"))


def test_tutte_matrices_past_their_limits_are_refused():
    with pytest.raises(ag.TooLargeError, match="1000 vertices"):
        ag.tutte_matrix(nx.empty_graph(1001))
    with pytest.raises(ag.TooLargeError, match="limit"):
        ag.random_tutte_matrix(nx.empty_graph(10_001))


@pytest.mark.parametrize("p", [2, 3, 101])
def test_the_random_matrix_is_skew_and_nonzero_on_every_edge(p):
    G = nx.petersen_graph()
    T = ag.random_tutte_matrix(G, field=p)
    assert not ((T + T.T) % p).any()
    assert np.array_equal(T != 0, nx.to_numpy_array(G) != 0)


def test_the_rank_is_twice_the_matching_number():
    for G in SMALL:
        assert ag.PrimeField().rank(ag.random_tutte_matrix(G)) == 2 * matching_number(G)


@pytest.mark.parametrize("p", [2, 3, 101])
def test_a_row_basis_of_a_skew_matrix_gives_an_invertible_diagonal_block(p):
    F = ag.PrimeField(p)
    for G in SMALL:
        T = ag.random_tutte_matrix(G, field=F)
        rows, columns = F.pivots(T)
        assert rows.tolist() == sorted(columns)
        assert F.det(T[np.ix_(rows, rows)]) != 0


def test_the_null_space_gives_the_gallai_edmonds_decomposition(decompositions):
    for G, expected in decompositions:
        assert ag.gallai_edmonds(G) == expected


@pytest.mark.parametrize("p", [2, 3, 5])
def test_a_tiny_prime_gives_the_right_decomposition_or_none(p, decompositions):
    answered = 0
    for G, expected in decompositions:
        with contextlib.suppress(ag.UnluckyError):
            assert ag.gallai_edmonds(G, field=p) == expected
            answered += 1
    assert answered > len(decompositions) / 5


def test_a_null_space_that_proves_the_rank_may_still_miss_part_of_d():
    """Modulo 2 this factor-critical graph has full rank, but a null vector with zeros."""
    G = nx.cycle_graph(5)
    G.add_edge(0, 2)
    F = ag.PrimeField(2)
    assert F.rank(ag.random_tutte_matrix(G, field=F)) == 4
    assert not F.null_space(ag.random_tutte_matrix(G, field=F)).all()
    with pytest.raises(ag.UnluckyError):
        ag.gallai_edmonds(G, field=F)
    assert set(G) == ag.gallai_edmonds(G).D
