"""A networkx graph's demands, capacities and costs, as exact multiples of two units.

A float stands for the decimal that it prints as, so nothing is rounded on the way in.
"""

import math
import numbers
from collections.abc import Callable, Sequence
from decimal import Decimal
from fractions import Fraction
from itertools import chain
from typing import Any, NamedTuple

import networkx as nx
import numpy as np

from algograph_core._types import BoolArray, Label
from algograph_core.errors import InputError
from algograph_core.flow.cost._arcs import Arcs, largest
from algograph_core.graphs._amounts import exact, exact_sum, read_amounts
from algograph_core.graphs._capacities import Scale
from algograph_core.graphs._input import adjacency, owners


class Given(NamedTuple):
    """Every arc of the graph. Those that are ``unbounded`` are given an ``ample`` capacity."""

    labels: list[Label]
    keys: list[Label] | None  # of a multigraph's arcs
    arcs: Arcs
    unbounded: BoolArray
    ample: int  # more than any arc needs to carry
    amounts: Scale
    costs: Scale


def read_problem(G: nx.DiGraph, demand: Label, capacity: Label, weight: Label) -> Given:
    if not isinstance(G, nx.DiGraph):
        hint = (
            " To use each edge both ways, pass G.to_directed()." if isinstance(G, nx.Graph) else ""
        )
        raise InputError(
            "A minimum-cost flow needs a networkx DiGraph or MultiDiGraph, "
            f"not {type(G).__name__}.{hint}"
        )
    labels, start, head, rows = adjacency(G)
    tail, keys = owners(start), None
    records = list(chain.from_iterable(row.values() for row in rows))
    if G.is_multigraph():
        sizes = np.fromiter(map(len, records), np.int64, len(records))
        tail, head, keys = np.repeat(tail, sizes), np.repeat(head, sizes), list(chain(*records))
        records = list(chain.from_iterable(bundle.values() for bundle in records))

    def of_arc(what: str) -> Callable[[int], str]:
        return lambda e: f"The {what} of arc ({labels[tail[e]]!r}, {labels[head[e]]!r})"

    limits = read_amounts([arc.get(capacity, math.inf) for arc in records], of_arc("capacity"))
    weights, cost_kind = _signed([arc.get(weight, 0) for arc in records], of_arc("weight"))
    wanted = dict(G.nodes(data=True))
    demands, kind = _signed(
        [wanted[v].get(demand, 0) for v in labels], lambda v: f"The demand of vertex {labels[v]!r}"
    )
    cost, per_cost = _whole(weights)
    (room, per_room), (need, per_need) = _whole(limits.values), _whole(demands)
    per_amount = math.lcm(per_room, per_need)
    if per_amount > 1:
        room = room.astype(object) * (per_amount // per_room)
        need = need.astype(object) * (per_amount // per_need)

    # A flow is paths, which carry the demands, and cycles. A cycle that is worth using has an arc
    # of negative cost, and unless the cost is unbounded it has an arc with a capacity.
    limiting = slice(None) if (cost[limits.unbounded] < 0).any() else cost < 0
    ample = exact_sum(abs(need)) + exact_sum(room[limiting]) + 1
    spare = 16 * (len(labels) + len(tail) + 1)
    number = np.int64 if max(ample, largest(room)) * spare < 2**63 else object
    room = np.where(limits.unbounded, np.array(ample, number), room.astype(number))
    cost = cost.astype(np.int64 if largest(cost) * spare < 2**63 else object)
    return Given(
        labels,
        keys,
        Arcs(tail, head, room, cost, need.astype(number)),
        limits.unbounded,
        ample,
        Scale(Fraction(1, per_amount), common_kind(kind, limits.kind)),
        Scale(Fraction(1, per_cost), cost_kind),
    )


def common_kind(*kinds: type) -> type:
    """The number type of an answer. Floats win, as in Python's own arithmetic."""
    return max(kinds, key=[int, Decimal, Fraction, float].index)


def _signed(given: Sequence[Any], describe: Callable[[int], str]) -> tuple[np.ndarray, type]:
    """Finite numbers of either sign, and their type."""
    if set(map(type, given)) <= {int}:
        small = max(given, default=0) < 2**62 and min(given, default=0) > -(2**62)
        return np.array(given, np.int64 if small else object), int
    sizes = [_size(x) for x in given]
    amounts = read_amounts(sizes, describe)
    for i in np.flatnonzero(amounts.unbounded)[:1]:
        raise InputError(f"{describe(i)} is {given[i]}, but must be finite.")
    negative = np.array([x < 0 for x in given], bool)
    return np.where(negative, -amounts.values, amounts.values), amounts.kind


def _size(x: Any) -> Any:
    """|x|, without rounding or overflow. What is no number is left to be refused."""
    if isinstance(x, Decimal):
        return x.copy_abs()
    if isinstance(x, np.integer):
        return abs(int(x))
    return abs(x) if isinstance(x, float | numbers.Real) else x


def _whole(values: np.ndarray) -> tuple[np.ndarray, int]:
    """The numerators of the values over their common denominator, and that denominator."""
    if values.dtype == np.int64:
        return values, 1
    distinct, position = np.unique(values, return_inverse=True)
    fractions = [exact(x) for x in distinct.tolist()]
    common = math.lcm(*{x.denominator for x in fractions})
    whole = [x.numerator * (common // x.denominator) for x in fractions]
    return np.array(whole, object)[position], common
