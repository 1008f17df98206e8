"""What the three electrical methods share: getting from floating point to an exact answer.

Floats can place a flow to within a unit only while capacities are moderate. Larger ones are taken
in *phases*, by capacity scaling with giant steps: each phase solves the residual network in a
coarse unit, and leaves a far smaller one. Up to ``PRECISE`` there is one phase, on the network
itself. Shortest augmenting paths then add whatever is still missing, and are counted. A
warning says when they do more than the method leaves to them by design.
"""

import bisect
import inspect
import warnings
from collections.abc import Callable, Iterator

import numpy as np

from algograph_core._types import BoolArray, FloatArray, IntArray
from algograph_core.flow.combinatorial.augmenting_paths import augment_to_maximum
from algograph_core.flow.electrical import _steps as steps
from algograph_core.flow.electrical.reductions import Reduction, recover_flow, to_undirected
from algograph_core.flow.rounding import round_edge_flow
from algograph_core.graphs._capacities import LIMIT
from algograph_core.graphs.network import Network
from algograph_core.run import Run

PRECISE = 2**20


def exact_flow(
    network: Network,
    s: int,
    t: int,
    run: Run,
    solve: Callable[[Reduction], FloatArray],
    trim: bool = False,
    paths_allowed: float = 0,
) -> IntArray:
    """A maximum flow, given a ``solve`` that nearly maximises the flow in a reduced network."""
    flow = np.zeros(network.m, np.int64)
    for reduction, unit in phases(network, flow, s, t, run, trim=trim):
        flow += unit * whole_flow(reduction, solve(reduction), run)
    reached = int(network.outflow(flow)[s])
    paths = run.stats["finishing_augmentations"] = augment_to_maximum(network, flow, s, t, run)
    if paths > paths_allowed:
        rest = network.to_user(int(network.outflow(flow)[s]) - reached)
        warn(
            f"The electrical steps stopped {rest} short of the maximum, and augmenting paths "
            f"({paths} of them) routed the rest. The answer is exact."
        )
    return flow


def warn(message: str) -> None:
    """Give a ``RuntimeWarning`` at the user's own line, so that each call site gets one."""
    frame, level = inspect.currentframe(), 1
    while frame and frame.f_globals.get("__name__", "").startswith("algograph_"):
        frame, level = frame.f_back, level + 1
    warnings.warn(message, RuntimeWarning, stacklevel=level)


def phases(
    network: Network,
    flow: IntArray,
    s: int,
    t: int,
    run: Run,
    target: int = LIMIT,
    trim: bool = False,
) -> Iterator[tuple[Reduction, int]]:
    """The residual networks of ``flow``, which the caller raises, each with its unit.

    The last unit is 1. Each network can carry all that is missing from ``target``, or from the
    maximum, except for what is lost by rounding its capacities down. Capacities above that amount
    are trimmed to it if they are not ``PRECISE``, or always if ``trim`` is set.
    """
    run.stats["laplacian_solves"] += 0
    unit = LIMIT
    while unit > 1:
        rooms = np.array([network.forward - flow, network.backward + flow])
        if trim or rooms.max(initial=0) > PRECISE:
            value = int(network.outflow(flow)[s])
            left = min(network.cut_capacity(narrow_cut(network, flow, s, t)), target) - value
            rooms = np.minimum(rooms, max(left, 1))
        unit = max(min(-(-int(rooms.max(initial=0)) // PRECISE), unit // 2), 1)
        ahead, behind = rooms // unit
        part = Network.from_arrays(
            network.n, network.tail, network.head, ahead, behind, network.labels
        )
        run.stats["phases"] += 1
        if unit > 1 or run.stats["phases"] > 1:
            run.record("phase", steps.phase, network, flow, part, unit, PRECISE)
        yield to_undirected(part, s, t), unit


def whole_flow(reduction: Reduction, flow: FloatArray, run: Run, most: int = LIMIT) -> IntArray:
    """Recover the original's flow, trim its value to ``most``, and round it up."""
    network, s, t = reduction.original, reduction.s, reduction.t
    flow = recover_flow(reduction, flow)
    value = flow[network.tail == s].sum() - flow[network.head == s].sum()
    aim = max(min(value, most - 0.25), 0)  # short of ``most``, so that no error rounds up past it
    if aim != value:
        flow *= aim / value
    whole = round_edge_flow(network, flow, s, t, run)
    run.record("round", steps.rounded, network, s, flow, whole, aim)
    return whole


def narrow_cut(network: Network, flow: IntArray, s: int, t: int) -> BoolArray:
    """A cut whose every residual arc is at most twice as wide as the widest augmenting path."""
    residual = network.residual(flow)

    def side(bits: int) -> BoolArray:
        return residual._replace(room=residual.room >> bits).reachable(s)

    return side(bisect.bisect_left(range(63), True, key=lambda bits: not side(bits)[t]))


def level_cut(network: Network, y: FloatArray, s: int, t: int) -> BoolArray:
    """The smallest cut that consists of s and the lowest vertices of the embedding y."""
    y = y[: network.n].copy()
    y[s], y[t] = -np.inf, np.inf
    rank = np.argsort(np.argsort(y, kind="stable"))
    tail, head = rank[network.tail], rank[network.head]
    upwards = np.where(tail < head, network.forward, -network.backward).astype(float)
    change = np.bincount(tail, upwards, network.n) - np.bincount(head, upwards, network.n)
    return rank <= np.argmin(np.cumsum(change)[:-1])
