"""Approximate maximum flow by multiplicative weights.

An *oracle* ignores the capacities one by one, and respects only their weighted average. Edges that
it overloads gain weight, so it avoids them next time, and the average of its flows is nearly
feasible.

Source: Christiano, Kelner, Mądry, Spielman and Teng, "Electrical flows, Laplacian systems, and
faster approximation of maximum flow in undirected graphs"; University of Waterloo, CS 798, lecture
15. They search for the flow's value. Here each round aims at the smallest cut seen so far, which
the oracle can always meet.
Cost: O(ρ log(m) / ε²) rounds of one Laplacian solve or one shortest path.
Symbols: an edge's *congestion* is |flow| / capacity; ρ, the *width*, is the largest congestion in
one of the oracle's flows; w are the weights, scaled to sum to 1; ε is ``eps``.
"""

import numpy as np

from algograph_core.flow.approximate import _weight_steps as steps
from algograph_core.flow.approximate._weights import Oracle, Search
from algograph_core.run import Run

__all__ = ["multiplicative_weights"]

_LIGHTEST = 1e-100  # a weight that underflowed to zero could never grow again


def multiplicative_weights(search: Search, oracle: Oracle, run: Run) -> None:
    """Improve the search's flow and its cut until they are within a factor 1 − ε of each other."""
    weights = np.full(search.network.m, 1 / search.network.m)
    with run.progress("Multiplicative weights", unit="rounds") as bar:
        while not search.proved:
            unit_flow, potentials = oracle(weights, search.capacity)
            target = search.sweep(potentials)  # the smallest cut known, so at least the optimum
            flow = target * unit_flow
            congestion = search.congestion(flow)
            if len(doomed := search.too_wide(congestion)):
                search.capacity[doomed] = 0.0
                run.stats["deleted_edges"] += len(doomed)
                run.record("delete", steps.deletion, search, weights, flow, potentials, doomed)
                continue

            step = search.learning_rate / float(congestion.max())
            search.average_in(flow, target, step)
            run.record("round", steps.averaging, search, oracle, weights, flow, potentials)
            weights = np.maximum(weights * (1 + step * congestion), _LIGHTEST)
            weights /= weights.sum()

            run.stats["rounds"] += 1
            run.stats["width"] = max(run.stats["width"], float(congestion.max()))
            bar.set_postfix_str(f"{search.value / search.cut:.1%} of the cut", refresh=False)
            bar.update()
