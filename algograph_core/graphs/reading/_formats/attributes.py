"""Capacities and terminals in the formats whose edges carry named attributes."""

from collections.abc import Mapping
from typing import Any

from algograph_core._arguments import near_miss
from algograph_core._words import counted
from algograph_core.graphs._cautions import UNWEIGHTED
from algograph_core.graphs.reading._circuit import read_circuit
from algograph_core.graphs.reading._numbers import is_number, parse_capacities
from algograph_core.graphs.reading._records import Records
from algograph_core.graphs.reading._source import Source, quote, quote_all
from algograph_core.graphs.reading._tables.cost_columns import read_cost_columns
from algograph_core.graphs.reading._tables.rows import Table
from algograph_core.graphs.reading._vocabulary import capacity_names, find_name, key

_Edge = dict[str, str]


def read_attributes(
    records: Records, edges: list[_Edge], lines: list[int], source: Source, defaults: _Edge
) -> None:
    """Give the records their capacities and resistances, or their costs."""
    edges = [defaults | edge for edge in edges] if defaults else edges
    examples = {name: value for edge in edges for name, value in edge.items()}
    for unwanted in [_named(x, list(examples), source) for x in source.options.ignore or ()]:
        source.assume(f"Ignored the attribute {quote(unwanted)}.")
        examples.pop(unwanted, None)
    names = list(examples)

    def cells(name: str, missing: str = "1") -> list[str]:
        return [edge.get(name, missing).strip() for edge in edges]

    if source.options.costs and names:
        rows = [[edge.get(name, "").strip() for name in names] for edge in edges]
        return read_cost_columns(records, Table(",", rows, lines, names=names), [], source)
    if edges and source.options.capacity is not False and (name := _capacity(examples, source)):
        # As in networkx, an edge without the attribute has no limit.
        given = [i for i, edge in enumerate(edges) if name in edge]
        written = [edges[i][name].strip() for i in given]
        values = iter(parse_capacities(written, [lines[i] for i in given], source))
        records.capacities = [next(values) if name in edge else None for edge in edges]
        if lacking := [line for line, edge in zip(lines, edges, strict=True) if name not in edge]:
            where = f", the first on line {lacking[0]}" if lacking[0] else ""
            which = f"{counted(len(lacking), 'edge')} without {quote(name)}{where}"
            topic = "capacities" if source.options.default_capacity is None else None
            source.assume(f"{source.when_missing.capitalize()} on {which}.", topic)
    records.circuit = read_circuit(names, cells, lines, source)
    for name in capacity_names(names) + [name for name in names if key(name) == "cost"]:
        if "weights" not in source.doubts and len(set(cells(name))) > 1:
            source.doubt("weights", f"The attribute {quote(name)} was ignored: {UNWEIGHTED}.")


def named_terminals(graph: Mapping[str, Any], vertices: Mapping[str, str]) -> dict[str, str]:
    """The graph's attributes source and sink, if they name vertices; a source may be a citation."""
    named = {role: graph.get(role) for role in ("source", "sink")}
    return {role: vertices[v] for role, v in named.items() if isinstance(v, str) and v in vertices}


def _named(wanted: str | int, names: list[str], source: Source) -> str:
    if (position := find_name(str(wanted), names)) is None:
        known = f"{near_miss(wanted, names)} The edges have {quote_all(names) or 'no attributes'}."
        raise source.error(None, f"no edge has the attribute {wanted!r}.{known}")
    return names[position]


def _capacity(examples: _Edge, source: Source) -> str | None:
    """The attribute asked for, or the one that is named as a capacity."""
    if source.options.capacity is not None:
        return _named(source.options.capacity, list(examples), source)
    known = capacity_names(list(examples))
    if len(known) > 1:
        cause = f"the capacity could be any of {quote_all(known)}. Pass capacity={known[0]!r}."
        raise source.error(None, cause)
    if known and known[0] != "capacity":
        source.assume(f"Capacities are the attribute {quote(known[0])}.")
    if not known:
        sentence = f"No attribute is named as a capacity, so the edges have {source.when_missing}."
        numeric = [name for name, x in examples.items() if is_number(x.strip()) and name != "id"]
        if numeric:
            sentence += (
                f" To use one of {quote_all(numeric)}, name it, as in capacity={numeric[0]!r}."
            )
        source.assume(sentence, "capacities" if numeric else None)
    return known[0] if known else None
