"""What ``watch`` looks for in the lecture's own deletion loop."""

import random
from typing import Any

import networkx as nx
from matplotlib.figure import Figure

from algograph_core.errors import InputError

from .._shared import kit
from .._shared.planar_graphs import board
from ._graphs import by_total, coloured, numbered, red_prism
from ._pictures import KEY, draw_coloured, red_edges

_HEAVIEST = 9


def _survivors(now: kit.Moment) -> list[Any]:
    gone = {(min(edge), max(edge)) for edge in now["deleted"]}
    return [M for M in by_total(now.graph).get(now.arguments[1], []) if gone.isdisjoint(M)]


def _draw_deletions(now: kit.Moment) -> Figure:
    title = f"Looking for the total {now.arguments[1]}"
    figure, (ax,) = kit.canvas(titles=[title], width=5, height=3.4, keyed=True)
    heavy = {(u, v): w for u, v, w in now.graph.edges(data="weight") if w > 1}
    found, red = now.answer or (), red_edges(now.graph)
    draw_coloured(ax, now.layout, red, found, now["deleted"], edge_labels=heavy)
    kit.key(figure, {"red": KEY["red edge"], "deleted": kit.FAINT, "answer": kit.SKY})
    return figure


def _deletion(now: kit.Moment) -> str:
    if not now.before:
        return "The total occurs, and nothing is deleted yet."
    if len(now["deleted"]) > len(now.before["deleted"]):
        return "Try the graph without {}–{}.".format(*now["deleted"][-1])
    return "The total has vanished, so {}–{} goes back.".format(*now.before["deleted"][-1])


def _to_find(G: nx.Graph) -> tuple[Any, ...]:
    G = numbered(G)
    if not all(0 <= w <= _HEAVIEST for _, _, w in G.edges(data="weight")):
        raise InputError(f"This widget takes weights from 0 to {_HEAVIEST}.")
    totals = list(by_total(G))
    return G, totals[(len(totals) - 1) // 2], random.Random(0)


DELETIONS = kit.Lens(
    ("deleted",),
    draw=_draw_deletions,
    invariants=lambda now: [
        kit.measure("A perfect matching of total k is left", len(_survivors(now)), ">=", 1)
    ],
    caption=_deletion,
    graphs={"The prism": red_prism(), "A 3 × 2 board": coloured(board(3, 2), [(0, 1), (2, 5)])},
    arguments=_to_find,
)
