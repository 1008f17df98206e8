"""Doubts about an edge list: columns that were left out, and ends that may be two sides."""

from algograph_core.graphs._cautions import UNWEIGHTED
from algograph_core.graphs.reading import _vocabulary as words
from algograph_core.graphs.reading._source import Source
from algograph_core.graphs.reading._tables.rows import SAMPLE, Table

_NO = "says 0 or no. Remove the rows that are not."


def note_unused(table: Table, used: list[int | None], source: Source) -> None:
    """Name what was left out, and above all a column that may switch rows on and off."""
    unused = [i for i in table.used_columns() if i not in used]
    if unused:
        source.assume(f"Left out {table.titles(unused)}.")
    for i in unused[:100]:
        cells = set(table.column(i))
        if len(cells) < SAMPLE and set(map(words.tick, cells)) == {True, False}:
            source.doubt("graph", f"Every row is an edge, even where {table.titles([i])} {_NO}")


def doubt_numbers(table: Table, ends: list[int], capacity: int | None, source: Source) -> None:
    """Say, for each job, which numbers it does not use."""
    ids = [i for i in range(min(ends)) if not table.names]
    ids += [i for i, name in enumerate(table.names or ()) if words.is_row_id(name)]
    numeric = [i for i in table.used_columns()[:100] if i not in ends + ids and table.is_numeric(i)]
    if weights := [i for i in numeric if len(set(table.column(i))) > 1]:
        ignored = f"The numbers in {table.titles(weights)} were ignored"
        source.doubt("weights", f"{ignored}: {UNWEIGHTED}.")
    if switches := [i for i in weights if set(table.column(i)) == {"0", "1"}]:
        topic = "weights" if switches in ([capacity], weights) else "graph"  # a flow obeys a 0
        source.doubt(topic, f"Every row is an edge, even where {table.titles(switches[:1])} {_NO}")
    name, guessed = table.name, source.options.capacity is None
    known = [i for i in numeric if name(i) and words.is_other_quantity(name(i))]
    rivals = [i for i in numeric if i != capacity and i not in known]
    if rivals and guessed:
        advice = f"If they are the capacities, pass capacity={table.title(rivals[0])}."
        source.doubt("capacities", f"The numbers in {table.titles(rivals)} were ignored. {advice}")
    if capacity is not None and guessed and words.electrical_kind(name(capacity)):
        source.doubt("capacities", f"The {table.titles([capacity])} was taken as the capacities.")
    if capacity is not None and not any(map(words.electrical_kind, table.names or ())):
        unit = "Each edge is a resistor of 1 unless the call says otherwise."
        how = "give it resistance='capacity' or conductance='capacity'"
        source.doubt("resistances", f"{unit} To use {table.titles([capacity])}, {how}.")


def doubt_sides(tails: list[str], heads: list[str], names: list[str], source: Source) -> None:
    """Columns that share names may yet be two sides, as worker 1 and job 1 are."""
    shared = set(tails) & set(heads)
    paired = words.directed_pair(names) or words.undirected_pair(names)
    unlike = names and (not paired or words.key(names[0]) == "left")  # headings of two kinds
    # Numbered separately, both start at the same number; but so do edges listed both ways.
    starts = ("0" if "0" in tails or "0" in heads else "1") in shared and not names
    pairs = set(zip(tails, heads, strict=True)) if starts else set()
    loops = any(map(str.__eq__, tails, heads))
    if shared and (unlike or loops or any((v, u) not in pairs for u, v in pairs)):
        source.doubt_sides("The two columns")
