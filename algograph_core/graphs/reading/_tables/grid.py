"""Tell a table whose cells are not vertices from an edge list, and find its labels.

In a *grid* a cell says whether its row is joined to its column: an adjacency matrix, or people
against tasks.
"""

from dataclasses import dataclass

from algograph_core.graphs.reading import _vocabulary as words
from algograph_core.graphs.reading._numbers import is_number, rough_value
from algograph_core.graphs.reading._source import Source
from algograph_core.graphs.reading._tables.rows import SAMPLE, Table

_FROM = ("from", "fromto", "source", "origin")


@dataclass
class Grid:
    cells: list[list[str]]
    lines: list[int]
    rows: list[str] | None
    columns: list[str] | None
    corner: str
    titles: int

    @property
    def square(self) -> bool:
        return len(self.cells) == len(self.cells[0])

    @property
    def hollow(self) -> bool:
        return self.square and not any(_size(row[i]) for i, row in enumerate(self.cells))

    @property
    def symmetric(self) -> bool:
        pairs = ((x, self.cells[j][i]) for i, r in enumerate(self.cells) for j, x in enumerate(r))
        return self.square and all(x == y or _size(x) == _size(y) for x, y in pairs)


def find_grid(table: Table, source: Source) -> Grid | None:
    """The grid, if the table plainly is one. If it only may be, the source is told so."""
    options, forced = source.options, source.options.format == "table"
    if not forced and (options.endpoints or options.capacity not in (None, False)):
        return None
    if len(table.rows) > SAMPLE and not forced:  # spare a long edge list the work
        top = Table(table.delimiter, table.rows[:SAMPLE], table.lines[:SAMPLE])
        if len(table.rows[SAMPLE]) < SAMPLE // 2 and _verdict(_frame(top, source), source) is False:
            return None
    grid = _frame(table, source)
    if forced and grid is None:
        raise source.error(None, "expected a table whose cells are numbers, ticks or blanks.")
    verdict = forced or _verdict(grid, source)
    if verdict and options.format != "edgelist":
        return grid
    if verdict is not False and options.format is None:
        source.other_reading = (
            "If a cell says whether its row is joined to its column, pass format='table'."
        )
    return None


