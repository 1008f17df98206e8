"""What ``watch`` looks for in the cut player, and in the student's two builds."""

import random
from collections import Counter
from itertools import pairwise
from typing import Any

import networkx as nx
from matplotlib.figure import Figure

from .._shared import kit
from ._exercises import flows, planted
from ._graphs import barbell, expander, without_strays
from ._pictures import draw_values


def _draw_values(now: kit.Moment) -> Figure:
    title = f"The values x. Matchings so far: {len(now['matchings'])}"
    figure, (ax,) = kit.canvas(titles=[title], width=5, height=4.8, keyed=True)
    fresh = now["x"] == now.before.get("x")  # or A is still the last round's
    A = [i for i, v in enumerate(now.graph) if fresh and v in now.get("A", ())]
    draw_values(ax, now.layout.labels, [now["x"][v] for v in now.graph], A)
    kit.key(figure, vertices={"A": (kit.PALE_BLUE, "s")})
    return figure


def _game_invariants(now: kit.Moment) -> list[kit.Invariant]:
    G, x = now.graph, now["x"].values()
    return [
        kit.Invariant("vol(A) ≤ vol(V) / 2", nx.volume(G, now.get("A", ())), "<=", G.size()),
        kit.Invariant("largest |x(v) − ½|", max(abs(value - 0.5) for value in x), "<=", 0.5),
    ]


def _used(now: kit.Moment) -> Counter[Any]:
    return sum((Counter(dict.fromkeys(pairwise(path), k)) for path, k in now["paths"]), Counter())


def _draw_paths(now: kit.Moment) -> Figure:
    figure, (ax,) = kit.canvas(titles=["On your paths / flow"], width=5, height=3.8, keyed=True)
    used, flow, arcs = _used(now), now.arguments[1], list(now.graph.edges)
    last = list(pairwise(now["paths"][-1][0])) if now["paths"] else []
    kit.draw_graph(
        ax,
        now.layout,
        colour=dict.fromkeys(used, kit.BLUE) | dict.fromkeys(last, kit.ORANGE),
        width=dict.fromkeys(used, 3),
        edge_labels=[f"{used[u, v]}/{flow[u][v]}" for u, v in arcs],
    )
    kit.key(figure, {"used": kit.BLUE, "the last path": kit.ORANGE})
    return figure


def _path_invariants(now: kit.Moment) -> list[kit.Invariant]:
    over = [k - now.arguments[1][u].get(v, 0) for (u, v), k in _used(now).items()]
    return [kit.Invariant("largest (amount on paths − flow)", max(over, default=0), "<=", 0)]


def _draw_parts(now: kit.Moment) -> Figure:
    figure, (ax,) = kit.canvas(titles=["Finished parts are filled"], width=5, height=3.6)
    home = {v: i for i, part in enumerate(now["parts"]) for v in part}
    kit.draw_graph(
        ax,
        now.layout,
        fill=[kit.SERIES[home[v] % 6] if v in home else kit.WHITE for v in now.graph],
        tips=[f"part {home[v]}" if v in home else "" for v in now.graph],
    )
    return figure


def _part_invariants(now: kit.Moment) -> list[kit.Invariant]:
    G, parts = now.graph, now["parts"]
    pieces = max((nx.number_connected_components(G.subgraph(part)) for part in parts), default=1)
    return [
        kit.Invariant(
            "vertices in two parts", sum(map(len, parts)) - len(set().union(*parts)), "==", 0
        ),
        kit.Invariant("most components in a part", pieces, "==", 1),
    ]


VALUES = kit.Lens(
    ("matchings", "x"),
    ("A",),
    _draw_values,
    _game_invariants,
    graphs={"Barbell": barbell(), "Expander": expander()},
    arguments=lambda G: (without_strays(G), 1 / 8, 5, random.Random(1)),
    whole=("averaged", "low_half"),
    poster=0.8,
)
PATHS = kit.Lens(("paths",), (), _draw_paths, _path_invariants, graphs={"A flow": flows()[30]})
PARTS = kit.Lens(
    ("parts",),
    (),
    _draw_parts,
    _part_invariants,
    graphs={"Four cliques": planted()[-2][0]},
    arguments=lambda G: (G, 0.1),
    whole=("smoothest", "sweep"),
)
