"""Sparse Cholesky factorisation of a Laplacian, as repeated star–mesh transforms.

Eliminating a vertex v replaces its star, of conductances cᵢ and total d, by a mesh: neighbours i
and j gain an edge of conductance cᵢcⱼ/d. Ordinary Cholesky finds d by subtracting from the
diagonal, and so loses a conductance of 1 beside one of 10¹⁶. Here d is the sum of the star. With no
subtraction anywhere, every entry of the factor is accurate, however widely conductances spread.

Source: the pivots are those of Grassmann, Taksar and Heyman, "Regenerative analysis and steady
state distributions for Markov chains".
Cost: the sum of the squares of the stars' sizes; about n on a tree, n^1.5 on a grid, n³ on an
expander. The order and the stars are found once, in ``_fill.py``.
Symbols: vertices are numbered in the order of elimination, the ground last. The star of v fills
slots ``start[v]`` to ``start[v + 1]``; a slot is an edge from its ``centre`` to a later ``tip``.
"""

from collections.abc import Iterator
from itertools import pairwise

import numpy as np
from numba import njit

from algograph_core._types import FloatArray, IntArray
from algograph_core.algebra.laplacian._circuit import ROUNDING, Circuit
from algograph_core.algebra.laplacian._fill import find_stars, minimum_degree_order
from algograph_core.run import Run

_WORK_PER_CALL = 200_000_000  # between calls, Python can notice an interrupt


class StarMesh:
    """Sparse direct elimination in minimum-degree order."""

    def __init__(self, circuit: Circuit, seed: int) -> None:
        k = circuit.k
        self.rank = np.append(minimum_degree_order(circuit), k)
        tail, head = self.rank[circuit.tail], self.rank[circuit.head]
        self.stars = stars = find_stars(k, tail, head)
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

    def is_accurate(self, accuracy: float, demand: FloatArray, potentials: FloatArray) -> bool:
        """Whether cancellation has left the potentials right to this fraction of the largest."""
        if _cancellation(demand, self.total, potentials) * ROUNDING <= accuracy:
            return True
        without_signs = self.solve(np.abs(demand), 0.0)
        return bool(without_signs.max() * ROUNDING <= accuracy * np.abs(potentials).max())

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


@njit(cache=True, error_model="numpy")
def _cancellation(demand: FloatArray, total: FloatArray, potentials: FloatArray) -> float:
    """How much higher the potentials could be if all demands had one sign, at most."""
    fed = drawn = resistance = highest = 0.0
    for v in range(len(total)):
        fed, drawn = fed + max(demand[v], 0.0), drawn - min(demand[v], 0.0)
        resistance += 1 / total[v]  # no vertex is further than this sum from the ground
        highest = max(highest, abs(potentials[v]))
    return (fed + drawn) * resistance / highest if fed and drawn else 1.0