def _frame(table: Table, source: Source) -> Grid | None:
    """Set aside titles, the header, the row labels and totals. None unless values remain."""
    rows, blanks = table.rows, table.delimiter == " "
    margin = min(next(i for i, cell in enumerate(row) if cell) for row in rows)
    rows = (
        [row[margin:] for row in rows]
        if margin and not _is_value(rows[-1][margin] or "?")
        else rows
    )
    if table.delimiter == "|" and not any(row[-1] for row in rows):  # Markdown's last bar
        rows = [row[:-1] for row in rows]
    width = max(map(len, rows[min(len(rows) // 2, 30) :]))
    start, header = 0, None
    for i, row in enumerate(rows[:30]):
        lone = not any(row[1:]) and (len(row) < width or not _is_value(row[0]))
        if not lone and _mostly(row[1:]) and (len(row) == width or not blanks):
            break
        if not lone or header is None:
            start, header = i + 1, None if lone else row
    if header is not None and len(header) < width - 1:
        header = None
    if start >= len(rows) or width < 2:
        return None
    body = rows[start:]
    if header is None and len(body) > 1 and _heads(body, source):
        header, *body = body
        start += 1
    if header is not None and source.options.header is False:
        return None
    short = header is not None and len(header) == max(map(len, body)) - 1
    header = ["", *header] if header and short else header
    lines = table.lines[start:]
    if len(body) > 1 and words.is_total(body[-1][0]):
        body, lines = body[:-1], lines[:-1]
    width = max(map(len, body))
    if header:
        width = max(i for row in (header, *body) for i, cell in enumerate(row) if cell) + 1
        header = (header + [""] * width)[:width]
        if words.is_total(header[-1]):
            header, width = header[:-1], width - 1
    if blanks and len(set(map(len, body))) > 1:
        return None
    body = [(row + [""] * width)[:width] for row in body]
    if header:
        header, *body = _without_remarks([header, *body])
    firsts = [row[0] for row in body]
    labelled = not _mostly(firsts[:SAMPLE], 0.51)
    if header is not None:
        labelled = labelled or _is_corner(header[0]) or set(header[1:]) == set(firsts)
    cells = [list(map(_without_unit, row[labelled:])) for row in body]
    if not cells[0] or not all(map(_mostly, zip(*cells[:SAMPLE], strict=True))):
        return None
    columns, corner = (header[labelled:], header[0] * labelled) if header else (None, "")
    numbered = short and columns and all(map(is_number, columns)) and _mostly(firsts)
    if numbered and set(columns or ()) != set(firsts):  # the counts above a matrix or edges
        return Grid(body, lines, None, None, "", start)
    return Grid(cells, lines, firsts if labelled else None, columns, corner, start - bool(header))


def _without_remarks(rows: list[list[str]]) -> list[list[str]]:
    """Keep one column of names, if ids or notes stand beside what is plainly a grid."""
    header, columns = rows[0], zip(*rows[1:SAMPLE], strict=True)
    text = [i for i, cells in enumerate(columns) if not _mostly(list(filter(None, cells)))]
    kept = [i for i, name in enumerate(header) if i not in text and (i or not text)]
    if text in ([], [0]) or len(kept) < 2 or words.undirected_pair(header[:2]):
        return rows
    marks = len(kept) > 2 and _is_binary([[row[i] for i in kept] for row in rows[1:]])
    names = text[0] if text[0] < kept[0] else 0
    if len({row[names] for row in rows[1:]}) < len(rows) - 1 or words.head_an_edge_list(header):
        return rows
    if not (marks or words.are_tasks([header[i] for i in kept])):
        return rows
    return [[row[i] for i in (names, *kept)] for row in rows]


def _heads(body: list[list[str]], source: Source) -> bool:
    """Whether a first row that looks like values, such as ',1,2,3', names the columns."""
    first, *below = body
    if source.options.header is not None:
        return source.options.header
    if not all(first[1:]) or len(set(first)) < len(first):
        return False
    firsts = [row[0] for row in below]
    if _is_corner(first[0]) and all(firsts) and not words.is_noun(firsts[0]):
        return True
    if not first[0] or (words.is_bare_noun(first[0]) and all(firsts)):
        return all(firsts)
    counts = first in ([str(i + base) for i in range(len(first))] for base in (0, 1))
    rest = Grid(below, [], None, None, "", 0)
    uniform = len(first) > 2 and all(len(row) == len(first) for row in below)
    return counts and uniform and len(below) > 2 and (rest.hollow or _is_binary(below))


def _verdict(grid: Grid | None, source: Source) -> bool | None:
    """True for a grid, False for an edge list, and None if it could be either."""
    if grid is None or len(grid.cells[0]) < 2:
        return False
    rows, columns, cells = grid.rows, grid.columns, grid.cells
    if rows and columns and set(rows) == set(columns):
        return True
    if columns and words.head_an_edge_list([grid.corner, *columns]):
        return False
    filled = [cell for row in cells[:SAMPLE] for cell in row if cell]
    if not filled and not (rows and len(rows) > 1):
        return False
    ticks = [cell for cell in filled if words.tick(cell) is not None]
    letters = len(cells[0]) == 2 and all(len(x) == 1 and x.isalpha() for r in cells for x in r)
    if not columns and (letters or not any(map(_size, filled))):  # such as x y, or NA and None
        return False
    if 2 * len(ticks) > len(filled) and ((rows and columns) or len(cells) > 1):
        return True
    if rows is None:
        verdict = _verdict_without_labels(grid)
        return verdict or (source.options.costs and (len(cells[0]) != 3 or grid.square)) or verdict
    tasks = bool(columns) and words.are_tasks(columns or [])
    if len(set(rows)) < len(rows):
        return tasks
    if tasks or (len(cells) > 1 and _is_binary(cells)):
        return True
    if columns is None:
        wide = len(cells[0]) > 2 and len(cells) > 1
        return (grid.hollow and wide) or (wide and (source.options.costs or None))
    series = words.is_series(columns)
    if words.undirected_pair(columns) and not series and not source.options.costs:
        return False if len(columns[0]) > 1 else None  # an edge's name, then bus0 and bus1
    if all(map(is_number, rows)):
        return (series and words.is_bare_noun(grid.corner)) or source.options.costs or None
    gaps = not all(row[0] for row in cells)  # an edge would lack an end
    if series or gaps or not grid.corner or "/" in grid.corner or "\\" in grid.corner:
        return True
    if words.is_task(columns[0]) or words.is_row_id(grid.corner):
        return None if len(columns) > 2 else False
    return len(columns) > 2 or words.is_bare_noun(grid.corner) or source.options.costs or None


def _verdict_without_labels(grid: Grid) -> bool | None:
    cells, (height, width) = grid.cells, (len(grid.cells), len(grid.cells[0]))
    loops = any(row[0] == row[1] for row in cells[:SAMPLE])
    if height > 1 and _is_binary(cells) and (loops or width > 3 or height > 2):
        return True
    if width < 3 or height < 2:
        return False
    if grid.hollow or (width > 3 and grid.symmetric) or words.are_tasks(grid.columns or []):
        return True
    if grid.columns:
        return None if width > 3 and words.is_series(grid.columns) else False
    ends = [row[:2] for row in cells[:SAMPLE]]
    zeros = [sum(not _size(pair[i]) for pair in ends) for i in (0, 1)]
    if width > 3 and ((loops and 4 * min(zeros) >= len(ends)) or (grid.square and width > 4)):
        return True
    tails, heads = map(set, zip(*ends, strict=True))
    fractions = all(any(_size(x) % 1 for x in side) for side in (tails, heads))
    if fractions and tails.isdisjoint(heads) and (grid.square or width > 3):
        return True
    scattered = loops or len(tails | heads) > 4
    return None if (width > 3 and height <= 3 * width) or (grid.square and scattered) else False


def _is_corner(cell: str) -> bool:
    return not cell or words.is_bare_noun(cell) or "\\" in cell or words.key(cell) in _FROM


def _is_value(cell: str) -> bool:
    return words.tick(cell) is not None or is_number(_without_unit(cell))


def _without_unit(cell: str) -> str:
    bare = cell.strip("$€£¥% ")
    return bare if bare != cell and is_number(bare) else cell


def _mostly(cells: list[str] | tuple[str, ...], share: float = 0.5) -> bool:
    return sum(map(_is_value, cells)) >= share * len(cells)


def _size(cell: str) -> float:
    tick = words.tick(cell)
    return rough_value(cell) if tick is None else tick


def _is_binary(cells: list[list[str]]) -> bool:
    return all(_size(cell) in (0, 1) for row in cells[:SAMPLE] for cell in row)
