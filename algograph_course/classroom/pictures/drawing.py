"""Draw a graph into a panel, with labels that keep clear of each other."""

from functools import partial
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection, PolyCollection
from matplotlib.transforms import Affine2D
from scipy.spatial import KDTree

from algograph_core._types import FloatArray
from algograph_course.classroom._text import legible_on, number, outline, write
from algograph_course.classroom.palette import GREY, INK, WHITE
from algograph_course.classroom.pictures._curves import along, arcs, default_bends, with_heads
from algograph_course.classroom.pictures._looks import each
from algograph_course.classroom.pictures._placement import Page, around
from algograph_course.classroom.pictures._targets import Target, report, subject
from algograph_course.classroom.pictures.layout import Layout

__all__ = ["draw_graph"]

_RADIUS = 12.5  # points, as are all lengths here
_DOT = 6.0
_FONT = 10.5
_MOST_LABELS = 120
_LONGEST_LABEL = 40
_MOST_TARGETS = 1200


def draw_graph(
    ax: Axes,
    layout: Layout,
    *,
    fill: Any = WHITE,
    rim: Any = INK,
    shape: Any = "o",
    notes: Any = None,
    colour: Any = GREY,
    width: Any = 1.4,
    style: Any = "-",
    arrow: Any = None,
    bend: Any = None,
    edge_labels: Any = None,
    names: bool = True,
    radius: float | None = None,
    fit: str = "equal",
    tips: Any = None,
    edge_tips: Any = None,
) -> None:
    """Draw a laid-out graph.

    Each look is one value for all, a list or array with one for each, or a dict of exceptions
    keyed by vertex number or by pair of vertex numbers. Text appears as typed. A label with no
    free spot is left out, never drawn over another.

    Parameters
    ----------
    fill, rim, shape, notes
        For vertices: colours, a matplotlib marker, and a short text to set beside the vertex.
    colour, width, style, edge_labels
        For edges. Wider edges are drawn on top; an edge of width 0 is not drawn.
    arrow
        1 points along the pair, −1 against it, 0 has no head. The default follows the graph.
    bend
        Curvature, such as 0.2. By default only opposite and repeated pairs bend.
    names, radius
        Whether to write the vertices' labels, and the vertices' size in points.
    fit
        ``"equal"`` keeps the layout's proportions, ``"stretch"`` fills the panel, and ``"keep"``
        leaves the limits that the caller has set.
    tips, edge_tips
        For vertices and edges: a remark that a widget shows while one is pointed at.
    """
    n, pairs = len(layout.xy), [(int(u), int(v)) for u, v in layout.edges]
    if not n:
        return
    each_vertex = partial(each, keys=range(n))
    each_edge = partial(each, keys=pairs, both_ways=not layout.directed)
    texts = (
        [_shortened(str(label)) for label in layout.labels] if names and n <= _MOST_LABELS else []
    )
    widest = max((outline(text)[1] for text in texts), default=0) * _FONT
    inside = widest <= 2 * _RADIUS - 2
    if fit != "keep":
        margin = (radius or _RADIUS) + 4 + (12 if notes is not None or not inside else 0)
        give = np.inf if fit == "stretch" else layout.give
        _set_limits(ax, layout.xy, (max(margin, min(widest, 90) / 2 + 4), margin), give)
    to_points = ax.transData + Affine2D().scale(72 / ax.figure.dpi)
    xy = to_points.transform(layout.xy)
    if radius is None:
        nearest = KDTree(xy).query(xy, k=2)[0][:, 1].min()
        radius = float(np.clip(0.42 * nearest, 2.5, _RADIUS if inside else _DOT))

    widths = np.array(each_edge(width, 1.4), dtype=float)
    bends = zip(each_edge(bend, None), default_bends(xy, pairs), strict=True)
    curves = arcs(xy, pairs, [default if given is None else given for given, default in bends])
    lines, heads = with_heads(curves, each_edge(arrow, int(layout.directed)), widths, radius)
    _draw_edges(ax, lines, heads, widths, each_edge(colour, GREY), each_edge(style, "-"))
    fills = each_vertex(fill, WHITE)
    _draw_vertices(ax, layout.xy, radius, fills, each_vertex(rim, INK), each_vertex(shape, "o"))

    if n + len(pairs) <= _MOST_TARGETS:
        courses = to_points.inverted().transform(curves[:, 2:-2:5].reshape(-1, 2)).reshape(-1, 5, 2)
        said = _remarks(each_edge(edge_tips, None), each_edge(edge_labels, None))
        for e in np.flatnonzero(widths > 0).tolist():
            u, v = (layout.labels[end] for end in pairs[e])
            name = f"arc {u}→{v}" if layout.directed else f"edge {u}–{v}"
            report(ax, Target("edge", pairs[e], name, (subject(u, v),), courses[e], tip=said[e]))
        said = _remarks(each_vertex(tips, None), each_vertex(notes, None))
        for v, label in zip(range(n), layout.labels, strict=False):
            centre, reach = layout.xy[v : v + 1], max(radius, _DOT) + 2
            report(
                ax,
                Target("vertex", v, f"vertex {label}", (subject(label),), centre, reach, said[v]),
            )

    size = min(_FONT + 0.5, 1.05 * radius, (2 * radius - 3) * _FONT / max(widest, 1))
    beside = list(enumerate(each_vertex(notes, None)))
    if inside and size >= 7:
        write(ax, layout.xy, texts, size, [legible_on(colour) for colour in fills])
    else:
        beside = [*enumerate(texts), *beside]
    frame = ax.bbox.get_points() * 72 / ax.figure.dpi + [[-5], [5]]
    page = Page(frame, xy, radius, curves[widths > 0].reshape(-1, 2), _FONT)
    for v, text in beside:
        page.add(text, partial(around, xy[v], radius))
    for e, text in enumerate(each_edge(edge_labels, None)):
        if widths[e] > 0:
            page.add(text, partial(along, curves[e], widths[e]))
    spots = to_points.inverted().transform(np.reshape(page.spots, (-1, 2)))
    write(ax, spots, page.texts, _FONT, INK, halo=True)


