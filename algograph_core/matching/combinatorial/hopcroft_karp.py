"""Maximum matching in a bipartite graph, by many shortest augmenting paths at a time.

A phase sorts the vertices into layers by alternating distance from the free left vertices, then
flips a maximal set of disjoint shortest augmenting paths. The shortest path gets longer with each
phase, so a matching of ν edges takes at most 2√ν phases. The last search, which finds no path,
yields Kőnig's vertex cover, and that cover is the barrier.

Source: Hopcroft and Karp, "An n^5/2 algorithm for maximum matchings in bipartite graphs".
Cost: O(m) a phase, O(m √n) in all.
Symbols: ``layer[v]`` is the alternating distance to v, or −1: even on the left, odd on the right.
"""

import numpy as np
from numba import njit

from algograph_core._types import IntArray
from algograph_core.graphs.indexed import IndexedGraph
from algograph_core.matching.combinatorial import _path_steps as steps
from algograph_core.run import Run

__all__ = ["hopcroft_karp"]


def hopcroft_karp(graph: IndexedGraph, run: Run) -> tuple[IntArray, IntArray]:
    """Return the mate of each vertex of a bipartite graph, and a minimum vertex cover.

    The counters are ``phases``, ``augmentations`` and ``longest_path`` (in edges).

    >>> mate, cover = hopcroft_karp(IndexedGraph.from_edges(3, [(0, 1), (1, 2)]), Run())
    >>> mate.tolist(), cover.tolist()
    ([1, 0, -1], [1])
    """
    right = graph.sides()
    start, neighbours = graph.start, graph.neighbours
    mate, layer, cursor, scratch = np.full((4, graph.n), -1, np.int64)
    free, left_size = np.flatnonzero(~right), int(np.count_nonzero(~right))
    phases = previous = 0
    with run.progress("hopcroft-karp", unit="phases") as bar:
        while length := _find_layers(start, neighbours, mate, free, layer, cursor, scratch):
            phases += 1
            run.record(
                "layers", steps.describe_layers, graph, mate, layer, phases, length, previous
            )
            for roots in free[:, None] if run.tracing else [free]:
                if _augment(start, neighbours, mate, roots, layer, cursor, scratch, length):
                    path = scratch[: length + 1]
                    run.record("augment", steps.describe_augment, graph, mate, layer, path)
            free, previous = free[mate[free] < 0], length
            bar.update()
    cover = np.flatnonzero((layer >= 0) == right)  # reached on the right, unreached on the left
    run.record("cover", steps.describe_cover, graph, mate, layer, cover, phases)
    run.stats.update({"phases": phases, "augmentations": left_size - len(free)})
    run.stats["longest_path"] = previous
    return mate.copy(), cover


@njit(cache=True)
def _find_layers(
    start: IntArray,
    neighbours: IntArray,
    mate: IntArray,
    free: IntArray,
    layer: IntArray,
    cursor: IntArray,
    queue: IntArray,
) -> int:
    """Search breadth-first. Return the length of a shortest augmenting path, or 0 if none."""
    for v in range(len(layer)):
        layer[v], cursor[v] = -1, start[v]
    front, back, length = 0, 0, 0
    for u in free:
        layer[u], queue[back] = 0, u
        back += 1
    while front < back and (length == 0 or layer[queue[front]] < length):
        u = queue[front]
        front += 1
        for place in range(start[u], start[u + 1]):
            v = neighbours[place]
            if layer[v] < 0:
                layer[v] = layer[u] + 1
                if mate[v] < 0:
                    length = layer[v]
                else:
                    layer[mate[v]], queue[back] = layer[v] + 1, mate[v]
                    back += 1
    return length


@njit(cache=True)
def _augment(
    start: IntArray,
    neighbours: IntArray,
    mate: IntArray,
    roots: IntArray,
    layer: IntArray,
    cursor: IntArray,
    path: IntArray,
    length: int,
) -> int:
    """Search depth-first through the layers from each root. Flip the paths found; count them."""
    found = 0
    for root in roots:
        path[0], depth = root, 0
        while 0 <= depth < length:
            u = path[depth]
            if cursor[u] == start[u + 1]:  # a dead end stays one, so no edge is tried twice
                depth -= 2
                continue
            v = neighbours[cursor[u]]
            cursor[u] += 1
            if layer[v] != depth + 1:
                continue
            if mate[v] < 0:
                path[depth + 1], depth = v, length
            elif depth + 1 < length and layer[mate[v]] == depth + 2:  # not on an earlier path
                path[depth + 1], path[depth + 2] = v, mate[v]
                depth += 2
        if depth == length:
            for i in range(0, length, 2):
                mate[path[i]], mate[path[i + 1]] = path[i + 1], path[i]
            found += 1
    return found
