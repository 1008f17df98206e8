"""What ``watch`` looks for in one boost, and in a run of them."""

import math
from typing import Any

import networkx as nx
import numpy as np
from matplotlib.figure import Figure

from algograph_core.graphs.families.parallel_paths import k_paths

from .._shared import kit
from .._shared.coupled_pairs import (
    WELL,
    capacities,
)
from .._shared.coupling_networks import bridge, two_way
from ._networks import Rooms, as_pair, coupled


def _one_edge(G: nx.Graph) -> tuple[Any, ...]:
    """The most congested edge, after three progress steps."""
    rooms, y = coupled(G, 3)
    e = np.abs(as_pair(rooms, y).electrical_flow().congestion).argmax()
    return rooms, y, *list(rooms)[e], capacities(two_way(G)).max().item()


def _path(now: kit.Moment) -> Rooms:
    """The new edges, in order."""
    return {edge: x for edge, x in now["rooms"].items() if edge not in now.arguments[0]}


def _draw_path(now: kit.Moment) -> Figure:
    rooms, old, v, w, U = now.arguments
    y, edges = now["y"], 2 + math.ceil(2 * U / min(rooms[v, w]))
    figure, (ax,) = kit.canvas(
        "plot", titles=["The path from v to w"], width=5, height=3.8, keyed=True
    )
    low, high = sorted([old[v], 2 * old[w] - old[v]])
    margin = 0.25 * (high - low) or 1
    ax.set(
        xlim=(-0.8, edges + 0.8), ylim=(low - margin, high + margin), xticks=[], ylabel="place y"
    )
    column = {v: 0, w: edges} | {x: 1 + x - len(old) for x in range(len(old), len(y))}
    if (v, w) in now["rooms"]:
        ax.plot([0, edges], [y[v], y[w]], color=kit.ORANGE, lw=3.5)
    for i, (a, b) in enumerate(edge for edge in _path(now) if max(edge) < len(y)):
        ax.plot(
            [column[a], column[b]],
            [y[a], y[b]],
            color=kit.ORANGE if i < 2 else kit.GREEN,
            lw=3.5 if i < 2 else 1.8,
        )
    ax.scatter(
        list(column.values()), [y[x] for x in column], 28, kit.WHITE, edgecolors=kit.INK, zorder=3
    )
    ends = kit.Layout(np.array([(0, y[v]), (edges, y[w])]), ["v", "w"], [])
    kit.draw_graph(ax, ends, fit="keep")
    kit.key(figure, {"the edge, and its copies": kit.ORANGE, "the tail": kit.GREEN})
    return figure


def _still_coupled(now: kit.Moment) -> list[kit.Invariant]:
    y, old = now["y"], now.arguments[1]
    state = as_pair({edge: x for edge, x in now["rooms"].items() if max(edge) < len(y)}, y)
    moved = np.abs(np.subtract(y[: len(old)], old)).max()
    return [
        kit.Invariant("‖γ‖₂", round(state.norm(state.violation), 6), "<=", WELL),
        kit.Invariant("furthest move of an old vertex", round(float(moved), 9), "==", 0),
    ]


def _same_edge(now: kit.Moment) -> list[kit.Invariant]:
    rooms, _, v, w, _ = now.arguments
    if not (path := _path(now)):
        return _still_coupled(now)
    lost = np.abs(np.min(list(path.values()), axis=0) - rooms[v, w]).max()
    return [
        *_still_coupled(now),
        kit.Invariant("room lost or gained", round(float(lost), 9), "==", 0),
    ]


def _draw_congestion(now: kit.Moment) -> Figure:
    rooms, y, _, budget = now.arguments
    first, rho = (
        np.sort(np.abs(as_pair(*x).electrical_flow().congestion))[::-1]
        for x in ((rooms, y), (now["rooms"], now["y"]))
    )
    figure, (ax,) = kit.canvas("plot", titles=["Congestion, largest first"], width=5, keyed=True)
    ax.stairs(rho, color=kit.BLUE, fill=True)
    ax.stairs(first, color=kit.RED, ls="--", lw=1.6)
    ax.set(xlim=(-0.5, len(rooms) + budget), ylim=(0, 1.1 * first[0]), xlabel="edges", ylabel="|ρ|")
    kit.key(figure, {"with the boosts": kit.BLUE, "without": (kit.RED, "--")})
    return figure


PATH = kit.Lens(
    ("rooms", "y"),
    draw=_draw_path,
    invariants=_same_edge,
    graphs={"The bridge": bridge()},
    arguments=_one_edge,
    poster=0.97,
    whole=("slope",),
)
GREEDY = kit.Lens(
    ("rooms", "y"),
    draw=_draw_congestion,
    invariants=_still_coupled,
    graphs={"Ten paths": k_paths(10)},
    arguments=lambda G: (*coupled(G, 1), capacities(two_way(G)).max().item(), 20),
    poster=1,
    whole=("boost", "congestion", "norm"),
)
