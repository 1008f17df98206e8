"""Follow the central path of a minimum-cost flow in long steps, and round where it ends.

Source: Mehrotra, "On the implementation of a primal-dual interior point method".
Cost: one factorisation and two Laplacian solves a step. No bound on the steps is proved; in
practice there are 10 to 40. Steps that stall or diverge are given up, at the best point so far.

Near the end the potentials are rounded. An arc whose reduced cost is not 0 then belongs at a bound,
and is put there. Every cycle of the other arcs costs nothing, so cancelling them keeps the cost.
"""

import math

import numpy as np

from algograph_core._types import FloatArray, IntArray
from algograph_core.flow.cost._arcs import Arcs, largest
from algograph_core.flow.cost._central_path import Point
from algograph_core.flow.rounding._round import round_keeping_demands
from algograph_core.run import Run

MOST_STEPS = 200
_NEAR = 0.3  # rounding is tried once μ is below this
_CLOSE = 0.9  # a flow that misses the demands by less than one unit in all rounds to meet them
_LEAST_GAP = 1e-12  # further steps would only follow rounding errors
_PATIENCE = 12  # steps without progress; a whole sound run takes about as many
_DIVERGED = 1e40  # a μ far above any amount times any cost, yet far from overflow


def long_steps(arcs: Arcs, wary: bool, run: Run) -> tuple[IntArray, IntArray]:
    """A whole flow, and potentials that it obeys. It meets the demands unless the steps stall."""
    point = Point(arcs, wary)
    best = _Best(point)
    with run.progress("Long steps") as bar:
        for _ in range(MOST_STEPS):
            point.factorise()
            predictor = point.direction(0.0, None)
            aim = point.mu * (point.mu_after(predictor) / point.mu) ** 3
            point.move(point.direction(aim, predictor))
            run.stats["factorisations"] += 1
            run.stats["laplacian_solves"] += 2
            bar.set_postfix_str(f"μ = {point.mu:.2g}", refresh=False)
            bar.update()
            if not best.keeps_improving(point):
                break
            if point.mu < _NEAR:
                flow, potentials = _decide(arcs, point.rooms[0], point.potentials)
                if np.abs(arcs.unmet(flow)).sum() < _CLOSE or point.mu * len(flow) < _LEAST_GAP:
                    return _rounded(arcs, flow, run), potentials
    most = largest(arcs.cost)  # this bounds the optimum's potentials, but not an early point's
    flow, potentials = _decide(arcs, best.flow, np.clip(best.potentials, -most, most))
    return _rounded(arcs, flow, run), potentials


class _Best:
    """The last point that halved μ, or halved the unmet demand, for which μ may have to rise."""

    def __init__(self, point: Point) -> None:
        self.unmet = math.inf
        self._keep(point)

    def keeps_improving(self, point: Point) -> bool:
        """Take note of a step. False if the steps have stalled or diverged."""
        if not 0 < point.mu < _DIVERGED:  # NaN fails this too
            return False
        if point.mu < self.mu / 2:
            self._keep(point)
        elif (unmet := max(point.unmet(), _CLOSE)) < self.unmet / 2:
            self.unmet = unmet
            self._keep(point)
        else:
            self.idle_steps += 1
        return self.idle_steps < _PATIENCE

    def _keep(self, point: Point) -> None:
        self.mu, self.idle_steps = point.mu, 0
        self.flow, self.potentials = point.rooms[0].copy(), point.potentials.copy()


def _decide(arcs: Arcs, flow: FloatArray, potentials: FloatArray) -> tuple[FloatArray, IntArray]:
    """Whole potentials, and the flow with each arc that they decide put at its bound."""
    flow = np.minimum(flow, arcs.capacity)
    whole = round_potentials(arcs, flow, potentials)
    reduced = arcs.reduced(whole)
    return np.where(reduced == 0, flow, (reduced < 0) * arcs.capacity), whole


def _rounded(arcs: Arcs, flow: FloatArray, run: Run) -> IntArray:
    return round_keeping_demands(arcs.n, arcs.tail, arcs.head, flow, run)


def round_potentials(arcs: Arcs, flow: FloatArray, potentials: FloatArray) -> IntArray:
    """⌊p + θ⌋ for the best θ. A random θ keeps the duality gap on average, so the best is no worse.

    As θ grows the vertices rise by 1 in turn, and an arc's reduced cost is off by 1 between the
    turns of its two ends.
    """
    whole = np.floor(potentials).astype(np.int64)
    turn = np.empty(arcs.n, np.int64)
    turn[np.argsort(whole - potentials)] = np.arange(arcs.n)
    tail, head, reduced = turn[arcs.tail], turn[arcs.head], arcs.reduced(whole)
    slope = np.where(reduced - (head < tail) >= 0, flow, flow - arcs.capacity)
    gap = np.cumsum(np.bincount(tail, slope, arcs.n) - np.bincount(head, slope, arcs.n))
    return whole + (turn <= np.argmin(gap))
