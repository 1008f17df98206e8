"""Electrical flows and effective resistance.

The electrical flow from s to t is the flow of least energy, Σ r f². It is the only flow that comes
from potentials by Ohm's law, so one Laplacian solve finds it.

Source: Wykpis, "Algebraic algorithms in graph problems", section 3.2; University of Waterloo,
CS 798, lecture 15.
Cost: one factorisation and one solve; see ``algebra.laplacian``.
Symbols: an edge has resistance ``r`` and conductance ``c`` = 1/r, and carries c (φᵤ − φᵥ) from u
to v. A *wire* is an edge of resistance 0.
"""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from algograph_core._arguments import is_real
from algograph_core._results import Result
from algograph_core._types import FloatArray, GraphLike, Label
from algograph_core.algebra.laplacian import LaplacianSolver, laplacian_solver
from algograph_core.algebra.laplacian._circuit import component_roots
from algograph_core.errors import InputError, SingularMatrixError
from algograph_core.graphs._resistors import Resistors, index_resistors
from algograph_core.graphs.network import Network

__all__ = ["ElectricalFlow", "effective_resistance", "electrical_flow"]


def electrical_flow(
    G: GraphLike,
    s: Label,
    t: Label,
    *,
    current: float = 1.0,
    resistance: Label = "resistance",
    conductance: Label = None,
    solver: str = "auto",
) -> "ElectricalFlow":
    """Send a current from s to t, and find the potentials and the current in every edge.

    Parameters
    ----------
    G
        A networkx graph, or a sparse matrix of conductances. Direction and loops are ignored, and
        parallel edges add their conductances.
    current
        How much enters at s and leaves at t.
    resistance
        The edge attribute to read; an edge without it, or every edge if this is None, has
        resistance 1. Infinity cuts an edge. Zero makes it a wire, and wires share their current
        as equal, vanishingly small resistors would.
    conductance
        An attribute that holds conductances, to read instead.
    solver
        A method of ``laplacian_solver``. With each, at any spread of conductances, the potentials
        are right to 10⁻⁶ of the drop from s to t.

    Raises
    ------
    InputError
        If no path conducts from s to t, or they are the same vertex.

    Examples
    --------
    >>> import networkx as nx
    >>> result = electrical_flow(nx.cycle_graph(4), 0, 1)
    >>> round(result.flow[0][1], 9), round(result.flow[0][3], 9)
    (0.75, 0.25)
    >>> round(result.potentials[0], 9), result.potentials[1]
    (0.75, 0.0)
    """
    if not is_real(current) or not 0 <= float(current) < math.inf:
        raise InputError(f"current must be a finite number of at least 0, not {current!r}.")
    resistors = index_resistors(G, resistance, conductance)
    source, sink = resistors.network.vertex(s), resistors.network.vertex(t)
    if source == sink:
        raise InputError(f"The source and the sink are the same vertex, {s!r}.")
    try:
        potentials, currents, used = _unit_flow(resistors, source, sink, solver)
    except SingularMatrixError:
        raise InputError(f"No current can flow: no path conducts from {s!r} to {t!r}.") from None
    return ElectricalFlow(
        value=float(current),
        resistance=float(potentials[source]),
        solver=used.method,
        residual=used.residual,
        source=s,
        sink=t,
        network=resistors.network,
        conductance=resistors.conductance,
        edge_flow=float(current) * currents,
        vertex_potentials=float(current) * potentials,
        _input=G,
    )


def effective_resistance(
    G: GraphLike,
    u: Label,
    v: Label,
    *,
    resistance: Label = "resistance",
    conductance: Label = None,
    solver: str = "auto",
) -> float:
    """The difference in potential that drives one unit of current from u to v.

    It is 0 if u is v, and infinite if no path conducts between them. The other arguments are those
    of ``electrical_flow``.

    Examples
    --------
    >>> import networkx as nx
    >>> G = nx.Graph([(0, 1), (1, 2), (0, 2), (3, 4)])
    >>> round(effective_resistance(G, 0, 1), 6), effective_resistance(G, 0, 3)
    (0.666667, inf)
    """
    resistors = index_resistors(G, resistance, conductance)
    source, sink = resistors.network.vertex(u), resistors.network.vertex(v)
    try:
        potentials, _, _ = _unit_flow(resistors, source, sink, solver)
    except SingularMatrixError:
        return math.inf
    return float(potentials[source])


@dataclass(frozen=True, eq=False, repr=False)
class ElectricalFlow(Result):
    """The currents and potentials when ``value`` units flow from ``source`` to ``sink``.

    Attributes
    ----------
    resistance
        The effective resistance between the source and the sink.
    solver, residual
        The Laplacian solver that was used, and by how much Kirchhoff's law fails, relatively.
    network, conductance, edge_flow, vertex_potentials
        The same answer as arrays. ``edge_flow`` is positive from ``network.tail`` to ``.head``.
    """

    value: float
    resistance: float
    solver: str
    residual: float
    source: Label
    sink: Label
    network: Network
    conductance: FloatArray
    edge_flow: FloatArray
    vertex_potentials: FloatArray
    _input: GraphLike

    @cached_property
    def flow(self) -> dict[Label, dict[Label, float]]:
        """``flow[u][v]`` is the current from u to v, or 0 if it runs the other way."""
        return self.network.flow_dict(self.edge_flow)

    @cached_property
    def potentials(self) -> dict[Label, float]:
        """Highest at the source, and 0 at the sink and in every other component."""
        return dict(zip(self.network.labels, self.vertex_potentials.tolist(), strict=True))

    @property
    def energy(self) -> float:
        """Σ r f², which is the square of the current times the effective resistance."""
        return self.value * self.value * self.resistance

    def __repr__(self) -> str:
        return (
            f"<Current of {self.value:.6g} from {self.source!r} to {self.sink!r}; "
            f"effective resistance {self.resistance:.6g}>"
        )


def _unit_flow(
    resistors: Resistors, s: int, t: int, method: str
) -> tuple[FloatArray, FloatArray, LaplacianSolver]:
    """Merge the ends of every wire, solve, and let the wires carry what is left over."""
    n, tail, head = resistors.network.n, resistors.network.tail, resistors.network.head
    wire = np.isinf(resistors.conductance)
    c = np.where(wire, 0.0, resistors.conductance)
    node = component_roots(n, tail[wire], head[wire])[0]
    demand = np.zeros(n)
    demand[s] += 1
    demand[t] -= 1

    solver = laplacian_solver(n, node[tail], node[head], c, method=method, grounded=[node[t]])
    potentials, currents = solver.route(np.bincount(node, demand, n))
    if wire.any():
        left_over = demand - np.bincount(tail, currents, n) + np.bincount(head, currents, n)
        wires = laplacian_solver(n, tail, head, wire, method=method, grounded=node)
        currents += wires.route(left_over)[1]
    return potentials[node], currents, solver
