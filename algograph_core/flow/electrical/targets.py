"""Mądry's algorithm as the paper poses it: route a target F, or prove that it cannot be routed.

Source: Mądry, "Computing maximum flow with augmenting electrical flows", section 3; Wykpis,
"Algebraic algorithms in graph problems", Algorithms 12 and 13.
Cost: that of ``madry`` for each target, and O(log F) targets for the search.

The embedding that refutes F also yields a cut. Slice it at a random height between s and t: each
edge is cut with probability |Δ|/(yₜ − yₛ), so the expected residual capacity of the slice is at
most 2m/(yₜ − yₛ), which is less than what is missing. The best slice is checked in integers.
"""

import math
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import cached_property, partial
from typing import Any, Literal

import numpy as np

from algograph_core._arguments import is_real
from algograph_core._results import Result
from algograph_core._types import BoolArray, FloatArray, GraphLike, IntArray, Label
from algograph_core.errors import CertificateError, InputError, TooLargeError, UnboundedFlowError
from algograph_core.flow.certificate import check_flow
from algograph_core.flow.electrical._phases import level_cut, narrow_cut, phases, whole_flow
from algograph_core.flow.electrical.coupling import Coupling
from algograph_core.flow.electrical.madry import approach_maximum, progress_step, route_flow
from algograph_core.flow.maximum import FlowResult, maximum_flow
from algograph_core.graphs._amounts import check_amount, exact
from algograph_core.graphs._capacities import LIMIT
from algograph_core.graphs.network import Network, index_network
from algograph_core.run import Run
from algograph_core.trace import Trace

__all__ = ["TargetResult", "route_target", "search_targets"]


def route_target(
    G: GraphLike,
    s: Label,
    t: Label,
    target: Any,
    *,
    capacity: Label = "capacity",
    precondition: bool = True,
    step_scale: float = 1.0,
    fix: bool = True,
    trace: bool = False,
) -> "TargetResult":
    """Send exactly ``target`` from s to t by augmenting electrical flows, or find a smaller cut.

    Parameters
    ----------
    G, s, t, capacity
        As for ``maximum_flow``, except that a path with no capacity limit is allowed.
    target
        The value F to route.
    precondition
        Whether to add the m edges from s to t on which the paper's bound on the steps rests.
    step_scale, fix
        For experiments: multiply the step δ = 1/(33‖ρ‖₄), or leave out the fixing step. The theory
        then promises nothing, and the outcome may be ``"broken"``. The others are still checked.
    trace
        Whether to record each half step, with ‖γ‖₂, feasibility, conservation, energy and α.

    Examples
    --------
    >>> import networkx as nx
    >>> G = nx.Graph()
    >>> G.add_weighted_edges_from([("s", "a", 3), ("a", "t", 2)], "capacity")
    >>> route_target(G, "s", "t", 2).flow["a"]
    {'s': 0, 't': 2}
    >>> refuted = route_target(G, "s", "t", 3)
    >>> refuted.feasible, sorted(refuted.cut)
    (False, ['a', 's'])
    >>> route_target(G, "s", "t", 2, step_scale=100).outcome
    'broken'
    """
    check_amount(target, "The target")
    if target == math.inf:
        raise InputError(
            "The target must be finite. To route as much as possible, use maximum_flow."
        )
    if not (is_real(step_scale) and 0 < float(step_scale) < math.inf):
        raise InputError(f"step_scale must be a positive number, not {step_scale!r}.")
    F = Fraction(exact(target))
    network, whole = _network_for(G, s, t, capacity, F)
    source, sink, run = network.vertex(s), network.vertex(t), Run(trace=trace)
    units = F / network.scale.unit

    advance = partial(progress_step, step_scale=step_scale, fix=fix)
    flow, side, y = _route(network, source, sink, whole, run, precondition, advance)
    routed = check_flow(network, flow, source, sink) == whole
    cut = None if routed or side is None or network.cut_capacity(side) >= whole else side
    outcome: Any = "routed" if routed else "broken" if cut is None else "refuted"
    if outcome == "broken" and fix and step_scale <= 1:
        raise CertificateError(f"The target {target} was neither routed nor refuted.")
    edge_flow: Any = flow * float(units / whole) if whole > units else flow
    return TargetResult(
        outcome,
        target,
        dict(run.stats),
        run.trace(network.labels),
        network,
        s,
        t,
        edge_flow if routed else None,
        None if cut is None else network.labelled(cut),
        dict(zip(network.labels, y.tolist(), strict=True)),
        G,
    )


