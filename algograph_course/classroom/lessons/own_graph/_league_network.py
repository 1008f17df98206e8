"""A student's network for a league, read by the teams that its vertices are named after."""

import math
import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from typing import Any

import networkx as nx
import numpy as np
from matplotlib.figure import Figure

from .._shared import kit
from ._standings import League

Teams = frozenset[str]  # none for the source and the sink, one for a team, and two for a pairing


@dataclass(frozen=True)
class Arc:
    tail: Teams
    head: Teams
    capacity: Any  # None if it has no limit

    @property
    def teams(self) -> Teams:
        return self.tail | self.head

    @property
    def stage(self) -> int:
        """0 between the source and a pairing, 1 on to a team, and 2 on to the sink."""
        if self.tail and self.head:
            return 1
        return 0 if len(self.teams) == 2 else 2

    @property
    def forwards(self) -> bool:
        """A network with every arc turned round is as good."""
        return (len(self.tail), len(self.head)) in [(0, 2), (2, 1), (1, 0)]

    def __str__(self) -> str:
        end = "the source" if self.stage == 0 else "the sink"
        return f"from {named(self.tail) or end} to {named(self.head) or end}"


def named(teams: Collection[str]) -> str:
    return "–".join(sorted(teams))


def teams_in(vertex: Any, league: League) -> Teams:
    """A pairing may be ("A", "B"), ("game", "A", "B"), "A-B" or "AB"."""
    if isinstance(vertex, tuple | frozenset):
        return frozenset(name for part in vertex for name in teams_in(part, league))
    if vertex in league.wins:
        return frozenset([vertex])
    words = re.findall("[A-Za-z0-9]+", vertex)
    halves = [(word[:i], word[i:]) for word in words for i in range(len(word))]
    joined = [name for pair in halves if set(pair) <= league.wins.keys() for name in pair]
    return frozenset(league.wins.keys() & {*words, *joined})


def read_network(value: Any, now: kit.Moment) -> list[Arc] | None:
    """None for a model of another shape than the hint's, or one with numbered vertices."""
    if not isinstance(value, nx.Graph):
        return None
    teams = {v: teams_in(v, League(*now.arguments)) for v in value}
    edges = (value if value.is_directed() else value.to_directed()).edges(data="capacity")
    arcs = [Arc(teams[u], teams[v], None if x == math.inf else x) for u, v, x in edges]
    return None if any(len(arc.tail) == len(arc.head) for arc in arcs) else arcs


def missing_arcs(arcs: list[Arc], league: League, pairs: Collection[Any]) -> Iterator[str]:
    """Each of these pairings needs three arcs, if two rivals still have a game in it."""
    present = {frozenset([arc.tail, arc.head]) for arc in arcs}
    for pair in map(frozenset, pairs):
        if league.team not in pair and league.among(pair):
            for end in (frozenset(), *(frozenset([name]) for name in sorted(pair))):
                if frozenset([pair, end]) not in present:
                    yield f"no arc joins {named(pair)} and {named(end) or 'the source'}"


def network_figure(
    league: League, arcs: list[Arc], wrong: Collection[Arc], side: Collection[Teams]
) -> Figure:
    """Source, pairings, teams and sink in four columns. Pairings with no game are left out."""
    idle = {frozenset(pair) for pair, k in league.games.items() if not k}
    arcs = [arc for arc in arcs if arc in wrong or arc.teams not in idle]
    pairs = {arc.teams for arc in arcs if arc.stage < 2}
    pairs |= {frozenset(p) for p, k in league.games.items() if k and league.team not in p}
    teams = set(league.rivals).union(*(arc.teams for arc in arcs))
    columns = [["source"], sorted(map(named, pairs)), sorted(teams), ["sink"]]
    spots = {
        label: (x, (len(column) / 2 - i - 0.5) / max(len(column), 3))
        for x, column in enumerate(columns)
        for i, label in enumerate(column)
    }
    at = list(spots).index

    def place(end: Teams, arc: Arc) -> int:
        return at(named(end) or ("source" if arc.stage == 0 else "sink"))

    edges = [(place(arc.tail, arc), place(arc.head, arc)) for arc in arcs]
    labels = [{"source": "s", "sink": "t"}.get(x, x.replace("–", "")) for x in spots]
    inside = {
        at(named(end) or "source"): kit.PALE_ORANGE for end in side if named(end) in ("", *spots)
    }
    title = f"{league.team} can reach w = {league.best}"
    figure, (ax,) = kit.canvas(titles=[title], width=5, height=4.4, keyed=True)
    kit.draw_graph(
        ax,
        kit.Layout(np.array(list(spots.values()), float), labels, edges, directed=True),
        fill=inside,
        colour=[kit.RED if arc in wrong else kit.GREY for arc in arcs],
        width=[3 if arc in wrong else 1.4 for arc in arcs],
        edge_labels={
            edge: kit.shown(arc.capacity, 8)
            for edge, arc in zip(edges, arcs, strict=True)
            if arc.capacity is not None
        },
        fit="stretch",
    )
    legend = {"an arc, with its capacity": kit.GREY} | ({"wrong": kit.RED} if wrong else {})
    kit.key(figure, legend, {"source side": kit.PALE_ORANGE} if inside else {})
    return figure
