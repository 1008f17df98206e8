"""Captions, invariants and states for the steps of the blossom algorithm.

A state has, for each vertex, its ``mate``, its ``parity`` (0 outside the forest, 1 even, 2 odd),
the ``base`` of its blossom and the ``parent`` that it was hung below as an odd vertex (else −1).
``path`` is the edge or the path that the step is about, and ``root`` the latest tree's root.
"""

import numpy as np

from algograph_core._types import IntArray
from algograph_core._words import counted
from algograph_core.graphs.indexed import IndexedGraph
from algograph_core.matching.combinatorial._forest import EVEN, ODD, Event, Forest, Search
from algograph_core.matching.combinatorial._path_steps import is_matching, named, size
from algograph_core.trace import Invariant, Step


def describe_start(graph: IndexedGraph, forest: Forest, search: Search) -> Step:
    """The matching before the first search."""
    edges, free = size(forest.mate), int(np.count_nonzero(forest.mate < 0))
    caption = "The matching starts empty, so every vertex is free."
    if edges:
        how = "gives each vertex its first free neighbour"
        if search.together:
            how = "serves first the vertices with the fewest free neighbours"
        caption = (
            f"A greedy pass {how}: {counted(edges, 'edge')}, "
            f"with {counted(free, 'vertex', 'vertices')} left free."
        )
    return _step(caption, graph, forest, search, np.empty(0, np.int64))


def describe(
    graph: IndexedGraph, forest: Forest, search: Search, path: IntArray, event: Event
) -> Step:
    """The step just taken."""
    shown = np.empty(0, np.int64)
    root, v, w = graph.name(search.root), graph.name(search.v), graph.name(search.w)
    if event == Event.ROOT and search.together:
        caption = "Each free vertex becomes the even root of a tree. They all grow at once."
    elif event == Event.ROOT:
        caption = f"Vertex {root} is free. It becomes the even root of a new tree."
    elif event == Event.GROW:
        shown, mate = np.array([search.v, search.w]), graph.name(forest.mate[search.w])
        caption = (
            f"Grow: {v} is even and its neighbour {w} is matched, so {w} joins the tree as odd "
            f"and its mate {mate} as even."
        )
    elif event == Event.SHRINK:
        shown, base = np.array([search.v, search.w]), _bases(forest)
        members = np.flatnonzero(base == base[search.v])
        caption = (
            f"Shrink: {v} and {w} are both even, so {v}–{w} closes an odd cycle. The blossom "
            f"{{{named(graph, members, ', ')}}} with base {graph.name(base[search.v])} now acts "
            "as one even vertex."
        )
    elif event == Event.PATH:
        shown = path[: search.path_length][::-1]
        opened = (
            ", going round each blossom the even way" if (forest.near[shown] >= 0).any() else ""
        )
        how = (
            "is even in another tree. The two give"
            if search.together
            else "is free. The tree gives"
        )
        caption = (
            f"Vertex {v} is even and its neighbour {w} {how} the augmenting "
            f"path {named(graph, shown)}{opened}."
        )
    elif event == Event.AUGMENT:
        shown = path[: search.path_length][::-1]
        trees = "Its two trees are" if search.together else "The tree is"
        caption = (
            "Augment: matched and unmatched edges of the path change places, which makes "
            f"{counted(size(forest.mate), 'matched edge')}. {trees} taken apart."
        )
    elif search.together:
        caption = (
            "Stuck: every edge that leaves an even blossom ends at an odd vertex. The roots that "
            "are left stay free, and the odd vertices are the barrier."
        )
    else:
        caption = (
            "Stuck: every edge that leaves an even blossom ends at an odd vertex. Vertex "
            f"{root} stays free for good, and any odd vertices of its tree join the barrier."
        )
    return _step(caption, graph, forest, search, shown)


def _step(
    caption: str, graph: IndexedGraph, forest: Forest, search: Search, path: IntArray
) -> Step:
    mate, parity, base = forest["mate"].astype(int), forest["parity"].astype(int), _bases(forest)
    sizes = np.bincount(base[parity == EVEN])
    sizes = sizes[sizes > 0]
    surplus = len(sizes) - int(np.count_nonzero(parity == ODD))
    trees = int(search.searches - (1 + search.together) * search.augmentations)
    invariants = [
        is_matching(graph, mate),
        Invariant("Each tree has one more even vertex than odd ones", surplus, "==", trees),
        Invariant(
            "Every blossom has an odd number of vertices",
            int(np.count_nonzero(sizes % 2 == 0)),
            "==",
            0,
        ),
    ]
    parent = np.where((parity == ODD) | (forest["near"] >= 0), forest["parent"], -1).astype(int)
    state = {"mate": mate, "parity": parity, "base": base, "parent": parent}
    return Step(caption, invariants, {**state, "path": path.astype(int), "root": int(search.root)})


def _bases(forest: Forest) -> IntArray:
    base = forest["link"].astype(int)
    while (base[base] != base).any():
        base = base[base]
    return base
