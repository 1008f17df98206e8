"""Which problem a file of costs poses, given the flags: an assignment, a shipment or a flow."""

import argparse
import math
import re
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from algograph_core._arguments import near_miss
from algograph_core._types import Label
from algograph_core.graphs.reading import _vocabulary as words
from algograph_core.graphs.reading._numbers import Exact
from algograph_core.graphs.reading._options import TABULAR
from algograph_core.graphs.reading._records import Records
from algograph_core.graphs.reading._source import Source, quote
from algograph_core.graphs.reading._text import typed_vertex
from algograph_course.cli._solving.cost.margins import Costs, doubt_strays, take_margins
from algograph_course.cli._solving.input import amount

# These words never change an answer. They only decide whether --maximize is mentioned.
_EFFORT = re.compile(
    r"hours?|minutes?|mins?|seconds?|days?|duration|dauer|zeit|duree|temps|tiempo|penalty|rank|weights?|w|c|"
)
_GAIN = re.compile(
    r"profit|revenue|score|rating|utilit|benefi|gain|gewinn|sales|prefer|payoff", re.IGNORECASE
)


@dataclass
class Pairs:
    """Two sides. With ``amounts``, each member ships or receives so much; without, it is one."""

    costs: Costs  # by row, then by column; a forbidden pair is absent
    columns: list[Label]
    amounts: dict[Label, Exact] = field(default_factory=dict)

    @property
    def size(self) -> tuple[int, int]:
        return len(self.costs) + len(self.columns), sum(map(len, self.costs.values()))


class Arc(NamedTuple):
    tail: Label
    head: Label
    lower: Exact
    limit: Any
    cost: Exact


@dataclass
class Network:
    supplies: dict[Label, Exact]  # of every vertex; a demand is negative
    arcs: list[Arc]

    @property
    def size(self) -> tuple[int, int]:
        return len(self.supplies), len(self.arcs)


def pose(records: Records, source: Source, arguments: argparse.Namespace) -> Pairs | Network:
    if not (arguments.maximize or arguments.minimize):
        _doubt_the_goal(records.measure, source)
    if arguments.transport and source.format != "table":
        raise source.error(None, "--transport is for tables. Give a list --supply and --demand.")
    given = _given_supplies(records, source, arguments)
    limited = any(limit != math.inf for limit in records.limits or ())
    if records.limits is not None and (limited or not given or not _has_two_sides(records, given)):
        return _network(records, given, source)
    if records.limits is not None:
        heads = set(records.heads)
        records.attributes = {v: {"bipartite": int(v in heads)} for v in records.vertices}
    pairs = _pairs(records, source)
    if given:
        if not _has_two_sides(records, given):
            raise source.error(None, "in a table, give rows a --supply and columns a --demand.")
        pairs.amounts = dict.fromkeys(records.vertices, 0) | {
            v: max(x, -x) for v, x in given.items()
        }
    elif source.format == "table":
        pairs.amounts = take_margins(pairs.costs, pairs.columns, arguments.transport, source)
        doubt_strays(pairs.costs, pairs.columns, source)
    _forbid_infinities(pairs.costs, arguments.maximize, source)
    return pairs


def _doubt_the_goal(measure: str, source: Source) -> None:
    """A column's heading says what it holds, so any but a cost's is in doubt. A title may not."""
    if source.format == "table":
        doubtful = bool(_GAIN.search(measure))
    else:
        known = words.is_cost(measure) or words.is_expense(measure)
        doubtful = not (known or _EFFORT.fullmatch(words.key(measure)))
    if doubtful:
        advice = "If more is better, pass --maximize; if not, --minimize."
        source.doubt("graph", f"This is the least total of {quote(measure.strip())}. {advice}")


def _given_supplies(
    records: Records, source: Source, arguments: argparse.Namespace
) -> dict[Label, Exact]:
    """The amounts of --supply and, negated, of --demand."""
    given: dict[Label, Exact] = {}
    for sign, flags in ((1, arguments.supply), (-1, arguments.demand)):
        for name, text in flags:
            vertex = typed_vertex(records.vertices, name)
            if vertex not in records.vertices:
                hint = near_miss(name, list(map(str, records.vertices)))
                raise source.error(None, f"no vertex is called {quote(name)}.{hint}")
            if vertex in given or vertex in records.supplies:
                raise source.error(None, f"{quote(name)} is given a second supply or demand.")
            try:
                given[vertex] = sign * amount(text.replace("inf", "?"))
            except ValueError:
                raise source.error(None, f"the amount {quote(text)} is not a number.") from None
    return given


def _has_two_sides(records: Records, given: dict[Label, Exact]) -> bool:
    """Whether every arc leads straight from a supply to a demand, as in a transportation table."""
    senders = {*records.tails, *(v for v in given if given[v] > 0)}
    receivers = {*records.heads, *(v for v in given if given[v] < 0)}
    return senders.isdisjoint(receivers) and not records.lowers


def _network(records: Records, given: dict[Label, Exact], source: Source) -> Network:
    lowers = records.lowers or [0] * len(records.tails)
    columns = records.tails, records.heads, lowers, records.limits or (), records.capacities or ()
    arcs = [Arc(*fields) for fields in zip(*columns, strict=True)]
    directed = source.options.directed
    if directed is None and source.format in TABULAR:
        directed = True
        source.assume("Each row is an arc. If it can be used both ways, pass directed=False.")
    two_way = records.two_way if directed is None and records.directed else range(len(arcs))
    if not directed and two_way:
        source.assume("An undirected edge is two opposite arcs.")
        arcs += [arcs[i]._replace(tail=arcs[i].head, head=arcs[i].tail) for i in two_way]
    return Network(dict.fromkeys(records.vertices, 0) | records.supplies | given, arcs)


def _pairs(records: Records, source: Source) -> Pairs:
    side = {v: records.attributes[v]["bipartite"] for v in records.vertices}
    costs: Costs = {v: {} for v in side if side[v] == 0}
    for u, v, cost in zip(records.tails, records.heads, records.capacities or (), strict=True):
        row, column = (v, u) if side[u] else (u, v)
        if side[u] == side[v] or column in costs[row]:
            fault = "are on one side" if side[u] == side[v] else "have more than one cost. Keep one"
            raise source.error(None, f"{quote(str(u))} and {quote(str(v))} {fault}.")
        costs[row][column] = cost
    pairs = Pairs(costs, [v for v in side if side[v] == 1])
    if source.format != "table" and len(records.tails) < len(costs) * len(pairs.columns):
        source.assume("A pair that the file does not list is forbidden.")
    return pairs


def _forbid_infinities(costs: Costs, maximize: bool, source: Source) -> None:
    for u, row in costs.items():
        for v in [v for v, x in row.items() if type(x) is not int and math.isinf(x)]:
            if row.pop(v) < 0 and not maximize:
                cause = (
                    f"{quote(str(u))} and {quote(str(v))} cost -inf, so there is no least total."
                )
                raise source.error(None, f"{cause} For profits, pass --maximize.")
