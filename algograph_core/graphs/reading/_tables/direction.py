"""Whether the rows of an edge list are arcs."""

import re

from algograph_core.graphs.reading import _vocabulary as words
from algograph_core.graphs.reading._records import Records
from algograph_core.graphs.reading._source import Source, quote
from algograph_core.graphs.reading._tables.rows import Table

STATED_DIRECTION = re.compile(r"[#%]+\s*((?:un)?directed(?= graph|$)|a?sym\b)", re.IGNORECASE)
_IS_ARC = {"directed": True, "undirected": False, "mutual": False}


def set_direction(records: Records, table: Table, ends: list[int], source: Source) -> None:
    """What each row says decides; failing that, a comment; failing that, the header."""
    arcs, witness = table.arcs if any(table.arcs or ()) else None, "its arrows say"
    if table.arcs is None and ends == [0, 2] and set(table.column(1)) <= {"->", "→"}:
        arcs = [True]
    for column, name in enumerate(table.names or ()):
        kinds = list(map(str.lower, table.column(column))) if words.key(name) == "type" else []
        if not arcs and column not in ends and not _IS_ARC.keys().isdisjoint(kinds):  # Gephi's
            for i in (i for i, kind in enumerate(kinds) if kind not in _IS_ARC):
                cause = f"the type {quote(kinds[i])} is neither Directed nor Undirected."
                raise source.error(table.lines[i], f"{cause} Pass directed=True or directed=False.")
            arcs, witness = [_IS_ARC[kind] for kind in kinds], "the Type column says"
    for line, text in table.comments.items():
        if not arcs and line < table.lines[0] and (stated := STATED_DIRECTION.match(text)):
            arcs, witness = [stated[1].lower() in ("directed", "asym")], f"line {line} says"
    if not arcs:
        pair = words.directed_pair(list(map(table.name, ends)))
        records.directed = source.guess_direction(pair is not None)
        return
    records.directed, records.two_way = any(arcs), [i for i, arc in enumerate(arcs) if not arc]
    mixed = " Each undirected edge became two opposite arcs." if len(set(arcs)) > 1 else ""
    source.assume(f"The graph is {'' if any(arcs) else 'un'}directed, as {witness}.{mixed}")
