"""Edge lists: CSV, TSV, blank-separated and SNAP, with or without a header."""

import re
from collections.abc import Iterable
from itertools import chain

from algograph_core._words import counted
from algograph_core.graphs.reading import _vocabulary as words
from algograph_core.graphs.reading._formats.attributes import attribute_capacities
from algograph_core.graphs.reading._numbers import is_number, parse_capacities
from algograph_core.graphs.reading._records import Records
from algograph_core.graphs.reading._source import Source, quote, quote_all
from algograph_core.graphs.reading._tables.columns import capacity_column, end_columns
from algograph_core.graphs.reading._tables.header import drop_margins, find_header
from algograph_core.graphs.reading._tables.rows import Table, split_line, split_rows

_STATED_DIRECTION = re.compile(r"[#%]+\s*((?:un)?directed(?= graph|$)|a?sym\b)", re.IGNORECASE)
_STATED_SIZE = re.compile(r"#\s*Nodes: \d+,?\s+Edges: (\d{1,18})\b")
_IS_ARC = {"directed": True, "undirected": False, "mutual": False}


def parse_edge_list(source: Source) -> Records:
    """Find the table, choose its columns, and check every row against that choice."""
    table = split_rows(source)
    if table.rows and table.attributes is None:
        find_header(table, source)
    _require_edges(table, source)
    ends = end_columns(table, source)
    drop_margins(table, ends, source)
    _require_edges(table, source)
    column = capacity_column(table, ends, source) if table.attributes is None else None
    _check_widths(table, column, source)
    tails, heads = (_ends(table, i, source) for i in ends)
    _check_comments(table, chain(heads, tails), source)

    records = Records(tails, heads, None, directed=False)
    if table.attributes is not None:
        records.capacities = attribute_capacities(table.attributes, table.lines, source)
    elif column is not None:
        cells = table.column(column)
        records.capacities = parse_capacities(cells, table.lines, source, delimiter=table.delimiter)
    if source.options.directed is None:
        _set_direction(records, table, ends, source)
    return records


def _require_edges(table: Table, source: Source) -> None:
    if not table.rows:
        hint = " If the comments are edges, pass comments=''." if table.comments else ""
        raise source.error(source.line_at(len(source.text) - 1), f"there are no edges.{hint}")


def _ends(table: Table, column: int, source: Source) -> list[str]:
    cells = table.column(column)
    if "" in cells:
        i = cells.index("")
        raise source.error(
            table.lines[i],
            f"an edge needs two ends, but the row is {quote_all(table.rows[i])}. Complete or "
            "remove it; if it should have been split, name the delimiter, as in delimiter=':'.",
        )
    if '"' in source.text:
        for cell, line in zip(cells, table.lines, strict=True):
            if "\n" in cell and table.delimiter in cell:
                raise source.error(line, "a quotation runs on over the next rows. Close it.")
    return cells


def _check_widths(table: Table, capacity: int | None, source: Source) -> None:
    """A row with a cell too many or too few has probably shifted its columns."""
    model = table.names or table.rows[0]
    width = len(model)
    uniform = len(set(map(len, table.rows))) == 1
    for row, line in zip(table.rows, table.lines, strict=True):
        if len(row) == width or len(row) < 2:
            continue
        if len(row) > width:
            shifted = any(row[width:]) or not (uniform or capacity in (None, width - 1))
        else:
            shifted = table.delimiter == " " or (not table.names and any(model[len(row) :]))
        if shifted:
            other = "the header" if table.names else f"line {table.lines[0]}"
            raise source.error(
                line,
                f"this row has {counted(len(row), 'cell')} but {other} has {width}: "
                f"{quote_all(row)}. Supply what is missing, or put quotes round a name or number "
                "that holds the delimiter. To ignore a first line, pass skip=1.",
            )


def _check_comments(table: Table, vertices: Iterable[str], source: Source) -> None:
    """Refuse a comment that may be an edge such as '#1,b', and a list shorter than SNAP says."""
    if not table.comments:
        return
    initials = {vertex[0] for vertex in vertices}
    model = table.rows[0]
    for line, text in table.comments.items():
        stated = _STATED_SIZE.match(text)
        if stated and len(table.rows) < int(stated[1]) != 2 * len(table.rows):
            raise source.error(
                line,
                f"the file declares {int(stated[1]):,} edges but holds {len(table.rows):,}. "
                f"It looks truncated; to read it all the same, pass skip={line}.",
            )
        cells = split_line(text, table.delimiter)
        fits = len(cells) == len(model) and all(cells[:2])
        fits = fits and list(map(is_number, cells[1:])) == list(map(is_number, model[1:]))
        likely = text[0] in initials or (table.delimiter != " " and text[1:2] != " ")
        if fits and likely and source.options.comments is None:
            raise source.error(
                line,
                f"{quote(text)} could be a comment or an edge. "
                f"Pass comments={text[0]!r} or comments=''.",
            )
    source.assume(f"Skipped {counted(len(table.comments), 'comment line')}.")


def _set_direction(records: Records, table: Table, ends: tuple[int, int], source: Source) -> None:
    """A Type column decides; failing that, a comment; failing that, the header."""
    names = table.names or []
    for column, name in enumerate(names):
        if words.key(name) == "type" and column not in ends:
            kinds = [cell.lower() for cell in table.column(column)]
            if not _IS_ARC.keys().isdisjoint(kinds):
                _set_from_types(records, kinds, table, source)
                return
    for line, text in table.comments.items():
        if line < table.lines[0] and (stated := _STATED_DIRECTION.match(text)):
            records.directed = stated[1].lower() in ("directed", "asym")
            kind = "directed" if records.directed else "undirected"
            source.assume(f"The graph is {kind}, as the comment on line {line} says.")
            return
    records.directed = words.directed_pair([names[i] for i in ends if i < len(names)]) is not None
    if records.directed:
        source.assume("The graph is directed, as the header suggests. If not, pass directed=False.")
    else:
        source.assume("The graph is undirected. If each row is an arc, pass directed=True.")


def _set_from_types(records: Records, kinds: list[str], table: Table, source: Source) -> None:
    for kind, line in zip(kinds, table.lines, strict=True):
        if kind not in _IS_ARC:
            raise source.error(
                line,
                f"the type {quote(kind)} is neither Directed nor Undirected. "
                "Correct it, or pass directed=True or directed=False.",
            )
    records.directed = "directed" in kinds
    records.two_way = [i for i, kind in enumerate(kinds) if not _IS_ARC[kind]]
    if records.directed and records.two_way:
        source.assume("The Type column is mixed; each undirected edge became two opposite arcs.")
    else:
        source.assume(f"The graph is {kinds[0]}, as the Type column says.")
