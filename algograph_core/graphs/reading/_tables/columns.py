"""Choose the columns of an edge list that hold the ends and the capacities."""

import itertools

from algograph_core._arguments import near_miss
from algograph_core.graphs.reading import _vocabulary as words
from algograph_core.graphs.reading._numbers import is_number
from algograph_core.graphs.reading._source import Source, quote, quote_all
from algograph_core.graphs.reading._tables.rows import SAMPLE, Table


def end_columns(table: Table, source: Source) -> tuple[int, int]:
    """The columns asked for, or a pair that the header names, or the first two if that is safe."""
    if source.options.endpoints is not None:
        first, second = (_position(name, table, source) for name in source.options.endpoints)
        if first == second:
            raise source.error(None, "endpoints names the same column twice.")
        return first, second
    _refuse_matrix(table, source)
    names = table.names or []
    ends = words.directed_pair(names) or _unnamed_ends(table, source)
    for i in ends:
        if names and i < len(names) and names[i] and names.count(names[i]) > 1 and len(names) > 2:
            raise source.error(
                None, f"two columns are called {quote(names[i])}. Pass endpoints={ends}."
            )
    source.assume(f"The ends are columns {_title(table, ends[0])} and {_title(table, ends[1])}.")
    return ends


def capacity_column(table: Table, ends: tuple[int, int], source: Source) -> int | None:
    """The column asked for, or one named as a capacity, or the only column of numbers."""
    wanted = source.options.capacity
    if wanted is False:
        return None
    if wanted is not None:
        column = _position(wanted, table, source)
        if column in ends:
            raise source.error(None, f"column {_title(table, column)} is an end, not a capacity.")
        return column

    others = [i for i in _used_columns(table) if i not in ends]
    numeric = [i for i in others if _is_numeric(table, i)]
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
        source.assume(f"Capacities are column {_title(table, found[0])}.{hint}")
        return found[0]
    offer = ""
    if numeric:
        titles = [_title(table, i) for i in numeric[:12]]
        offer = f" To use one of {', '.join(titles)}, name it, as in capacity={titles[-1]}."
    source.assume(f"No column is taken as a capacity, so the edges have no limit.{offer}")
    return None


def _unnamed_ends(table: Table, source: Source) -> tuple[int, int]:
    used, names = _used_columns(table), table.names or []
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
    if named_id or _looks_like_row_id(table, used):
        raise source.error(
            table.lines[0],
            f"column {_title(table, first)} could be a row number or an end of the edge. Pass "
            f"endpoints=({_title(table, second)}, {_title(table, third)}) or "
            f"endpoints=({_title(table, first)}, {_title(table, second)}).",
        )
    spare = table.delimiter != " " and (
        bool(source.options.capacity) or any(_is_numeric(table, i) for i in used[3:])
    )
    if not (names or spare or _is_numeric(table, third)):
        raise source.error(
            table.lines[0],
            f"the third column of {quote_all(table.rows[0])} is not a number. Put names with "
            "spaces in quotes, or choose the columns, as in endpoints=(0, 1) and capacity=False.",
        )
    return first, second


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
    if not _is_numeric(table, third):
        return counts or (_share(table, second, third) and not _share(table, first, second))
    if not _is_numeric(table, second):
        return False
    if counts and len(used) > 3:
        return True
    suspect = counts or not _share(table, first, second)
    return suspect and (len(ids) > 2 or ids[0] == tails[0]) and _share(table, second, third)


def _refuse_matrix(table: Table, source: Source) -> None:
    """A square table of numbers with a zero diagonal, or with its rows named as its columns."""
    rows, n = table.rows, len(table.rows)
    if n < 3 or not n <= len(rows[0]) <= n + 1 or any(len(row) != len(rows[0]) for row in rows):
        return
    labelled = table.names is not None and table.names[-n:] == table.column(0)
    hollow = all(row[i - n] in ("0", "0.0") for i, row in enumerate(rows))
    if labelled or hollow or (n > 3 and all(cell in ("0", "1") for row in rows for cell in row)):
        raise source.error(
            table.lines[0],
            "this looks like an adjacency matrix. List one edge in each row or save it as Matrix "
            "Market; if it is an edge list after all, pass endpoints=(0, 1).",
        )


def _position(name: str | int, table: Table, source: Source) -> int:
    names = table.names or []
    position = words.find_name(name, names) if isinstance(name, str) else None
    if position is None and str(name).isdecimal() and len(str(name)) < 10:
        position = int(name)
    width = max(len(names), *map(len, table.rows[:SAMPLE]))
    if position is not None and position < width:
        return position
    known = quote_all(names) if names else f"unnamed, and numbered 0 to {width - 1}"
    fault = "more than one column is" if names.count(str(name)) > 1 else "no column is"
    hint = "" if name in names else near_miss(name, names)
    raise source.error(None, f"{fault} called {name!r}.{hint} The columns are {known}.")


def _title(table: Table, column: int) -> str:
    names = table.names or []
    return quote(names[column]) if column < len(names) and names[column] else str(column)


def _used_columns(table: Table) -> list[int]:
    """The columns that are not empty throughout."""
    rows = [table.names or [], *table.rows]
    if all(table.rows[0]) and max(map(len, rows)) == len(table.rows[0]):
        return list(range(len(table.rows[0])))
    return sorted({i for row in rows for i, cell in enumerate(row) if cell})


def _is_numeric(table: Table, column: int) -> bool:
    """Whether at least half of the filled cells are numbers; the others will then be refused."""
    cells = [row[column] for row in table.rows[:SAMPLE] if column < len(row) and row[column]]
    return 2 * sum(map(is_number, cells)) >= len(cells) > 0


def _share(table: Table, first: int, second: int) -> bool:
    return not set(table.column(first)).isdisjoint(table.column(second))
