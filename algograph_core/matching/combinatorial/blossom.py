"""Maximum matching in any graph, by growing alternating trees and shrinking odd cycles.

A tree grows from one free vertex until it reaches another, and the path between them is flipped.
A tree that gets stuck is *Hungarian*: no later path can pass through it, so it stays in the forest
and is never searched again. At the end the odd vertices of those trees are the barrier.

Source: Edmonds, "Paths, trees, and flowers". Paths are recovered through bridges as in Gabow,
"An efficient implementation of Edmonds' algorithm for maximum matching on graphs".
Cost: O(m log n) for a search, with blossoms held in a union–find structure; O(nm log n) in all.
Symbols: ``forest[v]`` is the record of vertex v and ``search`` that of the current search; their
fields are explained in ``_forest.py``. An even vertex has an alternating path of even length to
its root, and only even vertices are scanned.
"""

import numpy as np
from numba import njit

from algograph_core._types import IntArray
from algograph_core.graphs.indexed import IndexedGraph
from algograph_core.matching.combinatorial import _blossom_steps as steps
from algograph_core.matching.combinatorial._forest import (
    EVEN,
    ODD,
    UNSEEN,
    Event,
    Forest,
    Search,
    empty_forest,
)
from algograph_core.run import Run

__all__ = ["blossom"]

_WORK_PER_CALL = 2_000_000


def blossom(graph: IndexedGraph, run: Run, *, greedy: bool = True) -> tuple[IntArray, IntArray]:
    """Edmonds's algorithm. Returns the mate of each vertex, and a barrier.

    With ``greedy`` it first matches each vertex to its first free neighbour. The counters are
    ``greedy_edges``, ``searches``, ``augmentations``, ``blossoms`` and ``edge_scans``.

    >>> triangle_with_tail = IndexedGraph.from_edges(4, [(0, 1), (1, 2), (2, 0), (0, 3)])
    >>> mate, barrier = blossom(triangle_with_tail, Run())
    >>> mate.tolist()
    [3, 2, 1, 0]
    """
    mate = np.full(graph.n, -1, np.int64)
    if greedy:
        _match_greedily(graph.start, graph.neighbours, mate)
    forest, search = empty_forest(mate)
    queue, path = np.empty(graph.n, np.int64), np.empty(graph.n, np.int64)
    run.record("start", steps.describe_start, graph, forest, search)
    work = 0 if run.tracing else _WORK_PER_CALL
    with run.progress("blossom", graph.n, "vertices") as bar:
        while event := _advance(graph.start, graph.neighbours, forest, search, queue, path, work):
            kind = Event(event).name.lower()
            run.record(kind, steps.describe, graph, forest, search, path, event)
            bar.update(search.root - bar.n)
    run.stats["greedy_edges"] = int(np.count_nonzero(mate >= 0)) // 2
    for counter in ("searches", "augmentations", "blossoms", "edge_scans"):
        run.stats[counter] = int(search[counter])
    return forest.mate.copy(), np.flatnonzero(forest.parity == ODD)


@njit(cache=True)
def _advance(
    start: IntArray,
    neighbours: IntArray,
    forest: Forest,
    search: Search,
    queue: IntArray,
    path: IntArray,
    work: int,
) -> Event:
    """Take one step, or as many as it takes to scan ``work`` edges. Return the last one."""
    limit = search.edge_scans + work
    while True:
        if search.path_length > 0:  # the last step found a path
            event = _augment(forest, search, queue, path)
        elif search.back == 0:  # no tree is growing
            event = _plant(forest, search, queue)
        elif not _next_edge(start, neighbours, forest, search, queue):
            search.back = 0  # the tree keeps its parities, and so keeps later searches out
            event = Event.STUCK
        elif forest[search.w].parity == EVEN:
            event = _shrink(forest, search, queue)
        elif forest[search.w].mate >= 0:
            event = _grow(forest, search, queue)
        else:
            event = _find_path(forest, search, path)
        if event == Event.DONE or search.edge_scans >= limit:
            return event


@njit(cache=True)
def _plant(forest: Forest, search: Search, queue: IntArray) -> Event:
    """Make the next free vertex the root of a new tree."""
    for root in range(search.root + 1, len(forest)):
        if forest[root].mate < 0:
            forest[root].parity = EVEN
            search.root = queue[0] = root
            search.front, search.back, search.scanned = 0, 1, 0
            search.searches += 1
            return Event.ROOT
    return Event.DONE


