"""The cases and judges of the lecture's exercises."""

from typing import Any

import networkx as nx
from sympy.combinatorics import Permutation

from .._shared import kit
from .._shared.pfaffian_terms import Edges, draw_term, on_a_circle, terms
from ._lenses import exact_pfaffian, with_fractions


def _pairings() -> list[tuple[Edges]]:
    """Every pairing of up to eight vertices, with its edges listed forwards and backwards."""
    pairings = [edges for n in (2, 4, 6, 8) for _, edges in terms(nx.complete_graph(n))]
    return [(edges[::way],) for edges in pairings for way in (1, -1)]


def _draw_pairing(matching: Edges) -> kit.Picture:
    figure, (ax,) = kit.canvas(height=2.2)
    draw_term(ax, on_a_circle(2 * len(matching), matching), matching)
    return kit.picture(figure, "<A matching drawn as chords>")


def _matrices() -> list[tuple[Any]]:
    """Sparse ones, which need swaps, and last one too large to expand."""
    graphs = [nx.gnp_random_graph(2 + seed % 7, 0.65, seed) for seed in range(70)]
    graphs += [*kit.small_graphs(4), nx.complete_graph(24)]
    return [(with_fractions(G, seed),) for seed, G in enumerate(graphs)]


SIGN = kit.Exercise(
    _pairings,
    kit.expect(lambda matching: Permutation([v for edge in matching for v in edge]).signature()),
    _draw_pairing,
)
COUNT_MATCHINGS = kit.Exercise(
    lambda: [(G,) for G in kit.small_graphs(6)], kit.expect(lambda G: len(terms(G)))
)
FAST_PFAFFIAN = kit.Exercise(_matrices, kit.expect(exact_pfaffian, tolerance=1e-9))
