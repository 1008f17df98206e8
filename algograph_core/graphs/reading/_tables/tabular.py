"""Files without a signature: an edge list, a grid or adjacency lists, as their rows show."""

import re

import networkx as nx

from algograph_core.errors import FileFormatError
from algograph_core.graphs.reading import _vocabulary as words
from algograph_core.graphs.reading._formats.borrowed import reading, records_of
from algograph_core.graphs.reading._records import Records
from algograph_core.graphs.reading._source import Source, quote
from algograph_core.graphs.reading._tables.edge_list import parse_edge_list
from algograph_core.graphs.reading._tables.grid_edges import parse_grid
from algograph_core.graphs.reading._tables.grid_or_edge_list import find_grid
from algograph_core.graphs.reading._tables.lists import are_lists, parse_lists
from algograph_core.graphs.reading._tables.rows import Table, split_rows

_STAMPS = ("timestamp", "emailaddress", "zeitstempel")
_NETWORKX_LISTS = re.compile(r"#.*\n# GMT .*\n#.*\n")


def parse_tabular(source: Source) -> Records:
    """Split the rows, and set ``source.format`` to what they turn out to be."""
    asked = source.options.format
    free = asked is None and source.options.endpoints is None
    if free and (stamp := _NETWORKX_LISTS.match(source.text)):
        asked = source.format = "adjlist"
        if "}\n" in source.text:
            with reading("adjacency list", source):
                lines = iter(source.text[stamp.end() :].splitlines())
                G = nx.parse_multiline_adjlist(lines, create_using=nx.MultiDiGraph)
            records = records_of(G, source)
            records.directed = source.guess_direction(False)
            return records
    table = split_rows(source)
    if not table.rows or table.attributes is not None or table.arcs is not None:
        return parse_edge_list(table, source)
    if free and not source.options.capacity:
        _drop_stamps(table, source)
    if free and source.suffix == "sif":  # a vertex, a relation, and any number of vertices
        table.rows, table.lists = [row[:1] + row[2:] for row in table.rows], True
    if asked != "adjlist" and not table.lists and (grid := find_grid(table, source)):
        source.format = "table"
        return parse_grid(grid, table.delimiter, source)
    if asked == "adjlist" or (free and (source.suffix in ("adj", "adjlist") or are_lists(table))):
        source.format, source.other_reading = "adjlist", ""
        return parse_lists(table, source)
    return _edge_list_or_other(table, source)


def _drop_stamps(table: Table, source: Source) -> None:
    """A web form puts the time and an address before the answers."""
    names, rows = table.rows[0], table.rows
    while len(names) > 2 and words.key(names[0]) in _STAMPS and any(names[1:]):
        if words.directed_pair(names):
            break
        source.assume(f"Ignored the column {quote(names[0])}.")
        rows = [row[1:] for row in rows]
        names = rows[0]
    if rows is not table.rows:
        table.lines = [line for line, row in zip(table.lines, rows, strict=True) if any(row)]
        table.rows = list(filter(any, rows))


def _edge_list_or_other(table: Table, source: Source) -> Records:
    """If the table might be a grid too, say so beside the answer or the refusal."""
    try:
        records = parse_edge_list(table, source)
    except FileFormatError as error:
        raise FileFormatError(f"{error} {source.other_reading}".strip()) from None
    if source.other_reading:
        source.doubt("graph", f"Each row was taken as an edge. {source.other_reading}")
    return records
