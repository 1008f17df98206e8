"""Check every row of an edge list against the layout that its top suggested."""

import re
from collections.abc import Iterable

from algograph_core._words import counted
from algograph_core.graphs.reading._numbers import is_number
from algograph_core.graphs.reading._source import Source, quote, quote_all
from algograph_core.graphs.reading._tables.columns import PUNCTUATION
from algograph_core.graphs.reading._tables.lists import offer_lists
from algograph_core.graphs.reading._tables.rows import Table, split_line

_STATED_SIZE = re.compile(r"#\s*Nodes: \d+,?\s+Edges: (\d{1,18})\b")


def require_edges(table: Table, source: Source) -> None:
    if not table.rows:
        hint = " If the comments are edges, pass comments=''." if table.comments else ""
        raise source.error(source.line_at(len(source.text) - 1), f"there are no edges.{hint}")


def checked_ends(table: Table, column: int, source: Source) -> list[str]:
    cells = table.column(column)
    if "" in cells:
        i = cells.index("")
        mark = re.search(r"(?<=\w)[^\w\s\"'.](?=\w)", table.rows[i][0])
        whole = mark and mark[0].isprintable() and all(len(row) == 1 for row in table.rows)
        cause = f"an edge needs two ends, but the row is {quote_all(table.rows[i])}."
        advice = offer_lists(table) if column > 0 else ""
        if mark and whole:  # no row was split, so that mark is probably the delimiter
            advice = f" To split it, pass delimiter={mark[0]!r}."
        raise source.error(table.lines[i], f"{cause} Complete or remove it.{advice}")
    odd = {x for x in set(cells) if not x.isalnum() and (PUNCTUATION.fullmatch(x) or _is_open(x))}
    if 2 * len(odd) <= len(set(cells)):  # one name that was cut short is still a name
        odd = set(filter(PUNCTUATION.fullmatch, odd))
    if odd and source.options.endpoints is None:
        i = next(i for i, cell in enumerate(cells) if cell in odd)
        cause = f"{quote(cells[i])} looks like punctuation, not a vertex."
        advice = "Write each edge as two names and perhaps a capacity, or pass endpoints."
        raise source.error(table.lines[i], f"{cause} {advice}")
    if '"' in source.text:
        for cell, line in zip(cells, table.lines, strict=True):
            if "\n" in cell and table.delimiter in cell:
                raise source.error(line, "a quotation runs on over the next rows. Close it.")
    return cells


def _is_open(cell: str) -> bool:
    """Whether the cell starts or ends a bracket that another cell completes."""
    return sum(map(cell.count, "([{")) != sum(map(cell.count, ")]}"))


def check_widths(table: Table, capacity: int | None, source: Source) -> None:
    """A row with a cell too many or too few has probably shifted its columns."""
    model = table.names or table.rows[0]
    width = len(model)
    uniform = len(set(map(len, table.rows))) == 1
    for row, line in zip(table.rows, table.lines, strict=True):
        if len(row) == width or len(row) < 2:
            continue
        if len(row) > width:  # empty cells at the end are padding, if they can hide no shift
            shifted = any(row[width:]) or not (uniform or capacity in (None, width - 1))
        else:  # spreadsheets leave off empty cells at the end, but blanks cannot show which
            shifted = table.delimiter == " " or (not table.names and any(model[len(row) :]))
        if shifted:
            other = "the header" if table.names else f"line {table.lines[0]}"
            cause = f"this row has {counted(len(row), 'cell')} but {other} has {width}"
            advice = "Supply what is missing, or quote a name or number that holds the delimiter."
            offer = _offer_skip(table) or offer_lists(table)
            raise source.error(line, f"{cause}: {quote_all(row)}. {advice}{offer}")


def _offer_skip(table: Table) -> str:
    """Only a first row that is unlike all the others, and is no edge among them, may go."""
    first, *rest = table.rows
    if len(first) == 1 and rest and rest[0] == [str(len(rest) - 1)]:  # n, and m below it
        return f" If the first two rows are counts, pass skip={table.lines[1]}."
    if table.names or len(set(map(len, rest))) > 1:
        return ""
    counts = all(map(str.isdecimal, first)) and (len(first) == 1 or str(len(rest)) in first)
    if counts or not any(cell in row[:2] for row in rest for cell in first[:2]):
        return f" If line {table.lines[0]} is no edge, pass skip={table.lines[0]}."
    return ""


def check_comments(table: Table, vertices: Iterable[str], source: Source) -> None:
    """Refuse a comment that may be an edge such as '#1,b', and a list shorter than SNAP says."""
    if not table.comments:
        return
    initials = {vertex[0] for vertex in vertices}
    model = table.rows[0]
    for line, text in table.comments.items():
        stated = _STATED_SIZE.match(text)
        if stated and len(table.rows) < int(stated[1]) != 2 * len(table.rows):
            cause = f"the file declares {int(stated[1]):,} edges but holds {len(table.rows):,}."
            raise source.error(line, f"{cause} It looks truncated; if it is not, pass skip={line}.")
        cells = split_line(text, table.delimiter)
        fits = len(cells) == len(model) and all(cells[:2])
        fits = fits and list(map(is_number, cells[1:])) == list(map(is_number, model[1:]))
        # A remark has a space after its mark, and a name such as #1 has none.
        likely = text[0] in initials or (table.delimiter != " " and text[1:2] != " ")
        if fits and likely and source.options.comments is None:
            advice = f"Pass comments={text[0]!r} or comments=''."
            raise source.error(line, f"{quote(text)} could be a comment or an edge. {advice}")
    source.assume(f"Skipped {counted(len(table.comments), 'comment line')}.")
