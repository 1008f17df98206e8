"""BasicPushRelabel: while a vertex is active, push from it or else relabel it.

Source: Saranurak, "Push-Relabel Flow Algorithms", sections 3.2 to 3.4. Active vertices wait in a
queue. Each keeps a *current arc*: the arcs before it stay inadmissible until the next relabel.

Cost: at most nh relabels, mh saturating pushes and nh + mh² others, so O(mn²) for a maximum flow.
"""

import numpy as np
from numba import njit

from algograph_core._types import IntArray
from algograph_core.flow.combinatorial._framework import State, maximum_flow_by
from algograph_core.flow.combinatorial._push_steps import (
    describe_push,
    describe_relabel,
    describe_start,
)
from algograph_core.graphs.network import Network
from algograph_core.run import Run

__all__ = ["discharge", "push_relabel_basic"]

_COUNTERS = _RELABELS, _SATURATING, _UNSATURATING = 0, 1, 2
_NAMES = "relabels", "saturating_pushes", "unsaturating_pushes"
_WORK_PER_CALL = 10_000_000


def push_relabel_basic(network: Network, s: int, t: int, run: Run) -> IntArray:
    """A maximum flow by the framework alone, with no heuristic."""
    return maximum_flow_by(discharge, network, s, t, run)


def discharge(state: State, run: Run) -> None:
    """Push and relabel until no vertex is active."""
    start, head, twin, room, _ = state.residual
    current, active, counts = start.copy(), state.active(), np.zeros(len(_COUNTERS), np.int64)
    queue, first, waiting = np.resize(active, state.network.n), 0, len(active)
    arrays = start, head, twin, room, state.level, state.surplus, current, queue, counts
    budget = 1 if run.tracing else _WORK_PER_CALL
    run.record("start", describe_start, state, counts)
    with run.progress("Push–relabel", unit="operations") as bar:
        while waiting:
            first, waiting, u, arc, amount = _advance(*arrays, state.height, first, waiting, budget)
            if amount:
                run.record("push", describe_push, state, counts, arc, amount)
            else:
                run.record("relabel", describe_relabel, state, counts, u)
            bar.update(int(counts.sum()) - bar.n)
    for name, count in zip(_NAMES, counts.tolist(), strict=True):
        run.stats[name] += count


@njit(cache=True)
def _advance(
    start: IntArray,
    head: IntArray,
    twin: IntArray,
    room: IntArray,
    level: IntArray,
    surplus: IntArray,
    current: IntArray,
    queue: IntArray,
    counts: IntArray,
    height: int,
    first: int,
    waiting: int,
    budget: int,
) -> tuple[int, int, int, int, int]:
    """Work until the budget is spent. Returns the queue's position and the last operation."""
    u = a = amount = 0
    while waiting and budget > 0:
        u = queue[first]
        a = current[u]
        while a < start[u + 1] and not (room[a] > 0 and level[head[a]] == level[u] - 1):
            a += 1
        budget -= 1 + a - current[u]

        if a < start[u + 1]:  # Push
            v, amount = head[a], min(surplus[u], room[a])
            if surplus[v] <= 0 < surplus[v] + amount:
                queue[(first + waiting) % len(queue)] = v
                waiting += 1
            room[a] -= amount
            room[twin[a]] += amount
            surplus[u] -= amount
            surplus[v] += amount
            current[u] = a
            counts[_UNSATURATING if room[a] else _SATURATING] += 1
        else:  # Relabel
            level[u] += 1
            current[u], amount = start[u], 0
            counts[_RELABELS] += 1

        if surplus[u] == 0 or level[u] == height:
            first, waiting = (first + 1) % len(queue), waiting - 1
    return first, waiting, u, a, amount
