"""Pictures of what a student's code made, which may be wrong: the fault is drawn in red.

Each ``draw_`` function fills a panel and returns the entries for ``key``, of the colours that it
used. Each ``_figure`` function is a whole picture. Vertices are given by their labels.
"""

from collections import Counter
from collections.abc import Collection, Iterable, Mapping
from dataclasses import replace
from typing import Any

import networkx as nx
import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from algograph_course.classroom._text import number
from algograph_course.classroom.palette import BLUE, GREY, PALE_BLUE, PALE_ORANGE, PAPER, RED, WHITE
from algograph_course.classroom.pictures._curves import arcs as curves_of
from algograph_course.classroom.pictures._looks import overlaid
from algograph_course.classroom.pictures.drawing import draw_graph
from algograph_course.classroom.pictures.figures import canvas, key
from algograph_course.classroom.pictures.layout import Layout, lay_out
from algograph_course.classroom.pictures.matrices import draw_matrix, mark_block

Key = tuple[dict[str, Any], dict[str, Any]]

_BENDS = [0.15, -0.15, 0.25, -0.25]
_MOST_LABELLED = 40
_MOST_MARKED = 24  # more boxes than this hide the entries


def answer_canvas(*panels: str, keyed: bool = True) -> tuple[Figure, list[Axes]]:
    """A figure that fits under a message, and beside code."""
    return canvas(*panels, titles=["Your answer"], width=5, height=3.2, keyed=keyed)


def draw_pairs(
    ax: Axes, layout: Layout, pairs: Iterable[Any], *, disjoint: bool = True, **looks: Any
) -> Key:
    """Pairs in blue. A pair that is no edge is red, as is a vertex in two if they are ``disjoint``.

    ``looks`` go to ``draw_graph`` as dicts, and the pairs are drawn over them.
    """
    place = {label: v for v, label in enumerate(layout.labels)}
    given = [(place[u], place[v]) for u, v in pairs]
    chosen, edges = set(map(frozenset, given)), set(map(frozenset, layout.edges))
    taken = [edge for edge in layout.edges if frozenset(edge) in chosen]
    false = [(min(pair), max(pair)) for pair in chosen - edges if len(pair) == 2]
    uses = Counter(v for pair in given for v in pair)
    crowded = [v for v, count in uses.items() if count > 1 and disjoint]
    ours: dict[str, Any] = {
        "colour": dict.fromkeys(taken, BLUE) | dict.fromkeys(false, RED),
        "width": dict.fromkeys(taken, 4.5) | dict.fromkeys(false, 3),
        "style": dict.fromkeys(false, "--"),
        "bend": {pair: _clearest_bend(layout, pair) for pair in false},
        "fill": dict.fromkeys(crowded, RED),
        "notes": {v: f"×{uses[v]}" for v in crowded},
    }
    merged: dict[str, Any] = looks | {
        name: {**looks.get(name, {}), **look} for name, look in ours.items()
    }
    merged["notes"] = merged["notes"] or None
    draw_graph(ax, replace(layout, edges=[*layout.edges, *false]), **merged)
    return (
        {"a pair": BLUE} | ({"not an edge": (RED, "--")} if false else {}),
        {"in several pairs": RED} if crowded else {},
    )


def draw_amounts(
    ax: Axes,
    layout: Layout,
    amounts: Mapping[tuple[Any, Any], Any],
    capacities: Mapping[tuple[Any, Any], Any] | None = None,
    *,
    supply: Mapping[Any, Any] | None = None,
    ends: Collection[Any] = (),
    slack: float = 1e-7,
    **looks: Any,
) -> Key:
    """A would-be flow, by pair. An overloaded arc is red, as is a vertex that is out of balance.

    In an undirected layout a negative amount runs against its pair. A pair with no capacity is no
    arc. Each vertex but the ``ends`` should send out its ``supply``, by default nothing.
    """
    place = {label: v for v, label in enumerate(layout.labels)}
    listed = {**dict.fromkeys(capacities or (), 0), **amounts}
    arcs = {arc: x for arc, x in listed.items() if x or capacities is None or arc in capacities}
    left = Counter(supply or {})
    colours, texts = [], []
    for (u, v), x in arcs.items():
        left[u] -= x
        left[v] += x
        most = np.inf if capacities is None else capacities.get((u, v), 0)
        fits = (0 if layout.directed else -most) - slack <= x <= most + slack
        colours.append(RED if not fits else BLUE if abs(x) > slack else GREY)
        amount = _rounded(x if layout.directed else abs(x))
        texts.append(amount if most == np.inf else f"{amount}/{_rounded(most)}")
    off = {place[v]: x for v, x in left.items() if v not in ends and not abs(x) <= slack}
    ways = [1 if layout.directed else int(x > slack) - int(x < -slack) for x in arcs.values()]
    chosen: dict[str, Any] = {
        "colour": colours,
        "width": [{RED: 4.5, BLUE: 2.6, GREY: 1.1}[colour] for colour in colours],
        "arrow": ways,
        "edge_labels": texts if len(arcs) <= _MOST_LABELLED else None,
        "edge_tips": texts,
        "fill": dict.fromkeys(off, RED),
        "shape": {place[v]: "s" for v in ends},
        "notes": {v: f"+{_rounded(x)}" if x > 0 else _rounded(x) for v, x in off.items()},
    }
    layout = replace(layout, edges=[(place[u], place[v]) for u, v in arcs])
    draw_graph(ax, layout, **overlaid(chosen, looks, layout))
    return (
        {"flow": BLUE} | ({"outside its limits": RED} if RED in colours else {}),
        {"out of balance": RED} if off else {},
    )


