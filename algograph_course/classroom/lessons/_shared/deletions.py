"""A graph that is losing its edges, as notebooks 03 and 04 both draw it."""

from typing import Any

import networkx as nx
import numpy as np
from matplotlib.axes import Axes

from algograph_core._types import IntArray
from algograph_core.graphs.families import examples

from . import kit

EDGE_KEY: dict[str, Any] = {"tested now": kit.ORANGE, "kept": kit.BLUE, "deleted": (kit.FAINT, ":")}


def draw_deletions(ax: Axes, scene: kit.Scene, step: kit.Step, **looks: Any) -> None:
    """Untested edges are thin, kept ones thick and blue, and deleted ones dotted."""
    layout: kit.Layout = scene.layout
    fate = {s.state["edge"]: s.kind for s in scene.until(step) if "edge" in s.state}
    colour, width, style = [], [], []
    for u, v in layout.edges:
        edge = (min(u, v), max(u, v))
        now, kind = edge == step.state.get("edge"), fate.get(edge, "untested")
        colour.append(
            kit.ORANGE
            if now
            else {"keep": kit.BLUE, "delete": kit.FAINT, "untested": kit.GREY}[kind]
        )
        width.append(4.5 if kind == "keep" else 3.2 if now else 1.8)
        style.append(":" if kind == "delete" else "-")
    kit.draw_graph(ax, layout, colour=colour, width=width, style=style, **looks)


def draw_remaining(
    ax: Axes,
    layout: kit.Layout,
    T: Any,
    kept: Any = (),
    tested: Any = (),
    wrong: Any = (),
    **looks: Any,
) -> None:
    """The same picture from a Tutte matrix. The lists hold edges, in either order."""
    gone = [(u, v) for u, v in layout.edges if not T[u, v] and not T[v, u]]
    kit.draw_graph(
        ax,
        layout,
        colour=_both_ways(gone, kit.FAINT)
        | _both_ways(kept, kit.BLUE)
        | _both_ways(tested, kit.ORANGE)
        | _both_ways(wrong, kit.RED),
        width=_both_ways(layout.edges, 1.8)
        | _both_ways([*tested, *wrong], 3.2)
        | _both_ways(kept, 4.5),
        style=dict.fromkeys(gone, ":"),
        **looks,
    )


def _both_ways(edges: Any, look: Any) -> dict[tuple[int, int], Any]:
    return {edge: look for u, v in edges for edge in ((u, v), (v, u))}


def draw_entries(
    ax: Axes, N: IntArray, changed: Any = False, labels: Any = None, wrong: Any = False
) -> None:
    fill = np.where(changed, kit.PALE_ORANGE, np.where(N != 0, kit.PALE_BLUE, kit.PAPER))
    kit.draw_matrix(ax, N, rows=labels or range(len(N)), fill=np.where(wrong, kit.RED, fill))


def kite() -> nx.Graph:
    """A complete graph on four vertices, and a tail whose last edge every perfect matching uses."""
    points = [(1.1, 0), (0, 1.7), (0, -1.7), (3, 0), (4.3, 0), (4.3, -1.7)]
    edges = [(0, 1), (0, 2), (0, 3), (1, 2), (1, 3), (2, 3), (3, 4), (4, 5)]
    return examples.placed(dict(enumerate(points)), edges)


def cube() -> nx.Graph:
    """The cube, as one square inside another: nine perfect matchings."""
    corners = np.array([(-1, 1), (1, 1), (1, -1), (-1, -1)])
    points = np.concatenate([2.2 * corners, 0.9 * corners]).tolist()
    rings = [(first + i, first + (i + 1) % 4) for first in (0, 4) for i in range(4)]
    return examples.placed(dict(enumerate(points)), rings + [(i, i + 4) for i in range(4)])
