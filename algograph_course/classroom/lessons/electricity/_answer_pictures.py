"""Pictures of the student's answers, with what is wrong in red."""

from typing import Any

import networkx as nx
import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from algograph_core._types import FloatArray

from .._shared import kit
from .._shared.circuits import as_array, leak, on_edges, unit_demand
from ._cycles import along, worst_cycle
from ._pictures import shades

_MOST_IN_FULL = 8  # edges, beyond which a label has no room for the resistance


def draw_unit_flow(
    ax: Axes, case: Any, layout: kit.Layout, f: FloatArray, marked: Any, colour: str
) -> dict[str, Any]:
    """Returns the key to the vertices. The edges where ``marked`` is not 0 get the ``colour``."""
    G, s, t = case
    texts = [f"{round(abs(x), 3):g}" for x in f]
    full = [f"{x} (r = {r:g})" for x, r in zip(texts, on_edges(G, "resistance"), strict=True)]
    _, vertices = kit.draw_amounts(
        ax,
        layout,
        dict(zip(G.edges, f.tolist(), strict=True)),
        supply={s: 1, t: -1},
        slack=1e-6,
        colour={pair: colour for pair, x in zip(layout.edges, marked, strict=True) if x},
        shape={list(G).index(v): "s" for v in (s, t)},
        edge_labels=full if len(f) <= _MOST_IN_FULL else texts,
        edge_tips=full,
    )
    return vertices


def current_figure(answer: Any, G: nx.Graph, s: Any, t: Any) -> Figure:
    f = as_array(answer, G)
    cycle, rise = worst_cycle(G, f)
    if leak(G, f, unit_demand(G, s, t)) or abs(rise) < 1e-5:
        cycle = []
    figure, (ax,) = kit.answer_canvas()
    vertices = draw_unit_flow(ax, (G, s, t), kit.lay_out(G), f, along(G, cycle), kit.RED)
    unsettled = {f"Σ r f is {kit.number(rise)} round here": kit.RED} if cycle else {}
    kit.key(figure, {"flow": kit.BLUE} | unsettled, vertices)
    return figure


def chances_figure(answer: Any, G: nx.Graph, s: int, t: int, v: int, right: list[float]) -> Figure:
    figure, (ax,) = kit.answer_canvas()
    kit.heading(ax, f"The chance of reaching {t} before {s}")
    notes, fill = [f"{x + 0:.3g}" for x in right], shades(right)
    notes[v], fill[v] = f"{notes[v]}, not {answer:.3g}", kit.RED
    kit.draw_graph(
        ax,
        kit.lay_out(G),
        notes=notes,
        fill=fill,
        shape={s: "s", t: "s"},
        edge_labels=[f"r = {r:g}" for r in on_edges(G, "resistance")],
    )
    kit.key(figure, None, {"where the walk starts": kit.RED})
    return figure


def parabola_figure(answer: Any, r: FloatArray, f: FloatArray, g: FloatArray) -> Figure:
    """An answer that is not of the form f + a g lies off the parabola."""
    flow = np.asarray(answer, dtype=float).reshape(len(f))
    best, yours = -(g @ (r * f)) / (g @ (r * g)), g @ (flow - f) / (g @ g)
    reach = 1.3 * max(abs(yours - best), abs(best), 0.1)
    pushes = np.linspace(best - reach, best + reach, 49)
    figure, (ax,) = kit.answer_canvas("plot")
    ax.plot(pushes, (f + pushes[:, None] * g) ** 2 @ r, color=kit.GREY)
    ax.plot(best, (f + best * g) ** 2 @ r, "D", color=kit.GREEN, ms=9)
    ax.plot(yours, flow**2 @ r, "o", color=kit.RED, ms=9)
    ax.set(xlabel="the push a", ylabel="energy")
    kit.key(figure, {"f + a g": kit.GREY}, {"yours": kit.RED, "the least": (kit.GREEN, "D")})
    return figure
