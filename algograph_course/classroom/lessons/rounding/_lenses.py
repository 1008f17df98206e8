"""What ``watch`` looks for in the lecture's rounding, and in the student's."""

from typing import Any

import networkx as nx
from matplotlib.figure import Figure

from .._shared import kit
from ._cycles import invariants, route
from ._flows import (
    Edge,
    as_flow,
    closed,
    eighths,
    ends,
    on_offer,
)
from ._pictures import (
    HALO,
    KEY,
    amount,
    changes,
    draw_circulation,
)


def _start(now: kit.Moment) -> dict[Edge, Any]:
    G, s, t = now.arguments
    return closed(G, (t, s))


def _draw(now: kit.Moment, lit: Any, meaning: str) -> Figure:
    flow = {edge: now["flow"][edge] for edge in _start(now)}
    figure, (ax,) = kit.canvas(width=5, height=3.6, keyed=True)
    draw_circulation(ax, now.layout, flow, lit, changes(now.before.get("flow", {}), flow))
    kit.key(figure, KEY | {meaning: HALO})
    return figure


def _odd(now: kit.Moment) -> list[Edge]:
    unit = now.get("unit", 1)
    return [edge for edge, x in now["flow"].items() if unit < 1 and x % (2 * unit)]


def _caption(now: kit.Moment) -> str:
    before, flow, cycle = now.before.get("flow", {}), now["flow"], now.get("cycle")
    if len(moved := list(changes(before, flow))) == 1:
        (u, v), x = moved[0], flow[moved[0]]
        verb = "rises" if x > before[u, v] else "falls"
        return f"{u}→{v} {verb} to {amount(x)}{'' if x % 1 else ', and is whole'}."
    if cycle and cycle != now.before.get("cycle"):
        loose = sum(x % 1 > 0 for x in flow.values())
        return f"The cycle is {route(cycle)}. Fractional edges: {loose}."
    if "unit" in now:
        moves = f"Edges moved: {len(moved)}. " if moved else ""
        return f"{moves}The unit is {now['unit']}. Odd edges: {len(_odd(now))}."
    return ""


def _with_ends(G: nx.Graph, parts: int = 10) -> tuple[Any, ...]:
    G = as_flow(G, parts)
    return G, *ends(G)


CYCLES = kit.Lens(
    ("flow",),
    ("cycle",),
    lambda now: _draw(now, now.get("cycle") or (), "cycle"),
    lambda now: invariants(now["flow"], _start(now)),
    _caption,
    graphs=on_offer(),
    arguments=_with_ends,
    poster=0.12,
)
BITS = kit.Lens(
    ("flow",),
    ("unit",),
    lambda now: _draw(now, _odd(now), "odd"),
    lambda now: invariants(now["flow"], _start(now)),
    _caption,
    graphs={"A shipment in eighths": eighths()},
    arguments=lambda G: _with_ends(G, 8),
)
