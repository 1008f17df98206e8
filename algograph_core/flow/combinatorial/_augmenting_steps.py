"""The caption and invariants of one augmentation."""

import numpy as np

from algograph_core._types import IntArray
from algograph_core.graphs._residual import Residual
from algograph_core.graphs.network import Network
from algograph_core.trace import Invariant, Step

_MOST_NAMED = 10


def describe_path(
    network: Network, residual: Residual, arcs: IntArray, amount: int, previous: int
) -> Step:
    path = [int(residual.tail(arcs[0])), *residual.head[arcs].tolist()]
    flow = network.flow_of(residual)
    out = network.outflow(flow)
    full = arcs[np.argmin(residual.room[arcs])]
    names = [network.name(v) for v in path]
    if len(names) > _MOST_NAMED:
        names[_MOST_NAMED - 3 : -2] = ["…"]
    caption = (
        f"Send {network.to_user(amount)} along {' → '.join(names)}, a shortest path with room. "
        f"That fills {network.name(residual.tail(full))} → {network.name(residual.head[full])}, "
        f"and the flow is now {network.to_user(out[path[0]])}."
    )
    unbalanced = int(np.count_nonzero(np.delete(out, [path[0], path[-1]])))
    invariants = [
        Invariant("The distance from s to t never falls", len(arcs), ">=", previous),
        Invariant("No edge is over its capacity", int((residual.room < 0).sum()), "==", 0),
        Invariant("Flow is conserved at every vertex but s and t", unbalanced, "==", 0),
    ]
    return Step(caption, invariants, {"flow": flow, "path": path})
