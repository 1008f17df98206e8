"""What the cells of a table hold, and whether a line of numbers names the others."""

import math
from collections.abc import Sequence

from algograph_core.graphs.reading import _vocabulary as words
from algograph_core.graphs.reading._numbers import is_number, rough_value
from algograph_core.graphs.reading._source import Source, quote_all
from algograph_core.graphs.reading._tables.rows import SAMPLE

Cells = list[list[str]]


def are_names(
    option: str, line: list[str], rest: Cells, corner: str | None, across: list[str], notes: Source
) -> bool:
    """Whether the first row ("header") or column ("row_labels") holds names, though in digits.

    ``across`` has the names along the other edge, and ``corner`` is None if there are none.
    """
    numbers = list(filter(str.isdecimal, line))
    worded = [cell for cell in line if not is_value(cell)]  # such as Demand below 1, 2, 3
    if len(numbers) < 2 or len({*numbers, *worded}) < len(line) or not rest[0]:
        return False  # names are whole, and differ
    rest_is_square = len(rest) == len(rest[0])
    is_square_with = len(line) == 1 + (len(rest[0]) if option == "row_labels" else len(rest))
    rising = len(numbers) > 2 and numbers == sorted(numbers, key=rough_value)
    values = [x for row in rest[:SAMPLE] for x in map(size, row[:SAMPLE]) if math.isfinite(x)]
    apart = min(map(rough_value, numbers)) > 3 * max(values, default=0)  # ids or years
    counts = is_run(numbers) and (len(numbers) > 2 or rest_is_square)
    marks = (
        min(len(rest[0]), len(line)) > 2 and len(rest) > 1 and (is_binary(rest) or is_hollow(rest))
    )
    if corner is None:
        # With no word anywhere, an edge list may start 1, 2, 3, and so may a square table of costs.
        is_table = notes.options.costs or notes.options.format == "table"
        taken = (counts or (rising and apart)) and (not is_square_with if is_table else marks)
        taken = taken or (is_table and option == "header" and _numbers_both_ways(line, rest))
        doubtful = taken or (
            is_table
            and (is_run(numbers) or (rising and apart))
            and len(line) + len(rest[0]) + len(rest) > 5
        )
    elif (
        words.is_series([corner, *across], 2) and ord(across[0][-1:] or " ") == ord(corner[-1]) + 1
    ):
        return False  # J1 before J2 and J3 is no corner
    elif words.stands_out(corner, across) or (marks and is_binary(rest)):
        return True  # the corner is unlike J1 and J2, or these numbers are unlike the 0 and 1
    elif is_run(numbers):
        # A first row of 1, 2, 3 could be someone's ranking, if that makes the table square.
        ranking = option == "header" and (len(line) < 4 or max(values, default=0) <= len(line))
        taken, doubtful = True, not counts or (ranking and is_square_with)
    else:  # one sign is often chance, and two seldom are. A header of numbers is rare.
        signs = rising + apart + rest_is_square + (2 if len(line[-1]) > 2 and worded else 0)
        taken, doubtful = signs > 1, signs > 0 or option == "row_labels"
    if taken or doubtful:
        what = f"The first {'row' if option == 'header' else 'column'}, {quote_all(line[:4])},"
        taken_as, other = ("names", "values") if taken else ("values", "names")
        advice = f" If they are {other}, pass {option}={not taken}."
        notes.assume(f"{what} was taken as {taken_as}.{advice}", "graph" if doubtful else None)
    return taken


def _numbers_both_ways(first: list[str], below: Cells) -> bool:
    """Whether the corner is a number too. The distances along a line start so, but are hollow."""
    runs = len(first) > 3 and is_run(first[1:]) and is_run([row[0] for row in below])
    return runs and not is_hollow([first, *below])


def is_run(cells: Sequence[str]) -> bool:
    """Whether these count up from 0 or 1."""
    return any(all(x == str(i) for i, x in enumerate(cells, start)) for start in (0, 1))


def is_value(cell: str) -> bool:
    return words.tick(cell) is not None or is_number(without_unit(cell))


def says_yes(cell: str) -> bool:
    """Whether this is a tick in any company. Among numbers, a cross or a star forbids."""
    return bool(words.tick(cell)) and cell not in "xX×*"


def without_unit(cell: str) -> str:
    bare = cell.strip("$€£¥% ")
    return bare if bare != cell and is_number(bare) else cell


def mostly(cells: Sequence[str], share: float = 0.5) -> bool:
    """Whether this share of the cells are values. The others will be refused by name."""
    return sum(map(is_value, cells)) >= share * len(cells)


def holds_values(column: Sequence[str]) -> bool:
    return mostly(list(filter(None, column)))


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


def are_unlike(columns: Sequence[Sequence[str]]) -> bool:
    """Whether one column's numbers are all five times another's, as a year is beside a seat."""
    sizes = [[abs(size(cell)) for cell in column] for column in columns]
    return len(sizes[0]) > 1 and max(map(min, sizes)) > 5 * min(map(max, sizes)) > 0


def is_transport_like(cells: Cells) -> bool:
    """Whether the last cell alone is missing, as where supplies and demands meet."""
    return not cells[-1][-1] and all(cells[-1][:-1]) and all(row[-1] for row in cells[:-1])
