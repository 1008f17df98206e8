"""Pictures, widgets and exercises for notebook 15: beyond the basic step."""

import itertools
from dataclasses import replace
from typing import Any

import networkx as nx
import numpy as np
from matplotlib.figure import Figure

from algograph_core.classroom import (
    Explorer,
    Frame,
    Layout,
    Picture,
    Scene,
    Stepper,
    canvas,
    choice,
    draw_flow,
    draw_graph,
    key,
    lay_out,
    picture,
    slider,
)
from algograph_core.classroom._text import number
from algograph_core.classroom.lessons.beyond._exercises import PATH_RESISTANCE, UNDIRECT
from algograph_core.classroom.lessons.coupling import bridge, ladder
from algograph_core.classroom.palette import BLUE, GREEN, GREY, ORANGE, PURPLE, RED, WHITE
from algograph_core.flow.b_matching import BMatchingResult
from algograph_core.flow.electrical.boosting import boost
from algograph_core.flow.electrical.coupling import Coupling
from algograph_core.flow.electrical.madry import progress_step
from algograph_core.flow.electrical.reductions import to_undirected
from algograph_core.flow.maximum import maximum_flow
from algograph_core.graphs.families.examples import placed
from algograph_core.graphs.families.generators import grid_network
from algograph_core.graphs.network import index_network
from algograph_core.run import Run
from algograph_core.trace import Invariant, Step, Trace

__all__ = [
    "PATH_RESISTANCE",
    "UNDIRECT",
    "boost_widget",
    "congestion_picture",
    "long_step_widget",
    "one_way_streets",
    "reduction_picture",
    "rota",
    "rota_picture",
    "six_paths",
]


def one_way_streets() -> nx.Graph:
    """The bridge with its middle street pointing the wrong way."""
    spots = {"s": (-1.5, 0), "a": (0, 1), "b": (0, -1), "t": (1.5, 0)}
    arcs = [("s", "a", 5), ("s", "b", 2), ("b", "a", 3), ("a", "t", 2), ("b", "t", 4)]
    return placed(spots, arcs, directed=True)


def six_paths() -> nx.Graph:
    """Six paths of six edges from s to t, and one direct edge; every capacity is 1."""
    spots: dict[Any, tuple[float, float]] = {"s": (-1, 0), "t": (5, 0)}
    edges: list[Any] = [("s", "t", 1)]
    for row in (-3, -2, -1, 1, 2, 3):
        spots |= {(row, i): (i, 0.4 * row) for i in range(5)}
        edges += [
            (u, v, 1) for u, v in itertools.pairwise(["s", *((row, i) for i in range(5)), "t"])
        ]
    return placed(spots, edges)


def rota() -> nx.Graph:
    """Three nurses and the three wards on which each may work."""
    spots = {
        "Ada": (0, 2),
        "Bo": (0, 1),
        "Cy": (0, 0),
        "east": (4, 2),
        "west": (4, 1),
        "night": (4, 0),
    }
    return placed(
        spots,
        [("Ada", "east"), ("Ada", "west"), ("Ada", "night"), ("Bo", "night"), ("Cy", "night")],
    )


def reduction_picture(G: nx.Graph) -> Picture:
    """A directed network from s to t, beside the undirected one that stands for it."""
    network, place = index_network(G), lay_out(G)
    s, t = network.vertex("s"), network.vertex("t")
    reduced = to_undirected(network, s, t).network
    figure, panels = canvas(
        "blank", "blank", titles=["Directed", "Undirected"], height=3.5, keyed=True
    )
    for ax, shown in zip(panels, (network, reduced), strict=True):
        pairs = list(zip(shown.tail.tolist(), shown.head.tolist(), strict=True))
        new = np.arange(shown.m) >= network.m
        # New edges bow outwards, and the one from s to t just enough to miss the labels.
        middles = place.xy[shown.tail, 1] + place.xy[shown.head, 1]
        draw_graph(
            ax,
            replace(place, edges=pairs, directed=shown.directed),
            colour=np.where(new, PURPLE, GREY).tolist(),
            style=np.where(new, "--", "-").tolist(),
            bend=(new * np.where(middles > 0, 0.3, np.where(middles < 0, -0.3, 0.12))).tolist(),
            width=1.8,
            edge_labels=[str(c) for c in shown.forward],
            shape={s: "s", t: "s"},
        )
    key(
        figure,
        {
            "the streets, with their capacities": GREY,
            "edges that the reduction adds": (PURPLE, "--"),
        },
    )
    return picture(figure, "<A directed network and its undirected reduction>")


def congestion_picture(G: nx.Graph) -> Picture:
    """The first electrical flow of the maximum value from s to t, with its worst congestion."""
    network = index_network(G)
    s, t = network.vertex("s"), network.vertex("t")
    current = Coupling.start(network, s, t, maximum_flow(G, "s", "t").value).electrical_flow()
    rho = np.abs(current.congestion)
    place = replace(lay_out(G), labels=[v if v in ("s", "t") else "" for v in G])
    title = f"Congestion {rho.max():.2g} on the thick edge, and {rho.min():.2g} on the thin ones"
    figure, (ax,) = canvas(titles=[title], height=3.1)
    edges = network.tail, network.head, current.flow
    draw_flow(ax, place, *edges, ends=(s, t), edge_labels=None, radius=9, fit="stretch")
    return picture(figure, "<One edge carries half of the current>")


