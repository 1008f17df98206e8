"""The edges of a user's graph as arrays, each with its capacity as the user wrote it."""

from collections.abc import Mapping, Sequence
from itertools import chain, compress
from typing import Any, NamedTuple

import numpy as np
from numba import njit

from algograph_core._types import GraphLike, IntArray, Label
from algograph_core.graphs._amounts import Amounts, read_amounts
from algograph_core.graphs._input import adjacency, is_matrix, matrix_entries, owners


class Edges(NamedTuple):
    """Edges without loops, parallel ones side by side. ``loops`` are the vertices that had one."""

    labels: Sequence[Label]
    directed: bool
    tail: IntArray
    head: IntArray
    given: Sequence[Any] | np.ndarray
    parallel: bool = False
    loops: Sequence[int] = ()
    graph: Mapping[str, Any] = {}  # the reader's notes, if the edges come straight from a file

    def describe(self, e: int) -> str:
        """How a message about the capacity of edge e begins."""
        u, v = self.labels[self.tail[e]], self.labels[self.head[e]]
        return f"The capacity of edge ({u!r}, {v!r})"

    def amounts(self) -> Amounts:
        """The capacities, checked."""
        return read_amounts(self.given, self.describe)


def list_edges(G: GraphLike, attribute: Label, default: Any, *, unmerged: bool = False) -> Edges:
    """The edges of a networkx graph or a matrix.

    With ``unmerged``, records of a file that the reader added up are parallel edges again.
    """
    if isinstance(G, Edges):
        return G
    if is_matrix(G):
        return _matrix_edges(G)
    labels, start, head, rows = adjacency(G)
    tail = owners(start)
    loops = tail[tail == head].tolist()
    keep = tail != head if G.is_directed() else tail < head
    records = chain.from_iterable(row.values() for row in rows)
    if not keep.all():
        tail, head, records = tail[keep], head[keep], compress(records, keep.tolist())  # type: ignore[assignment]
    merged = _merged_records(G) if unmerged and attribute == "capacity" else {}
    if parallel := G.is_multigraph() or bool(merged):
        bundles = [merged.get(id(r), {0: r}) for r in records] if merged else list(records)
        sizes = np.fromiter(map(len, bundles), np.int64, len(bundles))
        tail, head = np.repeat(tail, sizes), np.repeat(head, sizes)
        records = chain.from_iterable(bundle.values() for bundle in bundles)
    given = [record.get(attribute, default) for record in records]
    return Edges(labels, G.is_directed(), tail, head, given, parallel, loops)


def _merged_records(G: GraphLike) -> dict[int, dict[int, Any]]:
    """The records behind each merged edge that is still as it was read, by its data's id."""
    bundles = G.graph.get("parallel", ()) if "format" in G.graph else ()
    return {
        id(data): dict(enumerate(bundle["records"]))
        for bundle in bundles
        if (data := G.get_edge_data(*bundle["ends"])) == bundle["merged"]
    }


def _matrix_edges(M: GraphLike) -> Edges:
    """A square matrix is directed unless it is symmetric. A rectangular one is undirected."""
    n, tail, head, values = matrix_entries(M)
    if M.shape[0] != M.shape[1]:
        return Edges(range(n), False, tail, head, values)
    if tail.sum() == head.sum():  # nearly every directed graph fails this at once
        cursor = np.zeros(n + 1, np.int64)
        upper, lower = np.empty((2, len(tail) // 2), np.int64)
        if _pair_up(tail, head, cursor, upper, lower):
            kept = values.take(upper)
            if np.array_equal(kept, values.take(lower)):
                return Edges(range(n), False, tail.take(upper), head.take(upper), kept)
    return Edges(range(n), True, tail, head, values)


@njit(cache=True)
def _pair_up(
    tail: IntArray, head: IntArray, cursor: IntArray, upper: IntArray, lower: IntArray
) -> bool:
    """Pair each entry above the diagonal with its mirror image. False if any entry has none.

    The entries are sorted, so the mirror images in each row are asked for from left to right.
    """
    for e in range(len(tail) - 1, -1, -1):
        cursor[tail[e]] = e
    pairs = 0
    for e in range(len(tail)):
        u, v = tail[e], head[e]
        if u < v:
            mirror = cursor[v]
            if mirror == len(tail) or tail[mirror] != v or head[mirror] != u:
                return False
            upper[pairs], lower[pairs], cursor[v] = e, mirror, mirror + 1
            pairs += 1
    return 2 * pairs == len(tail)
