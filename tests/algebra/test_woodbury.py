import itertools

import networkx as nx
import numpy as np
import pytest

from algograph_core import InputError, PrimeField, SingularMatrixError, pfaffian
from algograph_core.algebra import elimination
from algograph_core.algebra.woodbury import (
    delete_edges,
    finish_update,
    rank_two_update,
    submatrix_update,
    woodbury,
)
from algograph_core.matching.algebraic.tutte import random_tutte_matrix

PRIMES = [2, 5, PrimeField().p, PrimeField.LARGEST]


def invertible(F, n, rng):
    while F.det(M := rng.integers(F.p, size=(n, n))) == 0:
        pass
    return M


def without(T, u, v):
    T = T.copy()
    T[u, v] = T[v, u] = 0
    return T


def assert_inverts(F, changed, update, *arguments):
    if F.det(changed) == 0:
        with pytest.raises(SingularMatrixError):
            update(*arguments, field=F)
    else:
        assert np.array_equal(update(*arguments, field=F), F.inverse(changed))


@pytest.mark.parametrize("p", PRIMES)
def test_woodbury_gives_the_new_inverse_or_finds_that_there_is_none(p):
    F, rng = PrimeField(p), np.random.default_rng(p)
    for k in [0, 1, 2, 3, 9] * 4:
        M, (U, V) = invertible(F, 7, rng), rng.integers(p, size=(2, 7, k))
        assert_inverts(F, M + U @ V.T, woodbury, F.inverse(M), U, V)


@pytest.mark.parametrize("p", PRIMES)
def test_the_submatrix_update_gives_the_new_inverse_or_finds_that_there_is_none(p):
    F, rng = PrimeField(p), np.random.default_rng(p)
    for k in [0, 1, 2, 4, 7] * 4:
        M, S, delta = invertible(F, 7, rng), rng.permutation(7)[:k], rng.integers(p, size=(k, k))
        changed = M.copy()
        changed[np.ix_(S, S)] += delta
        assert_inverts(F, changed, submatrix_update, F.inverse(M), S, delta)


def test_the_rank_two_update_fails_exactly_on_essential_edges():
    F, G = PrimeField(), nx.lollipop_graph(4, 4)
    T = random_tutte_matrix(G)
    for u, v in G.edges:
        assert_inverts(F, without(T, u, v), rank_two_update, T, F.inverse(T), u, v)
        rest = nx.restricted_view(G, [], [(u, v)])
        assert (F.det(without(T, u, v)) == 0) == (len(nx.max_weight_matching(rest)) < 4)


def test_deleting_an_edge_scales_the_pfaffian_and_divides_its_own_entry_of_the_inverse():
    F, T = PrimeField(), random_tutte_matrix(nx.complete_graph(6))
    N = F.inverse(T)
    for u, v in itertools.permutations(range(6), 2):
        ratio = (1 + T[u, v] * N[u, v]) % F.p
        assert pfaffian(without(T, u, v), field=F) == ratio * pfaffian(T, field=F) % F.p
        assert rank_two_update(T, N, u, v)[u, v] * ratio % F.p == N[u, v]


def test_misprint_the_rank_two_correction_is_subtracted_not_added():
    """Hachisuca, Theorem 2.3.1."""
    F, T = PrimeField(), random_tutte_matrix(nx.complete_graph(6))
    N, S = F.inverse(T), [1, 4]
    scale = pow(int(1 + T[1, 4] * N[1, 4]), -1, F.p)
    correction = scale * F.matmul(F.matmul(N[:, S], -T[np.ix_(S, S)]), N[S])
    assert np.array_equal(F.reduce(N - correction), F.inverse(without(T, *S)))
    assert not np.array_equal(F.reduce(N + correction), F.inverse(without(T, *S)))


@pytest.mark.parametrize("p", PRIMES[2:])
def test_many_updates_in_a_row_stay_exact(p):
    field, G = PrimeField(p), nx.complete_graph(80)
    F, T = field.residues, random_tutte_matrix(G, field=p)
    T, N = F.centre(T), F.centre(field.inverse(T))
    assert delete_edges(T, N, np.array(G.edges), float(p)) == G.size() - 40
    assert np.array_equal(F.integers(N), field.inverse(T))


def test_an_update_can_be_finished_on_any_block_from_its_value_on_the_changed_rows():
    field, T = PrimeField(), random_tutte_matrix(nx.complete_graph(10))
    F, new, S = field.residues, without(without(T, 1, 4), 4, 2), np.array([4, 1, 2])
    N, new_N = F.centre(field.inverse(T)[:7, :7]), F.centre(field.inverse(new)[:7, :7])
    finish_update(N, S, F.centre(new - T)[np.ix_(S, S)], new_N[np.ix_(S, S)], F)
    assert np.array_equal(N, new_N)


def test_arguments_that_do_not_fit_together_are_refused():
    eye, T = np.eye(2, dtype=int), [[0, 1], [-1, 0]]
    for update, arguments, message in [
        (woodbury, (eye, [1, 2, 3], [1, 2, 3]), "2 rows"),
        (woodbury, (eye, eye, [1, 2]), "one shape"),
        (submatrix_update, (eye, [0, 0], eye), "distinct"),
        (submatrix_update, (eye, [2], [[1]]), "less than 2"),
        (submatrix_update, (eye, [0], eye), "delta has 2"),
        (rank_two_update, (eye, eye, 0, 1), "skew"),
        (rank_two_update, (T, T, 0, -1), "row number"),
    ]:
        with pytest.raises(InputError, match=message):
            update(*arguments)


def test_an_update_eliminates_only_a_matrix_of_its_own_rank(monkeypatch):
    field, T = PrimeField(), random_tutte_matrix(nx.complete_graph(12))
    N, widths, exchange = field.inverse(T), [], elimination.exchange_rows
    monkeypatch.setattr(
        elimination, "exchange_rows", lambda *a: widths.append(a[0].shape[1]) or exchange(*a)
    )
    woodbury(N, T[:, :3], T[:, 3:6])
    submatrix_update(N, [1, 4], [[1, 2], [3, 4]])
    rank_two_update(T, N, 0, 1)
    assert widths == [3, 2]
