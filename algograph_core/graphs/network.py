"""A user's graph as a flow network: vertices 0 to n − 1, edge arrays and integer capacities.

Every flow method starts here, so the input rules hold for all of them. Loops are dropped, parallel
edges add, opposite arcs stay separate, and a missing or infinite capacity is unbounded.

A flow is one signed integer per edge, with −backward ≤ flow ≤ forward. Each capacity is at most
2^62 − 1, and so is the value of a maximum flow. A sum over many edges can be larger.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property, partial
from typing import Any

import networkx as nx
import numpy as np

from algograph_core._arguments import near_miss, unknown_vertex
from algograph_core._types import BoolArray, FloatArray, GraphLike, IntArray, Label
from algograph_core.errors import InputError, UnboundedFlowError
from algograph_core.graphs._amounts import exact_sum
from algograph_core.graphs._bounds import flow_bound
from algograph_core.graphs._capacities import LIMIT, Scale, scale_amounts
from algograph_core.graphs._edges import Edges, list_edges
from algograph_core.graphs._residual import Residual, build_residual

__all__ = ["Network", "index_network"]


def index_network(
    G: GraphLike,
    capacity: Label = "capacity",
    *,
    terminals: tuple[Label, Label] | None = None,
    default: Any = math.inf,
    bound: Fraction | None = None,
) -> "Network":
    """Turn a networkx graph or a matrix into a network.

    Parameters
    ----------
    G
        Entry (i, j) of a square matrix is the capacity of the arc from i to j, and a symmetric
        matrix is undirected. A rectangular one is the undirected graph of its rows and columns.
    capacity
        The edge attribute to read.
    terminals
        The source and the sink. If given they are checked, an unbounded path between them is
        refused, and unbounded edges get a capacity just above a bound on the flow between them.
        Otherwise that capacity is above the total of all the others.
    default
        The capacity of an edge without the attribute.
    bound
        A known bound on the flow. If capacities must be rounded, a tighter one loses less.

    Examples
    --------
    >>> import networkx as nx
    >>> G = nx.DiGraph([("s", "a", {"capacity": 0.25}), ("a", "t", {"capacity": 1.5})])
    >>> network = index_network(G)
    >>> network.forward.tolist(), network.to_user(6)
    ([1, 6], 1.5)
    """
    edges = list_edges(G, capacity, default, unmerged=default != math.inf)
    find_bound: Any = _total
    if terminals is not None:
        s, t = (_find(edges.labels, label) for label in terminals)
        if s == t:
            raise InputError(f"The source and the sink are the same vertex, {terminals[0]!r}.")
        find_bound = partial(flow_bound, edges, s, t)
    amounts = edges.amounts()
    try:
        whole, scale = scale_amounts(amounts, find_bound, known=bound)
    except UnboundedFlowError as error:
        raise UnboundedFlowError(f"{error}{_other_attributes(G, capacity)}") from None
    return Network.from_edges(edges, whole, amounts.unbounded, scale)


@dataclass(frozen=True, eq=False, repr=False)
class Network:
    """Edge e can carry ``forward[e]`` from ``tail[e]`` to ``head[e]``, or ``backward[e]`` back.

    Attributes
    ----------
    labels
        The user's name for each vertex.
    unbounded
        Which edges have no limit. Their capacity is a stand-in that no minimum cut contains.
    scale
        What one unit of capacity stands for.
    loops
        The vertices whose loops were dropped.
    """

    labels: Sequence[Label]
    directed: bool
    tail: IntArray
    head: IntArray
    forward: IntArray
    backward: IntArray
    unbounded: BoolArray
    scale: Scale = field(default_factory=Scale)
    loops: Sequence[int] = ()

    @classmethod
    def from_arrays(
        cls,
        n: int,
        tail: Any,
        head: Any,
        forward: Any,
        backward: Any,
        labels: Sequence[Label] | None = None,
    ) -> "Network":
        """A network of exactly these loop-free edges, undirected if each is the same both ways."""
        arrays = [np.ascontiguousarray(a, np.int64) for a in (tail, head, forward, backward)]
        tail, head, forward, backward = arrays
        directed, unbounded = not np.array_equal(forward, backward), np.zeros(len(tail), bool)
        names = range(n) if labels is None else labels
        return cls(names, directed, tail, head, forward, backward, unbounded)

    @classmethod
    def from_edges(
        cls, edges: Edges, capacity: IntArray, unbounded: BoolArray, scale: Scale
    ) -> "Network":
        """The network of listed edges with scaled capacities, parallel edges merged."""
        tail, head = edges.tail, edges.head
        if edges.parallel and len(tail):
            first = np.flatnonzero(np.diff(tail, prepend=-1) | np.diff(head, prepend=-1))
            tail, head = tail[first], head[first]
            total = np.add.reduceat(capacity.astype(object), first)
            capacity = np.minimum(total, LIMIT).astype(np.int64)
            unbounded = np.logical_or.reduceat(unbounded, first)
        backward = np.zeros(len(tail), np.int64) if edges.directed else capacity
        labels, directed = edges.labels, edges.directed
        return cls(labels, directed, tail, head, capacity, backward, unbounded, scale, edges.loops)

    @property
    def n(self) -> int:
        """The number of vertices."""
        return len(self.labels)

    @property
    def m(self) -> int:
        """The number of edges."""
        return len(self.tail)

    def name(self, v: Any) -> str:
        """Vertex v as a caption shows it."""
        return str(self.labels[v])

    def vertex(self, label: Label) -> int:
        """The number of the vertex with this label."""
        try:
            return self._numbers[label]
        except (KeyError, TypeError):
            return _find(self.labels, label)

    def labelled(self, chosen: BoolArray) -> set[Label]:
        """The labels of the chosen vertices."""
        return set(map(self.labels.__getitem__, np.flatnonzero(chosen).tolist()))

    def to_user(self, amount: Any) -> Any:
        """An amount of flow in the user's units and number type."""
        return self.scale.to_user(amount)

    def flow_dict(self, flow: IntArray | FloatArray) -> dict[Label, dict[Label, Any]]:
        """A flow as networkx gives it: ``[u][v]`` for every edge, both ways if undirected."""
        labels, zero = self.labels, self.to_user(flow.dtype.type(0))
        rows: list[dict[Label, Any]] = [{} for _ in labels]
        for u, v in zip(self.tail.tolist(), self.head.tolist(), strict=True):
            rows[u][labels[v]] = zero
            if not self.directed:
                rows[v][labels[u]] = zero
        for v in self.loops:
            rows[v][labels[v]] = zero
        used = np.flatnonzero(flow)
        for u, v, f in zip(*(a[used].tolist() for a in (self.tail, self.head, flow)), strict=True):
            rows[u if f > 0 else v][labels[v if f > 0 else u]] = self.to_user(abs(f))
        return dict(zip(labels, rows, strict=True))

    def residual(self, flow: IntArray | None = None) -> Residual:
        """The residual graph of a flow, by default of none. Only its ``room`` may be changed."""
        unused = self._unused
        return unused._replace(room=unused.room.copy()) if flow is None else unused.after(flow)

    def flow_of(self, residual: Residual) -> IntArray:
        """The flow that leaves this residual graph."""
        return self.forward - residual.room.take(residual.arc)

    def outflow(self, flow: IntArray) -> IntArray:
        """The net flow out of each vertex, in Python integers if int64 might overflow."""
        used = np.flatnonzero(flow != 0)
        amounts = flow[used]
        if exact_sum(np.abs(amounts)) > LIMIT:
            amounts = amounts.astype(object)
        out = np.zeros(self.n, amounts.dtype)
        np.add.at(out, self.tail[used], amounts)
        np.subtract.at(out, self.head[used], amounts)
        return out

    def capacity_out(self, v: int) -> int:
        """The most that can leave vertex v."""
        start, _, _, room, _ = self._unused
        return sum(room[start[v] : start[v + 1]].tolist())

    def capacity_in(self, v: int) -> int:
        """The most that can enter vertex v."""
        start, _, twin, room, _ = self._unused
        return sum(room[twin[start[v] : start[v + 1]]].tolist())

    def cut_capacity(self, side: BoolArray) -> int:
        """δ(S): the total capacity that leaves the chosen vertices."""
        crossing = np.flatnonzero(side.take(self.tail) != side.take(self.head))
        leaves = side[self.tail[crossing]]
        return exact_sum(np.where(leaves, self.forward[crossing], self.backward[crossing]))

    @cached_property
    def _unused(self) -> Residual:
        return build_residual(self.n, self.tail, self.head, self.forward, self.backward)

    @cached_property
    def _numbers(self) -> dict[Label, int]:
        return {} if isinstance(self.labels, range) else {x: v for v, x in enumerate(self.labels)}

    def __repr__(self) -> str:
        return f"<Network of {self.n} vertices and {self.m} {'arcs' if self.directed else 'edges'}>"


