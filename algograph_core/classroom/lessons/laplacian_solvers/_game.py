"""The student chooses the order of elimination."""

from dataclasses import dataclass
from typing import Any

import networkx as nx
import numpy as np

from algograph_core._words import counted
from algograph_core.classroom import (
    Frame,
    Game,
    IllegalMove,
    Move,
    YourMove,
    canvas,
    draw_matrix,
    key,
    lay_out,
)
from algograph_core.classroom._text import number
from algograph_core.classroom.lessons.electricity._circuits import as_circuit, with_ends
from algograph_core.classroom.lessons.laplacian_solvers._elimination import (
    Conductances,
    conductances,
    eliminate,
    laplacian,
    same_resistances,
)
from algograph_core.classroom.lessons.laplacian_solvers._networks import bridge, small_grid, wheel
from algograph_core.classroom.lessons.laplacian_solvers._pictures import KEY, draw_remains
from algograph_core.classroom.palette import PALE_BLUE, PALE_ORANGE, PAPER


def your_move(G: nx.Graph | None = None) -> YourMove:
    """Click a vertex to turn its star into a mesh."""
    graphs = {"A wheel": wheel(), "A grid": small_grid(4, 3), "The bridge": bridge()}
    return YourMove("Your move: eliminate", graphs, _Eliminate, poster=0.3, prepare=as_circuit).on(
        G
    )


@dataclass
class _State:
    k: Conductances
    star: tuple[Any, ...] = ()
    work: int = 0
    said: str = "Click a round vertex to eliminate it."


class _Eliminate(Game):
    clickable = ("vertex",)

    def __init__(self, G: nx.Graph) -> None:
        self.G, self.s, self.t = with_ends(G)
        self.layout, self.names = lay_out(G), list(G)
        greedy = self.start()
        while move := self.hint(greedy)[1]:
            self.play(greedy, move)
        self.par = greedy.work

    def start(self) -> _State:
        return _State(conductances(self.G))

    def play(self, state: _State, move: Move) -> _State:
        v = self.names[move.at]
        if v in (self.s, self.t):
            raise IllegalMove(f"{v} is a terminal. Keep the two squares to the end.")
        if v not in state.k:
            raise IllegalMove(f"{v} has already been eliminated.")
        state.star = tuple(state.k[v])
        state.work += (size := eliminate(state.k, v))
        state.said = (
            f"The star at {v}, of {counted(len(state.star), 'edge')}, becomes a mesh of {size}."
        )
        return state

    def hint(self, state: _State) -> tuple[str, Move | None]:
        if not (free := [v for v in state.k if v not in (self.s, self.t)]):
            return "Only the terminals are left.", None
        v = min(free, key=lambda u: len(state.k[u]))
        return f"No vertex has a smaller star than {v}.", Move("vertex", self.names.index(v))

    def show(self, state: _State) -> Frame:
        titles = ["The circuit that is left", "Its Laplacian"]
        figure, (left, right) = canvas("blank", "blank", titles=titles, height=4.2, keyed=True)
        shape = ["s" if v in (self.s, self.t) else "o" for v in self.names]
        draw_remains(left, self.G, self.layout, state.k, state.star, shape=shape)
        L, meshed = laplacian(state.k, self.names), [v in state.star for v in self.names]
        fill = np.where(np.outer(meshed, meshed), PALE_ORANGE, np.where(L != 0, PALE_BLUE, PAPER))
        draw_matrix(right, L.round(2), rows=self.names, fill=fill)
        key(figure, KEY)
        caption = f"{state.said} Work so far: {counted(state.work, 'mesh edge')}."
        if len(state.k) == 2:
            caption += (
                f" One edge is left, of resistance {number(1 / state.k[self.s][self.t])}. "
                f"Always taking a smallest star costs {self.par}."
            )
        return Frame(figure, caption, [same_resistances(self.G, state.k)])
