"""What counts as a graph, and its arcs as arrays. Matchings and flows both start here.

A graph is one of networkx's four classes, a view of one, a SciPy sparse matrix or a NumPy array.
Nothing here writes to it.
"""

import contextlib
import numbers
import struct
from collections.abc import Iterable, Mapping
from itertools import chain
from typing import Any, NamedTuple

import networkx as nx
import numpy as np
from numpy.typing import NDArray
from scipy import sparse

from algograph_core._types import GraphLike, IntArray, Label
from algograph_core.errors import InputError, TooLargeError
from algograph_core.graphs._advice import advice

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
    """True for a matrix, False for a networkx graph. Anything else is refused."""
    if isinstance(G, nx.Graph):
        return False
    if sparse.issparse(G) or isinstance(G, np.ndarray):
        return True
    raise InputError(
        "Expected a networkx graph, a SciPy sparse matrix or a NumPy array, "
        f"not {type(G).__name__}.{advice(G)}"
    )


def by_label(G: Any, name: Label) -> Label:
    """The vertex of a file that its author knows by this name, or else the name itself."""
    if not isinstance(G, nx.Graph) or "format" not in G.graph or name in G:
        return name
    found = [v for v, label in G.nodes(data="label") if label == str(name)]
    if len(found) > 1:
        raise InputError(f"{name!r} could be {found[0]!r} or {found[1]!r}. Name one of them.")
    return found[0] if found else name


def adjacency(G: nx.Graph) -> Adjacency:
    """Number the vertices of a networkx graph and flatten its adjacency lists."""
    # The public G.adj wraps every row in a view, and G.edges builds a tuple for every edge.
    table = _steady_rows(G) if hasattr(G, "_graph") else G._adj
    labels, rows = list(table), list(table.values())
    n = len(labels)
    start = np.zeros(n + 1, np.int64)
    np.cumsum(np.fromiter(map(len, rows), np.int64, n), out=start[1:])
    return Adjacency(labels, start, _flatten(labels, rows, int(start[n])), rows)


def matrix_entries(M: GraphLike, *, bipartite: bool = False) -> Entries:
    """The nonzeros of a matrix, with duplicates added and stored zeros left out.

    A square matrix loses its diagonal. In a rectangular or ``bipartite`` one with r rows, column j
    is vertex r + j.
    """
    if M.ndim != 2:
        raise InputError(f"A matrix needs two dimensions to be a graph. This has shape {M.shape}.")
    rows, columns = map(int, M.shape)
    n = rows if rows == columns and not bipartite else rows + columns
    if n > MOST_MATRIX_VERTICES:
        raise TooLargeError(
            f"A {rows:,} × {columns:,} matrix is a graph on {n:,} vertices. "
            f"The limit is {MOST_MATRIX_VERTICES:,}."
        )
    if isinstance(M, np.ndarray):
        return _dense_entries(M, n)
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


def _dense_entries(M: np.ndarray, n: int) -> Entries:
    A = np.asarray(np.ma.filled(M, 0))
    numeric = A.dtype.kind in "biufc"
    if not numeric and not all(isinstance(x, numbers.Number) for x in A.flat):
        raise InputError(
            f"The entries of a matrix must be numbers, not {A.dtype}. If each row is an edge, "
            "write the rows to a CSV file and call read_graph."
        )
    tail, column = np.nonzero(A)
    head = column + (n - A.shape[1])
    keep = tail != head
    tail, head, values = tail[keep], head[keep], A[tail[keep], column[keep]]
    for e in np.flatnonzero(values != values)[:1]:
        raise InputError(
            f"The entry for edge ({tail[e]}, {head[e]}) is NaN, not a number. If that stands for "
            "a blank, pass numpy.nan_to_num(data, posinf=numpy.inf)."
        )
    return Entries(n, tail.astype(np.int64), head.astype(np.int64), values)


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
