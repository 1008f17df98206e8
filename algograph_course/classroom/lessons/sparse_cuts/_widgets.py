"""The library's routine and its game, under the reader's controls."""

import math
from collections.abc import Iterable
from typing import Any

import networkx as nx

from algograph_core.flow.cuts.cut_matching import cut_matching_game
from algograph_core.flow.cuts.sparse_cut import sparse_cut_or_matching
from algograph_core.graphs.families import examples

from .._shared import kit
from ._graphs import barbell, expander, without_strays
from ._pictures import (
    draw_cut,
    draw_levels,
    draw_loads,
    draw_pairs,
    draw_round,
    loads,
)


def threshold_widget() -> kit.Explorer:
    """A cut or an embedded matching, as φ moves."""
    graphs = {"Barbell": barbell(), "Expander": expander()}
    return kit.Explorer(
        "Cut or matching",
        lambda graph, phi: _answer_frame(graphs[graph], range(8), phi, 0),
        graph=kit.choice("Graph", list(graphs)),
        phi=kit.slider(
            "φ", {f"1/{c}" if c > 1 else "1": 1 / c for c in (1, 2, 3, 8, 15, 16)}, 1 / 8
        ),
    )


def balance_widget() -> kit.Explorer:
    """A small whisker hides the large cut, until β allows it to be written off."""
    G = barbell()
    whisker = {16: (-3.3, 0.0), 17: (-4.1, 0.5), 18: (-4.1, -0.5)}
    G.update(examples.placed(whisker, [(16, 17), (17, 18), (16, 18)]))
    G.add_edge(3, 16)
    A = [16, 17, 18, 1, 5, 12]
    return kit.Explorer(
        "Balance and fake edges",
        lambda phi, balance: _answer_frame(G, A, phi, balance),
        phi=kit.choice("φ", {"1/5": 1 / 5, "1/3": 1 / 3}, 1 / 3),
        balance=kit.slider("β", range(6), 3),
    )


def game_widget(G: nx.Graph | None = None) -> kit.Stepper:
    """The rounds of the cut–matching game."""

    def record(G: nx.Graph) -> kit.Trace | None:
        return cut_matching_game(G, 1 / 8, seed=4, trace=True).trace

    graphs = {"Expander": expander(), "Barbell": barbell()}
    return kit.Stepper(
        "The cut–matching game", graphs, record, draw_round, poster=0.4, prepare=without_strays
    ).on(G)


def _answer_frame(G: nx.Graph, A: Iterable[int], phi: float, balance: int) -> kit.Frame:
    result = sparse_cut_or_matching(G, A, phi, balance=balance, trace=True)
    assert result.trace is not None
    place, last, c = kit.lay_out(G), result.trace[-1], math.ceil(1 / phi - 1e-9)
    shape = dict.fromkeys(result.A, "s")
    titles = ["The paths, with the greatest load", "The matching: wider means more pairs"]
    titles = titles if result.cut is None else ["The sparse cut", "Where the vertices ended"]
    second = "blank" if result.cut is None else "plot"
    figure, (left, right) = kit.canvas(
        "blank", second, titles=titles, widths=(4, 3), height=3.7, keyed=True
    )
    if result.cut is None:
        load = loads(result.paths)
        draw_loads(left, place, [load[frozenset(e)] for e in place.edges], c, shape=shape)
        draw_pairs(right, result)
    else:
        draw_cut(left, place, result.cut, shape=shape)
        draw_levels(right, result.levels, result.cut)
    edges: dict[str, Any] = {
        "paths and pairs": kit.BLUE,
        "fake pair": (kit.PURPLE, ":"),
        "cut": (kit.RED, kit.CUT_DASHES),
    }
    kit.key(figure, edges, {"A": (kit.WHITE, "s"), "S": kit.PALE_ORANGE})
    caption = f"A supplies {nx.volume(G, result.A)}, and each edge may carry {c}. {last.caption}"
    return kit.Frame(figure, caption, last.invariants)
