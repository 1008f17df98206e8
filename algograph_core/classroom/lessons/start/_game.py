"""The student clicks a matching together, and asks for the proof that it is maximum."""

from dataclasses import dataclass

import networkx as nx

from algograph_core._words import counted
from algograph_core.classroom import (
    Frame,
    Game,
    IllegalMove,
    Move,
    YourMove,
    canvas,
    draw_matching,
    key,
    lay_out,
)
from algograph_core.classroom.lessons._own import simple
from algograph_core.classroom.palette import BLUE, FAINT, PALE_ORANGE, RED
from algograph_core.graphs.families import examples
from algograph_core.matching.maximum import maximum_matching
from algograph_core.trace import Invariant

_PROVE = "Show the proof"


def your_move(G: nx.Graph | None = None) -> YourMove:
    """Click an edge to take it or give it up."""
    places = [
        (0, 1),
        (0, -0.2),
        (1, 0.4),
        (2.2, 0.4),
        (3.3, 1.2),
        (2.6, -1),
        (4, -1),
        (3.3, -0.3),
        (4.4, 0.4),
        (5.6, 0.4),
        (6.6, 1),
        (6.6, -0.2),
    ]
    edges = "ab ac bc cd de ei df fg gh fh dh gi ij jk jl kl"
    graphs = {
        "Twelve students": examples.placed(
            dict(zip("abcdefghijkl", places, strict=True)), edges.split()
        ),
        "The Petersen graph": examples.petersen(),
    }
    return YourMove("Your move: pair them off", graphs, _Pairing, poster=0.4, prepare=simple).on(G)


@dataclass
class _State:
    taken: set[tuple[int, int]]
    proved: bool = False


class _Pairing(Game):
    clickable, buttons = ("edge",), (_PROVE,)

    def __init__(self, G: nx.Graph) -> None:
        self.layout, self.names = lay_out(G), list(G)
        self.G = nx.convert_node_labels_to_integers(G)
        self.best = maximum_matching(self.G)

    def start(self) -> _State:
        return _State(set())

    def play(self, state: _State, move: Move) -> _State:
        if move.kind == "button":
            if len(state.taken) < self.best.size:
                raise IllegalMove("There is nothing to prove yet: more pairs are possible.")
            return _State(state.taken, proved=True)
        for edge in state.taken - {move.at}:
            if shared := set(edge) & set(move.at):
                who = self.names[min(shared)]
                raise IllegalMove(
                    f"Nobody may be in two pairs, and {who} is in {self._named(edge)}. Click "
                    "that edge to give it up."
                )
        return _State(state.taken ^ {move.at})

    def hint(self, state: _State) -> tuple[str, Move | None]:
        if len(state.taken) == self.best.size:
            return "No matching is larger.", None if state.proved else Move("button", _PROVE)
        best = set(map(frozenset, self.best.edges))
        wanted = next(e for e in self.layout.edges if frozenset(e) in best and e not in state.taken)
        if clashes := sorted(edge for edge in state.taken if set(edge) & set(wanted)):
            return f"Give up {self._named(clashes[0])}.", Move("edge", clashes[0])
        return f"Take {self._named(wanted)}.", Move("edge", wanted)

    def show(self, state: _State) -> Frame:
        figure, (ax,) = canvas(height=3, keyed=True)
        partner = {u: v for edge in state.taken for u, v in (edge, edge[::-1])}
        mate, size, n = [partner.get(v, -1) for v in self.G], len(state.taken), len(self.G)
        if not state.proved:
            draw_matching(ax, self.layout, mate)
            key(figure, {"a pair": BLUE})
            return Frame(
                figure,
                f"You have {counted(size, 'pair')}. Click an edge to take it, or to give it up.",
            )
        barrier = [v for v in self.G if v in self.best.barrier]
        groups = nx.connected_components(nx.restricted_view(self.G, barrier, []))
        odd = [group for group in groups if len(group) % 2]
        away = {
            edge: FAINT
            for edge in self.layout.edges
            if set(edge) & set(barrier) and edge not in state.taken
        }
        draw_matching(
            ax,
            self.layout,
            mate,
            barrier,
            fill={v: PALE_ORANGE for group in odd for v in group},
            colour=away,
        )
        key(figure, {"a pair": BLUE}, {"sent out": (RED, "s"), "in an odd group": PALE_ORANGE})
        left_out = len(odd) - len(barrier)
        caption = "Everyone is paired, so there is no more to prove."
        if left_out:
            caption = (
                f"Send out {counted(len(barrier), 'square')}, and the rest make "
                f"{counted(len(odd), 'group')} of odd size. "
                f"Each such group needs a square, so every matching leaves out at least {left_out}."
            )
        return Frame(
            figure,
            caption,
            [Invariant("left out = odd groups − squares", n - 2 * size, "==", left_out)],
        )

    def _named(self, edge: tuple[int, int]) -> str:
        return f"{self.names[edge[0]]}–{self.names[edge[1]]}"
