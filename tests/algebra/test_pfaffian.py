import networkx as nx
import numpy as np
import pytest
import sympy

from algograph_core import InputError, PrimeField, TooLargeError, pfaffian, tutte_matrix
from tests.algebra.test_field import PRIMES, schoolbook


def skew(n, seed, largest=9, density=0.7):
    rng = np.random.default_rng(seed)
    A = np.triu(rng.integers(largest + 1, size=(n, n)) * (rng.random((n, n)) < density), 1)
    return A - A.T


def by_definition(A):
    if len(A) == 0:
        return 1
    minors = ((j, np.delete(np.delete(A, [0, j], 0), [0, j], 1)) for j in range(1, len(A)))
    return sum((-1) ** (j + 1) * int(A[0, j]) * by_definition(minor) for j, minor in minors)


@pytest.mark.parametrize("n", range(9))
def test_symbols_fractions_and_residues_all_give_the_pfaffian_with_its_sign(n):
    x = sympy.Symbol("x")
    for seed in range(4):
        A = skew(n, seed)
        expected = by_definition(A)
        assert pfaffian(A) == expected
        assert pfaffian(sympy.Matrix(A) / 3) == sympy.Rational(expected, 3 ** (n // 2))
        assert pfaffian(sympy.Matrix(A) * x) == expected * x ** (n // 2)
        assert [pfaffian(A, field=p) for p in PRIMES] == [expected % p for p in PRIMES]


@pytest.mark.parametrize("p", PRIMES)
def test_the_square_of_the_pfaffian_is_the_determinant_modulo_p(p):
    A = skew(60, seed=p, largest=p - 1)
    assert pfaffian(A, field=PrimeField(p)) ** 2 % p == schoolbook(A, p)[1]


def test_the_square_of_the_symbolic_pfaffian_is_the_determinant():
    T = tutte_matrix(nx.complete_graph(4))
    assert (pfaffian(T) ** 2 - T.det()).expand() == 0
    shifted = T.subs({x: x + 1 for x in T.free_symbols})
    assert pfaffian(shifted) == pfaffian(shifted).expand()
    assert (pfaffian(shifted) ** 2 - shifted.det()).expand() == 0


@pytest.mark.parametrize(
    ("G", "count"),
    [
        (nx.complete_graph(8), 105),
        (nx.petersen_graph(), 6),
        (nx.grid_2d_graph(4, 4), 36),
        (nx.cycle_graph(60), 2),
    ],
)
def test_the_pfaffian_has_one_term_for_each_perfect_matching(G, count):
    terms = pfaffian(tutte_matrix(G)).as_coefficients_dict()
    assert len(terms) == count
    assert set(terms.values()) <= {1, -1}


def test_an_expansion_past_the_limit_is_refused():
    with pytest.raises(TooLargeError, match="20,000 terms"):
        pfaffian(tutte_matrix(nx.complete_graph(14)))
    with pytest.raises(TooLargeError, match="200 rows"):
        pfaffian(np.zeros((202, 202), int))


@pytest.mark.parametrize("field", [None, 7])
@pytest.mark.parametrize(
    "M", [[[0, 1], [1, 0]], [[1]], [[0, 1, 2], [-1, 0, 3]], [1, 2], 5, [[0, "x"], ["-x", 0]]]
)
def test_what_is_not_a_skew_symmetric_matrix_is_refused(M, field):
    with pytest.raises(InputError):
        pfaffian(M, field=field)


def test_modulo_two_the_diagonal_must_still_be_zero():
    with pytest.raises(InputError, match=r"M\[0, 0\] is not 0"):
        pfaffian([[1, 1], [1, 0]], field=2)
