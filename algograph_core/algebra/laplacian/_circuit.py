"""The shape of a resistor network, as every Laplacian solver sees it.

All grounded vertices are merged into one, and each component without a grounded vertex gives up
its first vertex to the ground. What is left is connected: k unknown potentials, numbered 0 to
k − 1, and the ground, numbered k.
"""

from dataclasses import dataclass

import numpy as np
import scipy.sparse as sp
from numba import njit

from algograph_core._types import BoolArray, FloatArray, IntArray

ROUNDING = 2.0**-50  # the relative error of a short sum of floats


@dataclass(frozen=True, eq=False)
class Circuit:
    """A connected multigraph on 0 to k. An edge that conducts nothing is a loop at the ground."""

    k: int
    tail: IntArray
    head: IntArray
    unknown: IntArray  # the caller's vertex for each of 0 to k − 1
    floating: IntArray  # the caller's vertices in components that had no ground,
    component: IntArray  # and which of those components each is in
    separator: int  # a guess at the largest clique that elimination will create

    @classmethod
    def build(
        cls, tail: IntArray, head: IntArray, conducts: BoolArray, grounded: BoolArray
    ) -> "Circuit":
        """Ground every component, and number the vertices that are left."""
        n = len(grounded)
        inner = conducts & ~grounded[tail] & ~grounded[head]
        root, separator = component_roots(n, tail[inner], head[inner])
        anchored = grounded.copy()
        outer = conducts & ~inner
        anchored[root[tail[outer]]] = anchored[root[head[outer]]] = True
        floating = np.flatnonzero(~anchored[root])
        is_root = root == np.arange(n)
        unknown = np.flatnonzero(~grounded & (anchored | ~is_root))

        k = len(unknown)
        number = np.full(n, k, np.int32)
        number[unknown] = np.arange(k)
        tail, head = number[tail], number[head]
        tail[~conducts] = head[~conducts] = k
        return cls(k, tail, head, unknown, floating, root[floating], separator)

    def weights(self, conductance: FloatArray) -> sp.csr_array:
        """The conductance between each pair of vertices. The ground is the last row and column."""
        proper = np.where(self.tail != self.head, conductance, 0.0)
        return adjacency(self.k + 1, self.tail, self.head, proper)


def laplacian(weights: sp.csr_array) -> sp.csr_array:
    """Each vertex's total conductance on the diagonal, less the weights."""
    return sp.diags_array(weights.sum(axis=1), format="csr") - weights


def component_roots(n: int, tail: IntArray, head: IntArray) -> tuple[IntArray, int]:
    """The first vertex of each vertex's component, and a guess at the size of a separator."""
    graph = adjacency(n, tail, head)
    root = np.full(n, -1, np.int32)
    widest = _search(graph.indptr, graph.indices, root, np.empty(n, np.int32))
    # A level of the search separates the graph. A tree has wide levels too, but once leaves and
    # chains are eliminated, at most two vertices are left for each independent cycle.
    cycles = graph.nnz // 2 - n + int(np.count_nonzero(root == np.arange(n)))
    return root, min(widest, 2 * cycles)


def adjacency(
    n: int, tail: IntArray, head: IntArray, weight: np.ndarray | None = None
) -> sp.csr_array:
    """The symmetric matrix of an undirected graph, parallel edges added."""
    weight = np.ones(len(tail), bool) if weight is None else weight
    one_way = sp.csr_array((weight, (np.asarray(tail, "i4"), np.asarray(head, "i4"))), (n, n))
    return one_way + one_way.T


@njit(cache=True)
def add_currents(
    tail: IntArray,
    head: IntArray,
    conductance: FloatArray,
    potentials: FloatArray,
    currents: FloatArray,
) -> None:
    """Ohm's law: add to each edge its conductance times the drop in potential along it."""
    for e in range(len(tail)):
        currents[e] += conductance[e] * (potentials[tail[e]] - potentials[head[e]])


@njit(cache=True)
def unrouted(
    tail: IntArray, head: IntArray, currents: FloatArray, demand: FloatArray, residual: FloatArray
) -> float:
    """Kirchhoff's law: find the demand that the currents leave unmet, and return its norm."""
    for v in range(len(demand)):
        residual[v] = demand[v]
    for e in range(len(tail)):
        residual[tail[e]] -= currents[e]
        residual[head[e]] += currents[e]
    squares = 0.0
    for v in range(len(demand)):
        squares += residual[v] ** 2
    return squares**0.5


@njit(cache=True)
def _search(start: IntArray, neighbours: IntArray, root: IntArray, queue: IntArray) -> int:
    """Mark each vertex with the first of its component; return the longest the queue ever was."""
    widest = 0
    for first in range(len(root)):
        if root[first] >= 0:
            continue
        root[first] = queue[0] = first
        front, back = 0, 1
        while front < back:
            widest = max(widest, back - front)
            u = queue[front]
            front += 1
            for position in range(start[u], start[u + 1]):
                v = neighbours[position]
                if root[v] < 0:
                    root[v] = first
                    queue[back] = v
                    back += 1
    return widest
