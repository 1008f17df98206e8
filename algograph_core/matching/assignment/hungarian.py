"""The Hungarian method, by shortest augmenting paths: a column for each row, at least cost.

Source: Kuhn, "The Hungarian method for the assignment problem"; this form is from Jonker and
Volgenant, "A shortest augmenting path algorithm for dense and sparse linear assignment problems".
Cost: O(n²m) for n rows and m ≥ n columns.
"""

from collections.abc import Sequence

import numpy as np
from numba import njit

from algograph_core._types import IntArray
from algograph_core._words import abridged, counted
from algograph_core.errors import InputError

__all__ = ["FORBIDDEN", "InfeasibleAssignmentError", "cost_bits", "hungarian"]

FORBIDDEN = 2**62
_FAR = 2**61
_NONE = -1
_WORK_PER_CALL = 50_000_000


class InfeasibleAssignmentError(InputError):
    """Some members of the smaller side have too few allowed partners between them."""

    def __init__(self, rows: Sequence[int], columns: Sequence[int]) -> None:
        super().__init__(rows, columns)
        self.rows, self.columns = list(rows), list(columns)

    def __str__(self) -> str:
        sides = [(self.rows, "row"), (self.columns, "column")]
        (many, kind), (few, other) = sorted(sides, key=lambda side: -len(side[0]))
        if not few:
            return f"{kind.capitalize()} {many[0]} cannot be served: every {other} is forbidden."
        return (
            f"{kind.capitalize()}s {abridged(list(map(str, many)), 10)} cannot all be served: "
            f"these {len(many):,} are allowed only {counted(len(few), other)} between them "
            f"({abridged(list(map(str, few)), 10)})."
        )


def cost_bits(n: int, any_forbidden: bool) -> int:
    return 56 - n.bit_length() if any_forbidden else 56


def hungarian(c: IntArray) -> tuple[IntArray, IntArray, IntArray]:
    n, m = c.shape
    u, v = np.zeros(n, np.int64), np.zeros(m, np.int64)
    column_of, row_of = np.full(n, _NONE, np.int64), np.full(m, _NONE, np.int64)
    distance, parent, mark = np.empty((3, m), np.int64)
    row = 0
    while row < n:
        row, stuck = _serve(c, u, v, column_of, row_of, distance, parent, mark, row)
        if stuck:
            columns = np.flatnonzero(distance < _FAR).tolist()
            raise InfeasibleAssignmentError(sorted([row, *row_of[columns].tolist()]), columns)
    return column_of, u, v


@njit(cache=True)
def _serve(c, u, v, column_of, row_of, distance, parent, mark, row):
    n, m = c.shape
    work = 0
    while row < n and work < _WORK_PER_CALL:
        distance[:] = _FAR
        mark[:] = 0
        i, length = row, 0
        while i != _NONE:
            work += m
            offset, length = length - u[i], _FAR
            for j in range(m):
                d = offset + c[i, j] - v[j]
                parent[j] = i if d < distance[j] else parent[j]
                distance[j] = min(d, distance[j])
                length = min(length, _FAR if mark[j] else distance[j])
            if length == _FAR:
                return row, True
            end = _NONE
            for j in range(m):
                if distance[j] == length and not mark[j] and (end < 0 or row_of[j] < 0):
                    end = j
            mark[end] = 1
            i = row_of[end]
        u[row] += length
        for j in range(m):
            if mark[j] and j != end:
                v[j] -= length - distance[j]
                u[row_of[j]] += length - distance[j]
        while end != _NONE:
            i = parent[end]
            row_of[end] = i
            column_of[i], end = end, column_of[i]
        row += 1
    return row, False
