"""A graph's whole weights, made as small as they can be without changing which totals are equal."""

import math
import numbers
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

import numpy as np

from algograph_core._types import GraphLike, IntArray, Label
from algograph_core.errors import InputError, TooLargeError
from algograph_core.graphs._amounts import check_amount, exact
from algograph_core.graphs._edges import list_edges
from algograph_core.graphs.indexed import IndexedGraph

MOST_TOTALS = 50_000
ADVICE = (
    "For the lightest or heaviest perfect matching with any weights, use "
    "networkx.min_weight_matching or networkx.max_weight_matching(G, maxcardinality=True)."
)


def whole(value: Any, what: str) -> int:
    """A whole number of any type and sign as an ``int``: 3.0 is 3, and True is 1."""
    if isinstance(value, numbers.Integral | np.bool_):
        return int(value)
    size = abs(value) if isinstance(value, numbers.Real) else value
    check_amount(size := value.copy_abs() if isinstance(value, Decimal) else size, what)
    if size == math.inf or exact(value).denominator != 1:
        raise InputError(f"{what} is {value}, but must be a whole number.")
    return int(exact(value))


def read_weights(G: GraphLike, weight: Label) -> tuple[IndexedGraph, IntArray, list[int]]:
    """The simple graph, and the ends u < v and weight of every edge, parallel ones included."""
    if callable(weight) or not isinstance(weight, Label):
        raise InputError(f"weight must be the name of an edge attribute, not {weight!r}.")
    edges = list_edges(G, weight, 1)
    labels, ends = edges.labels, np.column_stack([edges.tail, edges.head])
    given = [1] * len(ends) if weight is None else edges.given
    weights = [
        w if type(w) is int else whole(w, f"The weight of edge ({labels[u]!r}, {labels[v]!r})")
        for (u, v), w in zip(ends.tolist(), given, strict=True)
    ]
    return IndexedGraph.from_edges(len(labels), ends, labels), np.sort(ends, axis=1), weights


@dataclass(frozen=True, eq=False)
class WeightPowers:
    """A perfect matching weighs base + unit · (the sum of its powers), a sum in ``sums``."""

    base: int
    unit: int
    powers: IntArray
    sums: range


def rescale(ends: IntArray, weights: list[int], pieces: list[IntArray]) -> WeightPowers:
    """Take out each piece's least weight, then the common factor. Powers follow ``pieces``."""
    base, excess = 0, []
    for piece in pieces:
        own = [weights[e] for e in piece.tolist()]
        least = min(own)
        base += least * (len(np.unique(ends[piece])) // 2)
        excess += [w - least for w in own]
    unit = math.gcd(*excess) or 1
    # A piece is connected, so one power this large already puts the sums past the limit.
    powers = np.array([min(w // unit, 4 * MOST_TOTALS) for w in excess])
    vertices, at = np.unique(ends[np.concatenate(pieces)].ravel(), return_inverse=True)
    low, high = np.full(len(vertices), powers.max()), np.zeros(len(vertices), np.int64)
    np.minimum.at(low, at, powers.repeat(2))
    np.maximum.at(high, at, powers.repeat(2))
    sums = range((int(low.sum()) + 1) // 2, int(high.sum()) // 2 + 1)
    if len(sums) > MOST_TOTALS:
        raise TooLargeError(
            f"The weights are too large: they leave more than {MOST_TOTALS:,} totals to tell "
            f"apart, and each costs a Pfaffian. {ADVICE}"
        )
    return WeightPowers(base, unit, powers, sums)
