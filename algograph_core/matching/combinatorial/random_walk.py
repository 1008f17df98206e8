"""Perfect matching in a regular bipartite graph, by random walks that never read most edges.

From a random free left vertex, follow a random unmatched edge to the right and the matched edge
back, until the right vertex is free. With its loops erased the walk is an augmenting path.
Regularity makes the walk one on an Eulerian digraph, where return times are known exactly.

Source: Goel, Kapralov and Khanna, "Perfect matchings in O(n log n) time in regular bipartite
graphs".
Cost: with i of k pairs matched, at most 1 + i(d − 1) / ((k − i)d) ≤ k / (k − i) samples are
expected, so O(k log k) in all, whatever the degree d. Checking the input takes O(m) beforehand.
Symbols: ``walk`` holds the left vertices of the loop-erased walk. ``taken[u]`` is the place in
``neighbours`` of the edge by which it left u, and ``matched[u]`` that of u's matched edge.
``now`` has the ``pairs`` matched, the walk's ``length`` and the last edge sampled, from u to v.
"""

from typing import NamedTuple

import numpy as np
from numba import njit

from algograph_core._arguments import whole_number
from algograph_core._types import FloatArray, IntArray
from algograph_core.errors import InputError
from algograph_core.graphs._input import owners
from algograph_core.graphs.indexed import IndexedGraph
from algograph_core.matching.combinatorial import _path_steps as steps
from algograph_core.matching.combinatorial._forest import Search, zero_records
from algograph_core.run import Run

__all__ = ["expected_samples", "random_walk"]

_MOST_DRAWS = 1 << 18  # random numbers drawn at a time
_KINDS = ("walk", "erase", "augment")
_WALK, _ERASE, _AUGMENT = range(3)


class _Walker(NamedTuple):
    roots: IntArray  # the left vertices, in the order in which they get matched
    mate: IntArray
    matched: IntArray
    taken: IntArray
    walk: IntArray
    position: IntArray  # where in ``walk`` each vertex was last put


def random_walk(graph: IndexedGraph, run: Run) -> tuple[IntArray, IntArray]:
    """Return the mate of each vertex, and an empty barrier.

    Each component must be bipartite and regular; only isolated vertices stay free. The counters
    are ``samples`` (edges drawn), ``loops_erased`` and ``augmentations``.

    >>> hexagon = IndexedGraph.from_edges(6, [(v, (v + 1) % 6) for v in range(6)])
    >>> mate, _ = random_walk(hexagon, Run())
    >>> bool((mate >= 0).all())
    True
    """
    # A matched vertex stays matched, so a random order gives each walk a random free start.
    roots = run.rng.permutation(_left_vertices(graph))
    mate, matched, taken, walk, position = np.full((5, graph.n), -1, np.int64)
    now = zero_records(1, ("pairs", "length", "u", "v", "samples", "loops"))[0]
    walker = _Walker(roots, mate, matched, taken, walk, position)
    with run.progress("random-walk", len(roots), "pairs") as bar:
        while now.pairs < len(roots):
            draws = run.rng.random(min(graph.n, _MOST_DRAWS))
            for batch in draws[:, None] if run.tracing else [draws]:
                if now.pairs < len(roots):
                    event = _advance(graph.start, graph.neighbours, walker, now, batch)
                    run.record(
                        _KINDS[event], steps.describe_walk, graph, walker, now, _KINDS[event]
                    )
            bar.update(now.pairs - bar.n)
    run.stats["samples"], run.stats["loops_erased"] = int(now.samples), int(now.loops)
    run.stats["augmentations"] = int(now.pairs)
    return mate.copy(), np.empty(0, np.int64)


@njit(cache=True)
def _advance(
    start: IntArray, neighbours: IntArray, walker: _Walker, now: Search, draws: FloatArray
) -> int:
    """Sample one edge for each random number in [0, 1). Return what the last one led to."""
    roots, mate, matched, taken, walk, position = walker
    event = _WALK
    for draw in draws:
        if now.length == 0:
            if now.pairs == len(roots):
                break
            walk[0], now.length = roots[now.pairs], 1
        u = walk[now.length - 1]
        # One of u's unmatched edges, uniformly: draw among one fewer, and step over the matched.
        place = start[u] + int(draw * (start[u + 1] - start[u] - (mate[u] >= 0)))
        taken[u] = place + (0 <= matched[u] <= place)
        v = neighbours[taken[u]]
        now.u, now.v = u, v
        now.samples += 1
        back = mate[v]
        if back < 0:  # v is free: flip the path
            for i in range(now.length):
                u, v = walk[i], neighbours[taken[walk[i]]]
                mate[u], mate[v], matched[u] = v, u, taken[u]
            now.pairs += 1
            now.length, event = 0, _AUGMENT
        elif 0 <= position[back] < now.length and walk[position[back]] == back:
            now.loops += 1  # been here before: forget everything since
            now.length, event = position[back] + 1, _ERASE
        else:
            walk[now.length], position[back] = back, now.length
            now.length, event = now.length + 1, _WALK
    return event


def expected_samples(k: int, d: int) -> FloatArray:
    """The predicted number of samples in each of the k walks, with k vertices a side of degree d.

    It is exact where a walk can reach every matched pair, as in a complete bipartite graph, and
    otherwise an upper bound.

    >>> round(expected_samples(64, 32).sum())
    296
    """
    i = np.arange(whole_number("k", k))
    return 1 + i * (whole_number("d", d, least=1) - 1) / ((k - i) * d)


def _left_vertices(graph: IndexedGraph) -> IntArray:
    """The left vertices that have an edge, once the graph is seen to be bipartite and regular."""
    right, degrees = graph.sides(), graph.degrees
    uneven = np.flatnonzero(np.repeat(degrees, degrees) != degrees[graph.neighbours])
    if len(uneven):
        u, v = owners(graph.start)[uneven[0]], graph.neighbours[uneven[0]]
        raise InputError(
            f"Method 'random-walk' needs a regular bipartite graph, but the neighbours "
            f"{graph.labels[u]!r} and {graph.labels[v]!r} have degrees {degrees[u]} and "
            f"{degrees[v]}. Method 'hopcroft-karp' matches any bipartite graph."
        )
    return np.flatnonzero(~right & (degrees > 0))
