"""Two oracles for multiplicative weights. Each turns weights that sum to 1 into a unit flow.

Each also returns potentials. Some threshold on them is a cut so small that, scaled up to that cut,
the flow has a weighted average congestion of about 1. They differ in their width.
"""

import heapq
import math

import numpy as np
from numba import njit

from algograph_core._types import FloatArray
from algograph_core.algebra.laplacian import LaplacianSolver, laplacian_solver
from algograph_core.graphs._residual import Residual
from algograph_core.graphs.network import Network
from algograph_core.run import Run


class ElectricalOracle:
    """The electrical flow for resistances (w + ε/m) / capacity². Its width is about √(m/ε)."""

    def __init__(self, network: Network, s: int, t: int, eps: float, run: Run) -> None:
        self.network, self.t, self.eps, self.run = network, t, eps, run
        self.average_bound = math.sqrt(1 + eps)
        self.demand = np.zeros(network.n)
        self.demand[s] = 1.0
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

    def __init__(self, network: Network, s: int, t: int, eps: float, run: Run) -> None:
        self.network, self.s, self.t, self.run = network, s, t, run
        self.graph = network.residual()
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
        return on_path[graph.arc] - on_path[self.back], np.maximum(distance[self.t] - distance, 0)

    def width_bound(self, target: float, capacity: FloatArray) -> float:
        return target / float(capacity[capacity > 0].min())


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
