"""The prime field against Python's own integers."""

import numpy as np
import pytest
import scipy.sparse
import sympy
from hypothesis import given, settings
from hypothesis import strategies as st

from algograph_core import InputError, PrimeField, SingularMatrixError, TooLargeError
from algograph_core.algebra import elimination
from algograph_core.algebra._kernels import reciprocal, residue
from algograph_core.algebra._residues import Residues

PRIMES = [2, 3, 7, 65521, PrimeField().p, PrimeField.LARGEST]


def product(A, B, p):
    return (np.asarray(A).astype(object) @ np.asarray(B).astype(object)) % p


def schoolbook(A, p):
    """The pivot columns and, if A is square, its determinant."""
    rows, columns, det = np.asarray(A).astype(object) % p, [], 1
    for c in range(rows.shape[1]):
        k = len(columns)
        below = k + np.flatnonzero(rows[k:, c])
        if len(below) == 0:
            det = 0
            continue
        rows[[k, below[0]]] = rows[[below[0], k]]
        det *= rows[k, c] if below[0] == k else -rows[k, c]
        factors = rows[k + 1 :, c] * pow(rows[k, c], -1, p)
        rows[k + 1 :] = (rows[k + 1 :] - np.outer(factors, rows[k])) % p
        columns.append(c)
    return columns, det % p


def sparse_low_rank(rng, height, width, rank, p):
    left = rng.integers(p, size=(height, rank)) * (rng.random((height, rank)) < 0.3)
    right = rng.integers(p, size=(rank, width)) * (rng.random((rank, width)) < 0.3)
    return (left @ right) % p


@settings(max_examples=120)
@given(st.sampled_from(PRIMES), *[st.integers(0, 50)] * 3, st.integers(0, 10**6))
def test_elimination_finds_the_first_bases_the_null_space_and_solutions(p, m, n, r, seed):
    F, rng = PrimeField(p), np.random.default_rng(seed)
    A = sparse_low_rank(rng, m, n, r, p)
    rows, columns = F.pivots(A)
    assert rows.tolist() == schoolbook(A.T, p)[0]
    assert sorted(columns) == schoolbook(A, p)[0]
    assert F.rank(A) == len(rows)

    K = F.null_space(A)
    assert K.shape == (n, n - len(rows))
    assert not product(A, K, p).any()
    assert len(schoolbook(K, p)[0]) == K.shape[1]

    B = product(A, rng.integers(p, size=(n, 2)), p)
    assert (product(A, F.solve(A, B), p) == B).all()
    b = rng.integers(p, size=m)
    if len(schoolbook(np.column_stack([A, b]), p)[0]) > len(rows):
        with pytest.raises(SingularMatrixError, match="no solution"):
            F.solve(A, b)
    else:
        assert (product(A, F.solve(A, b), p) == b).all()


@settings(max_examples=80)
@given(st.sampled_from(PRIMES), st.integers(0, 50), st.sampled_from([0.1, 1]), st.integers(0, 999))
def test_determinant_and_inverse_agree_with_python_integers(p, n, density, seed):
    F, rng = PrimeField(p), np.random.default_rng(seed)
    A = rng.integers(p, size=(n, n)) * (rng.random((n, n)) < density)
    A[np.arange(n), rng.permutation(n)] = 1
    before, det = A.copy(), schoolbook(A, p)[1]
    assert F.det(A) == det
    if det == 0:
        with pytest.raises(SingularMatrixError, match="singular"):
            F.inverse(A)
    else:
        N = F.inverse(A)
        assert N.dtype == np.int64
        assert ((N >= 0) & (p > N)).all()
        assert (product(A, N, p) == np.eye(n, dtype=int)).all()
    assert (before == A).all()


