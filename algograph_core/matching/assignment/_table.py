"""Reads a table of costs of any number type, and refuses whatever is not one."""

import contextlib
import itertools
import math
import numbers
import reprlib
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from fractions import Fraction
from typing import Any

import numpy as np
from scipy import sparse

from algograph_core._types import BoolArray
from algograph_core._words import counted
from algograph_core.errors import InputError, TooLargeError
from algograph_core.graphs._amounts import check_amount, common_kind, exact

_BLOCK = 2**16  # entries worked on at once: NumPy's temporary arrays then stay in the cache
_MOST_BITS = 2**33  # a gigabyte, for fractions over their common denominator
_PLAIN_FLOATS = {float, np.float64, np.float32, np.float16}


@dataclass(frozen=True, eq=False)
class Table:
    """The user's costs, which are never written to.

    ``values`` holds floats or integers of up to 64 bits, or Python integers. The costs are these
    over ``denominator``, and answers are given in the type ``kind``. No allowed value is further
    from zero than ``largest``.
    """

    values: np.ndarray
    forbidden: BoolArray | None
    largest: int | float
    kind: type
    denominator: int = 1
    negated: bool = False

    def part(self, where: Any, only: BoolArray | None = None) -> np.ndarray:
        """The values to minimise at an index, and if a mask is given, only those that it picks.

        They come as float64, int64 or Python integers, with 0 for a forbidden pair.
        """

        def pick(array: np.ndarray) -> np.ndarray:
            return array[where] if only is None else array[where][only]

        wide_type: type = np.int64 if self.largest < 2**63 else object
        if self.is_float:
            wide_type = np.float64
        values: np.ndarray = np.ascontiguousarray(pick(self.values), wide_type)
        if self.forbidden is not None:
            values = np.where(pick(self.forbidden), 0, values)
        return -values if self.negated else values

    def transposed(self) -> "Table":
        forbidden = None if self.forbidden is None else self.forbidden.T
        return replace(self, values=self.values.T, forbidden=forbidden)

    @property
    def is_float(self) -> bool:
        return self.values.dtype.kind == "f"


