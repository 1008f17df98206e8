"""Exact answers for costs that do not fit 64-bit arithmetic: long integers, and all floats.

Cut each cost down to a whole number of some unit, a power of two, and solve. Subtracting the
prices then changes no assignment's rank, and leaves only slack and what was cut off. A pair with
much slack can no longer be chosen, so its slack is capped. All that remains is small, and is solved
again in a finer unit. A round gains about 44 bits at 2,000 rows, and most tables need one or two.
So 1e18 beside 0.001 costs a round, and hides nothing.

Source: Gabow, "Scaling algorithms for network problems", which takes one bit a round.
Symbols: the unit is 2 ** ``scale``; ``c`` is the round's table; ``u`` and ``v`` are its prices.
"""

import math
from typing import Any, NamedTuple

import numpy as np

from algograph_core._types import IntArray
from algograph_core.matching.assignment._certificate import check_round
from algograph_core.matching.assignment._table import Table, blocks
from algograph_core.matching.assignment.hungarian import FORBIDDEN, cost_bits, hungarian


class Solution(NamedTuple):
    """Each row's column, and prices as Python integers in units of 2 ** ``scale``."""

    column_of: IntArray
    row_prices: np.ndarray
    column_prices: np.ndarray
    scale: int


def solve_exactly(table: Table) -> Solution:
    """The cheapest assignment of a table that has a row, and no more rows than columns."""
    n, m = table.values.shape
    scale = _scale_for(table, table.largest, cost_bits(n, table.forbidden is not None))
    c = np.empty((n, m), np.int64)
    for rows in blocks(c.shape):
        c[rows] = _whole_units(table.block(rows), scale)
        if table.forbidden is not None:
            np.putmask(c[rows], table.forbidden[rows], FORBIDDEN)

    row_prices, column_prices = np.zeros(n, object), np.zeros(m, object)
    while True:
        column_of, u, v = hungarian(c)
        check_round(c, column_of, u, v)
        row_prices, column_prices = row_prices + u, column_prices + v
        lost = _most_cut_off(table, c, u, v, scale)
        if lost == 0:
            return Solution(column_of, row_prices, column_prices, scale)

        # In the finer unit, less than 2 ** bits is cut from any pair that matters. So no assignment
        # gains 2n times that on the present one, and none that pays ``cap`` in slack is cheapest.
        bits = cost_bits(n, any_forbidden=False) - (4 * n).bit_length()
        finer = _scale_for(table, lost, bits)
        cap, ratio = 2 * n << bits, 1 << (scale - finer)
        _refine(table, c, u, v, scale, finer, cap)
        row_prices, column_prices, scale = row_prices * ratio, column_prices * ratio, finer
        if n < m:
            # Where columns are left over, their prices do change an assignment's rank. They go
            # back into the table, capped likewise: a column at the cap is sure to be taken.
            returned = np.maximum(v.astype(object) * ratio, -cap)
            c += returned.astype(np.int64)
            column_prices -= returned


def _most_cut_off(table: Table, c: IntArray, u: IntArray, v: IntArray, scale: int) -> Any:
    """The most that the unit hides of any pair that may yet be chosen."""
    if scale == 0 and table.values.dtype.kind != "f":
        return 0
    most = 0
    for rows in blocks(c.shape):
        close = c[rows] - v <= u[rows, None] + 2 * len(c)
        most = max(most, np.abs(_remainder(table.block(rows)[close], scale)).max(initial=0))
    return most


def _refine(
    table: Table, c: IntArray, u: IntArray, v: IntArray, scale: int, finer: int, cap: int
) -> None:
    """Replace each cost by its slack and what was cut off, in the finer unit, up to ``cap``."""
    ratio = min(1 << (scale - finer), 2 * cap)  # any more would only be capped, or overflow
    for rows in blocks(c.shape):
        slack = c[rows] - v - u[rows, None]
        close = slack <= min(2 * len(c), 2 * cap // ratio)
        cut_off = _whole_units(_remainder(table.block(rows)[close], scale), finer)
        c[rows] = cap
        c[rows][close] = np.minimum(slack[close] * ratio + cut_off.astype(np.int64), cap)


def _scale_for(table: Table, largest: Any, bits: int) -> int:
    """The finest unit worth having in which ``largest`` is less than 2 ** ``bits``."""
    if table.values.dtype.kind == "f":
        return max(math.frexp(largest)[1] - bits, -1074)  # the least positive float is 2 ** -1074
    return max(int(largest).bit_length() - bits, 0)


def _whole_units(values: np.ndarray, scale: int) -> np.ndarray:
    """How many units each value holds, rounded towards zero, so that a small cost counts as 0."""
    if values.dtype.kind == "f":
        return (values / math.ldexp(1, scale)).astype(np.int64)
    return np.sign(values) * (np.abs(values) >> scale) if scale else values


def _remainder(values: np.ndarray, scale: int) -> np.ndarray:
    """What ``_whole_units`` cuts off, exactly."""
    if values.dtype.kind == "f":
        return np.fmod(values, math.ldexp(1, scale))
    return np.sign(values) * (np.abs(values) & ((1 << scale) - 1))
