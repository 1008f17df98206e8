"""Tell a grid, such as an adjacency matrix or people against tasks, from an edge list.

Each function below is a list of rules, of which the first that applies decides. The same rows can
sometimes be either. The likelier reading is then taken, and a caution names the other.
"""

from enum import Enum

from algograph_core.graphs.reading import _vocabulary as words
from algograph_core.graphs.reading._numbers import is_number
from algograph_core.graphs.reading._source import Source, quote
from algograph_core.graphs.reading._tables import cells as content
from algograph_core.graphs.reading._tables.cells import is_binary, is_hollow, size
from algograph_core.graphs.reading._tables.grid import Grid, frame
from algograph_core.graphs.reading._tables.rows import SAMPLE, Table, split_line

Reading = Enum("Reading", "GRID LIKELY_GRID LIKELY_EDGES EDGES")
GRID, LIKELY_GRID, LIKELY_EDGES, EDGES = Reading
_ADVICE = "If a cell joins its row to its column, pass format='table'; if not, format='edgelist'."


def find_grid(table: Table, source: Source) -> Grid | None:
    """The grid, if that is the reading to take."""
    options = source.options
    forced = options.format == "table" or options.row_labels is not None
    columns_named = options.endpoints or options.cost or options.capacity not in (None, False)
    if not forced and (columns_named or options.format == "edgelist"):
        return None
    if not forced and len(table.rows) > SAMPLE and len(table.rows[SAMPLE]) < SAMPLE // 2:
        top = Table(table.delimiter, table.rows[:SAMPLE], table.lines[:SAMPLE])
        if _judge(frame(top, source), source) is EDGES:  # spare a long edge list the work
            return None
    grid = frame(table, source)
    if forced and grid is None:
        raise source.error(None, "expected a table whose cells are numbers, ticks or blanks.")
    reading = GRID if forced else _judge(grid, source)
    if reading is LIKELY_EDGES:
        source.other_reading = _ADVICE
    if grid is None or reading in (LIKELY_EDGES, EDGES):
        return None
    _refuse_hidden_rows(table, source)
    if reading is LIKELY_GRID:
        source.doubt(
            "graph", "This was read as a table. If rows are edges, pass format='edgelist'."
        )
    return grid


def _judge(grid: Grid | None, source: Source) -> Reading:
    if grid is None or len(grid.cells[0]) < 2:
        return EDGES
    if len(grid.rows) > 1 and set(grid.rows) == set(grid.columns):
        # An adjacency matrix, unless it could be the edges 's 1 2', '1 2 5' and '2 1 3'.
        tiny = len(grid.rows) == 2 and all(x.isdecimal() for row in grid.cells for x in row)
        return (
            LIKELY_EDGES
            if tiny and grid.corner and is_number(grid.rows[0]) and not source.options.costs
            else GRID
        )
    if grid.columns and words.name_ends([grid.corner, *grid.columns]):
        return EDGES
    if len(set(grid.rows)) < len(grid.rows):  # a vertex has many edges, but only one row
        return GRID if words.are_tasks(grid.columns) and grid.remarks in ([], [0]) else EDGES
    if source.options.costs:
        return _judge_named_costs(grid) if grid.rows else _judge_unnamed_costs(grid, source)
    reading = _judge_links(grid)
    # Only names on both edges of a grid leave no doubt about what its rows are.
    return LIKELY_GRID if reading is GRID and not (grid.rows and grid.columns) else reading


