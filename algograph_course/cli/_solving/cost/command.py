"""The flags of ``algograph cost``, and the way from a file to its report."""

import argparse
import decimal
from typing import Any

from algograph_core.graphs.reading._costs import read_costs
from algograph_course.cli._output import print_json, print_reading
from algograph_course.cli._solving.cost.printing import print_answer
from algograph_course.cli._solving.cost.problems import pose
from algograph_course.cli._solving.cost.solvers import solve
from algograph_course.cli._solving.input import (
    add_file_arguments,
    advice_as_flags,
    as_flags,
    load_file,
    warnings_as_cautions,
)

_DIGITS = 1000  # more than any sum of products of a file's decimals has


def add_parser(commands: Any) -> None:
    summary = "find the cheapest assignment, shipment or flow, with prices that prove it"
    parser = commands.add_parser(
        "cost",
        help=summary,
        description=f"{summary.capitalize()}. FILE is a table with a row for each person and a "
        "column for each task, in which a blank forbids the pair; such a table with supplies and "
        "demands along two edges; a list of pairs or arcs; or a DIMACS 'p min' or 'p asn' file.",
    )
    goal = parser.add_mutually_exclusive_group().add_argument
    goal("--maximize", action="store_true", help="find the greatest total, as of profits")
    goal("--minimize", action="store_true", help="the default; confirms that less is better")
    add = parser.add_argument
    add("--cost", metavar="COLUMN", help="the column or attribute of costs, in a list")
    add(
        "--transport",
        action=argparse.BooleanOptionalAction,
        help="whether a table's last column and last row are supplies and demands",
    )
    for flag, verb in (("--supply", "sends"), ("--demand", "receives")):
        usage = f"what a vertex {verb}; repeatable"
        add(flag, nargs=2, action="append", default=[], metavar=("VERTEX", "AMOUNT"), help=usage)
    add_file_arguments(parser)
    parser.set_defaults(run=_run)


def _run(arguments: argparse.Namespace) -> int:
    network = bool(arguments.supply or arguments.demand)
    if arguments.capacity and not (arguments.cost or network):  # the only amounts are the costs
        arguments.cost, arguments.capacity = arguments.capacity, None
    with decimal.localcontext(prec=_DIGITS):
        with advice_as_flags():
            source = load_file(arguments, costs=True, cost=arguments.cost, network=network)
            records = read_costs(source)
            problem = pose(records, source, arguments)
        with warnings_as_cautions() as warned:
            answer = solve(problem, arguments.maximize)
    named = [(v, given["label"]) for v, given in records.attributes.items() if "label" in given]
    directed = answer["problem"] == "network"
    report = {
        "file": arguments.file,
        "format": source.format,
        "graph": dict(zip(("vertices", "edges"), problem.size, strict=True), directed=directed),
        "assumed": list(map(as_flags, source.assumed)),
        "labels": [(v, label) for v, label in named if label != str(v)],
        "cautions": [*map(as_flags, source.doubts.get("graph", ())), *warned],
        "maximize": arguments.maximize,
    } | answer
    if arguments.json:
        print_json(report)
    else:
        print_reading(report)
        print_answer(report)
    return 0
