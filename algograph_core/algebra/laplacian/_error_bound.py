"""A proof that potentials are right, which a small residual is not.

A cluster that hangs by a conductance of 10⁻¹⁵ can be off by a whole volt and leave only 10⁻¹⁵ of
the demand unrouted. So route what is left along a spanning tree of the best conductors. A current g
fed across an edge of conductance c moves no potential by more than g/c, and hence no potential is
off by more than the sum of |g|/c over the tree.

Cost: nearly linear, and about that of two steps of conjugate gradients.
"""

import numpy as np
from numba import njit

from algograph_core._types import FloatArray, IntArray
from algograph_core.algebra.laplacian._circuit import ROUNDING, Circuit


class ErrorBound:
    """A spanning tree, each of whose edges is within a factor of two of the best in its cut."""

    def __init__(self, circuit: Circuit, conductance: FloatArray) -> None:
        self.edges = circuit.tail, circuit.head, conductance
        exponent = (conductance.view(np.int64) >> 52).astype(np.int16)  # sorts in linear time
        self.tree = _kruskal(circuit.k, *self.edges[:2], np.argsort(-exponent, kind="stable"))

    def __call__(self, currents: FloatArray, residual: FloatArray) -> float:
        """The most that any potential can be off, if its currents leave this residual."""
        return _route_on_tree(*self.edges, self.tree, currents, residual.copy())


@njit(cache=True)
def _kruskal(k: int, tail: IntArray, head: IntArray, order: IntArray) -> IntArray:
    """Rows of a vertex, its parent and the edge between them, with children before parents."""
    leader = np.arange(k + 1, dtype=np.int32)
    # A vertex's degree in the tree, and the XORs of its neighbours and of its edges. Once it is a
    # leaf, these are its parent and the edge to it.
    links = np.zeros((k + 1, 3), np.int32)
    missing = k
    for e in order:
        if missing == 0:
            break
        u, v = tail[e], head[e]
        while leader[u] != u:
            leader[u] = leader[leader[u]]
            u = leader[u]
        while leader[v] != v:
            leader[v] = leader[leader[v]]
            v = leader[v]
        if u != v:
            leader[max(u, v)] = min(u, v)
            missing -= 1
            for end, other in (tail[e], head[e]), (head[e], tail[e]):
                links[end, 0] += 1
                links[end, 1] ^= other
                links[end, 2] ^= e
    tree, row = np.empty((k, 3), np.int32), 0
    for first in range(k):
        v = first
        while v != k and links[v, 0] == 1:
            parent, e = links[v, 1], links[v, 2]
            tree[row, 0], tree[row, 1], tree[row, 2] = v, parent, e
            links[v, 0] = 0
            links[parent, 0] -= 1
            links[parent, 1] ^= v
            links[parent, 2] ^= e
            v, row = parent, row + 1
    return tree


@njit(cache=True)
def _route_on_tree(
    tail: IntArray,
    head: IntArray,
    conductance: FloatArray,
    tree: IntArray,
    currents: FloatArray,
    residual: FloatArray,
) -> float:
    """Σ |g|/c, where g includes what rounding may have hidden from the residual."""
    traffic = np.zeros(len(residual))
    for e in range(len(tail)):
        traffic[tail[e]] += abs(currents[e])
        traffic[head[e]] += abs(currents[e])
    bound = 0.0
    for row in range(len(tree)):
        v, parent, e = tree[row, 0], tree[row, 1], tree[row, 2]
        bound += (abs(residual[v]) + ROUNDING * traffic[v]) / conductance[e]
        residual[parent] += residual[v]
        traffic[parent] += traffic[v]
    return bound
