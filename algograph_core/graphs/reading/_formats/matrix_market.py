"""Matrix Market files.

A square matrix is the graph of its off-diagonal nonzeros, on the vertices 1 to n. A rectangular
one is the bipartite graph of its rows r1, r2, ... and its columns c1, c2, ...
"""

import re
from collections.abc import Iterator
from typing import TypeAlias

from algograph_core._words import counted
from algograph_core.graphs.reading._numbers import Exact, add, parse_capacities
from algograph_core.graphs.reading._records import Records
from algograph_core.graphs.reading._source import Source, quote

_Entries: TypeAlias = dict[tuple[int, int], Exact]
_Rows: TypeAlias = Iterator[tuple[int, list[str]]]

_BANNER = re.compile(
    r"^[ \t]*%%?[ \t]*matrixmarket\s+matrix\s+(coordinate|array)\s+"
    r"(real|double|integer|complex|pattern)\s+(general|symmetric|skew-symmetric|hermitian)\b",
    re.IGNORECASE | re.MULTILINE,
)
_VALUES_PER_ENTRY = {"pattern": 0, "complex": 2}


def parse_matrix_market(source: Source) -> Records:
    """Read the banner, the size line and the entries."""
    banner = _BANNER.search(source.text)
    if banner is None:
        raise source.error(
            1,
            "expected a banner such as '%%MatrixMarket matrix coordinate real general'. "
            "If this is an edge list, pass format='edgelist'.",
        )
    layout, field, symmetry = (word.lower() for word in banner.groups())
    first = source.line_at(banner.end())
    rows: _Rows = (
        (line, words)
        for line, words in enumerate(map(str.split, source.text.split("\n")), 1)
        if words and words[0][0] not in "%#" and line > first
    )
    if layout == "coordinate":
        rows = _with_size_line(source, list(rows))
    height, width, entries = _entries(source, rows, layout, field, symmetry)
    if height == width and not source.options.bipartite:
        records = _square(source, height, entries, symmetry)
        if symmetry == "general" and any(i == j or (j, i) not in entries for i, j in entries):
            source.doubt_sides("The rows and the columns")
    else:
        if symmetry != "general":
            entries = {(j, i): value for (i, j), value in entries.items()} | entries
        records = _rectangular(source, height, width, entries)

    if field == "complex" or symmetry == "skew-symmetric":
        records.capacities = None
        source.assume("The entries of a complex or skew-symmetric matrix are not capacities.")
    elif source.options.capacity is not False:
        pattern = field == "pattern"
        source.assume("Every capacity is 1." if pattern else "The entries are the capacities.")
    return records


def _with_size_line(source: Source, rows: list[tuple[int, list[str]]]) -> _Rows:
    """Network Repository writes the size line as a comment. It must then count every row."""
    if rows and rows[0][1][2:] != [str(len(rows) - 1)]:
        above = source.text.split("\n", rows[0][0])[: rows[0][0] - 1]
        for line, text in enumerate(above, 1):
            words = text.lstrip("%# \t").split()
            sizes = len(words) == 3 and all(map(str.isdecimal, words))
            if sizes and (words[2] == str(len(rows)) or len(rows[0][1]) == 2):
                source.assume(f"The comment on line {line} is the size line.")
                return iter([(line, words), *rows])
    return iter(rows)


