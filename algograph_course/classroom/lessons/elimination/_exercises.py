"""The cases and judges of notebook 05's exercises."""

import itertools
import random
from collections import Counter
from typing import Any

import networkx as nx
import numpy as np

from algograph_core._types import IntArray
from algograph_core.algebra.field import PrimeField
from algograph_core.matching.algebraic.tutte import random_tutte_matrix

from .._shared import kit
from .._shared.boards import (
    Edge,
    board,
    board_of,
    draw_board,
    matchable,
)
from .._shared.draws import graph_of_inverse

_FIELD = PrimeField()


def _pivots() -> list[tuple[IntArray, int, int, int]]:
    rng, cases = np.random.default_rng(0), []
    for n, p in itertools.product(range(2, 6), (7, 101)):
        A = rng.integers(p, size=(n, n))
        if PrimeField(p).det(A):
            N = PrimeField(p).inverse(A)
            cases += [(N, i, j, p) for i, j in np.argwhere(N).tolist()]
    return cases


def _judge_elimination(answer: Any, N: IntArray, i: int, j: int, p: int) -> str | None:
    field = PrimeField(p)
    right = field.inverse(np.delete(np.delete(field.inverse(N), j, axis=0), i, axis=1))
    if np.shape(answer) != right.shape:
        return f"The result should have shape {right.shape}, not {np.shape(answer)}."
    return kit.expect(lambda: right)(np.asarray(answer) % p)


def _trials() -> list[tuple[IntArray, list[Edge], int]]:
    """On the board, square 1 is walled in by three edges of which any two can be kept."""
    trials: list[tuple[nx.Graph, Any]] = []
    for G in [G for G in kit.small_graphs(6)[::2] if matchable(G)] + [nx.cycle_graph(8)]:
        pairs = [M for M in itertools.permutations(G.edges, 2) if nx.is_matching(G, set(M))]
        trials.append((G, pairs[::5]))
    trials += [
        (nx.ladder_graph(5), itertools.permutations([(0, 1), (6, 7), (2, 3), (8, 9)])),
        (board(4, 4), itertools.permutations([(0, 4), (2, 6), (5, 9)])),
        (board(4, 4), [[(0, 4), (14, 15), (2, 6), (5, 9), (3, 7)]]),
    ]
    inverses = [(_FIELD.inverse(random_tutte_matrix(G)), orders) for G, orders in trials]
    return [(N, list(M), _FIELD.p) for N, orders in inverses for M in orders]


def _pairs_up(T: IntArray, free: set[int]) -> bool:
    u = min(free, default=None)
    return u is None or any(_pairs_up(T, free - {u, v}) for v in free if T[u, v])


def _judge_kept(answer: Any, N: IntArray, M: list[Edge], p: int) -> str | None:
    T, kept = _FIELD.inverse(N), list[Edge]()
    for edge in M:
        if _pairs_up(T, set(range(len(T))).difference(edge, *kept)):
            kept.append(edge)
    theirs = [(int(u), int(v)) for u, v in answer]
    if sorted(map(sorted, theirs)) == sorted(map(sorted, kept)):
        return None
    return f"You keep {theirs}, but the edges to keep are {kept}."


def _draw_trial(N: IntArray, M: list[Edge], p: int) -> Any:
    return kit.draw(
        graph_of_inverse(N), edges=M, height=2.4, description="The graph, with the edges of M"
    )


def _boards() -> list[tuple[list[Edge], PrimeField]]:
    """Dominoes dropped at random, so that each board has a tiling; its squares in any order."""
    cases = []
    for seed in range(60):
        rng, squares = random.Random(seed), set[Edge]()
        places = sorted(nx.grid_2d_graph(2 + seed // 15, 2 + seed // 12).edges)
        for place in rng.sample(places, len(places) * 2 // 3):
            if squares.isdisjoint(place):
                squares.update(place)
        cases.append((rng.sample(sorted(squares), len(squares)), PrimeField(11)))
    return sorted(cases, key=lambda case: len(case[0]))


def _judge_tiling(answer: Any, squares: list[Edge], _: PrimeField) -> str | None:
    covers: Counter[Any] = Counter()
    for (a, b), (c, d) in answer.items() if isinstance(answer, dict) else answer:
        if abs(a - c) + abs(b - d) != 1 or not {(a, b), (c, d)} <= set(squares):
            return f"({a}, {b}) and ({c}, {d}) are not neighbouring squares of the board."
        covers.update([(a, b), (c, d)])
    for xy in squares:
        if covers[xy] != 1:
            return f"The square {xy} is covered by {covers[xy]} of your dominoes."
    return None


def _draw_squares(squares: list[Edge], _: PrimeField) -> kit.Picture:
    figure, (ax,) = kit.canvas(height=2.4, width=4)
    draw_board(ax, kit.lay_out(board_of(squares)), [], names=False)
    return kit.picture(figure, f"<A board of {len(squares)} squares>")


ELIMINATE = kit.Exercise(_pivots, _judge_elimination)
VERIFY = kit.Exercise(_trials, _judge_kept, _draw_trial)
TILE = kit.Exercise(_boards, _judge_tiling, _draw_squares)
