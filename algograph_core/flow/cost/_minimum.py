"""Minimum-cost flow, returned with the potentials that prove it."""

import operator
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import networkx as nx
import numpy as np

from algograph_core._results import Result
from algograph_core._types import Label
from algograph_core._words import counted
from algograph_core.flow.cost._certificate import allowances, check_optimum, check_totals
from algograph_core.flow.cost._given import Given, common_kind, read_problem
from algograph_core.flow.cost._phases import cheapest_flow
from algograph_core.flow.cost._shortest_paths import least_potentials
from algograph_core.graphs._capacities import Scale
from algograph_core.run import Run

_COUNTERS = "phases factorisations laplacian_solves cycles_cancelled finishing_augmentations"


def minimum_cost_flow(
    G: nx.DiGraph,
    *,
    demand: Label = "demand",
    capacity: Label = "capacity",
    weight: Label = "weight",
) -> "CostResult":
    """Meet every demand at the least cost, by long electrical steps and rounding.

    Parameters
    ----------
    G
        A networkx ``DiGraph`` or ``MultiDiGraph``. It is not changed.
    demand
        The vertex attribute for what it must receive, less what it sends. A supply is negative,
        and the default is 0.
    capacity, weight
        The arc attributes for the most that it carries, by default unbounded, and for the cost of
        a unit, by default 0. Integers of any size, fractions and decimals are exact. A float is
        the decimal that it prints as. Where float demands cannot be met exactly, each may be missed
        by 10^-14 of their total, but not by more than 10^-6 of itself or of 1, whichever is larger.

    Raises
    ------
    InfeasibleFlowError
        If no flow meets the demands. Its ``cut`` shows why.
    UnboundedCostError
        If they can be met, but a ``cycle`` of negative cost has no capacity limit.
    InputError
        For an undirected graph, a negative capacity, or a demand or weight that is not finite.

    Warns
    -----
    RuntimeWarning
        If the steps stall twice, and shortest paths have to finish the work.

    Examples
    --------
    >>> G = nx.DiGraph()
    >>> G.add_nodes_from([("mill", {"demand": -3}), ("shop", {"demand": 3})])
    >>> G.add_edge("mill", "shop", capacity=2, weight=1)
    >>> G.add_weighted_edges_from([("mill", "depot", 2), ("depot", "shop", 3)])
    >>> result = minimum_cost_flow(G)
    >>> result.cost, result.flow["mill"], result.potentials
    (7, {'shop': 2, 'depot': 1}, {'mill': 0, 'shop': 5, 'depot': 2})
    """
    given, run = read_problem(G, demand, capacity, weight), Run()
    check_totals(given)
    arcs = given.arcs
    run.stats.update(dict.fromkeys(_COUNTERS.split(), 0))
    flow = np.where(arcs.cost < 0, arcs.capacity, 0)  # right for loops, which stay as they are
    potentials, proper = np.zeros(arcs.n, arcs.cost.dtype), arcs.tail != arcs.head
    if proper.any():
        trimmed = arcs._replace(capacity=np.minimum(arcs.capacity, given.ample))
        flow[proper], potentials = cheapest_flow(trimmed.only(proper), allowances(given), run)
        potentials = least_potentials(trimmed, flow, potentials)
    check_optimum(given, flow, potentials)

    used = np.flatnonzero(flow)
    total = sum(map(operator.mul, flow[used].tolist(), arcs.cost[used].tolist()))
    kind = common_kind(given.amounts.kind, given.costs.kind)
    cost = Scale(given.amounts.unit * given.costs.unit, kind).to_user(total)
    return CostResult(cost, dict(run.stats), given, flow, potentials, G)


@dataclass(frozen=True, eq=False, repr=False)
class CostResult(Result):
    """A minimum-cost flow and its certificate.

    Attributes
    ----------
    cost
        The sum of flow times weight, in the number type of the graph's attributes.
    stats
        The counters. ``finishing_augmentations`` is 0 when the electrical steps did all the work.
    """

    cost: Any
    stats: dict[str, Any]
    _given: Given
    _flow: np.ndarray
    _potentials: np.ndarray
    _input: nx.DiGraph | None = None

    @cached_property
    def flow(self) -> dict[Label, dict[Label, Any]]:
        """``flow[u][v]`` for every arc, or ``flow[u][v][key]`` in a multigraph, as in networkx."""
        labels, keys, arcs = self._given[:3]
        rows: list[dict[Label, Any]] = [{} for _ in labels]
        amounts = _to_user(self._given.amounts, self._flow)
        for e, (u, v) in enumerate(zip(arcs.tail.tolist(), arcs.head.tolist(), strict=True)):
            if keys is None:
                rows[u][labels[v]] = amounts[e]
            else:
                rows[u].setdefault(labels[v], {})[keys[e]] = amounts[e]
        return dict(zip(labels, rows, strict=True))

    @cached_property
    def potentials(self) -> dict[Label, Any]:
        """Prices p: weight + p[u] − p[v] is ≥ 0 on arcs with room, and ≤ 0 on arcs with flow."""
        prices = _to_user(self._given.costs, self._potentials)
        return dict(zip(self._given.labels, prices, strict=True))

    def __repr__(self) -> str:
        used, arcs = np.count_nonzero(self._flow), counted(len(self._flow), "arc")
        return f"<Flow of cost {self.cost} on {used:,} of {arcs}, proved by potentials>"


def _to_user(scale: Scale, values: np.ndarray) -> list[Any]:
    return values.tolist() if scale.kind is int else list(map(scale.to_user, values.tolist()))
