"""Sparse Cholesky factorisation of a Laplacian, as repeated star–mesh transforms.

Eliminating a vertex v replaces its star, of conductances cᵢ and total d, by a mesh: neighbours i
and j gain an edge of conductance cᵢcⱼ/d. Ordinary Cholesky finds d by subtracting from the
diagonal, and so loses a conductance of 1 beside one of 10¹⁶. Here d is the sum of the star. With no
subtraction anywhere, every entry of the factor is accurate, however widely conductances spread.

Source: the pivots are those of Grassmann, Taksar and Heyman, "Regenerative analysis and steady
state distributions for Markov chains".
Cost: the sum of the squares of the stars' sizes; about n on a tree, n^1.5 on a grid, n³ on an
expander. The order and the stars depend on the graph alone, and are found once.
Symbols: vertices are numbered in the order of elimination, the ground last. The star of v fills
slots ``start[v]`` to ``start[v + 1]``; a slot is an edge from its ``centre`` to a later ``tip``.
"""

from collections.abc import Iterator
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np
import scipy.sparse as sp
from numba import njit
from scipy.sparse.linalg import spilu

from algograph_core._types import FloatArray, IntArray
from algograph_core.algebra.laplacian._approximate_cholesky import advice_when_too_large
from algograph_core.algebra.laplacian._circuit import ROUNDING, Circuit, adjacency
from algograph_core.errors import TooLargeError
from algograph_core.run import Run

_MOST_SLOTS = 60_000_000
_WORK_PER_CALL = 200_000_000  # between calls, Python can notice an interrupt


class _Stars(NamedTuple):
    start: IntArray
    tip: IntArray
    first_arrival: IntArray  # the slots whose tip is j are arrivals[first_arrival[j]:...[j + 1]]
    arrivals: IntArray
    centre: IntArray  # of each arrival


class StarMesh:
    """Sparse direct elimination in minimum-degree order."""

    def __init__(self, circuit: Circuit, seed: int) -> None:
        k = circuit.k
        self.rank = np.append(_minimum_degree_order(circuit), k)
        tail, head = self.rank[circuit.tail], self.rank[circuit.head]
        self.stars = stars = _find_stars(k, tail, head)
        sizes = np.diff(stars.start).astype(np.int64)

        self.sign = np.sign(head - tail).astype(np.float64)
        keys = np.repeat(np.arange(k + 1), sizes) * (k + 1) + stars.tip
        self.slot = np.searchsorted(keys, np.minimum(tail, head) * (k + 1) + np.maximum(tail, head))
        self.slot[tail == head] = len(keys)  # loops share a spare slot

        calls = np.cumsum(sizes**2) // _WORK_PER_CALL
        self.batches = list(pairwise([0, *np.flatnonzero(np.diff(calls)).tolist(), k]))
        self.total = np.empty(k)

    def factorise(self, conductance: FloatArray) -> None:
        slots = len(self.stars.tip) + 1
        self.weight = np.bincount(self.slot, conductance, slots).astype(np.float64, copy=False)
        mesh = np.zeros(len(self.rank))
        for first, last in self._with_progress(self.batches):
            _eliminate(first, last, *self.stars, self.weight, self.total, mesh)

    def solve(self, demand: FloatArray, accuracy: float) -> FloatArray:
        values = self._gathered(demand)
        _substitute_back(self.stars.start, self.stars.tip, self.weight, self.total, values)
        return values[self.rank]

    def is_within(self, error: float, demand: FloatArray) -> bool:
        """Whether ``solve`` is this accurate. Only demands of opposite signs can cancel."""
        given = demand[:-1]
        if given.min() >= 0 or given.max() <= 0:
            return True
        sizes = np.abs(demand)
        # No resistance to the ground exceeds Σ 1/total, which usually saves the second solve.
        return bool(
            ROUNDING * sizes.sum() * (1 / self.total).sum() <= error
            or ROUNDING * self.solve(sizes, 0.0).max() <= error
        )

    def drops(self, demand: FloatArray) -> FloatArray:
        """The drop along each edge, even where it is far below the potentials' last digit."""
        drop = np.zeros(len(self.weight))
        drop[:-1] = np.repeat(self._gathered(demand)[:-1], np.diff(self.stars.start[:-1]))
        scratch = np.zeros(len(self.rank))
        for first, last in self._with_progress(self.batches[::-1]):
            _restore_drops(first, last, *self.stars, self.weight, self.total, drop, scratch)
        return self.sign * drop[self.slot]

    @staticmethod
    def _with_progress(batches: list[tuple[int, int]]) -> Iterator[tuple[int, int]]:
        if len(batches) == 1:  # a bar would cost more than a small factorisation
            yield batches[0]
            return
        with Run().progress("Eliminating vertices", len(batches), "batches") as bar:
            for batch in batches:
                yield batch
                bar.update()

    def _gathered(self, demand: FloatArray) -> FloatArray:
        values = np.empty(len(demand))
        values[self.rank] = demand
        _pass_on(self.stars.start, self.stars.tip, self.weight, self.total, values)
        return values


