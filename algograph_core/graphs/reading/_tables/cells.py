"""What the cells of a table hold, and whether a line of numbers names the others."""

import math
from collections.abc import Sequence
from itertools import zip_longest

from algograph_core.graphs.reading import _vocabulary as words
from algograph_core.graphs.reading._numbers import is_number, rough_value
from algograph_core.graphs.reading._source import Source, quote_all
from algograph_core.graphs.reading._tables.rows import SAMPLE

Cells = Sequence[Sequence[str]]


def are_names(option: str, line: list[str], rest: Cells, across: list[str], notes: Source) -> bool:
    """Whether the first row ("header") or column ("row_labels") holds names, though in digits.

    ``across`` is the corner and then the names along the other edge, if that has any.
    """
    numbers, top = list(filter(str.isdecimal, line)), option == "header"
    mended = [x if is_number(x) else str(i) for i, x in enumerate(line, 1)]  # one may be missing
    numbers = mended if is_run(mended if across and numbers[1:] else line) else numbers
    worded = [cell for cell in line if not is_value(cell)]  # such as Demand below 1, 2, 3
    if len(numbers) < 2 or len({*numbers, *worded}) < len(line) or not rest[0]:
        return False  # names are whole, and differ
    square_without = len(rest) == len(rest[0])
    square_with = len(line) == 1 + len(rest if top else rest[0])
    sizes = [size(cell) for row in rest[:SAMPLE] for cell in row[:SAMPLE]]
    largest = max(filter(math.isfinite, sizes), default=0)
    counts = is_run(numbers) and (len(numbers) > 2 or square_without)
    ordered = sorted(numbers, key=size)
    rising = len(numbers) > 2 and (numbers == ordered or (bool(across) and is_run(ordered)))
    apart = min(map(size, numbers)) > 3 * largest  # as ids and years are
    matrix = min(len(line), len(rest[0])) > 2 and len(rest) > 1
    is_table = notes.options.costs or notes.options.format == "table"
    if not across and is_table:
        # Costs may start 1, 2, 3 too, so a table that is square as it stands is left so.
        taken = (counts or (rising and apart)) and not square_with
        doubtful = (is_run(numbers) or (rising and apart)) and len(sizes) > 2
    elif not across:  # so may an edge list, and only a matrix beside them tells otherwise
        taken = doubtful = (counts or apart) and matrix and (is_binary(rest) or is_hollow(rest))
    elif words.is_series(across, 2) and ord(across[0][-1]) + 1 == ord(across[1][-1:] or " "):
        return False  # J1 before J2 and J3 is no corner
    elif words.stands_out(across[0], across[1:]) or (matrix and is_binary(rest)):
        return True  # the corner is unlike J1 and J2, or these numbers are unlike the 0 and 1
    elif is_run(numbers):  # but a first row of 1, 2, 3 could be someone's ranking of the tasks
        ranking = top and square_with and (len(line) < 4 or largest <= len(line))
        taken, doubtful = True, ranking or not counts
    else:  # one sign is often chance, and two seldom are; ids are commoner for rows than columns
        heading = any(len(cell) > 2 for cell in worded)  # a word, and not a mark such as M
        signs = rising + apart + square_without + is_binary(rest) + (2 if heading else 0)
        taken, doubtful = signs > (2 if top and not is_table else 1), signs > 0 or not top
    if taken or doubtful:
        kind, other = ("names", "values") if taken else ("values", "names")
        what = f"The first {'row' if top else 'column'}, {quote_all(line[:4])}, was taken as {kind}"
        notes.assume(f"{what}. For {other}, pass {option}={not taken}.", "graph", doubtful)
    return taken


def is_run(cells: Sequence[str]) -> bool:
    """Whether these count up from 0 or 1."""
    return any(all(rough_value(x) == i for i, x in enumerate(cells, first)) for first in (0, 1))


def is_value(cell: str) -> bool:
    return words.tick(cell) is not None or is_number(without_unit(cell))


def without_unit(cell: str) -> str:
    bare = cell.strip("$€£¥% ")
    return bare if bare != cell and is_number(bare) else cell


def mostly(cells: Sequence[str], share: float = 0.5) -> bool:
    """Whether this share of the cells are values. The others will be refused by name."""
    return sum(map(is_value, cells)) >= share * len(cells)


def text_columns(rows: Cells) -> list[int]:
    columns = zip_longest(*rows[:SAMPLE], fillvalue="")
    return [j for j, column in enumerate(columns) if not mostly(list(filter(None, column)))]


def size(cell: str) -> float:
    """1 for a tick, 0 for a blank, and NaN for text."""
    tick = words.tick(cell)
    return rough_value(without_unit(cell)) if tick is None else tick


def is_binary(cells: Cells) -> bool:
    return all(size(cell) in (0, 1) for row in cells[:SAMPLE] for cell in row)


def is_hollow(cells: Cells) -> bool:
    """Whether the table is square with nothing on its diagonal, as an adjacency matrix is."""
    return all(len(row) == len(cells) and not size(row[i]) for i, row in enumerate(cells))


def is_symmetric(cells: Cells) -> bool:
    pairs = ((x, cells[j][i]) for i, row in enumerate(cells) for j, x in enumerate(row))
    return len(cells) == len(cells[0]) and all(x == y or size(x) == size(y) for x, y in pairs)


def are_alike(columns: Cells) -> bool:
    """Whether no column is five times another throughout, as years are beside seats."""
    sizes = [[abs(size(cell)) for cell in column] for column in columns]
    return max(map(min, sizes)) <= 5 * min(map(max, sizes))
