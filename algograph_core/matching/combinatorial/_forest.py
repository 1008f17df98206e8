"""The state of the blossom algorithm, as NumPy records that compiled code reads by name."""

from enum import IntEnum
from typing import Any, TypeAlias

import numpy as np
from numba.extending import register_jitable

from algograph_core._types import IntArray

Forest: TypeAlias = np.recarray[Any, Any]
Search: TypeAlias = Any  # a np.record, whose fields a type checker cannot see

UNSEEN, EVEN, ODD = 0, 1, 2

# A search waits mostly for memory, so all that it knows of a vertex fits in half a cache line.
_VERTEX = np.dtype(
    [
        ("mate", np.int32),  # its partner, or −1
        ("link", np.int32),  # a step towards the base of its blossom; the base links to itself
        ("root", np.int32),  # the free vertex whose tree it is in
        ("next", np.int32),  # from a root, a list of those that joined its tree as even vertices
        ("parent", np.int32),  # if it joined as an odd vertex: the even vertex above it
        ("near", np.int32),  # if a blossom made it even: its side's end of the closing edge
        ("far", np.int32),  # the other end of that edge, the bridge
        ("parity", np.int8),  # UNSEEN, EVEN or ODD
        ("queued", np.bool_),
        ("visited", np.bool_),  # by the climb that seeks a new blossom's base
    ],
    align=True,
)
_SEARCH_FIELDS = (
    "together",  # whether all the trees grow at once
    "root",  # the latest free vertex to be given a tree
    "growing",  # whether there may be a tree that is not known to be stuck
    "front",  # the queue is a ring, from place ``front`` up to place ``back``
    "back",
    "scanned",  # how many neighbours of the vertex at the front have been seen
    "v",  # the even end of the edge in hand
    "w",  # its other end
    "path_length",  # the number of vertices on the latest augmenting path
    "found",  # whether that path is still to be flipped
    "searches",
    "augmentations",
    "blossoms",
    "edge_scans",
)


class Event(IntEnum):
    """What one step of the algorithm did."""

    DONE = 0
    ROOT = 1
    GROW = 2
    SHRINK = 3
    PATH = 4
    AUGMENT = 5
    STUCK = 6


def empty_forest(mate: IntArray) -> tuple[Forest, Search]:
    """A record for each vertex of a matching with no trees yet, and one for the search."""
    n, size = len(mate), _VERTEX.itemsize
    memory = np.zeros((n + 1) * size, np.uint8)
    aligned = memory[-memory.ctypes.data % size :][: n * size]
    forest, search = aligned.view(_VERTEX).view(np.recarray), zero_records(1, _SEARCH_FIELDS)[0]
    forest["mate"], forest["link"], forest["near"] = mate, np.arange(n, dtype=np.int32), -1
    search["root"] = -1
    return forest, search


def zero_records(count: int, fields: tuple[str, ...]) -> np.recarray[Any, Any]:
    """An array of records, each with these integer fields."""
    return np.zeros(count, [(field, np.int64) for field in fields]).view(np.recarray)


@register_jitable
def enqueue(forest: Forest, search: Search, queue: IntArray, v: int) -> None:
    """Put v at the back of the queue, unless it is waiting already."""
    if not forest[v].queued:
        forest[v].queued, queue[search.back & (len(queue) - 1)] = True, v
        search.back += 1


@register_jitable
def above(forest: Forest, base: int) -> int:
    """The base of the next even blossom towards the root, or −1 from the root's own."""
    return -1 if forest[base].mate < 0 else base_of(forest, forest[forest[base].mate].parent)


@register_jitable
def base_of(forest: Forest, v: int) -> int:
    """The base of the outermost blossom that holds v: union–find, with path halving."""
    while forest[v].link != v:
        forest[v].link = forest[forest[v].link].link
        v = forest[v].link
    return v
