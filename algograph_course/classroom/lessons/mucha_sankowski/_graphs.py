"""The graphs of notebooks 06 and 06b."""

import itertools
import math
from typing import Any

import networkx as nx

from algograph_core.errors import InputError
from algograph_core.graphs.families import examples
from algograph_core.graphs.families import matching_families as families
from algograph_core.matching.algebraic.elementary import canonical_partition

from .._shared.boards import with_matching

_Positions = dict[Any, tuple[float, float]]


def comet() -> nx.Graph:
    """Three triangles round a hub, with a square for a tail: two elementary components."""
    head = body()
    tail = {10: (3.1, 0.0), 11: (3.9, 0.8), 12: (4.7, 0.0), 13: (3.9, -0.8)}
    edges = [*head.edges, (6, 10), (10, 11), (11, 12), (12, 13), (13, 10)]
    return examples.placed(dict(head.nodes(data="pos")) | tail, edges)


def heavy_comet() -> nx.Graph:
    """The comet with vertex 7 made a triangle, so that a small component is left to be matched."""
    G = comet()
    positions = dict(G.nodes(data="pos")) | {7: _polar(2, 103), 14: _polar(2, 137)}
    edges = [edge for edge in G.edges if edge != (3, 7)] + [(3, 14), (7, 14), (7, 15), (14, 15)]
    return examples.placed(positions | {15: _polar(2.75, 120)}, edges)


def components(G: nx.Graph, without: Any) -> list[set[int]]:
    return list(nx.connected_components(nx.restricted_view(G, without, [])))


def _polar(radius: float, degrees: float, x: float = 0, flip: int = 1) -> tuple[float, float]:
    angle = math.radians(degrees)
    return x + flip * radius * math.cos(angle), radius * math.sin(angle)


def body() -> nx.Graph:
    """The comet without its tail: an elementary graph with three classes of two."""
    positions: _Positions = {v: _polar(1.15, 60 * v - 30) for v in range(6)}
    positions |= {6 + i: _polar(2, 120 * i) for i in range(3)} | {9: (0.0, 0.0)}
    return examples.placed(positions, families.wheel_of_classes(3).edges)


def fringe(k: int) -> nx.Graph:
    positions: _Positions = {v: _polar(1, 360 * v / k) for v in range(k)}
    positions |= {k + i: _polar(1.6, 360 * (i + 0.5) / k) for i in range(k)}
    return examples.placed(positions, families.clique_with_fringe(k, d=2).edges)


def triangles() -> nx.Graph:
    positions: _Positions = {i: _polar(0.8, 90 * i) for i in range(4)}
    for i in range(4):
        corners = [(1.7, 25), (1.7, 65), (2.5, 45)]
        positions |= {4 + 3 * i + j: _polar(r, 90 * i + a) for j, (r, a) in enumerate(corners)}
    return examples.placed(positions, families.clique_with_triangles(4).edges)


def uneven_wheel() -> nx.Graph:
    """A wheel of five spokes, with two rim vertices made triangles and two tails added."""
    rim = [(1.3, 62), (1.3, 98), (1.3, 152), (1.3, 204), (1.3, 240), (1.3, 296), (1.3, 10)]
    positions: _Positions = {v: _polar(*at) for v, at in enumerate(rim)}
    positions |= {7: (0, 0), 8: _polar(2.05, 80), 9: _polar(2.05, 222)}
    positions |= {10: (2.1, 0.3), 11: (2.9, 0.3), 12: (2.1, -0.9), 13: (2.9, -0.9)}
    edges = [*nx.cycle_graph(7).edges, *((v, 7) for v in (0, 2, 3, 5, 6))]
    edges += [(0, 8), (1, 8), (3, 9), (4, 9), (6, 10), (10, 11), (7, 12), (12, 13)]
    return examples.placed(positions, edges)


def dense_wheel(k: int) -> nx.Graph:
    """``wheel_of_classes(k)``, with the first vertices of all its classes joined to each other."""
    G = families.wheel_of_classes(k)
    G.add_edges_from(itertools.combinations(range(0, 2 * k, 2), 2))
    return G


def two_cliques() -> nx.Graph:
    """Two cliques of four, joined by the edges 0–4 and 3–7."""
    points = [(1.3, 1), (0, 1), (0, 0), (1.3, 0), (2.6, 1), (3.9, 1), (3.9, 0), (2.6, 0)]
    cliques = [edge for v in (0, 4) for edge in itertools.combinations(range(v, v + 4), 2)]
    return examples.placed(dict(enumerate(points)), [*cliques, (0, 4), (3, 7)])


def grid() -> nx.Graph:
    G = nx.convert_node_labels_to_integers(nx.grid_2d_graph(6, 3))
    return examples.placed({v: (1.3 * (v // 3), -(v % 3)) for v in G}, G.edges)


def elementary(G: nx.Graph) -> nx.Graph:
    """The reader's graph, which must be elementary."""
    if (parts := len(canonical_partition(H := with_matching(G)))) > 1:
        raise InputError(f"Your graph has {parts} elementary components. Give just one of them.")
    return H


def with_classes() -> dict[str, nx.Graph]:
    return {
        "Body of the comet": body(),
        "Clique with triangles": triangles(),
        "Clique with a fringe": fringe(5),
        "Petersen graph": examples.petersen(),
    }