def _judge_links(grid: Grid) -> Reading:
    """For a matching or a flow, where the cells are links and an edge list is the usual thing."""
    cells, width = grid.cells, len(grid.cells[0])
    filled = [cell for row in cells[:SAMPLE] for cell in row if cell]
    if words.name_amounts(grid.columns) or not (filled or len(grid.rows) > 1):
        return EDGES
    ticks = sum(words.tick(cell) is not None for cell in filled)
    headed = bool(grid.rows and grid.columns)
    lettered = any(
        all(len(x) == 1 and x.isalpha() for x in column)
        for column in grid.sample()[: 1 if grid.rows else 2]
    )
    if lettered and (grid.corner or not headed) and not words.are_tasks(grid.columns):
        if ticks < len(filled) or (width == 2 and not headed):
            return EDGES  # vertices are called x, y and n too
    if not grid.columns and not any(map(size, filled)):
        return EDGES  # and even NA and None
    if grid.remarks not in ([], [0]) and not grid.columns:
        return EDGES  # with no heading, a second column of text is an end or a relation
    if 1 in grid.remarks:  # likewise, unless it stands before what is plainly a grid
        plain = words.are_tasks(grid.columns) or (width > 2 and is_binary(cells))
        return GRID if plain and grid.rows else EDGES
    if 2 * ticks > len(filled) and (len(cells) > 1 or headed):
        return GRID  # ticks are not vertices
    if words.are_tasks(grid.columns):
        return GRID
    return _judge_named_numbers(grid) if grid.rows else _judge_bare_numbers(grid)


def _judge_named_numbers(grid: Grid) -> Reading:
    """A name and then numbers: a row of a grid, or an edge to a numbered vertex."""
    cells, columns, wide = grid.cells, grid.columns, len(grid.cells[0]) > 2
    numbered = all(map(is_number, grid.rows))
    zeros = [not size(x) for row in cells for x in (row[-1:] if numbered else row)]
    if len(cells) > 1 and is_binary(cells) and (wide or any(zeros)):
        return GRID  # but 'Ada,1,1' above 'Bo,1,1' is as likely two edges to vertex 1
    if not columns:
        return EDGES if not wide or len(cells) < 2 else GRID if is_hollow(cells) else LIKELY_EDGES
    if words.is_series(columns):
        return GRID
    if words.undirected_pair(columns) and (numbered or words.is_noun(columns[0])):
        return EDGES  # an edge's name, then bus0 and bus1
    if numbered:  # a path's edges start 1, 2, 3 too
        return LIKELY_EDGES if wide or not grid.corner else EDGES
    if not all(row[0].lstrip("-").isdecimal() for row in cells):
        return GRID  # an end is never blank, and hardly a fraction
    if not grid.corner or "/" in grid.corner or "\\" in grid.corner:
        return GRID  # an edge list would head its first column
    if len(words.stem(columns[0])) > 1 and words.is_series(columns, 2):
        return LIKELY_GRID  # two headings of a kind, unlike an end and an amount
    # An edge has seldom more than an end and an amount, and then its numbers differ in kind.
    unlike = grid.remarks != [0] or content.are_unlike(grid.sample())
    return LIKELY_GRID if wide and len(cells) > 1 and not unlike else LIKELY_EDGES


def _judge_bare_numbers(grid: Grid) -> Reading:
    """Numbers alone are edges, unless their first two columns would make very odd ends."""
    cells, height, width = grid.cells, len(grid.cells), len(grid.cells[0])
    ends = [row[:2] for row in cells[:SAMPLE]]
    tails, heads = map(set, zip(*ends, strict=True))
    loops, repeats = any(u == v for u, v in ends), len(set(map(tuple, ends))) < len(ends)
    if height > 1 and is_binary(cells) and (loops or repeats):
        return GRID  # two vertices have no use for so many rows
    if width < 3 or height < 2 or grid.remarks:
        return EDGES
    if is_hollow(cells) or (width > 3 and (is_binary(cells) or content.is_symmetric(cells))):
        return GRID
    if grid.columns:
        return LIKELY_EDGES if width > 3 and words.is_series(grid.columns) else EDGES
    sparse = all(4 * sum(not size(pair[i]) for pair in ends) >= len(ends) for i in (0, 1))
    if width > 3 and ((loops and sparse) or height == width > 4):
        return GRID  # vertex 0 would be everywhere, or each edge would carry three amounts
    fractions = all(any(size(x) % 1 for x in side) for side in (tails, heads))
    if fractions and tails.isdisjoint(heads) and (height == width or width > 3):
        return GRID  # vertices are not called 0.5, unless they recur
    scattered = not content.is_run([u for u, _ in ends]) and (loops or len(tails | heads) > 4)
    squat = (width > 3 and height <= 3 * width) or (height == width and scattered)
    return LIKELY_EDGES if squat else EDGES


