"""Maximum matching in any graph, by growing alternating trees and shrinking odd cycles.

Trees grow from the free vertices. When one reaches another free vertex or another tree, the path
between the roots is flipped, and only those trees are taken apart. A tree that gets stuck is
*Hungarian*: no later path can pass through it. At the end the odd vertices are the barrier.

Invariant: if an edge leaves an even blossom and does not end at an odd vertex, one of its ends is
in the queue.

Source: Edmonds, "Paths, trees, and flowers". Paths are recovered through bridges as in Gabow,
"An efficient implementation of Edmonds' algorithm for maximum matching on graphs".
Cost: O(m log n) between augmentations, with blossoms in a union–find structure; O(nm log n) in all.
Symbols: ``forest[v]`` is the record of vertex v and ``search`` that of the whole search; their
fields are explained in ``_forest.py``. An even vertex has an alternating path of even length to
its root.
"""

import numpy as np
from numba import njit
from numba.extending import register_jitable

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
    above,
    base_of,
    empty_forest,
    enqueue,
)
from algograph_core.matching.combinatorial._greedy import first_free_neighbours, karp_sipser
from algograph_core.run import Run

__all__ = ["blossom"]

_WORK_PER_CALL = 2_000_000
_MOST_PLAIN = 64  # vertices; so small a graph gains no time from tuning, and may be watched


def blossom(
    graph: IndexedGraph, run: Run, *, greedy: bool = True, tuned: bool | None = None
) -> tuple[IntArray, IntArray]:
    """Edmonds's algorithm. Returns the mate of each vertex, and a barrier.

    The counters are ``greedy_edges``, ``searches`` (trees planted), ``augmentations``,
    ``blossoms`` and ``edge_scans``, which includes those of Karp and Sipser's start.

    Parameters
    ----------
    greedy
        Whether to start from a maximal matching, and not the empty one.
    tuned
        If true, that matching is Karp and Sipser's, and all the trees grow at once. If false, each
        vertex takes its first free neighbour, and one tree grows at a time, as in a textbook. The
        default is true for a graph of more than 64 vertices.

    Examples
    --------
    >>> triangle_with_tail = IndexedGraph.from_edges(4, [(0, 1), (1, 2), (2, 0), (0, 3)])
    >>> mate, barrier = blossom(triangle_with_tail, Run())
    >>> mate.tolist()
    [3, 2, 1, 0]
    """
    n, together = graph.n, graph.n > _MOST_PLAIN if tuned is None else bool(tuned)
    mate, scans = np.full(n, -1, np.int32), 0
    if greedy and together:
        scans = karp_sipser(graph, mate)
    elif greedy:
        first_free_neighbours(graph.start, graph.neighbours, mate)
    forest, search = empty_forest(mate)
    search.together, search.edge_scans = together, scans
    queue, path = np.empty(1 << n.bit_length(), np.int32), np.empty((2, n), np.int32)
    run.record("start", steps.describe_start, graph, forest, search)
    free, work = int(np.count_nonzero(mate < 0)), 0 if run.tracing else _WORK_PER_CALL
    with run.progress("blossom", free, "free vertices") as bar:
        while event := _advance(graph.start, graph.neighbours, forest, search, queue, path, work):
            kind = Event(event).name.lower()
            run.record(kind, steps.describe, graph, forest, search, path[0], event)
            bar.update(2 * search.augmentations - bar.n)
    run.stats["greedy_edges"] = (n - free) // 2
    for counter in ("searches", "augmentations", "blossoms", "edge_scans"):
        run.stats[counter] = int(search[counter])
    return np.array(forest["mate"], np.int64), np.flatnonzero(forest["parity"] == ODD)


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
        if search.found:
            event = _augment(forest, search, queue, path[0])
        elif not search.growing:
            event = _plant(forest, search, queue)
        elif not _next_edge(start, neighbours, forest, search, queue):
            search.growing = False  # a tree keeps its parities, and so keeps later ones out
            event = Event.STUCK
        elif forest[search.w].parity == UNSEEN and forest[search.w].mate >= 0:
            event = _grow(forest, search, queue)
        elif forest[search.w].parity == EVEN and forest[search.w].root == forest[search.v].root:
            event = _shrink(forest, search, queue)
        else:
            event = _find_path(forest, search, path[0], path[1])
        if event == Event.DONE or search.edge_scans >= limit:
            return event


@register_jitable
def _plant(forest: Forest, search: Search, queue: IntArray) -> Event:
    """Make the next free vertex the root of a new tree; or all of them, to grow together."""
    for v in range(search.root + 1, len(forest)):
        if forest[v].mate < 0:
            forest[v].parity, forest[v].root, forest[v].next = EVEN, v, -1
            enqueue(forest, search, queue, v)
            search.root, search.growing = v, True
            search.searches += 1
            if not search.together:
                break
    return Event.ROOT if search.growing else Event.DONE


