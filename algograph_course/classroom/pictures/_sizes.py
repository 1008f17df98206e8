"""How large a graph can be drawn, and what to say of one that cannot."""

from collections.abc import Iterable
from itertools import islice

import numpy as np

from algograph_core._words import abridged
from algograph_core.graphs.indexed import IndexedGraph

_MOST_VERTICES = 400
_MOST_EDGES = 2000
_MOST_LISTED = 8


def drawable(n: int, m: int) -> bool:
    return n <= _MOST_VERTICES and m <= _MOST_EDGES


def height_for(n: int) -> float:
    """Inches that suit a graph of n vertices."""
    return float(np.clip(0.85 * np.sqrt(n) + 0.6, 2.2, 5.2))


def shape_rows(graph: IndexedGraph) -> list[tuple[str, str]]:
    """Rows for a table: the graph's size, components and degrees."""
    sizes, degrees = np.bincount(graph.component_numbers()), graph.degrees
    busiest = np.argsort(-degrees, kind="stable")[:3]
    return [
        ("vertices", f"{graph.n:,}"),
        ("joined pairs", f"{graph.m:,}"),
        ("components", f"{len(sizes):,}; the largest has {sizes.max():,} vertices"),
        ("isolated vertices", f"{np.count_nonzero(degrees == 0):,}"),
        ("median degree", f"{np.median(degrees):g}"),
        ("highest degrees", ", ".join(f"{graph.name(v)} ({degrees[v]:,})" for v in busiest)),
    ]


def first_few(texts: Iterable[str], total: int) -> str:
    """A count, and the first few of the things counted."""
    listed = abridged(list(islice(texts, _MOST_LISTED + 1)), _MOST_LISTED)
    return f"{total:,}: {listed}" if total else "none"
