"""From a directed network to an undirected one, and from a flow in that one back again.

Source: Lemma 3.2 of Mądry, "Computing maximum flow with augmenting electrical flows", which cites
Theorem 3.6.1 of his thesis, "From graphs to matrices, and back".
Cost: O(m) there, and O(m log n) back.

An arc from u to v of capacity k becomes three undirected edges of capacity k: s–v, u–v and u–t. A
cut contains all three if the arc leaves its source side, and otherwise exactly one. So a cut of
capacity c becomes one of capacity 2c + Σk, and the same goes for the maximum flow. A flow of g
along u–v stands for (k + g)/2 along the arc.
"""

from dataclasses import dataclass

import numpy as np

from algograph_core._types import FloatArray, IntArray
from algograph_core.errors import TooLargeError
from algograph_core.flow._preflow import return_excess
from algograph_core.flow.electrical._cycles import cancel_cycles
from algograph_core.graphs.network import Network

__all__ = ["Reduction", "recover_flow", "to_undirected"]


@dataclass(frozen=True, eq=False)
class Reduction:
    """An undirected ``network`` whose maximum flow is ``factor`` × the original's + ``offset``.

    Its first edges stand for the edges ``kept`` of ``original``: those of positive capacity.
    """

    original: Network
    s: int
    t: int
    network: Network
    kept: IntArray
    factor: int
    offset: int


def to_undirected(network: Network, s: int, t: int) -> Reduction:
    """The undirected network with the same minimum cuts. Parallel new edges are merged.

    An edge with room both ways counts as an undirected edge and an arc that makes up the
    difference, so residual graphs can be reduced too.

    >>> path = Network.from_arrays(4, [0, 1, 2], [1, 2, 3], [5, 2, 4], [0, 0, 0])
    >>> reduction = to_undirected(path, 0, 3)
    >>> reduction.network.m, reduction.factor, reduction.offset
    (8, 2, 11)
    """
    n, kept = network.n, np.flatnonzero(network.forward | network.backward)
    tail, head = network.tail[kept], network.head[kept]
    forward, backward = network.forward[kept], network.backward[kept]
    k = np.abs(forward - backward)
    if not k.any():
        same = Network.from_arrays(n, tail, head, forward, backward, network.labels)
        return Reduction(network, s, t, same, kept, 1, 0)
    if k.sum(dtype=float) > 2**60:
        raise TooLargeError("The reduction adds capacities up, so their total must be below 2^60.")

    from_source, to_sink = np.zeros((2, n), np.int64)
    np.add.at(from_source, np.where(forward > backward, head, tail), k)
    np.add.at(to_sink, np.where(forward > backward, tail, head), k)
    from_source[t] += to_sink[s]  # both join s to t
    from_source[s] = to_sink[s] = to_sink[t] = 0  # loops cross no cut
    fed, drained = np.flatnonzero(from_source), np.flatnonzero(to_sink)

    tail = np.concatenate([tail, np.full(len(fed), s), drained])
    head = np.concatenate([head, fed, np.full(len(drained), t)])
    capacity = np.concatenate([forward + backward, from_source[fed], to_sink[drained]])
    undirected = Network.from_arrays(n, tail, head, capacity, capacity, network.labels)
    return Reduction(network, s, t, undirected, kept, 2, int(k.sum()))


def recover_flow(reduction: Reduction, flow: FloatArray) -> FloatArray:
    """An acyclic flow in the original network, worth at least (value − offset)/factor.

    Only the edges that stand for original ones are read. Wherever a new edge was not full, that
    leaves a vertex out of balance; the surplus is withdrawn along the paths that brought it.

    >>> path = Network.from_arrays(4, [0, 1, 2], [1, 2, 3], [5, 2, 4], [0, 0, 0])
    >>> recover_flow(to_undirected(path, 0, 3), np.array([3.0, 2.0, 1.0]))
    array([2., 2., 2.])
    """
    network, kept = reduction.original, reduction.kept
    amounts = (network.forward - network.backward).astype(float)
    amounts[kept] += flow[: len(kept)]
    amounts = np.clip(amounts / reduction.factor, -network.backward, network.forward)

    # In fixed point the withdrawals are exact, so they also clear away the solver's drift.
    sizes = np.abs(amounts)
    one = 2.0 ** (53 - np.frexp(max(sizes.max(initial=1), sizes.sum() / 2**8))[1])
    fixed = cancel_cycles(network, (amounts * one).astype(np.int64))  # so each pass below is O(m)
    for _ in ("what piles up", "what comes from nowhere"):
        excess = np.maximum(-network.outflow(fixed), 0)
        excess[[reduction.s, reduction.t]] = 0
        fixed = -return_excess(network, fixed, excess)  # reversed, a shortage is an excess
    return fixed / one
