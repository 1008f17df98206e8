"""A league seen from one team that wins all its games, and the picture of its table."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass

import networkx as nx
from matplotlib.figure import Figure

from algograph_core.flow.maximum import maximum_flow

from .._shared import kit

_MOST_NAMED = 8  # teams whose names fit side by side


@dataclass(frozen=True)
class League:
    wins: Mapping[str, int]
    games: Mapping[tuple[str, str], int]
    team: str

    @property
    def best(self) -> int:
        """The lecture's w."""
        return self.wins[self.team] + sum(k for pair, k in self.games.items() if self.team in pair)

    @property
    def rivals(self) -> list[str]:
        return [name for name in self.wins if name != self.team]

    def among(self, group: Collection[str]) -> int:
        """The games still to be played inside a group."""
        return sum(k for (x, y), k in self.games.items() if x in group and y in group)

    def room(self, group: Collection[str]) -> int:
        """The wins that a group can still take before one of it passes w."""
        return sum(self.best - self.wins[name] for name in group)

    def obstacle(self) -> list[str]:
        """A group with more games than room. It is empty if there is none."""
        if ahead := [name for name in self.rivals if self.wins[name] > self.best]:
            return ahead[:1]
        G = nx.empty_graph(["source", "sink"], nx.DiGraph)
        G.add_edges_from((name, "sink", {"capacity": self.room([name])}) for name in self.rivals)
        for pair, k in self.games.items():
            if k and self.team not in pair:
                G.add_edges_from([("source", pair, {"capacity": k}), *((pair, x) for x in pair)])
        side = maximum_flow(G, "source", "sink").source_side
        return [name for name in self.rivals if name in side]

    def account(self, group: Collection[str]) -> str:
        """A group's games against its room, in words.

        >>> League({"A": 3, "B": 2, "C": 2}, {("B", "C"): 3}, "A").account("BC")
        'B and C have 3 games among them, and room for 2 more wins without passing w = 3'
        """
        names = sorted(group)
        if len(names) == 1:
            relation = "more" if self.room(names) < 0 else "no more"
            won = kit.counted(self.wins[names[0]], "win")
            return f"{names[0]} has {won}, which is {relation} than w = {self.best}"
        return (
            f"{kit.listed(names)} have {kit.counted(self.among(names), 'game')} among them, and "
            f"room for {kit.counted(self.room(names), 'more win')} without passing w = {self.best}"
        )


def table_figure(league: League, group: Collection[str] = (), title: str = "The league") -> Figure:
    """Each team's wins against w. The games among ``group`` are shared out as evenly as can be."""
    names, best = list(league.wins), league.best
    ends = {**league.wins, league.team: best}
    for _ in range(league.among(group)):
        ends[min(sorted(group), key=ends.__getitem__)] += 1
    won, final = ([column[name] for name in names] for column in (league.wins, ends))
    figure, (ax,) = kit.canvas("plot", titles=[title], width=5, height=3.2, keyed=True)
    places = range(len(names))
    ax.bar(places, final, 0.7, color=kit.SKY)
    ax.bar(places, won, 0.7, color=[kit.BLUE if name in group else kit.GREY for name in names])
    ax.bar(places, [max(x - best, 0) for x in final], 0.7, bottom=best, color=kit.RED)
    ax.axhline(best, color=kit.INK, ls="--", lw=1.2)
    ax.set(ylim=(max(min(won) - 2, 0), max(final) + 1), ylabel="wins")
    ax.set_xticks(places, names, rotation=0 if len(names) <= _MOST_NAMED else 90)
    ax.yaxis.get_major_locator().set_params(integer=True)  # type: ignore[call-arg]
    ax.xaxis.grid(False)
    marks: dict[str, str | tuple[str, str]] = {"to come": (kit.SKY, "s")}
    if group:
        marks["the group"] = kit.BLUE, "s"
    if max(final) > best:
        marks["past w"] = kit.RED, "s"
    kit.key(figure, {f"{league.team}'s w": (kit.INK, "--")}, marks)
    return figure
