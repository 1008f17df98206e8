"""Whether M = −Mᵀ: up to rounding for floats, and up to algebra for expressions."""

from typing import Any

import numpy as np

from algograph_core._types import BoolArray
from algograph_core.errors import InputError

_AGREEMENT = 0.6  # the share of their digits in which two floats must agree


def refuse(faults: BoolArray) -> None:
    """Name the first entry that is marked as not being minus its mirror image."""
    if faults.any():
        raise _not_skew(*np.argwhere(faults)[0])


def skew_part(A: np.ndarray, bits: int | None = None) -> np.ndarray:
    """(A − Aᵀ)/2 in double precision, if the rest is what rounding to ``bits`` could explain."""
    eps = 2.0 ** (1 - bits) if bits else float(np.finfo(A.dtype).eps)
    if not np.isfinite(A).all():
        i, j = np.argwhere(~np.isfinite(A))[0]
        raise InputError(f"M[{i}, {j}] is {A[i, j]}, not a finite number.")
    A = A.astype(np.result_type(A, np.float64), copy=False)
    with np.errstate(over="ignore"):
        excess = A + A.T
    if not excess.any():
        return A
    # An entry is judged by its own row and column, until it is lost beside the largest of all.
    largest = np.abs(A).max(axis=1)
    allowed = np.outer(eps**_AGREEMENT * np.sqrt(largest), np.sqrt(largest))
    refuse(np.abs(excess) > allowed + 16 * eps * largest.max())
    return A - excess / 2


def check_expressions(A: np.ndarray) -> None:
    """Refuse a matrix of SymPy expressions unless it is skew for every value of its symbols."""
    present = A.astype(bool)
    for i, j in np.argwhere(np.triu(present | present.T)):
        if not _opposite(A[i, j], A[j, i]):
            raise _not_skew(i, j)


def _opposite(above: Any, below: Any) -> bool:
    """The cheapest proofs come first."""
    import sympy

    total = (above + below).expand()
    if total.is_zero or sympy.cancel(total).is_zero:
        return True
    if floats := total.atoms(sympy.Float):
        slack = sympy.Float(2) ** (-_AGREEMENT * min(x._prec for x in floats))
        sizes = above.expand().as_coefficients_dict()
        left = total.as_coefficients_dict().items()
        if all(x.is_finite and abs(x) <= slack * abs(sizes[term]) for term, x in left):
            return True
    return bool(total.equals(0))


def _not_skew(i: int, j: int) -> InputError:
    fault = "is not 0" if i == j else f"is not −M[{j}, {i}]"
    return InputError(f"A Pfaffian needs a skew-symmetric matrix, but M[{i}, {j}] {fault}.")