def search_targets(
    G: GraphLike,
    s: Label,
    t: Label,
    *,
    capacity: Label = "capacity",
    precondition: bool = True,
    trace: bool = False,
) -> FlowResult:
    """A maximum flow by search: double the target until it is refuted, then bisect.

    Each target is routed from scratch. ``stats["targets"]`` counts them, and the trace has a step
    of kind ``"target"`` for each. ``maximum_flow(..., method="madry")`` needs only one run.

    Examples
    --------
    >>> import networkx as nx
    >>> result = search_targets(nx.Graph([("s", "t", {"capacity": 5})]), "s", "t", trace=True)
    >>> result.value, [step.state["tried"] for step in result.trace.of_kind("target")]
    (5, [1, 2, 4, 8, 6, 5])
    """
    options: dict[str, Any] = {"precondition": precondition, "search": True}
    return maximum_flow(G, s, t, method="madry", capacity=capacity, trace=trace, **options)


@dataclass(frozen=True, eq=False, repr=False)
class TargetResult(Result):
    """A flow of the target value, or a cut of less.

    Attributes
    ----------
    outcome
        ``"routed"``, ``"refuted"``, or ``"broken"`` if an experiment reached neither.
    edge_flow
        If routed, the flow on each edge of ``network``, in its units.
    cut
        If refuted, the source side of a cut whose capacity is below the target.
    embedding
        The last dual solution y, by vertex.
    """

    outcome: Literal["routed", "refuted", "broken"]
    target: Any
    stats: dict[str, Any]
    trace: Trace | None
    network: Network
    source: Label
    sink: Label
    edge_flow: IntArray | FloatArray | None
    cut: set[Label] | None
    embedding: dict[Label, float]
    _input: GraphLike = field(default=None, repr=False, compare=False)

    @property
    def feasible(self) -> bool | None:
        """Whether the target can be routed; None if the run broke."""
        return None if self.outcome == "broken" else self.outcome == "routed"

    @cached_property
    def flow(self) -> dict[Label, dict[Label, Any]] | None:
        """If routed, ``flow[u][v]`` as in networkx."""
        return None if self.edge_flow is None else self.network.flow_dict(self.edge_flow)

    def __repr__(self) -> str:
        steps = self.stats.get("progress_steps", 0)
        return (
            f"<Target {self.target} from {self.source!r} to {self.sink!r}: "
            f"{self.outcome} after {steps} steps>"
        )


def _network_for(
    G: GraphLike, s: Label, t: Label, capacity: Label, F: Fraction
) -> tuple[Network, int]:
    """The network, and F in its units. Unbounded edges can carry F, so none is in a cut below F."""
    try:
        network, endless = index_network(G, capacity, terminals=(s, t), bound=F or None), False
    except UnboundedFlowError:  # there is no maximum, but every target can be routed
        network, endless = index_network(G, capacity, bound=F or None), True
    whole = min(max(math.ceil(F / network.scale.unit) - network.scale.loss, 0), LIMIT + 1)
    if endless and whole > LIMIT:
        raise TooLargeError(
            "A path with no capacity limit could carry the target, but it is over 2^62 − 1 times "
            f"the unit of the capacities, {network.to_user(1)}."
        )
    forward = np.maximum(network.forward, network.unbounded * min(whole, LIMIT))
    backward = network.backward if network.directed else forward
    return replace(network, forward=forward, backward=backward), whole


def _route(
    network: Network, s: int, t: int, F: int, run: Run, precondition: bool, advance: Any
) -> tuple[IntArray, BoolArray | None, FloatArray]:
    """The flow reached, the cut that is claimed to be too small (if any), and the embedding."""
    flow, y, side = np.zeros(network.m, np.int64), np.zeros(network.n), None
    for reduction, unit in phases(network, flow, s, t, run, F):
        rest = F - int(network.outflow(flow)[s])
        if unit > 1:  # a coarse phase cannot refute anything, so it takes what it can
            coarse = approach_maximum(reduction, run, precondition)
            flow += unit * whole_flow(reduction, coarse, run, rest // unit)
        elif reduction.network.residual().reachable(s)[t]:
            target = reduction.factor * rest + reduction.offset
            state = Coupling.start(reduction.network, s, t, target, precondition=precondition)
            if route_flow(state, run, advance):
                flow += whole_flow(reduction, state.flow, run, rest)
            elif state.feasible:
                # A phase may have trimmed its capacities to the narrow cut, which y cannot see.
                cuts = level_cut(reduction.original, state.y, s, t), narrow_cut(network, flow, s, t)
                side = cuts[0] if network.cut_capacity(cuts[0]) < min(F, LIMIT) else cuts[1]
            y = state.y
        else:
            side = narrow_cut(network, flow, s, t)
    return flow, side, y
