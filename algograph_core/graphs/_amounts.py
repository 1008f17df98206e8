"""Reads capacities and supplies of any number type, and refuses whatever is not an amount."""

import math
import numbers
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from typing import Any

import numpy as np

from algograph_core._types import BoolArray
from algograph_core.errors import InputError, TooLargeError

_LARGEST_EXPONENT = 1000  # a Decimal such as 1e999999999 would take hours to write out
_FLOAT_RANGE = 1e290  # below this, no sum of floats overflows


@dataclass(frozen=True, eq=False)
class Amounts:
    """Non-negative numbers, and the type in which answers about them should be given.

    ``values`` has dtype int64, or float64, or holds Python integers and fractions. It is 0 where
    ``unbounded`` is true.
    """

    values: np.ndarray
    unbounded: BoolArray
    kind: type


def read_amounts(given: Sequence[Any] | np.ndarray, describe: Callable[[int], str]) -> Amounts:
    """Check the numbers. ``describe(i)`` opens the message that refuses the i-th."""
    values = _as_array(given)
    if values is None:
        return _read_one_by_one(given, describe)
    if len(values) and not values.min() >= 0:
        i = int(np.argmin(values >= 0))
        check_amount(given[i], describe(i))
    if values.dtype == np.int64:
        return Amounts(values, np.zeros(len(values), bool), int)
    unbounded = np.isinf(values)
    values = np.where(unbounded, 0.0, values)
    if values.max(initial=0) > _FLOAT_RANGE:
        return _read_one_by_one(given, describe)
    if any(isinstance(given[i], float | np.floating) for i in map(int, np.flatnonzero(~unbounded))):
        return Amounts(values, unbounded, float)
    return Amounts(values.astype(np.int64), unbounded, int)  # the only floats were infinite


def check_amount(value: Any, what: str) -> None:
    """Refuse anything but a non-negative number or infinity."""
    if not isinstance(value, numbers.Real | Decimal | np.bool_):
        found = f"the text {str(value)!r}" if isinstance(value, str) else repr(value)
        raise InputError(f"{what} is {found}, not a number.")
    if value.is_nan() if isinstance(value, Decimal) else value != value:
        raise InputError(f"{what} is NaN, not a number.")
    if value < 0:
        raise InputError(f"{what} is {value}, but cannot be negative.")
    if isinstance(value, Decimal) and value and abs(value.adjusted()) > _LARGEST_EXPONENT:
        raise TooLargeError(f"{what} is {value}; exponents are limited to ±{_LARGEST_EXPONENT}.")


def exact(value: Any) -> int | Fraction:
    """The number as it prints: the float 0.1 is one tenth."""
    if isinstance(value, numbers.Integral | np.bool_):
        return int(value)
    if isinstance(value, numbers.Rational):
        return Fraction(int(value.numerator), int(value.denominator))
    return Fraction(Decimal(str(value)))


def exact_sum(values: np.ndarray) -> Any:
    """The sum as a Python number. Integers are added in two halves, so that nothing overflows."""
    if values.dtype == np.int64:
        return (int((values >> 32).sum()) << 32) + int((values & 0xFFFFFFFF).sum())
    return sum(values.tolist())


def _as_array(given: Sequence[Any] | np.ndarray) -> np.ndarray | None:
    """The numbers as int64 or float64, or None if that would change any of them."""
    if not isinstance(given, np.ndarray):
        types = set(map(type, given))
        if all(issubclass(t, int | np.integer) for t in types):
            try:
                return np.fromiter(map(int, given) if types != {int} else given, np.int64)
            except OverflowError:
                return None
        if len(types) == 1 and issubclass(next(iter(types)), float | np.floating):
            return _as_array(np.array(given))
        if types <= {int, float, np.int32, np.int64, np.float64}:
            whole_numbers_fit = all(type(x) is float or abs(x) < 2**53 for x in given)
            return np.array(given, np.float64) if whole_numbers_fit else None
        return None
    if np.can_cast(given.dtype, np.int64):
        return given.astype(np.int64, copy=False)
    if given.dtype in (np.float16, np.float32):
        distinct, position = np.unique(given, return_inverse=True)
        return distinct.astype(str).astype(np.float64)[position]
    return given if given.dtype == np.float64 else None


def _read_one_by_one(given: Sequence[Any] | np.ndarray, describe: Callable[[int], str]) -> Amounts:
    values, unbounded = np.zeros(len(given), object), np.zeros(len(given), bool)
    types = set()
    for i, value in enumerate(given):
        check_amount(value, describe(i))
        if value == math.inf:
            unbounded[i] = True
        else:
            values[i] = exact(value)
            types.add(type(value))
    return Amounts(values, unbounded, common_kind(types))


def common_kind(types: set[type]) -> type:
    """The type of the answer: floats win, as in Python's own arithmetic."""
    fractional = {t for t in types if not issubclass(t, numbers.Integral | np.bool_)}
    if not fractional:
        return int
    if all(issubclass(t, Decimal) for t in fractional):
        return Decimal
    return Fraction if all(issubclass(t, numbers.Rational | Decimal) for t in fractional) else float
