"""Where a graph's vertices go on the page."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import networkx as nx
import numpy as np

from algograph_core._types import FloatArray, IntArray, Label

__all__ = ["Layout", "lay_out"]

_ASPECT = 2.2  # several components are packed into a box of about this shape
_MOST_TO_UNTANGLE = 40
_MOST_FOR_STRESS = 150  # Kamada–Kawai is the neater layout, but slow past this many vertices


@dataclass(frozen=True)
class Layout:
    """A graph ready to draw. Vertex v, numbered as in a trace, sits at ``xy[v]``.

    Use ``dataclasses.replace`` to draw other edges on the same vertices, or to move them.
    """

    xy: FloatArray
    labels: Sequence[Label]
    edges: Any  # pairs of vertex numbers
    directed: bool = False
    give: float = 1.0  # how far the proportions may be stretched to fill a panel


def lay_out(G: nx.Graph) -> Layout:
    """Lay G out by its vertices' ``"pos"`` attributes if all have one, else by graph distance.

    Loops are left out, and parallel edges are drawn as one.
    """
    number = {label: v for v, label in enumerate(G)}
    edges = list(dict.fromkeys((number[u], number[v]) for u, v in G.edges() if u != v))
    if (xy := _given_positions(G)) is not None:
        return Layout(xy, list(G), edges, G.is_directed())
    H = nx.empty_graph(len(G))
    H.add_edges_from(edges)
    xy = _packed(H)
    ends = [number.get(G.graph.get(end)) for end in ("source", "sink")]
    if None not in ends and xy[ends[0], 0] > xy[ends[1], 0]:
        xy[:, 0] *= -1
    return Layout(xy, list(G), edges, G.is_directed(), give=1.8)


def _given_positions(G: nx.Graph) -> FloatArray | None:
    try:
        xy = np.array([pos for _, pos in G.nodes(data="pos")], dtype=float)
    except (TypeError, ValueError):
        return None
    return xy if xy.shape == (len(G), 2) and np.isfinite(xy).all() else None


def _packed(H: nx.Graph) -> FloatArray:
    """Lay out each component alone, and set them in rows, tallest first."""
    parts = [sorted(part) for part in nx.connected_components(H)]
    placed = [(part, _component(nx.subgraph(H, part), part)) for part in parts]
    if not parts:
        return np.zeros((0, 2))
    boxes = [np.ptp(points, axis=0) + 1 for _, points in placed]
    row_width = max([math.sqrt(_ASPECT * sum(w * h for w, h in boxes)), *(w + 1 for w, _ in boxes)])
    xy, x, top, row_height = np.zeros((len(H), 2)), 0.0, 0.0, 0.0
    for i in sorted(range(len(parts)), key=lambda i: -boxes[i][1]):
        (part, points), (width, height) = placed[i], boxes[i]
        if x + width > row_width:
            x, top, row_height = 0.0, top - row_height, 0.0
        row_height = max(row_height, height)
        xy[part] = points - points.min(axis=0) + (x, top - (row_height + height) / 2)
        x += width
    return xy


def _component(H: nx.Graph, part: list[int]) -> FloatArray:
    """Positions with edges of about unit length, the longest extent running across the page."""
    if len(part) <= 2:
        return np.array([[0.0, 0.0], [1.0, 0.0]])[: len(part)]
    small = len(part) <= _MOST_FOR_STRESS
    pos = nx.kamada_kawai_layout(H) if small else nx.spring_layout(H, seed=0)
    unit = np.mean([math.dist(pos[u], pos[v]) for u, v in H.edges])
    points = np.array([pos[v] for v in part]) / unit
    points = _spread(points - points.mean(axis=0))
    if len(part) <= _MOST_TO_UNTANGLE:
        points = _off_the_edges(points, np.searchsorted(part, list(H.edges)))
    return points @ np.linalg.eigh(points.T @ points).eigenvectors[:, ::-1]


def _spread(points: FloatArray) -> FloatArray:
    """Push apart vertices that nearly coincide, as those with the same neighbours do."""
    points = points + np.random.default_rng(0).normal(scale=1e-4, size=points.shape)
    room = min(0.7, 0.6 * np.ptp(points, axis=0).max() / math.sqrt(len(points)))
    for _ in range(30):
        apart = points[:, None] - points[None]
        distance = np.linalg.norm(apart, axis=2, keepdims=True) + 1e-12
        points += 0.3 * (apart / distance * np.maximum(room - distance, 0)).sum(axis=1)
    return points


def _off_the_edges(points: FloatArray, edges: IntArray) -> FloatArray:
    """Move a vertex away from any edge that would seem to pass through it."""
    for _ in range(20):
        start, chord = points[edges[:, 0]], points[edges[:, 1]] - points[edges[:, 0]]
        offset = points[:, None] - start
        along = (offset * chord).sum(axis=2, keepdims=True) / (chord**2).sum(axis=1, keepdims=True)
        away = offset - along * chord
        distance = np.linalg.norm(away, axis=2, keepdims=True) + 1e-12
        push = (np.abs(along - 0.5) < 0.45) * np.maximum(0.2 - distance, 0)
        points = points + 0.3 * (away / distance * push).sum(axis=1)
    return points
