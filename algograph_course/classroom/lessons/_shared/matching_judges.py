"""Judging and drawing the exercises that start from a Tutte matrix."""

from collections import Counter
from typing import Any

from matplotlib.figure import Figure

from algograph_core._types import IntArray
from algograph_core.algebra.field import PrimeField

from . import kit
from .draws import graph_of


def judge_matching(answer: Any, T: IntArray, F: PrimeField) -> str | None:
    """Edges of T, in either order or in both, that cover as many vertices as its rank."""
    edges = sorted({(int(min(u, v)), int(max(u, v))) for u, v in answer})
    for u, v in edges:
        if not T[u, v]:
            return f"You returned {u}–{v}, which is not an edge."
    for v, degree in Counter(v for edge in edges for v in edge).items():
        if degree > 1:
            listed = ", ".join(f"{a}–{b}" for a, b in edges if v in (a, b))
            return f"Your edges {listed} share the vertex {v}."
    if len(edges) < (size := PrimeField(F.p).rank(T) // 2):
        return f"Your matching has size {len(edges)}, but there is one of size {size}."
    return None


def draw_pairs_of(answer: Any, T: IntArray, *_: Any) -> Figure:
    """Pairs in either order or in both, as ``judge_matching`` reads them."""
    return kit.pairs_figure(graph_of(T), {(min(u, v), max(u, v)) for u, v in answer})


def draw_graph_of(T: IntArray, *_: Any) -> Any:
    return kit.draw(graph_of(T), height=2.4, description="The graph of T")
