"""Tell a grid, such as an adjacency matrix or people against tasks, from an edge list.

Each ``_judge`` function is a list of rules, of which the first that applies decides. Some rows can
be either: the likelier reading is then taken, and a caution names the other.
"""

from enum import Enum

from algograph_core.graphs.reading import _vocabulary as words
from algograph_core.graphs.reading._numbers import is_number
from algograph_core.graphs.reading._source import Source, quote
from algograph_core.graphs.reading._tables import cells as content
from algograph_core.graphs.reading._tables.grid import Grid, frame
from algograph_core.graphs.reading._tables.rows import SAMPLE, Table, split_line

Reading = Enum("Reading", "GRID LIKELY_GRID LIKELY_EDGES EDGES")
GRID, LIKELY_GRID, LIKELY_EDGES, EDGES = Reading
_OR_GRID = "If a cell joins its row to its column, pass format='table'; if not, format='edgelist'."
_OR_EDGES = "This was read as a table. If each row is an edge, pass format='edgelist'."


def find_grid(table: Table, source: Source) -> Grid | None:
    """The grid, if that is the reading to take."""
    options = source.options
    forced = options.format == "table" or options.row_labels is not None
    columns_named = options.endpoints or options.cost or options.capacity not in (None, False)
    if not forced and (columns_named or options.format == "edgelist"):
        return None
    if not forced and len(table.rows) > SAMPLE and len(table.rows[SAMPLE]) < SAMPLE // 2:
        top = Table(table.delimiter, table.rows[:SAMPLE], table.lines[:SAMPLE])
        if _judge(frame(top, source)) is EDGES:  # spare a long edge list the work
            return None
    grid = frame(table, source)
    if forced and grid is None:
        raise source.error(None, "expected a table whose cells are numbers, ticks or blanks.")
    reading = GRID if forced else _judge(grid)
    if reading in (LIKELY_EDGES, EDGES):
        source.other_reading = _OR_GRID if reading is LIKELY_EDGES else ""
        return None
    if reading is LIKELY_GRID:
        source.doubt("graph", _OR_EDGES)
    for line, text in table.comments.items():  # a row called #1 would be lost without a word
        first, *cells = split_line(text, table.delimiter)
        fits = len(cells) + 1 == len(table.rows[-1]) and len(first) > 1 and content.mostly(cells, 1)
        if fits and options.comments is None:
            advice = f"Pass comments='' or comments={text[0]!r}."
            raise source.error(line, f"{quote(text)} could be a row or a comment. {advice}")
    return grid


def _judge(grid: Grid | None) -> Reading:
    if grid is None or len(grid.cells[0]) < 2:
        return EDGES
    if len(grid.rows) > 2 and set(grid.rows) == set(grid.columns):
        return GRID  # an adjacency matrix; with fewer rows it could be 's 1 2', '1 2 5', '2 1 3'
    if grid.columns and words.name_ends([grid.corner, *grid.columns]):
        return EDGES  # the header says so
    if len(set(grid.rows)) < len(grid.rows):  # a vertex has many edges, but only one row
        return GRID if words.are_tasks(grid.columns) and 1 not in grid.remarks else EDGES
    if grid.notes.options.costs:
        return _judge_named_costs(grid) if grid.rows else _judge_bare_costs(grid)
    reading = _judge_links(grid)
    # Only names along both edges of a grid leave no doubt about what its rows are.
    return LIKELY_GRID if reading is GRID and not (grid.rows and grid.columns) else reading


