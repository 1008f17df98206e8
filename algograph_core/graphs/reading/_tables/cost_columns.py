"""Choose the column of costs in a list of pairs or arcs, and that of the capacities beside it."""

import math
from collections.abc import Callable

from algograph_core.graphs.reading import _vocabulary as words
from algograph_core.graphs.reading._numbers import parse_capacities
from algograph_core.graphs.reading._records import Records
from algograph_core.graphs.reading._source import Source
from algograph_core.graphs.reading._tables.columns import position
from algograph_core.graphs.reading._tables.rows import Table
from algograph_core.graphs.reading._tables.unused import note_unused

_SUPPLIES = "--supply VERTEX AMOUNT and --demand VERTEX AMOUNT"


def read_cost_columns(records: Records, table: Table, ends: list[int], source: Source) -> None:
    options, name, title = source.options, table.name, table.title
    others = [i for i in table.used_columns() if i not in ends]
    numeric = [i for i in others if table.is_numeric(i) or words.key(name(i)) == "cost"]
    numeric = [i for i in numeric if not (table.names and words.is_row_id(name(i)))] or numeric
    cost = position(options.cost, table, source, ends) if options.cost else None
    limit = position(options.capacity, table, source, ends) if options.capacity else None

    def first(*tests: Callable[[str], bool]) -> int | None:
        free = [i for i in numeric if i not in (cost, limit)]
        return next((i for test in tests for i in free if test(name(i))), None)

    # Arcs lead on to one another. Two sides that are numbered separately would pair 1 with 1.
    tails, heads = set(records.tails), set(records.heads)
    loops = any(u == v for u, v in zip(records.tails, records.heads, strict=True))
    chained = not (loops or records.bipartite or options.bipartite or tails.isdisjoint(heads))
    sought = limit is None and options.capacity is not False and len(numeric) > 1
    limit = first(words.is_capacity) if sought else limit
    cost = first(words.is_cost, words.is_expense, words.is_weight) if cost is None else cost
    arcs = chained or options.network or bool(words.directed_pair(list(map(name, ends))))
    if guessed := sought and limit is None and arcs:  # as in DIMACS, the last is the cost
        numeric.reverse()
        cost = first(lambda _: True) if cost is None else cost
        limit = first(lambda x: not x or not words.is_other_quantity(x))
    if cost is None and (cost := first(lambda _: True)) is None:
        return
    if limit is not None and not options.network:
        cause = f"these are arcs, with capacities in column {title(limit)}. Pass {_SUPPLIES}."
        raise source.error(None, f"{cause} To assign pairs instead, pass ignore={title(limit)}.")
    if chained and tails != heads and not options.network:  # equal sets have no source or sink
        advice = f"If the rows are arcs, pass {_SUPPLIES}; if not, bipartite=True."
        source.doubt("graph", f"A name in both columns was taken as two things. {advice}")
    rivals = [f"cost={title(i)}" for i in numeric if i != cost and (i != limit or guessed)]
    advice = f" For another, pass {' or '.join(rivals[:6])}." if rivals and not options.cost else ""
    source.assume(f"Costs are column {title(cost)}.{advice}", "graph", bool(advice))
    lines, mark, records.measure = table.lines, table.delimiter, name(cost)
    records.capacities = parse_capacities(table.column(cost), lines, source, mark, True, "cost")
    records.limits = [math.inf] * len(lines) if options.network else None
    if limit is not None:
        advice = " If not, name another, or pass capacity=False." if guessed else ""
        source.assume(f"Capacities are column {title(limit)}.{advice}", "graph", guessed)
        cells = [x or ("" if ends else "inf") for x in table.column(limit)]  # as in networkx
        records.limits = parse_capacities(cells, lines, source, mark, what="limit")
    note_unused(table, [*ends, cost, limit], source)
