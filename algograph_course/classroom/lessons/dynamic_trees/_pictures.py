"""Rooted trees with their preferred paths."""

from collections.abc import Collection, Sequence
from itertools import pairwise
from typing import Any

import networkx as nx
import numpy as np
from matplotlib.axes import Axes

from .._shared import kit

_Edges = Sequence[tuple[Any, Any, Any]]  # child, parent and value
_Paths = Sequence[Sequence[Any]]


def draw_forest(
    ax: Axes,
    edges: _Edges,
    paths: _Paths,
    gained: Collection[frozenset[Any]] = (),
    vertex: Any = None,
    *,
    plain: bool = False,
    order: Sequence[Any] = (),
    wrong: Collection[Any] = (),
) -> None:
    """Roots at the top, each leaf in a column of its own, each parent above its children.

    The vertices are numbered as in ``order``, if it is given. The ``wrong`` ones are red.
    """
    forest = nx.DiGraph()
    forest.add_nodes_from(sorted({v for path in paths for v in path}))
    forest.add_edges_from((parent, child) for child, parent, _ in edges)
    places: dict[Any, tuple[float, float]] = {}
    leaves = 0
    for root in [v for v in forest if not forest.in_degree(v)]:
        depth = nx.shortest_path_length(forest, root)
        for v in nx.dfs_postorder_nodes(forest, root):
            leaves += not forest[v]
            places[v] = float(np.mean([places[c][0] for c in forest[v]] or [leaves])), -depth[v]
    places = {v: places[v] for v in order or places}
    _draw(ax, places, edges, None if plain else paths, gained, vertex, wrong=wrong)


def draw_paths(
    ax: Axes, edges: _Edges, paths: _Paths, gained: Collection[frozenset[Any]], vertex: Any
) -> None:
    """Each preferred path as a row, from its top on the left; the longest first."""
    rows = sorted(paths, key=len, reverse=True)
    places = {v: (i, -row) for row, path in enumerate(rows) for i, v in enumerate(path)}
    inside = [(u, v, value) for u, v, value in edges if places[u][1] == places[v][1]]
    ax.set(xlim=(-1, 6.2), ylim=(-9.5, 0.5))
    _draw(ax, places, inside, paths, gained, vertex, fit="keep")


def _draw(
    ax: Axes,
    places: dict[Any, Any],
    edges: _Edges,
    paths: _Paths | None,
    gained: Collection[frozenset[Any]],
    vertex: Any,
    fit: str = "stretch",
    wrong: Collection[Any] = (),
) -> None:
    number = {v: i for i, v in enumerate(places)}
    preferred = {frozenset(edge) for path in paths or () for edge in pairwise(path)}
    ends = [frozenset((u, v)) for u, v, _ in edges]
    pairs = [(number[u], number[v]) for u, v, _ in edges]
    fill = {} if vertex is None else {number[vertex]: kit.PALE_ORANGE}
    kit.draw_graph(
        ax,
        kit.Layout(np.array(list(places.values()), float), list(places), pairs),
        colour=[
            kit.ORANGE if e in gained else kit.BLUE if e in preferred else kit.GREY for e in ends
        ],
        width=[4.5 if e in preferred else 1.6 for e in ends],
        style=["-" if paths is None or e in preferred else ":" for e in ends],
        edge_labels=[None if value is None else str(value) for *_, value in edges],
        fill=fill | {i: kit.RED for v, i in number.items() if v in list(wrong)},
        radius=11,
        fit=fit,
    )
