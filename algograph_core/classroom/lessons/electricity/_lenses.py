"""What ``watch`` looks for: potentials that settle, and a flow that is pushed round cycles."""

from dataclasses import replace
from typing import Any

import networkx as nx
import numpy as np
from matplotlib.figure import Figure

from algograph_core.classroom import Lens, Moment, canvas, draw_flow, draw_graph, key
from algograph_core.classroom.lessons.electricity._circuits import (
    as_array,
    as_circuit,
    bridge,
    incidence,
    on_edges,
    unit_demand,
    with_ends,
)
from algograph_core.classroom.lessons.electricity._pictures import shades
from algograph_core.classroom.palette import BLUE, ORANGE
from algograph_core.flow.electrical.currents import effective_resistance
from algograph_core.trace import Invariant


def _heights(values: Any, G: nx.Graph) -> Any:
    return np.array([values["x"][v] for v in G], dtype=float)


def _spring_energy(values: Any, G: nx.Graph) -> float:
    return round(float((incidence(G) @ _heights(values, G)) ** 2 @ on_edges(G, "conductance")), 9)


def _draw_springs(now: Moment) -> Figure:
    G, s, t = now.arguments
    x, k = _heights(now, G), on_edges(G, "conductance")
    column = np.argsort(np.argsort(now.layout.xy[:, 0], kind="stable"))
    figure, (ax,) = canvas("plot", titles=["Each vertex at its potential"], width=5, height=3.8)
    ax.set(xlim=(-0.5, len(G) - 0.5), ylim=(-0.12, 1.12), xticks=[], ylabel="x")
    draw_graph(
        ax,
        replace(now.layout, xy=np.column_stack([column, x])),
        fill=shades(x),
        width=0.6 + 2.4 * k / k.max(),
        shape=["s" if v in (s, t) else "o" for v in G],
        notes=[None if v in (s, t) else f"{height:.3f}" for v, height in zip(G, x, strict=True)],
        fit="keep",
    )
    return figure


def _settling(now: Moment) -> list[Invariant]:
    G, s, t = now.arguments
    energy, least = _spring_energy(now, G), 1 / effective_resistance(G, s, t)
    return [
        Invariant("x(t) − x(s)", round(now["x"][t] - now["x"][s], 9), "==", 1),
        Invariant("xᵀLx, and one move ago", energy, "<=", _spring_energy(now.before or now, G)),
        Invariant("xᵀLx, and 1 / R_eff", energy, ">=", least - 1e-9),
    ]


def _draw_pushes(now: Moment) -> Figure:
    G, s, t = now.arguments
    f, earlier = (as_array(values["f"], G) for values in (now, now.before or now))
    figure, (ax,) = canvas(titles=["The flow f"], width=5, height=3.3, keyed=True)
    tail, head = np.transpose(now.layout.edges)
    moved = {pair: ORANGE for pair, x in zip(now.layout.edges, f - earlier, strict=True) if x}
    ends = [list(G).index(v) for v in (s, t)]
    draw_flow(ax, now.layout, tail, head, f.round(3), ends=ends, largest=1, colour=moved)
    key(figure, {"flow": BLUE, "last push": ORANGE})
    return figure


def _descending(now: Moment) -> list[Invariant]:
    G, s, t = now.arguments
    f, earlier = (as_array(values["f"], G) for values in (now, now.before or now))
    r, missed = on_edges(G, "resistance"), incidence(G).T @ f - unit_demand(G, s, t)
    energy, least = float(r @ f**2), effective_resistance(G, s, t)
    return [
        Invariant("largest |Bᵀf − b|", round(abs(missed).max(), 9), "==", 0),
        Invariant("Σ r f², and one push ago", energy, "<=", float(r @ earlier**2) + 1e-9),
        Invariant("Σ r f², and R_eff", energy, ">=", least - 1e-9),
    ]


def _arguments(G: nx.Graph) -> tuple[Any, ...]:
    return with_ends(as_circuit(G))


_GRAPHS = {"The bridge": bridge(), "A chain": nx.path_graph("sabct")}
SPRINGS = Lens(
    ("x",), (), _draw_springs, _settling, graphs=_GRAPHS, arguments=_arguments, inner=True
)
PUSHES = Lens(
    ("f",),
    (),
    _draw_pushes,
    _descending,
    graphs={"The bridge": bridge()},
    arguments=_arguments,
    poster=0.2,
    whole=("best_push",),
)
