"""The edges of a grid: an adjacency matrix, or people against tasks."""

from collections import Counter

from algograph_core._words import counted
from algograph_core.graphs._cautions import UNWEIGHTED
from algograph_core.graphs.reading import _vocabulary as words
from algograph_core.graphs.reading._numbers import Exact, is_number, parse_capacities
from algograph_core.graphs.reading._records import Records, set_sides
from algograph_core.graphs.reading._source import Source, quote
from algograph_core.graphs.reading._tables.grid import Grid


def parse_grid(grid: Grid, delimiter: str, source: Source) -> Records:
    if grid.titles:
        source.assume(f"Skipped {counted(grid.titles, 'row')} above the table.")
    _check_labels(grid, source)
    entries = _entries(grid, delimiter, source)
    height, width = len(grid.cells), len(grid.cells[0])
    two_sides = source.options.bipartite
    if two_sides is None:
        two_sides = not _one_set(grid)
    if two_sides:
        rows = grid.rows or [f"r{i + 1}" for i in range(height)]
        columns = grid.columns or [f"c{j + 1}" for j in range(width)]
    elif grid.square or (grid.rows and grid.columns):
        names = grid.rows or grid.columns or [str(i + 1) for i in range(height)]
        rows, columns = names, grid.columns or names
    else:
        raise source.error(None, "the table is not square, so its rows and columns are two sides.")

    joined = {(rows[i], columns[j]): value for (i, j), value in entries.items()}
    symmetric = all(joined.get((v, u)) == value for (u, v), value in joined.items())
    if not two_sides and symmetric and not source.options.directed:
        place = {name: i for i, name in enumerate(rows)}
        joined = {(u, v): value for (u, v), value in joined.items() if place[u] <= place[v]}
    tails, heads = [u for u, _ in joined], [v for _, v in joined]
    records = Records(tails, heads, list(joined.values()), False, dict.fromkeys(rows + columns))
    instead = " If each row is an edge, pass format='edgelist'."
    topic = None if source.options.format or (grid.rows and grid.columns) else "graph"
    what = "two sides" if two_sides else "the same vertices"
    counting = "" if grid.rows or grid.columns else ", numbered from 1"
    source.assume(f"This is a table whose rows and columns are {what}{counting}.{instead}", topic)
    if two_sides:
        records.headings = (grid.corner if words.is_noun(grid.corner) else "row", "column")
        set_sides(records, rows, columns)
    elif not symmetric:
        records.directed = source.guess_direction(True, "since the table is not symmetric")
    named = grid.rows and grid.columns and not all(map(is_number, rows))
    if not (two_sides or (symmetric and grid.hollow) or (named and set(rows) == set(columns))):
        source.doubt_sides("The rows and the columns")
    if len(set(joined.values())) > 1:
        zeros = " A cell of 0 is no edge." if len(entries) < height * width else ""
        kind = "costs, scores or other numbers"
        source.doubt("weights", f"The {kind} in the cells were ignored: {UNWEIGHTED}.{zeros}")
    return records


def _one_set(grid: Grid) -> bool:
    """Whether the rows and the columns stand for the same vertices."""
    if not (grid.rows and grid.columns):
        if grid.rows or grid.columns:
            return not words.are_tasks(grid.columns or []) and (grid.hollow or grid.symmetric)
        costs = all(cell not in ("", "0") for row in grid.cells for cell in row)
        return grid.square and (grid.symmetric or grid.hollow or not costs)
    rows, columns = set(grid.rows), set(grid.columns)
    if all(map(is_number, rows)) and words.is_person(grid.corner):
        return False
    if rows == columns or words.key(grid.corner) == "fromto":
        return True
    return 2 * len(rows & columns) >= len(rows) and not all(map(is_number, rows))


def _check_labels(grid: Grid, source: Source) -> None:
    for what, names in (("row", grid.rows), ("column", grid.columns)):
        if names and "" in names:
            line = grid.lines[names.index("")] if what == "row" else None
            raise source.error(line, f"a {what} of the table has no name. Name it, or remove it.")
        for name, count in Counter(names).items():
            if count > 1:
                raise source.error(None, f"{count} {what}s are called {quote(name)}. Rename one.")


def _entries(grid: Grid, delimiter: str, source: Source) -> dict[tuple[int, int], Exact]:
    """The value of each cell that is an edge. A tick is 1."""
    found = {}
    for i, row in enumerate(grid.cells):
        for j, cell in enumerate(row):
            tick = words.tick(cell)
            if tick is None and not is_number(cell):
                cause = f"the cell {quote(cell)} is not a number, a tick or a blank. Correct it."
                raise source.error(grid.lines[i], cause)
            if tick is not False:
                found[i, j] = "1" if tick else cell
    written = {place: grid.cells[place[0]][place[1]].casefold() for place in found}
    crosses = [place for place, cell in written.items() if cell in ("x", "×")]
    others = set(written.values()) - {"0", "1"}
    if crosses and any(cell in words.CHECK_MARKS or is_number(cell) for cell in others):
        source.assume("Beside ticks or numbers, an x was taken to mean no edge.", "graph")
        for place in crosses:
            del found[place]
    lines = [grid.lines[i] for i, _ in found]
    values = parse_capacities(
        list(found.values()), lines, source, delimiter=delimiter, signed=True, what="cell"
    )
    return {place: x for place, x in zip(found, values, strict=True) if x or source.options.costs}
