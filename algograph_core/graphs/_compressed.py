"""A sparse matrix as adjacency lists, in linear time and without sorting.

A symmetric matrix in compressed form already is its graph's lists, so it is only checked and
copied. The result is always what ``IndexedGraph.from_edges`` makes of the entries, row by row.
"""

import numpy as np
from numba import njit

from algograph_core._types import BoolArray, GraphLike, IntArray
from algograph_core.errors import InputError
from algograph_core.graphs._input import MOST_MATRIX_VERTICES, matrix_entries


def matrix_lists(M: GraphLike) -> tuple[IntArray, IntArray, IntArray | None]:
    """``start`` and ``neighbours``; and the edges in order, unless the lists have that order."""
    if _is_plain(M):
        start, head = M.indptr.astype(np.int64), M.indices[: M.nnz].astype(np.int64)
        if _is_symmetric(start, head, start.copy()):  # so columns serve as well as rows
            return start, head, None
    n, tail, head, _ = matrix_entries(M)
    if len(head) and not 0 <= head.min() <= head.max() < n:
        raise InputError("The matrix stores an entry outside its own shape.")
    start = _starts(np.bincount(tail, minlength=n))
    if _is_symmetric(start, head, start.copy()):
        return start, head, None
    first = np.ones(len(head), np.bool_)
    _drop_mirrored(start, head, start.copy(), first)
    tail, head = tail[first], head[first]
    edges = np.column_stack([np.minimum(tail, head), np.maximum(tail, head)])
    start, neighbours = (
        _starts(np.bincount(edges.ravel(), minlength=n)),
        np.empty(edges.size, np.int64),
    )
    _fill(edges, start.copy(), neighbours)
    return start, neighbours, edges


def _is_plain(M: GraphLike) -> bool:
    """Whether M is square and compressed, with its entries in order and none zero."""
    return bool(
        not isinstance(M, np.ndarray)
        and M.format in ("csr", "csc")
        and M.ndim == 2
        and M.shape[0] == M.shape[1] <= MOST_MATRIX_VERTICES
        and M.has_canonical_format
        and M.data[: M.nnz].all()
    )


def _starts(degrees: IntArray) -> IntArray:
    return np.concatenate([[0], np.cumsum(degrees)]).astype(np.int64, copy=False)


@njit(cache=True)
def _is_symmetric(start: IntArray, head: IntArray, cursor: IntArray) -> bool:
    """Whether sorted rows have no diagonal and mirror each other. Each u is ticked off in row v."""
    for u in range(len(start) - 1):
        for place in range(cursor[u], start[u + 1]):
            v = head[place]
            if not u < v < len(start) - 1 or cursor[v] == start[v + 1] or head[cursor[v]] != u:
                return False
            cursor[v] += 1
    return True


@njit(cache=True)
def _drop_mirrored(start: IntArray, head: IntArray, cursor: IntArray, first: BoolArray) -> None:
    """Clear ``first`` at each entry whose mirror image is in an earlier row."""
    for u in range(len(start) - 1):
        for place in range(start[u], start[u + 1]):
            v = head[place]
            if v < u:
                while cursor[v] < start[v + 1] and head[cursor[v]] < u:
                    cursor[v] += 1
                first[place] = cursor[v] == start[v + 1] or head[cursor[v]] != u


@njit(cache=True)
def _fill(edges: IntArray, cursor: IntArray, neighbours: IntArray) -> None:
    for e in range(len(edges)):
        u, v = edges[e, 0], edges[e, 1]
        neighbours[cursor[u]], neighbours[cursor[v]] = v, u
        cursor[u] += 1
        cursor[v] += 1
