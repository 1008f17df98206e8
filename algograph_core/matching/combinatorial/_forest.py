"""The state of the blossom algorithm, as NumPy records that compiled code reads by name."""

from enum import IntEnum
from typing import Any, TypeAlias

import numpy as np

from algograph_core._types import IntArray

Forest: TypeAlias = np.recarray[Any, Any]
Search: TypeAlias = Any  # a np.record, whose fields a type checker cannot see

UNSEEN, EVEN, ODD = 0, 1, 2

_VERTEX_FIELDS = (
    "parity",  # UNSEEN, EVEN or ODD
    "link",  # a step towards the base of its blossom; the base links to itself
    "mate",  # its partner, or −1
    "parent",  # if it joined the tree as an odd vertex: the even vertex above it
    "near",  # if a blossom made it even: the end, on its side, of the edge that closed the cycle
    "far",  # the other end of that edge, the bridge
    "visited",  # the number of the last blossom whose base was sought through it
    "across",  # on an augmenting path: the mate that it is about to get
)
_SEARCH_FIELDS = (
    "root",  # the free vertex from which the tree grows
    "front",  # queue[front] is the even vertex being scanned
    "back",  # queue[:back] are the tree's even vertices; 0 between searches
    "scanned",  # how many neighbours of queue[front] have been seen
    "v",  # the even end of the edge in hand
    "w",  # its other end
    "path_length",  # the number of vertices on an augmenting path not yet flipped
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
    forest, search = zero_records(len(mate), _VERTEX_FIELDS), zero_records(1, _SEARCH_FIELDS)[0]
    forest["mate"], forest["link"], forest["near"] = mate, np.arange(len(mate)), -1
    search["root"] = -1
    return forest, search


def zero_records(count: int, fields: tuple[str, ...]) -> np.recarray[Any, Any]:
    """An array of records, each with these integer fields."""
    return np.zeros(count, [(field, np.int64) for field in fields]).view(np.recarray)
