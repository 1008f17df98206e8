"""Small graphs for the lessons, most with positions for drawing, and two real social networks."""

import math
from collections.abc import Iterable, Mapping
from typing import Any

import networkx as nx

__all__ = [
    "bridged_triangles",
    "diamond",
    "florentine_marriages",
    "karate_club",
    "mixed_parts",
    "naphthalene",
    "petersen",
    "placed",
    "prism",
    "three_triangles",
]


def placed(
    positions: Mapping[Any, Any], edges: Iterable[Any], *, directed: bool = False
) -> nx.Graph:
    """A graph with its vertices in the order of ``positions``, each with its ``"pos"``.

    An edge is a pair, or a triple whose last part is the capacity.

    >>> placed({"s": (0, 0), "t": (1, 0)}, [("s", "t", 5)], directed=True).edges["s", "t"]
    {'capacity': 5}
    """
    G = nx.DiGraph() if directed else nx.Graph()
    G.add_nodes_from((v, {"pos": xy}) for v, xy in positions.items())
    G.add_edges_from((u, v, {"capacity": rest[0]} if rest else {}) for u, v, *rest in edges)
    return G


def diamond() -> nx.Graph:
    """Two triangles that share an edge: two perfect matchings, and an edge in neither."""
    points = [(-1.5, 0), (0, 1), (0, -1), (1.5, 0)]
    return _numbered(points, [(0, 1), (0, 2), (1, 2), (1, 3), (2, 3)])


def prism() -> nx.Graph:
    """Two triangles with their corners joined in pairs: four perfect matchings."""
    points = [(-1.6, 1), (-0.6, 0), (-1.6, -1), (1.6, 1), (0.6, 0), (1.6, -1)]
    return _numbered(points, [*_ring(0, 1, 2), *_ring(3, 4, 5), (0, 3), (1, 4), (2, 5)])


def bridged_triangles() -> nx.Graph:
    """Two triangles and a bridge, which the only perfect matching must use."""
    points = [(-2, 0.9), (-2, -0.9), (-0.7, 0), (0.7, 0), (2, 0.9), (2, -0.9)]
    return _numbered(points, [*_ring(0, 1, 2), (2, 3), *_ring(3, 4, 5)])


def naphthalene() -> nx.Graph:
    """The ten carbon atoms of naphthalene: two hexagons that share an edge."""
    w = math.sqrt(3) / 2
    upper = [(-2 * w, 0.5), (-w, 1), (0, 0.5), (w, 1), (2 * w, 0.5)]
    return _numbered([*upper, *((-x, -y) for x, y in upper)], [*_ring(*range(10)), (2, 7)])


def petersen() -> nx.Graph:
    """The Petersen graph, drawn as a star inside a pentagon: six perfect matchings."""
    points = [_polar(radius, 90 - 72 * i) for radius in (2, 1) for i in range(5)]
    return _numbered(points, nx.petersen_graph().edges)


def three_triangles() -> nx.Graph:
    """Three triangles hanging from one hub: ten vertices, but no perfect matching."""
    points, edges = [(0.0, 2.0)], []
    for first, x in ((1, -2.2), (4, 0), (7, 2.2)):
        points += [(x, 1), (x - 0.6, 0), (x + 0.6, 0)]
        edges += [(0, first), *_ring(first, first + 1, first + 2)]
    return _numbered(points, edges)


def mixed_parts() -> nx.Graph:
    """A graph in which all three parts of the Gallai–Edmonds decomposition are nonempty."""
    odd = [(0, 0), (1.2, 0), (0.6, 1), (2.4, 0.5), (3.7, 0.5), (5.4, 1), (4.8, 0), (6, 0)]
    even = [(0.6, 3.2), (2.2, 3.2), (3.8, 3.2), (5.4, 3.2)]
    edges = [*_ring(0, 1, 2), *_ring(5, 6, 7), (2, 8), (3, 8), (3, 9), (4, 9), (5, 9), (8, 9)]
    edges += [(8, 10), (8, 11), (9, 12), (9, 13), (10, 11), (11, 12), (12, 13)]
    return _numbered([*odd, (1.9, 2), (4.1, 2), *even], edges)


def florentine_marriages() -> nx.Graph:
    """Marriages among fifteen families of Renaissance Florence.

    From Breiger and Pattison, "Cumulated social roles", as networkx ships it.
    """
    return nx.florentine_families_graph()


def karate_club() -> nx.Graph:
    """Zachary's karate club, from its instructor (the source, 0) to its president (the sink, 33).

    A capacity counts the settings in which two members met, and ``"club"`` says whom each followed
    when the club split. From Zachary, "An information flow model for conflict and fission in small
    groups", as networkx ships it.
    """
    G = nx.karate_club_graph()
    nx.set_edge_attributes(G, nx.get_edge_attributes(G, "weight"), "capacity")
    G.graph.update(source=0, sink=33)
    return G


def _numbered(points: Iterable[tuple[float, float]], edges: Iterable[Any]) -> nx.Graph:
    return placed(dict(enumerate(points)), edges)


def _ring(*vertices: int) -> list[tuple[int, int]]:
    return list(nx.utils.pairwise(vertices, cyclic=True))


def _polar(radius: float, degrees: float) -> tuple[float, float]:
    return radius * math.cos(math.radians(degrees)), radius * math.sin(math.radians(degrees))
