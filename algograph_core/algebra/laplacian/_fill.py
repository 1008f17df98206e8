"""The shape of sparse elimination: the order of the vertices, and the edges that it will create.

Both depend on the graph alone, so they are found once for all conductances. The symbols are those
of ``_star_mesh.py``.
"""

from typing import Any, NamedTuple

import numpy as np
import scipy.sparse as sp
from numba import njit
from scipy.sparse.linalg import spilu

from algograph_core._memory import check_memory
from algograph_core._types import IntArray
from algograph_core.algebra.laplacian._approximate_cholesky import advice_when_too_large
from algograph_core.algebra.laplacian._circuit import Circuit, adjacency, laplacian
from algograph_core.errors import TooLargeError

_MOST_SLOTS = 60_000_000
_BYTES_PER_SLOT = 40  # at the peak, while the stars are sorted by centre


class _Stars(NamedTuple):
    start: IntArray
    tip: IntArray
    first_arrival: IntArray  # the slots whose tip is j are arrivals[first_arrival[j]:...[j + 1]]
    arrivals: IntArray
    centre: IntArray  # of each arrival


def minimum_degree_order(circuit: Circuit) -> IntArray:
    """Each vertex's turn. Hubs go last unasked, since ordering them would take quadratic time."""
    k = circuit.k
    pattern = laplacian(circuit.weights(np.ones(len(circuit.tail))))
    others = np.flatnonzero(np.diff(pattern.indptr)[:k] <= 10 * np.sqrt(k))
    turn = np.full(k, k)
    if len(others):
        # SciPy offers its ordering only with a factor, so ask for one that drops every entry.
        turn[others] = spilu(
            sp.csc_array(pattern[others][:, others] + sp.eye_array(len(others))),
            drop_tol=1.0,
            fill_factor=1.0,
            permc_spec="MMD_AT_PLUS_A",
            diag_pivot_thresh=0.0,
            options={"SymmetricMode": True},
        ).perm_c
    turn[turn == k] = np.arange(len(others), k)
    return turn


def find_stars(k: int, tail: IntArray, head: IntArray) -> _Stars:
    """The edges that elimination will create, listed both by centre and by tip."""
    graph = adjacency(k + 1, tail, head)
    first_arrival = np.zeros(k + 2, np.int32)
    centre = np.empty(0, np.int32)
    for _ in ("count", "fill"):
        parent, seen = np.full((2, k + 1), -1, np.int32)
        slots = _climb(
            graph.indptr, graph.indices, parent, seen, first_arrival, centre, _MOST_SLOTS
        )
        if slots > _MOST_SLOTS:
            raise TooLargeError(
                f"Exact elimination of these {k:,} vertices would create more than the limit of "
                f"{_MOST_SLOTS:,} edges. {advice_when_too_large()}"
            )
        check_memory(_BYTES_PER_SLOT * slots, f"Exact elimination of these {k:,} vertices")
        centre = np.resize(centre, slots)
    by_centre = sp.csr_array((np.arange(slots), centre, first_arrival), (k + 1, k + 1)).tocsc()
    arrivals = np.empty(slots, np.int32)
    arrivals[by_centre.data] = np.arange(slots)
    arrays: Any = by_centre.indptr, by_centre.indices, first_arrival, arrivals, centre
    # Compiled loops test every signed index for being negative, which would double their time.
    return _Stars(*(array.astype(np.uint32) for array in arrays))


@njit(cache=True)
def _climb(
    start: IntArray,
    neighbours: IntArray,
    parent: IntArray,
    seen: IntArray,
    first_arrival: IntArray,
    centre: IntArray,
    limit: int,
) -> int:
    """The stars that reach j lie above j's earlier neighbours in the elimination tree."""
    slots = 0
    for j in range(len(parent)):
        seen[j] = j
        for position in range(start[j], start[j + 1]):
            v = neighbours[position]
            while v < j and seen[v] != j:
                seen[v] = j
                if slots < len(centre):
                    centre[slots] = v
                slots += 1
                if parent[v] < 0:
                    parent[v] = j
                v = parent[v]
        first_arrival[j + 1] = slots
        if slots > limit:
            break
    return slots
