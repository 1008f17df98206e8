"""Printing answers so that a label can neither steer the terminal nor pass for two labels."""

import json
import re
from collections.abc import Iterable
from typing import Any

import networkx as nx

from algograph_core._types import Label


def one_line(text: str) -> str:
    """The text with its line ends and control characters written as escapes."""
    return "".join(c if c.isprintable() else ascii(c)[1:-1] for c in text)


def show(label: Label) -> str:
    """A label as typed, in quotes if it holds a blank, a comma or a quote."""
    text = str(label)
    return one_line('"' + text.replace('"', '""') + '"' if re.search(r'[\s,"]', text) else text)


def show_set(labels: Iterable[Label]) -> str:
    return "{" + ", ".join(map(show, labels)) + "}"


def describe(file: str, G: nx.Graph) -> dict[str, Any]:
    """What was read, as the first fields of a report."""
    graph = {"vertices": len(G), "edges": G.number_of_edges(), "directed": G.is_directed()}
    return {
        "file": file,
        "format": G.graph["format"],
        "graph": graph,
        "assumed": G.graph["assumed"],
    }


def print_reading(report: dict[str, Any]) -> None:
    graph = report["graph"]
    print(
        f"Read {one_line(report['file'])} as {report['format']}: "
        f"{'directed' if graph['directed'] else 'undirected'}, n = {graph['vertices']}, "
        f"m = {graph['edges']}."
    )
    for sentence in report["assumed"] or ["nothing."]:
        print(f"Assumed: {one_line(sentence)}")
    print()


def print_json(report: dict[str, Any]) -> None:
    """One line of ASCII, which every console and pipe carries unchanged."""
    print(json.dumps(report, allow_nan=False))
