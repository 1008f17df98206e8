"""The way a matching is drawn throughout the course."""

from collections.abc import Iterable
from typing import Any

from matplotlib.axes import Axes

from algograph_course.classroom.palette import BLUE, GREY, PALE_BLUE, RED, WHITE
from algograph_course.classroom.pictures._looks import overlaid
from algograph_course.classroom.pictures.drawing import draw_graph
from algograph_course.classroom.pictures.layout import Layout

__all__ = ["draw_matching"]


def draw_matching(
    ax: Axes, layout: Layout, mate: Any, barrier: Iterable[int] = (), **looks: Any
) -> None:
    """Draw matched edges thick and blue, free vertices white, and the barrier as red squares.

    ``mate[v]`` is the partner of v, or −1. ``looks`` go to ``draw_graph``; a dict among them adds
    exceptions to the looks chosen here.
    """
    matched = {(u, v): mate[u] == v for u, v in layout.edges}
    barrier = [int(v) for v in barrier]
    chosen: dict[str, Any] = {
        "colour": {edge: BLUE if taken else GREY for edge, taken in matched.items()},
        "width": {edge: 4.5 if taken else 1.2 for edge, taken in matched.items()},
        "fill": {v: PALE_BLUE if w >= 0 else WHITE for v, w in enumerate(mate)}
        | dict.fromkeys(barrier, RED),
        "shape": dict.fromkeys(barrier, "s"),
        "arrow": 0,
    }
    draw_graph(ax, layout, **overlaid(chosen, looks, layout))
