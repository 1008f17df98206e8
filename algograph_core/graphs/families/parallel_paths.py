"""The graph on which an electrical flow is furthest from a maximum flow."""

import networkx as nx

from algograph_core._arguments import whole_number

__all__ = ["k_paths"]


def k_paths(k: int) -> nx.Graph:
    """k disjoint paths of k edges from ``"s"`` to ``"t"``, and one direct edge; capacities are 1.

    The maximum flow is k + 1. The paths together conduct as well as the direct edge alone, so an
    electrical flow sends it half of everything: (k + 1)/2, about √m / 2, times its capacity.

    >>> k_paths(4).number_of_edges()
    17
    """
    k = whole_number("k", k, least=2)
    G = nx.Graph(source="s", sink="t")
    G.add_nodes_from([("s", {"pos": (0, 0)}), ("t", {"pos": (k, 0)})])
    G.add_edge("s", "t", capacity=1)
    for path in range(k):
        height = (path // 2 + 1) * (-1) ** path / 2
        inner = range(path * (k - 1), (path + 1) * (k - 1))
        G.add_nodes_from((v, {"pos": (x, height)}) for x, v in enumerate(inner, start=1))
        nx.add_path(G, ["s", *inner, "t"], capacity=1)
    return G
