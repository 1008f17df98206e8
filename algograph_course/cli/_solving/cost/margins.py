"""Supplies and demands along two edges of a table of costs, and other lines that are no costs.

Where the two margins cross there is a blank or a total. An assignment may have a forbidden pair
there too, so the margins must show further signs.
"""

import math
import re
from collections.abc import Collection
from statistics import fmean

from algograph_core._types import Label
from algograph_core.graphs.reading._numbers import Exact
from algograph_core.graphs.reading._source import Source, quote
from algograph_core.graphs.reading._vocabulary import is_series, stands_out

Costs = dict[Label, dict[Label, Exact]]

_SAYS_SO = re.compile(r"\b(suppl(y|ies)|demands?|capacit(y|ies)|totals?)\b", re.IGNORECASE)
_PLAIN = 2  # signs that leave no doubt; one alone can be chance


def take_margins(
    costs: Costs, columns: list[Label], asked: bool | None, source: Source
) -> dict[Label, Exact]:
    """Remove the margins from the table, if it has any, and return each member's amount."""
    rows = list(costs)
    if asked is False or (not asked and min(len(rows), len(columns)) < 2):
        return {}
    corners = [(rows[i], columns[j]) for i in (-1, 0) for j in (-1, 0)]
    signs = {corner: _signs(costs, columns, *corner) for corner in corners}
    # Margins come last, unless the signs elsewhere are plain.
    row, column = next((c for c in corners if (signs[c] or 0) >= _PLAIN), corners[0])
    found, labelled = signs[row, column], _is_labelled(rows) or _is_labelled(columns)
    which = f"column {quote(str(column))} and row {quote(str(row))}"
    if not asked and (found or 0) < (1 if labelled else _PLAIN):
        only_gap = sum(map(len, costs.values())) == len(rows) * len(columns) - 1
        if found or (found == 0 and only_gap and column not in costs[row]):
            advice = "If they are supplies and demands, pass --transport; if not, --no-transport."
            source.doubt("graph", f"The {which} were taken as costs. {advice}")
        return {}
    amounts = _amounts(costs, columns, row, column)
    if amounts is None or min(len(rows), len(columns)) < 2:
        raise source.error(None, f"the {which} must hold an amount, 0 or more, in every cell.")
    sentence = f"The {which} are the supplies and demands. If they are costs, pass --no-transport."
    source.assume(sentence, None if asked or (labelled and (found or 0) >= _PLAIN) else "graph")
    del costs[row]
    columns.remove(column)
    for cells in costs.values():
        del cells[column]
    return amounts[0] | amounts[1]


def _amounts(
    costs: Costs, columns: list[Label], row: Label, column: Label
) -> tuple[dict[Label, Exact], dict[Label, Exact]] | None:
    """What this column gives each other row, and this row each other column, if all are amounts."""
    down = {u: cells.get(column, -1) for u, cells in costs.items() if u != row}
    along = {v: costs[row].get(v, -1) for v in columns if v != column}
    return (down, along) if all(0 <= x < math.inf for x in (down | along).values()) else None


def _signs(costs: Costs, columns: list[Label], row: Label, column: Label) -> int | None:
    """How many signs say that this row and column are margins. None if they cannot be."""
    named = [(str(row), list(costs)), (str(column), columns)]
    said = sum(bool(_SAYS_SO.search(name)) for name, _ in named)
    amounts = _amounts(costs, columns, row, column)
    if amounts is None:  # margins that say what they are must be mended, not assigned
        return _PLAIN if said == 2 else None
    down, along = (list(margin.values()) for margin in amounts)
    crossing = costs[row].get(column)
    if said == 2 or (said and crossing in (None, 0, sum(down), sum(along))):
        return _PLAIN
    if any(_is_labelled(side) and is_series(list(map(str, side)), 2) for _, side in named):
        return None  # J3 after J1 and J2 is a task like them
    odd = sum(stands_out(name, [x for x in map(str, side) if x != name]) for name, side in named)
    hollow = down == along and not any(costs[u].get(v) for u, v in zip(*amounts, strict=True))
    if min(len(down), len(along)) < 2 or hollow:
        return None  # too small to tell, or symmetric, as distances with a blank diagonal are
    if not (any(down) and any(along)):
        return None  # a dummy of zeros, which makes an assignment square
    if crossing not in (None, sum(down), sum(along)) and (crossing or odd < 2):
        return None
    inner = [x for u in amounts[0] for v, x in costs[u].items() if v != column and x < math.inf]
    margin, cell = fmean(down + along), fmean(abs(float(x)) for x in inner or [0])
    apart = margin > 3 * cell or cell > 3 * margin  # amounts and costs have different units
    balanced = sum(down) == sum(along)
    rounded = not any(x % 5 for x in down + along) and any(x % 5 for x in inner)
    if crossing is not None and not (balanced or odd or (apart and rounded)):
        return None  # a cost is often the sum of a few others
    return odd + balanced + apart + rounded


def _is_labelled(side: list[Label]) -> bool:
    """Whether the file named these, rather than the reader with r1, r2 or c1, c2."""
    return not all(v in (f"r{i}", f"c{i}") for i, v in enumerate(side, 1))


def doubt_strays(costs: Costs, columns: list[Label], source: Source) -> None:
    """Point out a first or last line that is unlike the rest: an age, say, or a lone margin."""
    by_column = {v: [row[v] for row in costs.values() if v in row] for v in columns}
    by_row = {u: list(row.values()) for u, row in costs.items()}
    for kind, lines in (("column", by_column), ("row", by_row)):
        for v in dict.fromkeys([*lines][:1] + [*lines][-1:]):
            name, others = str(v), [u for u in lines if u != v]
            unlike = _SAYS_SO.search(name) or stands_out(name, list(map(str, others)), 3)
            # Under a heading of its own, a column of 1, 2, 3 may number the rows.
            spare = lines is by_column and len(costs) > 2 and len(columns) != len(costs)
            counts = spare and lines[v] == list(range(1, len(costs) + 1))
            of_a_kind = is_series([*map(str, lines)]) or not _is_labelled([*lines])
            large = _dwarfs(lines[v], [lines[u] for u in others])
            if unlike or ((large or counts) and not of_a_kind):
                advice = f"If it holds no costs, pass ignore={quote(name)}."
                source.doubt("graph", f"The {kind} {quote(name)} is unlike the others. {advice}")


def _dwarfs(line: Collection[Exact], others: list[list[Exact]]) -> bool:
    """Whether three or more numbers are each over three times anything in the other lines."""
    most = max((max(other, default=0) for other in others), default=0)
    return len(line) > 2 and len(others) > 1 and math.inf > min(line) > 3 * most > 0
