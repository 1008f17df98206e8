"""The primes of the default field's size, and a whole number from its residues modulo several."""

import functools
import math
import operator

import numpy as np

from algograph_core._types import FloatArray, IntArray
from algograph_core.algebra.field import PrimeField


@functools.cache
def primes() -> IntArray:
    """The 140,000 primes between 2^21 and 2^22, largest first."""
    top = PrimeField().p
    prime = np.ones(top + 1, np.bool_)
    for d in range(2, math.isqrt(top) + 1):
        if prime[d]:
            prime[d * d :: d] = False
    found = np.flatnonzero(prime)
    return found[found > top // 2][::-1]


class Remainders:
    """Chinese remaindering.

    >>> Remainders([5, 7]).size(np.array([2.0, -2.0]))
    12
    """

    def __init__(self, moduli: list[int]) -> None:
        self.product = math.prod(moduli)
        self._units = [(rest := self.product // p) * pow(rest, -1, p) for p in moduli]

    def size(self, residues: FloatArray) -> int:
        """|x| for the number x nearest to zero that has these residues."""
        x = sum(map(operator.mul, self._units, residues.astype(np.int64).tolist())) % self.product
        return min(x, self.product - x)
