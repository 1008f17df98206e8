"""What counts as a graph, and its arcs as arrays. Matchings and flows both start here.

A graph is one of networkx's four classes, a view of one, or a SciPy sparse matrix or array.
Nothing here writes to it.
"""

import contextlib
import os
import struct
from collections.abc import Iterable, Mapping, Sequence
from itertools import chain
from typing import Any, NamedTuple

import networkx as nx
import numpy as np
from numpy.typing import NDArray
from scipy import sparse

from algograph_core._types import GraphLike, IntArray, Label
from algograph_core.errors import InputError, TooLargeError

# A sparse matrix can declare any shape for free, but we keep several numbers for each vertex.
MOST_MATRIX_VERTICES = 50_000_000
_LONG_ROW = 32


class Adjacency(NamedTuple):
    """A networkx graph's adjacency lists, end to end.

    Vertex v is ``labels[v]``. Its neighbours (successors, in a directed graph) are
    ``neighbours[start[v]:start[v + 1]]``, each once, itself included if it has a loop.
    ``rows[v]`` lists them in the same order, as networkx's own mapping to the edge data.
    """

    labels: list[Label]
    start: IntArray
    neighbours: IntArray
    rows: list[Mapping[Label, Any]]


class Entries(NamedTuple):
    """A matrix as arcs ``tail[k] → head[k]`` on vertices 0 to n − 1, sorted, each pair once."""

    n: int
    tail: IntArray
    head: IntArray
    values: NDArray[Any]


def is_matrix(G: GraphLike) -> bool:
    """True for a sparse matrix, False for a networkx graph. Anything else is refused."""
    if isinstance(G, nx.Graph):
        return False
    if sparse.issparse(G):
        return True
    raise InputError(
        f"Expected a networkx graph or a SciPy sparse matrix, not {type(G).__name__}.{_advice(G)}"
    )


def adjacency(G: nx.Graph) -> Adjacency:
    """Number the vertices of a networkx graph and flatten its adjacency lists."""
    # The public G.adj wraps every row in a view, and G.edges builds a tuple for every edge.
    table = _steady_rows(G) if hasattr(G, "_graph") else G._adj
    labels, rows = list(table), list(table.values())
    n = len(labels)
    start = np.zeros(n + 1, np.int64)
    np.cumsum(np.fromiter(map(len, rows), np.int64, n), out=start[1:])
    return Adjacency(labels, start, _flatten(labels, rows, int(start[n])), rows)


def matrix_entries(M: GraphLike) -> Entries:
    """The nonzeros of a sparse matrix, with duplicates added and stored zeros left out.

    A square matrix loses its diagonal. In a rectangular one with r rows, column j is vertex r + j.
    """
    if M.ndim != 2:
        raise InputError(f"A matrix needs two dimensions to be a graph. This has shape {M.shape}.")
    rows, columns = map(int, M.shape)
    n = rows if rows == columns else rows + columns
    if n > MOST_MATRIX_VERTICES:
        raise TooLargeError(
            f"A {rows:,} × {columns:,} matrix is a graph on {n:,} vertices. "
            f"The limit is {MOST_MATRIX_VERTICES:,}."
        )
    if M.format != "csr" or not M.has_canonical_format:
        # Rebuilt from its parts, because SciPy's own conversions may add duplicates in place.
        parts = M.tocoo()
        narrow = parts.dtype.kind in "iu" and parts.dtype.itemsize < 8  # sums could wrap around
        values = parts.data.astype(np.int64 if narrow else parts.dtype)
        M = sparse.csr_array((values, (parts.row, parts.col)), shape=M.shape)
    tail = owners(M.indptr)
    head = M.indices[: len(tail)].astype(np.int64) + (n - columns)
    values = M.data[: len(tail)]
    keep = (values != 0) & (tail != head)
    if keep.all():
        return Entries(n, tail, head, values.copy())
    return Entries(n, tail[keep], head[keep], values[keep])


def owners(start: IntArray) -> IntArray:
    """For each place in flattened adjacency lists, the vertex whose list it is in."""
    return np.repeat(np.arange(len(start) - 1, dtype=np.int64), np.diff(start))


def _flatten(labels: list[Label], rows: list[Mapping[Label, Any]], count: int) -> IntArray:
    """The keys of all the rows as vertex numbers. On a dense graph this is most of a matching."""
    n = len(labels)
    ends: Iterable[Any] = chain.from_iterable(rows)
    if set(map(type, labels)) != {int} or labels != list(range(n)):
        ends = map(dict(zip(labels, range(n), strict=True)).__getitem__, ends)
    elif count >= _LONG_ROW * n:
        # Unpacking a whole row at once lets the processor overlap the fetches of its keys.
        with contextlib.suppress(struct.error):  # a row may hold 1.0 for the vertex 1
            packed = bytearray().join([struct.pack(f"{len(row)}q", *row) for row in rows])
            return np.frombuffer(packed, np.int64)
    return np.fromiter(ends, np.int64, count)


def _steady_rows(view: nx.Graph) -> dict[Label, dict[Label, Any]]:
    """A view's rows in a fixed order. Views iterate over sets, which follow PYTHONHASHSEED."""
    shown = set(view)
    if set(map(type, shown)) in ({int}, {str}):
        labels = sorted(shown)  # spares a pass over the whole graph for each small subgraph
    else:
        whole = view
        while hasattr(whole, "_graph"):
            whole = whole._graph
        labels = list(filter(shown.__contains__, whole))
    place = {label: v for v, label in enumerate(labels)}
    return {u: dict(sorted(view._adj[u].items(), key=lambda item: place[item[0]])) for u in labels}


def _advice(G: object) -> str:
    if isinstance(G, str | os.PathLike):
        return " To load a file, call read_graph(path) first."
    if isinstance(G, np.ndarray):
        return " For an adjacency matrix, pass scipy.sparse.csr_array(matrix)."
    if isinstance(G, Mapping | Sequence | set):
        return " For edges or adjacency lists, pass networkx.Graph(data) or networkx.DiGraph(data)."
    if hasattr(G, "columns"):
        return " For a table of edges, pass networkx.from_pandas_edgelist(table)."
    return ""
