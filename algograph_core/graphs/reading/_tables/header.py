"""Tell the edges of a table from what surrounds them: titles, the header, units and a total."""

import re
from collections import Counter

from algograph_core._words import counted
from algograph_core.graphs.reading import _vocabulary as words
from algograph_core.graphs.reading._numbers import is_number
from algograph_core.graphs.reading._source import Source, quote, quote_all
from algograph_core.graphs.reading._tables.rows import SAMPLE, Table, split_line

_NO_VALUE = re.compile(r"|na|nan|null|none|nil|tbd|unknown|div0|ref|\w*\d\w*")
_TELLING = {"from", "target", "tail", "src"}
_CAPTIONS = ("Table", "Graph", "Network", "Figure", "Example", "Exercise", "Sheet")
_SETTLE = "Pass header=True or header=False."


def find_header(table: Table, source: Source) -> None:
    """Set ``table.names`` if there is a header, and drop it and the titles above it."""
    for i, row in enumerate(table.rows[:-1][:30]):
        if i and sum(map(words.is_type, row)) > max(1, len(row) / 2) and _lists_types(i, table):
            source.assume(f"Skipped line {table.lines[i]}, which holds the columns' types.")
            table.drop(slice(i, i + 1))
            break
    body, header, last = _Body(table), source.options.header, min(len(table.rows) - 1, SAMPLE)
    known = None if header is False else _known_header(table, body, source)
    start, header = (0, header) if known is None else (known, True)
    while known is None and start < last and body.is_title(start):
        start += 1
    if header is None:
        while start < last and body.is_text_above_numbers(start + 1):  # of several, the lowest
            start += 1
        header = _is_header(start, table, body, source)
    if start:
        title = quote(" ".join(filter(None, table.rows[0])))
        source.assume(f"Skipped {counted(start, 'row')} above the table, starting with {title}.")
    if header:
        table.names = table.rows[start]
        source.assume(f"Line {table.lines[start]} is the header.")
    table.drop(slice(start + bool(header)))
    if not header and source.options.header is None:
        _commented_header(table, source)
        _refuse_size_line(table, source)


def drop_margins(table: Table, ends: list[int], source: Source) -> None:
    """Drop a row of units below the header, repeats of the header, and a total at the foot."""
    if table.names and table.rows:
        row = table.rows[0]
        filled = [cell for cell in row if cell]
        no_ends = not any(row[i].strip("-") for i in ends if i < len(row))
        bracketed = all(cell[0] + cell[-1] in ("()", "[]") for cell in filled)
        if (no_ends or (bracketed and len(row) > 2)) and not any(map(is_number, filled)):
            source.assume(f"Skipped line {table.lines[0]}, which holds units.")
            table.drop(slice(1))
    if table.names in table.rows:
        source.assume(f"Skipped {counted(table.rows.count(table.names), 'repeat')} of the header.")
        table.keep([row != table.names for row in table.rows])
    if len(table.rows) > 1 and _is_total(table.rows, ends):
        source.assume(f"Skipped line {table.lines[-1]}, which holds a total.")
        table.drop(slice(-1, None))


