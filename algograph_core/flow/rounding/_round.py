"""Round a fractional flow to an integral one that is worth at least as much.

Source: Kang and Payor, "Flow rounding", as Algorithm 17 of Wykpis's thesis, which omits the edge
from t back to s that protects the value.
Cost: O(m log n) on link-cut trees, O(mn) in the plain version.

With that edge the flow is a circulation. A vertex cannot have just one fractional edge, so
fractional edges lie on cycles, and pushing around a cycle until one is whole keeps conservation.
The pushes are made in fixed point, so they add no error to the *drift* that the flow came with.
"""

import math
from collections.abc import Mapping
from typing import Any

import numpy as np

from algograph_core._arguments import choose
from algograph_core._types import FloatArray, GraphLike, IntArray, Label
from algograph_core.errors import InputError, TooLargeError
from algograph_core.flow._given_flow import read_flow, tolerance
from algograph_core.flow.rounding._circulation import Circulation, close_up, restore_balance
from algograph_core.flow.rounding._cycle_cancelling import ONE, cancel_by_walking, cancel_on_trees
from algograph_core.flow.rounding._rounding_steps import RoundingRecorder
from algograph_core.graphs._capacities import LIMIT
from algograph_core.graphs.network import Network
from algograph_core.run import Run
from algograph_core.trace import Trace

_METHODS = {"link-cut": cancel_on_trees, "plain": cancel_by_walking}
_Flow = Mapping[Any, Mapping[Any, Any]]


def round_flow(
    G: GraphLike,
    flow: _Flow,
    s: Label,
    t: Label,
    *,
    method: str = "link-cut",
    capacity: Label = "capacity",
) -> dict[Label, dict[Label, int]]:
    """Move every edge of a flow to its floor or its ceiling, keeping conservation exact.

    Parameters
    ----------
    G
        A networkx graph or a sparse matrix. An edge without a capacity is unbounded.
    flow
        ``flow[u][v]`` is what goes from u to v, as networkx gives it; a missing entry is 0. Drift
        of up to 10^-4, plus 10^-9 of the largest amount, is repaired if it is under half a unit.
    s, t
        The source and the sink.
    method
        ``"link-cut"`` or ``"plain"``. They give the same answer.
    capacity
        The edge attribute to read.

    Returns
    -------
    dict of dicts
        An ``int`` for every edge. A fractional value is rounded up, unless its fraction is drift.

    Raises
    ------
    InputError
        If this is not a flow from s to t, or if an edge's ceiling is above its capacity.

    Examples
    --------
    >>> import networkx as nx
    >>> G = nx.DiGraph(["sa", "sb", "at", "bt"])
    >>> round_flow(G, {"s": {"a": 0.3, "b": 0.4}, "a": {"t": 0.3}, "b": {"t": 0.4}}, "s", "t")
    {'s': {'a': 0, 'b': 1}, 'a': {'t': 0}, 'b': {'t': 1}, 't': {}}
    """
    graph, circulation = _read(G, flow, s, t, capacity)
    rounded = _round(circulation, method, Run())
    rows = graph.flow_dict(np.zeros(graph.m, np.int64))
    columns = circulation.network.tail, circulation.network.head, rounded
    for u, v, amount in zip(*(column[:-1].tolist() for column in columns), strict=True):
        rows[graph.labels[u]][graph.labels[v]] = amount
    return rows


def _round(circulation: Circulation, method: str, run: Run, *, record: bool = False) -> IntArray:
    cancel = choose("rounding method", method, _METHODS)
    network, floor, part, slack = circulation
    # Taking a vertex's edges together keeps it at the root. The edge from t to s stays last.
    order = np.flatnonzero(part)
    order = order[np.argsort(np.append(network.tail[:-1], network.n)[order], kind="stable")]
    ends, moving = np.column_stack([network.tail[order], network.head[order]]), part[order]
    recorder = RoundingRecorder(circulation, order, moving, run) if record else None

    cancel(network.n, ends, moving, slack, run, recorder.after_edge if recorder else None)

    rounded = floor.copy()
    rounded[order] += 2 * moving > ONE  # all that is left of a fraction is drift
    rounded = restore_balance(circulation, rounded, run)
    if recorder:
        recorder.finish(rounded)
    return rounded


