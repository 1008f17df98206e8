"""Pieces of captions and invariants that the augmenting-path methods share."""

import numpy as np

from algograph_core._types import IntArray
from algograph_core.graphs.indexed import IndexedGraph
from algograph_core.trace import Invariant

_MOST_NAMED = 12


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
    return Invariant("wrongly matched vertices", int((mate >= 0).sum() - mutual), "==", 0)
