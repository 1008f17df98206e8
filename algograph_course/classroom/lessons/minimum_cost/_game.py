"""The student changes a road's cost, and the flow and the prices answer."""

from dataclasses import dataclass
from typing import Any

import networkx as nx

from algograph_core.flow.cost import minimum_cost_flow

from .._shared import kit
from ._centre import bound
from ._markets import as_market, on_offer
from ._pictures import SLOPES, draw_plan, draw_prices

_CHANGES = {"Dearer": 1, "Cheaper": -1}
_MOST_CHANGE = 3


def your_move(G: nx.Graph | None = None) -> kit.YourMove:
    """Click a road, and make it dearer or cheaper."""
    title = "Your move: change a cost"
    return kit.YourMove(title, on_offer(), _Costs, poster=0.5, prepare=as_market).on(G)


@dataclass
class _State:
    G: nx.DiGraph
    flow: list[int]
    prices: list[int]
    chosen: int | None = None
    said: str = "Click a road, and then make it dearer or cheaper."


class _Costs(kit.Game):
    clickable = ("edge",)
    buttons = tuple(_CHANGES)

    def __init__(self, G: nx.DiGraph) -> None:
        self.layout, self.arcs, self.first = kit.lay_out(G), list(G.edges), _State(G, *_solved(G))
        self.top = max(self.first.prices) + _MOST_CHANGE

    def start(self) -> _State:
        return self.first

    def play(self, state: _State, move: kit.Move) -> _State:
        if move.kind == "edge":
            state.chosen = e = self.layout.edges.index(tuple(move.at))
            u, v = self.arcs[e]
            w, (bought, sold) = state.G[u][v]["weight"], (state.prices[end] for end in move.at)
            state.said = (
                f"{u}→{v} has reduced cost {kit.number(w)} + {bought} − {sold} = "
                f"{kit.number(w + bought - sold)}. What will a change of its cost do?"
            )
        elif state.chosen is None:
            raise kit.IllegalMove("Choose a road first, by clicking it.")
        else:
            self._change(state, self.arcs[state.chosen], _CHANGES[move.at])
        return state

    def _change(self, state: _State, arc: Any, change: int) -> None:
        state.G.edges[arc]["weight"] += change
        flow, prices = _solved(state.G)
        if _cost(state.G, flow) == _cost(state.G, state.flow):
            flow = state.flow  # of several cheapest plans, keep the one in use
        pairs = zip(state.G, state.prices, prices, strict=True)
        moved = [f"{v} from {old} to {new}" for v, old, new in pairs if old != new]
        state.said = (
            f"{arc[0]}→{arc[1]} now costs {kit.number(state.G.edges[arc]['weight'])}. The plan "
            f"{'stays' if flow == state.flow else 'changes'}, at a cost of "
            f"{kit.number(_cost(state.G, flow))}. "
            + (f"Prices move: {', '.join(moved)}." if moved else "No price moves.")
        )
        state.flow, state.prices = flow, prices

    def hint(self, state: _State) -> tuple[str, kit.Move | None]:
        if (e := state.chosen) is None:
            e = next((e for e, x in enumerate(state.flow) if x), 0)
            return "Choose a road that is in use.", kit.Move("edge", self.layout.edges[e])
        arc = self.arcs[e]
        raised = state.G.edges[arc]["weight"] - self.first.G.edges[arc]["weight"]
        if 0 < state.flow[e] >= self.first.flow[e] and raised < _MOST_CHANGE:
            return "Make it dearer, until some flow goes another way.", kit.Move("button", "Dearer")
        return "Try another road: one that is full, one that is empty, and one between.", None

    def show(self, state: _State) -> kit.Frame:
        titles = ["Flow / capacity at cost", "Reduced costs, with each place at its price"]
        figure, (left, right) = kit.canvas("blank", "blank", titles=titles, height=4, keyed=True)
        chosen = {} if state.chosen is None else {self.layout.edges[state.chosen]: kit.ORANGE}
        draw_plan(left, state.G, self.layout, state.flow, colour=chosen)
        draw_prices(right, state.G, self.layout, state.prices, max(self.top, *state.prices))
        kit.key(figure, {"flow": kit.BLUE, "chosen": kit.ORANGE} | SLOPES)
        cost, least = _cost(state.G, state.flow), round(bound(state.G, state.prices))
        name = "The plan's cost equals the bound that the prices give"
        return kit.Frame(figure, state.said, [kit.measure(name, cost, "==", least)])


def _solved(G: nx.DiGraph) -> tuple[list[int], list[int]]:
    result = minimum_cost_flow(G)
    return [result.flow[u][v] for u, v in G.edges], [result.potentials[v] for v in G]


def _cost(G: nx.DiGraph, flow: list[int]) -> int:
    return sum(x * w for x, (*_, w) in zip(flow, G.edges(data="weight"), strict=True))
