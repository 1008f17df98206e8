"""The Pfaffian of a skew-symmetric matrix: the polynomial whose square is the determinant.

Pf(M) sums, over the ways to split the indices into pairs i < j, the product of the entries M[i, j]
with the sign of the permutation that lists the pairs. For a Tutte matrix the nonzero terms are the
perfect matchings.

Source: Godsil, "Algebraic Combinatorics", chapter 7.
Cost: up to (n − 1)(n − 3)···1 terms with symbols; O(n³) for numbers, by elimination.
"""

from typing import Any

import numpy as np

from algograph_core.algebra._field_option import as_field
from algograph_core.algebra._input import as_square
from algograph_core.algebra._permutations import sign
from algograph_core.algebra._skew import SkewElimination
from algograph_core.algebra.field import PrimeField
from algograph_core.errors import InputError, TooLargeError

__all__ = ["pfaffian"]

_MOST_TERMS = 20_000
_MOST_ROWS = 200
_ADVICE = "Put numbers in place of any symbols and pass field=PrimeField() to work modulo a prime."


def pfaffian(M: Any, *, field: PrimeField | int | None = None) -> Any:
    """The Pfaffian of a skew-symmetric matrix, exactly or modulo a prime.

    Parameters
    ----------
    M
        A SymPy matrix, a NumPy array or nested lists.
    field
        A PrimeField or a prime. If given, M holds whole numbers and may be of any size.

    Returns
    -------
    sympy.Expr or int
        An expanded SymPy expression; with ``field``, an int from 0 to p − 1. It is 0 if the number
        of rows is odd, and 1 if there are none.

    Raises
    ------
    TooLargeError
        Without ``field``: past 200 rows, or if M has symbols and its expansion passes 20,000
        terms. Every matrix of at most 12 rows fits, and so do larger sparse ones.

    Examples
    --------
    >>> from sympy.abc import a, b, c, d, e, f
    >>> pfaffian([[0, a, b, c], [-a, 0, d, e], [-b, -d, 0, f], [-c, -e, -f, 0]])
    a*f - b*e + c*d
    >>> pfaffian([[0, -2], [2, 0]], field=7)
    5
    """
    if field is not None:
        return _modulo(M, as_field(field))
    import sympy  # slow to import, and only the symbolic calls need it

    rows = _symbolic_rows(M)
    if len(rows) % 2:
        return sympy.Integer(0)
    if all(entry.is_Rational for row in rows for entry in row):
        return sympy.sympify(_by_elimination(rows))
    total = sympy.Add(*(sympy.Mul(*factors) for factors in _terms(rows)))
    plain = all(entry.as_coeff_Mul()[1].is_Atom for row in rows for entry in row)
    return total if plain else total.expand()


def _terms(rows: list[list[Any]]) -> list[tuple[Any, ...]]:
    """The factors of each nonzero term: pair the first index left with each other one in turn."""
    partial: list[tuple[tuple[int, ...], tuple[Any, ...]]] = [(tuple(range(len(rows))), ())]
    for _ in range(len(rows) // 2):
        longer = []
        for left, factors in partial:
            i, others = left[0], left[1:]
            for k, j in enumerate(others):
                if rows[i][j]:
                    signed = rows[j][i] if k % 2 else rows[i][j]  # j moves past k indices
                    longer.append((others[:k] + others[k + 1 :], (*factors, signed)))
            if len(longer) > _MOST_TERMS:
                raise TooLargeError(
                    f"Expanding this {len(rows)} × {len(rows)} Pfaffian passes the limit of "
                    f"{_MOST_TERMS:,} terms. {_ADVICE}"
                )
        partial = longer
    return [factors for _, factors in partial]


def _modulo(M: Any, field: PrimeField) -> int:
    """The product of the pivots of paired elimination, signed by the order of the pairs."""
    F = field.residues
    A = as_square("M", M, F)
    # Modulo 2, A = −Aᵀ does not make the diagonal zero.
    faults = np.argwhere((F.reduce(A + A.T) != 0) | np.diag(A.diagonal() != 0))
    if len(faults):
        raise _not_skew(*faults[0])
    skew, left = SkewElimination(A, F), np.ones(len(A), np.bool_)
    order, product = [], 1
    for c in range(len(A)):
        if left[c]:
            row = skew.row(c)
            if not row.any():
                return 0
            r = int(np.flatnonzero(row)[0])
            skew.eliminate(c, r)
            order += [c, r]
            product, left[r] = product * int(row[r]) % F.p, False
    return sign(order) * product % F.p


def _by_elimination(rows: list[list[Any]]) -> Any:
    """The same elimination in exact fractions."""
    from sympy import QQ

    A = np.array([[QQ.from_sympy(entry) for entry in row] for row in rows], dtype=object)
    product = QQ.one
    while len(A):
        if not any(A[0]):
            return 0
        r = int(np.flatnonzero(A[0])[0])
        product *= A[0, r] if r % 2 else -A[0, r]
        rest = np.delete(np.arange(len(A)), [0, r])
        change = np.outer(A[r, rest], A[0, rest] / A[0, r])
        A = A[np.ix_(rest, rest)] + change - change.T
    return QQ.to_sympy(product)


def _symbolic_rows(M: Any) -> list[list[Any]]:
    import sympy

    if max(getattr(M, "shape", ()), default=0) > _MOST_ROWS:
        raise _too_many_rows()
    array = np.array(M.toarray() if hasattr(M, "toarray") else M, dtype=object)
    if array.shape not in [(0,), array.shape[:1] * 2] or array.ndim == 0:
        raise InputError(f"M must be a square matrix, not shape {array.shape}.")
    if len(array) > _MOST_ROWS:
        raise _too_many_rows()
    try:  # strictly, since SymPy would otherwise evaluate text as Python
        rows = [[sympy.sympify(entry, strict=True) for entry in row] for row in array.tolist()]
    except sympy.SympifyError as error:
        raise InputError(f"M must hold numbers or expressions, not {error.expr!r}.") from None
    for i, j in zip(*np.triu_indices(len(rows)), strict=True):
        above, below = rows[i][j], rows[j][i]
        if not (isinstance(above, sympy.Expr) and isinstance(below, sympy.Expr)):
            raise InputError(f"M must hold numbers or expressions, not {above!r} and {below!r}.")
        if not (above + below).expand().is_zero:
            raise _not_skew(int(i), int(j))
    return rows


def _not_skew(i: int, j: int) -> InputError:
    fault = "is not 0" if i == j else f"is not −M[{j}, {i}]"
    return InputError(f"A Pfaffian needs a skew-symmetric matrix, but M[{i}, {j}] {fault}.")


def _too_many_rows() -> TooLargeError:
    return TooLargeError(f"An exact Pfaffian is limited to {_MOST_ROWS} rows. {_ADVICE}")
