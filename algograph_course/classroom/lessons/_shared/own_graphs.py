"""A reader's graph in the form that a lecture's widgets expect. Each is a widget's ``prepare``."""

import networkx as nx

from algograph_core._arguments import unknown_vertex


def simple(G: nx.Graph) -> nx.Graph:
    """For matchings: no directions, loops, parallel edges or amounts."""
    H = nx.Graph()
    H.add_nodes_from(G.nodes(data=True))
    H.add_edges_from((u, v) for u, v in G.edges() if u != v)
    return H


def network(G: nx.Graph) -> nx.Graph:
    """For flows: parallel edges merged, a missing capacity 1, and a source and a sink.

    Unless ``G.graph`` names them, they are the first vertex and the last.
    """
    H = (nx.DiGraph if G.is_directed() else nx.Graph)()
    H.graph.update(G.graph)
    H.add_nodes_from(G.nodes(data=True))
    for u, v, data in G.edges(data=True):
        if u != v:
            before = H.get_edge_data(u, v, {}).get("capacity", 0)
            H.add_edges_from([(u, v, data | {"capacity": before + data.get("capacity", 1)})])
    for end, order in (("source", list(G)), ("sink", list(G)[::-1])):
        taken = [H.graph.get(other) for other in ("source", "sink") if other != end]
        if H.graph.setdefault(end, next(v for v in order if v not in taken)) not in H:
            raise unknown_vertex(H.graph[end], H)
    return H
