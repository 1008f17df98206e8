"""Matrix Market files.

A square matrix is the graph of its off-diagonal nonzeros, on the vertices 1 to n. A rectangular
one is the bipartite graph of its rows r1, r2, ... and its columns c1, c2, ...
"""

import re

from algograph_core._words import counted
from algograph_core.graphs.reading._numbers import Exact, add, parse_capacities
from algograph_core.graphs.reading._records import Records, set_sides
from algograph_core.graphs.reading._source import Source, quote

_Entries = dict[tuple[int, int], Exact]
_Rows = list[tuple[int, list[str]]]
_BANNER = re.compile(
    r"^[ \t]*%%?[ \t]*matrixmarket\s+matrix\s+(coordinate|array)\s+"
    r"(real|double|integer|complex|pattern)\s+(general|symmetric|skew-symmetric|hermitian)\b",
    re.IGNORECASE | re.MULTILINE,
)


def parse_matrix_market(source: Source) -> Records:
    """Read the banner, the size line and the entries."""
    if not (banner := _BANNER.search(source.text)):
        cause = "expected a banner such as '%%MatrixMarket matrix coordinate real general'."
        raise source.error(1, f"{cause} If this is an edge list, pass format='edgelist'.")
    layout, field, symmetry = (word.lower() for word in banner.groups())
    first, options = source.line_at(banner.end()), source.options
    split = enumerate(map(str.split, source.text.split("\n")[first:]), first + 1)
    rows = [(line, words) for line, words in split if words and words[0][0] not in "%#"]
    if layout == "coordinate":
        rows = _commented_size_line(source, rows) + rows
    height, width, entries = _entries(source, rows, layout == "coordinate", field, symmetry)
    one_set = height == width and not (options.bipartite or options.costs)
    directed = symmetry == "general" if options.directed is None else options.directed
    if symmetry != "general" and (directed or not one_set):
        entries = {(j, i): value for (i, j), value in entries.items()} | entries
    if (
        one_set
        and symmetry == "general"
        and any(i == j or (j, i) not in entries for i, j in entries)
    ):
        source.doubt_sides("The rows and the columns")
    if one_set and not directed and all(entries.get((j, i)) == x for (i, j), x in entries.items()):
        entries = {(i, j): x for (i, j), x in entries.items() if i >= j}  # each is there twice
    tails, heads, values = [i for i, _ in entries], [j for _, j in entries], [*entries.values()]
    if one_set:
        meaning = "an arc from i to j" if directed else "an edge between i and j"
        source.assume(
            f"The matrix is square: a nonzero entry (i, j) is {meaning}, counting from 1."
        )
        records = Records(tails, heads, values, directed, range(1, height + 1))
    else:
        sides = f"one of the rows r1 to r{height} to one of the columns c1 to c{width}"
        source.assume(f"The matrix has two sides: an entry joins {sides}.")
        records = Records([f"r{i}" for i in tails], [f"c{j}" for j in heads], values, False)
        names = ([f"{x}{i + 1}" for i in range(n)] for x, n in (("r", height), ("c", width)))
        set_sides(records, *names)

    if field == "complex" or symmetry == "skew-symmetric" or (field == "pattern" and options.costs):
        records.capacities = None
        source.assume("The entries of a complex or skew-symmetric matrix are not capacities.")
    elif options.capacity is not False and not options.costs:
        source.assume("Every capacity is 1." if field == "pattern" else "Entries are capacities.")
    return records


def _commented_size_line(source: Source, rows: _Rows) -> _Rows:
    """Network Repository writes the size line as a comment. It must then count every row."""
    if rows and rows[0][1][2:] != [str(len(rows) - 1)]:
        for line, text in enumerate(source.text.split("\n", rows[0][0])[: rows[0][0] - 1], 1):
            words = text.lstrip("%# \t").split()
            sizes = len(words) == 3 and all(map(str.isdecimal, words))
            if sizes and (words[2] == str(len(rows)) or len(rows[0][1]) == 2):
                source.assume(f"The comment on line {line} is the size line.")
                return [(line, words)]
    return []


def _entries(
    source: Source, rows: _Rows, sparse: bool, field: str, symmetry: str
) -> tuple[int, int, _Entries]:
    """The shape, and the entries that are edges. Repeats add, as the format intends."""
    top, words = rows.pop(0) if rows else (source.line_at(len(source.text) - 1), [])
    if len(words) != 2 + sparse:
        form = "rows columns entries" if sparse else "rows columns"
        advice = " If the file never had one, pass format='edgelist'." if sparse and words else ""
        raise source.error(top, f"expected the size line, '{form}'. Is the file truncated?{advice}")
    height, width, *count = (source.whole(top, word, "a size") for word in words)
    source.check_vertex_count(top, height if height == width else height + width)
    if symmetry != "general" and height != width:
        raise source.error(top, f"a {symmetry} matrix must be square.")

    start, per_entry = 2 if sparse else 0, {"pattern": 0, "complex": 2}.get(field, 1)
    positions, lines = [], [line for line, _ in rows]
    for line, words in rows:
        if len(words) != start + per_entry:
            expected = counted(start + per_entry, "number")
            raise source.error(line, f"expected {expected}, not {quote(' '.join(words))}.")
        if sparse:
            row = source.index(line, words[0], "the row", height)
            positions.append((row, source.index(line, words[1], "the column", width)))
    whole, below = symmetry == "general", int(symmetry == "skew-symmetric")
    dense = height * width if whole else (height - below) * (height - below + 1) // 2
    source.check_record_count(top, count[0] if sparse else dense, len(rows), "entry")
    for j in () if sparse else range(1, width + 1):  # by columns, if symmetric from the diagonal
        positions += [(i, j) for i in range(1 if whole else j + below, height + 1)]
    source.note_open_end(lines[-1] if lines else 0)

    values: list[Exact] = [0 if per_entry else 1] * len(rows)
    for k in range(start, start + per_entry):  # a complex entry is 0 only if both its parts are
        part = parse_capacities([w[k] for _, w in rows], lines, source, signed=True, what="entry")
        values = [old or new for old, new in zip(values, part, strict=True)]
    entries: _Entries = {}
    for position, value in zip(positions, values, strict=True):
        entries[position] = add(entries[position], value) if position in entries else value
    edges = {position: x for position, x in entries.items() if x or source.options.costs}
    if sparse and len(edges) < len(entries):
        source.assume(f"Ignored {counted(len(entries) - len(edges), 'stored zero')}.")
    return height, width, edges
