"""Maximum flow by following Mądry's coupling in a few long predictor–corrector steps.

Source: the coupling of Mądry, "Computing maximum flow with augmenting electrical flows", followed
as in Mehrotra, "On the implementation of a primal-dual interior point method".
Cost: one factorisation and two Laplacian solves a step. No bound on the steps is proved; in
practice their number hardly grows with the graph.

Symbols: s is held at y = 0 and t at y = 1. Each edge has two ``rooms``, û⁺ and û⁻, and each room
has a *price*, z⁺ or z⁻. The coupling μ⁻¹Δ = 1/û⁺ − 1/û⁻ then splits into

    Δ = z⁺ − z⁻,     û⁺z⁺ = μ,     û⁻z⁻ = μ.

Products bend far less than reciprocals, so the tangent stays useful over a long step. The
*predictor* is the augmentation step aimed at μ = 0, the maximum. The *corrector* is the fixing
step: it removes the second-order error of the predictor, using the same factorisation.
"""

from dataclasses import dataclass, field
from functools import partial
from typing import NamedTuple

import numpy as np

from algograph_core._types import FloatArray, IntArray
from algograph_core.algebra.laplacian import LaplacianSolver, laplacian_solver
from algograph_core.flow.electrical._phases import exact_flow, level_cut
from algograph_core.flow.electrical.reductions import Reduction
from algograph_core.graphs.network import Network
from algograph_core.run import Run
from algograph_core.trace import Invariant, Step

__all__ = ["electrical"]

_CLOSE = 0.9  # less than one unit below a cut, a flow rounds up to the maximum
_CAUTION = 0.99  # the part of the way to the boundary that a step may go
_MOST_STEPS = 200
_SPREAD = 1e11
_TINY_STRETCH = 1e-4
_SIGNS = np.array([[-1.0], [1.0]])  # more flow leaves less room ahead, and more behind


def electrical(network: Network, s: int, t: int, run: Run) -> IntArray:
    """A maximum flow: reduce to an undirected network, take long steps, recover and round."""
    run.stats["factorisations"] += 0
    return exact_flow(network, s, t, run, partial(_follow_coupling, run=run), trim=True)


def _follow_coupling(reduction: Reduction, run: Run) -> FloatArray:
    """Step until a level cut of y proves the flow less than one unit short of the maximum."""
    network, s, t = reduction.network, reduction.s, reduction.t
    point = _Point.start(network, s, t)
    with run.progress("Long steps") as bar:
        for _ in range(_MOST_STEPS):
            cut = network.cut_capacity(level_cut(network, point.y, s, t))
            gap = (cut - point.value) / reduction.factor
            run.record("step", _describe, point, cut, gap)
            if gap < _CLOSE:
                break
            point.factorise(gap)
            products = point.rooms * point.prices
            predictor = point.direction(-products)
            mu = products.mean() * (point.mu_after(predictor) / products.mean()) ** 3
            point.move(point.direction(mu - products - predictor.rooms * predictor.prices))
            run.stats["factorisations"] += 1
            run.stats["laplacian_solves"] += 2
            bar.set_postfix_str(f"at most {gap:.3g} to go", refresh=False)
            bar.update()
    return point.flow


class _Direction(NamedTuple):
    rooms: FloatArray
    prices: FloatArray
    y: FloatArray
    primal: float  # how far the rooms can move along it, up to 1
    dual: float  # and the prices


