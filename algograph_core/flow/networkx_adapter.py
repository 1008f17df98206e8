"""Our flow methods in the form that networkx's own functions accept as ``flow_func``.

networkx expects a residual network back: a directed graph with both directions of every edge, each
with a ``capacity`` and an antisymmetric ``flow``. It finds a cut by testing ``flow == capacity``,
which rounding can spoil. We know exactly which arcs are full, and give those their capacity itself.
"""

import math
from collections.abc import Callable
from functools import partial
from typing import Any

import networkx as nx
import numpy as np
from networkx.algorithms.flow import build_residual_network

from algograph_core._arguments import check_options, choose, near_miss
from algograph_core._types import Label
from algograph_core.errors import InputError, UnboundedFlowError
from algograph_core.flow._methods import METHODS
from algograph_core.flow._preflow import return_excess
from algograph_core.flow.maximum import FlowResult, maximum_flow
from algograph_core.graphs._amounts import check_amount, exact
from algograph_core.graphs._edges import list_edges

__all__ = ["flow_func"]


def flow_func(method: str = "push-relabel", **options: Any) -> Callable[..., nx.DiGraph]:
    """A ``flow_func`` for networkx's flow, cut, Gomory–Hu and connectivity functions.

    Parameters
    ----------
    method, **options
        As for ``maximum_flow``.

    Returns
    -------
    function
        It takes ``(G, s, t, capacity, residual, value_only, cutoff)`` and returns the residual
        network, as ``networkx.algorithms.flow.edmonds_karp`` does. A given ``residual`` is reused.
        With ``cutoff`` the flow is reduced to that value, but takes no less time to find. It raises
        ``NetworkXUnbounded`` for an unbounded path, and ``NetworkXError`` for a multigraph, an
        unknown vertex, s = t or a capacity that is negative or not a number.

    Examples
    --------
    >>> nx.edge_connectivity(nx.petersen_graph(), flow_func=flow_func("push-relabel"))
    3
    """
    check_options(method, choose("flow method", method, METHODS), options)
    # A closure could not be pickled, and so could not be sent to another process.
    function = partial(_residual_network, partial(maximum_flow, method=method, **options))
    name = method.replace("-", "_")
    vars(function).update(__name__=name, __qualname__=name)
    return function


class _RefusalError(nx.NetworkXError, InputError):
    """Bad input, for callers that catch either library's exception."""


class _UnboundedError(nx.NetworkXUnbounded, UnboundedFlowError):
    """An unbounded path, for callers that catch either library's exception."""


def _residual_network(
    solve: Callable[..., FlowResult],
    G: nx.Graph,
    s: Label,
    t: Label,
    capacity: Label = "capacity",
    residual: nx.DiGraph | None = None,
    value_only: bool = False,  # a whole flow is needed anyway, for the certificate
    cutoff: Any = None,
) -> nx.DiGraph:
    try:
        for end in (s, t):
            if end not in G:
                raise InputError(f"node {end} not in graph.{near_miss(end, G)}")
        if cutoff is not None:
            check_amount(cutoff, "The cutoff")
        R = _build(G, capacity) if residual is None else residual
        _refuse_unbounded_path(R, s, t)
        result = solve(R, s, t)
    except UnboundedFlowError as error:
        raise _UnboundedError(str(error)) from None
    except InputError as error:
        raise _RefusalError(str(error)) from None
    _write_flow(R, result, cutoff)
    return R


def _build(G: nx.Graph, capacity: Label) -> nx.DiGraph:
    if G.is_multigraph():
        raise InputError("networkx's flow functions take no multigraphs; our maximum_flow does.")
    edges = list_edges(G, capacity, math.inf)
    amounts = edges.amounts()
    if set(map(type, edges.given)) <= {int, float}:
        return build_residual_network(G, capacity)
    # networkx adds the capacities up, which small NumPy types and mixed types do not survive.
    plain = nx.empty_graph(edges.labels, nx.DiGraph if edges.directed else nx.Graph)
    for e, (u, v) in enumerate(zip(edges.tail, edges.head, strict=True)):
        given = edges.given[e]
        if amounts.unbounded[e]:
            given = math.inf
        elif type(given) is not amounts.kind:
            given = amounts.kind(exact(given))
        plain.add_edge(edges.labels[u], edges.labels[v], capacity=given)
    return build_residual_network(plain, "capacity")


def _refuse_unbounded_path(R: nx.DiGraph, s: Label, t: Label) -> None:
    """networkx writes "no limit" as a number, ``R.graph["inf"]``, above the total of all limits."""
    unbounded = nx.subgraph_view(R, filter_edge=lambda u, v: R[u][v]["capacity"] == R.graph["inf"])
    if s != t and nx.has_path(unbounded, s, t):
        path = " → ".join(map(repr, nx.shortest_path(unbounded, s, t)))
        raise UnboundedFlowError(f"Infinite capacity path, flow unbounded above: {path}.")


def _write_flow(R: nx.DiGraph, result: FlowResult, cutoff: Any) -> None:
    network, side = result.network, result.on_source_side
    t = network.vertex(result.sink)
    value = -int(network.outflow(result.edge_flow)[t])
    unwanted = np.zeros(network.n, np.int64)
    if cutoff is not None and cutoff != math.inf:
        unwanted[t] = max(value - math.ceil(exact(cutoff) / network.scale.unit), 0)
    # This also cancels cycles, which networkx would follow when it lists disjoint paths.
    flow = return_excess(network, result.edge_flow, unwanted)

    for _, row in R.adjacency():
        for arc in row.values():
            arc["flow"] = 0
    written = flow > 0
    if network.scale.loss and not unwanted[t]:  # arcs so thin that they were rounded to nothing
        written |= side[network.tail] & ~side[network.head]
    for e in np.flatnonzero(written):
        u, v = network.labels[network.tail[e]], network.labels[network.head[e]]
        amount = R[u][v]["capacity"] if flow[e] == network.forward[e] else network.to_user(flow[e])
        R[u][v]["flow"], R[v][u]["flow"] = amount, 0 - amount
    R.graph.update(flow_value=network.to_user(value - unwanted[t]), algorithm=result.method)
