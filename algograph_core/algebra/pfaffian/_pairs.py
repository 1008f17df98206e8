"""The Pfaffian of a matrix of numbers, by eliminating a pair of rows and columns at a time.

Pair the first row c with the column r of its largest entry, the pivot. With x for row c over the
pivot and y for row r, adding y xᵀ − x yᵀ clears both rows and columns and leaves the Pfaffian of
the rest as it was. So the Pfaffian is the product of the pivots, signed by the order of the pairs.
No entry of x exceeds 1, which keeps rounding in check. Only the two rows are needed at each step,
so the updates of a whole panel wait, and are applied as one matrix product.

Source: Wimmer, "Efficient numerical computation of the Pfaffian for dense and banded
skew-symmetric matrices".
Cost: 2n³/3 operations, nearly all of them in BLAS.
"""

import math
from collections.abc import Callable
from typing import Any

import numpy as np

from algograph_core._types import FloatArray
from algograph_core.algebra._permutations import sign
from algograph_core.algebra._residues import Residues

_PANEL = 96  # rows; an even number

_Operation = Callable[..., np.ndarray]


def of_floats(A: np.ndarray) -> Any:
    """The Pfaffian of a real or complex matrix, as a SymPy number, whose exponent has no limit."""
    import sympy

    # Scaling a row and its column by a power of two is exact, and keeps the elimination in range.
    halves = np.frexp(np.abs(A).max(axis=1, initial=0))[1] // 2
    scale = np.ldexp(1.0, -halves)
    A = A * scale
    A *= scale[:, None]
    product, exponent = 1.0, int(halves.sum())
    for factor in _factors(A, _plus_product, np.divide):
        product *= factor
        shift = max(math.frexp(abs(product))[1], -1000)
        product, exponent = product * 2.0**-shift, exponent + shift
    unit = sympy.Float(2) ** exponent
    return unit * product.real + unit * product.imag * sympy.I


def of_residues(A: FloatArray, F: Residues) -> int:
    """The Pfaffian of a matrix of centred residues, from 0 to p − 1. A is overwritten."""
    factors = _factors(
        A,
        lambda C, X, Y: F.reduce(F.multiply(X, Y) + C),
        lambda x, pivot: F.reduce(x * F.reciprocal(pivot)),
    )
    return math.prod(map(int, factors)) % F.p


def _factors(A: np.ndarray, plus_product: _Operation, divide: _Operation) -> list[Any]:
    """The pivots and the sign, or a zero if the matrix is singular. A is overwritten."""
    if len(A) % 2:
        return [0]
    pivots, order, names = [], [], np.arange(len(A))
    while n := len(A):
        width = min(n, _PANEL)
        U, V = np.empty((2, width, n), A.dtype)  # the waiting updates add up to UᵀV
        left = np.ones(n, bool)
        for k in range(0, width, 2):
            c = int(left.argmax())
            left[c] = False
            x = plus_product(A[c], U[None, :k, c].copy(), V[:k])[0] * left
            r = int(np.abs(x).argmax())
            if x[r] == 0:
                return [0]
            left[r] = False
            pivots.append(x[r].item())
            order += [names[c], names[r]]
            x, y = divide(x, x[r]), plus_product(A[r], U[None, :k, r].copy(), V[:k])[0]
            U[k], U[k + 1], V[k], V[k + 1] = y, -x, x, y

        # The leading rows and columns that are left move into the places of those that are gone.
        early, gone = np.flatnonzero(left[:width]), width + np.flatnonzero(~left[width:])
        for X in (A, A.T, U.T, V.T, names):
            X[gone] = X[early]
        A, names = plus_product(A[width:, width:], U[:, width:].T, V[:, width:]), names[width:]
    return [*pivots, sign(order)]


def _plus_product(C: np.ndarray, X: np.ndarray, Y: np.ndarray) -> np.ndarray:
    """C + XY."""
    total = X @ Y
    total += C
    return total
