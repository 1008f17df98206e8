"""Recorded runs of the library's eliminations."""

import itertools
from typing import Any

import networkx as nx

from algograph_core.errors import InputError
from algograph_core.graphs.families import examples
from algograph_core.graphs.families.matching_families import half_graph
from algograph_core.matching.algebraic.verification import allowed_submatching
from algograph_core.matching.maximum import maximum_matching

from .._shared import kit
from .._shared.boards import with_matching
from . import _pictures as pictures


def _connected(G: nx.Graph) -> nx.Graph:
    if not nx.is_connected(H := with_matching(G)):
        raise InputError("This widget shows one matrix, so give it one connected component.")
    return H


def elimination_widget(G: nx.Graph | None = None) -> kit.Stepper:
    """Edges turn from allowed to forbidden as others are matched and eliminated."""
    graphs = {
        "Petersen graph": examples.petersen(),
        "Prism": examples.prism(),
        "Naphthalene": examples.naphthalene(),
        "Bridged triangles": examples.bridged_triangles(),
    }
    return kit.Stepper(
        "Match an allowed edge, and eliminate its ends",
        graphs,
        lambda G: maximum_matching(G, method="gaussian", trace=True).trace,
        pictures.draw_elimination,
        poster=0.3,
        prepare=_connected,
    ).on(G)


def bipartite_widget(G: nx.Graph | None = None) -> kit.Stepper:
    """The same pivots, with the updates applied at once or put off."""
    # Numbered row by row, the board would have all its pivots on the diagonal.
    numbers = [4, 13, 1, 10, 15, 0, 8, 6, 2, 11, 7, 14, 9, 5, 12, 3]
    number = dict(zip(itertools.product(range(4), repeat=2), numbers, strict=True))
    board = nx.relabel_nodes(nx.grid_2d_graph(4, 4), number)
    squares: dict[Any, Any] = dict(sorted((v, (x, -y)) for (y, x), v in number.items()))
    half = half_graph(6)
    graphs = {
        "4 × 4 board": examples.placed(squares, board.edges),
        "Half graph": examples.placed({v: (v % 6, -3.5 * (v // 6)) for v in half}, half.edges),
    }
    return kit.Stepper(
        "Elimination with pivoting",
        graphs,
        lambda G, method: maximum_matching(G, method=method, trace=True).trace,
        pictures.draw_bipartite,
        poster=0.25,
        prepare=_connected,
        method=kit.choice("Updates", {"lazy": "bipartite-lazy", "eager": "bipartite-gaussian"}),
    ).on(G)


def verification_widget(G: nx.Graph | None = None) -> kit.Stepper:
    """A matching is tried edge by edge, in either order. On your own graph, a greedy one is."""
    ladder = nx.ladder_graph(6)
    trials = {
        "Ladder": (
            examples.placed({v: (v % 6, -1.3 * (v // 6)) for v in ladder}, ladder.edges),
            [(1, 2), (8, 9), (3, 4), (10, 11), (0, 6)],
        ),
        "Petersen graph": (examples.petersen(), [(0, 1), (3, 4), (2, 7), (6, 8)]),
    }
    matchings = dict(trials.values())

    def on_trial(G: nx.Graph) -> list[Any]:
        place = {v: i for i, v in enumerate(G)}
        return matchings.get(G) or sorted(nx.maximal_matching(G), key=lambda e: place[e[0]])

    return kit.Stepper(
        "Matching verification",
        {name: G for name, (G, _) in trials.items()},
        lambda G, order: allowed_submatching(G, on_trial(G)[::order], trace=True).trace,
        pictures.draw_verification,
        poster=0.6,
        prepare=_connected,
        order=kit.choice("Order", {"forwards": 1, "backwards": -1}),
    ).on(G)
