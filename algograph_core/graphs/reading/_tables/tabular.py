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
from algograph_core.graphs.reading._tables import cells, edge_list, grid_edges, lists
from algograph_core.graphs.reading._tables.grid_or_edge_list import find_grid
from algograph_core.graphs.reading._tables.rows import Table, split_rows

_STAMPS = ("timestamp", "emailaddress", "zeitstempel")  # what a web form puts before the answers
_NETWORKX_LISTS = re.compile(r"#.*\n# GMT .*\n#.*\n")
_KONECT = re.compile(r"\s*% *(bip|a?sym)\b.*\n(%.*\n)*\d")


def parse_tabular(source: Source) -> Records:
    """Split the rows, and set ``source.format`` to what they turn out to be."""
    options, asked = source.options, source.options.format
    if asked in (None, "edgelist") and not options.endpoints and _KONECT.match(source.text):
        source.assume("The first two columns are the ends, as KONECT's first line says.")
        source.options = options = dataclasses.replace(options, endpoints=(0, 1), header=False)
    free = asked is None and options.endpoints is None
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
    if table.rows and table.attributes is None and options.ignore:
        _leave_out(table, options.ignore, source)
    if not table.rows or table.attributes is not None or table.arcs is not None:
        return edge_list.parse_edge_list(table, source)
    if options.costs and options.header is None:
        _obey_sizes(table, source)
    while free and not options.capacity and words.key((top := table.rows[0])[0]) in _STAMPS:
        if len(top) < 3 or not any(top[1:]) or words.directed_pair(top):
            break
        _leave_out(table, [top[0]], source)
    if free and source.suffix == "sif":  # a vertex, a relation, and any number of vertices
        table.rows, table.lists = [row[:1] + row[2:] for row in table.rows], True
    listed = asked == "adjlist" or (table.lists and not options.costs)  # 'Ada: 5 9' has costs
    if not listed and (grid := find_grid(table, source)):
        source.format = "table"
        return grid_edges.parse_grid(grid, table.delimiter, source)
    suffixed = source.suffix in ("adj", "adjlist")
    if asked == "adjlist" or (free and (suffixed or lists.are_lists(table))):
        source.format, source.other_reading = "adjlist", ""
        return lists.parse_lists(table, source)
    try:
        records = edge_list.parse_edge_list(table, source)
    except FileFormatError as error:
        raise FileFormatError(f"{error} {source.other_reading}".strip()) from None
    if source.other_reading:
        source.doubt("graph", f"Each row was taken as an edge. {source.other_reading}")
    return records


def _leave_out(table: Table, unwanted: Sequence[str | int], source: Source) -> None:
    """Remove columns, given by heading or position, and rows, given by their label."""
    rows, left_out = table.rows, set[str | int]()  # labels of rows, and places of columns
    if {len(row) - 1 for row in rows[1:]} == {len(rows[0])}:  # R and pandas write no corner
        rows[0].insert(0, "")
    top = next((row for row in rows if 2 * sum(map(bool, row)) > len(rows[-1])), rows[0])
    for name in map(str, unwanted):
        j = words.find_name(name, top)
        # A number is a position, unless it heads a column as in ',1,2,3'.
        placed = name.isdecimal() and int(name[:9]) < len(top)
        if placed and (j is None or (top[0] and not cells.is_run(top[1:]))):
            j = int(name)
        if j is None and name not in table.column(0):
            hint = f"{near_miss(name, top)} The first row is {quote_all(top)}."
            raise source.error(None, f"no one column is called {quote(name)}.{hint}")
        left_out.add(name if j is None else j)
        source.assume(f"Ignored the {'row' if j is None else 'column'} {quote(name)}.")
    table.rows = [[x for j, x in enumerate(row) if j not in left_out] for row in rows]
    table.keep([any(row) and rows[i][0] not in left_out for i, row in enumerate(table.rows)])


def _obey_sizes(table: Table, source: Source) -> None:
    """OR-Library puts n, or n and m, above the costs, and wraps their rows at any width."""
    (first, *rows), line = table.rows, table.lines[0]
    if len(rows) > 1 and len(first) == len(rows[0]) == 1 < len(rows[1]) and len(rows[-1]) > 1:
        first = first + rows.pop(0)  # n, and m below it
    sizes = [int(x) if x.isdecimal() and len(x) < 9 else 0 for x in first if x]
    if not rows or len(sizes) > 2 or not all(sizes) or not all(map(is_number, rows[0])):
        return
    values, widths = [cell for row in rows for cell in row], set(map(len, rows))
    height, width, alike = sizes[0], sizes[-1], widths == {len(first)} != {1}
    if len(values) == height * width and (not alike or (width == len(first) and height > 1)):
        advice = " If it is a row of costs, pass header=False." if alike else ""
        source.assume(f"Line {line} gives the size.{advice}", "graph", alike)
        lines = [i for i, row in zip(table.lines[-len(rows) :], rows, strict=True) for _ in row]
        table.lines = lines[::width]
        table.rows = [values[i : i + width] for i in range(0, len(values), width)]
        source.options = dataclasses.replace(source.options, header=False, row_labels=False)
    elif widths == {3} and not alike and all(cells.size(row[0]) <= height for row in rows):
        source.assume(f"Line {line} counts the rows, or the first ends of the pairs below it.")
        table.drop(slice(-len(rows)))
    elif max(widths) > len(first) and (len(widths) > 1 or len(rows) not in sizes):
        cause = f"the file declares {height} × {width} costs but holds {len(values):,}."
        raise source.error(line, f"{cause} If this line is no size, pass skip={line}.")
