"""The residual graph of a flow, in flat arrays for compiled loops, and breadth-first search on it.

Each edge gives two arcs, *twins* of each other. An arc's *room* is its residual capacity: how much
more could be sent along it. Sending takes room from an arc and gives as much to its twin.
"""

from typing import NamedTuple

import numpy as np
from numba import njit

from algograph_core._types import BoolArray, IntArray


class Residual(NamedTuple):
    """The arcs out of u are numbered ``start[u]`` to ``start[u + 1] - 1``.

    Arc a leads to ``head[a]``, has the reverse ``twin[a]``, and can take ``room[a]`` more. Edge e,
    from tail to head, is arc ``arc[e]``. ``room`` is int64, and the others are int32.
    """

    start: IntArray
    head: IntArray
    twin: IntArray
    room: IntArray
    arc: IntArray

    def tail(self, arcs: IntArray | int | slice = slice(None)) -> IntArray:
        """Where the given arcs begin; by default, all of them."""
        return self.head[self.twin[arcs]]

    def after(self, flow: IntArray) -> "Residual":
        """The residual graph once ``flow[e]`` more has gone along each edge. Only room is new."""
        room, used = self.room.copy(), (flow != 0).nonzero()[0]
        arcs, amounts = self.arc[used], flow[used]
        room[arcs] -= amounts
        room[self.twin[arcs]] += amounts
        return self._replace(room=room)

    def reachable(self, s: int) -> BoolArray:
        """Which vertices can be reached from s along arcs with room."""
        return self._entering(s, -1) != -1

    def shortest_path(self, s: int, t: int) -> IntArray | None:
        """The arcs of a shortest path from s to t that has room, or None if there is none."""
        via = self._entering(s, t)
        return None if via[t] == -1 else _walk_back(self.head, self.twin, via, s, t)

    def _entering(self, s: int, t: int) -> IntArray:
        """The arc by which a search from s, stopping at t, enters each vertex: −1 if none."""
        n = len(self.start) - 1
        via = np.full(n, -1, np.int32)
        _search(self.start, self.head, self.room, int(s), int(t), via, np.empty(n, np.int32))
        return via


def build_residual(
    n: int, tail: IntArray, head: IntArray, ahead: IntArray, back: IntArray
) -> Residual:
    """The residual graph where edge e has room ``ahead[e]`` one way and ``back[e]`` the other."""
    m = len(tail)
    start, arc = np.zeros(n + 1, np.int32), np.empty(m, np.int32)
    heads, twin = np.empty(2 * m, np.int32), np.empty(2 * m, np.int32)
    residual = Residual(start, heads, twin, np.empty(2 * m, np.int64), arc)
    tail, head, ahead, back = (np.ascontiguousarray(a, np.int64) for a in (tail, head, ahead, back))
    _place_arcs(tail, head, ahead, back, *residual, np.empty(n, np.int32), np.empty(n, np.int32))
    return residual


@njit(cache=True)
def _search(
    start: IntArray, head: IntArray, room: IntArray, s: int, t: int, via: IntArray, queue: IntArray
) -> None:
    via[s], queue[0] = -2, s  # reached, but by no arc
    done, found = 0, 1
    while done < found < len(via):
        u = queue[done]
        done += 1
        for a in range(start[u], start[u + 1]):
            v = head[a]
            if via[v] == -1 and room[a] > 0:
                via[v], queue[found] = a, v
                found += 1
                if v == t:
                    return


@njit(cache=True)
def _walk_back(head: IntArray, twin: IntArray, via: IntArray, s: int, t: int) -> IntArray:
    path = np.empty(len(via), np.int32)
    first, v = len(via), t
    while v != s:
        first -= 1
        path[first] = via[v]
        v = head[twin[via[v]]]
    return path[first:]


@njit(cache=True)
def _place_arcs(
    tails: IntArray,
    heads: IntArray,
    ahead: IntArray,
    back: IntArray,
    start: IntArray,
    head: IntArray,
    twin: IntArray,
    room: IntArray,
    arc: IntArray,
    low: IntArray,
    high: IntArray,
) -> None:
    """A counting sort of the arcs by the vertex that they leave.

    A vertex's own edges come before the reverses of those that enter it. A scan therefore tries to
    carry flow onwards before it tries to undo some, which saves push–relabel much of its work.
    """
    for e in range(len(tails)):
        start[tails[e] + 1] += 1
        start[heads[e] + 1] += 1
    for v in range(len(low)):
        start[v + 1] += start[v]
        low[v], high[v] = start[v], start[v + 1] - 1
    for e in range(len(tails)):
        u, v = tails[e], heads[e]
        a, b = low[u], high[v]
        low[u], high[v] = a + 1, b - 1
        head[a], twin[a], room[a] = v, b, ahead[e]
        head[b], twin[b], room[b] = u, a, back[e]
        arc[e] = a