def rota_picture(G: nx.Graph, b: dict[Any, int], result: BMatchingResult) -> Picture:
    """A b-matching with its multiplicities, and the cover that proves it."""
    place = replace(lay_out(G), labels=[f"{v} (b = {b[v]})" for v in G])
    counts = [result.edges.get((u, v), result.edges.get((v, u), 0)) for u, v in G.edges]
    figure, (ax,) = canvas(height=2.7, keyed=True)
    draw_graph(
        ax,
        place,
        colour=[BLUE if count else GREY for count in counts],
        width=[1.4 + count for count in counts],
        edge_labels=[f"× {count}" if count else None for count in counts],
        fill=[RED if v in result.cover else WHITE for v in G],
        shape=["s" if v in result.cover else "o" for v in G],
        fit="stretch",
    )
    key(figure, {"shifts": BLUE}, {"the cover": (RED, "s")})
    return picture(figure, f"<A b-matching of size {result.size}>")


def boost_widget() -> Explorer:
    """Boost one edge of a coupled flow, and see the path that replaces it."""
    edge = choice("Edge", {"ab": 2, "sa": 0, "sb": 1})
    return Explorer(
        "A boost, drawn as its path",
        _boost_frame,
        e=edge,
        steps=slider("Steps so far", [0, 5, 15, 30, 45], 15),
    )


def long_step_widget() -> Stepper:
    """Replay the long steps: the flow, and how fast the gap closes."""
    graphs = {
        "ladder": ladder(),
        "bridge": bridge(),
        "grid": grid_network(3, 4, largest=999, seed=1),
    }
    for name in ("ladder", "bridge"):
        for _, _, data in graphs[name].edges(data=True):
            data["capacity"] *= 100
    return Stepper("Long steps", graphs, _record_long_steps, _long_step_figure, poster=0.5)


def _boost_frame(e: int, steps: int) -> Frame:
    G = bridge()
    network = index_network(G)
    state = Coupling.start(network, 0, 3, 13)
    for _ in range(steps):
        progress_step(state, Run())
    u, v, before = int(state.tail[e]), int(state.head[e]), state.resistance[e]
    titles = ["Flow / capacity", "The path that replaces the edge"]
    figure, (left, right) = canvas(
        "blank", "plot", widths=(2, 3), titles=titles, height=3.4, keyed=True
    )
    edges = state.tail, state.head, state.flow.round(1), network.forward
    draw_flow(left, lay_out(G), *edges, ends=(0, 3), largest=12, colour={(u, v): ORANGE})

    added = boost(state, e, U=12)
    path = [e, *range(network.m, network.m + added)]
    y = state.y[[u, *state.head[path]]]
    x = np.concatenate([[0, 1], np.linspace(2, 8, added)]) if added > 1 else np.array([0, 4, 8])
    span = float(np.ptp(y)) or 1.0
    right.set(
        xlim=(-0.6, 8.6), ylim=(y.min() - 0.2 * span, y.max() + 0.2 * span), xticks=[], ylabel="y"
    )
    right.plot(x[:3], y[:3], color=ORANGE, lw=3.5)
    right.plot(x[2:], y[2:], color=GREEN, lw=1.6)
    right.scatter(x, y, 26, WHITE, edgecolors=GREY, zorder=3)
    ends = Layout(np.column_stack([x, y])[[0, -1]], [network.name(u), network.name(v)], [])
    draw_graph(right, ends, fit="keep")
    key(figure, {"the edge, and its two copies": ORANGE, "the tail": GREEN})

    growth = float(state.resistance[path].sum() / before)
    caption = (
        f"The two copies climb twice as far as the edge did. A tail of {added - 1} wide edges "
        f"steps back down to {network.name(v)}, so no old vertex has to move."
        if added > 1
        else "An empty edge has no tension, so its two copies climb nowhere and need no tail."
    )
    invariants = [
        Invariant("‖γ‖₂", state.norm(state.violation), "<=", 1 / 100),
        Invariant("resistance, after / before", growth, ">=", 2),
    ]
    return Frame(figure, caption, invariants)


def _record_long_steps(G: nx.Graph) -> Trace:
    s, *_, t = G
    trace = maximum_flow(G, s, t, method="electrical", trace=True).trace
    assert trace is not None
    return trace


def _long_step_figure(scene: Scene, step: Step) -> Figure:
    network = index_network(scene.graph)
    titles = ["Flow / capacity", "At most this much is left"]
    figure, (left, right) = canvas("blank", "plot", widths=(3, 2), titles=titles, height=3.7)
    side = np.flatnonzero(step.state.get("source_side", ())).tolist()
    edges = network.tail, network.head, step.state["flow"].round(), network.forward
    draw_flow(
        left,
        scene.layout,
        *edges,
        side=side,
        ends=(0, network.n - 1),
        largest=network.forward.max(),
    )

    gaps = np.log10([max(s.state["gap"], 0.01) for s in scene.trace.of_kind("step")])
    right.axhline(0, color=GREY, ls="--", lw=1.4)
    right.plot(gaps[: step.number + 1], color=BLUE, marker="o", lw=2)
    right.set_yticks(range(-2, 4), [number(10.0**k) for k in range(-2, 4)])
    right.set(
        xticks=range(len(gaps)),
        xlim=(-0.3, len(gaps) - 0.7),
        ylim=(-2.3, 3.5),
        xlabel="factorisations",
    )
    return figure
