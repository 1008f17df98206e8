"""A picture of a user's graph in one call."""

from collections.abc import Iterable
from typing import Any

import networkx as nx

from algograph_core._types import GraphLike, Label
from algograph_core.classroom.drawing import draw_graph
from algograph_core.classroom.figures import Picture, canvas, picture
from algograph_core.classroom.layout import lay_out
from algograph_core.classroom.palette import BLUE, ORANGE

__all__ = ["draw"]


def draw(
    G: GraphLike,
    *,
    edges: Iterable[tuple[Label, Label]] = (),
    vertices: Iterable[Label] = (),
    edge_label: str | None = "capacity",
    title: str = "",
    height: float = 3.2,
) -> Picture:
    """Draw G, with some edges and vertices picked out and one attribute written on the edges."""
    place = lay_out(G)
    number = {label: v for v, label in enumerate(G)}
    chosen = [(number[u], number[v]) for u, v in edges]
    written: dict[Any, Any] = {}
    if edge_label:
        written = {(number[u], number[v]): x for u, v, x in G.edges(data=edge_label)}
    figure, (ax,) = canvas(titles=[title] if title else (), height=height)
    draw_graph(
        ax,
        place,
        colour=dict.fromkeys(chosen, BLUE),
        width=dict.fromkeys(chosen, 4.5),
        fill={number[v]: ORANGE for v in vertices},
        edge_labels=written,
    )
    return picture(figure, f"<Graph with {len(G)} vertices and {nx.number_of_edges(G)} edges>")
