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
_HUB = re.compile(r"[st]|source|sink|hub|root|cent(er|re)|start|end|.*\d", re.IGNORECASE)


def end_columns(table: Table, source: Source) -> list[int]:
    """The columns asked for, or a pair that the header names, or the first two if that is safe."""
    if source.options.endpoints is not None:
        asked = [position(name, table, source, []) for name in source.options.endpoints]
        if asked[0] == asked[1]:
            raise source.error(None, "endpoints names the same column twice.")
        return asked
    names = table.names or []
    named = words.directed_pair(names)
    ends = named or _beside_a_keyword(table, source) or _unnamed_ends(table, source)
    for name in filter(None, map(table.name, ends)):
        if names.count(name) > 1 and len(names) > 2:
            raise source.error(None, f"two columns are {quote(name)}. Pass endpoints={ends}.")
    source.assume(f"The ends are columns {table.title(ends[0])} and {table.title(ends[1])}.")
    return list(ends)


def capacity_column(table: Table, ends: list[int], source: Source) -> int | None:
    """The column asked for, or one named as a capacity, or the only column of numbers."""
    wanted = source.options.capacity
    if wanted is not None:
        return None if wanted is False else position(wanted, table, source, ends)
    others = [i for i in table.used_columns() if i not in ends]
    numeric, likely = list(filter(table.is_numeric, others)), []
    if table.names:
        known = set(words.capacity_names(list(map(table.name, others))))
        found = [i for i in others if table.name(i) in known]
        if len(found) > 1:
            cause = f"the capacity could be any of {table.titles(found)}."
            raise source.error(None, f"{cause} Choose one, as in capacity={found[0]}.")
        likely = [i for i in numeric if not words.is_other_quantity(table.name(i))]
        found = found or (likely if len(likely) == 1 else [])
    else:  # even if it is not numbers, so that a spoilt column is refused and not passed over
        after = [i for i in others if i > max(ends)]
        found = [i for i in after if i in numeric][:1] or after[:1]
    if found:
        rivals = not table.names and len(numeric) > 1
        hint = f" If not, name another, as in capacity={numeric[-1]}." if rivals else ""
        source.assume(f"Capacities are column {table.title(found[0])}.{hint}")
        return found[0]
    sentence = f"No column is taken as a capacity, so the edges have {source.when_missing}."
    if numeric:
        best = table.title(likely[0] if likely else numeric[-1])
        sentence += f" To use {table.titles(numeric)}, name one, as in capacity={best}."
    source.assume(sentence)
    return None


def position(name: str | int, table: Table, source: Source, ends: list[int]) -> int:
    names = table.names or []
    found = words.find_name(name, names) if isinstance(name, str) else None
    if found is None and str(name).isdecimal() and len(str(name)) < 10:
        found = int(name)
    width = max(len(names), *map(len, table.rows[:SAMPLE]))
    if found is not None and found in ends:
        raise source.error(None, f"column {table.title(found)} is an end, not a capacity or cost.")
    if found is not None and found < width:
        return found
    known = quote_all(names) if names else f"unnamed, and numbered 0 to {width - 1}"
    fault = "more than one column is" if names.count(str(name)) > 1 else "no column is"
    hint = "" if name in names else near_miss(name, names)
    raise source.error(None, f"{fault} called {name!r}.{hint} The columns are {known}.")


