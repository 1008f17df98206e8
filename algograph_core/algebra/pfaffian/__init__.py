"""The Pfaffian of a skew-symmetric matrix: the polynomial whose square is the determinant.

Pf(M) sums, over the ways to split the indices into pairs i < j, the product of the entries M[i, j]
with the sign of the permutation that lists the pairs. For a Tutte matrix the nonzero terms are the
perfect matchings.

This file reads the matrix and chooses the way. Start at ``_expansion.py``, which follows the
definition, for symbols. ``_pairs.py`` eliminates, in floating point or modulo a prime, and
``_exact.py`` builds whole numbers and fractions on it.

Source: Godsil, "Algebraic Combinatorics", chapter 7.
Cost: up to (n − 1)(n − 3)···1 terms with symbols; O(n³) operations for numbers.
"""

from typing import Any

import numpy as np

from algograph_core._memory import check_memory, refusing_when_memory_ends
from algograph_core.algebra._field_option import as_field
from algograph_core.algebra._input import as_square, count_entries
from algograph_core.algebra.field import PrimeField
from algograph_core.algebra.pfaffian import _skewness as skewness
from algograph_core.algebra.pfaffian._exact import of_fractions, of_integers
from algograph_core.algebra.pfaffian._expansion import _terms as _terms  # shown in notebook 01
from algograph_core.algebra.pfaffian._expansion import expand
from algograph_core.algebra.pfaffian._pairs import of_floats, of_residues
from algograph_core.errors import InputError, TooLargeError

__all__ = ["pfaffian"]

_MOST_ROWS = 10_000
_MOST_OBJECT_ROWS = 1_000
# The measured peak, by NumPy's kind of number. Whole numbers become Python's, and are squared.
_BYTES_PER_ENTRY = {"f": 40, "c": 72, "i": 72, "u": 72}
_BYTES_PER_OBJECT = 104


@refusing_when_memory_ends
def pfaffian(M: Any, *, field: PrimeField | int | None = None) -> Any:
    """The Pfaffian of a skew-symmetric matrix: exactly, in floating point, or modulo a prime.

    Parameters
    ----------
    M
        A SymPy matrix, a NumPy array, a sparse matrix or nested lists. Symbols, whole numbers and
        fractions give an exact answer. Real or complex floats need be skew only up to rounding.
    field
        A PrimeField or a prime. If given, M holds whole numbers, and only memory limits its size.

    Returns
    -------
    sympy.Expr or int
        An expanded SymPy expression; with ``field``, an int from 0 to p − 1. It is 0 if the number
        of rows is odd, and 1 if there are none. Floats give a SymPy number too, which cannot
        overflow: a random matrix of 1,000 rows has a Pfaffian near 10⁶⁴⁰. Convert it with
        ``float`` or ``complex``, or take ``sympy.log`` of it.

    Raises
    ------
    TooLargeError
        If the work would not fit in the memory that the machine or a ulimit leaves. Also,
        without ``field``: if an expansion in symbols passes 20,000 terms (more if the entries are
        sums), or an exact answer would take minutes. The Tutte matrix of any graph on 12 vertices
        fits, and so do larger sparse ones, and 1,000 rows of small integers.

    Examples
    --------
    >>> from sympy.abc import a, b, c, d, e, f
    >>> pfaffian([[0, a, b, c], [-a, 0, d, e], [-b, -d, 0, f], [-c, -e, -f, 0]])
    a*f - b*e + c*d
    >>> pfaffian([[0, -2], [2, 0]], field=7)
    5
    >>> pfaffian(np.kron(np.eye(4), [[0, 1e100], [-1e100, 0]]))
    1.00000000000000e+400
    """
    if field is not None:
        F = as_field(field).residues
        A = as_square("M", M, F)
        # Modulo 2, A = −Aᵀ does not make the diagonal zero.
        skewness.refuse((F.reduce(A + A.T) != 0) | np.diag(A.diagonal() != 0))
        return of_residues(A, F)
    import sympy  # slow to import, and a field does not need it

    A = _square(M)
    if A.dtype == object:
        return _of_expressions(A)
    if A.dtype.kind in "fc":
        return of_floats(skewness.skew_part(A))
    A = A.astype(object)
    skewness.refuse(A + A.T != 0)
    return sympy.Integer(of_integers(A))


def _square(M: Any) -> np.ndarray:
    """M as an array of machine numbers if they hold it faithfully, and otherwise of objects."""
    _refuse_past(_MOST_ROWS, max(getattr(M, "shape", ()), default=0))
    kind = getattr(getattr(M, "dtype", None), "kind", "O")
    need = _BYTES_PER_ENTRY.get(kind, _BYTES_PER_OBJECT) * count_entries(M)
    check_memory(need, "The Pfaffian of M")
    M = M.toarray() if hasattr(M, "toarray") else M
    A = np.asarray(M) if isinstance(M, np.ndarray) else np.array(M, dtype=object)
    if A.shape not in [(0,), A.shape[:1] * 2] or A.ndim == 0:
        raise InputError(f"M must be a square matrix, not shape {A.shape}.")
    A = A.reshape(len(A), len(A))
    if A.dtype.kind in "iu" or A.dtype.char in "efdFD":
        return A
    A = A.astype(object)
    kinds = set(map(type, A.flat))
    if all(issubclass(kind, int | float | complex) for kind in kinds) and bool not in kinds:
        # NumPy would round a list that mixes large and small integers to floats.
        plain = np.array(A.tolist()).reshape(A.shape)
        return A if kinds <= {int} and plain.dtype.kind != "i" else plain
    return A


def _of_expressions(A: np.ndarray) -> Any:
    import sympy

    _refuse_past(_MOST_OBJECT_ROWS, len(A))
    A = np.frompyfunc(_expression, 1, 1)(A)
    entries = set(A.flat)
    if all(entry.is_Rational for entry in entries):
        skewness.refuse(A != -A.T)
        return of_fractions(A)
    floats = set().union(*(entry.atoms(sympy.Float) for entry in entries))
    if floats and all(entry.is_number for entry in entries):
        bits = max(x._prec for x in floats)
        Z = A.astype(complex)
        if bits <= 53 and np.isfinite(Z).all() and np.array_equal(abs(Z) > 1e-300, A.astype(bool)):
            return of_floats(skewness.skew_part(Z if Z.imag.any() else Z.real, bits))
        if all(entry.is_Float or entry.is_Rational for entry in entries):  # beyond a float64
            skewness.check_expressions(A)
            upper = np.frompyfunc(sympy.Rational, 1, 1)(np.triu(A))
            return sympy.Float(of_fractions(upper - upper.T), precision=bits)
    skewness.check_expressions(A)
    return expand(A)


def _expression(entry: object) -> Any:
    import sympy

    try:  # strictly, since SymPy would otherwise evaluate text as Python
        value = sympy.sympify(entry, strict=True)
    except sympy.SympifyError:
        value = None
    if not isinstance(value, sympy.Expr):
        raise InputError(f"M must hold numbers or expressions, not {entry!r}.")
    return value


def _refuse_past(limit: int, rows: int) -> None:
    if rows > limit:
        raise TooLargeError(
            f"M has {rows:,} rows. Without a field, a Pfaffian is limited to {_MOST_ROWS:,} rows "
            f"of machine numbers, or {_MOST_OBJECT_ROWS:,} of anything else."
        )