def round_edge_flow(
    network: Network, flow: FloatArray, s: int, t: int, run: Run, *, method: str = "link-cut"
) -> IntArray:
    """``round_flow`` for a flow given as one signed float per edge of a network.

    It counts ``cycles_cancelled``; ``rounding_rotations`` or ``rounding_visits``, by method; and
    ``rounding_repairs``, the paths needed when the drift adds up to half a unit or more.

    >>> diamond = Network.from_arrays(4, [0, 0, 1, 2], [1, 2, 3, 3], [1] * 4, [0] * 4)
    >>> round_edge_flow(diamond, np.array([0.3, 0.4, 0.3, 0.4]), 0, 3, Run())
    array([0, 1, 0, 1])
    """
    for e in np.flatnonzero(~(np.abs(flow) < LIMIT))[:1]:
        u, v = network.labels[network.tail[e]], network.labels[network.head[e]]
        raise InputError(f"The flow on edge ({u!r}, {v!r}) is {flow[e]}, which cannot be rounded.")
    floor = np.floor(flow)
    return _round(close_up(network, floor.astype(np.int64), flow - floor, s, t), method, run)[:-1]


def round_keeping_demands(
    n: int, tail: IntArray, head: IntArray, flow: FloatArray, run: Run
) -> IntArray:
    """Floors and ceilings that meet whole demands, if ``flow`` misses them by under 1 in all."""
    floor = np.floor(flow)
    part = np.rint((flow - floor) * ONE).astype(np.int64)
    order = np.flatnonzero(part % ONE)
    moving = part[order]
    cancel_on_trees(n, np.column_stack([tail[order], head[order]]), moving, 0, run, None)
    part[order] = moving
    return floor.astype(np.int64) + (2 * part > ONE)


def rounding_trace(
    G: GraphLike,
    flow: _Flow,
    s: Label,
    t: Label,
    *,
    method: str = "plain",
    capacity: Label = "capacity",
) -> Trace:
    """The steps of ``round_flow``, of kinds "start", "link", "cancel" and "finish".

    A step's state has ``tail``, ``head``, ``flow``, ``fractional`` and ``forest``, with one entry
    for each edge that carries flow and a last for the edge from t to s. A "link" or a "cancel" adds
    the new ``edge``. A "cancel" adds the ``amount`` and the ``direction`` (+1, −1 or 0) per edge.

    >>> import networkx as nx
    >>> trace = rounding_trace(nx.path_graph(3), {0: {1: 0.25}, 1: {2: 0.25}}, 0, 2)
    >>> [step.kind for step in trace]
    ['start', 'link', 'link', 'cancel', 'finish']
    """
    graph, circulation = _read(G, flow, s, t, capacity)
    run = Run(trace=True)
    _round(circulation, method, run, record=True)
    trace = run.trace(graph.labels)
    assert trace is not None
    return trace


def _read(
    G: GraphLike, flow: _Flow, s: Label, t: Label, capacity: Label
) -> tuple[Network, Circulation]:
    graph, tail, head, amounts, limit = read_flow(G, flow, capacity)
    source, sink, values = graph.vertex(s), graph.vertex(t), amounts.values
    if source == sink:
        raise InputError(f"The source and the sink are the same vertex, {s!r}.")
    if values.max(initial=0) >= LIMIT:
        raise TooLargeError(f"Rounding is limited to amounts below 2^62 − 1 = {LIMIT}.")

    # Parallel capacities such as 0.1, 0.2 and 0.7 may add up to a hair under a whole number.
    most = [LIMIT if c >= LIMIT else math.floor(c + 1e-9 if type(c) is float else c) for c in limit]
    arcs = Network.from_arrays(graph.n, tail, head, most, np.zeros_like(tail), graph.labels)
    allowed = tolerance(values.max(initial=0))
    for e in np.flatnonzero(values - arcs.forward > allowed)[:1]:
        edge = f"({graph.labels[tail[e]]!r}, {graph.labels[head[e]]!r})"
        fault = "is" if values[e] > limit[e] else "could be rounded up to a number"
        raise InputError(
            f"The flow of {float(values[e])} on edge {edge} {fault} above its capacity, {limit[e]}."
        )

    floor = values // 1
    circulation = close_up(
        arcs, floor.astype(np.int64), (values - floor).astype(float), source, sink
    )
    if circulation.floor[-1] + circulation.part[-1] / ONE < -allowed:
        raise InputError(f"This flow runs from {t!r} to {s!r}. Are the source and sink swapped?")
    return graph, circulation
