"""Two sides that may use the same names, such as worker 1 and job 1, as distinct vertices."""

from collections.abc import Iterable, Sequence

import networkx as nx
import numpy as np

from algograph_core._types import GraphLike, Label
from algograph_core.errors import InputError
from algograph_core.graphs._input import is_matrix, matrix_entries
from algograph_core.graphs.indexed import IndexedGraph, index_graph


def name_sides(
    left: Iterable[Label], right: Iterable[Label], headings: Sequence[str] = ("left", "right")
) -> list[dict[Label, Label]]:
    """For each side, the vertex of each name.

    A name on both sides gets its side's heading in front. If one number does, all numbers do.

    >>> name_sides([1, 2], [1, "Ada"], ("worker", "job"))
    [{1: 'worker 1', 2: 'worker 2'}, {1: 'job 1', 'Ada': 'Ada'}]
    """
    sides = [dict.fromkeys(left), dict.fromkeys(right)]
    shared = sides[0].keys() & sides[1].keys()
    if any(str(v).isdecimal() for v in shared):
        shared |= {v for side in sides for v in side if str(v).isdecimal()}
    gap = " "
    while True:
        named: list[dict[Label, Label]] = [
            {v: f"{heading}{gap}{v}" if v in shared else v for v in side}
            for heading, side in zip(headings, sides, strict=True)
        ]
        if len({*named[0].values(), *named[1].values()}) == sum(map(len, sides)):
            return named
        if len(gap) > 9:
            raise InputError("The two sides cannot be told apart by name. Rename one of them.")
        headings, gap = ("left", "right"), gap + "#"  # a name such as 'job 1' was taken


def index_sides(G: GraphLike) -> IndexedGraph:
    """The graph of a matrix's rows and columns, or of the tails and heads of arcs."""
    if is_matrix(G):
        n, tail, head, _ = matrix_entries(G, bipartite=True)
        return IndexedGraph.from_edges(n, np.column_stack([tail, head]))
    if "sides" in G.graph.get("doubts", ()):
        raise InputError(
            "The file was read with one set of vertices, and the two sides cannot be recovered. "
            "Pass bipartite=True to read_graph."
        )
    if G.is_directed() and not all(side is not None for _, side in G.nodes(data="bipartite")):
        heads = [v for v, degree in G.in_degree if degree]
        tails = [v for v, degree in G.out_degree if degree or not G.in_degree[v]]
        left, right = name_sides(tails, heads)
        split = nx.empty_graph([*left.values(), *right.values()])
        split.add_edges_from((left[u], right[v]) for u, v in G.edges())
        return index_graph(split)
    advice = "If each edge runs from one side to the other, give the edges as a networkx.DiGraph."
    for v in nx.nodes_with_selfloops(G):
        raise InputError(f"The graph is not bipartite: {v!r} has a loop. {advice}")
    graph = index_graph(G)
    graph.sides(advice)
    return graph
