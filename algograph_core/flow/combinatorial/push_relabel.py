"""Push–relabel as it is used in practice: highest label first, gaps and global relabelling.

Source: Goldberg and Tarjan, "A new approach to the maximum-flow problem"; the heuristics are from
Cherkassky and Goldberg, "On implementing the push–relabel method for the maximum flow problem".
It keeps the framework's two invariants, and differs from the basic loop in four ways:

- The *highest* active vertex goes first, so excess gathers as it descends.
- A relabel goes straight to one level above the lowest neighbour that can be reached.
- *Gap*: when a level empties, all above it is cut off from the sink and gives up at once.
- *Global relabel*: now and then, a search from the sink sets every level to its true distance.

Cost: O(n²√m) (Cheriyan and Maheshwari), and far less on most networks.
"""

from functools import partial
from typing import Any, NamedTuple

import numpy as np
from numba import njit

from algograph_core._types import IntArray
from algograph_core.flow.combinatorial._framework import State, maximum_flow_by
from algograph_core.flow.combinatorial._push_steps import PushSteps
from algograph_core.graphs._residual import Residual
from algograph_core.graphs.network import Network
from algograph_core.run import Run

__all__ = ["push_relabel"]

_NAMES = "relabels", "saturating_pushes", "unsaturating_pushes", "gaps", "global_relabels"
_RELABELS, _SATURATING, _UNSATURATING, _GAPS, _GLOBAL_RELABELS = range(5)
_PUSH, _RELABEL, _GAP = range(3)
_NONE = -1
_WORK_PER_CALL = 10_000_000
_RELABEL_COST = 12  # of a relabel beside its scan, in arcs


def push_relabel(
    network: Network, s: int, t: int, run: Run, *, gaps: bool = True, global_relabels: bool = True
) -> IntArray:
    """A maximum flow. Either heuristic can be switched off, to see what it buys."""
    loop = partial(_discharge, t=t, gaps=bool(gaps), global_relabels=bool(global_relabels))
    return maximum_flow_by(loop, network, s, t, run)


def _discharge(state: State, run: Run, t: int, gaps: bool, global_relabels: bool) -> None:
    n, m = state.network.n, state.network.m
    # Unsigned indices spare the compiled loops a test for negative ones at every access.
    unsigned: list[Any] = [indices.view(np.uint32) for indices in state.residual[:3]]
    graph = Residual._make([*unsigned, *state.residual[3:]])
    level, surplus = state.level, state.surplus
    lists = _Lists(*np.empty((6, n + 2), np.int32))
    counts = np.zeros(len(_NAMES), np.int64)
    steps, budget = PushSteps(state, counts), 1 if run.tracing else _WORK_PER_CALL
    run.record("start", steps.start)

    top = credit = 0  # the highest active level; the relabelling left before a global relabel
    with run.progress("Push–relabel", unit="operations") as bar:
        while top != _NONE:
            if credit <= 0:
                if global_relabels:
                    _global_relabel(graph, level, t, np.empty(n, np.int32))
                    counts[_GLOBAL_RELABELS] += 1
                    run.record("global relabel", steps.global_relabel)
                top = _sort_by_level(graph.start, level, surplus, lists)
                credit = 3 * n + m if global_relabels else 2**62
                continue
            top, credit, last = _advance(
                graph, level, surplus, lists, counts, gaps, top, credit, budget
            )
            if last.kind == _PUSH:
                run.record("push", steps.push, last.u, last.arc, last.amount)
            elif last.kind == _RELABEL:
                run.record("relabel", steps.relabel, last.u)
            else:
                run.record("gap", steps.gap, last.u, last.emptied, last.lifted)
            bar.update(int(counts.sum()) - bar.n)
    run.stats.update(dict(zip(_NAMES, counts.tolist(), strict=True)))


class _Operation(NamedTuple):
    """What was last done at the vertex ``u``, for the trace."""

    kind: int
    u: int
    arc: int  # a push sends ``amount`` along it
    amount: int
    emptied: int  # a gap opens at this level, and ``lifted`` vertices give up
    lifted: int


class _Lists(NamedTuple):
    """For each level, a stack of its active vertices and a doubly linked list of them all."""

    current: IntArray
    first_active: IntArray
    next_active: IntArray
    first: IntArray
    after: IntArray
    before: IntArray


