"""Maximum flow by augmenting electrical flows, with the paper's constants.

Source: Mądry, "Computing maximum flow with augmenting electrical flows", section 3; the search over
F is Algorithm 12 of Wykpis, "Algebraic algorithms in graph problems".
Cost: O(√m log mU) progress steps of two Laplacian solves each, if U is the largest capacity.
Symbols: those of ``coupling.py``, and the step size δ.

A step adds δ times an electrical flow of value F, and δ is inversely proportional to F. So the
steps do not depend on the target. When the embedding proves a target too high there is no need to
start again: lowering it leaves us exactly where a run with the lower target would be.
"""

from collections.abc import Callable
from functools import partial

from algograph_core._types import FloatArray, IntArray
from algograph_core.flow.electrical import _steps as steps
from algograph_core.flow.electrical._phases import exact_flow
from algograph_core.flow.electrical.coupling import (
    Coupling,
    Current,
    augmentation_step,
    fixing_step,
)
from algograph_core.flow.electrical.reductions import Reduction
from algograph_core.graphs.network import Network
from algograph_core.run import Run

__all__ = ["approach_maximum", "madry", "progress_step", "route_flow", "search_flow"]

_Advance = Callable[[Coupling, Run], None]


def madry(
    network: Network, s: int, t: int, run: Run, *, precondition: bool = True, search: bool = False
) -> IntArray:
    """A maximum flow: reduce to an undirected network, approach its maximum, recover and round.

    Parameters
    ----------
    precondition
        Whether to add the m edges from s to t on which the paper's bound on the steps rests.
    search
        Whether to find the value by binary search, starting afresh for each target.
    """
    run.stats["progress_steps"] += 0
    solve = search_flow if search else approach_maximum
    return exact_flow(network, s, t, run, partial(solve, run=run, precondition=precondition))


def progress_step(
    state: Coupling,
    run: Run,
    current: Current | None = None,
    *,
    p: int = 4,
    step_scale: float = 1.0,
    fix: bool = True,
) -> None:
    """Augment as far as Lemma 3.7 allows, then repair the coupling."""
    current = current or state.electrical_flow()
    delta = step_scale / (33 * state.norm(current.congestion, p))
    delta = min(delta, state.missing / state.target)
    augmentation_step(state, current, delta)
    run.stats["progress_steps"] += 1
    run.record("augment", steps.augmented, state, current, delta, fix)
    if fix and state.feasible:
        theta, repair = fixing_step(state)
        run.record("fix", steps.fixed, state, theta, repair)


def route_flow(
    state: Coupling,
    run: Run,
    advance: _Advance = progress_step,
    *,
    within: float = 0.5,
    lower_target: bool = False,
) -> bool:
    """Advance until at most ``within`` is missing (True), or the embedding refutes F (False).

    With ``lower_target``, a refuted F is replaced by the bound that refuted it.
    """
    run.record("start", steps.started, state)
    with run.progress("Augmenting electrical flows") as bar:
        while state.feasible and state.missing > within:
            if state.missing > state.most_left and not lower_target:  # Lemma 3.1
                run.record("refuted", steps.refuted, state)
                break
            advance(state, run)
            if state.missing > state.most_left and lower_target:
                state.target -= state.missing - state.most_left
                state.missing = state.most_left
            bar.set_postfix_str(f"at most {state.missing:.3g} to go", refresh=False)
            bar.update()
    run.stats["laplacian_solves"] += state.solves
    return state.feasible and state.missing <= within


def approach_maximum(
    reduction: Reduction,
    run: Run,
    precondition: bool = True,
    advance: _Advance = progress_step,
    within: float = 0.5,
) -> FloatArray:
    """A flow in the reduced network that stands for one ``within`` of the original's maximum."""
    network, s, t = reduction.network, reduction.s, reduction.t
    state = Coupling.start(network, s, t, _first_bound(reduction), precondition=precondition)
    route_flow(state, run, advance, within=within * reduction.factor, lower_target=True)
    return state.flow


def search_flow(reduction: Reduction, run: Run, precondition: bool = True) -> FloatArray:
    """The same by search: double F until it is refuted, then bisect."""
    network, s, t = reduction.network, reduction.s, reduction.t
    best = -(reduction.original.forward - reduction.original.backward)[reduction.kept] * 1.0
    low, high = 0, None  # low can be routed, and high cannot
    while _first_bound(reduction) and (high is None or high - low > 1):
        F = max(2 * low, 1) if high is None else (low + high) // 2
        target = reduction.factor * F + reduction.offset
        state = Coupling.start(network, s, t, target, precondition=precondition)
        if route_flow(state, run):
            low, best = F, state.flow
        else:
            high = F
        run.stats["targets"] += 1
        run.record("target", steps.searched, state, F, low, high)
    return best


def _first_bound(reduction: Reduction) -> int:
    """The capacity at s or at t, whichever is less; 0 if nothing joins them."""
    network, s, t = reduction.network, reduction.s, reduction.t
    joined = network.residual().reachable(s)[t]
    return min(network.capacity_out(s), network.capacity_out(t)) if joined else 0
