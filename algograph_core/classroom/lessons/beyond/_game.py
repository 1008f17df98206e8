"""The student picks an arc to see its gadget, and moves vertices across a cut."""

import itertools
import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import networkx as nx

from algograph_core.classroom import (
    Frame,
    Game,
    IllegalMove,
    Move,
    YourMove,
    canvas,
    draw_graph,
    key,
    lay_out,
)
from algograph_core.classroom._text import number
from algograph_core.classroom.lessons.beyond._networks import directed, one_way_streets, town
from algograph_core.classroom.lessons.coupling._pairs import (
    capacities,
)
from algograph_core.classroom.palette import (
    GREY,
    PALE_ORANGE,
    RED,
)
from algograph_core.flow.maximum import maximum_flow
from algograph_core.trace import Invariant


def your_move(G: nx.Graph | None = None) -> YourMove:
    """Click an arc to see its three edges, and a vertex to move it across the cut."""
    graphs = {"The streets": one_way_streets(), "A town": town()}
    return YourMove("Your move: arcs and cuts", graphs, _Rules, poster=0.5, prepare=directed).on(G)


@dataclass
class _State:
    side: set[int]
    arc: tuple[int, int] | None = None


class _Rules(Game):
    clickable = ("edge:0", "vertex")

    def __init__(self, G: nx.Graph) -> None:
        G = directed(G)
        self.layout, self.names = lay_out(G), list(G)
        ends = G.graph["source"], G.graph["sink"]
        self.s, self.t = map(self.names.index, ends)
        self.capacity = dict(zip(self.layout.edges, capacities(G).tolist(), strict=True))
        self.best = maximum_flow(G, *ends)

    def start(self) -> _State:
        return _State({self.s})

    def play(self, state: _State, move: Move) -> _State:
        if move.kind == "edge":
            state.arc = move.at
        elif move.at in (self.s, self.t):
            raise IllegalMove("A cut always has the source on one side and the sink on the other.")
        else:
            state.side ^= {move.at}
        return state

    def _gadget(self, arc: tuple[int, int]) -> list[tuple[int, int]]:
        walk = self.s, arc[1], arc[0], self.t
        return [(v, w) for v, w in itertools.pairwise(walk) if v != w]

    def _crossings(self, arc: tuple[int, int], side: set[int]) -> list[bool]:
        return [(v in side) != (w in side) for v, w in self._gadget(arc)]

    def _cut(self, side: set[int]) -> float:
        return sum(c for (v, w), c in self.capacity.items() if v in side and w not in side)

    def hint(self, state: _State) -> tuple[str, Move | None]:
        if state.arc is None:
            arc = min(self.capacity, key=lambda arc: len({self.s, self.t} & set(arc)))
            return "Click an arc, if you can one that touches neither end.", Move("edge", arc)
        wrong = state.side ^ {self.names.index(v) for v in self.best.source_side}
        if not wrong or math.isclose(self._cut(state.side), self.best.value):
            return "This cut is a minimum, in both networks.", None
        return f"Move {self.names[min(wrong)]} across the cut.", Move("vertex", min(wrong))

    def example(self) -> Sequence[Move]:
        """The hints, after a cut that the first arc leaves."""
        state, moves = self.start(), list[Move]()
        while move := self.hint(state)[1]:
            tail = [move.at[0]] if move.kind == "edge" else []
            for made in [move, *(Move("vertex", v) for v in tail if v not in (self.s, self.t))]:
                state = self.play(state, made)
                moves.append(made)
        return moves

    def show(self, state: _State) -> Frame:
        titles = ["Directed", "The gadget of one arc"]
        figure, (left, right) = canvas("blank", "blank", titles=titles, height=3.4, keyed=True)
        side, arc, arcs = state.side, state.arc, list(self.capacity)
        leaving = [v in side and w not in side for v, w in arcs]
        crossing = self._crossings(arc, side) if arc else []
        gadget = replace(self.layout, edges=self._gadget(arc) if arc else [], directed=False)
        for ax, layout, cut, owners in (
            (left, self.layout, leaving, arcs),
            (right, gadget, crossing, [arc] * len(crossing)),
        ):
            draw_graph(
                ax,
                layout,
                fill=dict.fromkeys(side, PALE_ORANGE),
                shape={self.s: "s", self.t: "s"},
                colour=[RED if x else GREY for x in cut],
                style=["--" if x else "-" for x in cut],
                width=[3.6 if owner == arc else 1.5 for owner in owners],
                edge_labels=[number(self.capacity[owner]) for owner in owners],
            )
        key(figure, {"counts towards the cut": (RED, "--")}, {"the side of s": PALE_ORANGE})
        x, K = self._cut(side), sum(self.capacity.values())
        total = sum(c * sum(self._crossings(a, side)) for a, c in self.capacity.items())
        said = "Click an arc."
        if arc:
            times = "three times" if sum(crossing) == 3 else "once"
            said = f"The gadget of {self.names[arc[0]]}→{self.names[arc[1]]} crosses {times}."
        caption = (
            f"{said} The directed cut has x = {number(x)}. All the gadgets together put "
            f"{number(total)} across it, and K = {number(K)}."
        )
        check = Invariant("(undirected cut − K) / 2", round((total - K) / 2, 6), "==", round(x, 6))
        return Frame(figure, caption, [check])
