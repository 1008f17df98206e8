"""What ``watch`` looks for in the lecture's weights loop, and in the student's."""

from collections.abc import Collection
from typing import Any

import networkx as nx
import numpy as np
from matplotlib.figure import Figure

from algograph_core._types import FloatArray
from algograph_core.flow.maximum import maximum_flow

from .._shared import kit, roles
from .._shared.circuits import (
    edge_name,
    leak,
    on_edges,
    unit_demand,
    with_ends,
)
from ._certified import Round, invariants, scaled, value_of
from ._networks import as_roads, networks
from ._pictures import draw_load, draw_weights


def _draw(
    now: kit.Moment, flow: Any, title: str, weights: Collection[int], flows: Collection[int] = ()
) -> Figure:
    """``weights`` and ``flows`` are the edges on which each is wrong."""
    G, s, t, *_ = now.arguments
    G = G.copy()
    G.graph.update(source=s, sink=t)
    titles = ["Weight / mean weight", title]
    figure, (top, bottom) = kit.canvas(
        ("blank", "blank"), titles=titles, width=5, height=5.2, keyed=True
    )
    draw_weights(top, G, now.layout, now["w"], weights)
    wrong = {now.layout.edges[e]: kit.RED for e in flows}
    draw_load(bottom, G, now.layout, flow, 1.5 * on_edges(G, "capacity").max(), colour=wrong)
    red = "wrong" if len(weights) or len(flows) else "overloaded"
    kit.key(figure, {"within its capacity": kit.BLUE, red: kit.RED})
    return figure


def _too_light(now: kit.Moment) -> list[int]:
    """The edges whose weights have not grown as fast as their loads, worst first."""
    loads, eps = abs(now["total"]) / on_edges(now.graph, "capacity"), now.arguments[4]
    unpaid = np.exp(loads / (1 + eps)) / now["w"]
    return [int(e) for e in np.argsort(-unpaid) if not 0 < unpaid[e] <= 1 + 1e-9]


def _draw_average(now: kit.Moment) -> Figure:
    average = now["total"] / (now["tau"] or 1)
    return _draw(now, average, "The average flow, total / τ", _too_light(now))


def _two_halves_of_the_proof(now: kit.Moment) -> list[kit.Invariant]:
    G, s, t, value, eps = now.arguments
    w, total, tau = now["w"], now["total"], now["tau"]
    missed = leak(G, total / (tau or 1) / value, np.sign(tau) * unit_demand(G, s, t))
    return [
        kit.measure(
            "The total weight grows slowly: ln(W / m) is at most βτ",
            round(np.log(w.mean()), 9),
            "<=",
            round((1 + eps) ** 0.5 * tau, 9),
            about=["w"],
        ),
        kit.claim(
            "A busy edge grows fast: (1 + ε) ln w is at least |total| / c",
            (
                f"{edge_name(G, e)} has carried {kit.number(abs(total[e]))}, but weighs only "
                f"{kit.number(w[e])}"
                for e in _too_light(now)
            ),
            about=["w", "total"],
        ),
        kit.claim(
            "The average is a flow of value F",
            [f"Divide it by F. {missed}"] if missed else [],
            about=["total", "tau"],
        ),
    ]


def _weights_caption(now: kit.Moment) -> str:
    if not now.before:
        return "Nothing has flowed yet, and every weight is at its start."
    if np.array_equal(now["w"], now.before["w"]):
        return ""
    growth = now["w"] / now.before["w"]
    if np.ptp(growth) < 1e-12:
        return f"Every weight is multiplied by {kit.number(growth[0])}."
    e = np.round(growth, 9).argmax()
    return (
        f"The weights are updated. That of {edge_name(now.graph, e)} grows most, by a factor of "
        f"{kit.number(growth[e])}."
    )


def _average_caption(now: kit.Moment) -> str:
    if (said := _weights_caption(now)) or not now["tau"]:
        return said
    congestion = abs(now["total"]) / on_edges(now.graph, "capacity") / now["tau"]
    e = np.round(congestion, 9).argmax()
    return (
        f"The current joins the average, whose worst congestion is now "
        f"{kit.number(congestion[e])}, on {edge_name(now.graph, e)}."
    )


def _draw_scaled(now: kit.Moment) -> Figure:
    weights, flows = [], []
    if (now.last_round or now)["w"].min() > 0:
        did = Round(now)
        weights = did.misweighted()
        if any(did.wrong_current()):
            right = did.unit * did.eps / 4 / np.max(abs(did.unit) / did.c)
            flows = np.flatnonzero(~np.isclose(did.added, right)).tolist()
    return _draw(now, scaled(now), "The total, scaled to fit", weights, flows)


def _scaled_caption(now: kit.Moment) -> str:
    if said := _weights_caption(now):
        return said
    if not np.array_equal(now["total"], now.before["total"]):
        worth = kit.number(value_of(scaled(now), now))
        return f"The total takes in this round's current. Scaled to fit, it is worth {worth}."
    if "F" in now and now["F"] != now.before.get("F"):
        return f"The target is now {kit.number(now['F'])}."
    return ""


def _weights(value: Any, now: kit.Moment) -> FloatArray | None:
    """Weights that are never raised could be mistaken for the capacities, and those for them."""
    w, c = roles.edge_vector(value, now), on_edges(now.graph, "capacity")
    return None if np.ptp(c) and np.array_equal(w, c) else w


def _total(value: Any, now: kit.Moment) -> FloatArray | None:
    """A sum may start as a plain 0."""
    if roles.number(value, now) == 0:
        return np.zeros(now.graph.number_of_edges())
    return roles.edge_vector(value, now)


def _target(value: Any, now: kit.Moment) -> Any:
    """A cut has at least one edge, which tells its capacity from a step, and from ε."""
    return value if roles.number(value, now) >= on_edges(now.graph, "capacity").min() else None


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
    _average_caption,
    graphs=dict(_GRAPHS[:2]),
    arguments=_with_target,
    poster=0.9,
    whole=_HELPERS,
)
CLOSING_IN = kit.Lens(
    ("w", "total"),
    ("F",),
    _draw_scaled,
    invariants,
    _scaled_caption,
    graphs=dict(_GRAPHS[:1]),
    arguments=lambda G: (*with_ends(as_roads(G)), 0.1),
    whole=_HELPERS,
    roles={
        "w": kit.Role("the weight of each edge", _weights),
        "total": kit.Role("the sum of the currents, each times its step", _total),
        "F": kit.Role("the smallest cut so far", _target),
    },
)