@dataclass(eq=False)
class _Point:
    """A flow and an embedding. Row 0 of ``rooms`` and ``prices`` is ahead, and row 1 is behind."""

    network: Network
    s: int
    t: int
    rooms: FloatArray
    prices: FloatArray
    y: FloatArray
    solver: LaplacianSolver | None = None
    ratios: FloatArray = field(init=False)
    conductance: FloatArray = field(init=False)

    @classmethod
    def start(cls, network: Network, s: int, t: int) -> "_Point":
        """No flow, every inner vertex half way, and prices that make Δ = z⁺ − z⁻."""
        y = np.full(network.n, 0.5)
        y[s], y[t] = 0.0, 1.0
        rooms = np.array([network.forward, network.backward], float)
        stretch = y[network.head] - y[network.tail]
        mu = max(rooms[0] @ np.abs(stretch), 1) / max(network.m, 1)
        return cls(network, s, t, rooms, mu / rooms + np.maximum(-_SIGNS * stretch, 0), y)

    @property
    def flow(self) -> FloatArray:
        return (self.rooms[1] - self.rooms[0]) / 2

    @property
    def value(self) -> float:
        return float(self.inflow(self.flow)[self.t])

    def inflow(self, flow: FloatArray) -> FloatArray:
        tail, head, n = self.network.tail, self.network.head, self.network.n
        return np.subtract(np.bincount(head, flow, n), np.bincount(tail, flow, n), dtype=float)

    @property
    def slip(self) -> FloatArray:
        """Δ − z⁺ + z⁻, which each step aims to bring back to zero."""
        stretch = self.y[self.network.head] - self.y[self.network.tail]
        return stretch - self.prices[0] + self.prices[1]

    def factorise(self, gap: float) -> None:
        """The resistance is z⁺/û⁺ + z⁻/û⁻: μ times Mądry's, when the coupling is exact.

        An edge that could carry the whole gap at a tiny stretch is as good as a short circuit.
        Making it no better than that keeps the spread within reach of the fast solvers.
        """
        self.ratios = self.prices / self.rooms
        resistance = self.ratios.sum(axis=0)
        least = min(resistance.max() / _SPREAD, _TINY_STRETCH / gap)
        self.conductance = 1 / np.maximum(resistance, least)
        if self.solver is None:
            shape = self.network.n, self.network.tail, self.network.head
            self.solver = laplacian_solver(*shape, self.conductance, grounded=[self.s, self.t])
        else:
            self.solver.refactor(self.conductance)

    def direction(self, wanted: FloatArray) -> _Direction:
        """Newton's step that changes each product ûz by ``wanted``, and conserves the flow."""
        assert self.solver is not None
        rise = wanted / self.rooms
        theta = self.conductance * (rise[1] - rise[0] + self.slip)  # if y stood still
        potentials, downhill = self.solver.route(-self.inflow(self.flow + theta))
        rooms = _SIGNS * (theta - downhill)
        prices = rise - self.ratios * rooms
        return _Direction(
            rooms, prices, potentials, _reach(self.rooms, rooms), _reach(self.prices, prices)
        )

    def mu_after(self, step: _Direction) -> float:
        rooms, prices = self.rooms + step.primal * step.rooms, self.prices + step.dual * step.prices
        return float(np.vdot(rooms, prices)) / rooms.size

    def move(self, step: _Direction) -> None:
        self.rooms += _CAUTION * step.primal * step.rooms
        self.prices += _CAUTION * step.dual * step.prices
        self.y += _CAUTION * step.dual * step.y


def _reach(values: FloatArray, changes: FloatArray) -> float:
    """The largest part of the changes that leaves no value negative."""
    return 1 / max(1.0, -float((changes / values).min()))


def _describe(point: _Point, cut: int, gap: float) -> Step:
    network, y = point.network, point.y
    products = point.rooms * point.prices
    mu = float(products.mean()) if network.m else 0.0
    imbalance = np.abs(np.delete(point.inflow(point.flow), [point.s, point.t])).max(initial=0)
    slip = np.abs(point.slip)
    invariants = [
        Invariant("least residual capacity", float(point.rooms.min(initial=np.inf)), ">", 0),
        Invariant("least price", float(point.prices.min(initial=np.inf)), ">", 0),
        Invariant("imbalance / U", float(imbalance / network.forward.max(initial=1)), "<=", 1e-7),
        Invariant("largest |Δ − z⁺ + z⁻|", float(slip.max(initial=0)), "<=", 1 / 100),
        Invariant("flow, against the level cut", round(point.value, 3), "<=", cut),
    ]
    opening = "After a long step" if point.solver else "At the start"
    caption = f"{opening} μ is {mu:.3g}, and a level cut of y leaves at most {gap:.4g} to route."
    if gap < _CLOSE:
        caption += " That is less than one unit, so rounding will reach the maximum."
    state = {"tail": network.tail, "head": network.head, "flow": point.flow, "y": y}
    return Step(caption, invariants, state | {"mu": mu, "gap": gap, "products": products})
