"""Capacities and terminals in the formats whose edges carry named attributes."""

from collections.abc import Mapping, Sequence
from typing import Any

from algograph_core._arguments import near_miss
from algograph_core._words import counted
from algograph_core.graphs._cautions import UNWEIGHTED
from algograph_core.graphs.reading._circuit import read_circuit
from algograph_core.graphs.reading._numbers import Exact, is_number, parse_capacities
from algograph_core.graphs.reading._records import Records
from algograph_core.graphs.reading._source import Source, quote, quote_all
from algograph_core.graphs.reading._vocabulary import capacity_names, find_name, key


def read_attributes(
    records: Records,
    edges: Sequence[Mapping[str, str]],
    lines: Sequence[int],
    source: Source,
    defaults: Mapping[str, str] | None = None,
) -> None:
    """Give the records their capacities and resistances."""
    records.capacities = _capacities(edges, lines, source, defaults)
    names = list(dict.fromkeys(name for edge in (defaults or {}, *edges) for name in edge))

    def cells(name: str, missing: str = "1") -> list[str]:
        return [edge.get(name, (defaults or {}).get(name, missing)).strip() for edge in edges]

    records.circuit = read_circuit(names, cells, lines, source)
    for name in capacity_names(names) + [name for name in names if key(name) == "cost"]:
        if "weights" not in source.doubts and len(set(cells(name))) > 1:
            source.doubt("weights", f"The attribute {quote(name)} was ignored: {UNWEIGHTED}.")


def _capacities(
    edges: Sequence[Mapping[str, str]],
    lines: Sequence[int],
    source: Source,
    defaults: Mapping[str, str] | None = None,
) -> list[Exact | None] | None:
    """Each edge's capacity, or None where it has none and so, as in networkx, no limit."""
    if source.options.capacity is False or not edges:
        return None
    name = _capacity_attribute([defaults or {}, *edges], source)
    if name is None:
        return None
    if defaults and name in defaults:
        edges = [edge if name in edge else defaults for edge in edges]
    given = [i for i, edge in enumerate(edges) if name in edge]
    cells = [edges[i][name].strip() for i in given]
    values = parse_capacities(cells, [lines[i] for i in given], source)
    capacities: list[Exact | None] = [None] * len(edges)
    for i, value in zip(given, values, strict=True):
        capacities[i] = value
    if len(given) < len(edges):
        first = next(line for line, edge in zip(lines, edges, strict=True) if name not in edge)
        lacking = counted(len(edges) - len(given), "edge")
        where = f", the first on line {first}" if first else ""
        sentence = f"{source.when_missing.capitalize()} on {lacking} without {quote(name)}{where}."
        source.assume(sentence, "capacities" if source.options.default_capacity is None else None)
    return capacities


def named_terminals(graph: Mapping[str, Any], vertices: Mapping[str, str]) -> dict[str, str]:
    """The graph's attributes source and sink, if they name vertices; a source may be a citation."""
    named = {role: graph.get(role) for role in ("source", "sink")}
    return {role: vertices[v] for role, v in named.items() if isinstance(v, str) and v in vertices}


def _capacity_attribute(edges: Sequence[Mapping[str, str]], source: Source) -> str | None:
    examples = {name: value for edge in edges for name, value in edge.items()}
    names, wanted = list(examples), source.options.capacity
    if wanted is not None:
        position = find_name(str(wanted), names)
        if position is None:
            raise source.error(
                None,
                f"no edge has the attribute {wanted!r}.{near_miss(wanted, names)} "
                f"The edges have {quote_all(names) or 'no attributes'}.",
            )
        return names[position]
    known = capacity_names(names)
    if len(known) > 1:
        raise source.error(
            None, f"the capacity could be any of {quote_all(known)}. Pass capacity={known[0]!r}."
        )
    if known:
        if known[0] != "capacity":
            source.assume(f"Capacities are the attribute {quote(known[0])}.")
        return known[0]
    numeric = [name for name in names if is_number(examples[name].strip()) and name != "id"]
    offer = ""
    if numeric:
        offer = f" To use one of {quote_all(numeric)}, name it, as in capacity={numeric[0]!r}."
    source.assume(
        f"No attribute is named as a capacity, so the edges have {source.when_missing}.{offer}",
        "capacities" if offer else None,
    )
    return None