def _unnamed_ends(table: Table, source: Source) -> tuple[int, int]:
    used, names, name, title = table.used_columns(), table.names or [], table.name, table.title
    if len(used) <= 2 or used[1] != used[0] + 1:  # an empty column is a lost end, not a gap
        return used[0], used[0] + 1
    pair = words.undirected_pair(names)  # further right, it could be amounts such as x1 and x2
    if pair and (pair[0] == used[0] or words.is_noun(names[pair[0]]) or _share(table, *pair)):
        return pair
    capacities = words.capacity_names(names)
    used = [i for i in used if name(i) not in capacities]
    if source.options.costs and names:  # a cost is no end, and nor is an id with two to spare
        costs = [i for i in used if words.is_cost(name(i)) or words.is_expense(name(i))]
        used = [i for i in used if i not in costs or not table.is_numeric(i)]
        used = used[1:] if len(used) == 3 and words.is_row_id(name(used[0])) else used
    if len(used) <= 2:
        return (used[0], used[1]) if len(used) == 2 else (0, 1)
    first, second, third = used[:3]
    named_id, top = bool(names) and words.is_row_id(name(first)), table.lines[0]
    two_things = [words.is_noun(name(i)) for i in used[:3]] == [True, True, False]
    amount = name(third) and not named_id and (words.is_amount(name(third)) or two_things)
    if amount or (source.options.costs and len(table.rows[0]) == 3):  # so the third is no end
        return first, second
    ragged = not names and len({sum(map(bool, row)) for row in table.rows[:SAMPLE]}) > 2
    if ragged and (offer := offer_lists(table)):
        raise source.error(top, f"the rows differ in length, as no edges do.{offer}")
    if named_id or _looks_like_row_id(table, used):
        offer = "" if named_id or table.is_numeric(third) else offer_lists(table)
        a, b, c = map(title, used[:3])
        cause = f"column {a} could be a row number or an end of the edge."
        raise source.error(
            top, f"{cause} Pass endpoints=({b}, {c}) or endpoints=({a}, {b}).{offer}"
        )
    # Between blanks, a third word may be part of a name. Elsewhere, numbers may follow a remark.
    amounts = source.options.capacity or any(map(table.is_numeric, used[3:]))
    if names or table.is_numeric(third) or (amounts and table.delimiter != " "):
        return first, second
    row = [*table.rows[0], ""]
    offers = [
        f" To join {quote(row[first])} to {quote(row[i])}, pass endpoints={first, i}{more}."
        for i, more in ((second, " and capacity=False"), (third, ""))
    ]
    kinds = [len(set(table.column(i))) for i in (second, third)]
    if not _share(table, first, second) and kinds[0] <= kinds[1]:  # a relation has few kinds
        offers.reverse()
    cause = f"the third column of {quote_all(table.rows[0])} is not a number."
    advice = "Put names with spaces in quotes, or choose the columns."
    raise source.error(top, f"{cause} {advice}{''.join(offers)}{offer_lists(table)}")


def _beside_a_keyword(table: Table, source: Source) -> tuple[int, int] | None:
    """The ends of rows such as 'edge 1 2' and 'a likes b', where one column holds no vertices.

    A star has a constant column too. But its centre is of a kind with its leaves, whereas a
    keyword stands beside two columns that are of a kind with each other.
    """
    names, numeric = table.names or [], [table.is_numeric(i) for i in range(3)]
    if len(table.rows[0]) < (4 if source.options.costs else 3) or not all(table.rows[0][:3]):
        return None
    if names[2:] and words.is_relation(names[1]) and not numeric[1] and numeric[0] == numeric[2]:
        return 0, 2
    for column, ends in ((1, (0, 2)), (0, (1, 2))):
        word = table.rows[0][column]
        if is_number(word) or numeric[ends[0]] != numeric[ends[1]]:
            continue
        cells = set(table.column(column))
        keywords = not names and all(map(_KEYWORD.fullmatch, cells))
        if keywords or all(map(PUNCTUATION.fullmatch, cells)):
            return ends
        if names or len(table.rows) < 2 or _HUB.fullmatch(word):
            continue
        apart = not any(_share(table, column, i) for i in ends)
        every = f"{quote(word)} is in every row."
        if len(cells) == 1 and apart and not numeric[ends[0]]:  # a star's amounts would be numbers
            star = "If it is a vertex, pass endpoints=(0, 1) and capacity=False."
            source.assume(f"{every} It was left out. {star}", "graph")
            return ends
        if len(cells) == 1 and (len(table.rows) > 2 or len(word) > 1):
            source.other_reading = f"{every} If it is no vertex, pass endpoints={ends}."
            return None
        if column == 1 and apart and len(cells) < len(table.rows) and _share(table, *ends):
            other = f"If column 1 only names a relation, pass endpoints={ends}."
            source.other_reading = source.other_reading or other
    return None


def _looks_like_row_id(table: Table, used: list[int]) -> bool:
    """Whether the first column never repeats, while the next two look like the ends."""
    first, second, third = used[:3]
    ids, tails = table.column(first), table.column(second)
    if len(ids) < 2 or len(set(ids)) < len(ids) or ids[1:] == tails[:-1]:  # the last is a path
        return False
    whole = all(cell.isdecimal() and len(cell) < 20 for cell in ids)
    counts = whole and all(int(b) == int(a) + 1 for a, b in itertools.pairwise(ids))
    apart, linked = not _share(table, first, second), _share(table, second, third)
    if not table.is_numeric(third):
        return counts or (linked and apart)
    # Amounts meet vertex numbers by chance, so a list of two rows needs more than that.
    suspect = (counts or apart) and linked and (len(ids) > 2 or ids[0] == tails[0])
    return table.is_numeric(second) and (suspect or (counts and len(used) > 3))


def _share(table: Table, first: int, second: int) -> bool:
    return not set(table.column(first)).isdisjoint(table.column(second))
