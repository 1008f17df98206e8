"""Planar graphs with famous numbers of perfect matchings."""

import networkx as nx


def board(columns: int, rows: int) -> nx.Graph:
    """The squares (x, y) of a board, joined where a domino can cover both."""
    G = nx.grid_2d_graph(columns, rows)
    nx.set_node_attributes(G, {square: square for square in G}, "pos")
    return G


def aztec_diamond(order: int) -> nx.Graph:
    """The board whose rows have 2, 4, …, 2·order, 2·order, …, 4, 2 squares.

    >>> len(aztec_diamond(40))
    3280
    """
    G, middle = board(2 * order, 2 * order), order - 0.5
    G.remove_nodes_from([(x, y) for x, y in G if abs(x - middle) + abs(y - middle) > order])
    return G


def buckyball() -> nx.Graph:
    """Buckminsterfullerene, C60: an icosahedron with each corner cut off."""
    _, solid = nx.check_planarity(nx.icosahedral_graph())
    G = nx.Graph()
    for u, v, beside in solid.edges(data="cw"):
        G.add_edges_from([((u, v), (v, u)), ((u, v), (u, beside))])
    return nx.convert_node_labels_to_integers(G, ordering="sorted")
