"""Maximum flow by any method, returned with the minimum cut that proves it."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import networkx as nx
import numpy as np

from algograph_core._arguments import check_options, choose
from algograph_core._results import Result
from algograph_core._types import BoolArray, GraphLike, IntArray, Label
from algograph_core.errors import UnboundedFlowError
from algograph_core.flow._methods import METHODS
from algograph_core.flow._preflow import return_excess
from algograph_core.flow._steps import describe_certificate
from algograph_core.flow.certificate import check_maximum_flow
from algograph_core.graphs._amounts import check_amount
from algograph_core.graphs._cautions import cautions, with_cautions
from algograph_core.graphs._input import by_label
from algograph_core.graphs.network import Network, index_network
from algograph_core.run import Run
from algograph_core.trace import Trace

__all__ = ["FlowResult", "maximum_flow"]

_PRECISION = 2 * 10**9  # rounded capacities cost at most one part in this many


def maximum_flow(
    G: GraphLike,
    s: Label,
    t: Label,
    *,
    method: str = "push-relabel",
    capacity: Label = "capacity",
    default_capacity: Any = None,
    trace: bool = False,
    **options: Any,
) -> "FlowResult":
    """Find a maximum flow from s to t, and check it against a cut of the same capacity.

    Parameters
    ----------
    G
        A networkx graph of any class, or a sparse or dense matrix of capacities. It is not changed.
        Loops are ignored and parallel edges add.
    s, t
        The source and the sink.
    method
        ``"push-relabel"``, ``"push-relabel-basic"``, ``"push-relabel-trees"``,
        ``"augmenting-paths"``, ``"madry"``, ``"madry-boosted"`` or ``"electrical"``. The two of
        Mądry's are for study, and the boosts save next to nothing at sizes that run.
    capacity
        The edge attribute to read. Integers are exact while their total is below 2^62 − 1. Floats,
        decimals and fractions are scaled to integers, so that 0.1 + 0.2 is 0.3; where those would
        not fit, the value and the cut are within 1e-9 relative.
    default_capacity
        The capacity of an edge without the attribute, which is otherwise unbounded. With 1, the
        value counts edge-disjoint paths.
    trace
        Whether to record the steps, with their invariants.
    **options
        Passed to the method, such as ``gaps=False`` for ``"push-relabel"``.

    Raises
    ------
    InputError
        For an unknown vertex, method or option, s = t, or a negative, NaN or text capacity.
    UnboundedFlowError
        If a path from s to t has no finite capacity.
    TooLargeError
        If integer capacities are too large to be exact.

    Warns
    -----
    RuntimeWarning
        If an electrical method runs out of steps, or leaves more to augmenting paths than it
        should. The answer is still exact.

    Examples
    --------
    >>> import networkx as nx
    >>> G = nx.DiGraph()
    >>> G.add_weighted_edges_from([("s", "a", 3), ("a", "t", 2), ("s", "t", 1)], "capacity")
    >>> result = maximum_flow(G, "s", "t")
    >>> result.value, result.flow["s"], sorted(result.source_side)
    (3, {'a': 2, 't': 1}, ['a', 's'])
    """
    solve = choose("flow method", method, METHODS)
    check_options(method, solve, options)
    s, t, bound = by_label(G, s), by_label(G, t), None
    while True:
        network = _network(G, capacity, default_capacity, (s, t), bound)
        source, sink = network.vertex(s), network.vertex(t)
        run = Run(trace=trace)
        flow = solve(network, source, sink, run, **options)
        value, side = check_maximum_flow(network, flow, source, sink)
        if network.scale.loss * _PRECISION <= value or bound is not None:
            break
        # The unit was chosen from a loose bound on the flow. Now we know a tight one.
        bound = (value + network.scale.loss) * network.scale.unit
    if _circles_a_terminal(network, flow, source, sink):
        flow = return_excess(network, flow, np.zeros(network.n, np.int64))
        value, side = check_maximum_flow(network, flow, source, sink)
    run.record("certificate", describe_certificate, network, flow, value, side)
    steps = run.trace(network.labels)
    return FlowResult(
        network.to_user(value), dict(run.stats), steps, method, network, s, t, flow, side, G
    )


@dataclass(frozen=True, eq=False, repr=False)
class FlowResult(Result):
    """A maximum flow and its certificate.

    Attributes
    ----------
    value
        The amount that goes from ``source`` to ``sink``, in the number type of the capacities.
    stats
        The method's counters.
    trace
        The recorded steps, or None.
    network, edge_flow, on_source_side
        The network that was solved, its flow in scaled integers per edge, and its cut per vertex.
    """

    value: Any
    stats: dict[str, Any]
    trace: Trace | None
    method: str
    network: Network
    source: Label
    sink: Label
    edge_flow: IntArray
    on_source_side: BoolArray
    _input: GraphLike = None

    @cached_property
    def flow(self) -> dict[Label, dict[Label, Any]]:
        """``flow[u][v]`` goes from u to v, as in networkx. None enters s or leaves t."""
        return self.network.flow_dict(self.edge_flow)

    @cached_property
    def source_side(self) -> set[Label]:
        """The smallest minimum cut: the vertices that the source reaches in the residual graph."""
        return self.network.labelled(self.on_source_side)

    @cached_property
    def cautions(self) -> list[str]:
        """Guesses about the input, and columns left out, that could change the answer."""
        network, side = self.network, self.on_source_side
        if network.directed:  # without directions the cut is no larger, unless an arc enters it
            entering = side[network.head] & ~side[network.tail] & (network.forward > 0)
            matters = bool(entering.any())
        else:
            matters = self.value > 0
        return cautions(self._input, "flow", settled=[] if matters else ["direction"])

    def __repr__(self) -> str:
        size = int(self.on_source_side.sum())
        return with_cautions(
            f"<Flow of {self.value} from {self.source!r} to {self.sink!r} by {self.method}; "
            f"source side {size} of {self.network.n} vertices>",
            self.cautions,
        )


def _network(
    G: GraphLike, capacity: Label, default: Any, terminals: tuple[Label, Label], bound: Any
) -> Network:
    if default is not None:
        check_amount(default, "default_capacity")
        return index_network(G, capacity, terminals=terminals, default=default, bound=bound)
    try:
        return index_network(G, capacity, terminals=terminals, bound=bound)
    except UnboundedFlowError as error:
        if isinstance(G, nx.Graph) and any(capacity not in d for *_, d in G.edges(data=True)):
            advice = "To let each edge without a capacity carry 1, pass default_capacity=1."
            raise UnboundedFlowError(f"{error} {advice}") from None
        raise


def _circles_a_terminal(network: Network, flow: IntArray, s: int, t: int) -> bool:
    used = np.flatnonzero(flow != 0)
    ahead, tail, head = flow[used] > 0, network.tail[used], network.head[used]
    return s in np.where(ahead, head, tail) or t in np.where(ahead, tail, head)
