"""The cases and judges of the lecture's exercises."""

from collections.abc import Iterator
from functools import cache
from itertools import combinations
from typing import Any

import networkx as nx

from algograph_core._types import IntArray
from algograph_core.algebra.field import PrimeField
from algograph_core.graphs.families import examples
from algograph_core.matching.algebraic.tutte import random_tutte_matrix

from .._shared import kit
from .._shared.barrier_parts import upper_bound
from .._shared.draws import (
    full_rank_draw,
    graph_of,
    has_perfect_matching,
)
from .._shared.matching_judges import draw_graph_of, draw_pairs_of, judge_matching


def _allowed(G: nx.Graph) -> set[frozenset[int]]:
    return {
        frozenset(e) for e in G.edges if has_perfect_matching(nx.Graph(G.subgraph(G.nodes - e)))
    }


def _judge_allowed(answer: Any, G: nx.Graph) -> str | None:
    given = {frozenset(edge) for edge in answer}
    right = _allowed(G)
    for edge in sorted(map(sorted, given ^ right)):
        u, v = edge
        if frozenset(edge) in right:
            return f"The edge {u}–{v} is in a perfect matching, but you left it out."
        return f"You returned {u}–{v}, which is " + (
            "in no perfect matching." if G.has_edge(u, v) else "not an edge."
        )
    return None


def _removals() -> Iterator[tuple[nx.Graph, set[int]]]:
    for G in [*kit.small_graphs(5)[::2], examples.three_triangles()]:
        yield from ((G, set(U)) for size in range(3) for U in combinations(list(G)[:4], size))


def _draw_removal(G: nx.Graph, U: set[int]) -> Any:
    return kit.draw(G, vertices=U, height=2.4, description="The graph, with U filled in")


def _is_unique(T: IntArray, _: PrimeField) -> bool:
    return 2 * len(_allowed(graph_of(T))) == len(T) and has_perfect_matching(graph_of(T))


def _draws() -> Iterator[tuple[IntArray, PrimeField]]:
    for i, G in enumerate([*kit.small_graphs(6), examples.mixed_parts(), examples.petersen()]):
        F = PrimeField((7, 11, 101)[i % 3])
        yield full_rank_draw(G, F), F


ALLOWED_EDGES = kit.Exercise(
    lambda: [(G,) for G in kit.small_graphs(6) if has_perfect_matching(G)], _judge_allowed
)
UPPER_BOUND = kit.Exercise(
    _removals,
    kit.expect(upper_bound),
    _draw_removal,
)
IS_UNIQUE = kit.Exercise(
    lambda: [(random_tutte_matrix(G), PrimeField()) for G in kit.small_graphs(6)[:140]],
    kit.expect(_is_unique),
    draw_graph_of,
)
FIND_MATCHING = kit.Exercise(
    cache(lambda: list(_draws())), judge_matching, draw_graph_of, draw_pairs_of
)
