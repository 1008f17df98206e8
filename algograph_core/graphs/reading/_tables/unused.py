"""Doubts about an edge list: columns that were left out, and ends that may be two sides."""

from collections.abc import Sequence

from algograph_core._words import abridged
from algograph_core.graphs._cautions import UNWEIGHTED
from algograph_core.graphs.reading import _vocabulary as words
from algograph_core.graphs.reading._source import Source
from algograph_core.graphs.reading._tables.columns import is_numeric, title, used_columns
from algograph_core.graphs.reading._tables.rows import SAMPLE, Table


def note_unused(table: Table, used: Sequence[int | None], source: Source) -> None:
    if unused := [i for i in used_columns(table) if i not in used]:
        source.assume(f"Left out {_titles(table, unused)}.")


def _titles(table: Table, columns: list[int]) -> str:
    named = abridged([title(table, i) for i in columns], 12)
    return f"columns {named}" if len(columns) > 1 else f"column {named}"


def doubt_columns(
    table: Table, ends: tuple[int, int], capacity: int | None, source: Source
) -> None:
    names = dict(enumerate(table.names or ()))
    weights, rivals, switches = [], [], []
    for i in used_columns(table)[:100]:
        name = names.get(i)
        if i in ends or (i < min(ends) if name is None else words.is_row_id(name)):
            continue
        cells = set(table.column(i))
        if is_numeric(table, i):
            if len(cells) > 1:
                weights.append(i)
            if i != capacity and not (name and words.is_other_quantity(name)):
                rivals.append(i)
            if cells == {"0", "1"}:
                switches.append(i)
        elif len(cells) < SAMPLE and set(map(words.tick, cells)) == {True, False}:
            switches.append(i)

    note_unused(table, (*ends, capacity), source)
    if weights:
        source.doubt(
            "weights", f"The numbers in {_titles(table, weights)} were ignored: {UNWEIGHTED}."
        )
    if switches:
        source.doubt(
            "weights" if switches == [capacity] or switches == weights else "graph",
            f"Every row is an edge, even where {_titles(table, switches[:1])} says 0 or no. "
            "Remove the rows that are not.",
        )
    if rivals and source.options.capacity is None:
        source.doubt(
            "capacities",
            f"The numbers in {_titles(table, rivals)} were ignored. "
            f"If they are the capacities, pass capacity={title(table, rivals[0])}.",
        )
    if capacity is None:
        return
    name = names.get(capacity, "")
    if words.electrical_kind(name) and source.options.capacity is None:
        source.doubt("capacities", f"The {_titles(table, [capacity])} was taken as the capacities.")
    if not any(map(words.electrical_kind, names.values())):
        source.doubt(
            "resistances",
            f"Each edge is a resistor of 1 unless the call says otherwise. To use "
            f"{_titles(table, [capacity])}, give it resistance='capacity' or conductance='capacity'.",
        )


def doubt_sides(
    tails: Sequence[str], heads: Sequence[str], names: Sequence[str], source: Source
) -> None:
    """Columns that share names may yet be two sides, as worker 1 and job 1 are."""
    left, right = set(tails), set(heads)
    if left.isdisjoint(right):
        return
    paired = words.directed_pair(names) or words.undirected_pair(names)
    if (names and (not paired or words.key(names[0]) == "left")) or any(
        map(str.__eq__, tails, heads)
    ):
        likely = True
    else:  # numbered separately, both start at the same number
        starts = ("0" if "0" in left | right else "1") in left & right
        pairs = set(zip(tails, heads, strict=True)) if starts and not names else set()
        likely = any((v, u) not in pairs for u, v in pairs)
    if likely:
        source.doubt_sides("The two columns")
