"""A field that counts the multiplications of the school methods, and can ration them."""

import math
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from algograph_core._types import IntArray
from algograph_core.algebra.field import PrimeField
from algograph_core.errors import InputError


@dataclass(frozen=True, repr=False)
class CountingField(PrimeField):
    """A product costs abc multiplications, an inverse k³ and any other elimination k³/3.

    Attributes
    ----------
    eliminations
        How many are allowed on matrices of more than two rows.
    budget
        How many multiplications are allowed.
    advice
        What to ask of a function that runs out of them.
    spent
        The multiplications so far, by the largest dimension of the operation.
    """

    eliminations: float = math.inf
    budget: float = math.inf
    spent: Counter[int] = field(default_factory=Counter, compare=False)
    advice: str = "Is every update confined to the block of its own call?"
    _eliminated: list[int] = field(default_factory=list, compare=False)

    def __repr__(self) -> str:
        return f"PrimeField({self.p})"

    def matmul(self, A: ArrayLike, B: ArrayLike) -> IntArray:
        product = super().matmul(A, B)
        self._charge(max(*np.shape(A), *np.shape(B)), product.size * np.shape(A)[-1])
        return product

    def inverse(self, A: ArrayLike) -> IntArray:
        return self._eliminating(super().inverse(A), A, 1)

    def det(self, A: ArrayLike) -> int:
        return self._eliminating(super().det(A), A, 3)

    def pivots(self, A: ArrayLike) -> tuple[IntArray, IntArray]:
        return self._eliminating(super().pivots(A), A, 3)

    def solve(self, A: ArrayLike, B: ArrayLike) -> IntArray:
        return self._eliminating(super().solve(A, B), A, 3)

    def null_space(self, A: ArrayLike) -> IntArray:
        return self._eliminating(super().null_space(A), A, 3)

    def _eliminating(self, answer: Any, A: ArrayLike, divisor: int) -> Any:
        rows, columns = np.shape(A)
        if rows > 2:
            self._eliminated.append(rows)
        if len(self._eliminated) > self.eliminations:
            raise InputError(
                f"This exercise allows {self.eliminations or 'no'} elimination (an inverse, a "
                "determinant or a rank) of a matrix with more than two rows."
            )
        self._charge(max(rows, columns), rows * columns * min(rows, columns) // divisor)
        return answer

    def _charge(self, size: int, amount: int) -> None:
        self.spent[size] += amount
        if self.spent.total() > self.budget:
            raise InputError(f"This case allows {self.budget:,} multiplications. {self.advice}")


def multiplications(method: Callable[[IntArray, PrimeField], object], T: IntArray) -> int:
    """How many ``method(T, F)`` asks of the default field F, by the school methods."""
    F = CountingField()
    method(T, F)
    return F.spent.total()
