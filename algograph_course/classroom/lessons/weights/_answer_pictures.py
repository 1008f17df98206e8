"""Pictures of the student's answers, with what is wrong in red."""

from typing import Any

import networkx as nx
import numpy as np
from matplotlib.figure import Figure

from algograph_core.flow.maximum import maximum_flow

from .._shared import kit
from .._shared.circuits import as_array, incidence, on_edges
from ._cuts import capacity_of, threshold_sides


def path_figure(answer: Any, G: nx.Graph, s: Any, t: Any, value: float, w: Any) -> Figure:
    """The edges in use that lie on no shortest path are red."""
    f, lengths, layout = as_array(answer, G), w / on_edges(G, "capacity"), kit.lay_out(G)
    nx.set_edge_attributes(H := G.copy(), dict(zip(G.edges, lengths, strict=True)), "length")
    start, end = (nx.shortest_path_length(H, v, weight="length") for v in (s, t))
    detours = [
        pair
        for pair, (u, v), length, x in zip(layout.edges, G.edges, lengths, f, strict=True)
        if x and min(start[u] + end[v], start[v] + end[u]) + length > start[t] + 1e-9
    ]
    figure, (ax,) = kit.answer_canvas()
    edges, vertices = kit.draw_amounts(
        ax,
        layout,
        dict(zip(G.edges, f.tolist(), strict=True)),
        supply={s: value, t: -value},
        colour=dict.fromkeys(detours, kit.RED),
        shape={list(G).index(v): "s" for v in (s, t)},
        edge_labels=[f"{abs(x):.3g} (length {y:.3g})" for x, y in zip(f, lengths, strict=True)],
    )
    kit.key(figure, edges | ({"on no shortest path": kit.RED} if detours else {}), vertices)
    return figure


def threshold_figure(answer: Any, G: nx.Graph, potentials: dict[Any, float]) -> Figure:
    side = min(threshold_sides(G, potentials), key=lambda side: capacity_of(G, side))
    cut = [(u in side) != (v in side) for u, v in G.edges]
    figure, (ax,) = kit.answer_canvas()
    kit.heading(ax, f"The best threshold cuts {capacity_of(G, side)}, and not {answer:g}")
    kit.draw_graph(
        ax,
        kit.lay_out(G),
        fill=[kit.PALE_ORANGE if v in side else kit.WHITE for v in G],
        notes=[f"y = {kit.number(potentials[v])}" for v in G],
        colour=[kit.RED if crosses else kit.GREY for crosses in cut],
        style=[kit.CUT_DASHES if crosses else "-" for crosses in cut],
        edge_labels=on_edges(G, "capacity"),
    )
    kit.key(figure, {"the cut": (kit.RED, "--")}, {"above the threshold": kit.PALE_ORANGE})
    return figure


def certified_figure(answer: Any, G: nx.Graph, s: Any, t: Any, _: float) -> Figure:
    """The flow, on a minimum cut that shows how much more there is room for."""
    flow, cut = answer
    f, best = as_array(flow, G), maximum_flow(G, s, t)
    figure, (ax,) = kit.answer_canvas()
    value = f @ incidence(G)[:, list(G).index(t)]
    kit.heading(ax, f"Your flow is worth {kit.number(value)}, and your cut is {kit.number(cut)}")
    edges, vertices = kit.draw_amounts(
        ax,
        kit.lay_out(G),
        dict(zip(G.edges, np.round(f, 9).tolist(), strict=True)),
        nx.get_edge_attributes(G, "capacity"),
        ends=(s, t),
        slack=1e-6,
        style=[
            kit.CUT_DASHES if (u in best.source_side) != (v in best.source_side) else "-"
            for u, v in G.edges
        ],
    )
    kit.key(figure, edges | {"minimum cut": (kit.INK, "--")}, vertices)
    return figure
