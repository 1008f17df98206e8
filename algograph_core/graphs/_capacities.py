"""Capacities of every number type as 64-bit integers, so that no flow method has to round.

A float stands for the decimal that it prints as. All amounts are written as whole multiples of one
*unit*, so 0.1 + 0.2 is 0.3 and "this edge is full" is an exact test. When the multiples would be
too large, two things are tried in turn:

1. Amounts above a bound on the flow are clamped, which changes neither its value nor the cut.
2. The others are rounded down, to a unit about 10^18 times smaller than that bound.

Integers are never rounded: where clamping is not enough they are refused. That cannot happen while
their total is below ``LIMIT``, which is 2^62 − 1.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from typing import Any

import numpy as np

from algograph_core._types import BoolArray, IntArray
from algograph_core.errors import TooLargeError
from algograph_core.graphs._amounts import Amounts, exact

LIMIT = 2**62 - 1  # twice this still fits, as the room on an undirected edge must


@dataclass(frozen=True)
class Scale:
    """What the integer 1 stands for, and in which number type.

    Rounding took less than ``loss`` units from all the amounts together; 0 means exact.

    >>> Scale(Fraction(1, 10), float).to_user(3)
    0.3
    """

    unit: Fraction = Fraction(1)
    kind: type = int
    loss: int = 0

    def to_user(self, amount: Any) -> Any:
        """A whole number of units in the user's number type. Any other number becomes a float."""
        if isinstance(amount, float | np.floating):
            return float(Fraction(float(amount)) * self.unit)
        numerator, denominator = int(amount) * self.unit.numerator, self.unit.denominator
        if self.kind is int:
            return numerator
        if self.kind is Fraction:
            return Fraction(numerator, denominator)
        if self.kind is Decimal:
            places = _decimal_places(denominator)
            return Decimal(f"{numerator * 10**places // denominator}e-{places}")
        try:
            return numerator / denominator
        except OverflowError:
            raise TooLargeError("The flow is larger than the largest float.") from None


def scale_amounts(
    amounts: Amounts,
    bound: Callable[[np.ndarray, BoolArray], Any],
    *,
    known: Fraction | None = None,
) -> tuple[IntArray, Scale]:
    """Write the amounts as integers of at most ``LIMIT``.

    ``bound(values, unbounded)`` gives a number that the flow cannot exceed, in the units of
    ``values``. It is called only if needed, and unbounded amounts become an integer above it.
    ``known`` is such a number in the user's units, to be preferred for clamping.
    """
    values, unbounded, kind = amounts.values, amounts.unbounded, amounts.kind
    if found := _whole_multiples(values, LIMIT // (len(values) + 1)):  # then any sum fits
        whole, unit = found
        if unbounded.any():
            whole = np.where(unbounded, bound(whole, unbounded) + 1, whole)
        return whole, Scale(unit, kind)

    most = known or bound(values, unbounded)
    if kind is int and most >= LIMIT:
        raise TooLargeError(
            f"Integer capacities are exact while their total is below 2^62 − 1 = {LIMIT}, but this "
            "flow could reach that. Divide them by a common factor, or give them as floats."
        )
    # The factor 3 keeps the clamp above the bound through every rounding below.
    clamp = most + 1 if kind is int else 3 * most or min(values[values > 0], default=1)
    large = unbounded | (values >= (float(clamp) if values.dtype == np.float64 else clamp))
    values, clamp = np.where(large, 0, values), Fraction(exact(clamp))
    found = _whole_multiples(values, LIMIT) if values.any() else (values, min(clamp, Fraction(1)))
    fits = found is not None and clamp / found[1] <= LIMIT
    whole, unit = found if found and fits else _rounded_down(values, clamp / LIMIT)
    loss = 0 if fits else int(np.count_nonzero(values))
    return np.where(large, clamp // unit, whole.astype(np.int64)), Scale(unit, kind, loss)


def _whole_multiples(values: np.ndarray, largest: int) -> tuple[IntArray, Fraction] | None:
    """The values as exact multiples of one unit, or None if a multiple would exceed ``largest``."""
    top = values.max(initial=0)
    if top > largest:
        return None
    if values.dtype == np.int64 or top == 0:
        return values.astype(np.int64, copy=False), Fraction(1)
    if values.dtype == np.float64 and (found := _short_decimals(values, top)):
        return found if found[0].max() <= largest else None
    distinct, position = values, np.arange(len(values))
    if values.dtype == np.float64:
        distinct, position = np.unique(values, return_inverse=True)
    fractions, denominator, most = [], 1, largest // Fraction(exact(top))
    for value in distinct.tolist():
        fractions.append(exact(value))
        denominator = math.lcm(denominator, fractions[-1].denominator)
        if denominator > most:
            return None
    whole = [f.numerator * (denominator // f.denominator) for f in fractions]
    return np.array(whole, np.int64)[position], Fraction(1, denominator)


def _short_decimals(values: np.ndarray, top: float) -> tuple[IntArray, Fraction] | None:
    """The common case at array speed: 15 digits, which every float keeps, hold all the values."""
    power = 10 ** min(max(14 - math.floor(math.log10(top)), 0), 18)
    whole = np.rint(values * float(power))
    if top > 2**53 or not np.array_equal(whole / float(power), values):
        return None
    whole = whole.astype(np.int64)
    common = int(np.gcd.reduce(whole, initial=power))
    return whole // common, Fraction(common, power)


def _rounded_down(values: np.ndarray, finest: Fraction) -> tuple[np.ndarray, Fraction]:
    """The values in a unit just above ``finest``: a power of two for floats, else of ten."""
    base = 2 if values.dtype == np.float64 else 10
    exponent = math.floor(math.log(finest.numerator, base) - math.log(finest.denominator, base))
    while (unit := Fraction(base) ** exponent) < finest:
        exponent += 1
    return (np.floor(np.ldexp(values, -exponent)) if base == 2 else values // unit), unit


def _decimal_places(denominator: int) -> int:
    """The places needed to write 1/denominator, whose only prime factors are 2 and 5."""
    return next(k for k in range(denominator.bit_length()) if 10**k % denominator == 0)
