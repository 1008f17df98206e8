"""From floating point to the exact optimum, for whole numbers of any size.

A new vertex, the *ground*, trades with every other at a forbidding cost. So there is always a flow,
with room on every arc, and the potentials are bounded. Demands that cannot be met show as trade
with the ground.

Numbers with more digits than floats can follow are taken in *phases*: solve in a coarse unit, which
leaves the answer in a small box, and then solve inside the box.
"""

import warnings

import numpy as np

from algograph_core._words import counted
from algograph_core.flow.cost._arcs import Arcs, largest
from algograph_core.flow.cost._long_steps import long_steps
from algograph_core.flow.cost._shortest_paths import finish
from algograph_core.graphs._amounts import exact_sum
from algograph_core.run import Run

PRECISE_COST, PRECISE_AMOUNT = 2**36, 2**30
_Answer = tuple[np.ndarray, np.ndarray]  # a flow and its potentials


def cheapest_flow(arcs: Arcs, run: Run) -> _Answer:
    """The cheapest of the flows that meet as much of the demands as can be met."""
    n, m, vertices = arcs.n, len(arcs.tail), np.arange(arcs.n)
    ground, forbidding = np.full(n, n), n * largest(arcs.cost) + 1
    # At twice the cost, no vertex trades with the ground except to be rid of its own demand.
    dearer = np.append(arcs.demand >= 0, arcs.demand <= 0).astype(arcs.cost.dtype)
    ample = exact_sum(abs(arcs.demand)) + max(largest(arcs.demand), largest(arcs.capacity)) + 1
    grounded = Arcs(
        np.concatenate([arcs.tail, vertices, ground]),
        np.concatenate([arcs.head, ground, vertices]),
        np.append(arcs.capacity, np.full(2 * n, ample, arcs.capacity.dtype)),
        np.append(arcs.cost, (1 + dearer) * forbidding),
        np.append(arcs.demand, np.zeros(1, arcs.demand.dtype)),
    )
    flow, potentials = _scale_costs(grounded, run)
    if paths := run.stats["finishing_augmentations"]:
        warnings.warn(
            f"The electrical steps ran out short of the optimum, and "
            f"{counted(paths, 'shortest path')} finished the work. The answer is still exact.",
            RuntimeWarning,
            stacklevel=3,
        )
    return flow[:m], potentials[:n]


def _scale_costs(arcs: Arcs, run: Run) -> _Answer:
    if (top := largest(arcs.cost)) <= PRECISE_COST:
        flow, potentials = _scale_amounts(arcs._replace(cost=arcs.cost.astype(np.int64)), run)
        return flow, potentials.astype(arcs.cost.dtype)
    unit = top // PRECISE_COST + 1
    flow, potentials = _scale_costs(arcs._replace(cost=arcs.cost // unit), run)
    potentials *= unit
    if not (violation := arcs.violation(flow, potentials)).any():
        return flow, potentials
    # No path saves ``reach``, so no potential need move that far. Trade with the ground at that
    # cost keeps them all within it, and an arc that is further than twice that from 0 is decided.
    reach = min(exact_sum(violation), arcs.n * largest(violation)) + 1
    reduced, grounded = arcs.reduced(potentials), np.maximum(arcs.tail, arcs.head) == arcs.n - 1
    reduced[grounded] = np.clip(reduced[grounded], -reach, reach)
    undecided = abs(reduced) <= 2 * reach
    rest = arcs._replace(cost=reduced, demand=arcs.unmet(np.where(undecided, 0, flow)))
    flow[undecided], shift = _scale_costs(rest.only(undecided), run)
    return flow, potentials + shift


def _scale_amounts(arcs: Arcs, run: Run) -> _Answer:
    if (top := largest(arcs.capacity)) <= PRECISE_AMOUNT:
        flow, potentials = _solve(Arcs(*(column.astype(np.int64) for column in arcs)), run)
        return flow.astype(arcs.capacity.dtype), potentials
    unit = top // PRECISE_AMOUNT + 1
    coarse = arcs._replace(capacity=arcs.capacity // unit, demand=arcs.demand // unit)
    flow, potentials = _scale_amounts(coarse, run)
    flow = np.where(arcs.reduced(potentials) < 0, arcs.capacity, flow * unit)
    # The flow obeys the potentials, so all that it lacks is paths for the demand that is unmet.
    if not (missing := exact_sum(abs(arcs.unmet(flow)[:-1]))):
        return flow, potentials
    low, high = np.maximum(flow - 2 * missing, 0), np.minimum(flow + 2 * missing, arcs.capacity)
    rest, potentials = _scale_amounts(
        arcs._replace(capacity=high - low, demand=arcs.unmet(low)), run
    )
    return low + rest, potentials


def _solve(arcs: Arcs, run: Run) -> _Answer:
    run.stats["phases"] += 1
    arcs.demand[-1] -= arcs.demand.sum()
    flow, usable = np.zeros(len(arcs.tail), np.int64), arcs.capacity > 0
    flow[usable], potentials = long_steps(arcs.only(usable), run)
    if arcs.unmet(flow).any():
        run.stats["finishing_augmentations"] += finish(arcs, flow, potentials, run)
    return flow, potentials - potentials[-1]