@njit(cache=True)
def _advance(
    graph: Residual,
    level: IntArray,
    surplus: IntArray,
    lists: _Lists,
    counts: IntArray,
    gaps: bool,
    top: int,
    credit: int,
    budget: int,
) -> tuple[int, int, _Operation]:
    """Work until the budget or the credit is spent. Returns top, credit and the last operation."""
    start, head, twin, room, _ = graph
    current, first_active, next_active, first, after, before = lists
    height = len(level) + 1
    kind = u = arc = amount = emptied = lifted = 0
    while top != _NONE and credit > 0 and budget > 0:
        u = first_active[top]
        a, end = current[u], np.int64(start[u + 1])  # signed, since the credit may go negative
        while a < end and not (room[a] > 0 and level[head[a]] == top - 1):
            a += 1
        budget -= 1 + a - current[u]

        if a < end:
            kind, arc, v, amount = _PUSH, a, head[a], min(surplus[u], room[a])
            if surplus[v] == 0:
                next_active[v], first_active[top - 1] = first_active[top - 1], v
            room[a] -= amount
            room[twin[a]] += amount
            surplus[u] -= amount
            surplus[v] += amount
            current[u] = a
            counts[_UNSATURATING if room[a] else _SATURATING] += 1
            if surplus[u] == 0:
                first_active[top] = next_active[u]
        elif gaps and first[top] == u and after[u] == _NONE:
            kind, emptied, lifted = _GAP, top, _lift_from(top, level, first, after)
            first_active[top] = _NONE
            counts[_GAPS] += 1
        else:
            kind, lowest = _RELABEL, height - 1
            for a in range(start[u], end):
                if room[a] > 0 and level[head[a]] < lowest:
                    lowest, current[u] = level[head[a]], a
            first_active[top] = next_active[u]
            _unlink(u, top, first, after, before)
            level[u] = lowest + 1
            if level[u] < height:
                top = level[u]
                _link(u, top, first, after, before)
                next_active[u], first_active[top] = _NONE, u
            credit -= _RELABEL_COST + end - start[u]
            counts[_RELABELS] += 1

        while top != _NONE and first_active[top] == _NONE:
            top -= 1
    return top, credit, _Operation(kind, u, arc, amount, emptied, lifted)


@njit(cache=True)
def _global_relabel(graph: Residual, level: IntArray, t: int, queue: IntArray) -> None:
    """Breadth-first search backwards from t. The vertices that it misses give up."""
    (start, head, twin, room, _), n = graph, len(level)
    for v in range(n):
        level[v] = n + 1
    level[t], queue[0] = 0, t
    done, found = 0, 1
    while done < found < n:
        v = queue[done]
        done += 1
        for a in range(start[v], start[v + 1]):
            u = head[a]
            if level[u] > n and room[twin[a]] > 0:
                level[u], queue[found] = level[v] + 1, u
                found += 1


@njit(cache=True)
def _sort_by_level(start: IntArray, level: IntArray, surplus: IntArray, lists: _Lists) -> int:
    """Fill the lists afresh. Returns the highest active level."""
    current, first_active, next_active, first, after, before = lists
    top = _NONE
    for k in range(len(first)):
        first[k] = first_active[k] = _NONE
    for v in range(len(level)):
        k, current[v] = level[v], start[v]
        if k <= len(level):
            _link(v, k, first, after, before)
            if surplus[v] > 0:
                next_active[v], first_active[k] = first_active[k], v
                top = max(top, k)
    return top


@njit(cache=True)
def _lift_from(k: int, level: IntArray, first: IntArray, after: IntArray) -> int:
    """Lift every vertex on level k or above to the height limit. Returns how many there were."""
    lifted = 0
    while first[k] != _NONE:
        v, first[k] = first[k], _NONE
        while v != _NONE:
            level[v] = len(level) + 1
            v, lifted = after[v], lifted + 1
        k += 1
    return lifted


@njit(cache=True)
def _link(v: int, k: int, first: IntArray, after: IntArray, before: IntArray) -> None:
    # Index _NONE is a spare last cell, so the ends of a list need no special case.
    before[v], after[v] = _NONE, first[k]
    before[first[k]] = v
    first[k] = v


@njit(cache=True)
def _unlink(v: int, k: int, first: IntArray, after: IntArray, before: IntArray) -> None:
    before[after[v]], after[before[v]] = before[v], after[v]
    if first[k] == v:
        first[k] = after[v]
