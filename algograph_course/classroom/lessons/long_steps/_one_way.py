"""The build exercise: long steps on one-way streets, from a start that is not a flow."""

from typing import Any

import networkx as nx
import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from algograph_core._types import FloatArray
from algograph_core.flow.maximum import maximum_flow

from .._shared import kit
from .._shared.coupled_pairs import NO_PILE, capacities, pair, piled, piles, value
from .._shared.coupling_networks import ladder
from .._shared.ready_solvers import handed_over
from ._exercises import networks


def one_way(G: nx.Graph, scale: int = 1) -> nx.Graph:
    """Each edge pointing from its earlier vertex to its later one."""
    H = nx.DiGraph()
    H.add_nodes_from(G.nodes(data=True))
    H.add_edges_from((v, w, {"capacity": scale * c}) for v, w, c in G.edges(data="capacity"))
    return H


def _streets() -> list[tuple[nx.Graph]]:
    """Usually the piles are the last to go. On the level and the wide streets, the products are."""
    level = nx.DiGraph()
    nx.add_path(level, range(3), capacity=40)
    back = one_way(ladder())
    back.remove_edge("a", "b")
    back.add_edge("c", "b", capacity=2)
    return [(G,) for G in (*map(one_way, networks()), level, back, one_way(ladder(), 1000))]


def _judge(answer: Any, G: nx.Graph) -> str | None:
    f, c = np.reshape(answer, G.size()).astype(float), capacities(G)
    if not np.isfinite(f).all():
        return "Your flow is not finite. Has a room or a price fallen to 0?"
    if (complaint := _complaint(f, G)) is None:
        return None
    slips = {
        "That is the room ahead. The flow is the room behind.": c - f,
        "Half of it would be right: an arc's two rooms add up to c.": f / 2,
    }
    slip = next((words for words, x in slips.items() if _complaint(x, G) is None), "")
    return f"{complaint} {slip}".strip()


def _complaint(f: FloatArray, G: nx.Graph) -> str | None:
    for (v, w), x, most in zip(G.edges, f, capacities(G), strict=True):
        if not -1e-9 <= x <= most + 1e-9:
            return f"Your flow puts {x:.4g} on the arc {v}→{w}, whose capacity is {most:g}."
    state, (s, *_, t) = pair(G, f), G
    if pile := next(piled(piles(state), list(G)), None):
        return f"Your answer is not a flow: {pile}."
    if not value(state) > (best := maximum_flow(G, s, t).value) - 1:
        return f"Your flow has value {value(state):.5g}, but {best} can get through."
    return None


def _audit(work: kit.Work) -> str | None:
    """After an error, look for rooms that have moved, and whose piles are as large as ever."""
    (G,) = work.case
    c = capacities(G)
    first = np.abs(piles(pair(G, c / 2))).max()
    for rooms in work.variables.values():
        if not isinstance(rooms, np.ndarray) or rooms.shape != (2, len(c)):
            continue
        stepped = np.allclose(rooms.sum(axis=0), c) and not np.allclose(rooms[1], c / 2)
        if stepped and np.abs(piles(pair(G, rooms[1]))).max() + NO_PILE >= first > 0:
            return "The piles have not shrunk. Does your step ask that f + df leave none?"
    return handed_over(work)


def draw_streets(ax: Axes, G: nx.Graph, f: FloatArray, **looks: Any) -> tuple[Any, Any]:
    amounts, limits = (dict(zip(G.edges, x.tolist(), strict=True)) for x in (f, capacities(G)))
    s, *_, t = G
    return kit.draw_amounts(
        ax, kit.lay_out(G), amounts, limits, ends=(s, t), slack=NO_PILE, fit="stretch", **looks
    )


def _draw(answer: Any, G: nx.Graph) -> Figure:
    figure, (ax,) = kit.answer_canvas()
    kit.key(figure, *draw_streets(ax, G, np.reshape(answer, G.size()).astype(float)))
    return figure


ONE_WAY_FLOW = kit.Exercise(_streets, _judge, draw_answer=_draw, audit=_audit)
