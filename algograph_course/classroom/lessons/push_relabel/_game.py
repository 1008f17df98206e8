"""The student makes every push and relabel. Vertices are numbers, as in the drawing."""

from collections import Counter
from dataclasses import dataclass
from typing import Any

import networkx as nx

from .._shared import kit
from ._invariants import full_sinks, no_steep_arc
from ._networks import as_problem, problems
from ._pictures import CUT, draw_levels, up_to


def your_move(G: nx.Graph | None = None) -> kit.YourMove:
    """Click a vertex to relabel it, and an arc to push along it."""
    title = "Your move: push and relabel"
    return kit.YourMove(title, problems(), _PushRelabel, poster=0.4, prepare=as_problem).on(G)


@dataclass
class _State:
    room: dict[tuple[int, int], Any]
    surplus: dict[int, Any]
    level: list[int]
    said: str = "Click a vertex to relabel it, or an arc to push along it."
    pushed: tuple[int, int] | None = None
    moves: int = 0


class _PushRelabel(kit.Game):
    def __init__(self, G: nx.Graph) -> None:
        self.layout, self.names, self.h = kit.lay_out(G), list(G), len(G) + 1
        self.supply, self.sinks = (
            [G.graph[kind].get(v, 0) for v in G] for kind in ("supply", "sinks")
        )
        arcs = nx.convert_node_labels_to_integers(G).to_directed().edges(data="capacity")
        self.capacity = Counter({(u, v): c for u, v, c in arcs})

    def start(self) -> _State:
        room = {(v, u): 0 for u, v in self.capacity} | self.capacity
        surplus = {v: x - self.sinks[v] for v, x in enumerate(self.supply)}
        return _State(room, surplus, [0] * len(self.names))

    def play(self, state: _State, move: kit.Move) -> _State:
        if move.kind == "vertex":
            self._relabel(state, move.at)
        else:
            u, v = move.at
            if move.panel == 0:  # a pipe stands for both of its arcs: take the likelier
                u, v = max((u, v), (v, u), key=lambda arc: state.level[arc[0]])
            self._push(state, u, v)
        state.moves += 1
        return state

    def _relabel(self, state: _State, u: int) -> None:
        self._must_be_active(state, u, "be relabelled")
        if down := self._admissible(state, u):
            raise kit.IllegalMove(
                f"{self.names[u]} may be relabelled only when no arc from it is admissible, and "
                f"{self._arc(u, down[0])} is. Raising {self.names[u]} would make that arc steep."
            )
        state.level[u] += 1
        state.said, state.pushed = f"{self.names[u]} rises to level {state.level[u]}.", None

    def _push(self, state: _State, u: int, v: int) -> None:
        self._must_be_active(state, u, "push")
        if not state.room[u, v]:
            raise kit.IllegalMove(f"A push needs an arc with room, and {self._arc(u, v)} has none.")
        if state.level[u] != state.level[v] + 1:
            raise kit.IllegalMove(
                f"A push must go down exactly one level, but {self.names[u]} is on level "
                f"{state.level[u]} and {self.names[v]} on level {state.level[v]}."
            )
        excess, room = state.surplus[u], state.room[u, v]
        amount = min(excess, room)
        state.room[u, v] -= amount
        state.room[v, u] += amount
        state.surplus[u] -= amount
        state.surplus[v] += amount
        state.pushed = u, v
        state.said = (
            f"You push min(excess {kit.number(excess)}, room {kit.number(room)}) = "
            f"{kit.number(amount)} along {self._arc(u, v)}."
        )

    def _must_be_active(self, state: _State, u: int, verb: str) -> None:
        if u not in self._active(state):
            why = "has no excess" if state.surplus[u] <= 0 else f"has reached level h = {self.h}"
            raise kit.IllegalMove(f"Only an active vertex may {verb}, and {self.names[u]} {why}.")

    def hint(self, state: _State) -> tuple[str, kit.Move | None]:
        if not (active := self._active(state)):
            return "No vertex is active, so the algorithm has finished.", None
        u = active[0]
        if down := self._admissible(state, u):
            advice = f"{self.names[u]} is active and {self._arc(u, down[0])} is admissible: push."
            return advice, kit.Move("edge", (u, down[0]), panel=1)
        advice = f"{self.names[u]} is active, but no arc with room goes down from it: relabel."
        return advice, kit.Move("vertex", u, panel=1)

    def show(self, state: _State) -> kit.Frame:
        titles = ["Flow / capacity", "Arcs with room, by level"]
        figure, (left, right) = kit.canvas("blank", "blank", titles=titles, height=4, keyed=True)
        pipes, excess = self.layout.edges, list(state.surplus.values())
        gap, said = self._outcome(state)
        looks: dict[str, Any] = {
            "fill": {v: kit.PALE_BLUE for v, x in enumerate(excess) if x > 0},
            "shape": {v: "s" for v, x in enumerate(self.sinks) if x},
        }
        kit.draw_flow(
            left,
            self.layout,
            [u for u, _ in pipes],
            [v for _, v in pipes],
            [self._flow(state, *pipe) for pipe in pipes],
            [self.capacity[pipe] for pipe in pipes],
            side=[v for v, k in enumerate(state.level) if gap and k > gap],
            largest=max(self.capacity.values(), default=1),
            colour={pipe: kit.ORANGE for pipe in pipes if set(pipe) == set(state.pushed or ())},
            notes={
                v: f"holds {kit.number(x + min(excess[v], 0))} of {x}"
                for v, x in enumerate(self.sinks)
                if x
            },
            **looks,
        )
        rooms = {arc: x for arc, x in state.room.items() if x > 0}
        draw_levels(
            right,
            self.layout,
            rooms,
            state.level,
            excess,
            up_to(self.h),
            pushed=state.pushed,
            line=gap,
            **looks,
        )
        edges = {"flow": kit.BLUE, "admissible": kit.GREEN, "last push": kit.ORANGE, "cut": CUT}
        kit.key(figure, edges, {"has excess (+)": kit.PALE_BLUE, "has a sink": (kit.WHITE, "s")})
        checks = [no_steep_arc(state.room, state.level), full_sinks(state.surplus, state.level)]
        return kit.Frame(figure, f"{state.said} {said}", checks)

    def _outcome(self, state: _State) -> tuple[int | None, str]:
        """The empty level of the cut, if the game has ended on one, and how things stand."""
        if active := self._active(state):
            return None, f"Active: {', '.join(str(self.names[v]) for v in active)}."
        moves = kit.counted(state.moves, "move")
        if not (stranded := sum(x for x in state.surplus.values() if x > 0)):
            return None, f"All the supply is in sinks, after {moves}."
        gap = max(set(range(1, self.h)) - set(state.level))
        return gap, (
            f"No vertex is active, after {moves}, and the excess left is {kit.number(stranded)}. "
            f"Level {gap} is empty, and every pipe from above it to below it is full."
        )

    def _flow(self, state: _State, u: int, v: int) -> Any:
        net = self.capacity[u, v] - state.room[u, v]
        return max(net, 0) if self.layout.directed else net

    def _active(self, state: _State) -> list[int]:
        return [v for v, x in state.surplus.items() if x > 0 and state.level[v] < self.h]

    def _admissible(self, state: _State, u: int) -> list[int]:
        below = [v for v, k in enumerate(state.level) if k == state.level[u] - 1]
        return [v for v in below if state.room.get((u, v), 0) > 0]

    def _arc(self, u: int, v: int) -> str:
        return f"{self.names[u]}→{self.names[v]}"
