"""A picture of a user's graph in one call, or a summary if it is too large to draw."""

from collections import defaultdict
from collections.abc import Iterable
from typing import Any

import networkx as nx

from algograph_core._arguments import unknown_vertex
from algograph_core._types import GraphLike, Label
from algograph_core.graphs._input import is_matrix, matrix_entries
from algograph_core.graphs.indexed import index_graph
from algograph_course.classroom._text import number
from algograph_course.classroom.palette import BLUE, ORANGE
from algograph_course.classroom.pictures._sizes import drawable, height_for, shape_rows
from algograph_course.classroom.pictures.drawing import draw_graph
from algograph_course.classroom.pictures.figures import Picture, canvas, picture
from algograph_course.classroom.pictures.layout import lay_out
from algograph_course.classroom.tables import Table, table

__all__ = ["draw"]

_MOST_LABELLED = 40


def draw(
    G: GraphLike,
    *,
    edges: Iterable[tuple[Label, Label]] = (),
    vertices: Iterable[Label] = (),
    edge_label: str | None = "capacity",
    title: str = "",
    height: float | None = None,
    description: str = "",
) -> Picture | Table:
    """Draw G, with some edges and vertices picked out and one attribute written on the edges.

    Past 400 vertices or 2000 edges the result is a table that describes the graph.
    ``description`` says what the picture shows, for a reader who cannot see it.
    """
    graph = index_graph(G)
    if not drawable(graph.n, graph.m):
        return table([title or "A graph too large to draw", ""], shape_rows(graph))
    if is_matrix(G):
        n, tail, head, values = matrix_entries(G)
        G = nx.empty_graph(
            n, nx.Graph if G.shape[0] != G.shape[1] or not (G != G.T).sum() else nx.DiGraph
        )
        G.add_weighted_edges_from(
            zip(tail.tolist(), head.tolist(), values, strict=True), "capacity"
        )
    numbers = {label: v for v, label in enumerate(G)}

    def find(label: Label) -> int:
        if label not in numbers:
            raise unknown_vertex(label, numbers)
        return numbers[label]

    chosen = [(find(u), find(v)) for u, v in edges]
    written: dict[Any, list[str]] = defaultdict(list)
    if edge_label and graph.m <= _MOST_LABELLED:
        for u, v, value in G.edges(data=edge_label):
            written[numbers[u], numbers[v]] += [] if value is None else [number(value)]
    height = height or height_for(graph.n)
    figure, (ax,) = canvas(titles=[title] if title else (), height=height)
    draw_graph(
        ax,
        lay_out(G),
        colour=dict.fromkeys(chosen, BLUE),
        width=dict.fromkeys(chosen, 4.5),
        fill={find(v): ORANGE for v in vertices},
        edge_labels={edge: " + ".join(texts) for edge, texts in written.items()},
    )
    description = description or f"Graph with {len(G)} vertices and {G.number_of_edges()} edges"
    return picture(figure, f"<{description}>")
