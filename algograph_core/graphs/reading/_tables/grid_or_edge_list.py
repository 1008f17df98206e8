"""Tell a grid, such as an adjacency matrix or people against tasks, from an edge list."""

from algograph_core.graphs.reading import _vocabulary as words
from algograph_core.graphs.reading._numbers import is_number
from algograph_core.graphs.reading._source import Source, quote
from algograph_core.graphs.reading._tables.grid import Grid, frame, is_binary, mostly, size
from algograph_core.graphs.reading._tables.rows import SAMPLE, Table, split_line


def find_grid(table: Table, source: Source) -> Grid | None:
    """The grid, if the table plainly is one. If it only may be, the source is told so."""
    options, forced = source.options, source.options.format == "table"
    if not forced and (options.endpoints or options.capacity not in (None, False)):
        return None
    if len(table.rows) > SAMPLE and not forced:  # spare a long edge list the work
        top = Table(table.delimiter, table.rows[:SAMPLE], table.lines[:SAMPLE])
        if len(table.rows[SAMPLE]) < SAMPLE // 2 and _verdict(frame(top, source), source) is False:
            return None
    grid = frame(table, source)
    if forced and grid is None:
        raise source.error(None, "expected a table whose cells are numbers, ticks or blanks.")
    verdict = forced or _verdict(grid, source)
    if verdict and options.format != "edgelist":
        _refuse_hidden_rows(table, grid, source)
        return grid
    if verdict is not False and options.format is None:
        source.other_reading = (
            "If a cell says whether its row is joined to its column, pass format='table'."
        )
    return None


def _refuse_hidden_rows(table: Table, grid: Grid | None, source: Source) -> None:
    """A row that starts like a comment would be lost, and would shift those below it."""
    for line, text in table.comments.items():
        cells = split_line(text, table.delimiter)
        fits = len(cells) == len(table.rows[-1]) and len(cells[0]) > 1 and mostly(cells[1:], 1)
        if grid and fits and source.options.comments is None:
            advice = f"Pass comments='' or comments={text[0]!r}."
            raise source.error(line, f"{quote(text)} could be a row or a comment. {advice}")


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
    if not columns and (letters or not any(map(size, filled))):  # such as x y, or NA and None
        return False
    if 2 * len(ticks) > len(filled) and ((rows and columns) or len(cells) > 1):
        return True
    if rows is None:
        verdict = _verdict_without_labels(grid)
        return verdict or (source.options.costs and (len(cells[0]) != 3 or grid.square)) or verdict
    tasks = bool(columns) and words.are_tasks(columns or [])
    if len(set(rows)) < len(rows):
        return tasks
    if tasks or (len(cells) > 1 and is_binary(cells)):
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
    if height > 1 and is_binary(cells) and (loops or width > 3 or height > 2):
        return True
    if width < 3 or height < 2:
        return False
    if grid.hollow or (width > 3 and grid.symmetric) or words.are_tasks(grid.columns or []):
        return True
    if grid.columns:
        return None if width > 3 and words.is_series(grid.columns) else False
    ends = [row[:2] for row in cells[:SAMPLE]]
    zeros = [sum(not size(pair[i]) for pair in ends) for i in (0, 1)]
    if width > 3 and ((loops and 4 * min(zeros) >= len(ends)) or (grid.square and width > 4)):
        return True
    tails, heads = map(set, zip(*ends, strict=True))
    fractions = all(any(size(x) % 1 for x in side) for side in (tails, heads))
    if fractions and tails.isdisjoint(heads) and (grid.square or width > 3):
        return True
    counts = [pair[0] for pair in ends] == [str(i + 1) for i in range(len(ends))]
    scattered = not counts and (loops or len(tails | heads) > 4)
    return None if (width > 3 and height <= 3 * width) or (grid.square and scattered) else False
