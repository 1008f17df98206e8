"""The graphs of the two lectures."""

import math
from collections.abc import Iterable

import networkx as nx
import numpy as np

from algograph_core.errors import InputError
from algograph_core.graphs.families import examples

from .._shared.own_graphs import simple


def barbell() -> nx.Graph:
    """Sixteen vertices of degree 4, in two groups joined by two edges."""
    places = ring(range(8), -1.5, turn=22.5) | ring(range(8, 16), 1.5, turn=202.5)
    G = examples.placed(places, [(0, 15), (7, 8)])
    for first in (0, 8):
        G.add_edges_from((first + i, first + (i + j) % 8) for i in range(8) for j in (1, 3))
        G.remove_edge(first, first + 7)
    return G


def expander() -> nx.Graph:
    """Sixteen vertices of degree 4 on a ring, each also joined to those six places away."""
    return examples.placed(ring(range(16), 0), sorted(nx.circulant_graph(16, [1, 6]).edges))


def two_squares() -> nx.Graph:
    """Two complete graphs on four vertices, joined by one edge."""
    places = ring([3, 0, 1, 2], -1.7) | ring([4, 5, 6, 7], 1.7, turn=180)
    return examples.placed(dict(sorted(places.items())), nx.barbell_graph(4, 0).edges)


def ring(vertices: Iterable[int], x: float, turn: float = 0) -> dict[int, tuple[float, float]]:
    vertices = list(vertices)
    angles = np.radians(turn + 360 * np.arange(len(vertices)) / len(vertices))
    return {v: (x + math.cos(a), math.sin(a)) for v, a in zip(vertices, angles, strict=True)}


def hidden_barbell() -> nx.Graph:
    """The barbell, renumbered and set on one ring, so that its weak spot does not show."""
    names = [5, 14, 0, 11, 8, 3, 12, 6, 9, 2, 15, 7, 1, 10, 4, 13]
    return examples.placed(ring(range(16), 0), [(names[u], names[v]) for u, v in barbell().edges])


def without_strays(G: nx.Graph) -> nx.Graph:
    """A reader's graph, in which every vertex must have some volume."""
    if strays := list(nx.isolates(G := simple(G))):
        raise InputError(f"Conductance needs an edge at every vertex, and {strays[0]} has none.")
    return G
