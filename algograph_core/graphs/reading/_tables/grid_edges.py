"""The edges of a grid: an adjacency matrix, or people against tasks."""

from collections import Counter
from itertools import compress

from algograph_core.graphs._cautions import UNWEIGHTED
from algograph_core.graphs.reading import _vocabulary as words
from algograph_core.graphs.reading._numbers import is_number, parse_capacities
from algograph_core.graphs.reading._records import Records, set_sides
from algograph_core.graphs.reading._source import Source, quote, quote_all
from algograph_core.graphs.reading._tables.cells import is_hollow, is_symmetric
from algograph_core.graphs.reading._tables.grid import Grid


def parse_grid(grid: Grid, delimiter: str, source: Source) -> Records:
    for what, names in (("row", grid.rows), ("column", grid.columns)):
        if "" in names:
            line = grid.lines[names.index("")] if what == "row" else None
            raise source.error(line, f"a {what} of the table has no name. Name it, or remove it.")
        for name, count in Counter(names).items():
            if count > 1:
                raise source.error(None, f"{count} {what}s are called {quote(name)}. Rename one.")
    for sentence in grid.notes.assumed:
        source.assume(sentence, "graph", sentence in grid.notes.doubts.get("graph", ()))
    options, height, width = source.options, len(grid.cells), len(grid.cells[0])
    two_sides = options.costs or options.bipartite
    one_set = _one_set(grid) if two_sides is None else not two_sides
    if one_set and height != width and not (grid.rows and grid.columns):
        raise source.error(None, "the table is not square, so its rows and columns are two sides.")
    if one_set:
        rows = grid.rows or grid.columns or [str(i + 1) for i in range(height)]
        columns = grid.columns or rows
    else:
        rows = grid.rows or [f"r{i + 1}" for i in range(height)]
        columns = grid.columns or [f"c{j + 1}" for j in range(width)]
    what = "the same vertices" if one_set else "two sides"
    source.assume(f"The table's rows and its columns, {quote_all(columns)}, are {what}.")
    records = _records(grid, rows, columns, delimiter, source)
    if len(set(records.capacities or ())) > 1:
        zeros = " A cell of 0 is no edge." if len(records.tails) < height * width else ""
        source.doubt("weights", f"The costs or scores were ignored: {UNWEIGHTED}.{zeros}")
    if one_set:
        _orient(records, grid, source)
        return records
    if set(rows) == set(columns) and options.bipartite is None:
        source.doubt("sides", "If row 1 and column 1 are one vertex, pass bipartite=False.")
    records.headings = (grid.corner if grid.corner.isalpha() else "row", "column")
    set_sides(records, rows, columns)
    return records


def _one_set(grid: Grid) -> bool:
    """Whether the rows and the columns stand for the same vertices."""
    rows, columns = set(grid.rows), set(grid.columns)
    if rows and columns and words.key(grid.corner) == "fromto":  # the table says so itself
        return True
    if rows and columns and not all(map(is_number, rows)):
        return 2 * len(rows & columns) >= len(rows)  # not all, since a source needs no column
    if rows and columns and rows != columns:
        return False
    # Numbers for names, or none, tell nothing. An adjacency matrix has a shape, and costs no gaps.
    shaped = is_hollow(grid.cells) or is_symmetric(grid.cells)
    if rows or columns:
        return shaped and not words.are_tasks(grid.columns)
    gaps = any(cell in ("", "0") for row in grid.cells for cell in row)
    return shaped or (gaps and len(grid.cells) == len(grid.cells[0]))


def _orient(records: Records, grid: Grid, source: Source) -> None:
    """A symmetric table lists each edge twice, and any other lists arcs."""
    ends = zip(records.tails, records.heads, strict=True)
    joined = dict(zip(ends, records.capacities or (), strict=True))
    symmetric = all(joined.get((v, u)) == value for (u, v), value in joined.items())
    if symmetric and not source.options.directed:
        place = {name: i for i, name in enumerate(records.vertices)}
        joined = {(u, v): value for (u, v), value in joined.items() if place[u] <= place[v]}
        records.tails, records.heads = [u for u, _ in joined], [v for _, v in joined]
        records.capacities = list(joined.values())
    elif not symmetric:
        records.directed = source.guess_direction(True, "since the table is not symmetric")
    named = set(grid.rows) == set(grid.columns) and not all(map(is_number, grid.rows))
    if not (named or (symmetric and is_hollow(grid.cells))):
        source.doubt_sides("The rows and the columns")


def _records(
    grid: Grid, rows: list[str], columns: list[str], delimiter: str, source: Source
) -> Records:
    """A record for each cell that is an edge. A tick is 1, but it is no cost."""
    written, costs = {cell for row in grid.cells for cell in row}, source.options.costs
    marks = {cell: words.tick(cell) for cell in written if words.tick(cell) is not None}
    if costs and len(marks) == len(written):
        nan = " (NaN)" if "nan" in map(str.lower, marks) else ""
        raise source.error(None, f"no cell is a cost: all are {quote_all(sorted(marks))}{nan}.")
    numbers = any(is_number(x) and x not in "01" for x in written - marks.keys())
    if costs or numbers or any(cell[:1] in words.CHECK_MARKS for cell in marks):  # so x means no
        crosses = [cell for cell in marks if marks[cell] and not words.says_yes(cell)]
        marks |= dict.fromkeys(crosses, False)
        if crosses and not costs:
            source.assume(f"Beside ticks or numbers, {quote(min(crosses))} is no edge.", "graph")
    gaps = {cell for cell in marks if not marks[cell]}
    if costs and gaps - {""}:
        source.assume(f"A cell of {quote_all(sorted(gaps - {''}))} forbids its pair.")
    tails, heads, cells, lines = [], [], [], []
    for tail, row, line in zip(rows, grid.cells, grid.lines, strict=True):
        kept = [j for j, cell in enumerate(row) if cell not in gaps]
        tails += [tail] * len(kept)
        heads += [columns[j] for j in kept]
        cells += ["1" if row[j] in marks and not costs else row[j] for j in kept]
        lines += [line] * len(kept)
    values = parse_capacities(cells, lines, source, delimiter, signed=True, what="cell")
    if not costs:  # 0 is a cost, but no capacity
        tails, heads = list(compress(tails, values)), list(compress(heads, values))
        values = list(filter(None, values))
    measure = f"{grid.title} {grid.corner}"
    return Records(tails, heads, values, False, dict.fromkeys(rows + columns), measure=measure)
