"""Resistances and conductances in a file, and the law by which parallel ones combine."""

import math
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from fractions import Fraction

from algograph_core.errors import FileFormatError
from algograph_core.graphs.reading._numbers import Exact, parse_capacities
from algograph_core.graphs.reading._source import Source, quote, quote_all
from algograph_core.graphs.reading._vocabulary import electrical_kind

_UNIT = re.compile(r"(?<=\d) ?([Ω\u2126]|[Oo]hms?|S)$")


@dataclass
class Circuit:
    """Each record's resistance, or each record's conductance."""

    kind: str
    values: list[Exact]

    def parallel(self, records: Sequence[int]) -> dict[str, float]:
        """The attributes of the one edge that conducts as these records do side by side."""
        given = [self.values[i] for i in records]
        values = [Fraction(x) if x != math.inf else math.inf for x in given]
        total = sum(values if self.kind == "conductance" else map(_inverse, values))
        both = {"resistance": _inverse(total), "conductance": total}
        return {name: _plain(both[name]) for name in ("resistance", self.kind)}


def read_circuit(
    names: Sequence[str],
    cells: Callable[[str], Sequence[str]],
    lines: Sequence[int],
    source: Source,
    delimiter: str | None = None,
) -> Circuit | None:
    """The column or attribute that is named as a resistance or a conductance.

    A fault in it is kept for the electrical functions to raise, since no other job needs it.
    """
    found = [name for name in names if electrical_kind(name)]
    found = [name for name in found if name.lower() == "resistance"] or found
    if not found:
        return None
    name, kind = found[0], str(electrical_kind(found[0]))
    aside = Source(source.name, source.options)
    try:
        bare = [_UNIT.sub("", cell) for cell in cells(name)]
        values = parse_capacities(bare, lines, aside, delimiter=delimiter, what=kind)
    except FileFormatError as error:
        source.doubt("unreadable", str(error))
        return None
    source.assume(f"The {kind}s are {quote(name)}; in parallel, conductances add.")
    if found[1:]:
        source.doubt("resistances", f"Used {quote(name)} and ignored {quote_all(found[1:])}.")
    return Circuit(kind, values)


def _inverse(x: Fraction | float) -> Fraction | float:
    return math.inf if x == 0 else 0 if x == math.inf else 1 / x


def _plain(x: Fraction | float) -> float:
    if x > 1e308:
        return math.inf
    return int(x) if x == int(x) else float(x)
