"""Printing answers so that a label can neither steer the terminal nor pass for two labels."""

import json
import re
from collections.abc import Iterable
from typing import Any

import networkx as nx

from algograph_core._types import GraphLike, Label
from algograph_core.graphs.reading._options import TABULAR

_NEEDS_QUOTES = re.compile(r'[\s,"]')


def one_line(text: str) -> str:
    """The text with its line ends and control characters written as escapes."""
    if text.isprintable():
        return text
    return "".join(c if c.isprintable() else ascii(c)[1:-1] for c in text)


def show(label: Label) -> str:
    """A label as typed, in quotes if it holds a blank, a comma or a quote."""
    text = str(label)
    if text.isalnum():
        return text
    return one_line('"' + text.replace('"', '""') + '"' if _NEEDS_QUOTES.search(text) else text)


def show_set(labels: Iterable[Label]) -> str:
    return "{" + ", ".join(map(show, labels)) + "}"


def describe(file: str, G: GraphLike) -> dict[str, Any]:
    """What was read, a graph or the arrays of a long edge list, as the first fields of a report."""
    if isinstance(G, nx.Graph):
        graph = {"vertices": len(G), "edges": G.number_of_edges(), "directed": G.is_directed()}
        labels = [(v, label) for v, label in G.nodes(data="label") if label not in (None, str(v))]
    else:
        graph = {"vertices": len(G.labels), "edges": len(G.tail), "directed": G.directed}
        labels = []
    return {
        "file": file,
        "format": G.graph["format"],
        "graph": graph,
        "assumed": G.graph["assumed"],
        "labels": labels,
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


def print_cautions(report: dict[str, Any]) -> None:
    for sentence in report["cautions"]:
        print(f"Caution: {one_line(sentence)}")


def print_labels(report: dict[str, Any]) -> None:
    """Say what the file calls the vertices that the answer gives by id."""
    if report["labels"] and report["format"] not in TABULAR:
        print("\nLabels:")
        for vertex, label in report["labels"]:
            print(f"  {show(vertex)} is {show(label)}")


def print_json(report: dict[str, Any]) -> None:
    """One line of ASCII, which every console and pipe carries unchanged."""
    print(json.dumps(report, allow_nan=False))