def blocks(shape: tuple[int, ...]) -> Iterator[slice]:
    """The rows of a table, a few at a time, so that no pass over it needs a second copy."""
    n, m = shape
    step = max(1, _BLOCK // max(1, m))
    return (slice(first, first + step) for first in range(0, n, step))


def read_table(costs: Any) -> Table:
    """Check an array or nested lists."""
    if sparse.issparse(costs) or np.ma.is_masked(costs):
        raise InputError(
            "The costs are a sparse or masked array, whose missing entries could be free or "
            "forbidden. Give a full array, with 0 for a free pair and inf for a forbidden one."
        )
    if not hasattr(costs, "__array__"):
        return _read_entries(*_flattened(costs))
    array = np.asarray(costs)
    if array.shape == (0,):
        array = array.reshape(0, 0)
    if array.ndim != 2:
        raise InputError(f"The costs must have rows and columns, not the shape {array.shape}.")
    if len(set(getattr(costs, "dtypes", ()))) > 1:
        array = np.asarray(costs.astype(object))  # or a data frame rounds its integers to floats
    if array.dtype.kind in "biu":
        return Table(array, None, _largest(array), int)
    if array.dtype.type in _PLAIN_FLOATS:
        return _read_floats(array)
    return _read_entries(list(array.flat), array.shape)


def _flattened(costs: Any) -> tuple[list[Any], tuple[int, int]]:
    if not _is_list(costs):
        raise InputError(f"The costs must be an array or nested lists, not {type(costs).__name__}.")
    for i, row in enumerate(costs):
        if not _is_list(row):
            raise InputError(f"Row {i} is {reprlib.repr(row)}, not a list of costs.")
        if len(row) != len(costs[0]):
            raise InputError(
                f"Row {i} has {counted(len(row), 'cost')}, but row 0 has {len(costs[0]):,}. "
                "Write inf for a pair that is forbidden."
            )
    return list(itertools.chain.from_iterable(costs)), (len(costs), len(costs[0]) if costs else 0)


def _is_list(given: Any) -> bool:
    if hasattr(given, "__array__"):
        return np.ndim(given) > 0
    return isinstance(given, Sequence) and not isinstance(given, str | bytes)


def _largest(array: np.ndarray) -> Any:
    """The greatest magnitude as a Python number, found without a copy of the array."""
    return max(-array.min(initial=0).item(), abs(array.max(initial=0).item()))


def _read_floats(array: np.ndarray) -> Table:
    largest = _largest(array)
    if math.isfinite(largest):
        return Table(array, None, largest, float)
    if math.isnan(largest):
        i, j = np.argwhere(np.isnan(array))[0]
        _check_cost(math.nan, i, j)
    forbidden = np.isinf(array)
    largest = max(_largest(np.where(forbidden[k], 0, array[k])) for k in blocks(array.shape))
    return Table(array, forbidden, largest, float)


def _read_entries(entries: list[Any], shape: tuple[int, ...]) -> Table:
    """Let NumPy convert the entries, where that changes none of them."""
    types = set(map(type, entries))
    whole = {t for t in types if issubclass(t, int | np.integer | np.bool_)} - {np.timedelta64}
    if types == whole:
        with contextlib.suppress(OverflowError):
            return read_table(np.fromiter(map(int, entries), np.int64).reshape(shape))
    elif types <= _PLAIN_FLOATS:
        return _read_floats(np.array(entries, np.float64).reshape(shape))
    elif types <= whole | _PLAIN_FLOATS and all(
        abs(int(x)) < 2**53 for x in entries if type(x) in whole
    ):
        table = _read_floats(np.array(entries, np.float64).reshape(shape))
        if any(type(x) not in whole and math.isfinite(x) for x in entries):
            return table
        # The only floats were infinite, so the answer is still in whole numbers.
        values = table.part(slice(None)).astype(np.int64)
        return Table(values, table.forbidden, int(table.largest), int)
    return _read_exactly(entries, shape)


def _read_exactly(entries: list[Any], shape: tuple[int, ...]) -> Table:
    """Bring the entries to a common denominator, as Python integers."""
    forbidden = np.zeros(len(entries), bool)
    ratios: list[int | Fraction] = []
    types = set()
    for place, cost in enumerate(entries):
        ratio = cost if type(cost) in (int, Fraction) else _ratio(cost, *divmod(place, shape[1]))
        if ratio is None:
            forbidden[place], ratio = True, 0
        else:
            types.add(type(cost))
        ratios.append(ratio)
    denominator = 1
    for other in {ratio.denominator for ratio in ratios}:
        denominator = math.lcm(denominator, other)
        if denominator.bit_length() * len(ratios) > _MOST_BITS:
            raise TooLargeError(
                "Over their common denominator these costs would fill more than a gigabyte. "
                "Round them, or give them as floats."
            )
    values = [ratio.numerator * (denominator // ratio.denominator) for ratio in ratios]
    return Table(
        np.array(values, object).reshape(shape),
        forbidden.reshape(shape) if forbidden.any() else None,
        max(map(abs, values)),
        common_kind(types),
        denominator,
    )


def _ratio(cost: Any, i: int, j: int) -> int | Fraction | None:
    """A cost's exact value, which for a float is its binary one; or None if it is infinite."""
    _check_cost(cost, i, j)
    if cost in (math.inf, -math.inf):
        return None
    if isinstance(cost, float | np.floating | Decimal):
        return Fraction(*cost.as_integer_ratio())
    return exact(cost)


def _check_cost(cost: Any, i: int, j: int) -> None:
    """A cost is an amount with a sign."""
    if isinstance(cost, Decimal):
        cost = cost.copy_abs()
    elif isinstance(cost, np.timedelta64):  # NumPy calls it an integer, whatever its unit
        cost = str(cost)
    elif isinstance(cost, numbers.Real):
        cost = abs(int(cost) if isinstance(cost, numbers.Integral) else cost)
    check_amount(cost, f"The cost in row {i}, column {j}")
