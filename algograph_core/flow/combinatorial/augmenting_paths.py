"""Maximum flow by shortest augmenting paths.

Source: Edmonds and Karp, "Theoretical improvements in algorithmic efficiency for network flow
problems". Distances from s in the residual graph never fall, and an arc can be a path's bottleneck
only once at each distance, so there are at most nm paths. Cost: O(nm²), whatever the capacities.
"""

import numpy as np
from numba import njit

from algograph_core._types import IntArray
from algograph_core.flow.combinatorial._augmenting_steps import describe_path
from algograph_core.graphs.network import Network
from algograph_core.run import Run

__all__ = ["augment_to_maximum", "augmenting_paths"]


def augmenting_paths(network: Network, s: int, t: int, run: Run) -> IntArray:
    """A maximum flow, built up from zero one shortest path at a time."""
    flow = np.zeros(network.m, np.int64)
    run.stats["augmentations"] = augment_to_maximum(network, flow, s, t, run)
    return flow


def augment_to_maximum(network: Network, flow: IntArray, s: int, t: int, run: Run) -> int:
    """Raise a feasible int64 flow to a maximum one, in place. Returns the number of paths used."""
    residual = network.residual(flow)
    paths = previous = 0
    with run.progress("Augmenting", unit="paths") as bar:
        while (path := residual.shortest_path(s, t)) is not None:
            amount = _send_bottleneck(residual.room, residual.twin, path)
            run.record("augment", describe_path, network, residual, path, amount, previous)
            paths, previous = paths + 1, len(path)
            bar.update()
    flow[:] = network.flow_of(residual)
    return paths


@njit(cache=True)
def _send_bottleneck(room: IntArray, twin: IntArray, path: IntArray) -> int:
    amount = room[path[0]]
    for a in path:
        if room[a] < amount:
            amount = room[a]
    for a in path:
        room[a] -= amount
        room[twin[a]] += amount
    return amount
