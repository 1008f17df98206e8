"""``algograph matching FILE``: a maximum matching and its Tutte–Berge barrier."""

import argparse
from typing import Any

from algograph_core._arguments import choose
from algograph_core.matching._methods import METHODS
from algograph_core.matching.certificate import odd_components
from algograph_core.matching.maximum import maximum_matching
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
    as_flags,
    read_file,
    warnings_as_cautions,
)


def add_parser(commands: Any) -> None:
    summary = "find a maximum matching, with a barrier that proves it"
    parser = commands.add_parser("matching", help=summary, description=f"{summary.capitalize()}.")
    parser.add_argument("--method", default="blossom", help=f"one of {', '.join(METHODS)}")
    parser.add_argument("--seed", type=int, default=0, help="for the randomised methods")
    add_file_arguments(parser)
    parser.set_defaults(run=_run, capacity=False)  # a matching has no use for capacities


def _run(arguments: argparse.Namespace) -> int:
    choose("matching method", arguments.method, METHODS)  # before a long read, not after
    G = read_file(arguments)
    with warnings_as_cautions() as warned:
        result = maximum_matching(G, method=arguments.method, seed=arguments.seed)
    labels = result.graph.labels
    barrier = [v for v, label in enumerate(labels) if label in result.barrier]
    report = describe(arguments.file, G) | {
        "method": result.method,
        "size": result.size,
        "cautions": [*map(as_flags, result.cautions), *warned],
        "edges": [(labels[u], labels[v]) for u, v in enumerate(result.mate.tolist()) if u < v],
        "barrier": [labels[v] for v in barrier],
        "odd_components": odd_components(result.graph, barrier),
    }
    (print_json if arguments.json else _print_text)(report)
    return 0


def _print_text(report: dict[str, Any]) -> None:
    print_reading(report)
    size, barrier, odd = report["size"], report["barrier"], report["odd_components"]
    print(f"Maximum matching: {size} (by {report['method']})")
    print_cautions(report)
    print(
        "Certificate, checked: no matching exceeds (n + |U| - odd components of G - U) / 2 = "
        f"({report['graph']['vertices']} + {len(barrier)} - {odd}) / 2 = {size}."
    )
    print(f"Barrier U: {show_set(barrier)}")
    print("\nMatched edges:")
    for u, v in report["edges"]:
        print(f"  {show(u)} -- {show(v)}")
    print_labels(report)
