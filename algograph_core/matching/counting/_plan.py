"""The order of elimination, fixed once for every prime and every value of the entries.

Pivot on the edges of one perfect matching. What has been eliminated is then always a subgraph with
a perfect matching, so no pivot vanishes except by an accident modulo p, and none is searched for.

Symbols: A[u, v] = K[u, mate[v]] is the skew-symmetric matrix K with its pivots on the diagonal. A
bipartite piece needs only the rows of one side. The *front* at step k is row k and the later rows
that the steps so far have touched. Each has a *slot* in a small dense matrix.
"""

import heapq
from typing import NamedTuple

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph

from algograph_core._types import BoolArray, IntArray

_FEW_PAIRS = 12  # any order will do
_STEP_COST = 600  # the reciprocal and bookkeeping of a step, in multiplications


class Pieces(NamedTuple):
    """Parts that are matched independently: the edges of each, and the vertices that are rows."""

    edges: list[IntArray]
    is_row: BoolArray


def split(ends: IntArray, mate: IntArray) -> Pieces:
    """Split by the strong components of A. No perfect matching uses an edge between two."""
    u, v = ends.T
    arcs = _pattern(len(mate), np.r_[u, v], mate[np.r_[v, u]])
    strong = csgraph.connected_components(arcs, connection="strong")[1]
    kept = np.flatnonzero(strong[u] == strong[mate[v]])
    piece = np.minimum(strong, strong[mate])[u[kept]]  # a bipartite piece has one for each side
    order = np.argsort(piece, kind="stable")
    edges = np.split(kept[order], np.flatnonzero(np.diff(piece[order])) + 1) if len(kept) else []
    return Pieces(edges, strong <= strong[mate])


class Plan(NamedTuple):
    """What ``_front.py`` follows. The two rows of a matched pair are consecutive steps."""

    slot: IntArray  # of each step's row
    width: IntArray  # the slots in use at each step are below this
    leads: BoolArray  # whether a step is the first of its pair; those pivots multiply to Pf(K)
    offset: IntArray  # where each step's factors are stored
    start: IntArray  # step k brings in the edges order[start[k]:start[k + 1]]
    order: IntArray
    cells: IntArray  # for edge uv, the slots (i, j) of K[u, v] and of K[v, u], or −1

    @property
    def work(self) -> int:
        """About how many multiplications one elimination takes."""
        return int((self.width**2 + _STEP_COST).sum())

    @property
    def memory(self) -> int:
        """The bytes that the factors and the front of one inverse take."""
        return int(4 * self.offset[-1] + 8 * self.width.max() ** 2)


def make_plan(ends: IntArray, mate: IntArray, is_row: BoolArray) -> Plan:
    """The plan for the edges of one or more pieces."""
    vertices = np.unique(ends)
    ends, mate = np.searchsorted(vertices, ends), np.searchsorted(vertices, mate[vertices])
    is_row, own = is_row[vertices], np.arange(len(vertices))
    pair = np.unique(np.minimum(own, mate), return_inverse=True)[1]
    place = _narrow_order(len(vertices) // 2, pair[ends])[pair]
    rows = own[is_row][np.argsort(place[is_row], kind="stable")]
    leads = np.r_[True, np.diff(place[rows]) > 0]
    arrival = np.flatnonzero(leads)[place[ends].min(axis=1)]
    enters = np.full(len(own), len(rows))
    np.minimum.at(enters, ends, arrival[:, None])
    slot, width = _slots(np.minimum(enters, enters[mate])[rows])
    at = np.full(len(own), -1)
    at[rows] = slot
    cells = np.stack([at[ends], at[mate[ends[:, ::-1]]]], axis=2)
    order = np.argsort(arrival, kind="stable")
    start = np.searchsorted(arrival[order], np.arange(len(rows) + 1))
    return Plan(slot, width, leads, np.r_[0, np.cumsum(2 * width)], start, order, cells)


def _narrow_order(n: int, links: IntArray) -> IntArray:
    """The place of each pair: breadth first suits boards, and depth first suits trees and hubs."""
    if n <= _FEW_PAIRS:
        return np.arange(n)
    a, b = np.r_[links, links[:, ::-1]].T
    graph = _pattern(n, a, b)
    orders = [
        csgraph.reverse_cuthill_mckee(graph, symmetric_mode=True),
        csgraph.depth_first_order(graph, 0, return_predecessors=False),
        np.arange(n),
    ]

    def work(place: IntArray) -> float:
        enters = place.copy()
        np.minimum.at(enters, a, place[b])
        return float(((np.cumsum(np.bincount(enters, minlength=n)) - np.arange(n)) ** 2.0).sum())

    places = [np.argsort(order[::way]) for order in orders if len(order) == n for way in (1, -1)]
    return min(places, key=work)


def _slots(enters: IntArray) -> tuple[IntArray, IntArray]:
    """Give row k the lowest free slot from step enters[k] to step k."""
    n = len(enters)
    slot, free, done = [0] * n, list(range(n)), 0
    for step, k in sorted(zip(enters.tolist(), range(n), strict=True)):
        for finished in range(done, step):
            heapq.heappush(free, slot[finished])
        slot[k], done = heapq.heappop(free), step
    width = np.zeros(n, np.int64)
    for k in np.argsort(slot).tolist():
        width[enters[k] : k + 1] = slot[k] // 4 * 4 + 4  # whole vector instructions
    return np.array(slot), width


def _pattern(n: int, tail: IntArray, head: IntArray) -> sparse.csr_array:
    cells = tail.astype(np.int32), head.astype(np.int32)
    return sparse.csr_array((np.ones(len(tail)), cells), shape=(n, n))
