"""A field that counts the multiplications that it is asked for."""

from typing import Any

import numpy as np

from algograph_core._types import IntArray
from algograph_core.algebra.field import PrimeField


class Meter:
    """Stands in for a ``PrimeField``, and charges k^omega for a k × k product or inverse.

    An oblong product is charged as the square ones that it can be cut into.

    Attributes
    ----------
    total, thickest
        The charge so far, and the side of the largest square in any product.

    >>> meter = Meter()
    >>> _ = meter.matmul(np.ones((4, 2), int), np.ones((2, 6), int))
    >>> meter.total, meter.thickest
    (48.0, 2)
    """

    def __init__(self, omega: float = 3, field: PrimeField | None = None) -> None:
        self._omega, self._field = omega, field or PrimeField()
        self.total, self.thickest = 0.0, 0

    def matmul(self, A: Any, B: Any) -> IntArray:
        product = self._field.matmul(A, B)
        a, b = np.atleast_2d(A).shape
        c = np.shape(B)[1] if np.ndim(B) == 2 else 1
        if side := min(a, b, c):
            self.total += a * b * c / side**3 * side**self._omega
            self.thickest = max(self.thickest, side)
        return product

    def inverse(self, A: Any) -> IntArray:
        self.total += len(A) ** self._omega
        return self._field.inverse(A)

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_"):
            raise AttributeError(name)
        return getattr(self._field, name)

    def __repr__(self) -> str:
        return f"PrimeField({self._field.p})"