@pytest.mark.parametrize("p", PRIMES)
@pytest.mark.parametrize("inner", [0, 7, 8, 9, 2047, 2048, 2049, 9001])
def test_products_of_the_largest_residues_are_exact(p, inner):
    extremes = np.array([p // 2, p // 2 + 1, p // 2 - 1, p - 1])
    A = np.repeat(extremes[:, None], inner, axis=1)
    A[:, ::5] -= 1  # odd sums show a lost last bit
    assert (PrimeField(p).matmul(A, A.T) == product(A, A.T, p)).all()


@pytest.mark.parametrize("p", PRIMES[-2:])
def test_a_matrix_of_the_largest_residues_is_inverted_exactly(p):
    A = p // 2 + np.random.default_rng(0).integers(-1, 3, size=(90, 90))
    assert (product(A, PrimeField(p).inverse(A), p) == np.eye(90, dtype=int)).all()


@pytest.mark.parametrize("p", PRIMES)
def test_residues_are_centred_even_at_ties_near_the_end_of_the_exact_range(p):
    top = (2**53 - 3 * p) // p * p
    for x in [s * (top - k * p + p // 2 + d) for s in (1, -1) for k in range(40) for d in (0, 1)]:
        r = residue(float(x), float(p))
        assert (x - int(r)) % p == 0
        assert -p < 2 * r <= p
    for x in {1, -1, p // 2, -(p // 2), p // 3 + 1}:
        assert int(reciprocal(float(x), float(p))) * x % p == 1


@pytest.mark.parametrize("dtype", ["i1", "u1", "i2", "i4", "u4", "i8", "u8"])
def test_the_extremes_of_every_integer_type_are_reduced_exactly(dtype):
    F, limits = PrimeField(), np.iinfo(dtype)
    A = np.array([[limits.min, limits.max], [limits.max - 1, 1]], dtype=dtype)
    assert (F.matmul(A, A) == product(A, A, F.p)).all()


@pytest.mark.parametrize(
    "A",
    [
        [[10**40, -1], [2**63 + 1, 3]],
        [[2**63 + 1, 1], [-1, 3]],
        [[True, False], [True, True]],
        [[2.0, 1.0], [0.0, 5.0]],
    ],
)
def test_lists_arrays_and_sympy_matrices_of_whole_numbers_are_accepted(A):
    F, exact = PrimeField(101), [[int(x) for x in row] for row in A]
    for given_as in A, np.array(A, dtype=object), sympy.Matrix(exact):
        assert F.reduce(given_as).tolist() == [[x % 101 for x in row] for row in exact]


def test_vectors_views_and_sparse_matrices_multiply_as_in_numpy():
    F, A = PrimeField(11), np.arange(24).reshape(4, 6)
    for X, Y in (A, A[0]), (A[:, 0], A), (A[0], A[1]), (A.T, A[:, ::2]):
        assert np.array_equal(F.matmul(X, Y), X @ Y % 11)
    assert F.rank(scipy.sparse.csr_array(A)) == 2


@pytest.mark.parametrize("entry", [0.5, np.nan, np.inf, 1e30, "1", None, 1j, sympy.Symbol("x")])
def test_an_entry_that_is_not_a_whole_number_is_refused(entry):
    for A in [[entry]], np.array([[entry]]):
        with pytest.raises(InputError, match="holds"):
            PrimeField().rank(A)


@pytest.mark.parametrize("p", [0, 1, -7, 4, 2047, 8191**2, 7.0, "7", True, None])
def test_a_modulus_that_is_not_a_prime_is_refused(p):
    with pytest.raises(InputError, match="prime"):
        PrimeField(p)


def test_the_stated_primes_are_the_last_below_their_powers_of_two():
    assert (PrimeField().p, PrimeField.LARGEST) == (sympy.prevprime(2**22), sympy.prevprime(2**26))
    with pytest.raises(TooLargeError, match=str(PrimeField.LARGEST)):
        PrimeField(2**61 - 1)


def test_wrong_shapes_are_refused():
    F, wide = PrimeField(), np.ones((2, 3), int)
    for call, arguments in [
        (F.inverse, [wide]),
        (F.det, [wide]),
        (F.matmul, [wide, wide]),
        (F.solve, [wide, [1, 2, 3]]),
        (F.rank, [[1, 2]]),
        (F.rank, [[[1, 2], [3]]]),
    ]:
        with pytest.raises(InputError, match=r"shape|square|rows"):
            call(*arguments)


@pytest.mark.parametrize("p", [2, 101, 4_194_301, PrimeField.LARGEST])
@pytest.mark.parametrize("density", [1.0, 0.02])
def test_the_short_cut_for_wide_matrices_changes_nothing(p, density, monkeypatch):
    rng, F = np.random.default_rng(p), PrimeField(p).residues
    A = F.random(rng, (270, 560)) * (rng.random((270, 560)) < density)
    A[200], A[:, 5] = A[3], A[:, 4]
    quick = elimination.eliminate(A, F)
    monkeypatch.setattr(elimination, "_PANEL", 0)
    plain = elimination.eliminate(A, F)
    for part in "table", "rows", "columns", "pivots":
        assert np.array_equal(getattr(quick, part), getattr(plain, part))


def test_halving_leaves_most_of_an_inversion_to_a_few_large_products(monkeypatch):
    n, work, add = 128, [], Residues.add_product
    monkeypatch.setattr(
        Residues, "add_product", lambda *a: work.append(a[2].shape[0] * a[3].size) or add(*a)
    )
    PrimeField().inverse(np.random.default_rng(0).integers(10**6, size=(n, n)))
    assert sum(sorted(work)[-6:]) >= 0.75 * n**3  # of n³ multiplications in all
