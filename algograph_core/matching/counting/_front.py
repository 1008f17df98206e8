"""Elimination modulo p that holds only its front, and the inverse on that front, walking back.

Going forward gives A = LDU and the Pfaffian. Going back, row and column k of N = A⁻¹ follow from
the later ones and step k's factors. Taking or deleting an edge among the later rows changes none of
the earlier factors, so one Sherman–Morrison update of the front accounts for it.

Sources: Irons, "A frontal solution program for finite element analysis"; Erisman and Tinney, "On
computing certain elements of the inverse of a sparse matrix".
Cost: O(w²) for each step and each update, where the front has w rows.
Symbols: as in ``_plan.py``. ``values`` holds K[u, v] for each edge uv, as centred residues.
"""

from collections.abc import Iterator

import numpy as np
from numba import njit

from algograph_core._memory import check_memory
from algograph_core._types import FloatArray, IntArray
from algograph_core.algebra._kernels import reciprocal, reduce_all, residue
from algograph_core.errors import TooLargeError
from algograph_core.matching.counting._plan import Plan

_EXACT_TERMS = 2000  # so many products of residues below 2^22 add up exactly in a float64
_MOST_WORK = 5 * 10**11
_MOST_BYTES = 2 * 10**9


def check_size(plan: Plan, lanes: int, stored: bool, advice: str) -> None:
    """Refuse ``lanes`` eliminations that would take too long or, if ``stored``, too much memory."""
    for need, limit, unit in [
        (int(plan.width.max()), _EXACT_TERMS, "rows held at once"),
        (lanes * plan.work, _MOST_WORK, "multiplications"),
        (lanes * plan.memory * stored // 10**6, _MOST_BYTES // 10**6, "MB"),
    ]:
        if need > limit:
            raise TooLargeError(f"This needs {need:,} {unit}, but the limit is {limit:,}. {advice}")
    front = 8 * int(plan.width.max()) ** 2
    check_memory(front + (lanes * plan.memory if stored else 0), "This", advice)


def front_pfaffian(plan: Plan, values: FloatArray, p: int) -> float:
    """Pf(K) modulo p, with a sign that the plan fixes. It is 0 if any pivot vanishes."""
    return _eliminate(*plan, values, float(p), np.empty(0, np.float32))


class Inverses:
    """The fronts of several inverses, called lanes, which take and delete the same edges.

    Attributes
    ----------
    live
        The lanes that are kept up to date. The caller must remove any whose Pfaffian is 0.
    pfaffians
        In each lane, the sum of the terms of Pf(K) that agree with the choices so far.
    """

    def __init__(self, plan: Plan, lanes: int) -> None:
        self._plan, width = plan, plan.width.max()
        self._factors = np.empty((lanes, plan.offset[-1]), np.float32)  # exact below 2^24
        self._N, self._p = np.zeros((lanes, width, width)), np.ones(lanes)
        self._width = 0
        self.live, self.pfaffians = np.arange(lanes), np.zeros(lanes)

    def factor(self, lane: int, values: FloatArray, p: int) -> bool:
        """Fill a lane. False if a pivot vanished."""
        self._p[lane] = p
        self.pfaffians[lane] = _eliminate(*self._plan, values, float(p), self._factors[lane])
        return bool(self.pfaffians[lane])

    def open_edges(self, ends: IntArray, taken: list[int]) -> Iterator[int]:
        """Walk back, and yield each edge that touches none that the caller has put in ``taken``."""
        plan, pairs, covered = self._plan, ends.tolist(), set[int]()
        for k in reversed(range(len(plan.slot))):
            self._width, factors = plan.width[k], self._factors
            _extend(self._N, self._p, self.live, self._width, factors, plan.offset[k], plan.slot[k])
            for e in plan.order[plan.start[k] : plan.start[k + 1]].tolist():
                if covered.isdisjoint(pairs[e]):
                    yield e
                    if taken and taken[-1] == e:
                        covered.update(pairs[e])

    def share(self, e: int, value: FloatArray | float) -> FloatArray:
        """The terms that hold edge uv, in each live lane: Pf(K) · K[u, v] · K⁻¹[v, u]."""
        (i, j), mirror = self._plan.cells[e].tolist()
        if i < 0:
            (i, j), value = mirror, -value
        p = self._p[self.live]
        return self._N[self.live, j, i] * value % p * self.pfaffians[self.live] % p

    def take(self, e: int, share: FloatArray) -> None:
        """Keep only the terms that hold edge e."""
        self.pfaffians[self.live] = share
        _update(self._N, self._p, self.live, self._width, self._plan.cells[e], 0.0)

    def delete(self, e: int, share: FloatArray, sign: float) -> None:
        """Keep only the terms without edge e, whose value is ±1."""
        self.pfaffians[self.live] = (self.pfaffians[self.live] - share) % self._p[self.live]
        _update(self._N, self._p, self.live, self._width, self._plan.cells[e], sign)


@njit(cache=True)
def _eliminate(
    slot: IntArray,
    width: IntArray,
    leads: np.ndarray,
    offset: IntArray,
    start: IntArray,
    order: IntArray,
    cells: IntArray,
    values: FloatArray,
    p: float,
    factors: np.ndarray,
) -> float:
    """Store row k of U and column k of L, if there is room, with 1/pivot on U's diagonal."""
    most = width.max()
    front, row, column, product = np.zeros((most, most)), np.zeros(most), np.zeros(most), 1.0
    for k in range(len(slot)):
        s, w = slot[k], width[k]
        if k % _EXACT_TERMS == _EXACT_TERMS - 1:
            reduce_all(front.ravel(), p)
        for e in order[start[k] : start[k + 1]]:
            for side in range(2):
                if cells[e, side, 0] >= 0:
                    front[cells[e, side, 0], cells[e, side, 1]] += (1 - 2 * side) * values[e]
        pivot = residue(front[s, s], p)
        if pivot == 0:
            return 0.0
        if leads[k]:
            product = residue(product * pivot, p)
        scale, front[s, s] = reciprocal(pivot, p), 0.0
        for j in range(w):
            row[j], column[j] = front[s, j], front[j, s]
            front[s, j] = front[j, s] = 0.0
        for j in range(w):
            row[j], column[j] = residue(residue(row[j], p) * scale, p), residue(column[j], p)
        for i in range(w):
            factor = column[i]
            if factor != 0:
                for j in range(w):
                    front[i, j] -= factor * row[j]
        if len(factors):
            row[s] = scale
            U, L = factors[offset[k] :], factors[offset[k] + w :]
            for j in range(w):
                U[j], L[j] = row[j], residue(column[j] * scale, p)
    return product


@njit(cache=True)
def _extend(
    fronts: FloatArray,
    moduli: FloatArray,
    live: IntArray,
    w: int,
    factors: np.ndarray,
    at: int,
    s: int,
) -> None:
    """Put a row and column of N in slot s: −U·N, −N·L, and 1/pivot + U·N·L where they cross."""
    U, L, row, column = np.empty(w), np.empty(w), np.empty(w), np.empty(w)
    for lane in live:
        N, p, stored = fronts[lane], moduli[lane], factors[lane, at:]
        for j in range(w):
            U[j], L[j], row[j] = stored[j], stored[w + j], 0.0
        corner, U[s] = U[s], 0.0
        _minus_products(N, U, L, row, column)
        reduce_all(row, p)
        reduce_all(column, p)
        for j in range(w):
            N[s, j], N[j, s] = row[j], column[j]
            corner -= U[j] * column[j]
        N[s, s] = residue(corner, p)


@njit(cache=True, fastmath={"reassoc", "contract"})  # exact sums may be added in any order
def _minus_products(
    N: FloatArray, U: FloatArray, L: FloatArray, row: FloatArray, column: FloatArray
) -> None:
    for i in range(len(U)):
        total, factor = 0.0, U[i]
        for j in range(len(U)):
            total += N[i, j] * L[j]
            row[j] -= factor * N[i, j]
        column[i] = -total


@njit(cache=True)
def _update(
    fronts: FloatArray, moduli: FloatArray, live: IntArray, w: int, cells: IntArray, shift: float
) -> None:
    """Sherman–Morrison at each cell (i, j) of an edge: N ← N − N[:, i] N[j] / (N[j, i] − shift).

    The shift 1/A[i, j] makes that entry zero. The shift 0 makes it infinite: the edge is taken.
    """
    row = np.empty(w)
    for lane in live:
        N, p = fronts[lane], moduli[lane]
        for side in range(2):
            i, j = cells[side, 0], cells[side, 1]
            pivot = 0.0 if i < 0 else residue(N[j, i] - (1 - 2 * side) * shift, p)
            if pivot == 0:
                continue
            scale = reciprocal(pivot, p)
            for b in range(w):
                row[b] = residue(N[j, b] * scale, p)
            for a in range(w):
                factor = N[a, i]
                if factor != 0:
                    for b in range(w):
                        N[a, b] = residue(N[a, b] - factor * row[b], p)
