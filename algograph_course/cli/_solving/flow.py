"""``algograph flow FILE``: a maximum flow and its minimum cut."""

import argparse
import math
import re
from functools import cache
from typing import Any

import networkx as nx
import numpy as np

from algograph_core._arguments import choose
from algograph_core._types import GraphLike, IntArray, Label
from algograph_core.errors import InputError, UnboundedFlowError
from algograph_core.flow._methods import METHODS
from algograph_core.flow.maximum import FlowResult, maximum_flow
from algograph_core.graphs._edges import list_edges
from algograph_core.graphs.network import Network
from algograph_core.graphs.reading._text import typed_vertex
from algograph_course.cli._output import (
    describe,
    print_cautions,
    print_json,
    print_labels,
    print_reading,
    show,
    show_set,
)
from algograph_course.cli._solving.input import (
    add_file_arguments,
    amount,
    as_flags,
    read_file,
    warnings_as_cautions,
)


def add_parser(commands: Any) -> None:
    summary = "find a maximum flow, with a cut that proves it"
    parser = commands.add_parser("flow", help=summary, description=f"{summary.capitalize()}.")
    add = parser.add_argument
    add("--source", metavar="VERTEX", help="needed unless the file names it")
    add("--sink", metavar="VERTEX", help="needed unless the file names it")
    add("--method", default="push-relabel", help=f"one of {', '.join(METHODS)}")
    add(
        "--default-capacity", type=amount, metavar="C", help="for edges without one; 1 counts paths"
    )
    add_file_arguments(parser)
    parser.set_defaults(run=_run)


def _run(arguments: argparse.Namespace) -> int:
    choose("flow method", arguments.method, METHODS)  # before a long read, not after
    G = read_file(arguments, for_flow=True)
    s, t = (_terminal(G, role, arguments) for role in ("source", "sink"))
    try:
        with warnings_as_cautions() as warned:
            result = maximum_flow(G, s, t, method=arguments.method)
    except UnboundedFlowError as error:
        offers = [sentence for sentence in G.graph["assumed"] if "--capacity" in sentence]
        *cause, default = re.split(r"(?=To let each edge)", as_flags(str(error)))
        likely = "capacities" in G.graph.get("doubts", ())  # that some column holds them
        advice = [*offers, default] if likely and cause else [default, *offers]
        raise InputError("".join(cause) + " ".join(advice)) from None
    network = result.network
    report = describe(arguments.file, G) | {
        "method": result.method,
        "source": s,
        "sink": t,
        "value": result.value,
        "cautions": [*map(as_flags, result.cautions), *warned],
        "source_side": [network.labels[v] for v in np.flatnonzero(result.on_source_side).tolist()],
        "cut": _cut(G, result),
        "flow": _flow(result),
    }
    (print_json if arguments.json else _print_text)(report)
    return 0


def _terminal(G: GraphLike, role: str, arguments: argparse.Namespace) -> Label:
    if (typed := getattr(arguments, role)) is not None:
        return typed_vertex(G if isinstance(G, nx.Graph) else G.labels, typed)
    if role not in G.graph:
        raise InputError(f"{arguments.file} names no {role}. Pass --{role} VERTEX.")
    G.graph["assumed"].append(f"The {role} is {show(G.graph[role])}, as the file says.")
    return G.graph[role]


def _cut(G: GraphLike, result: FlowResult) -> list[tuple[Label, Label, Any]]:
    """The edges that leave the source side, with their capacities as the file gave them."""
    network, side = result.network, result.on_source_side
    ahead, back = side[network.tail], side[network.head]
    edges = np.flatnonzero(ahead & ~back if network.directed else ahead != back)
    given = list_edges(G, "capacity", math.inf).given
    capacities = [given[e] for e in edges.tolist()]
    if isinstance(given, np.ndarray):
        capacities = [int(c) if c == int(c) else float(c) for c in capacities]
    return _arcs(network, edges, ahead[edges], capacities)


def _flow(result: FlowResult) -> list[tuple[Label, Label, Any]]:
    edges = np.flatnonzero(result.edge_flow)
    flow = result.edge_flow[edges]
    amounts = list(map(cache(result.network.to_user), np.abs(flow).tolist()))
    return _arcs(result.network, edges, flow > 0, amounts)


def _arcs(
    network: Network, edges: IntArray, ahead: np.ndarray, amounts: list[Any]
) -> list[tuple[Label, Label, Any]]:
    """The edges, each turned round unless ``ahead``, in the order of their first ends."""
    tail, head, labels = network.tail[edges], network.head[edges], network.labels
    tail, head = np.where(ahead, tail, head), np.where(ahead, head, tail)
    order = np.argsort(tail, kind="stable")
    arcs = zip(tail[order].tolist(), head[order].tolist(), order.tolist(), strict=True)
    return [(labels[u], labels[v], amounts[i]) for u, v, i in arcs]


def _print_text(report: dict[str, Any]) -> None:
    print_reading(report)
    s, t, value = show(report["source"]), show(report["sink"]), report["value"]
    print(f"Maximum flow: {value} (from {s} to {t}, by {report['method']})")
    print_cautions(report)
    print(f"Certificate, checked: the edges that leave the source side hold {value} in all.")
    print(f"Source side: {show_set(report['source_side'])}")
    for title, edges in [("Cut edges", report["cut"]), ("Flow", report["flow"])]:
        lines = (f"  {show(u)} -> {show(v)}: {amount}" for u, v, amount in edges)
        print("\n".join([f"\n{title}:" if edges else f"\n{title}: none", *lines]))
    print_labels(report)
