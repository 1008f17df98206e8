"""A table whose cells say whether a row is joined to a column, and what surrounds those cells."""

import math
from dataclasses import dataclass, field

from algograph_core.graphs.reading import _vocabulary as words
from algograph_core.graphs.reading._numbers import is_number
from algograph_core.graphs.reading._source import Source, quote, quote_all
from algograph_core.graphs.reading._tables import cells as content
from algograph_core.graphs.reading._tables.cells import Cells, are_names, is_value, mostly, size
from algograph_core.graphs.reading._tables.rows import SAMPLE, Table


@dataclass
class Grid:
    cells: list[list[str]]
    lines: list[int]
    notes: Source  # what the framing assumed, which counts only if this is taken as a grid
    title: str
    columns: list[str]  # empty without a header
    rows: list[str] = field(default_factory=list)  # empty without labels
    corner: str = ""
    remarks: list[int] = field(default_factory=list)  # where the file has columns of text
    turned: bool = False  # whether rows and columns have changed places

    @property
    def has_blank_corner(self) -> bool:
        return bool(self.rows and self.columns) and _is_no_name(self.corner)

    def sample(self) -> list[tuple[str, ...]]:
        """The top of each column."""
        return list(zip(*self.cells[:SAMPLE], strict=True))

    def drop(self, unwanted: list[int], why: str = "", doubtful: bool = False) -> None:
        if unwanted and why:
            tops = quote_all([(self.columns or self.cells[0])[j] for j in unwanted])
            what = "row" if self.turned else "column"
            self.notes.assume(f"Ignored the {what} of {tops}: {why}", "graph", doubtful)
        for j in reversed(unwanted):
            if self.turned:
                del self.lines[j]
            for row in (self.columns, *self.cells):
                del row[j : j + 1]

    def turn(self) -> None:
        self.cells = list(map(list, zip(*self.cells, strict=True)))
        self.rows, self.columns, self.turned = self.columns, self.rows, not self.turned


def frame(table: Table, source: Source) -> Grid | None:
    """Set aside titles, the header, row labels, remarks and totals. None unless values remain."""
    notes, blanks = Source(source.name, source.options), table.delimiter == " "
    rows = _without_margins(table)
    start, header = _find_top(rows, blanks)
    body = rows[start:]
    if not body or (header and source.options.header is False):
        return None
    width, firsts = max(map(len, body)), [row[0] for row in body]
    if blanks and (len(body[-1]) < width - 1 or any(len(row) < width for row in body[:-1])):
        return None  # between blanks a gap cannot be placed, except at the very end
    if len(header) == width - 1:  # R and pandas write no corner; but 'n m' gives sizes
        numbering = set(header) == set(firsts) or (len(header) > 2 and content.is_run(header))
        sizes = all(map(is_number, header)) and mostly(firsts) and not numbering
        header = [] if sizes else ["", *header]
    if title := " ".join(cell for row in rows[: start - bool(header)] for cell in row if cell):
        notes.assume(f"Skipped {quote(title)}, above the table.")
    if not header and len(body) > 1 and _is_header(body, notes):
        header, *body = body
    if header and len(body) > 1 and set(body[0]) <= {"", "-"}:  # a rule, or a row of no units
        body = body[1:]
    if header:  # spreadsheets pad their rows with empty cells
        width = 1 + max(j for row in (header, *body) for j, cell in enumerate(row) if cell)
        header = (header + [""] * width)[:width]
    padded = [(row + [""] * width)[:width] for row in body]
    grid = Grid(padded, table.lines[-len(body) :], notes, title, header)
    labels, *columns = zip(*padded, strict=True)
    if len(body) > 1 and _ends_in_total(list(labels), columns, notes):
        notes.assume(f"Skipped line {grid.lines.pop()}, {quote(padded.pop()[0])}: it holds totals.")
    _take_names(grid)
    grid.cells = [list(map(content.without_unit, row)) for row in grid.cells]
    if len(grid.columns) > 1 and _ends_in_total(grid.columns, grid.cells, notes):
        grid.drop([len(grid.columns) - 1], "it holds totals.")
    _drop_other_kinds(grid)
    if grid.rows and grid.columns and grid.remarks in ([], [0]):  # the same for a table on its side
        grid.turn()
        notes_last = len(grid.columns) - 1 in content.text_columns(grid.cells)
        grid.drop([len(grid.columns) - 1] if notes_last else [], "it holds text.", True)
        _drop_other_kinds(grid)
        grid.turn()
    return grid if any(grid.cells) and all(map(mostly, grid.sample())) else None


