"""What multiplicative weights keeps between rounds: the best flow, the best cut and the average."""

from dataclasses import dataclass
from typing import Protocol

import numpy as np

from algograph_core._types import BoolArray, FloatArray, IntArray
from algograph_core.algebra.laplacian._circuit import component_roots
from algograph_core.graphs.network import Network


class Oracle(Protocol):
    """From weights and capacities to a unit flow, and potentials that fall from s to t."""

    average_bound: float  # on the weighted average congestion, when aiming at the potentials' cut

    def __call__(self, weights: FloatArray, capacity: FloatArray) -> tuple[FloatArray, ...]: ...

    def width_bound(self, target: float, capacity: FloatArray) -> float:
        """The congestion that no edge can exceed."""


@dataclass(eq=False)
class Search:
    """A feasible ``flow`` worth ``value``, and a cut ``side`` of capacity ``cut``.

    Amounts are in multiples of ``unit``. ``capacity`` is ``original`` less the deleted edges. An
    edge whose congestion exceeds ``width`` may be deleted; by default none does.
    """

    network: Network
    s: int
    t: int
    original: FloatArray
    unit: float
    eps: float
    width: float = np.inf

    def __post_init__(self) -> None:
        self.capacity = self.original.copy()
        self.flow, self.value = np.zeros(self.network.m), 0.0
        self.side, self.cut = np.zeros(self.network.n, bool), np.inf
        self.average, self.average_value, self._steps = np.zeros(self.network.m), 0.0, 0.0
        self.target, self.averaged, self._first_rate = np.inf, 0, 1.0

    @property
    def proved(self) -> bool:
        """Whether the cut shows the flow to be good enough, with a margin for rounding."""
        return self.value >= (1 - self.eps + 1e-9) * self.cut

    @property
    def lost(self) -> float:
        """The total capacity of the deleted edges."""
        return float((self.original - self.capacity).sum())

    @property
    def learning_rate(self) -> float:
        """The share of the cut still unrouted: bold steps at first, and steps near ε at the end.

        A fixed rate η brings that share below about η/2, so this one cannot settle above ε.
        """
        return max(1 - (self.value + self.lost) / self.cut, self.eps / 2)

    def congestion(self, flow: FloatArray) -> FloatArray:
        return np.abs(flow) / np.where(self.original > 0, self.original, np.inf)

    def sweep(self, potentials: FloatArray) -> float:
        """Try every threshold on the potentials as a cut, and return the value to aim for."""
        n, tail, head = self.network.n, self.network.tail, self.network.head
        keys = -potentials
        keys[self.s], keys[self.t] = -np.inf, np.inf
        rank = np.empty(n, np.int64)
        rank[np.argsort(keys, kind="stable")] = np.arange(n)
        # An edge crosses the cuts from its earlier end's rank up to just before its later end's.
        first, last = rank[tail], rank[head]
        signed = np.where(first < last, 1, 0 if self.network.directed else -1) * self.capacity
        cuts = np.cumsum(np.bincount(first, signed, n) - np.bincount(last, signed, n))
        side = rank <= cuts[:-1].argmin()

        crossing = self.crossing(side)
        if (cut := float(self.original[crossing].sum())) < self.cut:
            self.side, self.cut = side, cut
        self.target = min(self.cut, float(self.capacity[crossing].sum()))
        if self.lost > self.eps / 2 * self.cut:  # the deletions cost more than we can now afford
            self.capacity[:] = self.original
        return self.target

    def crossing(self, side: BoolArray) -> BoolArray:
        """The edges that can carry flow out of the given vertices."""
        tail, head = side[self.network.tail], side[self.network.head]
        return tail & ~head if self.network.directed else tail != head

    def average_in(self, flow: FloatArray, value: float, step: float) -> None:
        """Add a flow to the average, and keep either if, scaled to fit, it is the best so far."""
        if self.learning_rate < self._first_rate / 3:  # the bold early flows would hold it back
            self._steps, self.averaged, self._first_rate = 0.0, 0, self.learning_rate
        self._steps += step
        self.averaged += 1
        self.average += step / self._steps * (flow - self.average)
        self.average_value += step / self._steps * (value - self.average_value)
        for candidate, worth in (self.average, self.average_value), (flow, value):
            overload = float(self.congestion(candidate).max())
            if worth / overload > self.value:
                self.flow, self.value = candidate / overload, worth / overload

    def too_wide(self, congestion: FloatArray) -> IntArray:
        """The worst of the edges over the width, as far as half of the allowed error pays for."""
        over = np.flatnonzero(congestion > self.width)
        if len(over) == 0:
            return over
        over = over[np.argsort(-congestion[over], kind="stable")]
        over = over[self.lost + np.cumsum(self.capacity[over]) <= self.eps / 2 * self.cut]
        return over if len(over) and self._connected_without(over) else over[:0]

    def _connected_without(self, edges: IntArray) -> bool:
        kept = self.capacity > 0
        kept[edges] = False
        root, _ = component_roots(self.network.n, self.network.tail[kept], self.network.head[kept])
        return bool(root[self.s] == root[self.t])
