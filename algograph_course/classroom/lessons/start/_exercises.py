"""The cases and the picture of the first exercise."""

import itertools

import networkx as nx
import numpy as np

from .._shared import kit


def _edge_lists() -> list[tuple[nx.Graph, list[tuple[int, int]]]]:
    rng, cases = np.random.default_rng(0), []
    for G in kit.small_graphs(5):
        pairs = list(nx.complete_graph(len(G)).edges)
        for size in (0, 1, 2, 2, 2)[: 1 + len(pairs)]:
            cases.append((G, [pairs[i] for i in rng.choice(len(pairs), size, replace=False)]))
    cases += [(G, [pair[::-1] for pair in pairs]) for G, pairs in cases[::3]]
    # Three pairs, so that the two which clash need not stand side by side.
    path = nx.path_graph(6)
    return cases + [(path, list(pairs)) for pairs in itertools.permutations(path.edges, 3)]


def _draw_pairs(G: nx.Graph, pairs: list[tuple[int, int]]) -> kit.Picture:
    strays = [pair for pair in pairs if not G.has_edge(*pair)]
    figure, (ax,) = kit.canvas(height=2.2, keyed=True)
    kit.draw_graph(
        ax,
        kit.lay_out(nx.compose(G, nx.Graph(strays))),
        colour=dict.fromkeys(pairs, kit.BLUE) | dict.fromkeys(strays, kit.RED),
        width=dict.fromkeys(pairs, 4),
        style=dict.fromkeys(strays, "--"),
    )
    kit.key(figure, {"a pair that is an edge": kit.BLUE, "a pair that is not": (kit.RED, "--")})
    return kit.picture(figure, "<A graph and some pairs of its vertices>")


IS_MATCHING = kit.Exercise(
    _edge_lists, kit.expect(lambda G, pairs: nx.is_matching(G, set(pairs))), _draw_pairs
)
