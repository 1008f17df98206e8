"""What ``watch`` looks for in notebook 06's shrinking, and in the student's Partition."""

from dataclasses import replace
from typing import Any

import networkx as nx
from matplotlib.figure import Figure

from .._shared import kit
from .._shared.boards import matchable, with_matching
from ._exercises import Matcher
from ._figures import draw_within
from ._game import classes_of, inherited
from ._graphs import (
    comet,
    elementary,
    triangles,
    with_classes,
)


def _numbered(G: nx.Graph) -> nx.Graph:
    return nx.convert_node_labels_to_integers(G, label_attribute="label")


def _layout(now: kit.Moment) -> Any:
    return replace(now.layout, labels=[x for _, x in now.graph.nodes(data="label")])


def _draw_shrinking(now: kit.Moment) -> Figure:
    H = now["H"]
    merged = {min(S): kit.ORANGE for _, S, _ in now["splits"] if min(S) in H}
    S = [v for v in now.get("S", ()) if v in H]
    squares = merged | dict.fromkeys(S if len(S) > 1 else (), kit.RED)
    figure, (ax,) = kit.canvas(titles=["H"], width=5, keyed=True)
    draw_within(ax, _layout(now), H, squares, squares)
    kit.key(figure, None, {"the class S": (kit.RED, "s"), "contracted": (kit.ORANGE, "s")})
    return figure


def _still_elementary(now: kit.Moment) -> list[kit.Invariant]:
    H = now["H"]
    perfect = kit.Invariant("|H| − 2ν(H)", len(H) - 2 * len(nx.max_weight_matching(H)), "==", 0)
    if not perfect.holds:
        return [perfect]
    checks = [perfect, inherited(classes_of(now.graph), H)]
    if now.finished:
        checks.append(kit.Invariant("largest class", max(map(len, classes_of(H))), "==", 1))
    return checks


def _draw_matched(now: kit.Moment) -> Figure:
    settled = [tuple(edge) for edge in now["M"]]
    pending = [edge for edge in now.get("mate", {}).items() if edge[0] < edge[1]]
    pending = [edge for edge in pending if edge not in settled and edge[::-1] not in settled]
    absent = [edge for edge in pending if not now.graph.has_edge(*edge)]
    figure, (ax,) = kit.canvas(width=5, keyed=True)
    kit.draw_graph(
        ax,
        replace(_layout(now), edges=[*now.layout.edges, *absent]),
        colour=dict.fromkeys(pending, kit.ORANGE) | dict.fromkeys(settled, kit.BLUE),
        width=dict.fromkeys(pending + settled, 4),
        style=dict.fromkeys(pending, ":"),
        fill={v: kit.PALE_BLUE for edge in settled for v in edge},
    )
    kit.key(figure, {"in M": kit.BLUE, "in mate": (kit.ORANGE, ":")})
    return figure


def _extends(now: kit.Moment) -> list[kit.Invariant]:
    G, M = now.graph, {frozenset(edge) for edge in now["M"]}
    covered = set[int]().union(*M)
    return [
        kit.Invariant("|M − E|", sum(not G.has_edge(*edge) for edge in M), "==", 0),
        kit.Invariant("vertices covered = 2|M|", len(covered), "==", 2 * len(M)),
        kit.Invariant("the rest has a perfect matching", int(matchable(G, covered)), "==", 1),
    ]


SHRINKING = kit.Lens(
    ("H", "splits"),
    ("S",),
    _draw_shrinking,
    _still_elementary,
    graphs=dict(list(with_classes().items())[:2]),
    arguments=lambda G: (_numbered(elementary(G)),),
    poster=0.35,
    whole=("split", "classes"),
)
MATCHED = kit.Lens(
    ("M",),
    ("mate",),
    _draw_matched,
    _extends,
    graphs={"Comet": comet(), "Clique with triangles": triangles()},
    arguments=lambda G: (_numbered(with_matching(G)), Matcher(len(G))),
    whole=("elementary_components", "shrink", "ties"),
)