@njit(cache=True, error_model="numpy")
def _eliminate(
    first: int,
    last: int,
    start: IntArray,
    tip: IntArray,
    first_arrival: IntArray,
    arrivals: IntArray,
    centre: IntArray,
    weight: FloatArray,
    total: FloatArray,
    mesh: FloatArray,
) -> None:
    """Complete the star of each j with the meshes of the earlier stars that reach j."""
    for j in range(first, last):
        for arrival in range(first_arrival[j], first_arrival[j + 1]):
            v, slot = centre[arrival], arrivals[arrival]
            share = weight[slot] / total[v]
            for other in range(np.uint32(slot + 1), start[v + 1]):
                mesh[tip[other]] += share * weight[other]
        total[j] = 0.0
        for slot in range(start[j], start[j + 1]):
            weight[slot] += mesh[tip[slot]]
            mesh[tip[slot]] = 0.0
            total[j] += weight[slot]


@njit(cache=True, error_model="numpy")
def _pass_on(
    start: IntArray, tip: IntArray, weight: FloatArray, total: FloatArray, values: FloatArray
) -> None:
    """Each vertex shares its demand among its star, and keeps the rise in potential it causes."""
    for v in range(len(total)):
        values[v] /= total[v]
        for slot in range(start[v], start[v + 1]):
            values[tip[slot]] += weight[slot] * values[v]
    values[len(total)] = 0.0


@njit(cache=True, error_model="numpy")
def _substitute_back(
    start: IntArray, tip: IntArray, weight: FloatArray, total: FloatArray, values: FloatArray
) -> None:
    """A potential is its own rise plus the weighted average of its star's potentials."""
    for v in range(len(total) - 1, -1, -1):
        weighted = 0.0
        for slot in range(start[v], start[v + 1]):
            weighted += weight[slot] * values[tip[slot]]
        values[v] += weighted / total[v]


@njit(cache=True, error_model="numpy")
def _restore_drops(
    first: int,
    last: int,
    start: IntArray,
    tip: IntArray,
    first_arrival: IntArray,
    arrivals: IntArray,
    centre: IntArray,
    weight: FloatArray,
    total: FloatArray,
    drop: FloatArray,
    drop_to: FloatArray,
) -> None:
    """The drop from v to j is v's rise plus the weighted average of its star's drops to j."""
    for j in range(last - 1, first - 1, -1):
        for slot in range(start[j], start[j + 1]):
            drop_to[tip[slot]] = drop[slot]
        for arrival in range(first_arrival[j], first_arrival[j + 1]):
            v, slot = centre[arrival], arrivals[arrival]
            share, weighted = weight[slot] / total[v], 0.0
            for other in range(np.uint32(slot + 1), start[v + 1]):
                drop[other] += share * drop_to[tip[other]]
                weighted += weight[other] * drop_to[tip[other]]
            drop[slot] -= weighted / total[v]


def _minimum_degree_order(circuit: Circuit) -> IntArray:
    """Each vertex's turn. Hubs go last unasked, since ordering them would take quadratic time."""
    k = circuit.k
    pattern = circuit.laplacian(np.ones(len(circuit.tail)))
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


def _find_stars(k: int, tail: IntArray, head: IntArray) -> _Stars:
    """The edges that elimination will create, listed both by centre and by tip."""
    graph = adjacency(k + 1, tail.astype(np.int32), head.astype(np.int32), np.ones(len(tail), bool))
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
