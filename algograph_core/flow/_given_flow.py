"""Reads a flow that a user gives as a dict of dicts, and checks that it fits the graph."""

import math
import numbers
from collections.abc import Mapping
from decimal import Decimal
from itertools import compress
from typing import Any, NamedTuple

import numpy as np

from algograph_core._types import BoolArray, GraphLike, IntArray, Label
from algograph_core.errors import InputError
from algograph_core.graphs._amounts import Amounts, read_amounts
from algograph_core.graphs._capacities import Scale
from algograph_core.graphs._edges import list_edges
from algograph_core.graphs.network import Network

_LEAST_TOLERANCE, _RELATIVE_TOLERANCE, _MOST_TOLERANCE = 1e-4, 1e-9, 0.499


class GivenFlow(NamedTuple):
    """Arc e carries ``amounts.values[e]`` from ``tail[e]`` to ``head[e]``.

    There is an arc for each nonzero entry. ``graph`` has the user's edges, without capacities.
    """

    graph: Network
    tail: IntArray
    head: IntArray
    amounts: Amounts
    capacity: np.ndarray  # of each arc, in the user's numbers; inf if unbounded


def tolerance(largest: Any) -> float:
    """How far a solver may drift, if the most that an edge carries is ``largest``."""
    relative = _RELATIVE_TOLERANCE * (float(largest) if int(largest) < 2**63 else math.inf)
    return min(_LEAST_TOLERANCE + relative, _MOST_TOLERANCE)


def read_flow(G: GraphLike, flow: Any, capacity: Label) -> GivenFlow:
    """Check that each amount is finite, not negative, and on an edge. Loops are left out."""
    edges = list_edges(G, capacity, math.inf)
    limits = edges.amounts()
    graph = Network.from_edges(edges, np.zeros_like(edges.tail), limits.unbounded, Scale())
    tail, head, given = _entries(graph, flow)

    def describe(e: int) -> str:
        return f"The flow on edge ({graph.labels[tail[e]]!r}, {graph.labels[head[e]]!r})"

    amounts = read_amounts(given, describe)
    for e in np.flatnonzero(amounts.unbounded)[:1]:
        raise InputError(f"{describe(e)} is infinite.")

    def key(u: IntArray, v: IntArray) -> IntArray:
        return u * graph.n + v if graph.directed else np.minimum(u, v) * graph.n + np.maximum(u, v)

    keys, place = np.unique(key(edges.tail, edges.head), return_inverse=True)
    found = np.searchsorted(keys, key(tail, head))
    for e in np.flatnonzero(np.append(keys, -1)[found] != key(tail, head))[:1]:
        raise InputError(f"{describe(e)} is {given[e]}, but the graph has no such edge.")
    total = np.zeros(len(keys), object)
    np.add.at(total, place, limits.values.astype(object))
    total[place[limits.unbounded]] = math.inf
    return GivenFlow(graph, tail, head, amounts, total[found])


def _entries(graph: Network, flow: Any) -> tuple[IntArray, IntArray, list[Any]]:
    if not isinstance(flow, Mapping) or not all(isinstance(row, Mapping) for row in flow.values()):
        hint = " Pass the result's .flow." if hasattr(flow, "flow") else ""
        raise InputError(
            f"A flow is a dict of dicts, flow[u][v], which this {type(flow).__name__} is not.{hint}"
        )
    tail, head, given = [], [], []
    for label, row in flow.items():
        u = graph.vertex(label)
        for other, amount in row.items():
            v = graph.vertex(other)
            if u != v and not _is_zero(amount):
                tail.append(u)
                head.append(v)
                given.append(amount)
    kept = ~_drifted_below_zero(given)
    ends = np.array([tail, head], np.int64)[:, kept]
    return ends[0], ends[1], list(compress(given, kept))


def _is_zero(amount: Any) -> bool:
    return isinstance(amount, numbers.Real | Decimal) and not amount


def _drifted_below_zero(given: list[Any]) -> BoolArray:
    """The floats that are negative by no more than the ``tolerance`` of the largest amount."""
    floats = np.array([x if isinstance(x, float | np.floating) else 0 for x in given], float)
    if not (below := floats < 0).any():
        return below
    reals: list[Any] = [x for x in given if isinstance(x, numbers.Real)]
    amounts = (x for x in reals if 0 < x < math.inf)
    return below & (floats >= -tolerance(max(amounts, default=0)))
