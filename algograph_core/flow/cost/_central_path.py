"""A point near the central path of a minimum-cost flow, and Newton's step from it.

Symbols: an arc has two ``rooms``, its flow x and what is left, s. Each room has a *price*, z or w,
and z − w is the reduced cost. The central path is xz = sw = μ. Newton's step towards it is an
electrical flow, with resistances z/x + w/s, that routes whatever demand is unmet.

What one solve leaves unrouted is part of the next step's demand, and the answer has its own proof.
So the Laplacian's factor is used bare, without the solver's refinement and error bounds.
"""

from typing import Any, NamedTuple

import numpy as np
from numba import njit

from algograph_core._types import FloatArray, IntArray
from algograph_core.algebra.laplacian._circuit import Circuit, add_currents
from algograph_core.algebra.laplacian._methods import Method
from algograph_core.algebra.laplacian._options import _METHODS, _suitable_methods
from algograph_core.algebra.laplacian._star_mesh import StarMesh
from algograph_core.errors import SingularMatrixError, TooLargeError
from algograph_core.flow.cost._arcs import Arcs, largest

_CAUTION = 0.99  # the part of the way to the boundary that a step may go
_BEST_CONDUCTOR = 1e7  # times μ: no step needs better, and currents would lose their digits
_EARTHING = 1e-14  # the part of a vertex's conductance that keeps its pivot clear of rounding
_ROUGH, _FINE = 1e-2, 1e-4  # how exactly an iterative solver must predict, and correct


class Direction(NamedTuple):
    flow: FloatArray
    prices: FloatArray
    potentials: FloatArray
    primal: float  # how far the flow can move along it, up to 1
    dual: float  # and the prices


class Point:
    """Row 0 of ``rooms`` and ``prices`` is x and z, and row 1 is s and w.

    The last vertex is the ground, and the last arcs lead from it to each of the others in turn.
    """

    def __init__(self, arcs: Arcs, wary: bool) -> None:
        """Start on the central path of other demands, with μ so large that no cost counts.

        A μ that suits only the average arc leaves the widest ones near a wall, and the steps jam.
        They can also jam if much must be traded with the ground. A ``wary`` μ allows for that, but
        would cost the usual problem a quarter more steps.
        """
        self.cost, self.demand = arcs.cost.astype(float), arcs.demand.astype(float)
        self.capacity = arcs.capacity.astype(float)
        self.ends: tuple[Any, Any] = arcs.tail.astype(np.uint32), arcs.head.astype(np.uint32)
        self.earth, real = slice(1 - arcs.n, None), slice(2 - 2 * arcs.n)
        self.mu = float(max(largest(arcs.cost[real]) * largest(arcs.capacity[real]), 1))
        if wary:
            self.mu = max(self.mu, float(largest(arcs.cost) * largest(arcs.demand)))
        even, half = self.mu / arcs.capacity, abs(self.cost) / 2
        lesser = even + even**2 / (np.sqrt(half**2 + even**2) + half)
        self.prices = lesser + np.maximum([self.cost, -self.cost], 0)
        self.rooms, self.potentials = self.mu / self.prices, np.zeros(arcs.n)
        ground = np.arange(arcs.n) == arcs.n - 1
        self.circuit = Circuit.build(arcs.tail, arcs.head, arcs.capacity > 0, ground)
        self.factor = _factor_for(self.circuit, *_suitable_methods(self.circuit))

    def unmet(self) -> float:
        """By how much the flow misses the demands, in all."""
        no_change = np.zeros(len(self.cost))
        lacking = _unmet(*self.ends, self.capacity, self.demand, self.rooms, no_change)
        return float(abs(lacking).sum())

    def factorise(self) -> None:
        self.conductance, total = np.empty(len(self.cost)), np.zeros(len(self.demand))
        best = _BEST_CONDUCTOR * self.mu
        _conduct(*self.ends, self.rooms, self.prices, best, self.conductance, total)
        if not isinstance(self.factor, StarMesh):  # which never subtracts, and so loses no pivot
            earthed = self.conductance.copy()
            earthed[self.earth] += _EARTHING * total[:-1]
            try:
                return self.factor.factorise(earthed)
            except SingularMatrixError:
                self.factor = StarMesh(self.circuit, 0)
        self.factor.factorise(self.conductance)

    def direction(self, aim: float, predictor: Direction | None) -> Direction:
        """Newton's step to xz = sw = ``aim``, less the second-order error of the predictor."""
        if predictor is None:
            wanted = np.full_like(self.rooms, aim)
        else:
            wanted = predictor.prices * predictor.flow
            np.subtract(aim, wanted[0], out=wanted[0])
            wanted[1] += aim
        flow = np.empty(len(self.cost))
        _drift(*self.ends, self.cost, self.potentials, self.rooms, self.conductance, wanted, flow)
        unmet = _unmet(*self.ends, self.capacity, self.demand, self.rooms, flow)
        size = min(float(np.linalg.norm(unmet)), 100 * self.mu)
        potentials = self.factor.solve(unmet, size * (_FINE if predictor else _ROUGH))
        add_currents(*self.ends, self.conductance, -potentials, flow)
        primal, dual = _reprice(self.rooms, self.prices, flow, wanted)
        return Direction(flow, wanted, potentials, primal, dual)

    def mu_after(self, step: Direction) -> float:
        return _move(self.rooms, self.prices, step.flow, step.prices, step.primal, step.dual, False)

    def move(self, step: Direction) -> None:
        primal, dual = _CAUTION * step.primal, _CAUTION * step.dual
        self.mu = _move(self.rooms, self.prices, step.flow, step.prices, primal, dual, True)
        self.potentials += dual * step.potentials


