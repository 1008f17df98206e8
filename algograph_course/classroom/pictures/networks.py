"""The way a flow is drawn throughout the course."""

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

import numpy as np
from matplotlib.axes import Axes

from algograph_course.classroom._text import number
from algograph_course.classroom.palette import BLUE, GREY, PALE_ORANGE, RED
from algograph_course.classroom.pictures._looks import CUT_DASHES, overlaid
from algograph_course.classroom.pictures.drawing import draw_graph
from algograph_course.classroom.pictures.layout import Layout

__all__ = ["draw_flow"]

_MOST_LABELLED = 40


def draw_flow(
    ax: Axes,
    layout: Layout,
    tail: Any,
    head: Any,
    flow: Any,
    capacity: Any = None,
    *,
    side: Iterable[int] = (),
    ends: Iterable[int] = (),
    largest: float | None = None,
    **looks: Any,
) -> None:
    """Draw a flow in blue, as wide as it is large, with "flow/capacity" on the edges.

    Parameters
    ----------
    tail, head, flow, capacity
        One entry an edge. A negative flow runs from head to tail.
    side
        The source side of a cut. It is shaded, and the edges that leave it are red and dashed.
    ends
        The source and the sink, which are drawn as squares.
    largest
        The flow that gets the widest line. Fix it to compare frames.
    looks
        These go to ``draw_graph``; a dict among them adds exceptions to the looks chosen here.
    """
    pairs = [(int(u), int(v)) for u, v in zip(tail, head, strict=True)]
    layout, side = replace(layout, edges=pairs), {int(v) for v in side}
    signed = np.asarray(flow, dtype=float)
    largest = largest or float(np.abs(signed).max(initial=0)) or 1.0
    used = np.abs(signed) > 1e-12 * largest
    cut = [(u in side) != (v in side) and (u in side or not layout.directed) for u, v in pairs]
    texts = [number(abs(x)) if busy else "0" for x, busy in zip(flow, used, strict=True)]
    if capacity is not None:
        texts = [f"{text}/{number(c)}" for text, c in zip(texts, capacity, strict=True)]
    chosen: dict[str, Any] = {
        "colour": np.where(cut, RED, np.where(used, BLUE, GREY)).tolist(),
        "width": np.where(used, 1.5 + 3.5 * np.minimum(np.abs(signed) / largest, 1), 1.1).tolist(),
        "style": [CUT_DASHES if crosses else "-" for crosses in cut],
        "arrow": np.where(used, np.sign(signed), layout.directed).astype(int).tolist(),
        "edge_labels": texts if len(pairs) <= _MOST_LABELLED else None,
        "fill": dict.fromkeys(side, PALE_ORANGE),
        "shape": dict.fromkeys(map(int, ends), "s"),
    }
    draw_graph(ax, layout, **overlaid(chosen, looks, layout))
