"""Counting the perfect matchings that hold some pairs, and their place in dictionary order."""

from collections.abc import Collection, Iterable
from typing import Any

import networkx as nx
import numpy as np

from algograph_core._types import FloatArray

from .._shared.planar_graphs import Matching


def uncovered(G: nx.Graph, pairs: Iterable[Any]) -> list[int]:
    return sorted(set(G).difference(*pairs))


def count_on(K: FloatArray, free: Collection[int]) -> int:
    """The matchings of what placed pairs leave free. Floats are exact enough for 64 squares."""
    return round(abs(np.linalg.det(K[np.ix_(sorted(free), sorted(free))])) ** 0.5)


def chances(G: nx.Graph, K: FloatArray, pairs: Iterable[Any] = ()) -> dict[tuple[int, int], float]:
    """The probability of each edge, once the pairs are placed."""
    free, N = uncovered(G, pairs), np.zeros(K.shape)
    if count_on(K, free):
        N[np.ix_(free, free)] = np.linalg.inv(K[np.ix_(free, free)])
    return {(u, v): float(K[u, v] * N[v, u]) for u, v in G.edges}


def blocks(G: nx.Graph, K: FloatArray, free: Collection[int], start: int) -> dict[int, range]:
    """The numbers, from ``start``, that go with each partner of the first free vertex."""
    u, found = min(free), {}
    for v in sorted(set(free).intersection(G[u])):
        found[v] = range(start, start + count_on(K, set(free) - {u, v}))
        start = found[v].stop
    return found


def way_to(G: nx.Graph, K: FloatArray, k: int) -> list[tuple[int, int, range]]:
    """The pairs of matching number k, each with the numbers that agree with it so far."""
    free, start, way = set(G), 0, []
    while free:
        v, numbers = next(item for item in blocks(G, K, free, start).items() if k in item[1])
        way.append((min(free), v, numbers))
        free, start = free - {min(free), v}, numbers.start
    return way


def first_wrong_pair(G: nx.Graph, K: FloatArray, k: int, pairs: Matching) -> str | None:
    """Where some edges first part from matching number k, and which block they fall in."""
    mate, free, start = {a: b for u, v in pairs for a, b in ((u, v), (v, u))}, set(G), 0
    for u, v, numbers in way_to(G, K, k):
        if (w := mate.get(u, v)) != v:
            theirs = blocks(G, K, free, start).get(w)
            taken = _span(theirs) if theirs else "empty"
            return f"the block of {u}–{w} is {taken}, and that of {u}–{v} is {_span(numbers)}"
        if u not in mate:
            strays = [(a, b) for a, b in pairs if (min(a, b), max(a, b)) not in pairs_of(G, K, k)]
            return (
                "{}–{} is taken before {} has a partner".format(*strays[0], u) if strays else None
            )
        free, start = free - {u, v}, numbers.start
    return None


def pairs_of(G: nx.Graph, K: FloatArray, k: int) -> Matching:
    return [(u, v) for u, v, _ in way_to(G, K, k)]


def _span(numbers: range) -> str:
    if len(numbers) == 1:
        return f"number {numbers[0]:,}"
    return f"numbers {numbers[0]:,} to {numbers[-1]:,}"
