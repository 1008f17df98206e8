"""BasicPushRelabel: while a vertex is active, push from it or else relabel it.

Source: Saranurak, "Push-Relabel Flow Algorithms", sections 3.2 to 3.4. Active vertices wait in a
queue. Each keeps a *current arc*: the arcs before it stay inadmissible until the next relabel.

Cost: at most nh relabels, mh saturating pushes and nh + mh² others, so O(mn²) for a maximum flow.
"""

from functools import partial

import numpy as np
from numba import njit

from algograph_core._types import IntArray
from algograph_core.flow.combinatorial._framework import State, maximum_flow_by, serve_queue
from algograph_core.flow.combinatorial._push_steps import PushSteps
from algograph_core.graphs.network import Network
from algograph_core.run import Run

__all__ = ["discharge", "push_relabel_basic"]

_RELABELS, _SATURATING, _UNSATURATING = range(3)
_NAMES = "relabels", "saturating_pushes", "unsaturating_pushes"
_WORK_PER_CALL = 10_000_000


def push_relabel_basic(network: Network, s: int, t: int, run: Run) -> IntArray:
    """A maximum flow by the framework alone, with no heuristic."""
    return maximum_flow_by(discharge, network, s, t, run)


def discharge(state: State, run: Run) -> None:
    """Push and relabel until no vertex is active."""
    graph, counts = state.residual, np.zeros(len(_NAMES), np.int64)
    advance = partial(_advance, *graph[:4], state.level, state.surplus, graph.start.copy())
    steps = PushSteps(state, counts)
    run.record("start", steps.start)
    for u, arc, amount in serve_queue(advance, state, run, counts, _WORK_PER_CALL):
        if amount:
            run.record("push", steps.push, u, arc, amount)
        else:
            run.record("relabel", steps.relabel, u)
    run.stats.update(dict(zip(_NAMES, counts.tolist(), strict=True)))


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
