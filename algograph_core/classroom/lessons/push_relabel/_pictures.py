"""Flows beside their residual graphs, and push–relabel with each vertex at its level."""

from collections.abc import Mapping
from dataclasses import replace
from itertools import pairwise
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from algograph_core._types import FloatArray
from algograph_core.classroom import Layout, Scene, canvas, draw_flow, draw_graph, key
from algograph_core.classroom._text import write
from algograph_core.classroom.palette import (
    BLUE,
    FAINT,
    GREEN,
    GREY,
    INK,
    ORANGE,
    PALE_BLUE,
    PALE_ORANGE,
    RED,
    WHITE,
)
from algograph_core.classroom.pictures._curves import arcs as curved
from algograph_core.classroom.pictures._looks import CUT_DASHES
from algograph_core.graphs.network import Network, index_network
from algograph_core.trace import Step

_CUT: Any = (RED, CUT_DASHES)
_SWINGS = (12, 26, 38, 52, 68)  # in points, as is the next
_CLEAR = 17


def draw_with_residual(scene: Scene, step: Step) -> Figure:
    """The flow after an augmentation, and the room that it leaves."""
    network, state = index_network(scene.graph), step.state
    titles = ["Flow / capacity", "Residual graph: the room on each arc"]
    figure, (left, right) = canvas("blank", "blank", titles=titles, height=3.3, keyed=True)
    ends = [network.vertex(scene.graph.graph[end]) for end in ("source", "sink")]
    path, side = state.get("path", []), np.flatnonzero(state.get("source_side", []))
    used = set(pairwise(path))
    pairs = zip(network.tail.tolist(), network.head.tolist(), strict=True)
    touched = {(u, v): ORANGE for u, v in pairs if {(u, v), (v, u)} & used}
    _draw_network(left, scene.layout, network, state["flow"], side=side, ends=ends, colour=touched)

    rooms = _rooms(network, state["flow"])
    undoes = [not scene.graph.has_edge(network.labels[u], network.labels[v]) for u, v in rooms]
    draw_graph(
        right,
        replace(scene.layout, edges=list(rooms), directed=True),
        colour=[BLUE if back else GREY for back in undoes],
        style=[":" if back else "-" for back in undoes],
        width=1.8,
        edge_labels=list(map(str, rooms.values())),
        fill=dict.fromkeys(side.tolist(), PALE_ORANGE),
        shape=dict.fromkeys(ends, "s"),
    )
    edges = {
        "flow": BLUE,
        "latest path": ORANGE,
        "flow that can be undone": (BLUE, ":"),
        "cut": _CUT,
    }
    key(figure, edges, {"reached from s": PALE_ORANGE})
    return figure


def draw_with_heights(scene: Scene, step: Step) -> Figure:
    """The preflow, and beside it the residual graph with every vertex at its level."""
    network = index_network(scene.graph)
    last = next(earlier for earlier in reversed(scene.until(step)) if "level" in earlier.state)
    state = {**last.state, "vertex": None, "arc": None, "gap": None, **step.state}
    titles = ["Flow / capacity", "Arcs with room, by level"]
    figure, (left, right) = canvas("blank", "blank", titles=titles, height=4.4, keyed=True)
    side = np.flatnonzero(state.get("source_side", []))
    sinks = {network.vertex(v): amount for v, amount in scene.graph.graph["sinks"].items()}
    fill = {int(v): PALE_BLUE for v in np.flatnonzero(state["excess"])}
    fill |= dict.fromkeys(side.tolist(), PALE_ORANGE)
    if state["vertex"] is not None:
        fill[state["vertex"]] = ORANGE
    pushed = [state["arc"], state["arc"][::-1]] if state["arc"] else []
    _draw_network(
        left,
        scene.layout,
        network,
        state["flow"],
        side=side,
        ends=sinks,
        fill=fill,
        colour={arc: ORANGE for arc in pushed if arc in scene.layout.edges},
        notes={v: f"holds {state['absorbed'][v]} of {amount}" for v, amount in sinks.items()},
    )
    _draw_heights(right, scene.layout, network, state, fill=fill, shape=dict.fromkeys(sinks, "s"))
    edges = {"flow": BLUE, "admissible": GREEN, "this step": ORANGE, "cut or gap": _CUT}
    key(figure, edges, {"excess (+)": PALE_BLUE, "sink": (WHITE, "s")})
    return figure


