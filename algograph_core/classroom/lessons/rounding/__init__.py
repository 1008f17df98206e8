"""Pictures, widgets and exercises for notebook 14: flow rounding."""

import math
from collections.abc import Mapping
from dataclasses import replace
from fractions import Fraction
from typing import Any

import networkx as nx
import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from algograph_core.classroom import (
    Exercise,
    Layout,
    Picture,
    Scene,
    Stepper,
    canvas,
    draw,
    draw_graph,
    expect,
    key,
    lay_out,
    picture,
    small_graphs,
)
from algograph_core.classroom.palette import BLUE, GREEN, GREY, ORANGE, RED
from algograph_core.flow.electrical.currents import electrical_flow
from algograph_core.flow.rounding import rounding_trace
from algograph_core.graphs.families.examples import placed
from algograph_core.graphs.families.generators import random_graph
from algograph_core.trace import Step, Trace

__all__ = [
    "FRACTIONAL_CYCLE",
    "PUSH_ROUND",
    "cancelling_widget",
    "compare",
    "random_current",
    "shipment",
]

_Flow = Mapping[Any, Mapping[Any, float]]
_DASHED = (0, (2.2, 1.2))


def shipment() -> tuple[nx.Graph, dict[str, dict[str, float]]]:
    """A small directed graph, and a fractional flow on it from ``"s"`` to ``"t"``."""
    points = {"s": (0, 0), "a": (1.2, 0.8), "b": (1.2, -0.8), "c": (3, 0.8), "d": (3, -0.8)}
    amounts = {"sa": 1.6, "sb": 0.8, "ab": 0.3, "ac": 1.3, "bc": 0.4, "bd": 0.7}
    G = _carrying(points | {"t": (4.2, 0)}, amounts | {"cd": 0.3, "ct": 1.4, "dt": 1.0})
    return G, _flow_of(G)


