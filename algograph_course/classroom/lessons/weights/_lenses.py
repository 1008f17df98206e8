"""What ``watch`` looks for in the lecture's weights loop, and in the student's."""

from typing import Any

import networkx as nx
import numpy as np
from matplotlib.figure import Figure

from algograph_core.flow.maximum import maximum_flow

from .._shared import kit
from .._shared.circuits import (
    incidence,
    on_edges,
    unit_demand,
    with_ends,
)
from ._networks import as_roads, networks
from ._pictures import LOAD_KEY, draw_load, draw_weights


def _draw(now: kit.Moment, flow: Any, title: str) -> Figure:
    titles = ["Weight / mean weight", title]
    figure, (top, bottom) = kit.canvas(
        ("blank", "blank"), titles=titles, width=5, height=5.2, keyed=True
    )
    draw_weights(top, now.graph, now.layout, now["w"])
    draw_load(bottom, now.graph, now.layout, flow, 1.5 * on_edges(now.graph, "capacity").max())
    kit.key(figure, LOAD_KEY)
    return figure


def _draw_average(now: kit.Moment) -> Figure:
    return _draw(now, now["total"] / (now["tau"] or 1), "The average flow, total / τ")


def _two_halves_of_the_proof(now: kit.Moment) -> list[kit.Invariant]:
    G, s, t, value, eps = now.arguments
    w, total, tau = now["w"], now["total"], now["tau"]
    grown = np.log(w.mean()) - (1 + eps) ** 0.5 * tau
    unpaid = abs(total) / on_edges(G, "capacity") - (1 + eps) * np.log(w)
    missed = incidence(G).T @ total - tau * value * unit_demand(G, s, t)
    return [
        kit.Invariant("ln(W / m) − βτ", round(grown, 9), "<=", 0),
        kit.Invariant("largest |total| / c − (1 + ε) ln w", round(unpaid.max(), 9), "<=", 0),
        kit.Invariant("largest |Bᵀ total − τFb|", round(abs(missed).max() / value, 6), "==", 0),
    ]


def _scaled(now: kit.Moment) -> Any:
    return now["total"] / (np.max(abs(now["total"]) / on_edges(now.graph, "capacity")) or 1)


def _progress(now: kit.Moment) -> list[kit.Invariant]:
    G, s, t, _ = now.arguments
    inflow, most = incidence(G).T @ _scaled(now), float(maximum_flow(G, s, t).value)
    value = inflow[list(G).index(t)]
    leak = abs(inflow - value * unit_demand(G, s, t)).max() / most
    return [
        kit.Invariant("smallest weight", np.min(now["w"]), ">", 0),
        kit.Invariant("largest net inflow but at s and t", round(leak, 6), "==", 0),
        kit.Invariant("value of the scaled total, and F*", value, "<=", most * (1 + 1e-9)),
    ]


def _with_target(G: nx.Graph) -> tuple[Any, ...]:
    case = with_ends(as_roads(G))
    return *case, float(maximum_flow(*case).value), 0.5


_HELPERS = "oracle", "matrices", "best_threshold_cut"
_GRAPHS = list(networks().items())
WEIGHTS = kit.Lens(
    ("w", "total", "tau"),
    (),
    _draw_average,
    _two_halves_of_the_proof,
    graphs=dict(_GRAPHS[:2]),
    arguments=_with_target,
    poster=0.9,
    whole=_HELPERS,
)
CLOSING_IN = kit.Lens(
    ("w", "total"),
    (),
    lambda now: _draw(now, _scaled(now), "The total, scaled to fit"),
    _progress,
    graphs=dict(_GRAPHS[:1]),
    arguments=lambda G: (*with_ends(as_roads(G)), 0.2),
    whole=_HELPERS,
)