def _remarks(tips: list[Any], labels: list[Any]) -> list[str]:
    """A label stands in for a missing tip, so that one with no free spot can still be read."""
    return [
        tip or ("" if label is None else number(label))
        for tip, label in zip(tips, labels, strict=True)
    ]


def _shortened(text: str) -> str:
    return text if len(text) <= _LONGEST_LABEL else text[: _LONGEST_LABEL - 1] + "…"


def _set_limits(ax: Axes, xy: FloatArray, margins: tuple[float, float], give: float) -> None:
    size = np.array(ax.bbox.size) * 72 / ax.figure.dpi
    span = np.ptp(xy, axis=0)
    per_point = span / np.maximum(size - 2 * np.array(margins), 10)
    per_point = (
        np.maximum(per_point, per_point.max() / min(give, 1e9)) if span.any() else np.ones(2)
    )
    middle, half = xy.min(axis=0) + span / 2, per_point * size / 2
    ax.set(
        xlim=(middle[0] - half[0], middle[0] + half[0]),
        ylim=(middle[1] - half[1], middle[1] + half[1]),
    )


def _draw_edges(
    ax: Axes,
    lines: FloatArray,
    heads: dict[int, FloatArray],
    widths: FloatArray,
    colours: list[Any],
    styles: list[Any],
) -> None:
    shown = [e for e in np.argsort(widths, kind="stable") if widths[e] > 0]
    if not shown:
        return
    pointed = [e for e in shown if e in heads]
    strokes = LineCollection(
        list(lines[shown]),
        colors=[colours[e] for e in shown],
        linewidths=widths[shown],
        linestyles=[styles[e] for e in shown],
    )
    tips = PolyCollection(
        [heads[e] for e in pointed], facecolors=[colours[e] for e in pointed], linewidths=0
    )
    to_data: Any = (Affine2D().scale(ax.figure.dpi / 72) + ax.transData.inverted()).frozen()
    for artist in (strokes, tips):
        artist.set(transform=to_data + ax.transData, zorder=2, snap=False)
        ax.add_collection(artist, autolim=False).set_clip_on(False)


def _draw_vertices(
    ax: Axes, xy: FloatArray, radius: float, fills: list[Any], rims: list[Any], shapes: list[str]
) -> None:
    for shape in dict.fromkeys(shapes):
        these = [v for v in range(len(xy)) if shapes[v] == shape]
        ax.scatter(
            xy[these, 0],
            xy[these, 1],
            s=(2 * radius) ** 2 * (1 if shape == "o" else 0.82),
            marker=shape,
            facecolors=[fills[v] for v in these],
            edgecolors=[rims[v] for v in these],
            linewidths=min(1.2, radius / 5),
            zorder=4,
            clip_on=False,
        )
