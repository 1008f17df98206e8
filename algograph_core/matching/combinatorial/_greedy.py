"""Two ways to a maximal matching, from which the search for augmenting paths starts.

Source: Karp and Sipser, "Maximum matchings in sparse random graphs".
Cost: O(n + m).
"""

import numpy as np
from numba import njit

from algograph_core._types import IntArray
from algograph_core.graphs.indexed import IndexedGraph

_FEW = 4  # vertices with up to this many free neighbours go first, the fewest first


@njit(cache=True)
def first_free_neighbours(start: IntArray, neighbours: IntArray, mate: IntArray) -> None:
    """Match each vertex in turn to its first free neighbour."""
    for v in range(len(mate)):
        place = start[v]
        while mate[v] < 0 and place < start[v + 1]:
            w = neighbours[place]
            if mate[w] < 0:
                mate[v], mate[w] = w, v
            place += 1


def karp_sipser(graph: IndexedGraph, mate: IntArray) -> int:
    """Match the vertices with the fewest choices first. Return the number of edges scanned.

    A vertex with one free neighbour loses nothing by taking it, which is Karp and Sipser's rule.
    Any other choice is a guess. Guessing at the vertex that most recently ran short makes the
    matching spread as one front, which leaves few holes in a mesh and stays within the cache.
    """
    stacks, heights = np.empty((_FEW + 1, graph.n), np.int32), np.zeros(_FEW + 1, np.int64)
    choices = graph.degrees.astype(np.int32)
    return _match_scarcest(graph.start, graph.neighbours, mate, choices, stacks, heights)


@njit(cache=True)
def _match_scarcest(
    start: IntArray,
    neighbours: IntArray,
    mate: IntArray,
    choices: IntArray,
    stacks: IntArray,
    heights: IntArray,
) -> int:
    """``choices[v]`` counts a free v's free neighbours. Stack d has those for which it was d."""
    n, scans, following = len(mate), 0, 0
    for v in range(n - 1, -1, -1):
        d = choices[v]
        if 0 < d <= _FEW:
            stacks[d, heights[d]] = v
            heights[d] += 1
    while following < n:
        d = 1
        while d <= _FEW and heights[d] == 0:
            d += 1
        if d <= _FEW:
            heights[d] -= 1
            v = stacks[d, heights[d]]
        else:
            v, following = following, following + 1
        if choices[v] <= 0:
            continue
        w, fewest = -1, n
        for place in range(start[v], start[v + 1]):
            if 0 < choices[neighbours[place]] < fewest:
                w, fewest = neighbours[place], choices[neighbours[place]]
        mate[v], mate[w], choices[v], choices[w] = w, v, 0, 0
        for end in (np.int64(v), w):
            scans += start[end + 1] - start[end]
            for place in range(start[end], start[end + 1]):
                x = neighbours[place]
                d = choices[x] = choices[x] - 1
                if 0 < d <= _FEW:
                    stacks[d, heights[d]] = x
                    heights[d] += 1
    return scans
