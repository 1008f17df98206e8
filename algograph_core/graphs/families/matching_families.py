"""Graphs with a perfect matching on which the greedy matching is of almost no use.

On a random graph nearly every greedy edge lies in some perfect matching, so the algorithm of Mucha
and Sankowski hardly ever calls Partition. Here the edges that lie in no perfect matching come
first in ``G.edges``, and the greedy matching takes them.
"""

import itertools

import networkx as nx

from algograph_core._arguments import whole_number
from algograph_core.errors import InputError

__all__ = [
    "clique_with_fringe",
    "clique_with_pendants",
    "clique_with_triangles",
    "half_graph",
    "wheel_of_classes",
]


def clique_with_fringe(k: int, d: int = 4) -> nx.Graph:
    """A clique on 0 to k − 1, and k more vertices, each joined to d consecutive clique vertices.

    The fringe needs every clique vertex as a partner, so no clique edge is in a perfect matching.
    For d ≥ 2 the graph is elementary, and the clique is one of its canonical classes.

    >>> G = clique_with_fringe(6, d=2)
    >>> len(G), G.size(), sorted(G[11])
    (12, 27, [0, 5])
    """
    G = nx.complete_graph(whole_number("k", k, least=1))
    if whole_number("d", d, least=1) > k:
        raise InputError(f"A clique of {k} vertices has no {d} consecutive ones: d is at most k.")
    G.add_edges_from((k + i, (i + j) % k) for i in range(k) for j in range(d))
    return G


def clique_with_pendants(k: int) -> nx.Graph:
    """A clique on 0 to k − 1 with a leaf k + i on each vertex i: k elementary components.

    >>> list(clique_with_pendants(2).edges)
    [(0, 1), (0, 2), (1, 3)]
    """
    return clique_with_fringe(k, d=1)


def clique_with_triangles(k: int) -> nx.Graph:
    """A clique on 0 to k − 1, and k triangles, each tied to two consecutive clique vertices.

    Triangle i is k + 3i to k + 3i + 2. Its first corner is joined to i, and its second to i + 1.
    Removing the clique leaves odd components that are more than single vertices.

    >>> G = clique_with_triangles(4)
    >>> len(G), sorted(G[4]), sorted(G[5])
    (16, [0, 5, 6], [1, 4, 6])
    """
    G = nx.complete_graph(whole_number("k", k, least=2))
    for i in range(k):
        corners = range(k + 3 * i, k + 3 * i + 3)
        G.add_edges_from(itertools.combinations(corners, 2))
        G.add_edges_from([(i, corners[0]), ((i + 1) % k, corners[1])])
    return G


def half_graph(k: int) -> nx.Graph:
    """The bipartite graph that joins i to k + j whenever i ≤ j < k, largest j first.

    It has k(k + 1)/2 edges and only one perfect matching, which joins each i to k + i.

    >>> list(half_graph(2).edges)
    [(0, 3), (0, 2), (1, 3)]
    """
    G = nx.empty_graph(2 * whole_number("k", k, least=1))
    G.add_edges_from((i, k + j) for i in range(k) for j in reversed(range(i, k)))
    return G


def wheel_of_classes(k: int) -> nx.Graph:
    """A sparse elementary graph with k classes of two, which Partition removes one at a time.

    Take a wheel with an odd number k of spokes, and replace rim vertex i by a triangle: the class
    {2i, 2i + 1}, and a tip 2k + i that has no other neighbours. The hub is 3k. Each class cuts off
    only its own tip, so the largest component stays large.

    >>> G = wheel_of_classes(3)
    >>> len(G), sorted(G[6]), sorted(G[9])
    (10, [0, 1], [0, 2, 4])
    """
    if whole_number("k", k, least=3) % 2 == 0:
        raise InputError(f"k must be odd for there to be a perfect matching, not {k}.")
    G = nx.empty_graph(3 * k + 1)
    for i in range(k):
        nx.add_cycle(G, [2 * i, 2 * i + 1, 2 * k + i])
    G.add_edges_from((2 * i + 1, (2 * i + 2) % (2 * k)) for i in range(k))
    G.add_edges_from((2 * i, 3 * k) for i in range(k))
    return G