class _Body:
    """What the table's rows look like below the top, where titles and headers cannot be."""

    def __init__(self, table: Table) -> None:
        self.rows, self.blanks = table.rows, table.delimiter == " "
        sample = table.rows[:SAMPLE]
        lower = sample[len(sample) // 2 :]
        [(self.width, _)] = Counter(map(len, reversed(lower))).most_common(1)
        numbers = Counter(i for row in lower for i, cell in enumerate(row[:50]) if is_number(cell))
        self.numeric = sorted(i for i, count in numbers.items() if 2 * count >= len(lower))

    def recurs(self, index: int) -> bool:
        """Whether one of the row's first two cells is a vertex further down."""
        cells = set(self.rows[index][:2]) - {""}
        below = (row for row in self.rows[index + 1 : index + 100_000] if row != self.rows[index])
        return any(not cells.isdisjoint(row[:2]) for row in below)

    def is_text_above_numbers(self, index: int) -> bool:
        """Whether the row has words where the rows below have numbers."""
        row = self.rows[index]
        cells = [row[i] for i in self.numeric if i < len(row) and row[i]]
        if not cells or any(map(is_number, cells)):
            return False
        if {0, 1} <= set(self.numeric):  # one word among numbered ends may be a source, such as s
            return len(cells) > 1 and not self.recurs(index)
        spoilt = all(_NO_VALUE.fullmatch(words.key(cell)) for cell in cells)  # an edge's n/a
        return self.numeric[-1] > 1 and not spoilt and not self.recurs(index)

    def is_title(self, index: int) -> bool:
        """Whether the row can be neither an edge nor the header."""
        row = self.rows[index]
        if sum(map(bool, row)) < 2:  # a lone vertex or number is a damaged row, to be refused
            return not self.recurs(index) and not any(map(is_number, row))
        if self.blanks and len(row) == 2 and row[0] in _CAPTIONS and row[1].isdecimal():
            return not any(row[0] in other for other in self.rows[index + 1 :])  # 'Table 1'
        if not self.blanks or len(row) == self.width or self.recurs(index):
            return False
        if {0, 1} <= set(self.numeric):  # between blanks, prose has the wrong number of words
            return not any(map(is_number, row[:2]))
        return len(row) > self.width and bool(self.numeric) and not is_number(row[-1])


def _lists_types(index: int, table: Table) -> bool:
    """Types can be vertices too, but then they recur, or there is no header above them."""
    row, above = table.rows[index], table.rows[index - 1]
    recurs = any(not set(row).isdisjoint(other) for other in table.rows[index + 1 : SAMPLE])
    return not recurs and len(above) == len(row) and not any(map(is_number, above + row))


def _known_header(table: Table, body: _Body, source: Source) -> int | None:
    """The row that has the names asked for, or names that are plainly a header's."""
    given = (*(source.options.endpoints or ()), source.options.capacity, source.options.cost)
    asked = [name for name in given if isinstance(name, str) and not name.isdecimal()]
    for index, row in enumerate(table.rows[:30]):
        if asked and all(words.find_name(name, row) is not None for name in asked):
            return index
        prose = body.blanks and len(row) > body.width
        if not prose and not any(is_number(cell) for cell in row[:3]):
            # Vertices are often called source and sink, but hardly from or target.
            telling = index == 0 and not _TELLING.isdisjoint(map(words.key, row))
            if words.directed_pair(row) and (len(row) > 2 or telling or not body.recurs(index)):
                return index
            amounts = [name for name in row[2:] if len(name) > 1]  # R and w may be vertices
            if row[1:2] != [""] and words.capacity_names(amounts):
                return index
            if any(map(words.electrical_kind, amounts)):
                return index
            if len(row) > 2 and words.is_relation(row[1]) and all(map(words.is_noun, row[:3:2])):
                return index  # node1, relation, node2
        numeric = [i for i in body.numeric if i < len(row) and is_number(row[i])]
        if body.recurs(index) or (len(row) == body.width and numeric and all(row[:2])):
            break  # an edge: no header can follow
    return None


def _is_header(index: int, table: Table, body: _Body, source: Source) -> bool:
    """Judge a first row of unfamiliar words by how it differs from the rest."""
    row, line = table.rows[index], table.lines[index]
    if body.is_text_above_numbers(index):
        return True
    if len(row) < 2 or any(map(is_number, row)):
        return False
    if source.options.costs:
        return True  # a pair would have a cost
    if len(row) > 2 and row[0].isascii() and words.is_row_id(row[0]) and all(row[1:]):
        return True  # id, or the blank that pandas writes
    if body.recurs(index):
        return False  # a heading is not also a vertex
    rest = [other for other in table.rows[index + 1 : SAMPLE] if len(other) > 1]
    # worker1 above worker2 is a vertex; worker1 above Ann is a heading.
    nouns = [words.is_noun(row[i]) and not any(words.is_noun(x[i]) for x in rest) for i in (0, 1)]
    if all(nouns) or (rest and words.key(row[0]) + words.key(row[1]) in ("uv", "leftright")):
        return True
    shapes = [_shape(row[i]) not in {_shape(other[i]) for other in rest} for i in (0, 1)]
    if rest and (any(nouns) or (all(shapes) and len(rest) > 1)):  # half the evidence of a header
        raise source.error(line, f"{quote_all(row)} could be a header or an edge. {_SETTLE}")
    wordy = bool(rest) and all(len(cell) > 2 and cell.isalpha() for cell in row[:2])
    sentence = f"There is no header: line {line}, {quote_all(row)}, is an edge."
    source.assume(f"{sentence} If not, pass header=True.", "graph", wordy)
    return False


def _shape(cell: str) -> tuple[bool, bool]:
    return cell[:1].isupper(), any(map(str.isdigit, cell))


def _commented_header(table: Table, source: Source) -> None:
    """SNAP and NumPy write the header as a comment."""
    above = [line for line in table.comments if line < table.lines[0]]
    for line in reversed(above[-30:]):
        names = split_line(table.comments[line].lstrip("#% \t"), table.delimiter)
        spaced = table.comments[line][1:2].isspace() or any(map(words.is_noun, names))
        known = words.directed_pair(names) or (spaced and words.undirected_pair(names))
        if known and len(names) == len(table.rows[0]) and not any(map(is_number, names)):
            source.assume(f"The comment on line {line} is the header.")
            table.names = names
            del table.comments[line]
            return


def _refuse_size_line(table: Table, source: Source) -> None:
    """Programming contests put 'n m' above the edges, and matrices 'rows columns entries'."""
    first, m = table.rows[0], len(table.rows) - 1
    if table.names or m < 2 or len(first) not in (2, 3) or first[-1] != str(m):
        return
    ends = [*first[:-1], *(cell for row in table.rows[1:] for cell in row[:2])]
    if not all(cell.isdecimal() and len(cell) < 20 for cell in ends):
        return
    numbers, skip = list(map(int, ends)), f"skip={table.lines[0]}"
    if len(first) == 2:
        fits = numbers[0] - max(numbers[1:]) in (0, 1)  # vertices count from 1 or from 0
    else:  # a weighted edge often fits by chance, so a matrix needs more evidence
        height, width, *vertices = numbers
        spare = [height - max(vertices[::2]), width - max(vertices[1::2], default=0)]
        telling = source.suffix == "mtx" or len(table.rows[1]) == 2
        fits = min(spare) >= 0 and (telling or (m > 3 and height != width and not any(spare)))
        if height != width:
            skip += " and bipartite=True"
    if fits:
        edge = " or header=False" if len(first) == len(table.rows[1]) else ""
        cause = f"{quote_all(first)} could count the vertices and edges, or be an edge."
        raise source.error(table.lines[0], f"{cause} Pass {skip}{edge}.")


def _is_total(rows: list[list[str]], ends: list[int]) -> bool:
    """A vertex may be called Total, unless it lacks a partner or all the others are numbers."""
    last = rows[-1]
    word = next(cell for cell in last if cell)
    if not words.is_total(word) or any(word in row for row in rows[:-1]):
        return False
    if not all(i < len(last) and last[i] for i in ends):
        return True
    return all(is_number(row[i]) for row in rows[:-1][:SAMPLE] for i in ends if i < len(row))
