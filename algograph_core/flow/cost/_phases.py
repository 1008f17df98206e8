"""From floating point to the exact optimum, for whole numbers of any size.

A new vertex, the *ground*, trades with every other at a forbidding cost. So there is always a flow,
with room on every arc, and the potentials are bounded. Demands that cannot be met show as trade
with the ground.

Numbers with more digits than floats can follow are taken in *phases*: solve in a coarse unit, which
leaves the answer in a small box, and then solve inside the box. Steps that stall leave such a box
too. The phases after them are *wary*: they take fewer digits, and start from a higher μ.
"""

import warnings
from collections.abc import Sequence

import numpy as np

from algograph_core._words import counted
from algograph_core.flow.cost._arcs import Arcs, largest
from algograph_core.flow.cost._long_steps import long_steps
from algograph_core.flow.cost._shortest_paths import finish
from algograph_core.graphs._amounts import exact_sum
from algograph_core.run import Run

PRECISE_COST, PRECISE_AMOUNT = 2**36, 2**30
# Conductances spread as the square of the amounts, and a factor that subtracts keeps 14 digits.
_SAFE_AMOUNT = 2**20
_Answer = tuple[np.ndarray, np.ndarray]  # a flow and its potentials


def cheapest_flow(arcs: Arcs, allowances: Sequence[np.ndarray], run: Run) -> _Answer:
    """The cheapest of the flows that meet as much of the demands as can be met.

    What must be missed is kept within the first of the ``allowances`` if it can be, else the next.
    """
    flow, potentials = _scale_costs(_grounded(arcs, allowances), run)
    if paths := run.stats["finishing_augmentations"]:
        warnings.warn(
            f"The electrical steps ran out short of the optimum, and "
            f"{counted(paths, 'shortest path')} finished the work. The answer is still exact.",
            RuntimeWarning,
            stacklevel=3,
        )
    return flow[: len(arcs.tail)], potentials[: arcs.n]


def _grounded(arcs: Arcs, allowances: Sequence[np.ndarray]) -> Arcs:
    """Add the ground, as vertex n. The last 2n arcs join it to each vertex, and never fill."""
    n, demand, vertices = arcs.n, arcs.demand, np.arange(arcs.n)
    forbidding = np.full(n, n * largest(arcs.cost) + 1, arcs.cost.dtype)  # dearer than any path
    groups = [arcs[:4]]

    # Each allowance is an arc that takes over part of a demand, at a higher cost than the last.
    tail, head = np.where(demand < 0, vertices, n), np.where(demand < 0, n, vertices)
    cost, granted = forbidding, np.zeros_like(demand)
    for allowance in allowances:
        if (wider := allowance > granted).any():
            groups.append((tail[wider], head[wider], (allowance - granted)[wider], cost[wider]))
            cost, granted = cost + forbidding, allowance

    # Any other trade costs more than to be rid of one's own demand, and so is never made.
    most = exact_sum(abs(demand)) + max(largest(demand), largest(arcs.capacity)) + 1
    ground, ample = np.full(n, n), np.full(n, most, arcs.capacity.dtype)
    groups.append((vertices, ground, ample, np.where(demand < 0, cost, cost + forbidding)))
    groups.append((ground, vertices, ample, np.where(demand > 0, cost, cost + forbidding)))
    tail, head, capacity, cost = map(np.concatenate, zip(*groups, strict=True))
    balance = np.array([-exact_sum(demand)], demand.dtype)
    return Arcs(tail, head, capacity, cost, np.append(demand, balance))


def _scale_costs(arcs: Arcs, run: Run) -> _Answer:
    """Each phase takes the leading digits of the reduced costs, on the arcs still undecided."""
    flow, potentials = np.zeros_like(arcs.capacity), np.zeros(arcs.n, arcs.cost.dtype)
    numbers, grounded = np.arange(len(flow)), slice(2 - 2 * arcs.n, None)
    while True:
        unit = _unit(arcs.cost, PRECISE_COST)
        part, shift = _scale_amounts(arcs._replace(cost=(arcs.cost // unit).astype(np.int64)), run)
        shift = shift.astype(potentials.dtype) * unit
        flow[numbers], potentials = part, potentials + shift
        if unit == 1 or not (violation := arcs.violation(part, shift)).any():
            return flow, potentials
        # No path saves ``reach``, so no potential need move that far. Trade with the ground at that
        # cost keeps them all within it, and an arc further than twice that from 0 is decided.
        reach = min(exact_sum(violation), arcs.n * largest(violation)) + 1
        reduced = arcs.reduced(shift)
        reduced[grounded] = np.clip(reduced[grounded], -reach, reach)
        undecided = abs(reduced) <= 2 * reach
        arcs = arcs._replace(cost=reduced, demand=arcs.unmet(np.where(undecided, 0, part)))
        arcs, numbers = arcs.only(undecided), numbers[undecided]


def _scale_amounts(arcs: Arcs, run: Run) -> _Answer:
    """Each phase takes the leading digits of the box, whose lower corner is ``settled``."""
    settled, wary = np.zeros_like(arcs.capacity), False
    # Rounding loses up to a unit on every arc, and a phase must gain well more than that.
    safe = min(max(_SAFE_AMOUNT, 64 * len(arcs.tail)), PRECISE_AMOUNT)
    while True:
        unit = _unit(arcs.capacity, safe if wary else PRECISE_AMOUNT)
        coarse = _in_units(arcs, unit)
        flow, potentials = _solve(coarse, wary, run)
        if stalled_by := _missing(coarse, flow):
            halves_the_box = 8 * stalled_by <= largest(coarse.capacity)
            if not halves_the_box and not wary:
                wary = True
                continue
            if not halves_the_box:
                run.stats["finishing_augmentations"] += finish(coarse, flow, potentials, run)
            wary = True
        flow = flow.astype(arcs.capacity.dtype) * unit
        flow = np.where(arcs.reduced(potentials) < 0, arcs.capacity, flow)
        # The flow obeys the potentials, so all that it lacks is paths for the demand that is unmet.
        if not (missing := _missing(arcs, flow)):
            return settled + flow, potentials - potentials[-1]
        low, high = np.maximum(flow - 2 * missing, 0), np.minimum(flow + 2 * missing, arcs.capacity)
        arcs, settled = arcs._replace(capacity=high - low, demand=arcs.unmet(low)), settled + low


def _solve(arcs: Arcs, wary: bool, run: Run) -> _Answer:
    run.stats["phases"] += 1
    flow, usable = np.zeros(len(arcs.tail), np.int64), arcs.capacity > 0
    flow[usable], potentials = long_steps(arcs.only(usable), wary, run)
    return flow, potentials


def _unit(values: np.ndarray, most: int) -> int:
    """The least unit in which no value is above ``most``."""
    return (largest(values) - 1) // most + 1


def _in_units(arcs: Arcs, unit: int) -> Arcs:
    """The amounts rounded down, in int64. The ground's demand makes up for the others' rounding."""
    capacity, demand = (
        (column // unit).astype(np.int64) for column in (arcs.capacity, arcs.demand)
    )
    demand[-1] -= demand.sum()
    return arcs._replace(capacity=capacity, demand=demand)


def _missing(arcs: Arcs, flow: np.ndarray) -> int:
    """A bound on what must still be sent: all that is unmet, but for the ground's share."""
    return exact_sum(abs(arcs.unmet(flow)[:-1]))
