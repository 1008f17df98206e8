"""The student colours edges, and sees which numbers of red edges a perfect matching can have."""

import itertools
from dataclasses import dataclass
from functools import cached_property

import networkx as nx

from algograph_core.graphs.families.examples import prism
from algograph_core.matching.counting._exact import perfect_matching_weights

from .._shared import kit
from .._shared.planar_graphs import Matching, board, perfect_matchings
from ._graphs import coloured, red_rows, small
from ._pictures import (
    KEY,
    Pair,
    draw_coloured,
    red_edges,
)

_MOST_TRIED = 3000


def your_move(G: nx.Graph | None = None) -> kit.YourMove:
    """Click an edge to change its colour, and a total to see a matching that has it."""
    graphs = {
        "A 4 × 3 board": coloured(board(4, 3), []),
        "The prism": coloured(prism(), []),
        "The 4 × 4 board": red_rows(),
    }
    return kit.YourMove(
        "Your move: colour the edges", graphs, _Colours, poster=1, prepare=small
    ).on(G)


@dataclass
class _State:
    red: set[Pair]
    total: int | None = None


class _Colours(kit.Game):
    clickable = ("edge", "spot")

    def __init__(self, G: nx.Graph) -> None:
        self.layout, self.G = kit.lay_out(G), nx.convert_node_labels_to_integers(G)
        self.matchings, self.totals = list(perfect_matchings(self.G)), range(len(G) // 2 + 1)

    def start(self) -> _State:
        return _State(red_edges(self.G))

    def play(self, state: _State, move: kit.Move) -> _State:
        if move.kind == "edge":
            return _State(state.red ^ {move.at})
        if not self._sorted(state.red)[move.at]:
            raise kit.IllegalMove(
                f"No perfect matching has exactly {kit.counted(move.at, 'red edge')}: "
                "change some colours, or click a bar."
            )
        return _State(state.red, move.at)

    def hint(self, state: _State) -> tuple[str, kit.Move | None]:
        if gaps := self._gaps(state.red):
            if state.total is not None:
                return "You have made a gap. Can you make a wider one?", None
            above = next(t for t in self.totals[gaps[0] :] if t not in gaps)
            return "There is a gap. Look at a matching just above it.", kit.Move("spot", above, 1)
        if self._goal is None:
            return "No colouring with two or three red edges has been found to make a gap.", None
        advice = "Make edges red that come into a matching only together, and no others."
        return advice, kit.Move("edge", min(state.red ^ self._goal))

    def show(self, state: _State) -> kit.Frame:
        titles = ["Click an edge to colour it", "Matchings by their red edges"]
        figure, (left, right) = kit.canvas("blank", "blank", titles=titles, keyed=True)
        found = self._sorted(state.red)
        shown = [] if state.total is None else found[state.total][0]
        draw_coloured(left, self.layout, state.red, shown)
        heights = [len(matchings) / len(self.matchings) for matchings in found]
        right.set(xlim=(-0.7, len(found) - 0.3), ylim=(-0.16, 1.12))
        colours = [kit.SKY if t == state.total else kit.BLUE for t in self.totals]
        right.bar(self.totals, heights, 0.7, color=colours)
        right.axhline(0, color=kit.GREY, lw=1)
        kit.write(
            right, [(t, -0.08) for t in self.totals], list(map(str, self.totals)), 12, kit.INK
        )
        tops = [(t, height + 0.05) for t, height in enumerate(heights)]
        kit.write(right, tops, [f"{len(M)} ×" if M else "–" for M in found], 10, kit.INK)
        for t in self.totals:
            kit.spot(
                right,
                t,
                (t, 0.48),
                (0.9, 1.28),
                f"total {t}",
                tip=kit.counted(len(found[t]), "matching"),
            )
        kit.key(figure, KEY)

        powers = perfect_matching_weights(coloured(self.G.copy(), state.red))
        listed = {t for t in self.totals if found[t]}
        gaps = ", ".join(map(str, self._gaps(state.red)))
        if len(powers) == 1:
            caption = f"Every perfect matching has {kit.counted(powers[0], 'red edge')}. "
        else:
            caption = f"The numbers of red edges that occur: {', '.join(map(str, powers))}. "
            caption += f"There is a gap at {gaps}. " if gaps else "There is no gap between them. "
        caption += (
            f"The matching shown has {state.total} red." if shown else "Click a bar to see one."
        )
        faults = (f"they differ at {total}" for total in sorted(listed ^ set(powers)))
        agree = kit.claim("The Pfaffian shows the same totals as listing the matchings", faults)
        return kit.Frame(figure, caption, [agree])

    def _sorted(self, red: set[Pair]) -> list[list[Matching]]:
        found: list[list[Matching]] = [[] for _ in self.totals]
        for M in self.matchings:
            found[len(red.intersection(M))].append(M)
        return found

    def _gaps(self, red: set[Pair]) -> list[int]:
        seen = {len(red.intersection(M)) for M in self.matchings}
        return [t for t in range(min(seen), max(seen)) if t not in seen]

    @cached_property
    def _goal(self) -> set[Pair] | None:
        few = (set(red) for k in (2, 3) for red in itertools.combinations(self.layout.edges, k))
        return next(filter(self._gaps, itertools.islice(few, _MOST_TRIED)), None)
