"""The push–relabel framework: route supplies Δ into sinks T, with levels up to a height h.

Source: Saranurak, "Push-Relabel Flow Algorithms", section 3. The notes assume an undirected graph;
for a directed one, an arc's reverse has capacity 0 and nothing else changes.

A *state* is a preflow f and a level ℓ(v) for each vertex. It is *valid* if

1. no arc with room drops more than one level, and
2. every vertex above level 0 has a full sink.

A vertex is *active* if it has excess and is below h. This file holds the state; a *discharge loop*
(``push_relabel_basic.discharge``, for one) changes it until no vertex is active.
"""

from collections.abc import Callable, Iterator
from typing import Any

import numpy as np

from algograph_core._types import BoolArray, IntArray
from algograph_core.errors import InputError
from algograph_core.flow._preflow import return_excess
from algograph_core.flow.combinatorial._framework_steps import describe_return, validity
from algograph_core.graphs._capacities import LIMIT
from algograph_core.graphs.network import Network
from algograph_core.run import Run
from algograph_core.trace import Invariant


class State:
    """A valid state: by default no flow, and every vertex on level 0.

    All amounts are int64 in the network's units, and the supplies total at most 2^62 − 1.

    Attributes
    ----------
    residual
        The residual graph, which is where the preflow is kept.
    surplus
        The mass at each vertex minus its sink capacity. If positive it is the excess, and if
        negative it is what the sink can still absorb. So absorbing needs no step of its own.

    Raises
    ------
    InputError
        If ``flow`` and ``level`` are not a valid state.
    """

    def __init__(
        self,
        network: Network,
        supply: IntArray,
        sink: IntArray,
        height: int,
        flow: IntArray | None = None,
        level: IntArray | None = None,
    ) -> None:
        self.network, self.supply, self.sink, self.height = network, supply, sink, height
        self.residual = network.residual(flow)
        self.level = np.zeros(network.n, np.int64) if level is None else level.astype(np.int64)
        self.surplus = supply - sink
        if flow is not None:
            self.surplus = self._surplus_of(flow)
        if level is not None:
            self._refuse_invalid_levels()

    @property
    def flow(self) -> IntArray:
        """The preflow, signed per edge."""
        return self.network.flow_of(self.residual)

    @property
    def excess(self) -> IntArray:
        """The mass at each vertex that its sink cannot hold."""
        return np.maximum(self.surplus, 0)

    def active(self) -> IntArray:
        """The vertices that have excess and are below the height limit."""
        return np.flatnonzero((self.surplus > 0) & (self.level < self.height))

    def level_cut(self) -> tuple[BoolArray, int]:
        """The level cut S = {v : ℓ(v) ≥ k}, k ≥ 1, with the largest Δ(S) − T(S) − δ(S), and that.

        A positive number proves that the supplies cannot be routed. If some level from 1 to h − 1
        is empty and no vertex is active, it is the whole excess.
        """
        levels, rank = np.unique(self.level, return_inverse=True)
        gain = np.zeros(len(levels), object)  # from adding each level to those above it
        np.add.at(gain, rank, (self.supply - self.sink).astype(object))
        network = self.network
        u, v = rank[network.tail], rank[network.head]
        downhill = np.where(u > v, network.forward, network.backward).astype(object)
        np.subtract.at(gain, np.maximum(u, v), downhill)
        np.add.at(gain, np.minimum(u, v), downhill)
        totals = np.cumsum(gain[levels > 0][::-1])
        best = int(np.argmax(totals))
        return self.level >= levels[-1 - best], int(totals[best])

    def invariants(self) -> list[Invariant]:
        """The two conditions of a valid state, measured."""
        return validity(self._drops(), self._unfilled())

    def picture(self, **highlights: Any) -> dict[str, Any]:
        """What a recorded step keeps of this state."""
        absorbed = self.sink + np.minimum(self.surplus, 0)
        amounts = {"flow": self.flow, "excess": self.excess, "absorbed": absorbed}
        return {"level": self.level, "height": self.height, **amounts, **highlights}

    def _drops(self) -> IntArray:
        """How many levels each arc descends, counting a full arc as 0."""
        graph = self.residual
        return (self.level[graph.tail()] - self.level[graph.head]) * (graph.room > 0)

    def _unfilled(self) -> BoolArray:
        return (self.level > 0) & (self.surplus < 0)

    def _surplus_of(self, flow: IntArray) -> IntArray:
        network = self.network
        for a in np.flatnonzero(self.residual.room < 0)[:1]:
            raise InputError(f"The starting flow exceeds the capacity of edge {self._edge(a)}.")
        mass = self.supply - network.outflow(flow)
        for v in np.flatnonzero(mass < 0)[:1]:
            raise InputError(
                f"The starting flow is not a preflow: vertex {network.labels[v]!r} sends "
                f"{network.to_user(-mass[v])} more than its supply and what it receives."
            )
        return mass.astype(np.int64) - self.sink

    def _refuse_invalid_levels(self) -> None:
        graph, level, labels = self.residual, self.level, self.network.labels
        for a in np.flatnonzero(self._drops() > 1)[:1]:
            raise InputError(
                f"The starting state breaks invariant 1: {self._edge(a)} has room, yet drops from "
                f"level {level[graph.tail(a)]} to level {level[graph.head[a]]}."
            )
        for v in np.flatnonzero(self._unfilled())[:1]:
            raise InputError(
                f"The starting state breaks invariant 2: vertex {labels[v]!r} is on level "
                f"{level[v]}, yet its sink is not full."
            )

    def _edge(self, a: int) -> str:
        labels = self.network.labels
        return f"({labels[int(self.residual.tail(a))]!r}, {labels[self.residual.head[a]]!r})"


def maximum_flow_by(
    discharge: Callable[[State, Run], None], network: Network, s: int, t: int, run: Run
) -> IntArray:
    """A maximum flow from one run of a discharge loop, with h = n + 1.

    The source is given at least as much as can be sent, and the sink has room for all of it.
    Whatever is left at level h is cut off from the sink, so what has arrived is the maximum.
    """
    supply, sink = np.zeros((2, network.n), np.int64)
    supply[s] = sink[t] = min(network.capacity_out(s), network.capacity_in(t), LIMIT)
    state = State(network, supply, sink, network.n + 1)
    discharge(state, run)
    flow, stranded = state.flow, state.excess
    stranded[s] = 0
    if stranded.any():
        flow = return_excess(network, flow, stranded)
    if run.tracing:
        left = np.maximum(supply - network.outflow(flow) - sink, 0).astype(np.int64)
        picture = state.picture(flow=flow, excess=left)
        run.record("return", describe_return, network, s, int(state.excess.sum()), picture)
    return flow


def serve_queue(
    advance: Callable[..., tuple[int, ...]], state: State, run: Run, counts: IntArray, work: int
) -> Iterator[list[int]]:
    """Call a compiled loop on the queue of active vertices. Yield each call's last operation."""
    active, budget = state.active(), 1 if run.tracing else work
    queue, first, waiting = np.resize(active, state.network.n), 0, len(active)
    with run.progress("Push–relabel", unit="operations") as bar:
        while waiting:
            first, waiting, *last = advance(queue, counts, state.height, first, waiting, budget)
            yield last
            bar.update(int(counts.sum()) - bar.n)
