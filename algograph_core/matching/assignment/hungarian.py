"""The Hungarian method, by shortest augmenting paths: a column for each row, at the least cost.

Every row and column has a price, and the *slack* of a pair is c[i, j] − u[i] − v[j]. Throughout,

- no pair of a served row has negative slack, and
- a pair that is assigned has none.

Rows are served one at a time. Dijkstra's search, with slack for length, finds the shortest chain of
moves that ends in a free column. The prices then shift so that the chain has no slack, and the
moves are made. Once every row is served, the two invariants prove that no assignment is cheaper.

Source: Kuhn, "The Hungarian method for the assignment problem"; this form of it is from Jonker and
Volgenant, "A shortest augmenting path algorithm for dense and sparse linear assignment problems".
Cost: O(n²m) for n rows and m ≥ n columns, and far less on most tables.

Symbols
-------
c            the costs, as 64-bit integers; ``FORBIDDEN`` for a pair that is not allowed
u, v         the prices of the rows and of the columns
column_of    each row's column, or −1
row_of       each column's row, or −1 if it is free
distance     the least slack on any chain found so far from the new row to a column
parent       the row that moves to the column on that chain
status       whether a column is free, taken, or taken and settled: its distance is final
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numba import njit

from algograph_core._types import IntArray
from algograph_core._words import abridged, counted
from algograph_core.errors import InputError
from algograph_core.run import Run

__all__ = ["FORBIDDEN", "InfeasibleAssignmentError", "cost_bits", "hungarian"]

FORBIDDEN = 2**62
_FAR = 2**61  # beyond any true distance, and short of any that uses a forbidden pair
_NONE = -1
_FREE, _TAKEN, _SETTLED = range(3)  # in the order in which a search prefers them
_WORK_PER_CALL = 100_000_000  # entries read between chances to notice Ctrl-C
_MOST_NAMED = 10  # rows or columns in a message


class _State(NamedTuple):
    u: IntArray
    v: IntArray
    column_of: IntArray
    row_of: IntArray
    distance: IntArray
    parent: IntArray
    status: IntArray


def hungarian(c: IntArray) -> tuple[IntArray, IntArray, IntArray]:
    """Each row's column, and the prices u and v. The costs must be within ``cost_bits``.

    >>> column_of, u, v = hungarian(np.array([[4, 1, 3], [2, 0, 5], [3, 2, 2]]))
    >>> column_of.tolist(), int(u.sum() + v.sum())
    ([1, 0, 2], 5)
    """
    n, m = c.shape
    state = _State(
        u=np.zeros(n, np.int64),
        v=_opening_prices(c),
        column_of=np.full(n, _NONE, np.int64),
        row_of=np.full(m, _NONE, np.int64),
        distance=np.empty(m, np.int64),
        parent=np.empty(m, np.int32),
        status=np.empty(m, np.int8),
    )
    row = 0
    with Run().progress("Hungarian method", n, "rows") as bar:
        while row < n:
            row, stuck = _serve_rows(c, state, row, _WORK_PER_CALL)
            if stuck:
                # The rows that the search met are allowed only the columns it met: one too few.
                columns = np.flatnonzero(state.status == _SETTLED)
                rows = sorted([row, *state.row_of[columns].tolist()])
                raise InfeasibleAssignmentError(rows, columns.tolist())
            bar.update(row - bar.n)
    return state.column_of, state.u, state.v


def _opening_prices(c: IntArray) -> IntArray:
    """Price each column at its least cost, so that more rows find a free column at once.

    A free column keeps its opening price. If some will stay free, the proof needs that to be 0.
    """
    n, m = c.shape
    if n < m:
        return np.zeros(m, np.int64)
    least = c.min(axis=0)
    return np.where(least == FORBIDDEN, 0, least)


@njit(cache=True)
def _serve_rows(c: IntArray, state: _State, row: int, budget: int) -> tuple[int, bool]:
    """Serve rows until the budget is spent. Returns the next row, and whether it is stuck."""
    n, m = c.shape
    while row < n and budget > 0:
        end, scans = _search(c, state, row)
        if end == _NONE:
            return row, True
        _reprice(state, row, end)
        _augment(state, end)
        row, budget = row + 1, budget - scans * m
    return row, False


@njit(cache=True)
def _search(c: IntArray, state: _State, row: int) -> tuple[int, int]:
    """Dijkstra's search. Returns the nearest free column, or −1, and how many rows it scanned."""
    u, _, _, row_of, distance, _, status = state
    for j in range(len(status)):
        distance[j] = _FAR
        status[j] = _FREE if row_of[j] == _NONE else _TAKEN
    i, length, scans = row, 0, 1
    while True:
        length = _scan(c, state, i, length - u[i])  # row i is as far away as its column
        if length == _FAR:
            return _NONE, scans
        j = _column_at(state, length)
        if status[j] == _FREE:
            return j, scans
        status[j] = _SETTLED
        i, scans = row_of[j], scans + 1


