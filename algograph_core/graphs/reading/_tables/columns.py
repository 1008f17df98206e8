"""Choose the columns of an edge list that hold the ends and the capacities."""

import itertools
import re

from algograph_core._arguments import near_miss
from algograph_core.graphs.reading import _vocabulary as words
from algograph_core.graphs.reading._numbers import is_number
from algograph_core.graphs.reading._source import Source, quote, quote_all
from algograph_core.graphs.reading._tables.lists import offer_lists
from algograph_core.graphs.reading._tables.rows import SAMPLE, Table

PUNCTUATION = re.compile(r"[-–—=<>:;,|→←↔{}()\[\]?]+")

_KEYWORD = re.compile(r"e|edge|arc|link|add_?edge|pp|pd|to|and|with", re.IGNORECASE)
_HUB = re.compile(r"[st]|source|sink|hub|root|cent(er|re)|start|end", re.IGNORECASE)


def end_columns(table: Table, source: Source) -> tuple[int, int]:
    """The columns asked for, or a pair that the header names, or the first two if that is safe."""
    if source.options.endpoints is not None:
        first, second = (position(name, table, source) for name in source.options.endpoints)
        if first == second:
            raise source.error(None, "endpoints names the same column twice.")
        return first, second
    names = table.names or []
    ends = (
        words.directed_pair(names)
        or _beside_a_keyword(table, source)
        or _unnamed_ends(table, source)
    )
    for i in ends:
        if names and i < len(names) and names[i] and names.count(names[i]) > 1 and len(names) > 2:
            raise source.error(
                None, f"two columns are called {quote(names[i])}. Pass endpoints={ends}."
            )
    source.assume(f"The ends are columns {title(table, ends[0])} and {title(table, ends[1])}.")
    return ends


def capacity_column(table: Table, ends: tuple[int, int], source: Source) -> int | None:
    """The column asked for, or one named as a capacity, or the only column of numbers."""
    wanted = source.options.capacity
    if wanted is False:
        return None
    if wanted is not None:
        return position(wanted, table, source, ends)

    others = [i for i in used_columns(table) if i not in ends]
    numeric = [i for i in others if is_numeric(table, i)]
    if names := table.names:
        known = set(words.capacity_names([n for i, n in enumerate(names) if i not in ends]))
        found = [i for i, name in enumerate(names) if name in known and i not in ends]
        if len(found) > 1:
            raise source.error(
                None,
                f"the capacity could be any of {quote_all([names[i] for i in found])}. "
                f"Choose by name or position, as in capacity={found[0]}.",
            )
        likely = [i for i in numeric if i < len(names) and not words.is_other_quantity(names[i])]
        found = found or (likely if len(likely) == 1 else [])
    else:
        after = [i for i in others if i > max(ends)]
        found = [i for i in after if i in numeric][:1] or after[:1]
    if found:
        rivals = not table.names and len(numeric) > 1
        hint = f" If not, name another, as in capacity={numeric[-1]}." if rivals else ""
        source.assume(f"Capacities are column {title(table, found[0])}.{hint}")
        return found[0]
    offer = ""
    if numeric:
        titles = [title(table, i) for i in numeric[:12]]
        best = title(table, likely[0]) if names and likely else titles[-1]
        offer = f" To use one of {', '.join(titles)}, name it, as in capacity={best}."
    source.assume(
        f"No column is taken as a capacity, so the edges have {source.when_missing}.{offer}"
    )
    return None


def _unnamed_ends(table: Table, source: Source) -> tuple[int, int]:
    used, names = used_columns(table), table.names or []
    if len(used) <= 2 or used[1] != used[0] + 1:  # an empty column is a lost end, not a gap
        return used[0], used[0] + 1
    pair = words.undirected_pair(names)
    if pair and (pair[0] == used[0] or words.is_noun(names[pair[0]]) or _share(table, *pair)):
        return pair
    if names:
        capacities = words.capacity_names(names)
        used = [i for i in used if i >= len(names) or names[i] not in capacities]
        if len(used) <= 2:
            return (used[0], used[1]) if len(used) == 2 else (0, 1)
    first, second, third = used[:3]
    named_id = first < len(names) and words.is_row_id(names[first])
    if len(names) > third and not named_id:
        nouns = [words.is_noun(names[i]) for i in (first, second, third)]
        if words.is_amount(names[third]) or nouns == [True, True, False]:
            return first, second
    ragged = not names and len({sum(map(bool, row)) for row in table.rows[:SAMPLE]}) > 2
    if ragged and (offer := offer_lists(table)):
        raise source.error(table.lines[0], f"the rows differ in length, as no edges do.{offer}")
    if named_id or _looks_like_row_id(table, used):
        offer = "" if named_id or is_numeric(table, third) else offer_lists(table)
        raise source.error(
            table.lines[0],
            f"column {title(table, first)} could be a row number or an end of the edge. Pass "
            f"endpoints=({title(table, second)}, {title(table, third)}) or "
            f"endpoints=({title(table, first)}, {title(table, second)}).{offer}",
        )
    spare = table.delimiter != " " and (
        bool(source.options.capacity) or any(is_numeric(table, i) for i in used[3:])
    )
    if not (names or spare or is_numeric(table, third)):
        row = table.rows[0] + ([""] if third else [])
        readings = [
            f"endpoints=({first}, {second}) and capacity=False",
            f"endpoints=({first}, {third})",
        ]
        offers = [
            f" To join {quote(row[first])} to {quote(row[other])}, pass {reading}."
            for other, reading in zip((second, third), readings, strict=True)
        ]
        kinds = [len(set(table.column(i))) for i in (second, third)]
        if not _share(table, first, second) and kinds[0] <= kinds[1]:
            offers.reverse()
        raise source.error(
            table.lines[0],
            f"the third column of {quote_all(table.rows[0])} is not a number. Put names with "
            f"spaces in quotes, or choose the columns.{''.join(offers)}{offer_lists(table)}",
        )
    return first, second


