import networkx as nx
import numpy as np
import pytest
import sympy
from scipy import sparse
from sympy.abc import x, y

from algograph_core import InputError, PrimeField, TooLargeError, pfaffian, tutte_matrix
from algograph_core.algebra.pfaffian import _exact, _expansion, _pairs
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
    for seed in range(4):
        A = skew(n, seed)
        expected = by_definition(A)
        assert pfaffian(A) == pfaffian(A.tolist()) == expected
        assert float(pfaffian(A / 1)) == pytest.approx(expected, abs=1e-9)
        assert complex(pfaffian(A * 1j)) == pytest.approx(expected * 1j ** (n // 2), abs=1e-9)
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
    shifted = T.subs({z: z + 1 for z in T.free_symbols})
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
    with pytest.raises(TooLargeError, match="10,000 rows"):
        pfaffian(sparse.csr_array((10**6, 10**6)))
    with pytest.raises(TooLargeError, match="bits"):
        pfaffian(np.kron(np.eye(21, dtype=object), [[0, 1], [-1, 0]]) * 2**100_000)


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


def gaussian(n, kind=float):
    real, imaginary = np.random.default_rng(n).normal(size=(2, n, n))
    A = real + 1j * imaginary if kind is complex else real
    return (A - A.T) / np.sqrt(n)


@pytest.mark.parametrize("kind", [float, complex])
@pytest.mark.parametrize("n", [14, 96, 98, 250])
def test_floats_agree_with_pfapack(n, kind):
    pfapack = pytest.importorskip("pfapack.pfaffian")
    A = gaussian(n, kind)
    expected = pytest.approx(pfapack.pfaffian(A), rel=1e-10, abs=0)
    assert kind(pfaffian(A)) == expected
    assert kind(pfaffian(A.tolist())) == expected
    assert np.array_equal(A, gaussian(n, kind))


def test_pivoting_passes_over_a_tiny_entry():
    A = skew(8, 0, density=1) / 1
    A[0, 1] = A[1, 0] = 0
    expected = by_definition(A)
    A[0, 1], A[1, 0] = 1e-18, -1e-18
    assert float(pfaffian(A)) == pytest.approx(expected, rel=1e-12)


def test_updates_wait_for_one_product_a_panel(monkeypatch):
    heights, add = [], _pairs._plus_product
    monkeypatch.setattr(_pairs, "_plus_product", lambda *a: heights.append(len(a[1])) or add(*a))
    pfaffian(gaussian(200))
    assert [height for height in heights if height > 1] == [104, 8]


@pytest.mark.parametrize("power", [-1000, 1000])
def test_a_pfaffian_beyond_the_range_of_floats_keeps_its_digits(power):
    A = gaussian(20)
    ratio = pfaffian(A * 2.0**power) / pfaffian(A) / sympy.Integer(2) ** (10 * power)
    assert float(ratio) == pytest.approx(1, rel=1e-12)
    scale = 2.0 ** np.tile([power // 2, -power // 2], 10)
    assert float(pfaffian(A * scale * scale[:, None]) / pfaffian(A)) == pytest.approx(1, rel=1e-9)


@pytest.mark.parametrize(("dtype", "rel"), [(np.float64, 1e-10), (np.float32, 1e-3)])
def test_rounding_is_forgiven_in_floats_but_a_real_fault_is_not(dtype, rel):
    A, B = gaussian(14).astype(dtype), np.random.default_rng(0).normal(size=(14, 14)).astype(dtype)
    M = B @ A @ B.T
    assert (M + M.T).any()
    assert float(pfaffian(M)) == pytest.approx(np.linalg.det(B) * float(pfaffian(A)), rel=rel)
    M[2, 5] += 0.1
    with pytest.raises(InputError, match=r"M\[2, 5\] is not −M\[5, 2\]"):
        pfaffian(M)
    M[2, 5] = np.nan
    with pytest.raises(InputError, match="not a finite number"):
        pfaffian(M)


def test_sympy_floats_keep_their_precision():
    A = sympy.Matrix(skew(14, 0)) / 7
    for digits in 15, 50:
        assert abs(pfaffian(A.evalf(digits)) / pfaffian(A) - 1) < 10.0 ** (3 - digits)
    huge = sympy.diag(*(sympy.Matrix([[0, a], [-a, 0]]) for a in (10**400, 0.5)))
    assert float(pfaffian(huge) / 10**400) == pytest.approx(0.5)


@pytest.mark.parametrize(("n", "size"), [(210, 9), (44, 10**30)])
def test_large_integer_matrices_are_exact(n, size):
    """Pf(BJBᵀ) = det B, and B is triangular."""
    rng = np.random.default_rng(n)
    diagonal = [-size, *rng.integers(1, 9, n - 1).tolist()]
    B = np.tril(rng.integers(-2, 3, (n, n)), -1) + np.diag(diagonal)
    J = np.kron(np.eye(n // 2, dtype=int), [[0, 1], [-1, 0]])
    assert pfaffian(B @ J @ B.T) == sympy.prod(diagonal)


def test_remainders_and_fraction_free_elimination_agree(monkeypatch):
    A = sympy.Matrix(skew(20, 1, density=0.4))
    A = sympy.Matrix(20, 20, lambda i, j: A[i, j] / (1 + i + j))
    small = pfaffian(A)
    monkeypatch.setattr(_exact, "_FEW_ROWS", 0)
    assert pfaffian(A) == small != 0
    assert small**2 == A.to_DM().det()


def test_small_integer_types_do_not_wrap_round():
    with pytest.raises(InputError, match="skew"):
        pfaffian(np.array([[0, 1], [255, 0]], np.uint8))
    assert pfaffian([[0, 2**63 + 1], [-(2**63) - 1, 0]]) == 2**63 + 1


def test_forced_pairs_are_taken_first(monkeypatch):
    monkeypatch.setattr(_expansion, "_MOST_STEPS", 200)
    G = nx.complete_graph(12)
    G.add_edges_from((v, v + 12) for v in range(12))
    T = tutte_matrix(G)
    assert pfaffian(T) == sympy.prod(T[v, v + 12] for v in range(12))


def test_size_is_judged_by_the_work_and_not_by_the_number_of_pairings(monkeypatch):
    monkeypatch.setattr(_expansion, "_MOST_STEPS", 150_000)
    assert pfaffian(tutte_matrix(nx.disjoint_union(*[nx.complete_graph(13)] * 2))) == 0
    A, B = sympy.Matrix(skew(14, 0, density=1)), sympy.Matrix(skew(14, 1, density=1))
    assert pfaffian(A + x * B).subs(x, 3) == pfaffian(A + 3 * B)


@pytest.mark.parametrize(
    ("above", "below"),
    [
        (x / (x - y), x / (y - x)),
        (sympy.sin(x) ** 2, sympy.cos(x) ** 2 - 1),
        (1 / (1 + sympy.sqrt(2)), 1 - sympy.sqrt(2)),
        ((0.1 + 0.2) * x, -0.3 * x),
    ],
)
def test_entries_may_be_opposite_without_looking_it(above, below):
    assert pfaffian([[0, above], [below, 0]]) == above
    with pytest.raises(InputError, match="skew"):
        pfaffian([[0, above], [below * sympy.Rational(1001, 1000), 0]])
