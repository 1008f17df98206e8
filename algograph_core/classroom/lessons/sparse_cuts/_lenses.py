"""What ``watch`` looks for in the cut player, and in the student's two builds."""

import random
from collections import Counter
from itertools import pairwise
from typing import Any

import networkx as nx
from matplotlib.figure import Figure

from algograph_core.classroom import Lens, Moment, canvas, draw_graph, key
from algograph_core.classroom.lessons.sparse_cuts._exercises import flows, planted
from algograph_core.classroom.lessons.sparse_cuts._graphs import barbell, expander, without_strays
from algograph_core.classroom.lessons.sparse_cuts._pictures import draw_values
from algograph_core.classroom.palette import BLUE, ORANGE, PALE_BLUE, SERIES, WHITE
from algograph_core.trace import Invariant


def _draw_values(now: Moment) -> Figure:
    title = f"The values x. Matchings so far: {len(now['matchings'])}"
    figure, (ax,) = canvas(titles=[title], width=5, height=4.8, keyed=True)
    fresh = now["x"] == now.before.get("x")  # or A is still the last round's
    A = [i for i, v in enumerate(now.graph) if fresh and v in now.get("A", ())]
    draw_values(ax, now.layout.labels, [now["x"][v] for v in now.graph], A)
    key(figure, vertices={"A": (PALE_BLUE, "s")})
    return figure


def _game_invariants(now: Moment) -> list[Invariant]:
    G, x = now.graph, now["x"].values()
    return [
        Invariant("vol(A) ≤ vol(V) / 2", nx.volume(G, now.get("A", ())), "<=", G.size()),
        Invariant("largest |x(v) − ½|", max(abs(value - 0.5) for value in x), "<=", 0.5),
    ]


def _used(now: Moment) -> Counter[Any]:
    return sum((Counter(dict.fromkeys(pairwise(path), k)) for path, k in now["paths"]), Counter())


def _draw_paths(now: Moment) -> Figure:
    figure, (ax,) = canvas(titles=["On your paths / flow"], width=5, height=3.8, keyed=True)
    used, flow, arcs = _used(now), now.arguments[1], list(now.graph.edges)
    last = list(pairwise(now["paths"][-1][0])) if now["paths"] else []
    draw_graph(
        ax,
        now.layout,
        colour=dict.fromkeys(used, BLUE) | dict.fromkeys(last, ORANGE),
        width=dict.fromkeys(used, 3),
        edge_labels=[f"{used[u, v]}/{flow[u][v]}" for u, v in arcs],
    )
    key(figure, {"used": BLUE, "the last path": ORANGE})
    return figure


def _path_invariants(now: Moment) -> list[Invariant]:
    over = [k - now.arguments[1][u].get(v, 0) for (u, v), k in _used(now).items()]
    return [Invariant("largest (amount on paths − flow)", max(over, default=0), "<=", 0)]


def _draw_parts(now: Moment) -> Figure:
    figure, (ax,) = canvas(titles=["Finished parts are filled"], width=5, height=3.6)
    home = {v: i for i, part in enumerate(now["parts"]) for v in part}
    draw_graph(
        ax,
        now.layout,
        fill=[SERIES[home[v] % 6] if v in home else WHITE for v in now.graph],
        tips=[f"part {home[v]}" if v in home else "" for v in now.graph],
    )
    return figure


def _part_invariants(now: Moment) -> list[Invariant]:
    G, parts = now.graph, now["parts"]
    pieces = max((nx.number_connected_components(G.subgraph(part)) for part in parts), default=1)
    return [
        Invariant(
            "vertices in two parts", sum(map(len, parts)) - len(set().union(*parts)), "==", 0
        ),
        Invariant("most components in a part", pieces, "==", 1),
    ]


VALUES = Lens(
    ("matchings", "x"),
    ("A",),
    _draw_values,
    _game_invariants,
    graphs={"Barbell": barbell(), "Expander": expander()},
    arguments=lambda G: (without_strays(G), 1 / 8, 5, random.Random(1)),
    whole=("averaged", "low_half"),
    poster=0.8,
)
PATHS = Lens(("paths",), (), _draw_paths, _path_invariants, graphs={"A flow": flows()[30]})
PARTS = Lens(
    ("parts",),
    (),
    _draw_parts,
    _part_invariants,
    graphs={"Four cliques": planted()[-2][0]},
    arguments=lambda G: (G, 0.1),
    whole=("smoothest", "sweep"),
)