@register_jitable
def _next_edge(
    start: IntArray, neighbours: IntArray, forest: Forest, search: Search, queue: IntArray
) -> bool:
    """Find an edge from an even v to a w that is unseen, or even and in another blossom."""
    while search.front < search.back:
        v = queue[search.front & (len(queue) - 1)]
        first, last = start[v] + search.scanned, start[v + 1]
        if forest[v].parity == EVEN:
            base = base_of(forest, v)
            for place in range(first, last):
                w = neighbours[place]
                if (
                    forest[w].parity != ODD
                    and forest[w].link != base
                    and base_of(forest, w) != base
                ):
                    search.v, search.w = v, w
                    search.scanned += place + 1 - first
                    search.edge_scans += place + 1 - first
                    return True
            search.edge_scans += last - first
        elif forest[v].parity == UNSEEN and search.together:  # its tree is gone: seek another
            for place in range(first, last):
                if forest[neighbours[place]].parity == EVEN:
                    search.v, search.w = neighbours[place], v
                    search.edge_scans += place + 1 - first
                    return True
            search.edge_scans += last - first
        forest[v].queued = False
        search.front, search.scanned = search.front + 1, 0
    return False


@register_jitable
def _grow(forest: Forest, search: Search, queue: IntArray) -> Event:
    """Hang w below v as an odd vertex, and its mate below it as an even one."""
    odd, root = forest[search.w], forest[search.v].root
    even = forest[odd.mate]
    odd.parity, odd.root, odd.parent = ODD, root, search.v
    even.parity, even.root, even.next = EVEN, root, forest[root].next
    forest[root].next = odd.mate
    enqueue(forest, search, queue, odd.mate)
    return Event.GROW


@register_jitable
def _shrink(forest: Forest, search: Search, queue: IntArray) -> Event:
    """Merge the odd cycle closed by the edge vw into one even blossom."""
    search.blossoms += 1
    # Climbing from both ends in turn finds where they meet in time proportional to the cycle.
    top, other = base_of(forest, search.v), base_of(forest, search.w)
    while top < 0 or not forest[top].visited:
        if top >= 0:
            forest[top].visited = True
            top = above(forest, top)
        top, other = other, top
    for near, far in ((search.v, search.w), (search.w, search.v)):
        base = base_of(forest, near)
        while base != top:
            odd = forest[forest[base].mate]
            # Going round the cycle the other way, over the bridge, reaches it at even distance.
            odd.parity, odd.near, odd.far = EVEN, near, far
            odd.link = forest[base].link = top
            forest[base].visited = False
            enqueue(forest, search, queue, forest[base].mate)
            base = base_of(forest, odd.parent)
    while top >= 0 and forest[top].visited:
        forest[top].visited = False
        top = above(forest, top)
    return Event.SHRINK


@register_jitable
def _find_path(forest: Forest, search: Search, path: IntArray, across: IntArray) -> Event:
    """Write out the augmenting path through the edge wv, from root to root, opening blossoms."""
    if forest[search.w].parity == UNSEEN:  # a free vertex is a tree by itself
        forest[search.w].root, forest[search.w].next = search.w, -1
    # First pair up the ends of the path's unmatched edges. Until then ``path`` is a stack of
    # stretches still to do, each from an even vertex v up to an even vertex ``stop``.
    across[search.v], across[search.w] = search.w, search.v
    for end in (search.v, search.w):
        path[0], path[1], depth = end, forest[end].root, 2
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
                across[near], across[far] = far, near
                v = far
    v, length = forest[search.w].root, 0
    while v >= 0:
        path[length], path[length + 1] = v, across[v]
        v, length = forest[across[v]].mate, length + 2
    search.path_length, search.found = length, True
    return Event.PATH


@register_jitable
def _augment(forest: Forest, search: Search, queue: IntArray, path: IntArray) -> Event:
    """Take apart the trees at the path's ends, touching only their own vertices, and flip it."""
    for even in (path[0], path[search.path_length - 1]):
        while even >= 0:
            odd = forest[even].mate
            forest[even].parity, forest[even].link = UNSEEN, even
            if odd >= 0:
                if forest[odd].parity == ODD:  # other trees have passed it by, and may want it
                    enqueue(forest, search, queue, odd)
                forest[odd].parity, forest[odd].link, forest[odd].near = UNSEEN, odd, -1
            even = forest[even].next
    for i in range(0, search.path_length, 2):
        forest[path[i]].mate, forest[path[i + 1]].mate = path[i + 1], path[i]
    search.augmentations += 1
    search.found, search.scanned = False, 0
    if not search.together or 2 * search.augmentations == search.searches:  # no tree is left
        for place in range(search.front, search.back):
            forest[queue[place & (len(queue) - 1)]].queued = False
        search.front, search.growing = search.back, False
    return Event.AUGMENT
