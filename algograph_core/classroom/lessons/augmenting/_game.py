"""The student clicks out augmenting paths. Vertices are numbers, as in the drawing."""

from dataclasses import dataclass, field
from itertools import pairwise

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
from algograph_core.classroom.lessons.augmenting._graphs import classes, gardens, greedy, mates
from algograph_core.classroom.lessons.augmenting._pictures import halo
from algograph_core.classroom.palette import BLUE, ORANGE, WHITE
from algograph_core.matching.maximum import maximum_matching
from algograph_core.trace import Invariant

_DROP = "Drop the path"


def your_move(G: nx.Graph | None = None) -> YourMove:
    """Augmenting paths between students and projects."""
    title = "Your move: find an augmenting path"
    return YourMove(title, classes(), _Paths, poster=0.8, prepare=simple).on(G)


def your_move_with_blossoms(G: nx.Graph | None = None) -> YourMove:
    """Augmenting paths that must go round odd cycles."""
    title = "Your move: get round the odd cycle"
    return YourMove(title, gardens(), _Paths, poster=0.6, prepare=simple).on(G)


@dataclass
class _State:
    mate: dict[int, int]
    path: list[int] = field(default_factory=list)
    flipped: list[int] = field(default_factory=list)


class _Paths(Game):
    buttons = (_DROP,)

    def __init__(self, G: nx.Graph) -> None:
        self.layout, self.names = lay_out(G), list(G)
        self.G = nx.convert_node_labels_to_integers(G)
        self.most = maximum_matching(self.G).size

    def start(self) -> _State:
        return _State(greedy(self.G))

    def play(self, state: _State, move: Move) -> _State:
        if move.kind == "button":
            return _State(state.mate)
        path, mate, names = state.path, state.mate, self.names
        if move.kind == "edge" and not (path and path[-1] in move.at):
            raise IllegalMove("Begin at a free vertex, and go on only from the end of the path.")
        v = sum(move.at) - path[-1] if move.kind == "edge" else move.at
        if not path:
            if v in mate:
                raise IllegalMove(
                    f"An augmenting path begins at a free vertex, and {names[v]} is matched."
                )
            return _State(mate, [v])
        if v in path:
            raise IllegalMove(f"A path never repeats a vertex, and {names[v]} is already on it.")
        if not self.G.has_edge(path[-1], v):
            raise IllegalMove(
                f"The path ends at {names[path[-1]]}, which has no edge to {names[v]}."
            )
        if v in mate:
            return _State(mate, [*path, v, mate[v]])
        return _State(mate | mates(zip(path[::2], [*path[1::2], v], strict=True)), [], [*path, v])

    def hint(self, state: _State) -> tuple[str, Move | None]:
        if state.path:
            if (v := self._way_on(state.mate, state.path)) is None:
                return "No augmenting path begins like this one.", Move("button", _DROP)
            return f"Go on to {self.names[v]}.", Move("vertex", v)
        for v in self.G:
            if v not in state.mate and self._way_on(state.mate, [v]) is not None:
                return f"An augmenting path begins at {self.names[v]}.", Move("vertex", v)
        return "There is no augmenting path, so this matching is maximum.", None

    def _way_on(self, mate: dict[int, int], path: list[int]) -> int | None:
        """The rest is there if the path's end, the matched vertices off the path and one free
        vertex have a perfect matching. The vertex −1 stands for any free one."""
        end, free = path[-1], self.G.nodes - mate.keys() - set(path)
        if near := free & set(self.G[end]):
            return min(near)
        H = self.G.subgraph(mate.keys() - set(path) | {end}).copy()
        H.add_node(-1)
        H.add_edges_from((-1, v) for u in free for v in self.G[u] if v in H)
        found = mates(maximum_matching(H).edges)
        return found[end] if len(found) == len(H) else None

    def show(self, state: _State) -> Frame:
        figure, (ax,) = canvas(height=3.2, keyed=True)
        mate = [state.mate.get(v, -1) for v in self.G]
        draw_matching(ax, self.layout, mate, fill=dict.fromkeys(state.path[-1:], ORANGE))
        halo(ax, self.layout, pairwise(state.path or state.flipped), ORANGE, 10)
        key(figure, {"matched": BLUE, "your path": ORANGE}, {"free": WHITE})
        size = len(state.mate) // 2
        path = "–".join(str(self.names[v]) for v in state.path or state.flipped)
        if state.path:
            caption = (
                f"So far: {path}. Click a neighbour of its end. If that is matched, the path goes "
                "on to its mate."
            )
        else:
            caption = (
                f"You flipped {path}. " * bool(path) + f"The matching has {counted(size, 'edge')}. "
            )
            caption += (
                "Click a free vertex to begin a path."
                if size < self.most
                else "No augmenting path is left."
            )
        return Frame(figure, caption, [Invariant("|M| ≤ ν", size, "<=", self.most)])
