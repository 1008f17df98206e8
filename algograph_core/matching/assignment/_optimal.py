"""The entry point: read a table, solve it, check the prices, and answer in the user's numbers."""

import decimal
from dataclasses import dataclass, replace
from decimal import Decimal
from fractions import Fraction
from typing import Any

import numpy as np

from algograph_core._results import brief
from algograph_core._types import IntArray
from algograph_core.errors import InputError, TooLargeError
from algograph_core.matching.assignment._certificate import check_assignment
from algograph_core.matching.assignment._scaling import solve_exactly
from algograph_core.matching.assignment._table import Table, read_table
from algograph_core.matching.assignment.hungarian import InfeasibleAssignmentError


@dataclass(frozen=True, repr=False)
class AssignmentResult:
    """An optimal assignment, and the prices that prove it.

    Attributes
    ----------
    pairs
        The chosen (row, column), in order of rows.
    total
        The sum of their costs, and also of all the prices.
    row_prices, column_prices
        No allowed pair costs less than its row's price plus its column's, and a chosen pair costs
        just that. On the larger side no price is positive, and whoever is left out has the price 0.
        With ``maximize``, read "more" and "negative". Float prices are rounded from exact ones.
    """

    pairs: list[tuple[int, int]]
    total: Any
    row_prices: list[Any]
    column_prices: list[Any]

    def __repr__(self) -> str:
        return brief(self, "total", "pairs")


def optimal_assignment(costs: Any, *, maximize: bool = False) -> AssignmentResult:
    """Pair rows with columns at the least total cost, by the Hungarian method.

    Parameters
    ----------
    costs
        An array or nested lists of integers, floats, fractions or decimals, of any size and sign.
        An infinity of either sign forbids its pair. Each member of the smaller side is assigned.
    maximize
        Find the greatest total instead.

    Raises
    ------
    InfeasibleAssignmentError
        If the forbidden pairs leave no assignment. Its ``rows`` and ``columns`` show why.

    Examples
    --------
    >>> best = optimal_assignment([[4, 1, 3], [2, 0, 5], [3, 2, 2]])
    >>> best
    AssignmentResult(total=5, pairs=[(0, 1), (1, 0), (2, 2)])
    >>> sum(best.row_prices) + sum(best.column_prices)
    5
    """
    if not isinstance(maximize, bool | np.bool_):
        raise InputError(f"maximize must be True or False, not {maximize!r}.")
    table = replace(read_table(costs), negated=bool(maximize))
    n, m = table.values.shape
    if n == 0 or m == 0:
        zero = table.kind(0)
        return AssignmentResult([], zero, [zero] * n, [zero] * m)

    rows, columns, u, v, scale = _serve_smaller_side(table)
    unit = Fraction(2) ** scale
    if table.is_float:
        prices = [np.array(_as(float, side, unit)) for side in (u, v)]
    else:
        prices = [side << scale for side in (u, v)]
    check_assignment(table, rows, columns, *prices)

    unit /= -table.denominator if maximize else table.denominator
    [total] = _as(table.kind, [u.sum() + v.sum()], unit)
    pairs = sorted(zip(rows.tolist(), columns.tolist(), strict=True))
    return AssignmentResult(pairs, total, _as(table.kind, u, unit), _as(table.kind, v, unit))


def _serve_smaller_side(table: Table) -> tuple[IntArray, IntArray, np.ndarray, np.ndarray, int]:
    """The pairs' rows and columns, the prices of all rows and all columns, and their scale."""
    n, m = table.values.shape
    if n <= m:
        column_of, u, v, scale = solve_exactly(table)
        return np.arange(n), column_of, u, v, scale
    try:
        row_of, v, u, scale = solve_exactly(table.transposed())
    except InfeasibleAssignmentError as error:
        raise InfeasibleAssignmentError(error.columns, error.rows) from None
    return row_of, np.arange(m), u, v, scale


def _as(kind: type, counts: Any, unit: Fraction) -> list[Any]:
    """So many units each, as numbers of the given type. Only floats are rounded."""
    top, bottom = unit.numerator, unit.denominator
    if kind is int:
        return [count * top // bottom for count in counts]
    if kind is Fraction:
        return [count * unit for count in counts]
    if kind is Decimal:
        places = next(k for k in range(bottom.bit_length()) if 10**k % bottom == 0)
        unrounded = decimal.Context(prec=decimal.MAX_PREC)
        top *= 10**places // bottom
        return [Decimal(count * top).scaleb(-places, unrounded) for count in counts]
    try:
        return [count * top / bottom for count in counts]
    except OverflowError:
        raise TooLargeError(
            "The total or a price is too large for a float. Write inf for a forbidden pair, or "
            "give every cost as an integer."
        ) from None
