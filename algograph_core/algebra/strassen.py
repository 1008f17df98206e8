"""Strassen's matrix product: seven half-size products in place of eight.

Source: Strassen, "Gaussian elimination is not optimal".
Cost: O(n^2.81) operations. Over a prime field it is exact, so its one drawback in floating point,
a weaker error bound, is gone. Select it with ``PrimeField(product="strassen", cutoff=...)``.
"""

from collections.abc import Callable

import numpy as np

from algograph_core._types import FloatArray

__all__ = ["strassen"]


def strassen(
    A: FloatArray,
    B: FloatArray,
    cutoff: int,
    classical: Callable[[FloatArray, FloatArray], FloatArray],
    reduce: Callable[[FloatArray], FloatArray],
) -> FloatArray:
    """The product AB, for matrices of any shape.

    Parameters
    ----------
    cutoff
        At least 1. A product with a dimension this small is left to ``classical``.
    reduce
        Brings a sum of a few matrices back to residues.

    Examples
    --------
    >>> A = np.arange(6.0).reshape(2, 3)
    >>> strassen(A, A.T, 1, np.matmul, lambda X: X).tolist()
    [[5.0, 14.0], [14.0, 50.0]]
    """
    if min(*A.shape, *B.shape) <= cutoff:
        return classical(A, B)

    def product(X: FloatArray, Y: FloatArray) -> FloatArray:
        return strassen(X, Y, cutoff, classical, reduce)

    A11, A12, A21, A22 = _quarters(A)
    B11, B12, B21, B22 = _quarters(B)
    M1 = product(reduce(A11 + A22), reduce(B11 + B22))
    M2 = product(reduce(A21 + A22), B11)
    M3 = product(A11, reduce(B12 - B22))
    M4 = product(A22, reduce(B21 - B11))
    M5 = product(reduce(A11 + A12), B22)
    M6 = product(reduce(A21 - A11), reduce(B11 + B12))
    M7 = product(reduce(A12 - A22), reduce(B21 + B22))
    C = np.block([[M1 + M4 - M5 + M7, M3 + M5], [M2 + M4, M1 - M2 + M3 + M6]])
    return reduce(C[: A.shape[0], : B.shape[1]])


def _quarters(X: FloatArray) -> tuple[FloatArray, FloatArray, FloatArray, FloatArray]:
    """Four blocks of one shape; an odd dimension gains a line of zeros."""
    rows, columns = X.shape
    if rows % 2 or columns % 2:
        X = np.pad(X, ((0, rows % 2), (0, columns % 2)))
    i, j = X.shape[0] // 2, X.shape[1] // 2
    return X[:i, :j], X[:i, j:], X[i:, :j], X[i:, j:]