def draw_vertices(ax: Axes, layout: Layout, chosen: Any, right: Any = None, **looks: Any) -> Key:
    """A set of vertices. If the ``right`` set is known, those too many and too few are marked."""
    chosen = set(chosen)
    right = chosen if right is None else set(right)
    kinds: dict[str, tuple[set[Any], str, str]] = {
        "in your set": (chosen & right, PALE_BLUE, "o"),
        "should not be in it": (chosen - right, RED, "s"),
        "missing from it": (right - chosen, PALE_ORANGE, "D"),
    }
    fill, shape = [WHITE] * len(layout.labels), ["o"] * len(layout.labels)
    for members, colour, marker in kinds.values():
        for v in map(list(layout.labels).index, members):
            fill[v], shape[v] = colour, marker
    draw_graph(ax, layout, fill=fill, shape=shape, **looks)
    return {}, {text: (colour, marker) for text, (some, colour, marker) in kinds.items() if some}


def draw_wrong_entries(ax: Axes, matrix: Any, wrong: Any, **looks: Any) -> Key:
    """A matrix, with the entries where ``wrong`` is true in red."""
    matrix, wrong = np.asarray(matrix), np.asarray(wrong, dtype=bool)
    fill = np.where(wrong, RED, np.where(matrix != 0, PALE_BLUE, PAPER))
    draw_matrix(ax, np.where(wrong & (matrix == 0), "0", matrix.astype(object)), fill=fill, **looks)
    for i, j in np.argwhere(wrong) if wrong.sum() <= _MOST_MARKED else ():
        mark_block(ax, [i], [j], RED)
    return {}, {"wrong": (RED, "s")} if wrong.any() else {}


def pairs_figure(G: nx.Graph, pairs: Iterable[Any], *, disjoint: bool = True) -> Figure:
    figure, (ax,) = answer_canvas()
    key(figure, *draw_pairs(ax, lay_out(G), pairs, disjoint=disjoint))
    return figure


def vertices_figure(G: nx.Graph, chosen: Any, right: Any = None) -> Figure:
    figure, (ax,) = answer_canvas()
    key(figure, *draw_vertices(ax, lay_out(G), chosen, right))
    return figure


def entries_figure(matrix: Any, right: Any) -> Figure:
    """A matrix beside the right one, of the same shape."""
    matrix, right = np.asarray(matrix), np.asarray(right)
    exact = matrix.dtype.kind != "f" and right.dtype.kind != "f"
    wrong = matrix != right if exact else ~np.isclose(matrix, right.astype(float), rtol=1e-9)
    titles = ["Your answer", "The right one"]
    figure, (left, beside) = canvas(
        "blank", "blank", titles=titles, width=6, height=3.2, keyed=True
    )
    labels: dict[str, Any] = {"rows": range(len(right)), "columns": range(right.shape[1])}
    key(figure, *draw_wrong_entries(left, matrix, wrong, **labels))
    draw_matrix(beside, right, **labels)
    return figure


def _clearest_bend(layout: Layout, pair: tuple[int, int]) -> float:
    """The curve that keeps furthest from the other vertices, so as not to seem a path of edges."""
    others = np.delete(layout.xy, pair, axis=0)
    curves = curves_of(layout.xy, [pair] * len(_BENDS), _BENDS)
    gaps = np.linalg.norm(curves[:, :, None] - others, axis=3).min(axis=(1, 2), initial=np.inf)
    return _BENDS[int(gaps.argmax())]


def _rounded(x: Any) -> str:
    return number(float(f"{x:.3g}") if isinstance(x, float) else x)
