"""Reads a table of costs of any number type, and refuses whatever is not one."""

import itertools
import math
import numbers
import reprlib
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from typing import Any

import numpy as np
from scipy import sparse

from algograph_core._types import BoolArray
from algograph_core._words import counted
from algograph_core.errors import InputError
from algograph_core.graphs._amounts import check_amount, common_kind, exact

_BLOCK = 2**15  # entries worked on at once: NumPy's temporary arrays then stay in the cache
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

    def block(self, rows: slice) -> np.ndarray:
        """The values to minimise in some rows: float64, int64 or objects, and 0 if forbidden."""
        values = self.values[rows]
        if values.dtype.kind == "f":
            values = values.astype(np.float64, copy=False)
        else:
            values = values.astype(np.int64 if self.largest < 2**63 else object, copy=False)
        if self.forbidden is not None:
            values = np.where(self.forbidden[rows], 0, values)
        return -values if self.negated else values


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
    if len(set(getattr(costs, "dtypes", ()))) > 1:
        costs = costs.astype(object)  # a data frame would round its integers to match its floats
    array = np.asarray(costs)
    if array.shape == (0,):
        array = array.reshape(0, 0)
    if array.ndim != 2:
        raise InputError(f"The costs must have rows and columns, not the shape {array.shape}.")
    if array.dtype.kind in "biu":
        return Table(array, None, _largest(array), int)
    if array.dtype.type in _PLAIN_FLOATS:
        return _read_floats(array, float)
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
    least, most = np.array([array.min(initial=0), array.max(initial=0)], array.dtype).tolist()
    return max(-least, +most)


def _read_floats(array: np.ndarray, kind: type) -> Table:
    largest = _largest(array)
    if math.isfinite(largest):
        return Table(array, None, largest, kind)
    if math.isnan(largest):
        i, j = np.unravel_index(np.argmax(np.isnan(array)), array.shape)
        _check_cost(math.nan, int(i), int(j))
    forbidden = np.isinf(array)
    largest = max(_largest(np.where(forbidden[k], 0, array[k])) for k in blocks(array.shape))
    return Table(array, forbidden, largest, kind)


def _read_entries(entries: list[Any], shape: tuple[int, ...]) -> Table:
    """Let NumPy convert the entries where that changes none of them."""
    types = set(map(type, entries))
    whole = {t for t in types if t in (int, bool, np.bool_) or np.dtype(t).kind in "iu"}
    try:
        if types == whole:
            return read_table(np.fromiter(map(int, entries), np.int64).reshape(shape))
        if types <= whole | _PLAIN_FLOATS:
            table = _read_floats(np.array(entries, np.float64).reshape(shape), float)
            if not whole:
                return table
            if table.largest < 2**53:  # so no integer was rounded
                if any(type(x) not in whole and math.isfinite(x) for x in entries):
                    return table
                return Table(table.values, table.forbidden, table.largest, int)
    except OverflowError:
        pass  # an integer is too long for NumPy
    return _read_exactly(entries, shape)


def _read_exactly(entries: list[Any], shape: tuple[int, ...]) -> Table:
    """Bring the entries to a common denominator, as Python integers."""
    forbidden = np.zeros(len(entries), bool)
    ratios: list[int | Fraction] = []
    types = set()
    for place, cost in enumerate(entries):
        if type(cost) not in (int, Fraction):
            _check_cost(cost, *divmod(place, shape[1]))
            if cost in (math.inf, -math.inf):
                forbidden[place] = True
                ratios.append(0)
                continue
        ratios.append(cost if type(cost) in (int, Fraction) else exact(cost))
        types.add(type(cost))
    denominator = math.lcm(*{ratio.denominator for ratio in ratios})
    values = [ratio.numerator * (denominator // ratio.denominator) for ratio in ratios]
    return Table(
        np.array(values, object).reshape(shape),
        forbidden.reshape(shape) if forbidden.any() else None,
        max(map(abs, values), default=0),
        common_kind(types),
        denominator,
    )


def _check_cost(cost: Any, i: int, j: int) -> None:
    """A cost is an amount with a sign."""
    if isinstance(cost, Decimal):
        cost = cost.copy_abs()
    elif isinstance(cost, np.timedelta64):  # NumPy calls it an integer, whatever its unit
        cost = str(cost)
    elif isinstance(cost, numbers.Real):
        cost = abs(int(cost) if isinstance(cost, numbers.Integral) else cost)
    check_amount(cost, f"The cost in row {i}, column {j}")
