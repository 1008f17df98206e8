"""Two uses of Dijkstra's algorithm on reduced costs, which no arc with room has below zero."""

import heapq
import math

import numpy as np
from scipy.sparse import csgraph, csr_array

from algograph_core._types import IntArray
from algograph_core.flow.cost._arcs import Arcs, largest
from algograph_core.graphs._residual import build_residual
from algograph_core.run import Run


def finish(arcs: Arcs, flow: IntArray, potentials: IntArray, run: Run) -> int:
    """Meet the rest of the demand along shortest paths, in place. Returns their number."""
    residual = build_residual(arcs.n, arcs.tail, arcs.head, arcs.capacity - flow, flow)
    start, head, twin, room, arc = residual
    tail, unmet, paths = residual.tail(), arcs.unmet(flow), 0
    cost = np.empty(len(head), np.int64)
    cost[arc], cost[twin[arc]] = arcs.cost, -arcs.cost
    with run.progress("Finishing", unit="paths") as bar:
        while unmet.any():
            length = np.where(room > 0, cost + potentials[tail] - potentials[head], np.inf)
            graph = csr_array((length, head, start), (arcs.n, arcs.n))
            distance, before, _ = csgraph.dijkstra(
                graph, indices=np.flatnonzero(unmet < 0), return_predecessors=True, min_only=True
            )
            needy = np.flatnonzero(unmet > 0)
            potentials += np.minimum(distance, distance[needy].max()).astype(np.int64)
            tight = (room > 0) & (cost + potentials[tail] == potentials[head])
            tree = np.flatnonzero(tight & (before[head] == tail))
            via = dict(zip(head[tree].tolist(), tree.tolist(), strict=True))
            for sink in needy.tolist():
                path, source = [], sink
                while source in via:
                    path.append(via[source])
                    source = int(tail[path[-1]])
                if amount := min(unmet[sink], -unmet[source], room[path].min()):
                    room[path] -= amount
                    room[twin[path]] += amount
                    unmet[[source, sink]] += amount, -amount
                    paths += 1
                    bar.update()
    flow[:] = room[twin[arc]]
    return paths


def least_potentials(arcs: Arcs, flow: np.ndarray, potentials: np.ndarray) -> np.ndarray:
    """Of all the potentials that prove this flow and are not negative, the least.

    They depend on the problem alone, and a huge cost that no flow pays does not swamp their digits.
    """
    potentials = potentials - potentials.min()
    # A vertex can fall to 0, or by as much as a vertex that it has room towards, plus the slack.
    n, reduced = arcs.n, arcs.reduced(potentials)
    ahead, back = flow < arcs.capacity, flow > 0
    tail = np.concatenate([arcs.head[ahead], arcs.tail[back], np.full(n, n)])
    head = np.concatenate([arcs.tail[ahead], arcs.head[back], np.arange(n)])
    length = np.concatenate([reduced[ahead], -reduced[back], potentials])
    useful = length <= potentials[head]  # no vertex falls further than to 0
    tail, head, length = tail[useful], head[useful], length[useful]
    by_tail = csr_array((np.ones(len(tail)), (tail, np.arange(len(tail)))))  # keeps parallel arcs
    start, head, length = by_tail.indptr, head[by_tail.indices], length[by_tail.indices]
    if largest(potentials) + largest(arcs.cost) >= 2**52:
        fall = _exact_distances(start.tolist(), head.tolist(), length.tolist(), n)
        return potentials - np.array(fall[:n], potentials.dtype)
    graph = csr_array((length.astype(float), head, start), (n + 1, n + 1))
    return potentials - csgraph.dijkstra(graph, indices=n)[:n].astype(np.int64)


def _exact_distances(start: list[int], head: list[int], length: list[int], source: int) -> list:
    """Dijkstra's algorithm in Python's integers, for lengths that floats would round."""
    distance = [math.inf] * (len(start) - 1)
    distance[source], heap = 0, [(0, source)]
    while heap:
        reached, u = heapq.heappop(heap)
        if reached == distance[u]:
            for a in range(start[u], start[u + 1]):
                if (further := reached + length[a]) < distance[head[a]]:
                    distance[head[a]] = further
                    heapq.heappush(heap, (further, head[a]))
    return distance
