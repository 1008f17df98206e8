"""The lecture's still pictures."""

import math
from collections.abc import Mapping

import networkx as nx
import numpy as np

from algograph_core.classroom import (
    Picture,
    Scene,
    canvas,
    draw_graph,
    draw_matrix,
    heading,
    key,
    lay_out,
    picture,
)
from algograph_core.classroom._text import number, write
from algograph_core.classroom.lessons.tutte._terms import terms
from algograph_core.classroom.lessons.woodbury._deletions import EDGE_KEY, cube, draw_deletions
from algograph_core.classroom.lessons.woodbury._steppers import record
from algograph_core.classroom.palette import BLUE, INK, ORANGE, PALE_BLUE, PALE_ORANGE, WHITE
from algograph_core.trace import Step


def carving() -> Picture:
    """Three moments in the deletion of a cube's edges."""
    scene = Scene(cube(), record(cube()), {})
    titles = ["The graph", "Half of its edges tested", "All tested"]
    figure, panels = canvas(*["blank"] * 3, titles=titles, height=3.0, keyed=True)
    for ax, tested in zip(panels, (0, 6, 12), strict=True):
        draw_deletions(ax, scene, Step("", number=tested))
    key(figure, {name: EDGE_KEY[name] for name in ("kept", "deleted")})
    return picture(figure, "<A cube loses edges until a perfect matching is left>")


def weighed_terms(G: nx.Graph, values: Mapping[tuple[int, int], int]) -> Picture:
    """Each perfect matching under the value of its term, with the given numbers on the edges."""
    found = terms(G)
    figure, panels = canvas(*["blank"] * len(found), titles=[""] * len(found), height=2.6)
    for ax, (sign, matching) in zip(panels, found, strict=True):
        factors = {edge: values[edge] for edge in matching}
        colour, width = dict.fromkeys(matching, BLUE), dict.fromkeys(matching, 4.5)
        draw_graph(ax, lay_out(G), colour=colour, width=width, edge_labels=factors)
        product = " · ".join(map(str, factors.values()))
        heading(ax, f"{'+−'[sign < 0]} {product} = {number(sign * math.prod(factors.values()))}")
    return picture(figure, "<The perfect matchings of the graph, each under the value of its term>")


def shapes() -> Picture:
    """The Woodbury formula with each matrix drawn to size, for n = 8 and k = 2."""
    n, k = 8, 2
    parts = [
        ("", "new inverse", n, n, PALE_BLUE),
        ("=", "N", n, n, PALE_BLUE),
        ("−", "NX", n, k, PALE_ORANGE),
        ("·", "K⁻¹", k, k, ORANGE),
        ("·", "YN", k, n, PALE_ORANGE),
    ]
    figure, (ax,) = canvas(height=2.3)
    fill, left = np.full((n + 2, sum(part[3] + 2 for part in parts) - 2), WHITE, object), 0
    for sign, name, rows, columns, colour in parts:
        top = (n - rows) // 2
        fill[top : top + rows, left : left + columns] = colour
        write(ax, [(left - 1.5, (n - 1) / 2)], [sign], 16, INK)
        write(ax, [(left + (columns - 1) / 2, n + 0.6)], [name], 12, INK)
        left += columns + 2
    draw_matrix(ax, np.zeros(fill.shape), fill=fill)
    return picture(figure, "<The correction is a tall matrix, times a tiny one, times a wide one>")