def _judge_links(grid: Grid) -> Reading:
    """For a matching or a flow, where an edge list is the usual thing."""
    cells, width = grid.cells, len(grid.cells[0])
    filled = [cell for row in cells[:SAMPLE] for cell in row if cell]
    ticks = sum(words.tick(cell) is not None for cell in filled)
    if words.name_amounts(grid.columns) or not (filled or len(grid.rows) > 1):
        return EDGES  # the header says so, or there is nothing to put in a grid
    if words.are_tasks(grid.columns):
        return GRID  # the header says so
    if len(cells) == 1 and grid.notes.assumed and not grid.has_blank_corner:
        return EDGES  # one row proves nothing, if parts had to be set aside to leave it
    if 1 in grid.remarks:  # text in second place is an end, unless many ticks follow it
        return GRID if grid.columns and width > 2 and content.is_binary(cells) else EDGES
    if not grid.columns and (grid.remarks not in ([], [0]) or not any(map(content.size, filled))):
        return EDGES  # unheaded text is a relation; and vertices can be called NA and None
    ends = grid.sample()[: 1 if grid.rows else 2]
    lettered = any(all(len(x) == 1 and x.isalpha() for x in column) for column in ends)
    only_pairs = width == 2 and not grid.columns
    if lettered and not grid.has_blank_corner and (ticks < len(filled) or only_pairs):
        return EDGES  # vertices can be called x, y and n as well
    if 2 * ticks > len(filled) and (len(cells) > 1 or (grid.rows and grid.columns)):
        return GRID  # otherwise ticks are not vertices
    return _judge_named_numbers(grid) if grid.rows else _judge_bare_numbers(grid)


def _judge_named_numbers(grid: Grid) -> Reading:
    """A name and then numbers: a row of a grid, or an edge to a numbered vertex."""
    cells, columns, height, width = grid.cells, grid.columns, len(grid.cells), len(grid.cells[0])
    numbered = all(map(is_number, grid.rows))
    gaps = any(not content.size(x) for row in cells for x in row[1:])  # an amount is seldom 0
    varied = not numbered and len({row[0] for row in cells}) > 1
    if height > 1 and content.is_binary(cells) and (width > 2 or gaps or varied):
        return GRID  # whereas 'Ada,1,1' above 'Bo,1,1' is as likely two edges to vertex 1
    if not columns:  # two numbers are an end and an amount; more need an empty diagonal
        wide = width > 2 and height > 1
        return GRID if wide and content.is_hollow(cells) else LIKELY_EDGES if wide else EDGES
    if words.is_series(columns) and not any(map(str.islower, columns)):
        return GRID  # D1, D2, D3 or A, B, C are of a kind, but v, w, c are not
    if words.undirected_pair(columns) and (numbered or words.is_noun(columns[0])):
        return EDGES  # an edge's name, then bus0 and bus1
    if numbered:  # a path's edges start 1, 2, 3 too
        return LIKELY_EDGES if width > 2 or not grid.corner else EDGES
    if grid.has_blank_corner or not all(row[0].lstrip("-").isdecimal() for row in cells):
        return GRID  # an edge list heads its first column, and an end is no blank or fraction
    if words.is_series(columns, 2) and len(words.stem(columns[0])) > 1:
        return LIKELY_GRID  # two headings of a kind, as an end and an amount are not
    # An edge seldom has three amounts. With two, only squareness or gaps speak for a grid.
    shaped = width == 3 and (height == 3 or gaps) and content.are_alike(grid.sample())
    plain = grid.remarks in ([], [0]) and not any(x.isalpha() for row in cells for x in row)
    return LIKELY_GRID if width > 4 or (plain and (width == 4 or shaped)) else LIKELY_EDGES


