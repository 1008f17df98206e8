"""A table whose cells say whether a row is joined to a column, and where its labels are."""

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
        return self.square and not any(size(row[i]) for i, row in enumerate(self.cells))

    @property
    def symmetric(self) -> bool:
        pairs = ((x, self.cells[j][i]) for i, r in enumerate(self.cells) for j, x in enumerate(r))
        return self.square and all(x == y or size(x) == size(y) for x, y in pairs)


def frame(table: Table, source: Source) -> Grid | None:
    """Set aside titles, the header, the row labels and totals. None unless values remain."""
    rows, blanks = _without_margins(table), table.delimiter == " "
    width = max(map(len, rows[min(len(rows) // 2, 30) :]))
    start, header = 0, None
    for i, row in enumerate(rows[:30]):
        lone = not any(row[1:]) and (len(row) < width or not _is_value(row[0]))
        grouping = not lone and _is_words(row) and any(map(_is_words, rows[i + 1 : i + 2]))
        if not (lone or grouping) and mostly(row[1:]) and (len(row) == width or not blanks):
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
    if header and len(body) > 1 and set(body[0]) <= {"", "-"}:  # a rule, or a row of no units
        body, lines = body[1:], lines[1:]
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
    labelled = not mostly(firsts[:SAMPLE], 0.51)
    if header is not None:
        labelled = labelled or _is_corner(header[0]) or set(header[1:]) == set(firsts)
    cells = [list(map(_without_unit, row[labelled:])) for row in body]
    if not cells[0] or not all(map(mostly, zip(*cells[:SAMPLE], strict=True))):
        return None
    columns, corner = (header[labelled:], header[0] * labelled) if header else (None, "")
    numbered = short and columns and all(map(is_number, columns)) and mostly(firsts)
    if numbered and set(columns or ()) != set(firsts):  # the counts above a matrix or edges
        return Grid(body, lines, None, None, "", start)
    return Grid(cells, lines, firsts if labelled else None, columns, corner, start - bool(header))


def _without_margins(table: Table) -> list[list[str]]:
    """The rows without empty columns around them, and with the names first if they were last."""
    rows = table.rows
    margin = min(next(i for i, cell in enumerate(row) if cell) for row in rows)
    if margin and not _is_value(rows[-1][margin] or "?"):
        rows = [row[margin:] for row in rows]
    full = table.delimiter == "|" or all(all(row[:-1]) for row in rows)
    if full and not any(row[-1] for row in rows):  # a delimiter ends each line
        rows = [row[:-1] for row in rows]
    first, *below = rows[:SAMPLE]
    if below and len(first) > 2 and _is_corner(first[-1]) and not any(map(_is_value, first[:2])):
        values = all(len(row) == len(first) and mostly(row[:-1], 1) for row in below)
        if values and not any(_is_value(row[-1]) for row in below):
            return [row[-1:] + row[:-1] for row in rows]
    return rows


def _without_remarks(rows: list[list[str]]) -> list[list[str]]:
    """Keep one column of names, if ids or notes stand beside what is plainly a grid."""
    header, columns = rows[0], zip(*rows[1:SAMPLE], strict=True)
    text = [i for i, cells in enumerate(columns) if not mostly(list(filter(None, cells)))]
    kept = [i for i, name in enumerate(header) if i not in text and (i or not text)]
    if text in ([], [0]) or len(kept) < 2 or words.undirected_pair(header[:2]):
        return rows
    marks = len(kept) > 2 and is_binary([[row[i] for i in kept] for row in rows[1:]])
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
    return counts and uniform and len(below) > 2 and (rest.hollow or is_binary(below))


def _is_corner(cell: str) -> bool:
    return not cell or words.is_bare_noun(cell) or "\\" in cell or words.key(cell) in _FROM


def _is_value(cell: str) -> bool:
    return words.tick(cell) is not None or is_number(_without_unit(cell))


def _without_unit(cell: str) -> str:
    bare = cell.strip("$€£¥% ")
    return bare if bare != cell and is_number(bare) else cell


def _is_words(row: list[str]) -> bool:
    return any(row[1:]) and not any(cell and _is_value(cell) for cell in row[1:])


def mostly(cells: list[str] | tuple[str, ...], share: float = 0.5) -> bool:
    return sum(map(_is_value, cells)) >= share * len(cells)


def size(cell: str) -> float:
    tick = words.tick(cell)
    return rough_value(cell) if tick is None else tick


def is_binary(cells: list[list[str]]) -> bool:
    return all(size(cell) in (0, 1) for row in cells[:SAMPLE] for cell in row)
