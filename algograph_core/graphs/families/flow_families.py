"""Networks built to separate one flow method from another."""

import networkx as nx

from algograph_core._arguments import whole_number

__all__ = ["long_handle"]


def long_handle(k: int) -> nx.DiGraph:
    """A comb of k teeth that drips k units, one at a time, into a handle of k arcs.

    The comb is the path 0, …, k − 1 and the handle is the path k, …, 2k. Each vertex of the comb
    has an arc of capacity 1 to vertex k, and all other arcs have capacity k. The source is 0 and
    the sink is 2k. The attribute ``"level"`` is each vertex's distance to the sink.

    Started from those levels, push–relabel with a queue walks each drop down the handle separately:
    about k² plain pushes, but O(k) tree pushes. Started from level 0, either method first needs
    Θ(k²) relabels.

    >>> G = long_handle(3)
    >>> len(G), G.size(), nx.maximum_flow_value(G, 0, 6)
    (7, 8, 3)
    """
    k = whole_number("k", k, least=1)
    G = nx.DiGraph(source=0, sink=2 * k)
    G.add_nodes_from((v, {"level": k + 1, "pos": (v, 1)}) for v in range(k))
    G.add_nodes_from((k + i, {"level": k - i, "pos": ((k - 1) / 2 + i, 0)}) for i in range(k + 1))
    G.add_edges_from(((v, k) for v in range(k)), capacity=1)
    G.add_edges_from(((v, v + 1) for v in range(2 * k) if v != k - 1), capacity=k)
    return G
