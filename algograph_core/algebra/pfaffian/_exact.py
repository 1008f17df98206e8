"""The exact Pfaffian of a matrix of whole numbers or fractions.

Its square is the determinant, so Hadamard's inequality bounds its size. Residues modulo enough
primes then determine it, by the Chinese remainder theorem, and each is found at the speed of BLAS.
A small matrix is quicker to eliminate in Python's own integers.

Cost: O(n³) operations for each 22 bits of the bound.
"""

import math
from typing import Any

import numpy as np

from algograph_core.algebra._residues import Residues
from algograph_core.algebra.pfaffian._pairs import of_residues
from algograph_core.errors import TooLargeError
from algograph_core.run import Run

_FEW_ROWS = 40
_MOST_WORK = 4e13  # rows³ × bits: a minute or two
_MOST_BITS = 2_000_000  # the primes from 2^21 to 2^22 hold more than this


def of_fractions(A: np.ndarray) -> Any:
    """For SymPy rationals. Multiplying a row and its column by d multiplies the Pfaffian by d."""
    import sympy

    d = [math.lcm(*(x.q for x in row[i:])) for i, row in enumerate(A)]
    whole = [[x.p * d[i] * d[j] // x.q for j, x in enumerate(row)] for i, row in enumerate(A)]
    return sympy.Rational(of_integers(np.array(whole, object).reshape(A.shape)), math.prod(d))


def of_integers(A: np.ndarray) -> int:
    """For an array of Python integers."""
    import sympy

    n = len(A)
    if n % 2 or not A.astype(bool).any(axis=1).all():
        return 0
    if n <= _FEW_ROWS:
        return _without_fractions(A)
    bits = math.ceil(sum(map(math.log2, (A * A).sum(axis=1))) / 4) + 2  # one is for the sign
    if bits > _MOST_BITS or n**3 * bits > _MOST_WORK:
        raise TooLargeError(
            f"The exact Pfaffian of these {n:,} rows may have {bits:,} bits, and would take too "
            "long. Pass floats for its leading digits, or whole numbers and a field for a residue."
        )
    if np.abs(A).max() < 2**52:
        A = A.astype(np.int64)
    value, modulus, p = 0, 1, 2**22
    with Run().progress("Pfaffian modulo primes", unit="primes") as bar:
        while modulus.bit_length() <= bits:
            p = sympy.prevprime(p)
            F = Residues(p)
            residue = of_residues(F.centre(A % p if A.dtype == object else A), F)
            value += modulus * ((residue - value) * pow(modulus, -1, p) % p)
            modulus *= p
            bar.update()
    return value - modulus if 2 * value > modulus else value


def _without_fractions(A: np.ndarray) -> int:
    """Paired elimination in which each entry is the Pfaffian of a minor, so divisions are exact."""
    sign = previous = 1
    while len(A):
        if not any(A[0]):
            return 0
        r = int(np.flatnonzero(A[0])[0])
        sign *= 1 if r % 2 else -1
        rest = np.delete(np.arange(len(A)), [0, r])
        change, pivot = np.outer(A[r, rest], A[0, rest]), A[0, r]
        A, previous = (pivot * A[np.ix_(rest, rest)] + change - change.T) // previous, pivot
    return sign * previous