def _draw_heights(
    ax: Axes, layout: Layout, network: Network, state: Mapping[str, Any], **looks: Any
) -> None:
    level, height, n = state["level"], state["height"], network.n
    column = np.argsort(np.argsort(layout.xy[:, 0], kind="stable"))
    ax.set(xlim=(-1.3, n - 0.4), ylim=(-0.15 * height, 1.15 * height))
    ax.hlines(range(height + 1), -0.55, n - 0.5, color=FAINT, linewidth=0.8, zorder=0)
    names = [*map(str, range(height)), f"h = {height}"]
    write(ax, np.array([(-0.95, k) for k in range(height + 1)]), names, 10.5, INK)
    if (line := _cut_level(state)) is not None:
        ax.hlines(line, -0.55, n - 0.5, color=RED, linestyle=_CUT[1], linewidth=2.2, zorder=1)

    rooms = _rooms(network, state["flow"])
    arcs = list(dict.fromkeys([*rooms, *filter(None, [state["arc"]])]))
    styles = [
        (ORANGE, 4.0)
        if (u, v) == state["arc"]
        else (GREEN, 2.6)
        if level[u] == level[v] + 1
        else (GREY, 1.0)
        for u, v in arcs
    ]
    xy = np.column_stack([column, level]).astype(float)
    points = ax.transData.transform(xy) * 72 / ax.figure.dpi
    draw_graph(
        ax,
        Layout(xy, layout.labels, arcs, directed=True),
        colour=[colour for colour, _ in styles],
        width=[width for _, width in styles],
        bend=[_bend(points, u, v, (v, u) in arcs) for u, v in arcs],
        notes={v: f"+{x}" for v, x in enumerate(state["excess"].tolist()) if x},
        radius=11.5,
        fit="keep",
        **looks,
    )


def _bend(points: FloatArray, u: int, v: int, paired: bool) -> float:
    """The gentlest curve from u to v that keeps clear of the other vertices, and of its twin."""
    length = float(np.linalg.norm(points[u] - points[v]))
    signs = (1,) if paired else (1, -1)
    bends = [0.0] * (not paired) + [sign * size / length for size in _SWINGS for sign in signs]
    curves = curved(points, [(u, v)] * len(bends), bends)
    others = np.delete(points, [u, v], axis=0)
    clearance = np.linalg.norm(curves[:, :, None] - others, axis=3).min(axis=(1, 2))
    return bends[int(np.argmax(np.minimum(clearance, _CLEAR)))]


def _cut_level(state: Mapping[str, Any]) -> float | None:
    """Where to rule off the source side, if it is a level cut, or else the gap just found."""
    side, level = state.get("source_side"), state["level"]
    if side is None or side.all() or level[side].min() <= level[~side].max():
        return state["gap"]
    return (level[side].min() + level[~side].max()) / 2


def _draw_network(ax: Axes, layout: Layout, network: Network, flow: Any, **looks: Any) -> None:
    widest = float(network.forward.max())
    draw_flow(
        ax, layout, network.tail, network.head, flow, network.forward, largest=widest, **looks
    )


def _rooms(network: Network, flow: Any) -> dict[tuple[int, int], int]:
    graph = network.residual(flow)
    arcs = zip(graph.tail().tolist(), graph.head.tolist(), graph.room.tolist(), strict=True)
    return {(u, v): room for u, v, room in arcs if room}
