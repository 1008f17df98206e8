"""Exact answers for costs that do not fit 64-bit arithmetic: long integers, and all floats.

Cut each cost down to a whole number of some unit, a power of two, and solve. Subtracting the
prices then changes no assignment's rank, and leaves only slack and what was cut off. A pair with
much slack can no longer be chosen, so its slack is capped. All that remains is small, and is solved
again in a finer unit. A round gains some 40 bits at 2,000 rows, and most tables need one or two.
So 1e18 beside 0.001 costs a round or two more, and hides nothing.

Source: Gabow, "Scaling algorithms for network problems", which takes one bit a round.
Symbols: the unit is 2 ** ``scale``; ``c`` is the round's table; ``u`` and ``v`` are its prices.
"""

import math
from typing import Any, NamedTuple

import numpy as np
from numba import njit

from algograph_core._types import BoolArray, FloatArray, IntArray
from algograph_core.matching.assignment._certificate import check_assignment
from algograph_core.matching.assignment._table import Table, blocks
from algograph_core.matching.assignment.hungarian import FORBIDDEN, cost_bits, hungarian

_REACH = 4  # a pair with more than this many units of slack for each row is never chosen


class Solution(NamedTuple):
    """Each row's column, and prices as Python integers in units of 2 ** ``scale``."""

    column_of: IntArray
    row_prices: np.ndarray
    column_prices: np.ndarray
    scale: int


def solve_exactly(table: Table) -> Solution:
    """The cheapest assignment of a table that has a row, and no more rows than columns."""
    n, m = table.values.shape
    bits = cost_bits(n, any_forbidden=table.forbidden is not None)
    scale = max(_bit_length(table.largest) - bits, _finest_scale(table))
    c, anything_cut = _first_table(table, scale)
    row_prices, column_prices = np.zeros(n, object), np.zeros(m, object)
    while True:
        column_of, u, v = hungarian(c)
        if table.is_float:  # the final check sees rounded prices, so check each round exactly
            check_assignment(Table(c, None, FORBIDDEN, int), np.arange(n), column_of, u, v)
        row_prices, column_prices = row_prices + u, column_prices + v
        lost = _most_cut_off(table, c, u, v, scale) if anything_cut else 0
        if lost == 0:
            return Solution(column_of, row_prices, column_prices, scale)

        # No assignment gains as much as 2n · lost on the present one by what was cut off, so one
        # that pays half the cap is not the cheapest. The finer unit lets the cap just fit.
        bits = cost_bits(n, any_forbidden=False) - (_REACH * n).bit_length()
        finer = max(_bit_length(lost) - bits, _finest_scale(table))
        cap, ratio = (_REACH * n) << (_bit_length(lost) - finer), 1 << (scale - finer)
        _refine(table, c, u, v, scale, finer, cap)
        row_prices, column_prices, scale = row_prices * ratio, column_prices * ratio, finer
        if n < m:
            # Where columns are left over, their prices do change an assignment's rank, so they go
            # back into the table. Their cap is lower, lest they make the capped pairs look cheap.
            returned = np.maximum(v.astype(object) * ratio, -cap // 2)
            c += returned.astype(np.int64)
            column_prices -= returned


def _first_table(table: Table, scale: int) -> tuple[IntArray, bool]:
    """The costs in whole units, and whether anything may have been cut off."""
    c = np.empty(table.values.shape, np.int64)
    anything_cut = False
    for rows in blocks(c.shape):
        if table.is_float:
            anything_cut |= _cut_floats(table.part(rows), math.ldexp(1, scale), c[rows])
        else:
            anything_cut, c[rows] = scale > 0, _whole_units(table.part(rows), scale)
        if table.forbidden is not None:
            np.putmask(c[rows], table.forbidden[rows], FORBIDDEN)
    return c, anything_cut


def _most_cut_off(table: Table, c: IntArray, u: IntArray, v: IntArray, scale: int) -> Any:
    """The most that the unit hides of any pair that may yet be chosen."""
    most = 0
    for rows in blocks(c.shape):
        close = _close_pairs(c[rows], u[rows], v, _REACH * len(c))
        most = max(most, np.abs(_remainder(table.part(rows, close), scale)).max())
    return most


def _refine(
    table: Table, c: IntArray, u: IntArray, v: IntArray, scale: int, finer: int, cap: int
) -> None:
    """Replace each cost by its slack and what was cut off, in the finer unit, up to ``cap``."""
    ratio = min(1 << (scale - finer), 2 * cap)  # any more would only be capped, or overflow
    for rows in blocks(c.shape):
        close = _close_pairs(c[rows], u[rows], v, min(_REACH * len(c), 2 * cap // ratio))
        slack = (c[rows] - v - u[rows, None])[close]
        cut_off = _whole_units(_remainder(table.part(rows, close), scale), finer)
        c[rows] = cap
        c[rows][close] = np.minimum(slack * ratio + cut_off, cap)


@njit(cache=True)
def _close_pairs(c: IntArray, u: IntArray, v: IntArray, most_slack: int) -> BoolArray:
    close = np.empty(c.shape, np.bool_)
    for i in range(len(u)):
        for j in range(len(v)):
            close[i, j] = c[i, j] - v[j] - u[i] <= most_slack
    return close


@njit(cache=True, error_model="numpy")  # no test for a zero divisor, so that it vectorises
def _cut_floats(values: FloatArray, unit: float, c: IntArray) -> bool:
    """Write ``_whole_units`` into c, and tell in the same pass whether anything was cut off."""
    anything_cut = False
    for i in range(len(c)):
        for j in range(c.shape[1]):
            units = np.trunc(values[i, j] / unit)
            c[i, j] = units
            anything_cut |= units * unit != values[i, j]
    return anything_cut


def _finest_scale(table: Table) -> int:
    """Every float is a multiple of 2 ** −1074, and every integer of 2 ** 0."""
    return -1074 if table.is_float else 0


def _bit_length(size: Any) -> int:
    """The least k with ``size`` < 2 ** k."""
    return math.frexp(size)[1] if isinstance(size, float) else int(size).bit_length()


def _whole_units(values: np.ndarray, scale: int) -> np.ndarray:
    """How many units each value holds, rounded towards zero, so that a small cost counts as 0."""
    if values.dtype.kind == "f":
        return (values / math.ldexp(1, scale)).astype(np.int64)
    return np.sign(values) * (np.abs(values) >> scale) if scale else values


def _remainder(values: np.ndarray, scale: int) -> np.ndarray:
    """What rounding towards zero cuts off, exactly."""
    if values.dtype.kind != "f":
        return np.sign(values) * (np.abs(values) & ((1 << scale) - 1))
    # This is np.fmod, several times faster. A float of 2 ** 53 units or more has no remainder, so
    # clipping it there changes nothing, and keeps the quotient finite.
    unit = math.ldexp(1, scale)
    values = values.clip(-unit * 2**53, unit * 2**53)
    return values - np.trunc(values / unit) * unit
