"""The last step of every maximum flow's trace: its certificate."""

from algograph_core._types import BoolArray, IntArray
from algograph_core.graphs.network import Network
from algograph_core.trace import Invariant, Step


def describe_certificate(network: Network, flow: IntArray, value: int, side: BoolArray) -> Step:
    cut, size = network.to_user(network.cut_capacity(side)), int(side.sum())
    caption = (
        f"In the residual graph the source reaches {size} of the {network.n} vertices, and not the "
        f"sink. The edges that leave them are full and hold {cut} in all, so no flow is larger."
    )
    invariants = [
        Invariant(
            "The value of the flow equals the capacity of the cut",
            network.to_user(value),
            "==",
            cut,
        )
    ]
    return Step(caption, invariants, {"flow": flow, "source_side": side})
