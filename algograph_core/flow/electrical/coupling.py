"""A flow coupled to an embedding of the vertices in a line, and the two steps that move them.

Source: Mądry, "Computing maximum flow with augmenting electrical flows", sections 3.1 and 3.2.
Cost: one Laplacian solve for each step.

Symbols, for an edge e from u to v that carries the flow f:

==========  ===================  ================================================================
û⁺, û⁻      ``ahead, behind``    how much more it could carry forwards, and backwards
û           ``room``             the smaller of the two
Δ           ``stretch``          y[v] − y[u], its length in the embedding y
Φ           ``tension``          1/û⁺ − 1/û⁻, the length that the coupling asks of it
γ           ``violation``        û |Δ − Φ|; the pair (f, y) is *well coupled* if ‖γ‖₂ ≤ 1/100
r           ``resistance``       1/(û⁺)² + 1/(û⁻)², which is dΦ/df
ρ           ``congestion``       an electrical flow divided by û
F, α        ``target, alpha``    the value to be routed, and the fraction routed so far
==========  ===================  ================================================================
"""

import math
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from algograph_core._types import FloatArray, IntArray
from algograph_core.algebra.laplacian import LaplacianSolver, laplacian_solver
from algograph_core.errors import InputError
from algograph_core.graphs.network import Network

__all__ = ["Coupling", "Current", "augmentation_step", "fixing_step"]

_SOLVER_TOLERANCE = 1e-12  # the errors of thousands of steps must add up to less than a unit
_FEW_EDGES = 4000  # up to here exact elimination is cheap, even with s and t joined to everything


class Current(NamedTuple):
    """An electrical flow f̃, the potentials φ that it climbs, its congestion ρ and its energy."""

    flow: FloatArray
    potentials: FloatArray
    congestion: FloatArray
    energy: float


def _inflow(graph: "Network | Coupling", flow: FloatArray) -> FloatArray:
    """What a flow brings to each vertex, less what it takes away."""
    arriving, leaving = (np.bincount(ends, flow, graph.n) for ends in (graph.head, graph.tail))
    return np.subtract(arriving, leaving, dtype=float)


def augmentation_step(state: "Coupling", current: Current, delta: float) -> None:
    """Route δF more. Φ and Δ both grow by δ r f̃, to first order: that is Ohm's law."""
    state.push(delta * current.flow)
    state.y += delta * current.potentials
    state.missing -= delta * state.target


def fixing_step(state: "Coupling") -> tuple[FloatArray, Current]:
    """Roughly square the violation, and leave the value alone (Lemma 3.6).

    Returns the correction θ and the electrical flow that makes it a circulation.
    """
    theta = (state.stretch - state.tension) / state.resistance  # Newton's step, edge by edge
    state.push(theta)
    current = state.electrical_flow(-state.inflow(theta))  # send back what θ left at each vertex
    state.push(current.flow)
    state.y += current.potentials
    return theta, current


