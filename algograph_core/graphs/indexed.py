"""A simple undirected graph on the vertices 0 to n − 1: what every matching method works on.

Labels become integers here, once. Loops, directions and repeated edges are dropped on the way.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numba import njit
from numpy.typing import ArrayLike

from algograph_core._arguments import whole_number
from algograph_core._types import BoolArray, GraphLike, IntArray, Label
from algograph_core.errors import InputError
from algograph_core.graphs._compressed import matrix_lists
from algograph_core.graphs._input import adjacency, is_matrix, owners

__all__ = ["IndexedGraph", "index_graph"]

_MOST_NAMED = 11  # vertices of an odd cycle in an error message
_UNSEEN, _REMOVED = -2, -1


def index_graph(G: GraphLike) -> "IndexedGraph":
    """Number the vertices of a graph, keeping the order of its vertices and edges.

    Parameters
    ----------
    G
        A networkx graph of any class, or a SciPy sparse matrix. A square matrix is the graph of
        its off-diagonal nonzeros. An r × c matrix is a bipartite graph: the rows are vertices 0
        to r − 1 and the columns r to r + c − 1.

    Examples
    --------
    >>> import networkx as nx
    >>> graph = index_graph(nx.DiGraph(["ab", "ba", "cb", "cc"]))
    >>> graph.labels, graph.edges.tolist()
    (['a', 'b', 'c'], [[0, 1], [1, 2]])
    """
    if isinstance(G, IndexedGraph):
        return G
    if is_matrix(G):
        start, neighbours, edges = matrix_lists(G)
        graph = IndexedGraph(start, neighbours, range(len(start) - 1), np.arange(len(start) - 1))
        if edges is not None:
            vars(graph)["edges"] = edges
        return graph
    labels, start, neighbours, _ = adjacency(G)
    n, tail = len(labels), owners(start)
    if G.is_directed():
        return IndexedGraph.from_edges(n, np.column_stack([tail, neighbours]), labels)
    proper = tail != neighbours
    if not proper.all():
        start, neighbours = _starts(n, tail[proper]), neighbours[proper]
    return IndexedGraph(start, neighbours, labels, np.arange(n))


@dataclass(frozen=True, eq=False, repr=False)
class IndexedGraph:
    """A simple undirected graph as arrays. Build one with ``index_graph`` or ``from_edges``.

    Attributes
    ----------
    start, neighbours
        The neighbours of v are ``neighbours[start[v]:start[v + 1]]``.
    labels
        The user's name for each vertex.
    ids
        Each vertex's number in the whole graph, of which this may be a subgraph.
    """

    start: IntArray
    neighbours: IntArray
    labels: Sequence[Label]
    ids: IntArray

    @classmethod
    def from_edges(
        cls, n: int, edges: ArrayLike, labels: Sequence[Label] | None = None
    ) -> "IndexedGraph":
        """The graph with these pairs of vertex numbers as edges, less loops and repeats.

        >>> IndexedGraph.from_edges(4, [(2, 1), (0, 1), (1, 2)]).edges.tolist()
        [[1, 2], [0, 1]]
        """
        n = whole_number("n", n)
        u, v = np.asarray(edges, np.int64).reshape(-1, 2).T
        low, high = np.minimum(u, v), np.maximum(u, v)
        if len(low) and (low.min() < 0 or high.max() >= n):
            raise InputError(f"The ends of an edge must be vertex numbers from 0 to {n - 1}.")
        if labels is not None and len(labels) != n:
            raise InputError(f"There are {len(labels)} labels for {n} vertices.")
        first = np.sort(np.unique(low * n + high, return_index=True)[1])
        first = first[low[first] != high[first]]
        simple = np.column_stack([low[first], high[first]])
        tail, head = simple.ravel(), simple[:, ::-1].ravel()
        neighbours = head[np.argsort(tail, kind="stable")]
        labels = range(n) if labels is None else labels
        graph = cls(_starts(n, tail), neighbours, labels, np.arange(n))
        vars(graph)["edges"] = simple  # the caller's order, which the lists alone do not hold
        return graph

    @property
    def n(self) -> int:
        """The number of vertices."""
        return len(self.start) - 1

    @property
    def m(self) -> int:
        """The number of edges."""
        return len(self.neighbours) // 2

    @property
    def degrees(self) -> IntArray:
        """The number of neighbours of each vertex."""
        return np.diff(self.start)

    @cached_property
    def edges(self) -> IntArray:
        """An m × 2 array of pairs u < v, in the order in which networkx lists them."""
        tail = owners(self.start)
        forward = tail < self.neighbours
        return np.column_stack([tail[forward], self.neighbours[forward]])

    def name(self, v: int | np.integer) -> str:
        """The label of vertex v as text, for captions and messages."""
        return str(self.labels[int(v)])

    def subgraph(self, vertices: ArrayLike) -> "IndexedGraph":
        """The induced subgraph whose vertex i is ``vertices[i]``. These must be distinct.

        Only their own lists are read, so splitting a graph into many parts takes linear time.
        """
        chosen = np.asarray(vertices, np.int64)
        degrees = self.start[chosen + 1] - self.start[chosen]
        tail = np.repeat(np.arange(len(chosen)), degrees)
        shift = self.start[chosen] - (np.cumsum(degrees) - degrees)
        ends = self.neighbours[np.arange(len(tail)) + shift[tail]]
        place = np.empty(self.n, np.int64)
        place[ends] = -1
        place[chosen] = np.arange(len(chosen))
        head = place[ends]
        inside = head >= 0
        labels = [self.labels[v] for v in chosen.tolist()]
        start = _starts(len(chosen), tail[inside])
        return IndexedGraph(start, head[inside], labels, self.ids[chosen])

    def component_numbers(self, without: ArrayLike = ()) -> IntArray:
        """Number each vertex's component from 0, after removing ``without``, which get −1."""
        return self._forest(without).component

    def components(self) -> list[IntArray]:
        """The vertices of each connected component, in increasing order."""
        component = self.component_numbers()
        ends = np.cumsum(np.bincount(component))
        return np.split(np.argsort(component, kind="stable"), ends)[:-1]

    def sides(self, advice: str = "Method 'blossom' matches any graph.") -> BoolArray:
        """The side of each vertex of a bipartite graph: False for the first of each component.

        Raises
        ------
        InputError
            If the graph is not bipartite. The message names an odd cycle, then gives ``advice``.
        """
        _, parent, side = self._forest()
        clashes = np.flatnonzero(np.repeat(side, self.degrees) == side[self.neighbours])
        if len(clashes) == 0:
            return side
        # Neighbours on one side are equally deep in the search, so they climb in step.
        left, right = [owners(self.start)[clashes[0]]], [self.neighbours[clashes[0]]]
        while left[-1] != right[-1]:
            left.append(parent[left[-1]])
            right.append(parent[right[-1]])
        cycle = left[::-1] + right[:-1]
        names = [repr(self.labels[v]) for v in cycle[:_MOST_NAMED]]
        if len(cycle) > _MOST_NAMED:
            names.append("…")
        names.append(names[0])
        raise InputError(
            f"The graph is not bipartite: it has the odd cycle {' – '.join(names)} of length "
            f"{len(cycle)}. {advice}"
        )

    def _forest(self, without: ArrayLike = ()) -> "_Forest":
        component, parent = np.full(self.n, _UNSEEN, np.int64), np.full(self.n, -1, np.int64)
        side, queue = np.zeros(self.n, np.bool_), np.empty(self.n, np.int64)
        component[np.asarray(without, np.int64)] = _REMOVED
        _search(self.start, self.neighbours, component, parent, side, queue)
        return _Forest(component, parent, side)

    def __repr__(self) -> str:
        return f"IndexedGraph(n={self.n}, m={self.m})"


class _Forest(NamedTuple):
    component: IntArray
    parent: IntArray
    side: BoolArray


def _starts(n: int, tail: IntArray) -> IntArray:
    start = np.zeros(n + 1, np.int64)
    np.cumsum(np.bincount(tail, minlength=n), out=start[1:])
    return start


@njit(cache=True)
def _search(
    start: IntArray,
    neighbours: IntArray,
    component: IntArray,
    parent: IntArray,
    side: BoolArray,
    queue: IntArray,
) -> None:
    """Breadth-first search from each vertex still unseen; ``side`` is the parity of the depth."""
    count = 0
    for root in range(len(component)):
        if component[root] != _UNSEEN:
            continue
        component[root], queue[0] = count, root
        front, back = 0, 1
        while front < back:
            v = queue[front]
            front += 1
            for place in range(start[v], start[v + 1]):
                w = neighbours[place]
                if component[w] == _UNSEEN:
                    component[w], parent[w], side[w] = count, v, not side[v]
                    queue[back] = w
                    back += 1
        count += 1
