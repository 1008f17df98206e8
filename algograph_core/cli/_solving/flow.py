"""``algograph flow FILE``: a maximum flow and its minimum cut."""

import argparse
from typing import Any

import networkx as nx

from algograph_core._arguments import choose
from algograph_core._types import Label
from algograph_core.cli._output import describe, print_json, print_reading, show, show_set
from algograph_core.cli._solving.input import add_file_arguments, as_flags, read_file
from algograph_core.errors import InputError, UnboundedFlowError
from algograph_core.flow._methods import METHODS
from algograph_core.flow.maximum import maximum_flow
from algograph_core.graphs.reading._text import typed_vertex


def add_parser(commands: Any) -> None:
    summary = "find a maximum flow, with a cut that proves it"
    parser = commands.add_parser("flow", help=summary, description=f"{summary.capitalize()}.")
    parser.add_argument("--source", metavar="VERTEX", help="needed unless the file names it")
    parser.add_argument("--sink", metavar="VERTEX", help="needed unless the file names it")
    parser.add_argument("--method", default="push-relabel", help=f"one of {', '.join(METHODS)}")
    add_file_arguments(parser)
    parser.set_defaults(run=_run)


def _run(arguments: argparse.Namespace) -> int:
    choose("flow method", arguments.method, METHODS)  # before a long read, not after
    G = read_file(arguments)
    s, t = (_terminal(G, role, arguments) for role in ("source", "sink"))
    try:
        result = maximum_flow(G, s, t, method=arguments.method)
    except UnboundedFlowError as error:
        offers = [sentence for sentence in G.graph["assumed"] if "--capacity" in sentence]
        raise InputError(" ".join([as_flags(str(error)), *offers])) from None
    side = result.source_side
    report = describe(arguments.file, G) | {
        "method": result.method,
        "source": s,
        "sink": t,
        "value": result.value,
        "source_side": [v for v in G if v in side],
        "cut": [
            (u, v, edge["capacity"])
            for u in filter(side.__contains__, G)
            for v, edge in G[u].items()
            if v not in side
        ],
        "flow": [(u, v, f) for u, row in result.flow.items() for v, f in row.items() if f],
    }
    (print_json if arguments.json else _print_text)(report)
    return 0


def _terminal(G: nx.Graph, role: str, arguments: argparse.Namespace) -> Label:
    if (typed := getattr(arguments, role)) is not None:
        return typed_vertex(G, typed)
    if role not in G.graph:
        raise InputError(f"{arguments.file} names no {role}. Pass --{role} VERTEX.")
    G.graph["assumed"].append(f"The {role} is {show(G.graph[role])}, as the file says.")
    return G.graph[role]


def _print_text(report: dict[str, Any]) -> None:
    print_reading(report)
    s, t, value = show(report["source"]), show(report["sink"]), report["value"]
    print(f"Maximum flow: {value} (from {s} to {t}, by {report['method']})")
    print(f"Certificate, checked: the edges that leave the source side hold {value} in all.")
    print(f"Source side: {show_set(report['source_side'])}")
    for title, edges in [("Cut edges", report["cut"]), ("Flow", report["flow"])]:
        print(f"\n{title}:" if edges else f"\n{title}: none")
        for u, v, amount in edges:
            print(f"  {show(u)} -> {show(v)}: {amount}")
