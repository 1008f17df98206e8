"""Captions and measured invariants for the methods that advance a coupling."""

import math
from typing import Any

import numpy as np

from algograph_core._types import FloatArray
from algograph_core.flow.electrical.coupling import Coupling, Current
from algograph_core.trace import Invariant, Step

_DRIFT = 1e-9


def started(state: Coupling) -> Step:
    extra = f" ({state.preconditioning:g} for the preconditioning edges)" * (
        state.preconditioning > 0
    )
    caption = (
        f"The target is F = {state.target:g}{extra}. With no flow and every vertex at y = 0, "
        "both Δ and Φ are zero on every edge, so the coupling is perfect."
    )
    return Step(caption, measure(state), snapshot(state))


def augmented(state: Coupling, current: Current, delta: float, fix: bool) -> Step:
    """Without a fixing step to follow, this half step must itself end well coupled."""
    invariants = measure(state, 1 / 50 if fix else 1 / 100)
    # Lemma 3.3 is an equality on empty edges, so the last digits must not decide it.
    ratio = round(current.energy / state.norm(current.congestion) ** 2, 6)
    invariants.append(Invariant("energy / ‖ρ‖₂²", ratio, "<=", 2))
    if state.target <= 1.5 * state.preconditioning:  # the hypothesis of Lemmas 3.8 and 3.9
        energy = (state.missing / state.target + delta) ** 2 * current.energy
        invariants.append(Invariant("(1 − α)² × energy", energy, "<=", 200 * state.m))

    caption = (
        f"Augment: add {delta * state.target:.3g} of electrical flow, and its potentials to y. "
    )
    if state.feasible:
        caption += (
            "Δ moves along the tangent while Φ bends away from it, "
            f"which leaves ‖γ‖₂ = {invariants[0].value:.2g}."
        )
    else:
        caption += "The step is too long: an edge now carries more than its capacity."
    extra = {"delta": delta, "congestion": current.congestion, "energy": current.energy}
    return Step(caption, invariants, snapshot(state) | extra)


def fixed(state: Coupling, theta: FloatArray, repair: Current) -> Step:
    invariants = measure(state)
    caption = (
        f"Fix: change each edge's flow, by at most {np.abs(theta).max():.2g}, until Φ meets Δ, and "
        "send the imbalance back as an electrical flow. "
    )
    if state.feasible:
        caption += f"The value stays, and ‖γ‖₂ is now {invariants[0].value:.2g}."
    else:
        caption += "The pair was too far apart for that: an edge now exceeds its capacity."
    return Step(caption, invariants, snapshot(state) | {"theta": theta, "energy": repair.energy})


def refuted(state: Coupling) -> Step:
    caption = (
        f"The embedding puts t at a distance of {2 * state.m / state.most_left:.3g} from s. If the "
        f"pair is well coupled, at most 2m over that, or {state.most_left:.4g}, can still be "
        f"routed. But {state.missing:.4g} is missing, so the target is too high."
    )
    product = state.missing * 2 * state.m / state.most_left
    certificate = Invariant("(1 − α) F (yₜ − yₛ)", product, ">", 2 * state.m)
    return Step(caption, [*measure(state), certificate], snapshot(state))


def searched(state: Coupling, F: int, low: int, high: int | None) -> Step:
    known = f"at least {low}" + ("" if high is None else f" and below {high}")
    caption = f"The target {F} is {'routed' if low == F else 'refuted'}, so the maximum is {known}."
    return Step(caption, measure(state), snapshot(state) | {"tried": F, "routed": low == F})


def boosted(state: Coupling, e: int, added: int, before: float, congestion: float) -> Step:
    path = [e, *range(len(state.tail) - added, len(state.tail))]
    growth = float(state.resistance[path].sum()) / before
    caption = (
        f"Boost: an edge of congestion {congestion:.3g} becomes a path of {added + 1} edges with "
        f"the same capacity, flow and total stretch, but {growth:.3g} times the resistance."
    )
    invariants = [*measure(state), Invariant("resistance, after / before", growth, ">=", 2)]
    return Step(caption, invariants, snapshot(state) | {"path": path})


def measure(state: Coupling, bound: float = 1 / 100) -> list[Invariant]:
    """The violation first, then feasibility, conservation and progress."""
    imbalance = state.inflow(state.flow)
    imbalance[[state.s, state.t]] -= np.array([-1, 1]) * (state.target - state.missing)
    drift = float(np.abs(imbalance).max()) / max(state.target, 1)
    return [
        Invariant("‖γ‖₂", _violation(state), "<=", bound),
        Invariant("least residual capacity", float(state.room.min(initial=math.inf)), ">", 0),
        Invariant("imbalance / F", drift, "<=", _DRIFT),
        Invariant("α", state.alpha, "<=", 1),
    ]


def snapshot(state: Coupling) -> dict[str, Any]:
    """The coupling's own edges and vertices: those of the reduced network come first."""
    names = "s t tail head copies flow ahead behind y stretch alpha target missing most_left"
    with np.errstate(divide="ignore"):
        tension = state.tension
    measured = {"tension": tension, "gamma": _violation(state)}
    return {name: getattr(state, name) for name in names.split()} | measured


def _violation(state: Coupling) -> float:
    return state.norm(state.violation) if state.feasible else math.inf
