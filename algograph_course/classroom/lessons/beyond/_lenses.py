"""What ``watch`` looks for while paths are peeled off."""

from typing import Any

import networkx as nx
import numpy as np
from matplotlib.figure import Figure

from .._shared import kit
from .._shared.coupled_pairs import (
    capacities,
    pair,
)
from ._networks import directed, one_way_streets, town


def _draw(now: kit.Moment) -> Figure:
    titles = ["Left to peel", "Flow / capacity"]
    figure, panels = kit.canvas(("blank", "blank"), titles=titles, width=5, height=5.4, keyed=True)
    G, s, t = now.arguments
    tail, head = np.transpose(now.layout.edges)
    c, path = capacities(G), now.get("path") or ()
    looks: dict[str, Any] = {
        "ends": [list(G).index(end) for end in (s, t)],
        "largest": c.max(),
        "fit": "stretch",
        "colour": {
            e: kit.ORANGE for e, arc in zip(now.layout.edges, G.edges, strict=True) if arc in path
        },
    }
    for ax, name, limit in zip(panels, ("left", "flow"), (None, c), strict=True):
        amounts = np.round([now[name][arc] for arc in G.edges], 2)
        kit.draw_flow(ax, now.layout, tail, head, amounts, limit, **looks)
    kit.key(figure, {"path": kit.ORANGE, "other arcs in use": kit.BLUE})
    return figure


def _is_a_flow(now: kit.Moment) -> list[kit.Invariant]:
    G, s, t = now.arguments
    left, flow = (np.array([now[name][arc] for arc in G.edges]) for name in ("left", "flow"))
    pile = pair(G).inflow(flow)[[v not in (s, t) for v in G]]
    return [
        kit.Invariant("least left", round(float(left.min()), 6), ">=", 0),
        kit.Invariant(
            "least c − flow − left", round(float((capacities(G) - flow - left).min()), 6), ">=", 0
        ),
        kit.Invariant(
            "largest pile of flow", round(float(np.abs(pile).max(initial=0)), 6), "==", 0
        ),
    ]


def _ends(G: nx.Graph) -> tuple[Any, ...]:
    G = directed(G)
    return G, G.graph["source"], G.graph["sink"]


PEELING = kit.Lens(
    ("left", "flow"),
    ("path",),
    _draw,
    _is_a_flow,
    graphs={"The streets": one_way_streets(), "A town": town()},
    arguments=_ends,
    poster=1,
    whole=("find_path", "read_back", "gadgets"),
)
