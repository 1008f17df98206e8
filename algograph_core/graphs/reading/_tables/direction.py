"""Whether the rows of an edge list are arcs."""

import re

from algograph_core.graphs.reading import _vocabulary as words
from algograph_core.graphs.reading._records import Records
from algograph_core.graphs.reading._source import Source, quote
from algograph_core.graphs.reading._tables.rows import Table

STATED_DIRECTION = re.compile(r"[#%]+\s*((?:un)?directed(?= graph|$)|a?sym\b)", re.IGNORECASE)
_IS_ARC = {"directed": True, "undirected": False, "mutual": False}


def set_direction(records: Records, table: Table, ends: tuple[int, int], source: Source) -> None:
    """A Type column decides; failing that, a comment; failing that, the header."""
    names = table.names or []
    arcs = table.arcs
    if arcs is None and ends == (0, 2) and all(x in ("->", "→") for x in table.column(1)):
        arcs = [True]
    if arcs and any(arcs):
        records.directed, records.two_way = True, [i for i, arc in enumerate(arcs) if not arc]
        source.assume("The graph is directed, as its arrows say.")
        return
    for column, name in enumerate(names):
        if words.key(name) == "type" and column not in ends:
            kinds = [cell.lower() for cell in table.column(column)]
            if not _IS_ARC.keys().isdisjoint(kinds):
                _set_from_types(records, kinds, table, source)
                return
    for line, text in table.comments.items():
        if line < table.lines[0] and (stated := STATED_DIRECTION.match(text)):
            records.directed = stated[1].lower() in ("directed", "asym")
            kind = "directed" if records.directed else "undirected"
            source.assume(f"The graph is {kind}, as the comment on line {line} says.")
            return
    pair = words.directed_pair([names[i] for i in ends if i < len(names)])
    records.directed = source.guess_direction(pair is not None)


def _set_from_types(records: Records, kinds: list[str], table: Table, source: Source) -> None:
    for kind, line in zip(kinds, table.lines, strict=True):
        if kind not in _IS_ARC:
            raise source.error(
                line,
                f"the type {quote(kind)} is neither Directed nor Undirected. "
                "Correct it, or pass directed=True or directed=False.",
            )
    records.directed = "directed" in kinds
    records.two_way = [i for i, kind in enumerate(kinds) if not _IS_ARC[kind]]
    if records.directed and records.two_way:
        source.assume("The Type column is mixed; each undirected edge became two opposite arcs.")
    else:
        source.assume(f"The graph is {kinds[0]}, as the Type column says.")