def _factor_for(circuit: Circuit, method: str, *others: str) -> Method:
    """The first of these methods that has room."""
    try:
        return _METHODS[method](circuit, 0)
    except TooLargeError:
        if not others:
            raise
        return _factor_for(circuit, *others)


_kernel = njit(cache=True, error_model="numpy")


@_kernel
def _conduct(
    tail: IntArray,
    head: IntArray,
    rooms: FloatArray,
    prices: FloatArray,
    best: float,
    conductance: FloatArray,
    total: FloatArray,
) -> None:
    """Each arc's conductance, and their total at each vertex."""
    for e in range(len(tail)):
        x, s = rooms[0, e], rooms[1, e]
        conductance[e] = min(x * s / (prices[0, e] * s + prices[1, e] * x), best)
        total[tail[e]] += conductance[e]
        total[head[e]] += conductance[e]


@_kernel
def _drift(
    tail: IntArray,
    head: IntArray,
    cost: FloatArray,
    potentials: FloatArray,
    rooms: FloatArray,
    conductance: FloatArray,
    wanted: FloatArray,
    flow: FloatArray,
) -> None:
    """How the flow would change if the potentials stood still."""
    for e in range(len(tail)):
        reduced = cost[e] + potentials[tail[e]] - potentials[head[e]]
        pull = wanted[0, e] / rooms[0, e] - wanted[1, e] / rooms[1, e] - reduced
        flow[e] = conductance[e] * pull


@_kernel
def _unmet(
    tail: IntArray,
    head: IntArray,
    capacity: FloatArray,
    demand: FloatArray,
    rooms: FloatArray,
    change: FloatArray,
) -> FloatArray:
    """What each vertex would lack after the change. Whole parts are added apart, and so exactly.

    A plain sum of flows near 10⁹ is off by 10⁻⁷. Where the arcs out of a set of vertices have less
    room than that, a step would drive the error through them, and the potentials would run away.
    """
    wholes, fractions = demand.copy(), np.zeros(len(demand))
    for e in range(len(tail)):
        x, s = rooms[0, e], rooms[1, e]
        bound, offset = (0.0, x) if x <= s else (capacity[e], -s)  # the lesser has the finer digits
        whole = np.rint(offset + change[e])
        fraction = (offset - whole) + change[e]
        wholes[tail[e]] += bound + whole
        wholes[head[e]] -= bound + whole
        fractions[tail[e]] += fraction
        fractions[head[e]] -= fraction
    return wholes + fractions


@_kernel
def _reprice(
    rooms: FloatArray, prices: FloatArray, flow: FloatArray, wanted: FloatArray
) -> tuple[float, float]:
    """Turn the wanted products into changes of price. Return how far rooms and prices can go."""
    primal = dual = 1.0
    for side in range(2):
        for e in range(len(flow)):
            room, price, change = rooms[side, e], prices[side, e], (1 - 2 * side) * flow[e]
            rise = wanted[side, e] = (wanted[side, e] - price * change) / room - price
            if room + primal * change < 0:
                primal = -room / change
            if price + dual * rise < 0:
                dual = -price / rise
    return primal, dual


@_kernel
def _move(
    rooms: FloatArray,
    prices: FloatArray,
    flow: FloatArray,
    rise: FloatArray,
    primal: float,
    dual: float,
    keep: bool,
) -> float:
    """The mean product of room and price after a step, which is taken if ``keep`` is set."""
    total = 0.0
    for side in range(2):
        for e in range(len(flow)):
            room = rooms[side, e] + primal * (1 - 2 * side) * flow[e]
            price = prices[side, e] + dual * rise[side, e]
            total += room * price
            if keep:
                rooms[side, e], prices[side, e] = room, price
    return total / rooms.size
