"""Edge lists: CSV, TSV, blank-separated and SNAP, with or without a header."""

import re
from itertools import chain

from algograph_core.graphs.reading import _vocabulary as words
from algograph_core.graphs.reading._circuit import read_circuit
from algograph_core.graphs.reading._formats.attributes import read_attributes
from algograph_core.graphs.reading._numbers import parse_capacities
from algograph_core.graphs.reading._records import Records
from algograph_core.graphs.reading._source import Source
from algograph_core.graphs.reading._tables import checks, columns, direction, header, lists, unused
from algograph_core.graphs.reading._tables.cost_columns import read_cost_columns
from algograph_core.graphs.reading._tables.rows import Table

_STATED_SIDES = re.compile(r"[#%]+\s*(bip\b|bipartite( graph| network)?\s*(:|$))", re.IGNORECASE)


def parse_edge_list(table: Table, source: Source) -> Records:
    """Find the header, choose the columns, and check every row against that choice."""
    ends, column = lay_out(table, source)
    names = [table.names[i] for i in ends if i < len(table.names)] if table.names else []
    listing = (any(map(lists.SEPARATOR.search, table.column(i))) for i in ends)
    if len(names) == 2 and words.heads_lists(names[0]) and list(listing) == [True, False]:
        ends, names = ends[::-1], names[::-1]  # the lists stand before their owners
    alone = _take_empty_lists(table, ends) if names[1:] and words.heads_lists(names[1]) else []
    checks.require_edges(table, source)
    tails, heads = (checks.checked_ends(table, i, source) for i in ends)
    checks.check_comments(table, chain(heads, tails), source)
    plain = table.attributes is None and all(table.arcs or ())
    if plain and (items := lists.split_cells(tails, heads, table.name(ends[1]), source)):
        _one_row_each(table, ends[1], items)
        tails, heads = map(table.column, ends)

    records = Records(tails, heads, None, False, alone, listed_twice=True)
    records.headings = (names[0], names[1]) if len(names) == 2 else ("left", "right")
    above = [text for line, text in table.comments.items() if line < table.lines[0]]
    records.bipartite = any(map(_STATED_SIDES.match, above))
    if table.attributes is not None:
        read_attributes(records, table.attributes, table.lines, source, {})
    elif source.options.costs:
        read_cost_columns(records, table, ends, source)
    else:
        _read_amounts(records, table, ends, column, source)
    stated = any(map(direction.STATED_DIRECTION.match, above))
    if source.options.bipartite is None and not records.bipartite and not stated:
        unused.doubt_sides(tails, heads, names, source)
    if source.options.directed is None and not source.options.costs:
        direction.set_direction(records, table, ends, source)
    return records


def lay_out(table: Table, source: Source) -> tuple[list[int], int | None]:
    """Leave only the edges in the table. Return the columns of the ends and of the capacities."""
    if table.rows and table.attributes is None and table.arcs is None:
        header.find_header(table, source)
    checks.require_edges(table, source)
    ends = columns.end_columns(table, source)
    if table.arcs is None:
        header.drop_margins(table, ends, source)
    checks.require_edges(table, source)
    plain = table.attributes is None and not source.options.costs
    column = columns.capacity_column(table, ends, source) if plain else None
    checks.check_widths(table, column, source)
    return ends, column


def _take_empty_lists(table: Table, ends: list[int]) -> list[str]:
    """Remove the rows of those who chose nothing, and return their names."""
    rows = list(zip(*map(table.column, ends), strict=True))
    table.keep([bool(head) or not tail for tail, head in rows])
    return [tail for tail, head in rows if tail and not head]


def _one_row_each(table: Table, column: int, heads: list[list[str]]) -> None:
    rows = zip(table.rows, table.lines, heads, strict=True)
    split = [([*r[:column], v, *r[column + 1 :]], line) for r, line, items in rows for v in items]
    table.rows, table.lines = [row for row, _ in split], [line for _, line in split]
    table.arcs = table.arcs and [True] * len(split)


def _read_amounts(
    records: Records, table: Table, ends: list[int], column: int | None, source: Source
) -> None:
    lines, mark = table.lines, table.delimiter
    if column is not None:
        records.capacities = parse_capacities(table.column(column), lines, source, mark)
    at = {name: i for i, name in enumerate(table.names or ()) if i not in ends}
    records.circuit = read_circuit(list(at), lambda x: table.column(at[x]), lines, source, mark)
    unused.note_unused(table, [*ends, column], source)
    unused.doubt_numbers(table, ends, column, source)
