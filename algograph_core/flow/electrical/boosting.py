"""Maximum flow by augmenting electrical flows, with boosts for the edges that slow it down.

Source: Mądry, "Computing maximum flow with augmenting electrical flows", section 4.
Cost: Õ(m^(10/7) U^(1/7)) with the paper's constants, once m is astronomically large.
Symbols: those of ``coupling.py``; η, the saving in the exponent; β, the length of a boosted path.

Three things differ from the paper, whose constants allow no progress at any size that fits in a
computer. The 33 of its inequality (24) and the C of (23) are parameters. Preconditioning edges are
never boosted. And Invariant 4.2, at most m/10 added edges, is enforced rather than proved: when no
boost qualifies and fits, a progress step is taken. That step is safe whatever the constants are.

Boosts are a device for the proof, and with the defaults they save next to nothing. A step is
1/(33‖ρ‖₃), so a boost pays only if a few edges make up most of ‖ρ‖₃. With preconditioning the m
added edges make up much of it, and they are never boosted. And an edge of the minimum cut must fill
in the end, when each of its copies adds to ‖ρ‖₃ again. What is left is a *detour*: a narrow edge
outside the minimum cut, beside a long wide path. There, ``precondition=False, eta=1/6,
norm_constant=100, energy_constant=0.8, stop_early=False`` takes 15% fewer steps than ``budget=0``
at m = 202, and 26% fewer at m = 10,002.
"""

import math
from dataclasses import dataclass
from functools import partial

import numpy as np

from algograph_core._arguments import is_real
from algograph_core._types import FloatArray, IntArray
from algograph_core.errors import InputError
from algograph_core.flow.electrical import _steps as steps
from algograph_core.flow.electrical._phases import exact_flow
from algograph_core.flow.electrical.coupling import Coupling
from algograph_core.flow.electrical.madry import approach_maximum, progress_step
from algograph_core.flow.electrical.reductions import Reduction
from algograph_core.graphs.network import Network
from algograph_core.run import Run

__all__ = ["boost", "madry_boosted"]

_LEAST_LEAN = 1 / 100  # below this |Φ|û, a path's tail is so wide that floats cannot couple it


def madry_boosted(
    network: Network,
    s: int,
    t: int,
    run: Run,
    *,
    eta: float = 1 / 14,
    norm_constant: float = 2.0,
    energy_constant: float = 8.0,
    budget: float = 0.1,
    precondition: bool = True,
    stop_early: bool = True,
) -> IntArray:
    """A maximum flow: boost or progress until m^(1/2 − η) is missing, then use augmenting paths.

    With the default constants, boosts are rare and save next to nothing. What this method gains
    over ``madry`` comes from stopping early. The module's docstring has a case where boosts pay.

    Parameters
    ----------
    eta
        η. The paper's is 1/14 less terms that vanish only for enormous m.
    norm_constant
        Boosts are considered while (1 − α)‖ρ‖₃ > m^(1/2 − η) / ``norm_constant``. The paper has 33.
    energy_constant
        An edge is *high-energy* if (1 − α)|ρ| ≥ m^(1/2 − 3η) / ``energy_constant``. The paper's
        proof needs about 1.4 × 10⁷.
    budget
        Boosts may add ``budget`` × m edges in all.
    precondition
        Whether to add the m edges from s to t.
    stop_early
        Whether to leave the last m^(1/2 − η) units to augmenting paths, as the paper does. Turn it
        off to measure the boosts: it saves far more steps than they do.
    """
    _check("eta", eta, -0.5, 0.5)
    _check("norm_constant", norm_constant, 1e-12, 1e12)
    _check("energy_constant", energy_constant, 1e-12, 1e12)
    _check("budget", budget, 0, 1000)
    for counter in ("progress_steps", "boosts", "boosting_steps", "added_edges"):
        run.stats[counter] += 0
    edges = np.count_nonzero(network.forward | network.backward)
    early = max(int(edges), 1) ** (1 / 2 - eta)  # (22), in the user's m and units
    within, paths = (early, early) if stop_early else (0.5, 0)

    def solve(reduction: Reduction) -> FloatArray:
        m = reduction.network.m * (2 if precondition else 1)
        U = int(reduction.network.forward.max(initial=0)) * (2 if precondition else 1)
        rule = _Rule(
            largest_norm=m ** (1 / 2 - eta) / norm_constant,
            high_energy=max(m, 1) ** (1 / 2 - 3 * eta) / energy_constant,
            at_once=math.floor(max(m, 1) ** (4 * eta)),
            most_edges=m + math.floor(budget * m),
            U=U,
        )
        return approach_maximum(reduction, run, precondition, partial(_advance, rule), within)

    return exact_flow(network, s, t, run, solve, paths_allowed=paths)


