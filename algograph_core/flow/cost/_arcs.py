"""A minimum-cost problem as arrays of whole numbers.

Symbols: arc e carries 0 ≤ x ≤ ``capacity[e]`` at ``cost[e]`` a unit, and vertex v must receive
``demand[v]`` more than it sends. Under potentials p, the *reduced cost* of an arc from u to v is
cost + p[u] − p[v]. The arrays are int64, or hold Python integers where that could overflow.
"""

from typing import Any, NamedTuple

import numpy as np

from algograph_core._types import BoolArray, IntArray


class Arcs(NamedTuple):
    tail: IntArray
    head: IntArray
    capacity: np.ndarray
    cost: np.ndarray
    demand: np.ndarray

    @property
    def n(self) -> int:
        return len(self.demand)

    def reduced(self, potentials: np.ndarray) -> np.ndarray:
        """What a unit loses if it is bought at the tail, carried, and sold at the head."""
        return self.cost + potentials[self.tail] - potentials[self.head]

    def unmet(self, flow: np.ndarray) -> np.ndarray:
        """What each vertex has yet to receive."""
        left, used = self.demand.astype(np.result_type(self.demand, flow)), np.flatnonzero(flow)
        np.add.at(left, self.tail[used], flow[used])
        np.subtract.at(left, self.head[used], flow[used])
        return left

    def only(self, kept: BoolArray) -> "Arcs":
        """The same demands, on fewer arcs."""
        tail, head, capacity, cost = (column[kept] for column in self[:4])
        return Arcs(tail, head, capacity, cost, self.demand)

    def violation(self, flow: np.ndarray, potentials: np.ndarray) -> np.ndarray:
        """What each arc would save a unit by carrying more or less. All zero proves the optimum."""
        reduced = self.reduced(potentials)
        return np.where(np.where(reduced < 0, flow < self.capacity, flow > 0), abs(reduced), 0)


def largest(values: np.ndarray) -> Any:
    """The largest absolute value, as a Python integer."""
    return max(int(values.max(initial=0)), -int(values.min(initial=0)))
