"""The three proofs, in exact integers: potentials, a cut that is too small, or a gainful cycle."""

import networkx as nx
import numpy as np

from algograph_core._types import BoolArray, Label
from algograph_core._words import abridged, counted
from algograph_core.errors import CertificateError, InputError, UnboundedFlowError
from algograph_core.flow.cost._given import Given
from algograph_core.graphs._amounts import exact_sum
from algograph_core.graphs._residual import build_residual

_MOST_NAMED = 12
# A float demand may be missed by one part in each of these. The first covers the rounding of a long
# sum, and the second keeps a small demand from being lost beside huge ones.
_OF_ALL, _OF_ITS_OWN = 10**14, 10**6


class InfeasibleFlowError(InputError):
    """No flow meets the demands.

    The vertices of ``cut`` demand more in all than the arcs into them can carry. If the supply is
    what is too large, they supply more than the arcs out of them can carry, as the message says.
    """

    cut: set[Label]


class UnboundedCostError(UnboundedFlowError):
    """The arcs along ``cycle``, a closed list of vertices, have no capacity and a negative cost."""

    cycle: list[Label]


def check_totals(given: Given) -> None:
    """Refuse demands that do not add up to zero."""
    demand = given.arcs.demand
    if abs(total := exact_sum(demand)) > _noise(given):
        supply, need = (given.amounts.to_user(exact_sum(d[d > 0])) for d in (-demand, demand))
        error = InfeasibleFlowError(
            f"No flow meets the demands: they add up to {given.amounts.to_user(total)}, not to 0. "
            f"The vertices supply {supply} (as negative demands) and need {need}."
        )
        error.cut = set(given.labels)
        raise error


def check_optimum(given: Given, flow: np.ndarray, potentials: np.ndarray) -> None:
    """Return if the potentials prove the flow the cheapest. Otherwise raise what they do prove."""
    arcs = given.arcs
    if (flow < 0).any() or (flow > arcs.capacity).any():
        raise CertificateError("The flow is negative, or above its capacity, on some arc.")
    unmet = arcs.unmet(flow)
    missed = abs(unmet) > allowances(given)[-1]
    if missed.any():
        needy = missed & (unmet > 0)
        raise _infeasible(given, flow, needy if needy.any() else missed, bool(needy.any()))
    if arcs.violation(flow, potentials).any():
        raise CertificateError("The potentials do not prove that the flow is the cheapest.")
    for e in np.flatnonzero(given.unbounded & (arcs.reduced(potentials) < 0))[:1]:
        raise _unbounded(given, flow, e)


def allowances(given: Given) -> tuple[np.ndarray, np.ndarray]:
    """By how much each demand may be missed: as a rule, and where no flow keeps to that.

    A demand such as 0.1 + 0.2 − 0.3 is all rounding error, and its vertex may be out of reach. So
    the second allowance measures a demand below 1 as if it were 1.
    """
    size, noise = abs(given.arcs.demand), _noise(given)
    usual = np.minimum(size // _OF_ITS_OWN, noise)
    negligible = min(given.amounts.unit.denominator // _OF_ITS_OWN, noise)
    return usual, np.maximum(usual, np.minimum(size, negligible))


def _noise(given: Given) -> int:
    """What the last digits of float demands may leave over."""
    return exact_sum(abs(given.arcs.demand)) // _OF_ALL if given.amounts.kind is float else 0


def _infeasible(given: Given, flow: np.ndarray, missed: BoolArray, needy: bool) -> Exception:
    """The cut is all that could still send to a needy vertex, or take from one with a surplus."""
    arcs, n, to_user = given.arcs, given.arcs.n, given.amounts.to_user
    tail, head = (arcs.head, arcs.tail) if needy else (arcs.tail, arcs.head)
    first = np.flatnonzero(missed)
    ahead = np.append(flow < arcs.capacity, np.ones(len(first))).astype(np.int64)
    back = np.append(flow > 0, np.zeros(len(first))).astype(np.int64)
    ends = np.append(tail, np.full(len(first), n)), np.append(head, first)
    side = build_residual(n + 1, *ends, ahead, back).reachable(n)[:n]
    border = side[tail] & ~side[head]
    amount = exact_sum(arcs.demand[side]) * (1 if needy else -1)
    capacity = exact_sum(arcs.capacity[border])
    if amount <= capacity or given.unbounded[border].any():
        return CertificateError("The flow misses the demands, but no cut shows that it must.")
    cut, rest = ([given.labels[v] for v in np.flatnonzero(part)] for part in (side, ~side))
    but = len(cut) > max(_MOST_NAMED, len(rest))
    names = abridged(list(map(repr, rest if but else cut)), _MOST_NAMED)
    error = InfeasibleFlowError(
        f"No flow meets the demands. The cut {'of all but ' if but else ''}{{{names}}} "
        f"({counted(len(cut), 'vertex', 'vertices')}) must {'receive' if needy else 'send'} "
        f"{to_user(amount)}, but the arcs {'into' if needy else 'out of'} it can carry only "
        f"{to_user(capacity)}."
    )
    error.cut = set(cut)
    return error


def _unbounded(given: Given, flow: np.ndarray, e: int) -> Exception:
    """Arc e carries more than paths and capacities account for, so it is on an unbounded cycle."""
    arcs, used = given.arcs, np.flatnonzero(given.unbounded & (flow > 0))
    graph = nx.DiGraph()
    graph.add_edges_from((arcs.tail[a], arcs.head[a], {"arc": a}) for a in used)
    path = nx.shortest_path(graph, arcs.head[e], arcs.tail[e])
    cost = exact_sum(arcs.cost[[e, *(graph[u][v]["arc"] for u, v in nx.utils.pairwise(path))]])
    if cost >= 0:
        return CertificateError("An unbounded arc is full, but lies on no cycle of negative cost.")
    cycle = [given.labels[v] for v in (path[-1], *path)]
    names = list(map(repr, cycle))
    if len(names) > _MOST_NAMED:
        names[_MOST_NAMED - 3 : -2] = ["…"]
    error = UnboundedCostError(
        f"The cost is unbounded: the cycle {' → '.join(names)} has no capacity limit, and each "
        f"unit sent around it costs {given.costs.to_user(cost)}."
    )
    error.cycle = cycle
    return error
