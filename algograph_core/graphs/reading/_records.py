"""What every parser returns, and how it becomes a graph."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, field
from functools import reduce
from itertools import chain, count, islice, repeat
from typing import Any

import networkx as nx
import numpy as np

from algograph_core._types import IntArray
from algograph_core.errors import InputError
from algograph_core.graphs._cautions import UNWEIGHTED
from algograph_core.graphs._sides import name_sides
from algograph_core.graphs.indexed import index_graph
from algograph_core.graphs.reading._circuit import Circuit
from algograph_core.graphs.reading._labels import labels_of
from algograph_core.graphs.reading._merging import group_records
from algograph_core.graphs.reading._numbers import Exact, add, default_capacity, plain
from algograph_core.graphs.reading._source import Source


@dataclass
class Records:
    """The edges as the file lists them. Vertices are all numbers or all text."""

    tails: Sequence[Any]
    heads: Sequence[Any]
    capacities: Sequence[Any] | None  # exact numbers, and None for an edge without one
    directed: bool
    vertices: Collection[Any] = ()  # those that the file declares, in its order
    attributes: dict[Any, dict[str, Any]] = field(default_factory=dict)  # by vertex
    two_way: Collection[int] = ()  # the undirected records of a directed file
    terminals: dict[str, Any] = field(default_factory=dict)  # "source" and "sink"
    circuit: Circuit | None = None
    listed_twice: bool = False  # whether the format lets an edge appear once from each end
    headings: tuple[str, str] | None = None  # if the tails and the heads could be two sides
    bipartite: bool = False  # whether the file says that they are
    # Where ``capacities`` holds costs:
    measure: str = ""  # what the file calls them
    lowers: Sequence[Exact] | None = None  # the least and the most that each arc carries
    limits: Sequence[Exact | float] | None = None
    supplies: dict[Any, Exact] = field(default_factory=dict)


def build_graph(records: Records, source: Source) -> nx.Graph:
    """Name the vertices, drop the loops and combine parallel records."""
    asked = source.options.directed
    G = nx.DiGraph() if (records.directed if asked is None else asked) else nx.Graph()
    if records.bipartite if source.options.bipartite is None else source.options.bipartite:
        find_sides(records, source)
    ends = _add_vertices(G, records, source)

    copies = list(records.two_way) if asked is None and records.directed else []
    ends = np.concatenate([ends, ends[copies, ::-1]])
    record = [*range(len(records.tails)), *copies]
    capacities = _capacities(records, source)
    capacities += [capacities[i] for i in copies]
    circuit = records.circuit

    def amounts() -> IntArray:
        code: dict[Any, int] = defaultdict(count().__next__)
        both = zip(capacities, circuit.values if circuit else repeat(None), strict=False)
        return np.fromiter(map(code.__getitem__, both), np.int64)

    adding = any(c is not None for c in capacities)
    twice = amounts if records.listed_twice and not copies else None
    rows, first = group_records(ends, len(G), G.is_directed(), source, adding=adding, amounts=twice)
    kept = rows[rows == first]
    data = {i: _edge(capacities[i]) for i in kept.tolist()}
    bundles: dict[int, list[int]] = {}
    for i, j in zip(first[rows != first].tolist(), rows[rows != first].tolist(), strict=True):
        bundles.setdefault(i, [i]).append(j)
    for i, bundle in bundles.items():
        given = [c for j in bundle if (c := capacities[j]) is not None]
        # No limit on one of two parallel edges is no limit on the pair.
        data[i] = _edge(reduce(add, given) if len(given) == len(bundle) else None)
    if circuit:
        for i, edge in data.items():
            edge.update(circuit.parallel([record[j] for j in bundles.get(i, [i])]))
    _add_edges(G, ends[kept], data.values())
    if bundles:  # adding is the wrong law for resistances, and for a default capacity given later
        labels = list(G)
        G.graph["parallel"] = [
            {
                "ends": [labels[v] for v in ends[i].tolist()],
                "merged": dict(data[i]),
                "records": [_edge(capacities[j]) for j in bundle],
            }
            for i, bundle in bundles.items()
        ]
    return G


def set_sides(records: Records, left: Iterable[Any], right: Iterable[Any]) -> None:
    """Make the tails one side and the heads the other. A renamed vertex keeps a ``label``."""
    first, second = records.headings or ("", "")
    headings = (first, second) if first and second and first != second else ("left", "right")
    sides = name_sides(map(str, left), map(str, right), headings)
    records.tails = [sides[0][str(v)] for v in records.tails]
    records.heads = [sides[1][str(v)] for v in records.heads]
    records.vertices = records.attributes = {
        vertex: {"bipartite": side} | ({} if vertex == name else {"label": name})
        for side, named in enumerate(sides)
        for name, vertex in named.items()
    }
    known = {role: sides[role == "sink"].get(str(v)) for role, v in records.terminals.items()}
    records.terminals = {role: v for role, v in known.items() if v}


def find_sides(records: Records, source: Source) -> None:
    """Give every vertex its side, unless the format has."""
    if any("bipartite" in attributes for attributes in records.attributes.values()):
        return
    if records.headings or records.directed:
        heads = set(records.heads)
        alone = [v for v in records.vertices if v not in heads]
        set_sides(records, chain(records.tails, alone), records.heads)
        why = ", as the file says" if records.bipartite else ""
        source.assume(f"The first ends and the second ends are two sides{why}.")
        return
    G = nx.empty_graph(records.vertices)  # the order of the ends means nothing: only G can show
    G.add_edges_from(zip(records.tails, records.heads, strict=True))
    try:
        sides = index_graph(G).sides("" if source.options.costs else "Leave out bipartite=True.")
    except InputError as error:
        raise source.error(None, str(error)) from None
    for v, side in zip(G, sides, strict=True):
        records.attributes.setdefault(v, {})["bipartite"] = int(side)


def _add_vertices(G: nx.Graph, records: Records, source: Source) -> IntArray:
    """Return the ends of each record, as places in G's list of vertices."""
    number, ends = _numbered(records)
    labels = labels_of(number, source, sided=source.format == "table")
    G.add_nodes_from(labels)
    for vertex, attributes in records.attributes.items():
        G.nodes[labels[number[vertex]]].update(attributes)
    G.graph.update({role: labels[number[v]] for role, v in records.terminals.items()})
    if len(G) == len(labels):
        return ends
    place = {label: v for v, label in enumerate(G)}
    return np.array([place[label] for label in labels])[ends]


def _capacities(records: Records, source: Source) -> list[Exact | None]:
    given = records.capacities
    if given and "weights" not in source.doubts and any(c != given[0] for c in given):
        source.doubt("weights", f"The numbers on the edges were ignored: {UNWEIGHTED}.")
    default = default_capacity(source)
    if not given or source.options.capacity is False:
        return [default] * len(records.tails)
    return [default if c is None else c for c in given]


def _edge(capacity: Exact | None) -> dict[str, Any]:
    return {} if capacity is None else {"capacity": plain(capacity)}


def _numbered(records: Records) -> tuple[dict[Any, int], IntArray]:
    """Each vertex's number, in order of appearance, and the numbered ends of each record."""
    if isinstance(records.vertices, range):  # 1 to n, so nothing need be looked up
        pairs = np.array([records.tails, records.heads], np.int64).T - 1
        return {v: v - 1 for v in records.vertices}, pairs
    number: dict[Any, int] = defaultdict(count().__next__)
    ends = chain.from_iterable(zip(records.tails, records.heads, strict=True))
    numbers = np.fromiter(map(number.__getitem__, chain(records.vertices, ends)), np.int64)
    return number, numbers[len(records.vertices) :].reshape(-1, 2)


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
