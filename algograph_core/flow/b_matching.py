"""Maximum bipartite b-matching: as many edges as possible, with at most b(v) at each vertex v.

Source: the reduction to flow that Mądry cites in "Computing maximum flow with augmenting
electrical flows", section 1.1.
Cost: one maximum flow on n + 2 vertices and m + n arcs.

The source feeds each left vertex with b(v), each right vertex drains b(v) to the sink, and the
edges run from left to right. A whole flow is then a b-matching. A minimum cut is a *cover*: a set
of vertices that pays b(v) for each, and 1 for each edge that it misses.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from algograph_core._arguments import check_options, choose, near_miss, whole_number
from algograph_core._results import Result
from algograph_core._types import GraphLike, IntArray, Label
from algograph_core.errors import CertificateError, InputError, TooLargeError
from algograph_core.flow._methods import METHODS
from algograph_core.flow.certificate import check_maximum_flow
from algograph_core.graphs._capacities import LIMIT
from algograph_core.graphs.indexed import index_graph
from algograph_core.graphs.network import Network
from algograph_core.run import Run
from algograph_core.trace import Trace

__all__ = ["BMatchingResult", "maximum_b_matching"]


def maximum_b_matching(
    G: GraphLike,
    b: int | Mapping[Label, int],
    *,
    repeat: bool = True,
    method: str = "push-relabel",
    trace: bool = False,
    **options: Any,
) -> "BMatchingResult":
    """Choose as many edges of a bipartite graph as possible, with at most b(v) at each vertex v.

    Parameters
    ----------
    G
        A bipartite networkx graph or sparse matrix. As for any matching, directions and loops are
        ignored, and parallel edges count as one.
    b
        One whole number for all vertices, or a dict with one for each.
    repeat
        Whether an edge may be chosen more than once.
    method, trace, **options
        As for ``maximum_flow``. The trace is that of the flow.

    Raises
    ------
    InputError
        If G has an odd cycle, or b is not a non-negative whole number at every vertex.

    Examples
    --------
    >>> import networkx as nx
    >>> G = nx.Graph([("Ada", "day"), ("Ada", "night"), ("Bo", "night")])
    >>> shifts = {"Ada": 3, "Bo": 1, "day": 2, "night": 2}
    >>> maximum_b_matching(G, shifts).edges
    {('Ada', 'day'): 2, ('Ada', 'night'): 1, ('Bo', 'night'): 1}
    >>> maximum_b_matching(G, shifts, repeat=False).size
    3
    """
    solve = choose("flow method", method, METHODS)
    check_options(method, solve, options)
    graph, run = index_graph(G), Run(trace=trace)
    limits = _limits(b, list(graph.labels))
    on_right = graph.sides("The reduction from b-matching to flow needs two sides.")

    n, m, s, t = graph.n, graph.m, graph.n, graph.n + 1
    left, right = np.where(on_right[graph.edges[:, :1]], graph.edges[:, ::-1], graph.edges).T
    # One more than an edge can use keeps it out of every minimum cut.
    middle = np.minimum(limits[left], limits[right]) + 1 if repeat else np.ones(m, np.int64)
    network = Network.from_arrays(
        n + 2,
        np.append(left, np.where(on_right, np.arange(n), s)),
        np.append(right, np.where(on_right, t, np.arange(n))),
        np.append(middle, limits),
        np.zeros(m + n),
        [*graph.labels, "source", "sink"],
    )
    flow = solve(network, s, t, run, **options)
    size, source_side = check_maximum_flow(network, flow, s, t)

    cover = source_side[:n] == on_right
    missed = int(np.count_nonzero(~cover[left] & ~cover[right]))
    if (repeat and missed) or sum(limits[cover].tolist()) + missed != size:
        raise CertificateError(f"The cover does not prove a b-matching of size {size} maximum.")
    labels = graph.labels
    edges = {(labels[left[e]], labels[right[e]]): int(flow[e]) for e in np.flatnonzero(flow[:m])}
    chosen = {labels[v] for v in np.flatnonzero(cover).tolist()}
    steps = run.trace(network.labels)
    return BMatchingResult(size, edges, chosen, dict(run.stats), steps, method, G)


@dataclass(frozen=True, eq=False, repr=False)
class BMatchingResult(Result):
    """A maximum b-matching and its certificate.

    Attributes
    ----------
    size
        The number of chosen edges, counting repeats.
    edges
        ``{(u, v): multiplicity}`` for the chosen edges.
    cover
        Vertices whose b, plus the number of edges that touch none of them, add up to ``size``.
        If edges may repeat, it touches every edge. Either way no b-matching can be larger.
    """

    size: int
    edges: dict[tuple[Label, Label], int]
    cover: set[Label]
    stats: dict[str, Any]
    trace: Trace | None
    method: str
    _input: GraphLike = field(default=None, repr=False, compare=False)

    def __repr__(self) -> str:
        return f"<b-matching of size {self.size} on {len(self.edges)} edges by {self.method}>"


def _limits(b: int | Mapping[Label, int], labels: list[Label]) -> IntArray:
    if isinstance(b, Mapping):
        known = set(labels)
        for v in b:
            if v not in known:
                raise InputError(f"b names {v!r}, which is not a vertex.{near_miss(v, labels)}")
        for v in labels:
            if v not in b:
                raise InputError(f"b gives no limit for vertex {v!r}.")
        limits = [whole_number(f"b[{v!r}]", b[v]) for v in labels]
    else:
        limits = [whole_number("b", b)] * len(labels)
    if sum(limits) >= LIMIT:
        raise TooLargeError("The values of b must add up to less than 2^62 − 1.")
    return np.array(limits, np.int64)
