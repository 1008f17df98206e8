"""Capacities as people write them: 1900, 1,900.5, 1.900,5, 1 900, 1.9E+03, inf.

The decimal mark is decided once for a whole column, since one cell such as 2,5 tells how to read
another such as 1.900. Values stay exact, as ``int`` or ``Decimal``, until records have been added.
"""

import math
import numbers
import re
import unicodedata
from collections.abc import Sequence
from decimal import Context, Decimal
from typing import TypeAlias

from algograph_core.graphs.reading._source import Source, quote

Exact: TypeAlias = int | Decimal

FOR_A_MATCHING = "For a matching, pass capacity=False."

_LONGEST = 300  # characters
_EXACT = Context(prec=5 * _LONGEST, traps=[])
_INFINITY = re.compile(r"[+-]?(inf|infinity|∞)", re.IGNORECASE)
_NUMBER = {
    mark: re.compile(
        rf"[+-]?(?=[{mark}]?\d)(?:\d*|[1-9]\d{{0,2}}([{group} '’])\d{{3}}(?:\1\d{{3}})*)"
        rf"(?:[{mark}]\d*)?(?:[eE][+-]?\d{{1,4}})?"
    )
    for mark, group in (".,", ",.")
}
_EITHER_WAY = re.compile(r"[+-]?[1-9]\d{0,2}[.,]\d{3}")


def parse_capacities(
    cells: Sequence[str],
    lines: Sequence[int],
    source: Source,
    delimiter: str | None = None,
    signed: bool = False,
    what: str = "capacity",
) -> list[Exact]:
    """The value of each cell. ``delimiter`` is that of the table that the cells come from."""
    if all(cell.isdecimal() and len(cell) <= _LONGEST for cell in cells):
        return list(map(int, cells))
    mark = source.options.decimal or _decimal_mark(cells, lines, source, delimiter)
    values, default = [], default_capacity(source) if what == "capacity" else None
    for cell, line in zip(cells, lines, strict=True):
        value = _parse(cell, mark) if cell else default
        if value is None or (value < 0 and not signed):
            raise source.error(line, _complaint(cell, mark, what))
        values.append(value)
    return values


def default_capacity(source: Source) -> Exact | None:
    given = source.options.default_capacity
    if given is None or isinstance(given, Decimal):
        return given
    return int(given) if isinstance(given, numbers.Integral) else Decimal(str(float(given)))


def rough_value(cell: str) -> float:
    """Enough to tell 0 and 1 from other numbers. NaN for text."""
    value = _parse(cell, ".")
    value = _parse(cell, ",") if value is None else value
    return math.nan if value is None else float(value)


def is_number(cell: str) -> bool:
    return _parse(cell, ".") is not None or _parse(cell, ",") is not None


def add(first: Exact, second: Exact) -> Exact:
    """The exact sum, whatever the caller's decimal context."""
    if isinstance(first, int) and isinstance(second, int):
        return first + second
    total = _EXACT.add(first, second)
    return min(first, second) if total.is_nan() else total


def plain(value: Exact) -> int | float:
    """An ``int`` for a whole number such as 5.0, else the nearest float, which prints as typed."""
    if isinstance(value, int):
        return value
    return int(value) if -(2**62) < value < 2**62 and value == int(value) else float(value)


def _parse(cell: str, mark: str) -> Exact | None:
    if not cell.isascii():
        # Only wide forms and spaces are folded: a superscript is not a digit.
        cell = re.sub(r"[！-～\s]", lambda c: unicodedata.normalize("NFKC", c[0]), cell)
        cell = cell.replace("−", "-")
    if len(cell) > _LONGEST:
        return None
    if cell.isdecimal():
        return int(cell)
    if found := _NUMBER[mark].fullmatch(cell):
        digits = cell.replace(found[1], "") if found[1] else cell
        if digits.lstrip("+-").isdecimal():
            return int(digits)
        value = Decimal(digits.replace(",", "."))
        return value if not value or 0 < abs(float(value)) < math.inf else None
    if _INFINITY.fullmatch(cell):
        return Decimal("-inf" if cell.startswith("-") else "inf")
    return None


def _decimal_mark(
    cells: Sequence[str], lines: Sequence[int], source: Source, delimiter: str | None
) -> str:
    """The mark that the first decisive cell shows, provided that it leaves no doubt."""
    doubtful = [i for i, cell in enumerate(cells) if _EITHER_WAY.fullmatch(cell)]
    for cell in cells:
        marks = [] if cell.isdecimal() else [m for m in ".," if _parse(cell, m) is not None]
        if len(marks) == 1:
            [mark] = marks
            grouped = [cells[i] for i in doubtful if mark not in cells[i]]
            if mark == "," or grouped:
                name = "comma" if mark == "," else "point"
                thousands = f", so {quote(grouped[0])} is in the thousands" if grouped else ""
                source.assume(f"Numbers have a decimal {name}, as in {quote(cell)}{thousands}.")
            return mark
    # Semicolons go with decimal commas, and whoever writes 7 for seven writes 1.5, not 1.500.
    terse = delimiter not in (None, ",") and any(map(str.isdecimal, cells))
    for i in doubtful:
        if "," in cells[i] or delimiter == ";" or (terse and cells[i].endswith("0")):
            cause = f"the mark in {quote(cells[i])} could set off decimals or thousands."
            raise source.error(lines[i], f"{cause} Pass decimal='.' or decimal=','.")
    if doubtful and delimiter == "\t":
        source.assume(f"The point in {quote(cells[doubtful[0]])} is a decimal point.")
    return "."


def _complaint(cell: str, mark: str, what: str) -> str:
    without = f" {FOR_A_MATCHING}" if what == "capacity" else ""
    if not cell:
        default = " (inf for no limit), or say what it stands for, as in default_capacity=0"
        return f"the {what} is empty. Fill it in{default if without else ''}.{without}"
    if _parse(cell, mark) is not None:
        return f"the {what} {quote(cell)} is negative. Correct it.{without}"
    if is_number(cell):
        advice = "Use one mark throughout, and name it with decimal='.' or decimal=','."
        return f"the {what} {quote(cell)} does not fit the decimal mark {mark!r}. {advice}"
    if _NUMBER[mark].fullmatch(cell):
        return f"the {what} {quote(cell)} is beyond the range of numbers that can be read."
    return f"the {what} {quote(cell)} is not a number. Correct it.{without}"
