"""Follow the central path of a minimum-cost flow in long steps, and round where it ends.

Source: Mehrotra, "On the implementation of a primal-dual interior point method".
Cost: one factorisation and two Laplacian solves a step. No bound on the steps is proved; in
practice there are 10 to 40.

Near the end the potentials are rounded. An arc whose reduced cost is not 0 then belongs at a bound,
and is put there. Every cycle of the other arcs costs nothing, so cancelling them keeps the cost.
"""

import numpy as np

from algograph_core._types import FloatArray, IntArray
from algograph_core.flow.cost._arcs import Arcs
from algograph_core.flow.cost._central_path import Point
from algograph_core.flow.rounding._round import round_keeping_demands
from algograph_core.run import Run

MOST_STEPS = 200
_NEAR = 0.3  # rounding is tried once μ is below this
_CLOSE = 0.9  # a flow that misses the demands by less than one unit in all rounds to meet them
_LEAST_GAP = 1e-12  # further steps would only follow rounding errors


def long_steps(arcs: Arcs, run: Run) -> tuple[IntArray, IntArray]:
    """A whole flow, and potentials that it obeys. It meets the demands unless the steps run out."""
    point = Point(arcs)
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
            if point.mu < _NEAR:
                flow, potentials = _decide(arcs, point)
                if np.abs(arcs.unmet(flow)).sum() < _CLOSE or point.mu * len(flow) < _LEAST_GAP:
                    break
        else:
            flow, potentials = _decide(arcs, point)
    return round_keeping_demands(arcs.n, arcs.tail, arcs.head, flow, run), potentials


def _decide(arcs: Arcs, point: Point) -> tuple[FloatArray, IntArray]:
    """Whole potentials, and the flow with each arc that they decide put at its bound."""
    flow = np.minimum(point.rooms[0], arcs.capacity)
    potentials = round_potentials(arcs, flow, point.potentials)
    reduced = arcs.reduced(potentials)
    return np.where(reduced == 0, flow, (reduced < 0) * arcs.capacity), potentials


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