def random_current(m: int) -> tuple[nx.Graph, _Flow]:
    """A random graph with m edges, and a current of 2.5 from vertex 0 to vertex 1."""
    G = random_graph(m // 5, m)
    return G, electrical_flow(G, 0, 1, current=2.5).flow


def compare(G: nx.Graph, flows: Mapping[str, _Flow]) -> Picture:
    """Flows side by side under their titles, with every unbalanced vertex marked."""
    figure, panels = canvas(*["blank"] * len(flows), titles=list(flows), height=2.9, keyed=True)
    marks: dict[str, Any] = {}
    for ax, flow in zip(panels, flows.values(), strict=True):
        amounts = [flow[u][v] for u, v in G.edges]
        gain = [sum(flow[u][v] for u in G.pred[v]) - sum(flow[v].values()) for v in G]
        broken = [i for i, v in enumerate(G) if v not in ("s", "t") and abs(gain[i]) > 1e-9]
        notes = {i: f"{abs(gain[i]):g} {'left over' if gain[i] > 0 else 'short'}" for i in broken}
        whole = [float(amount).is_integer() for amount in amounts]
        looks = {"colour": [BLUE if w else GREY for w in whole], "notes": notes}
        _draw_amounts(ax, lay_out(G), amounts, whole, fill=dict.fromkeys(broken, RED), **looks)
        marks |= {"out of balance": RED} if broken else {}
    key(figure, {"whole": BLUE, "fractional": (GREY, "--")}, marks)
    return picture(figure, f"<{'; '.join(flows)}>")


def cancelling_widget() -> Stepper:
    """Edges join the forest or close a cycle, until all are whole."""
    fan = {"s": (0, 0), "a": (2, 1), "b": (2, 0.1), "c": (2, -0.8), "t": (4, 0)}
    thin = {"sa": 0.5, "sb": 0.3, "sc": 0.2, "at": 0.5, "bt": 0.3, "ct": 0.2}
    bridge = {"s": (0, 0), "p": (2, 0.9), "q": (2, -0.9), "t": (4, 0)}
    current = {"sp": 0.6, "sq": 0.4, "pq": 0.2, "pt": 0.4, "qt": 0.6}
    graphs = {
        "The shipment": shipment()[0],
        "Three thin paths": _carrying(fan, thin),
        "The current in the bridge": _carrying(bridge, current),
    }

    def record(G: nx.Graph) -> Trace:
        return rounding_trace(G, _flow_of(G), "s", "t")

    return Stepper(
        "Cancel fractional cycles", graphs, record, _draw_step, poster=0.3, interval=1600
    )


def _carrying(points: Mapping[Any, Any], amounts: Mapping[str, float]) -> nx.Graph:
    G = placed(points, [], directed=True)
    G.add_weighted_edges_from(((*pair, x) for pair, x in amounts.items()), weight="flow")
    return G


def _flow_of(G: nx.Graph) -> dict[Any, dict[Any, float]]:
    return {u: {v: data["flow"] for v, data in G[u].items()} for u in G}


def _draw_amounts(ax: Axes, place: Layout, amounts: Any, whole: Any, **looks: Any) -> None:
    usual: dict[str, Any] = {
        "width": [
            2.4 if w and x else 1.0 if w else 1.6 for x, w in zip(amounts, whole, strict=True)
        ],
        "style": ["-" if w else _DASHED for w in whole],
        "edge_labels": [f"{round(amount, 6):g}" for amount in amounts],
        "shape": {place.labels.index(end): "s" for end in "st"},
    }
    draw_graph(ax, place, **usual | looks)


def _draw_step(scene: Scene, step: Step) -> Figure:
    state = step.state
    place = replace(scene.layout, edges=list(zip(state["tail"], state["head"], strict=True)))
    direction = state.get("direction", np.zeros(len(place.edges)))
    whole, bend = ~state["fractional"], [0.0] * (len(place.edges) - 1) + [0.72]
    figure, (ax,) = canvas(height=4.1, keyed=True)
    ax.set(xlim=(-1.2, place.xy[:, 0].max() + 1.2), ylim=(-1.75, 1.25))

    lit = (direction != 0) | (np.arange(len(direction)) == state.get("edge", -1))
    halo: dict[str, Any] = {"colour": ORANGE + "70", "width": 11.0 * lit, "arrow": 0}
    draw_graph(ax, place, bend=bend, names=False, radius=3, fit="keep", **halo)
    texts = [
        f"{after - sign * state['amount']:.2g} ⇒ {after:.2g}" if sign else f"{after:.2g}"
        for after, sign in zip(state["flow"], direction, strict=True)
    ]
    _draw_amounts(
        ax,
        place,
        state["flow"],
        whole,
        colour=np.where(whole, BLUE, np.where(state["forest"], GREEN, GREY)).tolist(),
        width=np.where(state["forest"], 3.4, np.where(whole, 2.0, 1.3)),
        edge_labels=texts,
        bend=bend,
        fit="keep",
    )
    looks: Any = {"whole": BLUE, "in the forest": (GREEN, "--"), "fractional, waiting": (GREY, ":")}
    key(figure, looks | {"this step": ORANGE + "70"})
    return figure


def _circulations() -> list[tuple[nx.DiGraph, list[int]]]:
    """Sums of flows round cycles, each with one of its fractional cycles."""
    rng, cases = np.random.default_rng(0), []
    for shape in small_graphs(5, connected=True) * 2:
        G = nx.DiGraph()
        G.add_nodes_from(shape)
        net = dict.fromkeys(((u, v) for u in shape for v in shape[u]), Fraction(0))
        for cycle in nx.cycle_basis(shape):
            amount = Fraction(int(rng.integers(-7, 8)), 4)
            for u, v in nx.utils.pairwise(cycle, cyclic=True):
                net[u, v] += amount
                net[v, u] -= amount
        G.add_weighted_edges_from(((*e, float(x)) for e, x in net.items() if x > 0), weight="flow")
        if cycles := nx.cycle_basis(_fractional_part(G)):
            cases.append((G, max(cycles, key=len)))
    return cases


def _fractional_part(G: nx.DiGraph) -> nx.Graph:
    return nx.Graph([(u, v) for u, v, x in G.edges(data="flow") if x % 1])


def _least_room(G: nx.DiGraph, cycle: list[int]) -> float:
    flow = nx.get_edge_attributes(G, "flow")
    signed = [flow.get((u, v)) or -flow[v, u] for u, v in nx.utils.pairwise(cycle, cyclic=True)]
    return min(math.ceil(x) - x for x in signed)


def _judge_cycle(answer: Any, G: nx.DiGraph) -> str | None:
    cycle, fractional = list(answer), _fractional_part(G)
    if len(cycle) < 3 or len(set(cycle)) < len(cycle):
        return f"A cycle lists at least three vertices, each once. You gave {cycle}."
    for u, v in nx.utils.pairwise(cycle, cyclic=True):
        if not fractional.has_edge(u, v):
            return f"In your cycle {cycle}, no fractional edge joins {u} and {v}."
    return None


def _draw_case(G: nx.DiGraph, *_: Any) -> Any:
    return draw(G, edge_label="flow", title="The circulation", height=2.6)


FRACTIONAL_CYCLE = Exercise(lambda: [(G,) for G, _ in _circulations()], _judge_cycle, _draw_case)
PUSH_ROUND = Exercise(
    lambda: [(G, way) for G, cycle in _circulations() for way in (cycle, cycle[::-1])],
    expect(_least_room, tolerance=1e-9),
    _draw_case,
)
