"""Judging and drawing the exercises on matchings, most of which start from a Tutte matrix."""

from collections import Counter
from collections.abc import Callable, Iterable
from typing import Any

import networkx as nx
from matplotlib.figure import Figure

from algograph_core._types import IntArray
from algograph_core.algebra.field import PrimeField

from . import kit
from .draws import graph_of

_MOST_NAMED = 8


def explained(
    oracle: Callable[..., Any], why: Callable[..., str], tolerance: float = 0.0
) -> Callable[..., str | None]:
    """Like ``expect``, and a wrong answer is followed by the sentence ``why(answer, *case)``."""
    compare = kit.expect(oracle, tolerance)

    def judge(answer: Any, *case: Any) -> str | None:
        complaint = compare(answer, *case)
        return None if complaint is None else f"{complaint} {why(answer, *case)}".strip()

    return judge


def named_pairs(pairs: Iterable[Any]) -> str:
    return kit.abridged([f"{u}–{v}" for u, v in sorted(map(sorted, pairs))], _MOST_NAMED)


def judge_matching(answer: Any, T: IntArray, F: PrimeField) -> str | None:
    """Edges of T, in either order or in both, that cover as many vertices as its rank."""
    edges = sorted({(int(min(u, v)), int(max(u, v))) for u, v in answer})
    for u, v in edges:
        if u < 0 or v >= len(T) or not T[u, v]:
            return f"You returned {u}–{v}, which is not an edge."
    for v, degree in Counter(v for edge in edges for v in edge).items():
        if degree > 1:
            return f"Your edges {named_pairs(e for e in edges if v in e)} share the vertex {v}."
    if len(edges) < (size := PrimeField(F.p).rank(T) // 2):
        return f"Your matching has size {len(edges)}, but there is one of size {size}."
    return None


def draw_pairs_of(answer: Any, T: IntArray, *_: Any) -> Figure:
    """Pairs as ``judge_matching`` reads them. A matching that is too small shows what it missed."""
    G, pairs = graph_of(T), {(min(u, v), max(u, v)) for u, v in answer}
    missed = _augmenting_edges(G, pairs) if nx.is_matching(G, pairs) else []
    figure, (ax,) = kit.answer_canvas()
    edges, vertices = kit.draw_pairs(
        ax,
        kit.lay_out(G),
        pairs,
        colour=dict.fromkeys(missed, kit.RED),
        width=dict.fromkeys(missed, 3),
    )
    kit.key(figure, edges | ({"in a larger matching": kit.RED} if missed else {}), vertices)
    return figure


def _augmenting_edges(G: nx.Graph, pairs: set[tuple[int, int]]) -> list[tuple[int, int]]:
    """The edges that a matching would gain along one augmenting path."""
    best = {(min(edge), max(edge)) for edge in nx.max_weight_matching(G)}
    for part in nx.connected_components(nx.Graph(list(best ^ pairs))):
        gained, lost = ([e for e in edges if e[0] in part] for edges in (best, pairs))
        if len(gained) > len(lost):
            return gained
    return []


def draw_graph_of(T: IntArray, *_: Any) -> Any:
    return kit.draw(graph_of(T), height=2.4, description="The graph of T")
