"""``algograph cost FILE``: a minimum-cost flow or the cheapest assignment, with its prices."""

import argparse
import decimal
import math
import re
import sys
from typing import Any

import networkx as nx

from algograph_core._words import abridged, counted
from algograph_core.errors import InputError
from algograph_core.flow.cost import InfeasibleFlowError, minimum_cost_flow
from algograph_core.graphs.reading._costs import read_costs
from algograph_core.graphs.reading._formats.min_cost import is_dimacs, parse_min_cost
from algograph_core.graphs.reading._options import Options
from algograph_core.graphs.reading._source import Source
from algograph_core.graphs.reading._text import load
from algograph_course.cli._output import describe, print_json, print_reading, show
from algograph_course.cli._solving.input import add_file_arguments, as_flags, reading_options

_DIGITS = 1000  # more than any sum of products of a file's decimals has
_MOST_NAMED = 12
_WORD = re.compile(
    r"^[^#%\n]*?\b(?!inf\b)[^\W\d]", re.IGNORECASE | re.MULTILINE
)  # outside comments


def add_parser(commands: Any) -> None:
    summary = "find a minimum-cost flow or the cheapest assignment, with prices that prove it"
    parser = commands.add_parser(
        "cost",
        help=summary,
        description=f"{summary.capitalize()}. FILE is a DIMACS 'p min' file, or a table with a row "
        "for each person and a column for each task, in which a blank forbids the pair. Each "
        "member of the smaller side is assigned once.",
    )
    add_file_arguments(parser)
    parser.set_defaults(run=_run)


def _run(arguments: argparse.Namespace) -> int:
    with decimal.localcontext(prec=_DIGITS):
        G = _read(arguments)
        report = describe(arguments.file, G) | (_flow(G) if G.is_directed() else _assignment(G))
    if arguments.json:
        print_json(report)
    else:
        print_reading(report)
        (_print_flow if G.is_directed() else _print_assignment)(report)
    return 0


def _read(arguments: argparse.Namespace) -> nx.Graph:
    options = reading_options(arguments)
    try:
        source = load(
            sys.stdin.buffer if arguments.file == "-" else arguments.file, Options(**options)
        )
        dimacs = options["format"] == "dimacs" if options["format"] else is_dimacs(source)
        G = parse_min_cost(source) if dimacs else _read_table(source)
    except InputError as error:
        raise InputError(as_flags(str(error))) from None
    G.graph["assumed"] = list(map(as_flags, G.graph["assumed"]))
    return G


def _read_table(source: Source) -> nx.Graph:
    """Bare numbers are all costs, even in three columns, which could be a list of edges."""
    options = source.options
    if options.format or options.endpoints or _WORD.search(source.text):
        return read_costs(source)
    G = read_costs(source, format="table")
    G.graph["assumed"].append(
        "Every number is a cost. If a row is a person, a task and a cost, pass format='edgelist'."
    )
    return G


def _flow(G: nx.MultiDiGraph) -> dict[str, Any]:
    """Send each lower bound first, and solve for what goes on top of it."""
    arcs = sorted(G.edges(keys=True, data=True), key=lambda arc: arc[2])
    demand = dict(G.nodes(data="demand", default=0))
    for u, v, _, arc in arcs:
        demand[u] += arc["lower"]
        demand[v] -= arc["lower"]
        if arc["capacity"] != math.inf:
            arc["room"] = arc["capacity"] - arc["lower"]
    nx.set_node_attributes(G, demand, "demand")
    try:
        result = minimum_cost_flow(G, capacity="room")
    except InfeasibleFlowError as error:
        if any(arc["lower"] for *_, arc in arcs):
            raise InputError(f"{error} These amounts are on top of the lower bounds.") from None
        raise
    amounts = [(u, v, result.flow[u][v][line] + arc["lower"]) for u, v, line, arc in arcs]
    return {
        "cost": _plain(result.cost + sum(arc["lower"] * arc["weight"] for *_, arc in arcs)),
        "flow": [(u, v, _plain(x)) for u, v, x in amounts if x],
        "arc_flows": [_plain(x) for *_, x in amounts],
        "potentials": [(v, _plain(p)) for v, p in result.potentials.items()],
        "stats": result.stats,
    }


def _assignment(G: nx.Graph) -> dict[str, Any]:
    """Each of the smaller side demands a unit, which reaches it through one of the larger side."""
    rows, columns = ([v for v, side in G.nodes(data="bipartite") if side == k] for k in (0, 1))
    few, many = sorted((rows, columns), key=len)
    network, hub = nx.DiGraph(), object()
    network.add_node(hub, demand=-len(few))
    network.add_nodes_from(few, demand=1)
    network.add_edges_from(((hub, v) for v in many), capacity=1)
    network.add_weighted_edges_from(G.edges(many, data="weight"))
    try:
        result = minimum_cost_flow(network)
    except InfeasibleFlowError as error:
        stuck, offers = ([show(v) for v in side if v in error.cut] for side in (few, many))
        one, other = ("row", "column") if few is rows else ("column", "row")
        raise InputError(
            f"No assignment covers every {one}: the {counted(len(stuck), one)} "
            f"{{{abridged(stuck, _MOST_NAMED)}}} can take only the {counted(len(offers), other)} "
            f"{{{abridged(offers, _MOST_NAMED)}}}."
        ) from None
    partner = {u: v for u in many for v, used in result.flow[u].items() if used}
    partner |= {v: u for u, v in partner.items()}
    p = result.potentials
    price = {v: p[v] - p[hub] for v in few} | {v: min(p[hub] - p[v], 0) for v in many}
    return {
        "cost": result.cost,
        "assignment": [(u, partner[u], G[u][partner[u]]["weight"]) for u in rows if u in partner],
        "unassigned": [v for v in many if v not in partner],
        "prices": [(v, price[v]) for v in rows + columns],
        "stats": result.stats,
    }


def _plain(number: int | decimal.Decimal) -> int | float:
    return int(number) if number == int(number) else float(number)


def _print_flow(report: dict[str, Any]) -> None:
    print(f"Minimum cost: {report['cost']} ({_effort(report['stats'])})")
    print(
        "Certificate, checked: cost + p[u] - p[v] is at least 0 on every arc that could carry "
        "more, and at most 0 on every arc that could carry less."
    )
    _print_list("Flow", [f"{u} -> {v}: {x}" for u, v, x in report["flow"]])
    _print_list("Potentials p", [f"{v}: {p}" for v, p in report["potentials"]])


def _print_assignment(report: dict[str, Any]) -> None:
    print(f"Minimum cost: {report['cost']} ({_effort(report['stats'])})")
    print(
        f"Certificate, checked: the prices add up to {report['cost']}, no pair costs less than its "
        "two prices, and nothing that could be left out has a price above 0."
    )
    _print_list("Assignment", [f"{show(u)} -> {show(v)}: {c}" for u, v, c in report["assignment"]])
    _print_list("Unassigned", list(map(show, report["unassigned"])))
    _print_list("Prices", [f"{show(v)}: {p}" for v, p in report["prices"]])


def _effort(stats: dict[str, int]) -> str:
    steps, paths = stats["factorisations"], stats["finishing_augmentations"]
    return f"{counted(steps, 'electrical step')}, {counted(paths, 'finishing path')}"


def _print_list(title: str, lines: list[str]) -> None:
    print(f"\n{title}:" if lines else f"\n{title}: none", *lines, sep="\n  ")
