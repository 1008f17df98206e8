"""Choose the column of costs in a list of pairs or arcs, and that of the capacities beside it."""

import math
from collections.abc import Callable

from algograph_core.graphs.reading import _vocabulary as words
from algograph_core.graphs.reading._numbers import parse_capacities
from algograph_core.graphs.reading._records import Records
from algograph_core.graphs.reading._source import Source
from algograph_core.graphs.reading._tables.columns import is_numeric, position, title, used_columns
from algograph_core.graphs.reading._tables.rows import Table
from algograph_core.graphs.reading._tables.unused import note_unused


def read_cost_columns(
    records: Records, table: Table, ends: tuple[int, ...], source: Source
) -> None:
    options, names = source.options, dict(enumerate(table.names or ()))
    numeric = [i for i in used_columns(table) if i not in ends and is_numeric(table, i)]
    numeric = [i for i in numeric if i not in names or not words.is_row_id(names[i])] or numeric
    cost, limit = (
        position(name, table, source, ends) if name else None
        for name in (options.cost, options.capacity)
    )

    def first(*tests: Callable[[str], bool]) -> int | None:
        free = [i for i in numeric if i not in (cost, limit)]
        return next((i for test in tests for i in free if test(names.get(i, ""))), None)

    if limit is None and options.capacity is not False and len(numeric) > 1:
        limit = first(words.is_capacity)
    arcs = options.network or (options.bipartite is None and _is_chained(records))
    if cost is None:
        cost = first(words.is_cost, words.is_expense, words.is_weight)
    guessed = arcs and limit is None and options.capacity is not False and len(numeric) > 1
    if guessed:  # unnamed, the capacity comes before the cost, as in DIMACS
        limit = first(lambda name: not words.is_other_quantity(name) or not name)
    if cost is None and (cost := first(lambda name: True)) is None:
        return
    if limit is not None and not options.network:
        raise source.error(
            None,
            f"these are arcs, with capacities in column {title(table, limit)}. "
            "Say what to send with --supply VERTEX AMOUNT and --demand VERTEX AMOUNT. To assign "
            f"the first ends to the second instead, pass ignore={title(table, limit)}.",
        )
    if arcs and not options.network:
        source.doubt(
            "graph",
            "A name in both columns was taken as two things. If the rows are arcs, "
            "pass --supply VERTEX AMOUNT and --demand VERTEX AMOUNT; if not, bipartite=True.",
        )
    spare = [i for i in numeric if i != cost and (i != limit or guessed)]
    sentence = f"Costs are column {title(table, cost)}."
    if spare and options.cost is None:
        others = " or ".join(f"cost={title(table, i)}" for i in spare[:6])
        source.assume(f"{sentence} For another, pass {others}.", "graph")
    else:
        source.assume(sentence)
    lines, mark = table.lines, table.delimiter
    records.measure = names.get(cost, "")
    records.capacities = parse_capacities(table.column(cost), lines, source, mark, True, "cost")
    if limit is not None:
        advice = " If not, pass capacity=False, or name them." if guessed else ""
        source.assume(
            f"Capacities are column {title(table, limit)}.{advice}", "graph" if guessed else None
        )
        cells = [cell or ("" if ends else "inf") for cell in table.column(limit)]  # as in networkx
        records.limits = parse_capacities(cells, lines, source, mark, what="limit")
    elif options.network:
        records.limits = [math.inf] * len(lines)
    note_unused(table, (*ends, cost, limit), source)


def _is_chained(records: Records) -> bool:
    """Whether the ends lead on to one another. Two sides, numbered separately, would pair 1 with 1."""
    tails, heads = set(records.tails), set(records.heads)
    loops = any(u == v for u, v in zip(records.tails, records.heads, strict=True))
    # Where everyone may go to any other, as in a list of distances, there is no source or sink.
    return not (loops or records.bipartite or tails.isdisjoint(heads) or tails == heads)