@njit(cache=True)
def _scan(c: IntArray, state: _State, i: int, start: int) -> int:
    """Try moving row i to every column. Returns the least distance that is not yet settled.

    Nearly all the time goes here. The loop has no branch, so it compiles to vector instructions.
    It need not skip the settled columns: no slack is negative, so nothing comes nearer to them.
    """
    _, v, _, _, distance, parent, status = state
    nearest = _FAR
    for j in range(len(v)):
        old, new = distance[j], start + c[i, j] - v[j]
        parent[j] = i if new < old else parent[j]
        distance[j] = best = min(old, new)
        nearest = min(nearest, _FAR if status[j] == _SETTLED else best)
    return nearest


@njit(cache=True)
def _column_at(state: _State, length: int) -> int:
    """A column at this distance. A free one ends the search, which saves much if costs are tied."""
    distance, status = state.distance, state.status
    first = _FAR
    for j in range(len(status)):
        rank = int(status[j]) * 2**32 + j  # (status, j) as one number, which vectors can compare
        first = min(first, rank if distance[j] == length else _FAR)
    return first % 2**32


@njit(cache=True)
def _reprice(state: _State, row: int, end: int) -> None:
    """Lower each settled column's price by its lead over the end, and raise its row's as much.

    Assigned pairs keep their slack of 0, and the pairs on shortest chains lose theirs. No slack
    turns negative, since such a pair would have been a short cut.
    """
    u, v, _, row_of, distance, _, status = state
    u[row] = distance[end]
    for j in range(len(v)):
        if status[j] == _SETTLED:
            lead = distance[end] - distance[j]
            v[j] -= lead
            u[row_of[j]] += lead


@njit(cache=True)
def _augment(state: _State, j: int) -> None:
    """Make the moves, from the free column j back to the new row, which leaves no column."""
    while j != _NONE:
        i = state.parent[j]
        vacated = state.column_of[i]
        state.column_of[i], state.row_of[j] = j, i
        j = vacated


def cost_bits(n: int, any_forbidden: bool) -> int:
    """Nothing overflows on n rows if each allowed cost is nearer to 0 than 2 to this power.

    Every row could move straight to a free column, which holds prices and distances to a few times
    the largest cost. With forbidden pairs they can grow to a few times a chain of 2n costs.
    """
    return 56 - n.bit_length() if any_forbidden else 56


class InfeasibleAssignmentError(InputError):
    """The forbidden pairs leave no assignment, and here is a set that breaks Hall's condition.

    Attributes
    ----------
    rows, columns
        These rows are allowed only these columns, which are one fewer. In a table with more rows
        than columns it is the columns that must be served, so there the two change roles.
    """

    def __init__(self, rows: Sequence[int], columns: Sequence[int]) -> None:
        super().__init__(rows, columns)
        self.rows, self.columns = list(rows), list(columns)

    def __str__(self) -> str:
        needy, partners, kind, other = self.rows, self.columns, "Row", "column"
        if len(needy) < len(partners):
            needy, partners, kind, other = partners, needy, "Column", "row"
        if not partners:
            return f"{kind} {needy[0]} cannot be served: every {other} is forbidden to it."
        many, few = (abridged(list(map(str, side)), _MOST_NAMED) for side in (needy, partners))
        return (
            f"{kind}s {many} cannot all be served: these {len(needy):,} are allowed only "
            f"{counted(len(partners), other)} between them ({few})."
        )
