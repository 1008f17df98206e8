"""The cases and judges of the lecture's exercises."""

import random
from collections.abc import Mapping
from functools import cache
from typing import Any

import networkx as nx
import numpy as np

from .._shared import kit
from ._centre import arrays, bound, central_point
from ._markets import mills, priced
from ._pictures import draw_market


@cache
def _markets() -> list[nx.DiGraph]:
    """Every connected shape on up to five vertices, with some negative costs."""
    rng, found = random.Random(0), []
    for shape in kit.small_graphs(5, connected=True)[1:]:
        G = nx.empty_graph(shape, nx.DiGraph)
        G.add_edges_from(edge[:: rng.choice([1, -1])] for edge in shape.edges)
        found.append(priced(G, 5, rng, least_cost=-1))
    return [*found, mills(), mills(tied=True)]


def _with_prices(parts: int) -> list[tuple[nx.DiGraph, dict[Any, float]]]:
    rng = random.Random(parts)
    amounts = [k if parts == 1 else k / parts for k in range(-2 * parts, 6 * parts)]
    return [(G, {v: rng.choice(amounts) for v in G}) for G in _markets() * 3]


def _bound(G: nx.DiGraph, p: Mapping[Any, float]) -> float:
    return bound(G, np.array([p[v] for v in G]))


def _judge_whole(answer: Any, G: nx.DiGraph, p: Mapping[Any, float]) -> str | None:
    for v in G:
        if answer[v] % 1 or abs(answer[v] - p[v]) >= 1:
            return f"The price of {v} went from {p[v]} to {answer[v]}, not to its floor or ceiling."
    if _bound(G, answer) < _bound(G, p) - 1e-9:
        return f"Your prices give the bound {_bound(G, answer):g}, but p gave {_bound(G, p):g}."
    return None


def _judge_centre(answer: Any, G: nx.DiGraph, mu: float) -> str | None:
    flow = np.array([answer[e] for e in G.edges] if isinstance(answer, Mapping) else answer, float)
    N, _, _, d = arrays(G)
    if not (unmet := np.abs(d - N @ flow).max()) <= 1e-4:
        return f"Your flow misses a demand by {unmet:.3g}. Did the loop stop too soon?"
    for (u, v), x, right in zip(G.edges, flow, central_point(G, mu)[0], strict=True):
        if abs(x - right) > 1e-3:
            return f"Your flow has {x:.4f} on {u}→{v}, where the central plan has {right:.4f}."
    return None


def _draw_case(G: nx.DiGraph, *_: Any) -> kit.Picture:
    return draw_market(G)


BOUND = kit.Exercise(lambda: _with_prices(1), kit.expect(_bound, tolerance=1e-9), _draw_case)
WHOLE_PRICES = kit.Exercise(lambda: _with_prices(8), _judge_whole, _draw_case)
CENTRE = kit.Exercise(
    lambda: [(G, (2.0, 0.5)[i % 2]) for i, G in enumerate(_markets())], _judge_centre, _draw_case
)