def _judge_named_costs(grid: Grid) -> Reading:
    """No name repeats, so as edges these would give nobody a choice. A grid is the usual thing."""
    narrow, numbered = len(grid.cells[0]) == 2, all(map(is_number, grid.rows))
    if words.is_series(grid.columns[:-1], 2) or content.is_transport_like(grid.cells):
        return GRID
    second_is_text = 1 in grid.remarks and len(grid.remarks) > 1 and not numbered
    if words.name_amounts(grid.columns):
        return EDGES if narrow or numbered or 1 in grid.remarks else LIKELY_GRID
    if second_is_text and not words.is_series(grid.columns, 2):  # a task, or a department
        return LIKELY_EDGES if narrow else LIKELY_GRID
    heads = [row[0] for row in grid.cells]
    chosen = narrow and all(map(str.isdecimal, heads)) and 2 * len(set(heads)) <= len(heads)
    labelled = grid.columns and not grid.corner  # as no edge list is
    return (
        LIKELY_GRID if chosen and not labelled else GRID
    )  # few tasks, each with a choice of names


def _judge_unnamed_costs(grid: Grid, source: Source) -> Reading:
    """Numbers alone are costs, unless the first two columns list pairs, each once."""
    if words.name_amounts(grid.columns[2:]) or source.options.network or 1 in grid.remarks:
        return EDGES
    height, width, pairs = len(grid.cells), len(grid.cells[0]), [row[:2] for row in grid.cells]
    whole = all(x.isdecimal() and len(x) < 20 for pair in pairs for x in pair)
    series = words.is_series(grid.columns) and not all(map(str.isalpha, grid.columns[:4]))
    if width < 3 or not whole or series or words.is_series(grid.columns, 4):
        return GRID
    tails, heads = ([int(pair[i]) for pair in pairs] for i in (0, 1))
    sides = set(tails), set(heads)
    if len(set(map(tuple, pairs))) < height or (height < width and not grid.columns):
        return GRID
    every_pair = len(sides[0]) * len(sides[1]) == height and min(map(len, sides)) > 1
    dense = len(sides[0]) * len(sides[1]) < 2 * height and height > 2 * width
    numbered = min(tails) < 2 and all(max(side) - min(side) < len(side) for side in sides)
    grouped = tails == sorted(tails) and height > width and (bool(grid.columns) or min(tails) < 2)
    signs = 2 * every_pair + dense + numbered + grouped
    if signs and (grid.columns or height > width) and max(map(len, sides)) < height:
        return EDGES if signs > 1 and grid.columns else LIKELY_EDGES
    headed = width == 3 and grid.columns and not words.is_series(grid.columns)
    repeats = width == 3 and len(sides[0]) < height and min(tails) < 2 and max(heads) <= height
    return LIKELY_GRID if headed or repeats or height > 3 * width else GRID


def _refuse_hidden_rows(table: Table, source: Source) -> None:
    """A row that starts like a comment would be lost, and would shift those below it."""
    for line, text in table.comments.items():
        first, *cells = split_line(text, table.delimiter)
        fits = len(cells) + 1 == len(table.rows[-1]) and len(first) > 1 and content.mostly(cells, 1)
        if fits and source.options.comments is None:
            advice = f"Pass comments='' or comments={text[0]!r}."
            raise source.error(line, f"{quote(text)} could be a row or a comment. {advice}")
