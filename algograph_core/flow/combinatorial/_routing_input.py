"""The arguments of ``route`` as a state: capacities, supplies, sinks and flow on one scale."""

import copy
import math
from collections.abc import Callable, Mapping
from dataclasses import replace
from fractions import Fraction
from functools import partial
from typing import Any

import numpy as np

from algograph_core._arguments import whole_number
from algograph_core._types import GraphLike, IntArray, Label
from algograph_core.errors import InputError
from algograph_core.flow.combinatorial._framework import State
from algograph_core.graphs._amounts import Amounts, exact, exact_sum, read_amounts
from algograph_core.graphs._capacities import LIMIT, Scale, scale_amounts
from algograph_core.graphs._edges import Edges, list_edges
from algograph_core.graphs.network import Network

_Items = list[tuple[Any, Any]]
_FLOAT_NOISE = 10**13  # a flow that went through floats is trusted to one part in this many


def starting_state(
    G: GraphLike,
    supply: Any,
    sink: Any,
    height: int | None,
    capacity: Label,
    flow: Any,
    levels: Any,
) -> tuple[State, int, Callable[[], State]]:
    """The state, the excess that rounding could make or hide, and a maker of the exact problem."""
    edges = list_edges(G, capacity, math.inf)
    supplies, sinks = _items("supply", supply), _items("sink_capacity", sink)
    rows = _items("flow", {} if flow is None else flow)
    sent = [((u, v), x) for u, row in rows for v, x in _items(f"flow[{u!r}]", row)]
    named = [
        *(("supply at", *item) for item in supplies),
        *(("starting flow on", *item) for item in sent),
        *(("sink capacity at", *item) for item in sinks),
    ]
    m = len(edges.given)
    first_sent, first_sink = m + len(supplies), m + len(supplies) + len(sent)

    def describe(i: int) -> str:
        return edges.describe(i) if i < m else f"The {named[i - m][0]} {named[i - m][1]!r}"

    amounts = read_amounts([*edges.given, *(x for *_, x in named)], describe)
    for i in np.flatnonzero(amounts.unbounded[m:first_sink])[:1]:
        raise InputError(f"{describe(m + i)} is infinite.")
    whole, scale = scale_amounts(amounts, lambda values, _: exact_sum(values[m:first_sink]))
    # Excess can circle an edge many times, so "no limit" must be far above the total supply.
    whole = np.where(amounts.unbounded, LIMIT, whole)
    network = Network.from_edges(edges, whole[:m], amounts.unbounded[:m], scale)

    mass = _by_vertex(network, supplies, whole[m:first_sent])
    room = _by_vertex(network, sinks, whole[first_sink:])
    h = network.n + 1 if height is None else min(whole_number("height", height, least=1), LIMIT)
    level = None if levels is None else _levels(network, levels, h)
    start = _by_edge(network, sent, whole[first_sent:first_sink]) if sent else None
    noise = scale.loss
    if noise or (sent and scale.kind is float and mass.sum() > 10**15):
        noise += int(mass.sum()) // _FLOAT_NOISE
        if start is not None:
            _absorb_noise(network, start, mass, room, noise)
    state = State(network, mass, room, h, start, level)
    return state, noise, partial(_unrounded, state, edges, amounts, supplies, sinks)


def _unrounded(
    rounded: State, edges: Edges, amounts: Amounts, supplies: _Items, sinks: _Items
) -> State:
    """The same problem in Python integers, with no flow yet."""
    values, m = [exact(x) for x in amounts.values.tolist()], len(edges.given)
    denominator = math.lcm(*{x.denominator for x in values})
    whole = np.array([x.numerator * (denominator // x.denominator) for x in values], object)
    supplied = whole[m : m + len(supplies)]
    whole[amounts.unbounded] = LIMIT * (supplied.sum() + 1)

    state, network = copy.copy(rounded), rounded.network
    forward, first = (
        np.zeros(network.m, object),
        np.diff(edges.tail.astype(np.int64) * network.n + edges.head, prepend=-1) != 0,
    )
    np.add.at(forward, np.cumsum(first) - 1, whole[:m])  # parallel edges are side by side
    backward = 0 * forward if network.directed else forward
    scale = Scale(Fraction(1, denominator), amounts.kind)
    state.network = replace(network, forward=forward, backward=backward, scale=scale)
    state.supply = _by_vertex(network, supplies, supplied, object)
    state.sink = _by_vertex(network, sinks, whole[len(whole) - len(sinks) :], object)
    state.surplus = state.supply - state.sink
    graph, room = rounded.residual, np.zeros(2 * network.m, object)
    room[graph.arc], room[graph.twin[graph.arc]] = forward, backward
    state.residual = graph._replace(room=room)
    return state


def _items(name: str, mapping: Any) -> _Items:
    if not hasattr(mapping, "items"):
        raise InputError(f"{name} must be a dict by vertex, not {type(mapping).__name__}.")
    return list(mapping.items())


def _by_vertex(network: Network, items: _Items, values: Any, dtype: type = np.int64) -> IntArray:
    array: IntArray = np.zeros(network.n, dtype)
    array[[network.vertex(label) for label, _ in items]] = values
    return array


def _levels(network: Network, levels: Mapping[Any, int], h: int) -> IntArray:
    items = _items("levels", levels)
    for label, level in items:
        if whole_number(f"The level of {label!r}", level) > h:
            raise InputError(f"The level of {label!r} is {level}, above the height {h}.")
    return _by_vertex(network, items, [level for _, level in items])


def _by_edge(network: Network, sent: _Items, values: IntArray) -> IntArray:
    pairs = zip(network.tail.tolist(), network.head.tolist(), strict=True)
    number, flow = {pair: e for e, pair in enumerate(pairs)}, np.zeros(network.m, np.int64)
    for (labels, _), amount in zip(sent, values, strict=True):
        u, v = map(network.vertex, labels)
        if (u, v) in number:
            flow[number[u, v]] += amount
        elif not network.directed and (v, u) in number:
            flow[number[v, u]] -= amount
        elif amount and u != v:
            raise InputError(f"The starting flow uses {labels!r}, which is not an edge.")
    return flow


def _absorb_noise(
    network: Network, flow: IntArray, supply: IntArray, sink: IntArray, noise: int
) -> None:
    """Make what is nearly full or nearly balanced exactly so. Changes flow and supply."""
    for limit in (network.forward, -network.backward):
        close = (np.abs(flow - limit) <= noise) & (np.abs(flow - limit) < np.abs(flow))
        flow[close] = limit[close]
    for target in (sink, 0):
        missing = target - (supply - network.outflow(flow))
        close = (missing > 0) & (missing <= noise)
        supply[close] += missing[close].astype(np.int64)
