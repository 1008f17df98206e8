"""The cases and judges of the lecture's exercises."""

import itertools
from collections.abc import Iterator
from typing import Any

import networkx as nx
import numpy as np

from algograph_core._types import IntArray
from algograph_core.algebra.field import PrimeField
from algograph_core.algebra.woodbury import submatrix_update
from algograph_core.matching.algebraic.tutte import random_tutte_matrix

from .._shared import kit
from .._shared.counting_field import CountingField
from .._shared.draws import (
    full_rank_draw,
)


def _block_cases() -> Iterator[tuple[IntArray, IntArray, PrimeField]]:
    """A block of the inverse of a larger matrix, and a change within that block."""
    F, rng = PrimeField(1009), np.random.default_rng(0)
    for k, seed in itertools.product((2, 3, 4, 5), range(4, 10)):
        T = random_tutte_matrix(nx.complete_graph(8), field=F, seed=seed)
        deleted = np.triu(rng.random((k, k)) < 0.7, 1)
        deleted[0, 1] = True  # so that there is always a change
        delta = F.reduce(-T[:k, :k] * (deleted | deleted.T))
        if F.det(T) and F.det(T + np.pad(delta, (0, 8 - k))):
            yield F.inverse(T)[:k, :k], delta, F


def _judge_block(answer: Any, block: IntArray, delta: IntArray, F: PrimeField) -> str | None:
    """The new block X is the one solution of (I + N[S, S] Δ) X = N[S, S]."""
    right = F.solve(np.eye(len(block), dtype=int) + F.matmul(block, delta), block)
    return kit.expect(lambda: right)(F.reduce(answer))


def _draw_block(block: IntArray, delta: IntArray, _: PrimeField) -> kit.Picture:
    figure, panels = kit.canvas("blank", "blank", titles=["N[S, S]", "Δ"], height=2.2)
    for ax, matrix in zip(panels, (block, delta), strict=True):
        kit.draw_matrix(ax, matrix, rows=range(len(matrix)))
    return kit.picture(figure, "<A block of the inverse and a change>")


def _judge_added(H: Any, G: nx.Graph, rank: int) -> str | None:
    if not nx.utils.edges_equal(H.subgraph(G).edges, G.edges) or not set(G) <= set(H):
        return "The old vertices and the edges between them must stay as they are."
    if len(H) != 2 * len(G) - rank:
        return f"You added {len(H) - len(G)} vertices, where {len(G) - rank} are needed."
    if any(set(H[v]) != set(G) for v in set(H) - set(G)):
        return "Each new vertex must be joined to all the old vertices, and to no new one."
    return None


def _catching_up() -> Iterator[tuple[Any, ...]]:
    """Deletions among a few vertices that are not the first few."""
    F = PrimeField(101)
    for seed in range(24):
        rng, n = np.random.default_rng(seed), 4 + 2 * (seed // 8)
        T = full_rank_draw(nx.gnp_random_graph(n, 0.9, seed), F)
        S = sorted(rng.permutation(n)[: 2 + seed % (n - 2)].tolist())
        deleted, block, smaller = np.triu(rng.random((len(S),) * 2) < 0.7), np.ix_(S, S), T.copy()
        smaller[block] *= ~(deleted | deleted.T)
        delta = F.reduce(smaller - T)[block]
        if delta.any() and F.det(T) and F.det(smaller):
            rationed = CountingField(F.p, eliminations=0)
            yield F.inverse(T), S, delta, F.inverse(smaller)[block], rationed


def _judge_caught_up(
    answer: Any, N: IntArray, S: list[int], delta: IntArray, *rest: Any
) -> str | None:
    F = PrimeField(rest[-1].p)
    return kit.expect(lambda: submatrix_update(N, S, delta, field=F))(F.reduce(answer))


def _rectangles() -> Iterator[tuple[Any, ...]]:
    """Whole matrices, and inner calls to which N is of no use outside their own block."""
    F = PrimeField()
    for seed, n in enumerate([1, *[2, 3, 4, 5, 6] * 6, 16]):
        rng, everyone = np.random.default_rng(seed), list(range(n))
        edges = (rng.random((n, n)) < 0.6) | np.eye(n, dtype=bool)[rng.permutation(n)]
        B = rng.integers(1, F.p, (n, n)) * edges
        calls = [(everyone, everyone), (everyone[1:], everyone[:-1])]
        for R, S in calls[: 1 + (n > 2)]:
            N = np.zeros_like(B)
            N[np.ix_(S, R)] = F.inverse(B)[np.ix_(S, R)]
            yield B, N, R, S, CountingField(budget=60 * max(n, 8) ** 3)


def _judge_carved(
    answer: Any, B: IntArray, _: IntArray, R: list[int], S: list[int], F: PrimeField
) -> str | None:
    kept, left, F = sorted({(int(u), int(v)) for u, v in answer}), B.copy(), PrimeField(F.p)
    left[np.ix_(R, S)] = 0
    for u, v in kept:
        if u not in R or v not in S or not B[u, v]:
            return f"You kept ({u}, {v}), which is not an edge from R to S."
        left[u, v] = B[u, v]
    if not F.det(left):
        return f"With only {kept} left from R to S, there is no perfect matching."
    N = F.inverse(left)
    for u, v in kept:
        if (1 - left[u, v] * N[v, u]) % F.p:
            return f"You kept {kept}, but ({u}, {v}) could still go."
    return None


def _draw_rectangle(
    B: IntArray, _: IntArray, R: list[int], S: list[int], F: PrimeField
) -> kit.Picture:
    figure, (ax,) = kit.canvas(titles=["The edges of B, with the rows R and columns S"], height=2.6)
    kit.draw_matrix(ax, np.where(B != 0, "∗", ""), rows=range(len(B)))
    kit.mark_block(ax, R, S, kit.GREEN)
    return kit.picture(figure, "<Where B is not zero>")


NEW_BLOCK = kit.Exercise(_block_cases, _judge_block, _draw_block)
ADD_VERTICES = kit.Exercise(
    lambda: [(G, 2 * len(nx.max_weight_matching(G))) for G in kit.small_graphs(5)], _judge_added
)
CATCH_UP = kit.Exercise(_catching_up, _judge_caught_up)
CARVE = kit.Exercise(_rectangles, _judge_carved, _draw_rectangle)