@dataclass(frozen=True)
class _Rule:
    largest_norm: float  # (24), times 1 − α
    high_energy: float  # ρ* of (23), times 1 − α
    at_once: int  # k*
    most_edges: int  # Invariant 4.2
    U: int


def _advance(rule: _Rule, state: Coupling, run: Run) -> None:
    """Boost the high-energy edges if ‖ρ‖₃ is too large; otherwise make progress."""
    current = state.electrical_flow()
    rho = np.abs(current.congestion) * state.missing / state.target
    chosen = _high_energy_edges(rule, state, rho) if state.norm(rho, 3) > rule.largest_norm else []
    for e in chosen:
        before = float(state.resistance[e])
        added = boost(state, e, rule.U)
        run.stats["boosts"] += 1
        run.stats["added_edges"] += added
        run.record("boost", steps.boosted, state, e, added, before, rho[e])
    if chosen:
        run.stats["boosting_steps"] += 1
    else:
        progress_step(state, run, current, p=3)


def boost(state: Coupling, e: int, U: float) -> int:
    """Replace edge e by a path that keeps the coupling and at least doubles the resistance.

    The path starts with two copies of e, which overshoot e's head by Φ. A tail of wide edges, each
    with no limit in the direction of the tension, leads back. Returns the number of edges added.

    >>> network = Network.from_arrays(2, [0], [1], [1], [1])
    >>> state = Coupling.start(network, 0, 1, target=1)
    >>> state.push(np.array([0.5]))
    >>> state.y[1] = state.tension[0]
    >>> boost(state, 0, U=1), state.norm(state.violation) < 1e-12
    (5, True)
    """
    tension, height = state.tension[e], state.y[state.head[e]]
    length = int(_tail_lengths(state, U)[e])  # β − 2
    drops = tension * np.arange(length, 0, -1) / max(length, 1)
    narrow, wide = np.full(length, length / abs(tension or 1)), np.full(length, np.inf)
    ahead, behind = (wide, narrow) if tension > 0 else (narrow, wide)
    state.subdivide(
        e,
        height + np.append(0, drops),
        np.append(state.ahead[e], ahead),
        np.append(state.behind[e], behind),
    )
    return 1 + length


def _tail_lengths(state: Coupling, U: float) -> FloatArray:
    """β − 2 for each edge. Where Φ = 0 the copies do not overshoot, and no tail is needed."""
    return np.where(state.tension == 0, 0, np.ceil(2 * U / state.room))


def _high_energy_edges(rule: _Rule, state: Coupling, rho: FloatArray) -> list[int]:
    """S*: up to k* high-energy edges, the most congested first, whose paths fit in the budget."""
    spare, added = rule.most_edges - state.m, 1 + _tail_lengths(state, rule.U)
    lean = np.abs(state.tension) * state.room
    eligible = (rho >= rule.high_energy) & (added <= spare) & ((lean == 0) | (lean > _LEAST_LEAN))
    if state.preconditioner is not None:
        eligible[state.preconditioner] = False
    edges = np.flatnonzero(eligible)
    edges = edges[np.argsort(-rho[edges], kind="stable")][: rule.at_once]
    return edges[np.cumsum(added[edges]) <= spare].tolist()


def _check(name: str, value: float, least: float, most: float) -> None:
    if not is_real(value) or not least <= value <= most:
        raise InputError(f"{name} must be a number from {least:g} to {most:g}, not {value!r}.")