def _beside_a_keyword(table: Table, source: Source) -> tuple[int, int] | None:
    """The ends of rows such as 'edge 1 2' and 'a likes b', where one column holds no vertices.

    A star has a constant column too. But its centre is of a kind with its leaves, whereas a
    keyword stands beside two columns that are of a kind with each other.
    """
    names = table.names or []
    if len(table.rows[0]) < (4 if source.options.costs else 3) or not all(table.rows[0][:3]):
        return None
    relation = len(names) > 2 and words.is_relation(names[1]) and not is_numeric(table, 1)
    if relation and is_numeric(table, 0) == is_numeric(table, 2):
        return 0, 2
    for column, ends in ((1, (0, 2)), (0, (1, 2))):
        word = table.rows[0][column]
        numeric = [is_numeric(table, i) for i in ends]
        if is_number(word) or numeric[0] != numeric[1]:
            continue
        cells = set(table.column(column))
        if all(map(PUNCTUATION.fullmatch, cells)):
            return ends
        if not names and all(map(_KEYWORD.fullmatch, cells)):
            return ends
        if names or len(table.rows) < 2 or _HUB.fullmatch(word):
            continue
        apart = not any(_share(table, column, i) for i in ends)
        if len(cells) == 1 and apart and not numeric[0]:
            star = "If it is a vertex, pass endpoints=(0, 1) and capacity=False."
            source.assume(f"{quote(word)} is in every row, so it is no vertex. {star}", "graph")
            return ends
        if len(cells) == 1 and (len(table.rows) > 2 or len(word) > 1):
            raise source.error(
                table.lines[0],
                f"{quote(word)} is in every row. If it is no vertex, pass endpoints={ends}. "
                "If it is the centre of a star, pass endpoints=(0, 1).",
            )
        if column == 1 and apart and len(cells) < len(table.rows) and _share(table, *ends):
            other = f"If column 1 only names a relation, pass endpoints={ends}."
            source.other_reading = source.other_reading or other
    return None


def _looks_like_row_id(table: Table, used: list[int]) -> bool:
    """Whether the first column never repeats, while the next two look like the ends."""
    first, second, third = used[:3]
    ids, tails = table.column(first), table.column(second)
    if len(ids) < 2 or len(set(ids)) < len(ids):
        return False
    if ids[1:] == tails[:-1]:  # a path or a cycle, listed in order
        return False
    whole = all(cell.isdecimal() and len(cell) < 20 for cell in ids)
    counts = whole and all(int(b) == int(a) + 1 for a, b in itertools.pairwise(ids))
    if not is_numeric(table, third):
        return counts or (_share(table, second, third) and not _share(table, first, second))
    if not is_numeric(table, second):
        return False
    if counts and len(used) > 3:
        return True
    suspect = counts or not _share(table, first, second)
    return suspect and (len(ids) > 2 or ids[0] == tails[0]) and _share(table, second, third)


def position(name: str | int, table: Table, source: Source, ends: tuple[int, ...] = ()) -> int:
    names = table.names or []
    found = words.find_name(name, names) if isinstance(name, str) else None
    if found is None and str(name).isdecimal() and len(str(name)) < 10:
        found = int(name)
    width = max(len(names), *map(len, table.rows[:SAMPLE]))
    if found is not None and found in ends:
        raise source.error(None, f"column {title(table, found)} is an end, not a capacity or cost.")
    if found is not None and found < width:
        return found
    known = quote_all(names) if names else f"unnamed, and numbered 0 to {width - 1}"
    fault = "more than one column is" if names.count(str(name)) > 1 else "no column is"
    hint = "" if name in names else near_miss(name, names)
    raise source.error(None, f"{fault} called {name!r}.{hint} The columns are {known}.")


def title(table: Table, column: int) -> str:
    names = table.names or []
    return quote(names[column]) if column < len(names) and names[column] else str(column)


def used_columns(table: Table) -> list[int]:
    """The columns that are not empty throughout."""
    rows = [table.names or [], *table.rows]
    if all(table.rows[0]) and max(map(len, rows)) == len(table.rows[0]):
        return list(range(len(table.rows[0])))
    return sorted({i for row in rows for i, cell in enumerate(row) if cell})


def is_numeric(table: Table, column: int) -> bool:
    """Whether at least half of the filled cells are numbers; the others will then be refused."""
    cells = [row[column] for row in table.rows[:SAMPLE] if column < len(row) and row[column]]
    return 2 * sum(map(is_number, cells)) >= len(cells) > 0


def _share(table: Table, first: int, second: int) -> bool:
    return not set(table.column(first)).isdisjoint(table.column(second))
