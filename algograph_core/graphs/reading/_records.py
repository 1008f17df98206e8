"""What every parser returns, and how it becomes a graph."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, field
from itertools import chain, count, islice, repeat
from typing import Any

import networkx as nx
import numpy as np

from algograph_core._types import IntArray
from algograph_core._words import counted
from algograph_core.graphs.reading._numbers import Exact, add, plain
from algograph_core.graphs.reading._source import Source, quote
from algograph_core.graphs.reading._text import PLAIN_INTEGER, check_code_page

_FLOAT = re.compile(r"\d+\.0+|\d(\.\d+)?e\+\d+")


@dataclass
class Records:
    """The edges as the file lists them. Vertices are all numbers or all text."""

    tails: Sequence[Any]
    heads: Sequence[Any]
    capacities: Sequence[Exact | None] | None
    directed: bool
    vertices: Collection[Any] = ()  # those that the file declares, in its order
    attributes: dict[Any, dict[str, Any]] = field(default_factory=dict)  # by vertex
    two_way: Collection[int] = ()  # the undirected records of a directed file
    terminals: dict[str, Any] = field(default_factory=dict)  # "source" and "sink"


def build_graph(records: Records, source: Source) -> nx.Graph:
    """Name the vertices, drop the loops and add parallel records."""
    asked = source.options.directed
    G = nx.DiGraph() if (records.directed if asked is None else asked) else nx.Graph()
    number, ends = _numbered(records)
    labels = _labels(number, source)
    G.add_nodes_from(labels)
    for vertex, attributes in records.attributes.items():
        G.nodes[labels[number[vertex]]].update(attributes)
    G.graph.update({role: labels[number[v]] for role, v in records.terminals.items()})

    wanted = records.capacities if source.options.capacity is not False else None
    capacities = list(wanted or repeat(None, len(ends)))
    if loops := np.count_nonzero(ends[:, 0] == ends[:, 1]):
        source.assume(f"Ignored {counted(int(loops), 'loop')}.")
    if asked is None and records.directed and records.two_way:
        ends = np.concatenate([ends, ends[list(records.two_way), ::-1]])
        capacities += [capacities[i] for i in records.two_way]
    kept, merged = _merge(ends if G.is_directed() else np.sort(ends), capacities, len(labels))
    if merged:
        how = ", adding the capacities" if wanted else ""
        source.assume(f"Merged {counted(merged, 'parallel record')} into earlier edges{how}.")
    totals = map(capacities.__getitem__, kept.tolist())
    _add_edges(G, ends[kept], ({} if c is None else {"capacity": plain(c)} for c in totals))
    return G


def _numbered(records: Records) -> tuple[dict[Any, int], IntArray]:
    """Each vertex's number, in order of appearance, and the numbered ends of each record."""
    if isinstance(records.vertices, range):  # 1 to n, so nothing need be looked up
        pairs = np.array([records.tails, records.heads], np.int64).T - 1
        return {v: v - 1 for v in records.vertices}, pairs
    number: dict[Any, int] = defaultdict(count().__next__)
    ends = chain.from_iterable(zip(records.tails, records.heads, strict=True))
    numbers = np.fromiter(map(number.__getitem__, chain(records.vertices, ends)), np.int64)
    return number, numbers[len(records.vertices) :].reshape(-1, 2)


def _merge(ends: IntArray, capacities: list[Exact | None], n: int) -> tuple[IntArray, int]:
    """Add each pair's capacities into its first record. Return those, and how many others went."""
    proper = np.flatnonzero(ends[:, 0] != ends[:, 1])
    _, first, pair = np.unique(ends[proper] @ [n, 1], return_index=True, return_inverse=True)
    original = proper[first][pair]
    repeated = original != proper
    for i, j in zip(original[repeated].tolist(), proper[repeated].tolist(), strict=True):
        total, more = capacities[i], capacities[j]
        # No limit on one of two parallel edges is no limit on the pair.
        capacities[i] = None if total is None or more is None else add(total, more)
    return proper[~repeated], int(repeated.sum())


def _add_edges(G: nx.Graph, ends: IntArray, attributes: Iterable[dict[str, Any]]) -> None:
    """What add_edges_from does, a vertex at a time: jumping between dicts outgrows the cache."""
    labels, data = np.fromiter(G, object), np.fromiter(attributes, object)
    if G.is_directed():
        sides = [(G._succ, ends[:, 0], ends[:, 1], data), (G._pred, ends[:, 1], ends[:, 0], data)]
    else:
        sides = [(G._adj, ends.ravel(), ends[:, ::-1].ravel(), np.repeat(data, 2))]
    for adjacency, owner, other, values in sides:
        order = np.argsort(owner, kind="stable")
        entries = zip(labels[other[order]], values[order], strict=True)
        for row, degree in zip(adjacency.values(), np.bincount(owner).tolist(), strict=False):
            row.update(islice(entries, degree))


def _labels(written: Collection[Any], source: Source) -> list[Any]:
    """Integers if all the vertices are plainly written integers, else text."""
    if all(type(v) is int or PLAIN_INTEGER.fullmatch(v) for v in written):
        return list(map(int, written))
    if source.code_page_guessed:
        check_code_page(written, source)
    _note_lookalikes(written, source)
    return list(written)


def _note_lookalikes(labels: Collection[str], source: Source) -> None:
    """Point out a word among numbers, and Paris beside paris or 7 beside 7.0."""
    others = [text for text in labels if not PLAIN_INTEGER.fullmatch(text)]
    if 2 * len(others) <= len(labels):
        source.assume(f"All labels are text, since {quote(others[0])} is not a plain integer.")
    seen: dict[str, str] = {}
    for text in labels:
        spelling = " ".join(unicodedata.normalize("NFKC", text).casefold().split())
        if _FLOAT.fullmatch(spelling):
            spelling = repr(float(spelling)).removesuffix(".0")
        other = seen.setdefault(spelling, text)
        if other != text:
            source.assume(f"{quote(other)} and {quote(text)} are different vertices.")
            return
