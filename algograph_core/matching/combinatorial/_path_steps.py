"""The steps of Hopcroft–Karp and of the random walk, and the pieces that blossom shares."""

import math
from typing import Any

import numpy as np

from algograph_core._types import IntArray
from algograph_core._words import counted
from algograph_core.graphs.indexed import IndexedGraph
from algograph_core.trace import Invariant, Step

_MOST_NAMED = 12


def describe_layers(
    graph: IndexedGraph, mate: IntArray, layer: IntArray, phase: int, length: int, previous: int
) -> Step:
    roots = counted(int(np.count_nonzero(layer == 0)), "free left vertex", "free left vertices")
    caption = (
        f"Phase {phase}: a breadth-first search from {roots} goes right along unmatched edges and "
        f"left along matched ones. It first meets a free right vertex after "
        f"{counted(length, 'edge')}."
    )
    longer = Invariant("The paths are longer than those of the last phase", length, ">", previous)
    state = {"mate": mate, "layer": layer, "length": length}
    return Step(caption, [is_matching(graph, mate), longer], state)


def describe_augment(graph: IndexedGraph, mate: IntArray, layer: IntArray, path: IntArray) -> Step:
    caption = (
        f"Augment along {named(graph, path)}, a shortest path that shares no vertex with the "
        f"others of this phase. That makes {counted(size(mate), 'matched edge')}."
    )
    strays = int(np.count_nonzero(layer[path] != np.arange(len(path))))
    in_step = Invariant("The path goes down one layer at each step", strays, "==", 0)
    state = {"mate": mate, "layer": layer, "path": path}
    return Step(caption, [is_matching(graph, mate), in_step], state)


def describe_cover(
    graph: IndexedGraph, mate: IntArray, layer: IntArray, cover: IntArray, phases: int
) -> Step:
    caption = (
        "The search meets no free right vertex. The right vertices that it reached and the left "
        "ones that it missed touch every edge, and there is one for each matched edge."
    )
    if layer.max(initial=-1) < 0:
        caption = "No left vertex is free. The left side is a cover, as small as the matching."
    missed = int(np.count_nonzero(~np.isin(graph.edges, cover).any(axis=1)))
    invariants = [
        Invariant("The cover meets every edge", missed, "==", 0),
        Invariant("The cover is as small as the matching", len(cover), "==", size(mate)),
        Invariant("There are at most 2√ν phases", phases, "<=", 2 * math.sqrt(size(mate))),
    ]
    return Step(caption, invariants, {"mate": mate, "layer": layer, "barrier": cover})


def describe_walk(graph: IndexedGraph, walker: Any, now: Any, kind: str) -> Step:
    mate = walker.mate
    length = np.argmax(walker.walk == now.u) + 1 if kind == "augment" else now.length
    left = walker.walk[:length]
    path = np.column_stack([left, graph.neighbours[walker.taken[left]]]).ravel()
    path = path if kind == "augment" else path[:-1]
    caption = f"From {graph.name(now.u)}, a random unmatched edge leads to "
    v, back = graph.name(now.v), graph.name(mate[now.v])
    if kind == "walk":
        caption += f"{v}. It is matched, so the walk returns along its matched edge to {back}."
    elif kind == "erase":
        caption += f"{v}, whose mate {back} is already on the walk. The loop is erased."
    else:
        caption += (
            f"{v}, which is free. Flipping {named(graph, path)} makes "
            f"{counted(size(mate), 'matched edge')} after {counted(now.samples, 'sample')}."
        )
    repeats = Invariant(
        "With its loops erased, the walk visits no vertex twice",
        len(path) - len(set(path)),
        "==",
        0,
    )
    edge = np.array([now.u, now.v])
    state = {"mate": mate, "path": path, "edge": edge, "samples": int(now.samples)}
    return Step(caption, [is_matching(graph, mate), repeats], state)


def named(graph: IndexedGraph, vertices: IntArray, between: str = "–") -> str:
    """The vertices' labels, with the middle of a long list left out."""
    if len(vertices) <= _MOST_NAMED:
        return between.join(map(graph.name, vertices))
    return between.join([*map(graph.name, vertices[:5]), "…", *map(graph.name, vertices[-5:])])


def size(mate: IntArray) -> int:
    """The number of edges in a matching."""
    return int(np.count_nonzero(mate >= 0)) // 2


def is_matching(graph: IndexedGraph, mate: IntArray) -> Invariant:
    """Every matched vertex is matched back, along an edge."""
    partners = graph.neighbours[graph.neighbours == np.repeat(mate, graph.degrees)]
    mutual = np.count_nonzero((mate[partners] >= 0) & (mate[mate[partners]] == partners))
    return Invariant(
        "Each matched vertex is its mate's mate", int((mate >= 0).sum() - mutual), "==", 0
    )
