"""What ``watch`` looks for: potentials that settle, and a flow that is pushed round cycles."""

from dataclasses import replace
from typing import Any

import networkx as nx
import numpy as np
from matplotlib.figure import Figure

from algograph_core.flow.electrical.currents import effective_resistance

from .._shared import kit
from .._shared.circuits import (
    as_array,
    as_circuit,
    bridge,
    incidence,
    on_edges,
    unit_demand,
    with_ends,
)
from ._pictures import shades


def _heights(values: Any, G: nx.Graph) -> Any:
    return np.array([values["x"][v] for v in G], dtype=float)


def _spring_energy(values: Any, G: nx.Graph) -> float:
    return round(float((incidence(G) @ _heights(values, G)) ** 2 @ on_edges(G, "conductance")), 9)


def _draw_springs(now: kit.Moment) -> Figure:
    G, s, t = now.arguments
    x, k = _heights(now, G), on_edges(G, "conductance")
    column = np.argsort(np.argsort(now.layout.xy[:, 0], kind="stable"))
    figure, (ax,) = kit.canvas("plot", titles=["Each vertex at its potential"], width=5, height=3.8)
    ax.set(xlim=(-0.5, len(G) - 0.5), ylim=(-0.12, 1.12), xticks=[], ylabel="x")
    kit.draw_graph(
        ax,
        replace(now.layout, xy=np.column_stack([column, x])),
        fill=shades(x),
        width=0.6 + 2.4 * k / k.max(),
        shape=["s" if v in (s, t) else "o" for v in G],
        notes=[None if v in (s, t) else f"{height:.3f}" for v, height in zip(G, x, strict=True)],
        fit="keep",
    )
    return figure


def _settling(now: kit.Moment) -> list[kit.Invariant]:
    G, s, t = now.arguments
    energy, least = _spring_energy(now, G), 1 / effective_resistance(G, s, t)
    return [
        kit.Invariant("x(t) − x(s)", round(now["x"][t] - now["x"][s], 9), "==", 1),
        kit.Invariant("xᵀLx, and one move ago", energy, "<=", _spring_energy(now.before or now, G)),
        kit.Invariant("xᵀLx, and 1 / R_eff", energy, ">=", least - 1e-9),
    ]


def _draw_pushes(now: kit.Moment) -> Figure:
    G, s, t = now.arguments
    f, earlier = (as_array(values["f"], G) for values in (now, now.before or now))
    figure, (ax,) = kit.canvas(titles=["The flow f"], width=5, height=3.3, keyed=True)
    tail, head = np.transpose(now.layout.edges)
    moved = {pair: kit.ORANGE for pair, x in zip(now.layout.edges, f - earlier, strict=True) if x}
    ends = [list(G).index(v) for v in (s, t)]
    kit.draw_flow(ax, now.layout, tail, head, f.round(3), ends=ends, largest=1, colour=moved)
    kit.key(figure, {"flow": kit.BLUE, "last push": kit.ORANGE})
    return figure


def _descending(now: kit.Moment) -> list[kit.Invariant]:
    G, s, t = now.arguments
    f, earlier = (as_array(values["f"], G) for values in (now, now.before or now))
    r, missed = on_edges(G, "resistance"), incidence(G).T @ f - unit_demand(G, s, t)
    energy, least = float(r @ f**2), effective_resistance(G, s, t)
    return [
        kit.Invariant("largest |Bᵀf − b|", round(abs(missed).max(), 9), "==", 0),
        kit.Invariant("Σ r f², and one push ago", energy, "<=", float(r @ earlier**2) + 1e-9),
        kit.Invariant("Σ r f², and R_eff", energy, ">=", least - 1e-9),
    ]


def _arguments(G: nx.Graph) -> tuple[Any, ...]:
    return with_ends(as_circuit(G))


_GRAPHS = {"The bridge": bridge(), "A chain": nx.path_graph("sabct")}
SPRINGS = kit.Lens(
    ("x",), (), _draw_springs, _settling, graphs=_GRAPHS, arguments=_arguments, inner=True
)
PUSHES = kit.Lens(
    ("f",),
    (),
    _draw_pushes,
    _descending,
    graphs={"The bridge": bridge()},
    arguments=_arguments,
    poster=0.2,
    whole=("best_push",),
)
