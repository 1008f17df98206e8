"""Solve Lφ = b one scale of conductance at a time, when no single matrix of floats can hold it.

Seen from one scale, much better conductors are wires and much worse ones are gaps. So each scale
is a circuit of modest spread, which any method can solve: the clusters joined by the stronger
scales are its vertices. A cluster that would float gets a slight leak to the ground, and the weaker
scales put it in its place. A sweep lets each scale, strongest first, route what is still unrouted.

Each scale measures its residual on the edges between its clusters alone, so the rounding of large
currents inside a cluster cannot drown the small ones that decide its potential.

Source: successive subspace correction, as in Xu, "Iterative methods by space decomposition and
subspace correction".
Cost: a factorisation for each factor of 10⁴ in the spread that has edges, and a few sweeps.
"""

from collections.abc import Callable, Iterator

import numpy as np
from scipy.linalg.blas import dnrm2

from algograph_core._types import FloatArray, IntArray
from algograph_core.algebra.laplacian._circuit import (
    Circuit,
    add_currents,
    component_roots,
    unrouted,
)
from algograph_core.algebra.laplacian._methods import Method

# As fractions of a scale's best conductance. From the first down to the second, a conductor is seen
# by this scale and by the next, and that overlap is what makes the sweeps converge quickly.
_WIRE = 1e-4
_LEAK = 1e-11
_GAP = 1e-20
_LEAK_PER_VOLUME = 1e-12  # keeps a large cluster's last pivot well above its rounding
_SCALE_TOLERANCE = 1e-6


def split_into_scales(
    circuit: Circuit, conductance: FloatArray, method: Callable[[Circuit], Method]
) -> Iterator["MergedCircuit"]:
    """The scales of a circuit, strongest first, each factorised by the method."""
    node = np.arange(circuit.k + 1, dtype=np.int32)
    while len(edges := np.flatnonzero(node[circuit.tail] != node[circuit.head])):
        scale = MergedCircuit(circuit, conductance, node, edges, method)
        yield scale
        node = scale.cluster[node]


class MergedCircuit:
    """The circuit in which each vertex is merged into its ``node``, and only ``edges`` are left."""

    def __init__(
        self,
        whole: Circuit,
        conductance: FloatArray,
        node: IntArray,
        edges: IntArray,
        method: Callable[[Circuit], Method],
    ) -> None:
        self.whole, self.conductance, self.node, self.edges = whole, conductance, node, edges
        tail, head = self.ends = node[whole.tail[edges]], node[whole.head[edges]]
        self.unit = conductance[edges].max()
        n, ground, c = len(node), node[-1], conductance[edges] / self.unit
        self.cluster = cluster = component_roots(n, tail[c >= _WIRE], head[c >= _WIRE])[0]

        degree = np.bincount(tail, c, n) + np.bincount(head, c, n)
        held = degree < _LEAK
        held[ground] = True
        leaky = np.flatnonzero((cluster == np.arange(n)) & (cluster != cluster[ground]) & ~held)
        c = np.append(c, _LEAK + _LEAK_PER_VOLUME * np.bincount(cluster, degree, n)[leaky])
        tail, head = np.append(tail, leaky), np.append(head, np.full(len(leaky), ground))
        felt = (c > _GAP) & ~(held[tail] & held[head])
        circuit = Circuit.build(tail[felt], head[felt], felt[felt], held)
        self.unknown, self.factor = circuit.unknown, method(circuit)
        self.factor.factorise(c[felt])

    def correct(self, demand: FloatArray, currents: FloatArray) -> FloatArray:
        """Add to the currents what this scale can route, and return the change in potentials."""
        n = len(self.node)
        # Summed in two parts, demands of about 1 that cancel within a cluster cancel exactly.
        coarse = np.rint(demand * 2.0**26) / 2.0**26
        merged = np.zeros(n)
        for part in coarse, demand - coarse:
            merged += np.bincount(self.node, part, n)
        residual, rise = np.empty(n), np.zeros(n)
        unrouted(*self.ends, currents[self.edges], merged, residual)
        b = residual[self.unknown]
        b = np.append(b, -b.sum())
        if size := dnrm2(b):
            found = self.factor.solve(b / size, _SCALE_TOLERANCE)
            rise[self.unknown] = found[:-1] * (size / self.unit)
        change = rise[self.node]
        add_currents(self.whole.tail, self.whole.head, self.conductance, change, currents)
        return change
