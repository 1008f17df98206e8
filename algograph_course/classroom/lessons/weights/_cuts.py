"""The cuts that thresholds on potentials give."""

from collections.abc import Mapping
from itertools import combinations, pairwise
from typing import Any

import networkx as nx

_MOST_LISTED = 12  # vertices, beyond which there are too many cuts to list


def capacity_of(G: nx.Graph, side: set[Any]) -> Any:
    return sum(c for u, v, c in G.edges(data="capacity") if (u in side) != (v in side))


def threshold_sides(G: nx.Graph, potentials: Mapping[Any, float], tie: float = 0) -> list[set[Any]]:
    """The vertices above each threshold. Potentials no more than ``tie`` apart stay together."""
    levels = [low for low, high in pairwise(sorted(potentials.values())) if high - low > tie]
    return [{v for v in G if potentials[v] > level} for level in levels]


def best_threshold(G: nx.Graph, potentials: Mapping[Any, float], tie: float = 0) -> Any:
    return min(capacity_of(G, side) for side in threshold_sides(G, potentials, tie))


def may_be_a_cut(G: nx.Graph, s: Any, t: Any, capacity: float) -> bool:
    """False if no cut between s and t has this capacity, and the graph is small enough to tell."""
    if len(G) > _MOST_LISTED:
        return True
    inner = [v for v in G if v not in (s, t)]
    sides = ({s, *more} for size in range(len(inner) + 1) for more in combinations(inner, size))
    return any(abs(capacity_of(G, side) - capacity) < 1e-6 for side in sides)