def _judge_bare_numbers(grid: Grid) -> Reading:
    """Numbers alone are edges, unless their first two columns would make very odd ends."""
    cells, height, width = grid.cells, len(grid.cells), len(grid.cells[0])
    tails, heads = grid.sample()[:2]
    loops, binary = any(map(str.__eq__, tails, heads)), content.is_binary(cells)
    if height > 1 and binary and (loops or height > 2 or width > 3):
        return GRID  # two vertices have no use for so many rows
    if width < 3 or height < 2 or grid.remarks:
        return EDGES
    if content.is_hollow(cells) or (width > 3 and content.is_symmetric(cells)):
        return GRID  # the shapes of an adjacency matrix
    if grid.columns:  # many headings of a kind may be tasks
        return LIKELY_EDGES if width > 3 and words.is_series(grid.columns) else EDGES
    sizes = [list(map(content.size, side)) for side in (tails, heads)]
    sparse = loops and all(4 * side.count(0) >= len(side) for side in sizes)
    if (width > 3 and sparse) or height == width > 4:
        return GRID  # vertex 0 would be everywhere, or each edge would carry three amounts
    fractions = all(any(x % 1 for x in side) for side in sizes) and set(tails).isdisjoint(heads)
    if fractions and (height == width or width > 3):
        return GRID  # vertices are not called 0.5, unless they recur
    # Three edges among few vertices are common. Wide and short, or square and scattered, is not.
    scattered = not content.is_run(tails) and (loops or len({*tails, *heads}) > 4)
    squat = (width > 3 and height <= 3 * width) or (height == width and scattered)
    return LIKELY_EDGES if squat else EDGES


def _judge_named_costs(grid: Grid) -> Reading:
    """No name repeats, so as edges these would give nobody a choice: a grid is the usual thing."""
    narrow, numbered = len(grid.cells[0]) == 2, all(map(is_number, grid.rows))
    if words.is_series(grid.columns[:-1]) or (not grid.cells[-1][-1] and 1 not in grid.remarks):
        return GRID  # tasks of a kind, or the blank where supplies and demands meet
    if words.name_amounts(grid.columns):  # the header says so, unless it is one of many tasks
        return EDGES if narrow or numbered or 1 in grid.remarks else LIKELY_GRID
    if grid.remarks[:2] == [0, 1] and not words.is_series(grid.columns, 2):
        return LIKELY_EDGES if narrow else LIKELY_GRID  # a task in second place, or a department
    heads = {row[0] for row in grid.cells}  # if these repeat, each may have a choice of names
    repeat = narrow and all(map(str.isdecimal, heads)) and 2 * len(heads) < len(grid.rows)
    return LIKELY_GRID if repeat and not grid.has_blank_corner else GRID


def _judge_bare_costs(grid: Grid) -> Reading:
    """Numbers alone are costs, unless the first two columns list pairs, each once."""
    columns, height, width = grid.columns, len(grid.cells), len(grid.cells[0])
    amounts = columns if grid.remarks else columns[2:]  # if there is text, it may hold the ends
    if words.name_amounts(amounts) or grid.notes.options.network or 1 in grid.remarks:
        return EDGES  # the header or the caller says so, or the second column holds names
    whole = [row for row in grid.cells if row[0].isdecimal() and row[1].isdecimal()]
    pairs = [(content.size(row[0]), content.size(row[1])) for row in whole]
    tasks = words.is_series(columns) and not all(map(str.islower, columns))  # not i, j, c
    if width < 3 or len(set(pairs)) < height or tasks:
        return LIKELY_GRID if len(grid.remarks) > 1 else GRID  # two columns of text may be ends
    tails, heads = {u for u, _ in pairs}, {v for _, v in pairs}
    # Signs of a list: it has all or most pairs, both ends are numbered, its first ends are sorted.
    cells, from_start = len(tails) * len(heads), min(tails) < 2
    signs = 2 if cells == height else int(cells < 2 * height and height > 2 * width)
    signs += from_start and all(max(side) - min(side) < len(side) for side in (tails, heads))
    signs += pairs == sorted(pairs) and height > width and (from_start or bool(columns))
    if not signs or max(len(tails), len(heads)) == height:  # no sign, or nobody has a choice
        return LIKELY_GRID if (columns and width == 3) or height > 3 * width else GRID
    if height <= width and not columns:
        return LIKELY_GRID  # so few rows show the signs by chance
    return EDGES if signs > 1 and columns else LIKELY_EDGES
