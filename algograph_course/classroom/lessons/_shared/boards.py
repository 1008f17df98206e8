"""Boards and graphs with a perfect matching, and how a board is drawn."""

from collections.abc import Collection, Iterable, Mapping
from typing import Any

import networkx as nx
import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import PolyCollection

from algograph_core.errors import InputError
from algograph_core.graphs.families import examples
from algograph_core.graphs.indexed import IndexedGraph, index_graph
from algograph_core.matching.algebraic.elimination.mucha_sankowski import greedy_matching
from algograph_core.matching.maximum import maximum_matching

from . import kit
from .own_graphs import simple

Edge = tuple[int, int]


def matchable(G: nx.Graph, without: Iterable[Any] = ()) -> bool:
    """Whether there is a perfect matching, decided with no algebra."""
    rest = G.subgraph(set(G) - set(without))
    return not rest or 2 * maximum_matching(rest, method="blossom").size == len(rest)


def with_matching(G: nx.Graph) -> nx.Graph:
    """The reader's graph, which must have a perfect matching."""
    if not matchable(H := simple(G)):
        raise InputError("This widget needs a graph with a perfect matching, and yours has none.")
    return H


def squares_of(picture: str) -> list[Edge]:
    """The (x, y) of each # in rows that are separated by spaces."""
    rows = picture.split()
    return [
        (x, len(rows) - 1 - y) for y, row in enumerate(rows) for x, c in enumerate(row) if c == "#"
    ]


def board_of(squares: list[Edge]) -> nx.Graph:
    """The squares, numbered in order, with an edge for each place that a domino fits."""
    number = {xy: v for v, xy in enumerate(squares)}
    beside = [((x, y), other) for x, y in squares for other in [(x + 1, y), (x, y - 1)]]
    edges = [(number[a], number[b]) for a, b in beside if b in number]
    G = examples.placed(dict(enumerate(squares)), edges)
    G.graph["board"] = True
    return G


def board(rows: int, columns: int) -> nx.Graph:
    """A rectangular board, numbered row by row from 0."""
    return board_of(squares_of(" ".join(["#" * columns] * rows)))


def aztec_diamond() -> nx.Graph:
    return board_of(squares_of("..##.. .####. ###### ###### .####. ..##.."))


def draw_board(
    ax: Axes,
    layout: kit.Layout,
    laid: Collection[Edge],
    lights: Mapping[Edge, bool] | None = None,
    *,
    crossed: Collection[int] = (),
    squares: bool = True,
    names: bool = True,
) -> None:
    """Dominoes on a board, or a matching on a graph. ``lights`` says which places are allowed."""
    covered = {v for edge in laid for v in edge}
    taken = {frozenset(edge) for edge in laid}
    colour, width, style = {}, {}, {}
    for edge in layout.edges:
        if frozenset(edge) in taken:
            look = kit.BLUE, 4.5, "-"
        elif covered.intersection(edge):
            look = kit.FAINT, 0 if squares else 1, "-"
        elif lights is None:
            look = kit.GREY, 1.2, "-"
        else:
            look = (kit.GREEN, 3.5, "-") if lights[edge] else (kit.RED, 1.6, "--")
        colour[edge], width[edge], style[edge] = look
    if squares:
        _draw_squares(ax, layout.xy, laid)
    cell = 72 / ax.figure.dpi * ax.bbox.height / np.ptp(ax.get_ylim())
    kit.draw_graph(
        ax,
        layout,
        colour=colour,
        width=width,
        style=style,
        fill=dict.fromkeys(covered, kit.BLUE) | dict.fromkeys(crossed, kit.RED),
        rim=dict.fromkeys(covered, kit.BLUE),
        shape=dict.fromkeys(crossed, "s"),
        names=names,
        bend=0 if squares else None,
        radius=min(0.24 * cell, 11) if squares else None,
        fit="keep" if squares else "equal",
    )


def _draw_squares(ax: Axes, xy: Any, laid: Collection[Edge]) -> None:
    size = np.array(ax.bbox.size)
    half = size / (size / (np.ptp(xy, axis=0) + 1.1)).min() / 2
    x, y = (xy.min(axis=0) + xy.max(axis=0)) / 2
    ax.set(xlim=(x - half[0], x + half[0]), ylim=(y - half[1], y + half[1]))
    shapes = [kit.square(point) for point in xy]
    shapes += [kit.square((xy[u] + xy[v]) / 2, abs(xy[u] - xy[v]) + 0.8) for u, v in laid]
    colours = [kit.PAPER if round(point.sum()) % 2 else kit.FAINT for point in xy] + [
        kit.BLUE
    ] * len(laid)
    ax.add_collection(
        PolyCollection(shapes, facecolors=colours, edgecolors=kit.WHITE), autolim=False
    )


def dominoes() -> kit.Picture:
    """The Aztec diamond, with dominoes laid wherever they fit, and laid by elimination."""
    G = aztec_diamond()
    titles = ["Each domino laid where it fits", "Each domino laid where it is allowed"]
    figure, (left, right) = kit.canvas("blank", "blank", titles=titles, height=3.1)
    edges = np.random.default_rng(5).permutation(index_graph(G).edges)
    careless = greedy_matching(IndexedGraph.from_edges(len(G), edges)).tolist()
    bare = set(G).difference(*careless)
    draw_board(left, kit.lay_out(G), careless, crossed=bare, names=False)
    mixed = nx.Graph(np.random.default_rng(2).permutation(edges).tolist())
    careful = maximum_matching(mixed, method="bipartite-lazy")
    laid = [edge for edge in G.edges if {edge, edge[::-1]} & careful.edges]
    draw_board(right, kit.lay_out(G), laid, names=False)
    return kit.picture(figure, f"<A board with {len(bare)} squares left bare, and the same tiled>")


def draw_wishes(G: nx.Graph, wishes: list[Edge], kept: list[Edge]) -> kit.Picture:
    """A ``board`` with some dominoes wished for, and with those that were kept."""
    titles = ["Wished for", "Kept, and what is then allowed"]
    figure, (left, right) = kit.canvas("blank", "blank", titles=titles, height=3.2, keyed=True)
    covered = [v for edge in kept for v in edge]
    draw_board(left, kit.lay_out(G), wishes)
    draw_board(right, kit.lay_out(G), kept, {e: matchable(G, [*covered, *e]) for e in G.edges})
    kit.key(figure, {"allowed": kit.GREEN, "forbidden": (kit.RED, "--")})
    return kit.picture(
        figure, f"<A board with {len(wishes)} dominoes, of which {len(kept)} are kept>"
    )
