"""Adjacency lists: a vertex and then all its neighbours, in cells of their own or in one."""

import re
from collections import defaultdict
from collections.abc import Sequence

from algograph_core.graphs.reading import _vocabulary as words
from algograph_core.graphs.reading._numbers import is_number
from algograph_core.graphs.reading._records import Records
from algograph_core.graphs.reading._source import Source, quote
from algograph_core.graphs.reading._tables.notation import unquoted
from algograph_core.graphs.reading._tables.rows import SAMPLE, Table

SEPARATOR = re.compile(r"[,;|\n]")
_AS_LISTS = "If each row is a vertex and its neighbours, pass format='adjlist'."


def are_lists(table: Table) -> bool:
    """Whether the header numbers the choices, or each vertex is named by all that it names."""
    rows = table.rows
    if table.lists or _head_choices(rows[0]):
        return True
    if max(map(len, rows[:SAMPLE])) < 4 and len(set(map(len, rows[:SAMPLE]))) == 1:
        return False  # a triangle's lists look just like three weighted edges
    lists = {row[0]: set(row[1:]) - {""} for row in rows}
    mutual = all(u in lists.get(v, ()) and u != v for u in lists for v in lists[u])
    return len(lists) == len(rows) > 2 and mutual


def _head_choices(names: list[str]) -> bool:
    """Whether a header counts choices. But after an edge's id, task1 and task2 are its ends."""
    ends = len(names) == 3 and words.is_row_id(names[0]) and words.are_tasks(names[1:])
    return words.are_choices(names[1:]) and not ends


def offer_lists(table: Table) -> str:
    """Advice for a refusal, if no two rows start alike."""
    distinct = len(set(table.column(0))) == len(table.rows)
    return f" {_AS_LISTS}" if distinct and any(any(row[2:]) for row in table.rows) else ""


def parse_lists(table: Table, source: Source) -> Records:
    first, headings = table.rows[0], ("left", "right")
    header = source.options.header
    if header is None and len(first) > 1:
        nouns = all(words.is_noun(name, counted=False) for name in first[:2])
        header = nouns or words.is_choice(first[1]) or _head_choices(first)
    if header:
        source.assume(f"Line {table.lines[0]} is the header.")
        headings = (first[0], words.stem(first[1]) if first[1:] else "")
        table.drop(slice(1))
    for row, line in zip(table.rows, table.lines, strict=True):
        if not row[0]:
            raise source.error(line, "the row names neighbours, but not whose they are.")
    if not table.rows:
        raise source.error(None, "there are no edges.")
    source.assume("Each row is a vertex and then its neighbours.")
    rows = [[row[0], *(item for cell in row[1:] for item in _items(cell))] for row in table.rows]
    tails, heads = [u for u, *rest in rows for _ in rest], [v for row in rows for v in row[1:]]
    vertices = dict.fromkeys(v for row in rows for v in row)
    records = Records(tails, heads, None, False, vertices, listed_twice=True, headings=headings)
    if header and not words.is_neighbour(headings[1]):
        source.doubt("weights", "The order of the choices was ignored: any of them will do.")
    if any(map(str.__eq__, tails, heads)) or (header and not set(tails).isdisjoint(heads)):
        source.doubt_sides("The first column and the others")
    records.directed = source.guess_direction(False)
    return records


def split_cells(
    tails: Sequence[str], heads: Sequence[str], heading: str, source: Source
) -> list[list[str]] | None:
    """The items of each head, if the heads are lists such as 'Red, Blue' and not 'Doe, J'."""
    plural = words.heads_lists(heading)
    between = SEPARATOR
    example = next(filter(between.search, heads), None) if between.search("".join(heads)) else None
    if example is None and plural:
        between = re.compile(r"/" if any("/" in cell for cell in heads) else r"\s+")
        example = next(filter(between.search, heads), None)
    if example is None or "(" in example or any(map(between.search, tails)):
        return None  # a point such as (0, 1), or names that hold the mark on both sides
    lists = [_items(cell, between) for cell in heads]
    if not all(lists) or (not plural and is_number(example)):
        return None
    places = defaultdict(set)
    for items in lists:
        for place, item in enumerate(items):
            places[item].add((place, len(items) > 1))
    moves = any(len(seen) > 1 for seen in places.values())  # as the parts of a name do not
    if source.options.format != "edgelist" and (moves or (plural and between is SEPARATOR)):
        whole = "If each is one name, pass format='edgelist'."
        source.assume(f"Cells such as {quote(example)} list several vertices. {whole}", "graph")
        return lists
    if between is SEPARATOR and source.options.format is None:
        source.doubt("graph", f"{quote(example)} was taken as one name. {_AS_LISTS}")
    return None


def _items(cell: str, between: re.Pattern[str] = SEPARATOR) -> list[str]:
    return [unquoted(item) for item in between.split(cell.strip("[]{}")) if item.strip()]
