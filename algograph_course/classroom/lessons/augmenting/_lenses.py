"""What ``watch`` looks for in Hopcroft–Karp, in Edmonds's search, and in the student's build."""

import math
from collections import Counter
from dataclasses import replace
from itertools import pairwise
from typing import Any

import networkx as nx
from matplotlib.figure import Figure

from algograph_core.matching.maximum import maximum_matching

from .._shared import kit
from .._shared.own_graphs import simple
from ._exercises import judge_path
from ._graphs import (
    classes,
    gardens,
    greedy,
    left_of,
    two_columns,
    two_sided,
)
from ._pictures import halo


def _numbered(now: kit.Moment, edges: Any) -> list[tuple[int, int]]:
    labels = list(now.graph)
    return [(labels.index(u), labels.index(v)) for u, v in edges]


def _mate_array(now: kit.Moment) -> list[int]:
    partner = dict(_numbered(now, now["mate"].items()))
    return [partner.get(v, -1) for v in range(len(now.graph))]


def _is_matching(G: nx.Graph, mate: Any) -> kit.Invariant:
    wrong = sum(mate.get(v) != u or not G.has_edge(u, v) for u, v in mate.items())
    return kit.Invariant("vertices v with mate[mate[v]] ≠ v, or no edge to mate[v]", wrong, "==", 0)


def _draw_phase(now: kit.Moment) -> Figure:
    figure, (ax,) = kit.canvas(
        titles=["The numbers outside are layers"], width=5, height=4, keyed=True
    )
    layer = now.get("layer", {})
    notes = [layer.get(v) for v in now.graph]
    kit.draw_matching(ax, now.layout, _mate_array(now), notes=notes)
    if now.get("layer") == now.before.get("layer"):  # or the paths are the last phase's
        edges = [edge for path in now.get("paths", ()) for edge in pairwise(path)]
        halo(ax, now.layout, _numbered(now, edges), kit.ORANGE, 10)
    kit.key(figure, {"matched": kit.BLUE, "paths": kit.ORANGE}, {"free": kit.WHITE})
    return figure


def _phase_invariants(now: kit.Moment) -> list[kit.Invariant]:
    (G, left), mate, j = now.arguments, now["mate"], now["phases"]
    arcs = nx.DiGraph((v, u) if mate.get(u) == v else (u, v) for u in left for v in G[u])
    starts = [u for u in left if u not in mate and u in arcs]
    reached = nx.multi_source_dijkstra_path_length(arcs, starts) if starts else {}
    shortest = min((d for v, d in reached.items() if d and v not in mate), default=math.inf)
    nu = maximum_matching(G).size
    return [
        _is_matching(G, mate),
        kit.Invariant("shortest augmenting path ≥ 2·phases + 1", shortest, ">=", 2 * j + 1),
        kit.Invariant("ν − |M| ≤ ν / (phases + 1)", nu - len(mate) // 2, "<=", nu / (j + 1)),
    ]


def _draw_search(now: kit.Moment) -> Figure:
    G, labels = now["G"], list(now.graph)
    figure, (ax,) = kit.canvas(width=5, height=3.2, keyed=True)
    even = {} if "met" in now else now.get("route", {})
    odd = {v for route in even.values() for v in route[1::2]}
    looks = dict.fromkeys(even, (kit.GREEN, "h")) | dict.fromkeys(odd, (kit.PURPLE, "s"))
    gone = [v for v, label in enumerate(labels) if label not in G]
    kit.draw_matching(
        ax,
        replace(
            now.layout, edges=_numbered(now, G.edges), labels=[v if v in G else "" for v in labels]
        ),
        _mate_array(now),
        fill={labels.index(v): colour for v, (colour, _) in looks.items()},
        shape={labels.index(v): shape for v, (_, shape) in looks.items()},
        rim=dict.fromkeys(gone, kit.FAINT),
    )
    cycle = now.get("cycle", [])
    halo(ax, now.layout, _numbered(now, pairwise(cycle + cycle[:1])), kit.PALE_GREEN, 24)
    routes = [now["path"]] if now.get("path") else () if cycle else now.get("met") or ()
    halo(ax, now.layout, _numbered(now, [e for r in routes for e in pairwise(r)]), kit.ORANGE, 9)
    marks = {"even": (kit.GREEN, "h"), "odd": (kit.PURPLE, "s")}
    kit.key(figure, {"matched": kit.BLUE, "path": kit.ORANGE, "blossom": kit.PALE_GREEN}, marks)
    return figure


def _search_invariants(now: kit.Moment) -> list[kit.Invariant]:
    G, mate, (whole, given) = now["G"], now["mate"], now.arguments
    found = [
        _is_matching(G, mate),
        kit.Invariant(
            "free vertices, now and at first", len(G) - len(mate), "==", len(whole) - len(given)
        ),
    ]
    if now.get("path"):
        faults = int(judge_path(now["path"], G, mate, {}) is not None)
        found.append(
            kit.Invariant("faults in path as an augmenting path of this G", faults, "==", 0)
        )
    return found


def _draw_placing(now: kit.Moment) -> Figure:
    places, placed = now.arguments[2], now["placed"]
    load, taken = Counter(placed.values()), _numbered(now, placed.items())
    figure, (ax,) = kit.canvas(width=5, height=3.8, keyed=True)
    kit.draw_graph(
        ax,
        now.layout,
        colour=dict.fromkeys(taken, kit.BLUE),
        width=dict.fromkeys(taken, 4.5),
        fill=[kit.PALE_BLUE if v in placed else kit.WHITE for v in now.graph],
        notes=[f"{load[v]} of {places[v]}" if v in places else None for v in now.graph],
    )
    kit.key(figure, {"placed": kit.BLUE})
    return figure


def _placing_invariants(now: kit.Moment) -> list[kit.Invariant]:
    (G, _, places), placed = now.arguments, now["placed"]
    load = Counter(placed.values())
    return [
        kit.Invariant(
            "largest load − places",
            max((load[v] - x for v, x in places.items()), default=0),
            "<=",
            0,
        ),
        kit.Invariant(
            "placements that are not edges",
            sum(not G.has_edge(*e) for e in placed.items()),
            "==",
            0,
        ),
    ]


def _with_sides(G: nx.Graph) -> tuple[nx.Graph, list[Any]]:
    return (G := two_sided(G)), left_of(G)


def _with_places(G: nx.Graph) -> tuple[Any, ...]:
    G, students = _with_sides(G)
    return G, students, {v: 2 for v in G if v not in students}


_CROWD = {"a": [1, 2], "b": [2, 3], "c": [1], "d": [2], "e": [1], "f": [1, 2]}

PHASES = kit.Lens(
    ("mate", "phases"),
    ("layer", "paths"),
    _draw_phase,
    _phase_invariants,
    graphs=classes(),
    arguments=_with_sides,
    poster=0.65,
)
SHRINKING = kit.Lens(
    ("G", "mate"),
    ("route", "met", "cycle", "path"),
    _draw_search,
    _search_invariants,
    graphs=gardens(),
    arguments=lambda G: (simple(G), greedy(simple(G))),
    poster=0.45,
    whole=("shrink", "lift", "blossom"),
)
PLACING = kit.Lens(
    ("placed",),
    (),
    _draw_placing,
    _placing_invariants,
    graphs={"Two places each": two_columns(_CROWD)},
    arguments=_with_places,
)
