"""The flow, the vertices on their line, and the parts of a fixing step."""

from dataclasses import replace
from typing import Any

import networkx as nx
import numpy as np
from matplotlib.axes import Axes

from algograph_core._types import FloatArray
from algograph_core.flow.electrical.coupling import Coupling
from algograph_core.flow.maximum import maximum_flow

from .._shared import kit
from .._shared.coupled_pairs import WELL, distance, pair, value
from .._shared.coupling_networks import bridge
from .._shared.line_picture import draw_line

LINE_KEY: dict[str, Any] = {
    "γ ≤ 1/100": kit.GREY,
    "γ > 1/100": (kit.RED, "--"),
    "finish": (kit.GREEN, ":"),
}


def draw_pair(ax: Axes, layout: kit.Layout, state: Coupling, **looks: Any) -> None:
    """The flow, against the capacities."""
    c = ((state.ahead + state.behind) / 2).round(6)
    edges = state.tail, state.head, state.flow.round(2 if c.max() < 100 else 1), c
    kit.draw_flow(ax, layout, *edges, ends=(state.s, state.t), largest=c.max(), **looks)


def draw_embedding(ax: Axes, layout: kit.Layout, state: Coupling, **looks: Any) -> None:
    """The line as far as the finish at 2m, with the violated edges dashed."""
    off = state.violation > WELL
    said = zip(state.stretch, state.tension, state.violation, strict=True)
    draw_line(
        ax,
        layout,
        state.y,
        2.5 * state.m,
        colour=np.where(off, kit.RED, kit.GREY).tolist(),
        style=np.where(off, "--", "-").tolist(),
        edge_tips=[f"Δ = {a:.3g}, Φ = {b:.3g}, γ = {c:.4f}" for a, b, c in said],
        **looks,
    )
    ax.axvline(2 * state.m, color=kit.GREEN, ls=":", lw=2, zorder=1)


def pile_looks(left: FloatArray, least: float = 1e-7) -> dict[str, Any]:
    """Shade and label the vertices that are out of balance."""
    piled = np.flatnonzero(np.abs(left) > least).tolist()
    notes = {v: ("+" if left[v] > 0 else "") + kit.number(float(f"{left[v]:.2g}")) for v in piled}
    return {"fill": dict.fromkeys(piled, kit.PALE_BLUE), "notes": notes}


def overload_picture() -> kit.Picture:
    """The electrical flow of the maximum value on the bridge, beside a maximum flow."""
    G = bridge()
    best = maximum_flow(G, "s", "t")
    network = best.network
    current = Coupling.start(network, 0, 3, best.value).electrical_flow().flow
    titles = [f"{best.value} units of current", f"A flow of {best.value} that fits"]
    figure, panels = kit.canvas("blank", "blank", titles=titles, height=3.1, keyed=True)
    place = kit.lay_out(G)
    place = replace(place, xy=place.xy * (1.5, 1))  # wider, to keep the longer labels apart
    for ax, flow in zip(panels, [current.round(1), best.edge_flow], strict=True):
        over = np.abs(flow) > network.forward
        red = dict.fromkeys(zip(network.tail[over], network.head[over], strict=True), kit.RED)
        edges = network.tail, network.head, flow, network.forward
        kit.draw_flow(ax, place, *edges, ends=(0, 3), largest=12, colour=red)
    kit.key(figure, {"flow / capacity": kit.BLUE, "over capacity": kit.RED})
    return kit.picture(figure, "<An electrical flow that overloads an edge, and a maximum flow>")


def draw_runs(G: nx.Graph, runs: dict[str, tuple[FloatArray, FloatArray]]) -> kit.Picture:
    """The flows at which some runs end, each under its name, its value and its D."""
    states = {name: pair(G, f, y) for name, (f, y) in runs.items()}
    titles = [f"{name}: value {value(x):.1f}, D = {distance(x):.0f}" for name, x in states.items()]
    figure, panels = kit.canvas(*["blank"] * len(runs), titles=titles, height=3)
    for ax, state in zip(panels, states.values(), strict=True):
        draw_pair(ax, kit.lay_out(G), state, fit="stretch")
    return kit.picture(figure, f"<The flows at the finish: {' and '.join(runs).lower()}>")


def fix_picture(G: nx.Graph, theta: FloatArray, back: FloatArray) -> kit.Picture:
    """The correction θ with its piles, the current that returns them, and the sum."""
    titles = ["θ corrects each edge", "A current returns the piles", "Together: a circulation"]
    figure, panels = kit.canvas("blank", "blank", "blank", titles=titles, height=3.1, keyed=True)
    state, layout = pair(G), kit.lay_out(G)
    for ax, flow in zip(panels, (theta, back, theta + back), strict=True):
        looks = pile_looks(state.inflow(flow))
        edges = state.tail, state.head, flow.round(3)
        colour = kit.BLUE if ax is panels[2] else kit.ORANGE
        largest = np.abs(theta).max()
        kit.draw_flow(
            ax, layout, *edges, ends=(0, state.t), largest=largest, colour=colour, **looks
        )
    kit.key(figure, {"flow added": kit.ORANGE, "the sum": kit.BLUE}, {"net inflow": kit.PALE_BLUE})
    return kit.picture(
        figure,
        "<The correction leaves piles, a current returns them, and the sum only goes round cycles>",
    )
