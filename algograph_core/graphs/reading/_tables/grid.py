"""A table whose cells say whether a row is joined to a column, and what surrounds those cells."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import zip_longest

from algograph_core._words import counted
from algograph_core.graphs.reading import _vocabulary as words
from algograph_core.graphs.reading._numbers import is_number
from algograph_core.graphs.reading._source import Source, quote, quote_all
from algograph_core.graphs.reading._tables import cells as content
from algograph_core.graphs.reading._tables.cells import are_names, is_value, mostly, size
from algograph_core.graphs.reading._tables.rows import SAMPLE, Table


@dataclass
class Grid:
    cells: list[list[str]]
    lines: list[int]
    notes: Source  # what the framing assumed, which counts only if this is taken as a grid
    columns: list[str]  # empty without a header
    rows: list[str] = field(default_factory=list)  # empty without labels
    corner: str = ""
    title: str = ""  # all that stands above the header, and the corner
    remarks: list[int] = field(default_factory=list)  # where the file has columns of text

    def drop_columns(self, unwanted: Sequence[int]) -> None:
        for row in (self.columns, *self.cells):
            for j in sorted(unwanted, reverse=True):
                del row[j : j + 1]

    def ignore(self, unwanted: Sequence[int], why: str, topic: str | None = None) -> None:
        if unwanted:
            names = [(self.columns or self.cells[0])[j] for j in unwanted]
            how = "headed" if self.columns else "that starts with"
            self.notes.assume(f"Ignored the column {how} {quote_all(names)}: {why}", topic)
            self.drop_columns(unwanted)

    def sample(self) -> list[tuple[str, ...]]:
        """The top of each column."""
        return list(zip(*self.cells[:SAMPLE], strict=True))


def frame(table: Table, source: Source) -> Grid | None:
    """Set aside titles, the header, the row labels, remarks and totals. None unless values remain."""
    notes, blanks = Source(source.name, source.options), table.delimiter == " "
    rows = _without_margins(table)
    start, header = _find_top(rows, blanks)
    body = rows[start:]
    if not body or (header and source.options.header is False):
        return None
    if blanks and len({*map(len, body[:-1]), max(map(len, body))}) > 1:
        return None  # between blanks a gap cannot be placed, except at the very end
    if len(header) == max(map(len, body)) - 1:  # R and pandas write no corner
        header = [] if _are_counts(header, body) else ["", *header]
    if titles := start - bool(header):
        title = quote(" ".join(filter(None, rows[0])))
        notes.assume(f"Skipped {counted(titles, 'row')} above the table, starting with {title}.")
    if not header and len(body) > 1 and _is_header(body, notes):
        header, *body = body
    if header and len(body) > 1 and set(body[0]) <= {"", "-"}:  # a rule, or a row of no units
        body = body[1:]
    width = max(map(len, body))
    if header:  # spreadsheets pad their rows with empty cells
        width = (
            max(max(j for j, x in enumerate(row) if x) for row in (header, *body) if any(row)) + 1
        )
        header = (header + [""] * width)[:width]
    padded = [(row + [""] * width)[:width] for row in body]
    grid = Grid(padded, table.lines[-len(body) :], notes, header)
    _drop_total_row(grid)
    _take_names(grid)
    grid.cells = [list(map(content.without_unit, row)) for row in grid.cells]
    grid.title = " ".join([cell for row in rows[:titles] for cell in row] + [grid.corner])
    _drop_total_column(grid)
    _drop_other_kinds(grid)
    return grid if grid.cells[0] and all(map(mostly, grid.sample())) else None


def _without_margins(table: Table) -> list[list[str]]:
    """The rows without the empty columns around them."""
    rows = table.rows
    margin = min(next(i for i, cell in enumerate(row) if cell) for row in rows)
    if margin and not is_value(rows[-1][margin] or "?"):
        rows = [row[margin:] for row in rows]
    full = table.delimiter == "|" or all(all(row[:-1]) for row in rows)
    if full and not any(row[-1] for row in rows):  # a delimiter ends each line
        rows = [row[:-1] for row in rows]
    return rows


def _find_top(rows: list[list[str]], blanks: bool) -> tuple[int, list[str]]:
    """Where the values start, and the last row of words above them."""
    lower = rows[min(len(rows) // 2, 30) :][:SAMPLE]
    columns = list(zip_longest(*lower, fillvalue=""))
    valued = [j for j, column in enumerate(columns) if j and content.holds_values(column)]
    ticked = any(cell.isalpha() for j in valued for cell in columns[j])
    start, header = 0, []
    for i, row in enumerate(rows[:30]):
        cells = [row[j] if j < len(row) else "" for j in valued]
        if not any(row[1:]) and (len(row) < len(columns) or not is_value(row[0])):
            start = start if header else i + 1  # a title or, below a header, one who can do nothing
            continue
        # A heading such as n or x could be a tick, but not beside a word, nor above numbers.
        letters = not ticked and all(map(str.isalpha, cells)) and len(set(cells)) == len(cells)
        worded = not any(map(is_number, cells)) and (letters or not mostly(cells, 1))
        if mostly(cells) and (header or not worded) and (len(row) == len(columns) or not blanks):
            break
        start, header = i + 1, row
    return start, header if len(header) >= len(columns) - 1 else []


def _are_counts(first: list[str], body: list[list[str]]) -> bool:
    """Whether a short first row gives sizes, such as 'n m', and does not number the columns."""
    firsts = [row[0] for row in body]
    numbering = set(first) == set(firsts) or (len(first) > 2 and content.is_run(first))
    return all(map(is_number, first)) and mostly(firsts) and not numbering


def _is_header(body: list[list[str]], notes: Source) -> bool:
    """Whether a first row that looks like values, such as ',1,2,3', names the columns."""
    (corner, *first), *below = body
    firsts, inner = [row[0] for row in below], [row[1:] for row in below]
    if notes.options.header is not None:
        return notes.options.header
    if not all(first) or len(set(first)) < len(first):
        return False
    if not corner or "\\" in corner:  # no row's name or value looks like that
        return all(firsts)
    if is_value(corner) and is_number(corner):
        return are_names("header", [corner, *first], below, None, [], notes)
    if all(map(is_number, firsts[:-1] or firsts)) or set(first) == set(firsts):
        return not is_value(corner) or content.is_run(firsts)  # a word above a column of numbers
    columns = enumerate(zip_longest(*inner[:SAMPLE], fillvalue=""))
    kept = [j for j, column in columns if content.holds_values(column) and j < len(first)]
    inner = [[row[j] for j in kept if j < len(row)] for row in inner]
    return are_names("header", [first[j] for j in kept], inner, corner, firsts, notes)


def _take_names(grid: Grid) -> None:
    """Take the labels of the rows out of the cells, and set other columns of text aside."""
    sample, header, asked = grid.sample(), grid.columns, grid.notes.options.row_labels
    grid.remarks = [j for j, column in enumerate(sample) if not content.holds_values(column)]
    firsts = [row[0] for row in grid.cells]
    inner = [[x for j, x in enumerate(row) if j and j not in grid.remarks] for row in grid.cells]
    names: int | None = 0
    if asked is not None:
        names = 0 if asked else None
    elif grid.remarks[:1] in ([0], [1]):  # names, perhaps after a column of ids
        names = grid.remarks[0]
    elif not _are_labels(firsts, inner, grid):
        # Names may come last, but there they are notes unless the corner or ticks show otherwise.
        last = header and (not header[-1] or content.is_binary(inner)) and len(inner[0]) > 1
        names = len(sample) - 1 if last and grid.remarks == [len(sample) - 1] else None
    others = [j for j in grid.remarks if j != names]
    if names is not None:
        grid.rows = [row[names] or row[0] for row in grid.cells]
        grid.corner = header[names] if header else ""
        grid.drop_columns([names])
        others = [j - (j > names) for j in others]
    # Text that starts with a digit, or whose heading is of a series, may be mistyped values.
    typed = any(x[:1].isdigit() for j in grid.remarks if j != names for x in sample[j])
    doubt = "graph" if typed or words.is_series(header, 2) else None
    grid.ignore(others, "it holds text. If it should count, correct its cells.", doubt)
    if names == 1:
        grid.ignore([0], "it stands before the names.")


def _are_labels(firsts: list[str], inner: list[list[str]], grid: Grid) -> bool:
    """Whether a first column that looks like values names the rows."""
    if not any(map(is_number, firsts)):  # names such as x, y and z, since ticks would repeat
        numbers = any(map(is_number, inner[0]))
        if len(set(firsts) - {""}) == len(firsts) > 1 and numbers:
            return True
    if not grid.columns:
        return are_names("row_labels", firsts, inner, None, [], grid.notes)
    corner, *headings = grid.columns
    if not corner or "\\" in corner or set(headings) == set(firsts):
        return True
    headings = [name for j, name in enumerate(headings, 1) if j not in grid.remarks]
    return are_names("row_labels", firsts, inner, corner, headings, grid.notes)


def _drop_other_kinds(grid: Grid) -> None:
    """An age beside columns of ticks is no task, and nor is a yes or no beside columns of costs."""
    columns = [set(column) for column in grid.sample()]
    if grid.notes.options.costs:
        marks = [j for j, column in enumerate(columns) if not any(map(is_number, column))]
        yes = [j for j in marks if any(content.says_yes(cell) for cell in columns[j])]
        grid.ignore(yes if len(marks) < len(columns) else [], "it holds ticks, not costs.")
        return
    marks = [j for j, column in enumerate(columns) if content.is_binary([list(column)])]
    numbers = [j for j in range(len(columns)) if j not in marks]
    one_kind = words.is_series(grid.columns) or not all(
        map(is_number, {*grid.rows} & {*grid.columns})
    )
    mixed = any(words.tick(cell) for j in numbers for cell in columns[j])
    if one_kind or mixed or len(marks) < 2 or not (grid.rows and grid.columns):
        return
    if any(words.tick(cell) for j in marks for cell in columns[j]):
        grid.ignore(numbers, "it holds numbers, and the others hold ticks.")
    elif grid.notes.options.format is None and all(
        set(columns[j]) <= {"", "0", "1"} for j in marks
    ):
        ages = [j for j in numbers if all(size(cell) > 1 for cell in columns[j])]
        if ages == numbers and len(marks) > 2:  # 0 and 1 might be small weights, hence the caution
            grid.ignore(ages, "the others hold 0 and 1. To keep it, pass format='table'.", "graph")


def _drop_total_row(grid: Grid) -> None:
    *above, last = grid.cells
    names, parts = [row[0] for row in above], list(zip(*above, strict=True))[1:]
    if above and _is_total(last[0], names, last[1:], parts, grid.notes):
        grid.notes.assume(f"Skipped line {grid.lines.pop()}, {quote(last[0])}, which holds totals.")
        grid.cells.pop()


def _drop_total_column(grid: Grid) -> None:
    if len(grid.columns) > 1:
        totals, parts = [row[-1] for row in grid.cells], [row[:-1] for row in grid.cells]
        if _is_total(grid.columns[-1], grid.columns[:-1], totals, parts, grid.notes):
            grid.ignore([len(grid.columns) - 1], "it holds totals.")


def _is_total(
    name: str, others: list[str], totals: list[str], parts: Sequence[Sequence[str]], notes: Source
) -> bool:
    """A total is known by adding up, in any language. A few small sums could be chance."""
    called, slack = words.is_total(name), 0.01  # a spreadsheet shows its numbers rounded
    if called and not notes.options.costs:  # among costs, a 'Total' that is no sum may be supplies
        return True
    if is_number(name) or words.is_series([*others, name], 2):
        return False
    given = [(size(x), cells) for x, cells in zip(totals, parts, strict=True) if is_number(x)]
    largest = max((x for x, _ in given), default=0)
    least = 2 if largest > 20 or words.stands_out(name, others) else 3
    if not called and (len(given) < least or len(others) < 2 or largest < 2):
        return False
    sums = ((x, sum(filter(math.isfinite, map(size, cells)))) for x, cells in given)
    return all(math.isclose(x, y, rel_tol=slack if called else 1e-9) for x, y in sums)
