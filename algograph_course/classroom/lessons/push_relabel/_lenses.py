"""What ``watch`` looks for in the lecture's push–relabel, and in the student's."""

from collections import Counter
from typing import Any

import networkx as nx
from matplotlib.figure import Figure

from .._shared import kit
from .._shared.own_graphs import network
from ._invariants import (
    by_arc,
    full_sinks,
    no_steep_arc,
)
from ._networks import (
    as_problem,
    pipes,
    problems,
    rung,
)
from ._pictures import draw_levels, up_to


def _draw(now: kit.Moment, excess: Any, names: list[str]) -> Figure:
    place = {label: v for v, label in enumerate(now.graph)}
    rooms = {(place[u], place[v]): x for (u, v), x in by_arc(now["room"]).items() if x > 0}
    level, excess = ([values[v] for v in now.graph] for values in (now["level"], excess))
    fill = {v: kit.PALE_BLUE for v, x in enumerate(excess) if x > 0}
    if now.get("u") in place and not now.finished:
        fill[place[now["u"]]] = kit.ORANGE
    height = min(2.2 + 0.3 * len(names), 5.4)
    figure, (ax,) = kit.canvas(
        titles=["Arcs with room, by level"], width=5, height=height, keyed=True
    )
    draw_levels(ax, now.layout, rooms, level, excess, names, fill=fill)
    kit.key(
        figure,
        {"admissible": kit.GREEN, "steep": kit.PURPLE},
        {"u": kit.ORANGE, "excess": kit.PALE_BLUE},
    )
    return figure


def _bookkeeping(now: kit.Moment, held: dict[Any, Any], name: str) -> list[kit.Invariant]:
    """The rooms describe a flow within the capacities, and it brings each vertex ``held``."""
    room = Counter(by_arc(now["room"]))
    capacity = Counter({(u, v): c for u, v, c in now.graph.to_directed().edges(data="capacity")})
    flow = {arc: capacity[arc] - room[arc] for arc in {*room, *capacity}}
    lost = max((abs(x + flow.get((v, u), 0)) for (u, v), x in flow.items()), default=0)
    error = max(
        (abs(x + sum(flow.get((v, w), 0) for w in now.graph)) for v, x in held.items()), default=0
    )
    return [
        kit.Invariant("smallest room", min(room.values(), default=0), ">=", 0),
        kit.Invariant("largest |f(u,v) + f(v,u)|", round(lost, 9), "==", 0),
        kit.Invariant(f"largest error in {name}", round(error, 9), "==", 0),
    ]


def _valid(now: kit.Moment) -> list[kit.Invariant]:
    _, supply, sinks = now.arguments
    held = {v: now["surplus"][v] - supply.get(v, 0) + sinks.get(v, 0) for v in now.graph}
    return [
        no_steep_arc(by_arc(now["room"]), now["level"]),
        full_sinks(now["surplus"], now["level"]),
        *_bookkeeping(now, held, "surplus = Δ − T + net inflow"),
    ]


def _valid_with_a_source(now: kit.Moment) -> list[kit.Invariant]:
    G, s, t = now.arguments
    held = {v: now["excess"][v] for v in G if v not in (s, t)}
    return [
        no_steep_arc(by_arc(now["room"]), now["level"]),
        kit.Invariant("ℓ(s) − ℓ(t)", now["level"][s] - now["level"][t], "==", len(G)),
        kit.Invariant("smallest excess", min(held.values(), default=0), ">=", 0),
        *_bookkeeping(now, held, "excess = net inflow"),
    ]


def _problem(G: nx.Graph) -> tuple[Any, ...]:
    G = as_problem(G)
    return G, G.graph["supply"], G.graph["sinks"]


def _ends(G: nx.Graph) -> tuple[Any, ...]:
    G = network(G)
    return G, G.graph["source"], G.graph["sink"]


LEVELS = kit.Lens(
    ("room", "surplus", "level"),
    ("u",),
    lambda now: _draw(now, now["surplus"], up_to(len(now.graph) + 1)),
    _valid,
    graphs=problems(),
    arguments=_problem,
)
RETURNING = kit.Lens(
    ("room", "excess", "level"),
    ("u",),
    lambda now: _draw(now, Counter(now["excess"]), list(map(str, range(2 * len(now.graph))))),
    _valid_with_a_source,
    graphs={"A rung": rung(), "The pipes": pipes()},
    arguments=_ends,
)
