"""Exact arithmetic modulo p in floating point, so that BLAS does the work.

A float64 holds every whole number up to 2^53. With residues centred on zero, a product is at most
(p/2)², and for p < 2^22 a sum of 2048 products is still exact. So a matrix product modulo p is an
ordinary product and a reduction, with long inner dimensions cut into slices.

Source: Dumas, Giorgi and Pernet, "Dense linear algebra over word-size prime fields".

This is the fast route that the algorithms take: nothing here checks or converts its arguments.
`PrimeField` is the same arithmetic on integer arrays, with checks.
"""

from dataclasses import dataclass
from typing import Any

import numpy as np

from algograph_core._types import FloatArray, IntArray
from algograph_core.algebra._kernels import add_multiple, reduce_all, uncentre
from algograph_core.algebra.strassen import strassen


@dataclass(frozen=True)
class Residues:
    """Operations on float64 arrays of centred residues. Get one from ``PrimeField.residues``.

    Attributes
    ----------
    p
        The prime.
    cutoff
        None for the classical product; else the size down to which Strassen's is used.

    >>> F = Residues(7)
    >>> A = F.centre(np.array([[1, 2], [3, 6]]))
    >>> A.tolist(), F.integers(F.multiply(A, A)).tolist()
    ([[1.0, 2.0], [3.0, -1.0]], [[0, 0], [0, 0]])
    """

    p: int
    cutoff: int | None = None

    @property
    def exact_terms(self) -> int:
        """How many products of residues can be added to a residue before it must be reduced."""
        return (2**53 - 2 * self.p) // (self.p // 2) ** 2

    def multiply(self, A: FloatArray, B: FloatArray) -> FloatArray:
        """The matrix product AB."""
        if self.cutoff is not None:
            return strassen(A, B, self.cutoff, Residues(self.p).multiply, self.reduce)
        terms = self.exact_terms
        C = self.reduce(A[:, :terms] @ B[:terms])
        if len(B) > terms:
            self.add_product(C, A[:, terms:], B[terms:])
        return C

    def add_product(self, C: FloatArray, A: FloatArray, B: FloatArray, sign: float = 1.0) -> None:
        """C ← C + sign·AB in place. C may be any view that overlaps neither A nor B."""
        total = np.ascontiguousarray(C)
        terms = self.exact_terms if self.cutoff is None else max(len(B), 1)
        product = np.matmul if self.cutoff is None else self.multiply
        for k in range(0, len(B), terms):
            part = product(A[:, k : k + terms], B[k : k + terms])
            add_multiple(total.ravel(), float(sign), part.ravel(), float(self.p))
        if total is not C:
            C[...] = total

    def subtract_product(self, C: FloatArray, A: FloatArray, B: FloatArray) -> None:
        """C ← C − AB in place."""
        self.add_product(C, A, B, -1.0)

    def reduce(self, X: FloatArray) -> FloatArray:
        """The residues of whole numbers of size at most 2^53 − p. X itself may be overwritten."""
        X = np.ascontiguousarray(X)
        reduce_all(X.ravel(), float(self.p))
        return X

    def reciprocal(self, x: float) -> float:
        """1/x for a nonzero residue x."""
        inverse = pow(int(x), -1, self.p)
        return float(inverse - self.p if 2 * inverse > self.p else inverse)

    def random(self, rng: np.random.Generator, shape: Any) -> FloatArray:
        """Independent, uniformly random nonzero residues."""
        return self.centre(rng.integers(1, self.p, shape))

    def centre(self, A: IntArray) -> FloatArray:
        """The centred residues of integers below 2^52 in size."""
        return self.reduce(A.astype(np.float64, order="C"))

    def integers(self, X: FloatArray) -> IntArray:
        """Centred residues as int64 from 0 to p − 1."""
        A = np.empty(X.shape, np.int64)
        uncentre(X.ravel(), float(self.p), A.ravel())
        return A
