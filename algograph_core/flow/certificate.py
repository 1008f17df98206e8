"""The proof that a flow is maximum: a cut of the same capacity.

No flow can exceed any cut, so a feasible flow and a cut of equal value are both optimal. The check
is in exact integers, costs O(n + m), and does not trust the method that found the flow.
"""

import numpy as np

from algograph_core._types import BoolArray, IntArray
from algograph_core.errors import CertificateError
from algograph_core.graphs.network import Network

__all__ = ["check_capacities", "check_flow", "check_maximum_flow"]


def check_maximum_flow(network: Network, flow: IntArray, s: int, t: int) -> tuple[int, BoolArray]:
    """Return the flow's value and the smallest minimum cut, or raise ``CertificateError``.

    The cut is the set of vertices that s reaches in the residual graph.

    >>> network = Network.from_arrays(3, [0, 1], [1, 2], [5, 2], [0, 0])
    >>> check_maximum_flow(network, np.array([2, 2]), 0, 2)
    (2, array([ True,  True, False]))
    """
    value = check_flow(network, flow, s, t)
    source_side = network.residual(flow).reachable(s)
    if source_side[t]:
        raise CertificateError("The flow is not maximum: a path with room still reaches the sink.")
    if (cut := network.cut_capacity(source_side)) != value:
        raise CertificateError(f"The flow carries {value} units, but its cut holds {cut}.")
    return value, source_side


def check_flow(network: Network, flow: IntArray, s: int, t: int) -> int:
    """Return the value of a feasible flow from s to t, or raise ``CertificateError``."""
    check_capacities(network, flow)
    out = network.outflow(flow)
    value, out[s], out[t] = int(out[s]), 0, 0
    if out.any():
        v = np.flatnonzero(out)[0]
        raise CertificateError(f"The flow is not conserved at vertex {network.labels[v]!r}.")
    return value


def check_capacities(network: Network, flow: IntArray) -> None:
    """Raise ``CertificateError`` unless each edge carries a whole amount within its capacity."""
    if flow.shape != (network.m,) or flow.dtype != np.int64:
        raise CertificateError(f"A flow must be {network.m} int64 values, one for each edge.")
    broken = (flow > network.forward) | (flow < -network.backward)
    if broken.any():
        e = np.argmax(broken)
        u, v = network.labels[network.tail[e]], network.labels[network.head[e]]
        raise CertificateError(f"The flow on edge ({u!r}, {v!r}) is outside its capacity.")
