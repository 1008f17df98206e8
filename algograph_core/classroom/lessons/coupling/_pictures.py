"""The flow, the vertices on their line, and the parts of a fixing step."""

from dataclasses import replace
from typing import Any

import networkx as nx
import numpy as np
from matplotlib.axes import Axes

from algograph_core._types import FloatArray
from algograph_core.classroom import (
    Layout,
    Picture,
    canvas,
    draw_flow,
    draw_graph,
    key,
    lay_out,
    picture,
)
from algograph_core.classroom._text import number
from algograph_core.classroom.lessons.coupling._networks import bridge
from algograph_core.classroom.lessons.coupling._pairs import WELL, distance, pair, value
from algograph_core.classroom.palette import BLUE, FAINT, GREEN, GREY, ORANGE, PALE_BLUE, RED
from algograph_core.flow.electrical.coupling import Coupling
from algograph_core.flow.maximum import maximum_flow

LINE_KEY: dict[str, Any] = {"γ ≤ 1/100": GREY, "γ > 1/100": (RED, "--"), "finish": (GREEN, ":")}


def draw_pair(ax: Axes, layout: Layout, state: Coupling, **looks: Any) -> None:
    """The flow, against the capacities."""
    c = ((state.ahead + state.behind) / 2).round(6)
    edges = state.tail, state.head, state.flow.round(2 if c.max() < 100 else 1), c
    draw_flow(ax, layout, *edges, ends=(state.s, state.t), largest=c.max(), **looks)


def draw_line(ax: Axes, layout: Layout, y: FloatArray, end: float, **looks: Any) -> None:
    """Each vertex at its place y between 0 and ``end``, on a rail of its own so that none hides."""
    n = len(y)
    rails = np.argsort(np.argsort(layout.xy[:, 1] - 1e-3 * layout.xy[:, 0], kind="stable"))
    ax.set(xlim=(-0.07 * end, 1.07 * end), ylim=(-0.6, n - 0.4), yticks=[], xlabel="place y")
    ax.spines["left"].set_visible(False)
    ax.grid(False)
    ax.hlines(range(n), 0, end, FAINT, lw=0.8, zorder=0)
    xy = np.column_stack([np.clip(y, -0.05 * end, 1.05 * end), rails])
    radius = min(11.0, 0.45 * ax.bbox.height * 72 / ax.figure.dpi / n)
    tips = [f"y = {x:.3g}" for x in y]
    usual: dict[str, Any] = {"shape": {0: "s", n - 1: "s"}, "width": 1.8, "bend": 0, "tips": tips}
    draw_graph(ax, replace(layout, xy=xy), fit="keep", radius=radius, **usual | looks)


def draw_embedding(ax: Axes, layout: Layout, state: Coupling, **looks: Any) -> None:
    """The line as far as the finish at 2m, with the violated edges dashed."""
    off = state.violation > WELL
    said = zip(state.stretch, state.tension, state.violation, strict=True)
    draw_line(
        ax,
        layout,
        state.y,
        2.5 * state.m,
        colour=np.where(off, RED, GREY).tolist(),
        style=np.where(off, "--", "-").tolist(),
        edge_tips=[f"Δ = {a:.3g}, Φ = {b:.3g}, γ = {c:.4f}" for a, b, c in said],
        **looks,
    )
    ax.axvline(2 * state.m, color=GREEN, ls=":", lw=2, zorder=1)


def pile_looks(left: FloatArray, least: float = 1e-7) -> dict[str, Any]:
    """Shade and label the vertices that are out of balance."""
    piled = np.flatnonzero(np.abs(left) > least).tolist()
    notes = {v: "+" * bool(left[v] > 0) + number(float(f"{left[v]:.2g}")) for v in piled}
    return {"fill": dict.fromkeys(piled, PALE_BLUE), "notes": notes}


def overload_picture() -> Picture:
    """The electrical flow of the maximum value on the bridge, beside a maximum flow."""
    G = bridge()
    best = maximum_flow(G, "s", "t")
    network = best.network
    current = Coupling.start(network, 0, 3, best.value).electrical_flow().flow
    titles = [f"{best.value} units of current", f"A flow of {best.value} that fits"]
    figure, panels = canvas("blank", "blank", titles=titles, height=3.1, keyed=True)
    place = lay_out(G)
    place = replace(place, xy=place.xy * (1.5, 1))  # wider, to keep the longer labels apart
    for ax, flow in zip(panels, [current.round(1), best.edge_flow], strict=True):
        over = np.abs(flow) > network.forward
        red = dict.fromkeys(zip(network.tail[over], network.head[over], strict=True), RED)
        edges = network.tail, network.head, flow, network.forward
        draw_flow(ax, place, *edges, ends=(0, 3), largest=12, colour=red)
    key(figure, {"flow / capacity": BLUE, "over capacity": RED})
    return picture(figure, "<An electrical flow that overloads an edge, and a maximum flow>")


def draw_runs(G: nx.Graph, runs: dict[str, tuple[FloatArray, FloatArray]]) -> Picture:
    """The flows at which some runs end, each under its name, its value and its D."""
    states = {name: pair(G, f, y) for name, (f, y) in runs.items()}
    titles = [f"{name}: value {value(x):.1f}, D = {distance(x):.0f}" for name, x in states.items()]
    figure, panels = canvas(*["blank"] * len(runs), titles=titles, height=3)
    for ax, state in zip(panels, states.values(), strict=True):
        draw_pair(ax, lay_out(G), state, fit="stretch")
    return picture(figure, f"<The flows at the finish: {' and '.join(runs).lower()}>")


def fix_picture(G: nx.Graph, theta: FloatArray, back: FloatArray) -> Picture:
    """The correction θ with its piles, the current that returns them, and the sum."""
    titles = ["θ corrects each edge", "A current returns the piles", "Together: a circulation"]
    figure, panels = canvas("blank", "blank", "blank", titles=titles, height=3.1, keyed=True)
    state, layout = pair(G), lay_out(G)
    for ax, flow in zip(panels, (theta, back, theta + back), strict=True):
        looks = pile_looks(state.inflow(flow))
        edges = state.tail, state.head, flow.round(3)
        colour = BLUE if ax is panels[2] else ORANGE
        largest = np.abs(theta).max()
        draw_flow(ax, layout, *edges, ends=(0, state.t), largest=largest, colour=colour, **looks)
    key(figure, {"flow added": ORANGE, "the sum": BLUE}, {"net inflow": PALE_BLUE})
    return picture(
        figure,
        "<The correction leaves piles, a current returns them, and the sum only goes round cycles>",
    )
