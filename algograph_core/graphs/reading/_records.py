"""What every parser returns, and how it becomes a graph."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field
from itertools import chain, repeat
from typing import Any

import networkx as nx

from algograph_core.graphs.reading._numbers import Exact, add, plain
from algograph_core.graphs.reading._source import Source, count_of, quote
from algograph_core.graphs.reading._text import PLAIN_INTEGER, check_code_page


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
    label = _labels(records, source)
    G.add_nodes_from(label.values())
    for vertex, attributes in records.attributes.items():
        G.nodes[label[vertex]].update(attributes)
    G.graph.update({role: label[vertex] for role, vertex in records.terminals.items()})

    capacities = None if source.options.capacity is False else records.capacities
    rows = zip(records.tails, records.heads, capacities or repeat(None), strict=False)
    two_way = records.two_way if asked is None and records.directed else ()
    backs = (
        (records.heads[i], records.tails[i], capacities[i] if capacities else None)
        for i in two_way
        if records.heads[i] != records.tails[i]
    )
    # networkx's own adjacency dicts: add_edge would look each end up four times.
    forward, backward = G._adj, G._pred if G.is_directed() else G._adj
    edges: list[dict[str, Any]] = []
    loops = parallel = 0
    for tail, head, capacity in chain(rows, backs):
        u, v = label[tail], label[head]
        if u == v:
            loops += 1
        elif (edge := forward[u].get(v)) is None:
            edge = {}
            forward[u][v] = backward[v][u] = edge
            if capacity is not None:
                edge["capacity"] = capacity
                edges.append(edge)
        else:
            parallel += 1
            if capacity is None:  # no limit on one of two parallel edges is no limit on the pair
                edge.pop("capacity", None)
            elif "capacity" in edge:
                edge["capacity"] = add(edge["capacity"], capacity)
    for edge in edges:
        if "capacity" in edge:
            edge["capacity"] = plain(edge["capacity"])

    if loops:
        source.assume(f"Ignored {count_of(loops, 'loop')}.")
    if parallel:
        how = ", adding the capacities" if capacities else ""
        source.assume(f"Merged {count_of(parallel, 'parallel record')} into earlier edges{how}.")
    return G


def _labels(records: Records, source: Source) -> dict[Any, Any]:
    """The label of each vertex as written: integers if all are plainly integers, else text."""
    if isinstance(records.vertices, range):
        return {number: number for number in records.vertices}
    ends = chain.from_iterable(zip(records.tails, records.heads, strict=True))
    written = dict.fromkeys(chain(records.vertices, ends))
    if all(map(PLAIN_INTEGER.fullmatch, written)):
        return {text: int(text) for text in written}
    if source.code_page_guessed:
        check_code_page(written, source)
    _note_lookalikes(written, source)
    return {text: text for text in written}


def _note_lookalikes(labels: Collection[str], source: Source) -> None:
    """Point out Paris beside paris, or 7 beside 7.0, which may be meant as one vertex."""
    seen: dict[str, str] = {}
    for text in labels:
        other = seen.setdefault(" ".join(text.casefold().removesuffix(".0").split()), text)
        if other != text:
            source.assume(f"{quote(other)} and {quote(text)} are different vertices.")
            return
