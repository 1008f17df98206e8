"""Three oracles for multiplicative weights. Each turns weights that sum to 1 into a unit flow.

Each also returns potentials. Some threshold on them is a cut so small that, scaled up to that cut,
the flow has a weighted average congestion of about 1. They differ in their width.
"""

import heapq
import math

import numpy as np
from numba import njit

from algograph_core._types import FloatArray
from algograph_core.algebra.laplacian import LaplacianSolver, laplacian_solver
from algograph_core.flow.approximate._weights import Search
from algograph_core.graphs._residual import Residual
from algograph_core.run import Run

_PATIENCE = 8  # passes over the arcs that one round may spend on further paths


class ElectricalOracle:
    """The electrical flow for resistances (w + ε/m) / capacity². Its width is about √(m/ε)."""

    def __init__(self, search: Search, run: Run) -> None:
        self.network, self.t, self.eps, self.run = search.network, search.t, search.eps / 4, run
        self.average_bound = math.sqrt(1 + self.eps)
        self.demand = np.zeros(self.network.n)
        self.demand[search.s] = 1.0
        self.solver: LaplacianSolver | None = None

    def __call__(self, weights: FloatArray, capacity: FloatArray) -> tuple[FloatArray, FloatArray]:
        n, m, tail, head = self.network.n, self.network.m, self.network.tail, self.network.head
        conductance = capacity**2 / (weights + self.eps / m)
        if self.solver is None:
            self.solver = laplacian_solver(n, tail, head, conductance, grounded=[self.t])
        else:
            self.solver.refactor(conductance)
        potentials, flow = self.solver.route(self.demand)
        self.run.stats["laplacian_solves"] += 1
        return flow, potentials

    def width_bound(self, target: float, capacity: FloatArray) -> float:
        return math.sqrt((1 + self.eps) * self.network.m / self.eps)


class ShortestPathOracle:
    """One shortest path for lengths w / capacity. At unit capacities its width is the value."""

    average_bound = 1.0

    def __init__(self, search: Search, run: Run) -> None:
        self.search, self.network, self.run = search, search.network, run
        self.s, self.t, self.graph = search.s, search.t, self.network.residual()
        self.back = self.graph.twin[self.graph.arc]

    def __call__(self, weights: FloatArray, capacity: FloatArray) -> tuple[FloatArray, FloatArray]:
        graph = self.graph
        length = np.full(len(graph.head), np.inf)
        with np.errstate(divide="ignore"):
            length[graph.arc] = weights / capacity
        if not self.network.directed:
            length[self.back] = length[graph.arc]
        distance, on_path = _dijkstra(graph, length, self.s, self.t)
        self.run.stats["shortest_paths"] += 1
        flow = self._spread(on_path, length, distance, capacity)
        return flow[graph.arc] - flow[self.back], np.maximum(distance[self.t] - distance, 0)

    def _spread(
        self, on_path: FloatArray, length: FloatArray, distance: FloatArray, capacity: FloatArray
    ) -> FloatArray:
        return on_path

    def width_bound(self, target: float, capacity: FloatArray) -> float:
        return target / float(capacity[capacity > 0].min())


class ShortPathsOracle(ShortestPathOracle):
    """Fill a shortest path, and then as many other short paths as fit beside it.

    Sending the value F along paths of length ℓ has a weighted average congestion of Fℓ. So any
    path no longer than 1/F will do, or a little more while the learning rate is high. Together the
    paths keep to the capacities, so the width is F over what they all carry, not what one does.
    """

    def _spread(
        self, on_path: FloatArray, length: FloatArray, distance: FloatArray, capacity: FloatArray
    ) -> FloatArray:
        self.average_bound = 1 + self.search.learning_rate / 4
        room = np.zeros(len(length))
        room[self.graph.arc] = capacity
        flow = on_path * room[on_path > 0].min()
        limit = self.average_bound * max(distance[self.t], 1 / self.search.cut)
        value = flow.max()
        value += _fill(self.graph, length, distance, self.s, self.t, limit, room - flow, flow)
        return flow / value


@njit(cache=True)
def _fill(
    graph: Residual,
    length: FloatArray,
    distance: FloatArray,
    s: int,
    t: int,
    limit: float,
    room: FloatArray,
    flow: FloatArray,
) -> float:
    """Add paths no longer than ``limit`` to the flow, searching back from t. Returns their value.

    An arc that fails once is not tried again, and the work is cut off at a multiple of m.
    """
    start, head, twin, n = graph.start, graph.head, graph.twin, len(distance)
    current, on_path = start.copy(), np.zeros(n, np.bool_)
    path, behind = np.empty(n, np.int64), np.zeros(n)  # its arcs, and the length from each to t
    v, depth, value, work = t, 0, 0.0, _PATIENCE * len(head)
    on_path[t] = True
    while work > 0 and current[t] < start[t + 1]:
        work -= 1
        if v == s:
            amount = np.inf
            for a in path[:depth]:
                amount = min(amount, room[a])
            for a in path[:depth]:
                room[a] -= amount
                flow[a] += amount
                on_path[head[twin[a]]] = False
            v, depth, value, work = t, 0, value + amount, work - depth
        elif current[v] == start[v + 1]:  # a dead end
            on_path[v], depth = False, depth - 1
            v = int(head[path[depth]])
            current[v] += 1
        else:
            u, a = int(head[current[v]]), twin[current[v]]
            if room[a] > 0 and not on_path[u] and distance[u] + length[a] + behind[depth] <= limit:
                path[depth], behind[depth + 1], on_path[u] = a, behind[depth] + length[a], True
                v, depth = u, depth + 1
            else:
                current[v] += 1
    return value


@njit(cache=True)
def _dijkstra(graph: Residual, length: FloatArray, s: int, t: int) -> tuple[FloatArray, FloatArray]:
    """The distances from s as far as t, and a 1 on each arc of a shortest path."""
    start, head, twin = graph.start, graph.head, graph.twin
    distance, on_path = np.full(len(start) - 1, np.inf), np.zeros(len(length))
    via = np.empty(len(distance), np.int64)
    distance[s] = 0.0
    heap = [(0.0, s)]
    while heap:
        reached, u = heapq.heappop(heap)
        if u == t:
            break
        if reached > distance[u]:
            continue
        for a in range(start[u], start[u + 1]):
            v = np.int64(head[a])
            if reached + length[a] < distance[v]:
                distance[v], via[v] = reached + length[a], a
                heapq.heappush(heap, (distance[v], v))  # type: ignore[misc]
    u = t
    while u != s and distance[t] < np.inf:
        on_path[via[u]] = 1.0
        u = head[twin[via[u]]]
    return distance, on_path
