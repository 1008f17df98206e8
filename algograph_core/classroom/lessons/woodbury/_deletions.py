"""A graph that is losing its edges, as notebooks 03 and 04 both draw it."""

from typing import Any

import networkx as nx
import numpy as np
from matplotlib.axes import Axes

from algograph_core.classroom import Layout, Scene, draw_graph
from algograph_core.classroom.palette import BLUE, FAINT, GREY, ORANGE
from algograph_core.graphs.families import examples
from algograph_core.trace import Step

EDGE_KEY: dict[str, Any] = {"tested now": ORANGE, "kept": BLUE, "deleted": (FAINT, ":")}


def draw_deletions(ax: Axes, scene: Scene, step: Step, **looks: Any) -> None:
    """Untested edges are thin, kept ones thick and blue, and deleted ones dotted."""
    layout: Layout = scene.layout
    fate = {s.state["edge"]: s.kind for s in scene.until(step) if "edge" in s.state}
    colour, width, style = [], [], []
    for u, v in layout.edges:
        edge = (min(u, v), max(u, v))
        now, kind = edge == step.state.get("edge"), fate.get(edge, "untested")
        colour.append(ORANGE if now else {"keep": BLUE, "delete": FAINT, "untested": GREY}[kind])
        width.append(4.5 if kind == "keep" else 3.2 if now else 1.8)
        style.append(":" if kind == "delete" else "-")
    draw_graph(ax, layout, colour=colour, width=width, style=style, **looks)


def cube() -> nx.Graph:
    """The cube, as one square inside another: nine perfect matchings."""
    corners = np.array([(-1, 1), (1, 1), (1, -1), (-1, -1)])
    points = np.concatenate([2.2 * corners, 0.9 * corners]).tolist()
    rings = [(first + i, first + (i + 1) % 4) for first in (0, 4) for i in range(4)]
    return examples.placed(dict(enumerate(points)), rings + [(i, i + 4) for i in range(4)])
