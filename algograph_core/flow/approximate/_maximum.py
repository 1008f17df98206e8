"""A flow within a factor 1 − ε of the maximum, and a cut that proves it.

This file reads the input and checks the answer; ``multiplicative_weights`` is the algorithm.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from algograph_core._arguments import choose, is_real
from algograph_core._results import Result
from algograph_core._types import FloatArray, GraphLike, Label
from algograph_core.errors import CertificateError, InputError
from algograph_core.flow.approximate import _weight_steps as steps
from algograph_core.flow.approximate._oracles import (
    ElectricalOracle,
    ShortestPathOracle,
    ShortPathsOracle,
)
from algograph_core.flow.approximate._weights import Oracle, Search
from algograph_core.flow.approximate.multiplicative_weights import multiplicative_weights
from algograph_core.graphs._bounds import flow_bound
from algograph_core.graphs._capacities import Scale
from algograph_core.graphs._edges import list_edges
from algograph_core.graphs.network import Network, index_network
from algograph_core.run import Run
from algograph_core.trace import Trace

_ORACLES: dict[str, Callable[[Search, Run], Oracle]] = {
    "electrical": ElectricalOracle,
    "shortest-path": ShortestPathOracle,
}
_SMALLEST_EPS = 1e-6
_FLOAT_RANGE = 1e270
_NEGLIGIBLE = 1e-30  # a share of the flow that no float sum would notice


def approximate_maximum_flow(
    G: GraphLike,
    s: Label,
    t: Label,
    *,
    eps: float = 0.1,
    capacity: Label = "capacity",
    oracle: str = "auto",
    delete_edges: bool = False,
    width: float | None = None,
    trace: bool = False,
) -> "ApproximateFlow":
    """Find a feasible flow from s to t worth at least (1 − eps) times the maximum.

    Parameters
    ----------
    G, s, t, capacity
        As for ``maximum_flow``. The answer is in floats, whatever the capacities are.
    eps
        The share of the maximum that may be missing. The rounds grow at most as 1/eps².
    oracle
        ``"electrical"`` or ``"shortest-path"``. Current ignores direction, so ``"auto"`` takes
        the first for an undirected graph and the second for a directed one. The result says which.
        A round of the second sends one path in an undirected graph, where it is the baseline that
        current beats, and many short paths at once in a directed one.
    delete_edges, width
        Delete any edge that one round loads past ``width`` times its capacity (by default m^⅓),
        as long as the deleted edges cost at most half of the allowed error.
    trace
        Record the rounds.

    Examples
    --------
    >>> import networkx as nx
    >>> G = nx.complete_graph(5)
    >>> nx.set_edge_attributes(G, 1, "capacity")
    >>> result = approximate_maximum_flow(G, 0, 4, eps=0.05)
    >>> result.cut_capacity, 3.8 <= result.value <= 4
    (4.0, True)
    """
    if not is_real(eps) or not _SMALLEST_EPS <= float(eps) < 1:
        raise InputError(f"eps must be at least {_SMALLEST_EPS} and below 1, not {eps!r}.")
    network = index_network(G, capacity, terminals=(s, t))
    source, sink = network.vertex(s), network.vertex(t)
    oracle = _choose_oracle(oracle, network.directed)
    shares, unit = _relative_capacities(G, capacity, source, sink, float(eps))
    limit = _choose_width(delete_edges, width, network.m, oracle)
    search, run = Search(network, source, sink, shares, unit, float(eps), limit), Run(trace=trace)

    if unit == 0:
        search.side, search.cut = network.residual().reachable(source), 0.0
    else:
        kind = ShortPathsOracle if network.directed else _ORACLES[oracle]
        multiplicative_weights(search, kind(search, run), run)
    _check(search)
    run.record("certificate", steps.certificate, search)
    return ApproximateFlow(
        value=float(min(search.value, search.cut) * unit),
        cut_capacity=search.cut * unit,
        oracle=oracle,
        source_side=network.labelled(search.side),
        stats={"rounds": 0, "width": 0.0, "deleted_edges": 0, **run.stats},
        trace=run.trace(network.labels),
        source=s,
        sink=t,
        network=network,
        edge_flow=np.clip(search.flow, -shares, shares) * unit,
        _input=G,
    )


@dataclass(frozen=True, eq=False, repr=False)
class ApproximateFlow(Result):
    """A feasible flow and a cut, with ``value`` ≤ the maximum ≤ ``cut_capacity``.

    Attributes
    ----------
    source_side
        The vertices on the source's side of the cut, which need not be a minimum one.
    stats
        ``rounds``, the largest ``width`` averaged in, ``deleted_edges``, and ``laplacian_solves``
        or ``shortest_paths``.
    network, edge_flow
        The flow as an array, in the user's units, positive from ``network.tail`` to ``.head``.
    """

    value: float
    cut_capacity: float
    oracle: str
    source_side: set[Label]
    stats: dict[str, Any]
    trace: Trace | None
    source: Label
    sink: Label
    network: Network
    edge_flow: FloatArray
    _input: GraphLike

    @cached_property
    def flow(self) -> dict[Label, dict[Label, float]]:
        """``flow[u][v]`` is the amount sent from u to v, as in networkx."""
        return replace(self.network, scale=Scale(kind=float)).flow_dict(self.edge_flow)

    def __repr__(self) -> str:
        return (
            f"<Flow of {self.value:.6g} from {self.source!r} to {self.sink!r}; "
            f"the maximum is at most {self.cut_capacity:.6g}>"
        )


def _choose_oracle(oracle: str, directed: bool) -> str:
    choose("oracle", oracle, {"auto": None, **_ORACLES})
    if oracle == "auto":
        return "shortest-path" if directed else "electrical"
    if oracle == "electrical" and directed:
        raise InputError(
            "The electrical oracle needs an undirected graph, since current flows either way. "
            "Use oracle='shortest-path', or maximum_flow(..., method='electrical')."
        )
    return oracle


def _choose_width(delete_edges: bool, width: float | None, m: int, oracle: str) -> float:
    if not delete_edges:
        if width is not None:
            raise InputError("width says which edges to delete, so it needs delete_edges=True.")
        return math.inf
    if oracle != "electrical":
        raise InputError("delete_edges needs the electrical oracle, and so an undirected graph.")
    if width is not None and not (is_real(width) and float(width) > 1):
        raise InputError(f"width must be a number above 1, not {width!r}.")
    return m ** (1 / 3) if width is None else float(width)


def _relative_capacities(
    G: GraphLike, attribute: Label, s: int, t: int, eps: float
) -> tuple[FloatArray, float]:
    """Each edge's capacity as a multiple of the unit, and the unit: a bound on the flow.

    Capacities far above the bound, the unbounded ones among them, are lowered to a ceiling. No flow
    fills such an edge, and no cut through it is small enough to end the search.
    """
    edges = list_edges(G, attribute, math.inf)
    amounts = edges.amounts()
    bound = flow_bound(edges, s, t, amounts.values, amounts.unbounded)
    if bound and not 1 / _FLOAT_RANGE < bound < _FLOAT_RANGE:
        raise InputError(
            f"The answer is in floats, so the flow must lie between {1 / _FLOAT_RANGE:.0e} and "
            f"{_FLOAT_RANGE:.0e}. Rescale the capacities."
        )
    unit = 2.0 ** math.frexp(bound)[1] if bound else 0.0  # scaling by a power of two is exact
    ceiling = 2 / (1 - eps)
    wide = amounts.unbounded | (amounts.values > ceiling * unit)
    shares = np.where(wide, 0, amounts.values).astype(np.float64) / (unit or 1)
    shares[shares < _NEGLIGIBLE] = 0.0
    shares[wide] = ceiling
    first = np.diff(edges.tail, prepend=-1) | np.diff(edges.head, prepend=-1)  # of parallel edges
    return np.bincount(np.cumsum(first != 0) - 1, shares).astype(np.float64), unit


def _check(search: Search) -> None:
    """Measure the flow and the cut afresh."""
    network, flow, side, slack = search.network, search.flow, search.side, 1e-9 * search.value
    net = np.bincount(network.tail, flow, network.n) - np.bincount(network.head, flow, network.n)
    wanted = np.zeros(network.n)
    wanted[[search.s, search.t]] = search.value, -search.value
    least, most = (0 if network.directed else -search.original) - slack, search.original + slack
    cut = search.original[search.crossing(side)].sum()
    facts = {
        "conserve flow": np.abs(net - wanted).max() <= slack,
        "keep to the capacities": np.all((least <= flow) & (flow <= most)),
        "come with a cut": side[search.s] and not side[search.t],
        "come close enough to its cut": search.value >= (1 - search.eps) * cut,
    }
    for claim, holds in facts.items():
        if not holds:
            raise CertificateError(f"The approximate flow does not {claim}.")
