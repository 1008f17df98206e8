"""Files without a signature: an edge list, a grid or adjacency lists, as their rows show."""

import dataclasses
import re
from collections.abc import Sequence

import networkx as nx

from algograph_core._arguments import near_miss
from algograph_core.errors import FileFormatError
from algograph_core.graphs.reading import _vocabulary as words
from algograph_core.graphs.reading._formats.borrowed import reading, records_of
from algograph_core.graphs.reading._numbers import is_number
from algograph_core.graphs.reading._records import Records
from algograph_core.graphs.reading._source import Source, quote, quote_all
from algograph_core.graphs.reading._tables.cells import is_run
from algograph_core.graphs.reading._tables.checks import require_edges
from algograph_core.graphs.reading._tables.edge_list import parse_edge_list
from algograph_core.graphs.reading._tables.grid_edges import parse_grid
from algograph_core.graphs.reading._tables.grid_or_edge_list import find_grid
from algograph_core.graphs.reading._tables.lists import are_lists, parse_lists
from algograph_core.graphs.reading._tables.rows import Table, split_rows

_STAMPS = ("timestamp", "emailaddress", "zeitstempel")  # what a web form puts before the answers
_NETWORKX_LISTS = re.compile(r"#.*\n# GMT .*\n#.*\n")
_KONECT = re.compile(r"\s*% *(bip|a?sym) +\w*(weighted|positive|signed|dynamic).*\n(%.*\n)*\d")


def parse_tabular(source: Source) -> Records:
    """Split the rows, and set ``source.format`` to what they turn out to be."""
    options = source.options
    if (
        options.format in (None, "edgelist")
        and not options.endpoints
        and _KONECT.match(source.text)
    ):
        source.assume("The first two columns are the ends, as KONECT's first line says.")
        source.options = options = dataclasses.replace(options, endpoints=(0, 1), header=False)
    asked, free = options.format, options.format is None and options.endpoints is None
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
    if options.costs and asked != "edgelist" and options.header is None:
        _obey_sizes(table, source)
    _leave_out(table, options.ignore or (), source)
    while free and not options.capacity and words.key((top := table.rows[0])[0]) in _STAMPS:
        if len(top) < 3 or not any(top[1:]) or words.directed_pair(top):
            break
        _leave_out(table, [top[0]], source)
    if free and source.suffix == "sif":  # a vertex, a relation, and any number of vertices
        table.rows, table.lists = [row[:1] + row[2:] for row in table.rows], True
    if (
        asked != "adjlist"
        and (options.costs or not table.lists)
        and (grid := find_grid(table, source))
    ):
        source.format = "table"
        return parse_grid(grid, table.delimiter, source)
    if asked == "adjlist" or (free and (source.suffix in ("adj", "adjlist") or are_lists(table))):
        source.format, source.other_reading = "adjlist", ""
        return parse_lists(table, source)
    try:
        records = parse_edge_list(table, source)
    except FileFormatError as error:
        raise FileFormatError(f"{error} {source.other_reading}".strip()) from None
    if source.other_reading:
        source.doubt("graph", f"Each row was taken as an edge. {source.other_reading}")
    return records


def _leave_out(table: Table, unwanted: Sequence[str | int], source: Source) -> None:
    """Remove columns, given by heading or position, and rows, given by their label."""
    if unwanted and {len(row) - 1 for row in table.rows[1:]} == {len(table.rows[0])}:
        table.rows[0].insert(0, "")  # R and pandas write no corner
    top = next((row for row in table.rows if all(row[1:-1]) and any(row[1:])), table.rows[0])
    columns, labels = set(), set()
    for name in map(str, unwanted):
        # A number is a heading only in a row such as ',1,2,3', and not among a row's values.
        numbered = not top[0] or is_run(top[1:]) or (name.isdecimal() and int(name[:9]) >= len(top))
        headers = [top] if numbered or not name.isdecimal() else []
        found = [j for row in headers if (j := words.find_name(name, row)) is not None]
        if found or (name.isdecimal() and int(name[:9]) < len(top)):
            columns.add(j := found[0] if found else int(name))
            source.assume(f"Ignored the column {quote(top[j]) if found else j}.")
        elif name in table.column(0):
            labels.add(name)
            source.assume(f"Ignored the row {quote(name)}.")
        else:
            hint = f"{near_miss(name, top)} The first row is {quote_all(top)}."
            raise source.error(None, f"no one column is called {quote(name)}.{hint}")
    if unwanted:
        rows = ([] if row[0] in labels else row for row in table.rows)
        table.rows = [[x for j, x in enumerate(row) if j not in columns] for row in rows]
        table.keep(list(map(any, table.rows)))
        require_edges(table, source)


def _obey_sizes(table: Table, source: Source) -> None:
    """OR-Library puts n, or n and m, above the costs, and wraps their rows at any width."""
    (first, *rows), line = table.rows, table.lines[0]
    sizes = [int(cell) for cell in first if cell.isdecimal() and len(cell) < 9]
    if not rows or len(sizes) != len(first) or len(first) > 2 or not all(map(is_number, rows[0])):
        return
    cells, widths = [cell for row in rows for cell in row], set(map(len, rows))
    if len(cells) == sizes[0] * sizes[-1] and all(cells):
        both = widths == {len(first)}  # so the sizes could be a row like the others
        sentence = f"Line {line} gives the size. If it is a row of costs, pass header=False."
        source.assume(
            sentence if both else f"Line {line} gives the size.", "graph" if both else None
        )
        lines = [number for number, row in zip(table.lines[1:], rows, strict=True) for _ in row]
        table.rows = [cells[i : i + sizes[-1]] for i in range(0, len(cells), sizes[-1])]
        table.lines = lines[:: sizes[-1]]
        source.options = dataclasses.replace(source.options, header=False, row_labels=False)
    elif widths == {3} and len(first) < 3 and len(rows) > max(sizes[0], 3) - len(sizes) + 1:
        source.assume(f"Line {line} gives the size, and each row below is a pair and its cost.")
        table.drop(slice(1))
    elif min(widths) > len(first) < max(widths) and (len(widths) > 1 or len(rows) not in sizes):
        cause = f"the file declares {sizes[0]} × {sizes[-1]} costs but holds {len(cells):,}."
        raise source.error(line, f"{cause} If this line is no size, pass skip={line}.")