@njit(cache=True)
def _next_edge(
    start: IntArray, neighbours: IntArray, forest: Forest, search: Search, queue: IntArray
) -> bool:
    """Find an edge from an even v to a w that is unseen, or even and in another blossom."""
    while search.front < search.back:
        v = queue[search.front]
        base, first = _base(forest, v), start[v] + search.scanned
        for place in range(first, start[v + 1]):
            w = neighbours[place]
            if forest[w].parity != ODD and forest[w].link != base and _base(forest, w) != base:
                search.v, search.w = v, w
                search.scanned += place + 1 - first
                search.edge_scans += place + 1 - first
                return True
        search.edge_scans += start[v + 1] - first
        search.front, search.scanned = search.front + 1, 0
    return False


@njit(cache=True)
def _grow(forest: Forest, search: Search, queue: IntArray) -> Event:
    """Hang w below v as an odd vertex, and its mate below it as an even one."""
    odd = forest[search.w]
    odd.parity, odd.parent = ODD, search.v
    forest[odd.mate].parity = EVEN
    queue[search.back] = odd.mate
    search.back += 1
    return Event.GROW


@njit(cache=True)
def _shrink(forest: Forest, search: Search, queue: IntArray) -> Event:
    """Merge the odd cycle closed by the edge vw into one even blossom."""
    search.blossoms += 1
    # Climbing from both ends in turn finds where they meet in time proportional to the cycle.
    top, other = _base(forest, search.v), _base(forest, search.w)
    while top < 0 or forest[top].visited != search.blossoms:
        if top >= 0:
            forest[top].visited = search.blossoms
            top = -1 if top == search.root else _base(forest, forest[forest[top].mate].parent)
        top, other = other, top
    for near, far in ((search.v, search.w), (search.w, search.v)):
        base = _base(forest, near)
        while base != top:
            odd = forest[forest[base].mate]
            # Going round the cycle the other way, over the bridge, reaches it at even distance.
            odd.parity, odd.near, odd.far = EVEN, near, far
            odd.link = forest[base].link = top
            queue[search.back] = forest[base].mate
            search.back += 1
            base = _base(forest, odd.parent)
    return Event.SHRINK


@njit(cache=True)
def _find_path(forest: Forest, search: Search, path: IntArray) -> Event:
    """Write out the augmenting path from the free vertex w to the root, opening blossoms."""
    # First pair up the ends of the path's unmatched edges. Until then ``path`` is a stack of
    # stretches still to do, each from an even vertex v up to an even vertex ``stop``.
    forest[search.v].across, forest[search.w].across = search.w, search.v
    path[0], path[1], depth = search.v, search.root, 2
    while depth > 0:
        depth -= 2
        v, stop = path[depth], path[depth + 1]
        while v != stop:
            mate, near, far = forest[v].mate, forest[v].near, forest[v].far
            if near < 0:  # v joined the tree as an even vertex: go straight up
                near, far = mate, forest[mate].parent
            else:  # v was odd: go down to the bridge, and over it
                path[depth], path[depth + 1] = near, mate
                depth += 2
            forest[near].across, forest[far].across = far, near
            v = far
    v = search.w
    while v >= 0:
        path[search.path_length], path[search.path_length + 1] = v, forest[v].across
        search.path_length += 2
        v = forest[forest[v].across].mate
    return Event.PATH


@njit(cache=True)
def _augment(forest: Forest, search: Search, queue: IntArray, path: IntArray) -> Event:
    """Take the tree apart, touching only its own vertices, and flip the path."""
    for i in range(search.back):
        for v in (queue[i], forest[queue[i]].mate):
            if v >= 0:
                forest[v].parity, forest[v].link, forest[v].near = UNSEEN, v, -1
    for i in range(search.path_length):
        forest[path[i]].mate = forest[path[i]].across
    search.back = search.path_length = 0
    search.augmentations += 1
    return Event.AUGMENT


@njit(cache=True)
def _base(forest: Forest, v: int) -> int:
    """The base of the outermost blossom that holds v: union–find, with path halving."""
    while forest[v].link != v:
        forest[v].link = forest[forest[v].link].link
        v = forest[v].link
    return v


@njit(cache=True)
def _match_greedily(start: IntArray, neighbours: IntArray, mate: IntArray) -> None:
    for v in range(len(mate)):
        place = start[v]
        while mate[v] < 0 and place < start[v + 1]:
            w = neighbours[place]
            if mate[w] < 0:
                mate[v], mate[w] = w, v
            place += 1
