"""Hand a problem to the library, and put its answer and prices in the file's own terms."""

import math
from decimal import Decimal
from typing import Any

import networkx as nx

from algograph_core._types import Label
from algograph_core._words import abridged, counted
from algograph_core.errors import InputError
from algograph_core.flow.cost import InfeasibleFlowError, minimum_cost_flow
from algograph_core.graphs.reading._numbers import Exact
from algograph_core.matching.assignment import InfeasibleAssignmentError, optimal_assignment
from algograph_course.cli._output import show
from algograph_course.cli._solving.cost.problems import Network, Pairs

_MOST_NAMED = 12
_FLOW_COUNTERS = "phases factorisations laplacian_solves cycles_cancelled finishing_augmentations"
# A list of few pairs among many members is solved as a flow, since its table would not fit.
_LARGE_TABLE, _CELLS_PER_PAIR = 25_000_000, 20


def solve(problem: Pairs | Network, maximize: bool) -> dict[str, Any]:
    sign = -1 if maximize else 1
    if isinstance(problem, Network):
        return {"problem": "network", "method": "electrical"} | _flow(problem, sign)
    rows, columns = list(problem.costs), problem.columns
    taken = {"rows": rows, "columns": columns, "method": "electrical"}
    if problem.amounts:
        return {"problem": "transportation"} | taken | _ship(problem, problem.amounts, sign)
    if len(rows) * len(columns) > max(_LARGE_TABLE, _CELLS_PER_PAIR * problem.size[1]):
        answer = _ship(problem, dict.fromkeys(rows + columns, 1), sign)
        chosen = [(u, v) for u, v, _ in answer.pop("flow")]
        del answer["left_over"]
    else:
        chosen, answer = _hungarian(problem, maximize)
    busy = {v for pair in chosen for v in pair}
    answer["assignment"] = [(u, v, _plain(problem.costs[u][v])) for u, v in chosen]
    answer["unassigned"] = [v for v in rows + columns if v not in busy]
    return {"problem": "assignment"} | taken | answer


def _hungarian(pairs: Pairs, maximize: bool) -> tuple[list[tuple[Label, Label]], dict[str, Any]]:
    rows, columns = list(pairs.costs), pairs.columns
    # The library takes decimals, but one at a time. In a common unit they are all integers.
    decimals = (x for row in pairs.costs.values() for x in row.values() if isinstance(x, Decimal))
    scale = 10 ** max(0, -min((int(x.as_tuple().exponent) for x in decimals), default=0))
    table = [
        [int(row[v] * scale) if v in row else math.inf for v in columns]
        for row in pairs.costs.values()
    ]
    try:
        best = optimal_assignment(table, maximize=maximize)
    except InfeasibleAssignmentError as error:
        crowded = {*(rows[i] for i in error.rows), *(columns[j] for j in error.columns)}
        raise _crowding(pairs, crowded, len(error.rows) > len(error.columns)) from None
    prices = [_plain(Decimal(x) / scale) for x in best.row_prices + best.column_prices]
    return [(rows[i], columns[j]) for i, j in best.pairs], {
        "method": "hungarian",
        "cost": _plain(Decimal(best.total) / scale),
        "prices": list(zip(rows + columns, prices, strict=True)),
        "stats": dict.fromkeys(_FLOW_COUNTERS.split(), 0),
    }


def _ship(pairs: Pairs, amounts: dict[Label, Exact], sign: int) -> dict[str, Any]:
    """The side with the smaller total gets it all, from a hub and through the other side."""
    rows, columns = list(pairs.costs), pairs.columns
    scarce, ample = sorted((rows, columns), key=lambda side: sum(amounts[v] for v in side))
    G, hub = nx.DiGraph(), object()
    G.add_node(hub, demand=-sum(amounts[v] for v in scarce))
    G.add_nodes_from((v, {"demand": amounts[v]}) for v in scarce)
    G.add_edges_from((hub, v, {"capacity": amounts[v]}) for v in ample)
    arcs = {(u, v): (v, u) if scarce is rows else (u, v) for u in rows for v in pairs.costs[u]}
    G.add_weighted_edges_from((*arc, sign * pairs.costs[u][v]) for (u, v), arc in arcs.items())
    try:
        result = minimum_cost_flow(G)
    except InfeasibleFlowError as error:
        crowded = set(G) - error.cut if hub in error.cut else error.cut
        raise _crowding(pairs, crowded, scarce is rows) from None
    flow, p = result.flow, result.potentials
    price = {v: p[v] - p[hub] for v in scarce} | {v: min(p[hub] - p[v], 0) for v in ample}
    return {
        "cost": _plain(sign * result.cost),
        "flow": [(*pair, _plain(x)) for pair, (u, v) in arcs.items() if (x := flow[u][v])],
        "left_over": [(v, _plain(x)) for v in ample if (x := amounts[v] - flow[hub][v])],
        "prices": [(v, _plain(sign * price[v])) for v in rows + columns],
        "stats": result.stats,
    }


def _crowding(pairs: Pairs, crowded: set[Label], rows_go_short: bool) -> InputError:
    """Name some members of one side, and all that they are allowed, which is too little."""
    sides = [("row", list(pairs.costs)), ("column", pairs.columns)]
    phrases = []
    for kind, side in sides if rows_go_short else sides[::-1]:
        members = [v for v in side if v in crowded]
        names = abridged(list(map(show, members)), _MOST_NAMED)
        total = f" ({sum(pairs.amounts[v] for v in members)} in all)" if pairs.amounts else ""
        listed = f"the {counted(len(members), kind)} {{{names}}}{total}"
        phrases.append(listed if members else f"no {kind}")
    plan, kind = "shipment" if pairs.amounts else "assignment", "row" if rows_go_short else "column"
    offer = phrases[1] if phrases[1].startswith("no") else f"only {phrases[1]}"
    return InputError(f"No {plan} covers every {kind}: {phrases[0]} can take {offer}.")


def _flow(network: Network, sign: int) -> dict[str, Any]:
    """Send each lower bound first, and solve for what goes on top of it."""
    G, arcs = nx.MultiDiGraph(), network.arcs
    G.add_nodes_from((v, {"demand": -supply}) for v, supply in network.supplies.items())
    for key, (u, v, lower, limit, cost) in enumerate(arcs):
        G.nodes[u]["demand"] += lower
        G.nodes[v]["demand"] -= lower
        room = {} if limit == math.inf else {"capacity": limit - lower}
        G.add_edge(u, v, key, weight=sign * cost, **room)
    try:
        result = minimum_cost_flow(G)
    except InfeasibleFlowError as error:
        if any(arc.lower for arc in arcs):
            raise InputError(f"{error} These amounts are on top of the lower bounds.") from None
        raise
    amounts = [result.flow[a.tail][a.head][key] + a.lower for key, a in enumerate(arcs)]
    return {
        "cost": _plain(sign * result.cost + sum(arc.lower * arc.cost for arc in arcs)),
        "flow": [(a.tail, a.head, _plain(x)) for a, x in zip(arcs, amounts, strict=True) if x],
        "arc_flows": list(map(_plain, amounts)),
        "potentials": [(v, _plain(sign * p)) for v, p in result.potentials.items()],
        "stats": result.stats,
    }


def _plain(number: Exact) -> int | float:
    return int(number) if number == int(number) else float(number)
