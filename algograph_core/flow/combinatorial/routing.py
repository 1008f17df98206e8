"""Route supplies into sinks by push–relabel, or find the cut that stops them.

Source: Saranurak, "Push-Relabel Flow Algorithms", sections 3 and 4.1. With h = n + 1 some level
stays empty. If excess remains, the vertices S above that level have full sinks and every arc out of
them is full, so Δ(S) − T(S) > δ(S): more starts inside S than can stay or leave.

Cost: O(mh²), or O(mh log n) with dynamic trees.
Symbols: Δ is the supply, T the sink capacity, δ(S) the capacity that leaves S.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from algograph_core._arguments import choose
from algograph_core._results import Result
from algograph_core._types import GraphLike, Label
from algograph_core.errors import CertificateError
from algograph_core.flow.combinatorial import push_relabel_basic, push_relabel_trees
from algograph_core.flow.combinatorial._exact_routing import discharge_exactly
from algograph_core.flow.combinatorial._framework import State
from algograph_core.flow.combinatorial._push_steps import describe_end
from algograph_core.flow.combinatorial._routing_input import starting_state
from algograph_core.graphs.network import Network
from algograph_core.run import Run
from algograph_core.trace import Trace

__all__ = ["RouteResult", "route"]

_LOOPS = {"basic": push_relabel_basic.discharge, "trees": push_relabel_trees.discharge}
_FEWEST_UNITS = 10**9  # of a supply that rounding has left right to nine digits


def route(
    G: GraphLike,
    supply: Mapping[Any, Any],
    sink_capacity: Mapping[Any, Any],
    *,
    height: int | None = None,
    method: str = "basic",
    capacity: Label = "capacity",
    flow: Mapping[Any, Mapping[Any, Any]] | None = None,
    levels: Mapping[Any, int] | None = None,
    trace: bool = False,
) -> "RouteResult":
    """Move each vertex's supply along the edges until all of it rests in sinks.

    Parameters
    ----------
    G
        A directed or undirected graph, with capacities as for ``maximum_flow``.
    supply, sink_capacity
        Δ and T, by vertex. A vertex left out has 0. A sink may be infinite.
    height
        The level h at which a vertex gives up. The default, n + 1, always settles the question. A
        lower one is faster, but may give up on supply that could have been routed.
    method
        ``"basic"`` pushes along one arc at a time; ``"trees"`` along whole paths of dynamic trees.
    capacity
        The edge attribute to read. An edge without it is unbounded.
    flow, levels
        A valid state to start from, such as those of an earlier result. By default both are zero.
    trace
        Whether to record every push and relabel, with the invariants and the operation counts.

    Raises
    ------
    InputError
        For a negative amount, an unknown vertex, or a starting state that is not valid.

    Notes
    -----
    Amounts that do not fit 64 bits on one scale are rounded. Where that could change the verdict or
    lose a supply, the problem is solved again in exact arithmetic, from no flow and at full height.
    The counters and the trace's pushes are those of the rounded run.

    Examples
    --------
    >>> import networkx as nx
    >>> G = nx.path_graph("abc")
    >>> nx.set_edge_attributes(G, {("a", "b"): 5, ("b", "c"): 2}, "capacity")
    >>> route(G, {"a": 3}, {"b": 1, "c": 9}).flow["b"]
    {'a': 0, 'c': 2}
    >>> stuck = route(G, {"a": 4}, {"b": 1, "c": 9})
    >>> stuck.feasible, sorted(stuck.cut), stuck.shortfall
    (False, ['a', 'b'], 1)
    """
    discharge = choose("routing method", method, _LOOPS)
    state, noise, unrounded = starting_state(
        G, supply, sink_capacity, height, capacity, flow, levels
    )
    run = Run(trace=trace)
    discharge(state, run)
    if noise:
        state = _beyond_doubt(state, noise, unrounded, discharge)
    _check_solution(state)

    network, feasible = state.network, not state.excess.any()
    side, shortfall = (None, 0) if feasible else state.level_cut()
    if not feasible and state.height > network.n and shortfall <= 0:
        raise CertificateError("Excess remains, but no level cut explains it.")
    run.record("certificate", describe_end, state, side, shortfall)
    cut = None if side is None else network.labelled(side)
    steps = run.trace(network.labels)
    return RouteResult(feasible, cut, network.to_user(shortfall), dict(run.stats), steps, state, G)


@dataclass(frozen=True, eq=False, repr=False)
class RouteResult(Result):
    """Where push–relabel came to rest.

    Attributes
    ----------
    feasible
        Whether all the supply was routed.
    cut
        None if so. Otherwise the level cut S with the largest shortfall.
    shortfall
        Δ(S) − T(S) − δ(S), or 0 without a cut. If positive it proves that no routing exists. With
        the default height it always is, and equals the total excess.
    stats
        Counters: for ``"basic"``, ``relabels``, ``saturating_pushes`` and ``unsaturating_pushes``.
    trace
        The recorded steps, or None.
    state
        The final state as arrays.
    """

    feasible: bool
    cut: set[Label] | None
    shortfall: Any
    stats: dict[str, Any]
    trace: Trace | None
    state: State
    _input: GraphLike = None

    @property
    def network(self) -> Network:
        """The network that was solved."""
        return self.state.network

    @property
    def height(self) -> int:
        """The height limit h."""
        return self.state.height

    @cached_property
    def flow(self) -> dict[Label, dict[Label, Any]]:
        """The flow, as networkx gives one. If it is not feasible, this is the final preflow."""
        return self.network.flow_dict(self.state.flow)

    @cached_property
    def levels(self) -> dict[Label, int]:
        """The final level of each vertex."""
        return dict(zip(self.network.labels, self.state.level.tolist(), strict=True))

    @cached_property
    def excess(self) -> dict[Label, Any]:
        """What is left over at each vertex. Only those on level h have any."""
        amounts = map(self.network.to_user, self.state.excess.tolist())
        return dict(zip(self.network.labels, amounts, strict=True))

    def __repr__(self) -> str:
        total, left = (
            self.network.to_user(a.sum()) for a in (self.state.supply, self.state.excess)
        )
        if self.cut is None:
            return f"<Routed all {total} of the supply>"
        return (
            f"<Could not route {left} of {total}; "
            f"cut of {len(self.cut)} of {self.network.n} vertices, shortfall {self.shortfall}>"
        )


def _beyond_doubt(
    state: State,
    noise: int,
    unrounded: Callable[[], State],
    discharge: Callable[[State, Run], None],
) -> State:
    """The rounded run's state if it has the right verdict and every supply; else an exact one."""
    exact, left = unrounded(), int(state.excess.sum())
    faithful = (state.supply[exact.supply > 0] >= _FEWEST_UNITS).all()
    if left > noise:
        shortfall = state.level_cut()[1]
        gave_up = state.height <= state.network.n and shortfall <= 0
        if gave_up or (faithful and shortfall > noise):
            return state
    discharge_exactly(discharge, exact)
    return state if faithful and not left and not exact.excess.any() else exact


def _check_solution(state: State) -> None:
    """Recompute the excess from the flow alone, and confirm a valid state with nothing active."""
    flow, network = state.flow, state.network
    fits = ((-network.backward <= flow) & (flow <= network.forward)).all()
    mass = state.supply - network.outflow(flow)
    balanced = fits and (mass >= 0).all() and (mass - state.sink == state.surplus).all()
    if not balanced or len(state.active()) or not all(i.holds for i in state.invariants()):
        raise CertificateError("Push–relabel did not end in a valid solution.")