def _find(labels: Sequence[Label], label: Label) -> int:
    """The position of a label. Like a dict, this compares hashes before it compares labels."""
    if isinstance(labels, range):
        if isinstance(label, int | np.integer) and int(label) in labels:
            return int(label)
        raise InputError(f"{label!r} is not a vertex. The vertices are 0 to {len(labels) - 1}.")
    try:
        return dict(zip(labels, range(len(labels)), strict=True))[label]
    except (KeyError, TypeError):
        raise unknown_vertex(label, labels) from None


def _total(values: np.ndarray, unbounded: BoolArray) -> Any:
    return exact_sum(values)


def _other_attributes(G: GraphLike, capacity: Label) -> str:
    """A hint for the commonest cause of an unbounded flow: capacities under another name."""
    records = [data for *_, data in G.edges(data=True)] if isinstance(G, nx.Graph) else []
    names = dict.fromkeys(name for data in records for name in data)
    if not names or capacity in names or ("format" in G.graph and capacity == "capacity"):
        return ""
    hint = near_miss(capacity, names) or f" They have {', '.join(map(repr, list(names)[:8]))}."
    choice = "'weight'" if "weight" in names else repr(*names) if len(names) == 1 else "..."
    return f" No edge has the attribute {capacity!r}.{hint} Choose one, as in capacity={choice}."
