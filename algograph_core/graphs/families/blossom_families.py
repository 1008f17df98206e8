"""Graphs on which augmenting paths are expensive, for benchmarks that want a fair fight.

On a random graph a greedy pass leaves little to do. In each family here it makes the wrong choices,
and the searches that undo them are long. Each graph has a perfect matching. The difficulty lies
partly in the order of the vertices and edges, so do not shuffle them.

The costs are those of the textbook search, ``tuned=False``. Karp and Sipser's rule matches the
vertices of degree one first, and so walks into none of these traps.
"""

from itertools import combinations

import networkx as nx

from algograph_core._arguments import whole_number

__all__ = ["decoy_graph", "half_pendant_clique", "nested_blossoms", "stranded_paths"]


def decoy_graph(k: int, *, dense: bool = True) -> nx.Graph:
    """18k + 2 vertices, on which k searches each explore the same dead end before they succeed.

    The decoy is a clique on 12k + 1 vertices, entered only through one matched edge. Beside it lie
    k paths of six vertices, whose ends a greedy pass leaves free. A search from an end shrinks the
    whole decoy into a blossom before it reaches the other end, and the augmentation throws that
    work away: Θ(n³) edge scans in all. Unless ``dense``, the decoy is 6k triangles that share a
    vertex, and the cost is Θ(n²) on Θ(n) edges.

    >>> len(decoy_graph(2))
    38
    """
    size = 12 * whole_number("k", k) + 1
    gate, hub = 0, 1
    G = nx.empty_graph(1 + size + 6 * k)
    G.add_edge(gate, hub)
    decoy = list(G)[hub : hub + size]
    if dense:
        G.add_edges_from(combinations(decoy, 2))
    else:
        G.add_edges_from(zip(decoy[1::2], decoy[2::2], strict=True))
        G.add_edges_from((hub, v) for v in decoy[1:])
    for first in range(1 + size, len(G), 6):
        G.add_edge(first + 4, gate)
        _add_stranded_path(G, first, 6)
    return G


def half_pendant_clique(k: int) -> nx.Graph:
    """A clique on 4k vertices, every other one with a pendant vertex: 6k in all.

    A greedy pass matches the clique within itself. Each of the k searches then scans the clique
    vertices whose pendants are already taken before it finds one that is free: Θ(n³) in all.

    >>> half_pendant_clique(2).number_of_edges()
    32
    """
    G = nx.complete_graph(4 * whole_number("k", k))
    G.add_edges_from((2 * i, 4 * k + i) for i in range(2 * k))
    return G


def nested_blossoms(k: int) -> nx.Graph:
    """2k + 2 vertices, whose one search shrinks k blossoms, each inside the next.

    It is a ladder with matched rungs, and each rung closes a cycle through the blossom so far. That
    takes linear time with union–find, and quadratic time if each blossom relabels its vertices.

    >>> len(nested_blossoms(3))
    8
    """
    root = 2 * whole_number("k", k, least=1)
    G = nx.empty_graph(root + 2)
    G.add_edges_from((v, v + 1) for v in range(0, root, 2))
    G.add_edges_from([(root, 0), (root, 1)])
    G.add_edges_from((v, v + 2) for v in range(root - 2))
    G.add_edge(root - 1, root + 1)
    return G


def stranded_paths(k: int) -> nx.Graph:
    """Paths of 2, 4, …, 2k vertices, which take Hopcroft–Karp k ≈ √n phases, its worst case.

    >>> len(stranded_paths(3))
    12
    """
    G = nx.empty_graph(whole_number("k", k) * (k + 1))
    for i in range(k):
        _add_stranded_path(G, i * (i + 1), 2 * i + 2)
    return G


def _add_stranded_path(G: nx.Graph, first: int, size: int) -> None:
    """A path whose inner vertices come first and prefer each other, which leaves the ends free."""
    *inner, head, tail = range(first, first + size)
    G.add_edges_from(zip(inner[::2], inner[1::2], strict=True))
    nx.add_path(G, [head, *inner, tail])