def _without_margins(table: Table) -> list[list[str]]:
    """The rows without the empty columns around them."""
    rows = table.rows
    margin = min(next(i for i, cell in enumerate(row) if cell) for row in rows)
    if margin and not is_value(rows[-1][margin] or "?"):  # before values, it is a column of gaps
        rows = [row[margin:] for row in rows]
    full = table.delimiter == "|" or all(all(row[:-1]) for row in rows)
    if full and not any(row[-1] for row in rows):  # a delimiter ends each line
        rows = [row[:-1] for row in rows]
    return rows


def _find_top(rows: list[list[str]], blanks: bool) -> tuple[int, list[str]]:
    """Where the values start, and the last row of words above them."""
    lower = rows[min(len(rows) // 2, 30) :][:SAMPLE]
    width, text = max(map(len, lower)), content.text_columns(lower)
    valued = [j for j in range(1, width) if j not in text]
    if not valued:
        return len(rows), []
    ticked = any(row[j].isalpha() for row in lower for j in valued if j < len(row))
    start, header = 0, list[str]()
    for i, row in enumerate(rows[:30]):
        if not any(row[1:]) and (len(row) < width or not is_value(row[0])):
            start = start if header else i + 1  # a title or, below a header, a row of gaps
            continue
        # A heading such as n or x could be a tick, but not beside a word, nor above numbers.
        cells = [row[j] if j < len(row) else "" for j in valued]
        letters = not ticked and all(map(str.isalpha, cells)) and len(set(cells)) == len(cells)
        worded = not any(map(is_number, cells)) and (letters or not mostly(cells, 1))
        if mostly(cells) and (header or not worded) and (len(row) == width or not blanks):
            break
        start, header = i + 1, row
    return start, header if len(header) >= width - 1 else []


def _is_no_name(corner: str) -> bool:
    """A corner that is empty, or is split as in From/To, cannot head a column of ends or values."""
    return not corner or "\\" in corner or ("/" in corner and not is_value(corner))


def _is_header(body: list[list[str]], notes: Source) -> bool:
    """Whether a first row that looks like values, such as ',1,2,3', names the columns."""
    (corner, *first), *below = body
    firsts = [row[0] for row in below]
    if notes.options.header is not None:
        return notes.options.header
    if not all(first) or len(set(first)) < len(first):
        return False  # names are given, and differ
    numbered = len(first) > 2 and content.is_run(first) and content.is_run(firsts)
    if is_number(corner) and (not numbered or content.is_hollow(body)):  # distances start so too
        return are_names("header", body[0], below, [], notes)
    if _is_no_name(corner) or (set(first) == set(firsts) and words.tick(corner) is None):
        return all(firsts)
    if all(map(is_number, firsts[:-1] or firsts)):  # a word above numbers, and perhaps a Total
        return not is_value(corner) or content.is_run(firsts) or content.is_run(first)
    text = content.text_columns(below)
    first, *rest = ([x for j, x in enumerate(row) if j and j not in text] for row in body)
    return are_names("header", first, rest, [corner, *firsts], notes)


def _take_names(grid: Grid) -> None:
    """Take the labels of the rows out of the cells, and set other columns of text aside."""
    grid.remarks = text = content.text_columns(grid.cells)
    header, asked, last = grid.columns, grid.notes.options.row_labels, len(grid.cells[0]) - 1
    firsts = [row[0] for row in grid.cells]
    rest = [[x for j, x in enumerate(row) if j and j not in text] for row in grid.cells]
    across = [name for j, name in enumerate(header) if not j or j not in text]
    names: int | None = 0
    if asked is not None or text[:1] in ([0], [1]):  # names may follow a column of ids
        names = None if asked is False else 0 if asked else text[0]
    elif header and (_is_no_name(header[0]) or set(header[1:]) == set(firsts)):
        names = 0
    elif len(set(filter(str.isalpha, firsts))) == len(firsts) > 1 and any(map(is_number, rest[0])):
        names = 0  # x, y and z, for ticks would repeat
    elif not are_names("row_labels", firsts, rest, across, grid.notes):
        # Text in last place is notes, unless it is below the blank corner or beside ticks.
        named = header and text == [last] and (not header[-1] or content.is_binary(rest))
        names = last if named and last > 2 else None
    # Text that starts with a digit, or whose heading is of a series, may be mistyped values.
    others = [j for j in text if j != names]
    mistyped = any(row[j][:1].isdigit() for row in grid.cells[:SAMPLE] for j in others)
    if names is not None:
        grid.rows = [row[names] or row[0] for row in grid.cells]
        grid.corner = header[names] if header else ""
        grid.drop([names])
        others = [j - (j > names) for j in others]
    grid.drop(others, "it holds text.", mistyped or words.is_series(header, 2))
    grid.drop([0] if names == 1 else [], "it stands before the names.")


def _drop_other_kinds(grid: Grid) -> None:
    """An age beside columns of ticks is no task, and nor is a yes or no beside columns of costs."""
    columns = dict(enumerate(map(set, grid.sample())))
    marks = [j for j, cells in columns.items() if None not in map(words.tick, cells)]
    if grid.notes.options.costs:
        ticks = [j for j in marks if any(map(words.says_yes, columns[j]))]
        return grid.drop(ticks if len(marks) < len(columns) else [], "it holds ticks, not costs.")
    named = grid.rows and grid.columns and all(map(is_number, {*grid.rows} & {*grid.columns}))
    if not named or words.is_series(grid.columns):
        return  # the columns are all of a kind, as in an adjacency matrix
    numbers = [j for j in columns if j not in marks]
    large = [j for j in numbers if all(size(x) > 1 for x in columns[j])]
    small = [columns[j] for j in columns if j not in large]
    ticked = [j for j in columns if any(map(words.tick, columns[j]))]
    bits = len(small) > 1 and {"1"} < set().union(*small) <= {"", "0", "1"}
    if len(marks) > 1 and ticked and set(ticked) <= set(marks):
        grid.drop(numbers, "it holds numbers, and the others ticks.", doubtful=grid.turned)
    elif bits and not grid.turned and grid.notes.options.format is None:
        grid.drop(large, "the others hold 0 and 1. To keep it, pass format='table'.", True)


def _ends_in_total(names: list[str], lines: Cells, notes: Source) -> bool:
    """Whether each line ends in its sum. So a total is known in any language."""
    *others, name = names
    called = words.is_total(name)
    if called and not notes.options.costs:  # among costs, a Total that is no sum may be supplies
        return True
    if is_number(name) or words.is_series(names, 2):
        return False  # it is one more of the same kind
    given = [line for line in lines if is_number(line[-1])]
    largest = max((size(line[-1]) for line in given), default=0)
    least = 2 if largest > 20 or words.stands_out(name, others) else 3
    if not called and (len(given) < least or len(others) < 2 or largest < 2):
        return False  # a few small numbers add up by chance
    sums = ((size(line[-1]), sum(filter(math.isfinite, map(size, line[:-1])))) for line in given)
    return all(math.isclose(*pair, rel_tol=0.01 if called else 1e-9) for pair in sums)  # rounding