def _entries(
    source: Source, rows: _Rows, layout: str, field: str, symmetry: str
) -> tuple[int, int, _Entries]:
    """The shape and the nonzero entries. Entries at one position add, as the format intends."""
    sparse = layout == "coordinate"
    size_line, words = next(rows, (source.line_at(len(source.text) - 1), []))
    if len(words) != 2 + sparse:
        form = "rows columns entries" if sparse else "rows columns"
        advice = "If the file never had one, pass format='edgelist'." if sparse and words else ""
        cause = f"expected the size line, '{form}'. Is the file truncated? {advice}"
        raise source.error(size_line, cause.strip())
    height, width, *count = (source.whole(size_line, word, "a size") for word in words)
    source.check_vertex_count(size_line, height if height == width else height + width)
    if symmetry != "general" and height != width:
        raise source.error(size_line, f"a {symmetry} matrix must be square.")

    per_entry = _VALUES_PER_ENTRY.get(field, 1)
    positions, cells, lines = [], [], []
    for line, words in rows:
        if len(words) != 2 * sparse + per_entry:
            expected = counted(2 * sparse + per_entry, "number")
            raise source.error(line, f"expected {expected}, not {quote(' '.join(words))}.")
        if sparse:
            row = source.index(line, words[0], "the row", height)
            positions.append((row, source.index(line, words[1], "the column", width)))
        cells += words[2 * sparse :]
        lines.append(line)
    if sparse:
        source.check_record_count(size_line, count[0], len(lines), "entry")
    else:
        positions = _array_positions(source, size_line, height, width, symmetry, len(lines))
    if lines:
        source.note_open_end(lines[-1])

    values = _values(source, cells, lines, per_entry)
    entries: _Entries = {}
    for position, value in zip(positions, values, strict=True):
        entries[position] = add(entries[position], value) if position in entries else value
    zeros = [position for position, value in entries.items() if not value]
    for position in zeros:
        del entries[position]
    if zeros and sparse:
        source.assume(f"Ignored {counted(len(zeros), 'stored zero')}.")
    return height, width, entries


def _array_positions(
    source: Source, line: int, height: int, width: int, symmetry: str, found: int
) -> list[tuple[int, int]]:
    """A dense matrix is listed by columns; a symmetric one from the diagonal down."""
    below = int(symmetry == "skew-symmetric")
    whole = symmetry == "general"
    declared = height * width if whole else (height - below) * (height - below + 1) // 2
    source.check_record_count(line, declared, found, "entry")
    return [
        (i, j) for j in range(1, width + 1) for i in range(1 if whole else j + below, height + 1)
    ]


def _values(source: Source, cells: list[str], lines: list[int], per_entry: int) -> list[Exact]:
    if per_entry == 0:
        return [1] * len(lines)
    lines = [line for line in lines for _ in range(per_entry)]
    values = parse_capacities(cells, lines, source, signed=True, what="entry")
    if per_entry == 1:
        return values
    return [real or imaginary for real, imaginary in zip(values[::2], values[1::2], strict=True)]


def _square(source: Source, n: int, entries: _Entries, symmetry: str) -> Records:
    directed = source.options.directed
    if directed is None:
        directed = symmetry == "general"
    if directed and symmetry != "general":
        entries = {(j, i): value for (i, j), value in entries.items()} | entries
    elif not directed and all(entries.get((j, i)) == value for (i, j), value in entries.items()):
        # Both halves of a symmetric matrix describe the same edges.
        entries = {(i, j): value for (i, j), value in entries.items() if i >= j}
    meaning = "an arc from i to j" if directed else "an edge between i and j"
    source.assume(f"The matrix is square: a nonzero entry (i, j) is {meaning}, counting from 1.")
    tails, heads = [i for i, _ in entries], [j for _, j in entries]
    return Records(tails, heads, list(entries.values()), directed, range(1, n + 1))


def _rectangular(source: Source, height: int, width: int, entries: _Entries) -> Records:
    source.assume(
        f"The matrix has two sides: a nonzero entry joins one of the rows r1 to r{height} "
        f"to one of the columns c1 to c{width}."
    )
    rows = [f"r{i + 1}" for i in range(height)]
    columns = [f"c{j + 1}" for j in range(width)]
    sides = {v: {"bipartite": side} for side, part in enumerate([rows, columns]) for v in part}
    tails, heads = [rows[i - 1] for i, _ in entries], [columns[j - 1] for _, j in entries]
    return Records(tails, heads, list(entries.values()), False, sides, attributes=sides)