@dataclass(eq=False)
class Coupling:
    """A flow from s to t and an embedding y. Edge e stands for ``copies[e]`` identical edges.

    ``missing`` is (1 − α)F. It, ``ahead`` and ``behind`` are kept beside the flow rather than
    derived from it, so that they keep all their digits as they approach zero.

    Examples
    --------
    >>> import networkx as nx
    >>> from algograph_core.graphs.network import index_network
    >>> network = index_network(nx.Graph([(0, 1, {"capacity": 2}), (1, 2, {"capacity": 3})]))
    >>> state = Coupling.start(network, 0, 2, target=2)
    >>> augmentation_step(state, state.electrical_flow(), delta=0.25)
    >>> round(state.norm(state.violation), 4)
    0.0262
    >>> _ = fixing_step(state)
    >>> state.norm(state.violation) < 1e-3, state.flow.round(9).tolist()
    (True, [0.5, 0.5])
    """

    s: int
    t: int
    tail: IntArray
    head: IntArray
    copies: FloatArray
    ahead: FloatArray
    behind: FloatArray
    flow: FloatArray
    y: FloatArray
    target: float
    missing: float
    preconditioner: int | None = None  # the edge that stands for the preconditioning edges
    preconditioning: float = 0.0  # their total capacity
    solves: int = 0
    _solver: LaplacianSolver | None = field(default=None, repr=False)

    @classmethod
    def start(
        cls, network: Network, s: int, t: int, target: float, *, precondition: bool = False
    ) -> "Coupling":
        """Zero flow and y = 0, which are perfectly coupled if the network is undirected.

        Preconditioning adds m edges of capacity 2U from s to t, as one last edge with m copies,
        and raises the target by the 2mU that they can carry (section 3.3).
        """
        tail, head, capacity = network.tail, network.head, network.forward.astype(float)
        if not (np.array_equal(network.forward, network.backward) and capacity.all()):
            raise InputError(
                "A coupling starts from undirected edges of positive capacity. "
                "Pass the network through to_undirected first."
            )
        copies, extra, added = np.ones(network.m), None, 0.0
        if precondition and network.m:
            tail, head = np.append(tail, s), np.append(head, t)
            copies = np.append(copies, network.m)
            capacity = np.append(capacity, 2 * capacity.max())
            extra, added = network.m, float(network.m * capacity[-1])
        flow, y, F = np.zeros(len(tail)), np.zeros(network.n), target + added
        return cls(s, t, tail, head, copies, capacity, capacity.copy(), flow, y, F, F, extra, added)

    @property
    def n(self) -> int:
        """The number of vertices."""
        return len(self.y)

    @property
    def m(self) -> int:
        """The number of edges, counting copies."""
        return int(self.copies.sum())

    @property
    def alpha(self) -> float:
        """The fraction of the target that is routed."""
        return 1 - self.missing / self.target if self.target else 1.0

    @property
    def feasible(self) -> bool:
        """Whether every edge is strictly within its capacity."""
        return bool(self.room.min(initial=1) > 0)

    @property
    def room(self) -> FloatArray:
        """û, the residual capacity in the tighter direction."""
        return np.minimum(self.ahead, self.behind)

    @property
    def stretch(self) -> FloatArray:
        """Δ, the length of each edge in the embedding."""
        return self.y[self.head] - self.y[self.tail]

    @property
    def tension(self) -> FloatArray:
        """Φ, which grows without bound as an edge fills."""
        return 1 / self.ahead - 1 / self.behind

    @property
    def resistance(self) -> FloatArray:
        """r, the derivative of Φ with respect to the flow."""
        return 1 / self.ahead**2 + 1 / self.behind**2

    @property
    def violation(self) -> FloatArray:
        """γ, the gap between Δ and Φ in units of 1/û."""
        return self.room * np.abs(self.stretch - self.tension)

    @property
    def most_left(self) -> float:
        """Lemma 3.1: if the pair is well coupled, no more than this can still be routed."""
        distance = float(self.y[self.t] - self.y[self.s])
        return 2 * self.m / distance if distance > 0 else math.inf

    def norm(self, values: FloatArray, p: int = 2) -> float:
        """The ℓp norm of one number an edge, counting copies."""
        return float(self.copies @ np.abs(values) ** p) ** (1 / p)

    def energy(self, flow: FloatArray) -> float:
        """Σ r f², with the present resistances."""
        return float(self.copies @ (self.resistance * flow**2))

    def inflow(self, flow: FloatArray) -> FloatArray:
        """The net flow into each vertex, counting copies."""
        return _inflow(self, self.copies * flow)

    def push(self, flow: FloatArray) -> None:
        """Add to the flow, and update the residual capacities."""
        self.flow += flow
        self.ahead -= flow
        self.behind += flow

    def electrical_flow(self, demand: FloatArray | None = None) -> Current:
        """The flow of least energy with these net inflows; by default, F units from s to t."""
        if demand is None:
            demand = np.zeros(self.n)
            demand[self.s], demand[self.t] = -self.target, self.target
        conductance = self.copies / self.resistance
        if self._solver is None:
            method = "sparse" if len(self.tail) <= _FEW_EDGES else "auto"
            edges = self.n, self.tail, self.head, conductance
            self._solver = laplacian_solver(
                *edges, method=method, grounded=[self.s], tolerance=_SOLVER_TOLERANCE
            )
        else:
            self._solver.refactor(conductance)
        self.solves += 1
        potentials, downhill = self._solver.route(demand)
        flow = -downhill / self.copies  # the paper's flows run uphill, from s at 0 to t above it
        return Current(flow, potentials, flow / self.room, float(demand @ potentials))

    def subdivide(self, e: int, heights: FloatArray, ahead: FloatArray, behind: FloatArray) -> None:
        """Extend edge e to a path, through new vertices at ``heights`` in the embedding.

        Edge e becomes its first edge. The others carry e's flow and have the given rooms.
        """
        new = self.n + np.arange(len(heights))
        self.tail = np.append(self.tail, new)
        self.head = np.concatenate([self.head, new[1:], self.head[[e]]])
        self.head[e] = new[0]
        self.copies = np.append(self.copies, np.full(len(new), self.copies[e]))
        self.flow = np.append(self.flow, np.full(len(new), self.flow[e]))
        self.ahead, self.behind = np.append(self.ahead, ahead), np.append(self.behind, behind)
        self.y = np.append(self.y, heights)
        self._solver = None
