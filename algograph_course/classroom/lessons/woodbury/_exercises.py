"""The cases and judges of the lecture's exercises."""

from collections.abc import Iterator
from functools import cache
from itertools import combinations
from typing import Any

import networkx as nx
import numpy as np

from algograph_core._types import IntArray
from algograph_core.algebra.field import PrimeField
from algograph_core.matching.algebraic.tutte import random_tutte_matrix

from .._shared import kit
from .._shared.counting_field import CountingField
from .._shared.deletions import draw_entries
from .._shared.draws import (
    READABLE,
    full_rank_draw,
    has_perfect_matching,
)
from .._shared.matching_judges import draw_graph_of, judge_matching


def _rank_one_cases() -> Iterator[tuple[IntArray, IntArray, IntArray, int]]:
    rng = np.random.default_rng(0)
    for n, p in [(n, p) for n in (1, 2, 3, 5) for p in (5, 7, 101)] * 6:
        N, (a, b) = rng.integers(p, size=(n, n)), rng.integers(p, size=(2, n))
        if PrimeField(p).det(N):
            yield N, a, b, p


def _judge_rank_one(answer: Any, N: IntArray, a: IntArray, b: IntArray, p: int) -> str | None:
    F = PrimeField(p)
    changed = F.inverse(N) + np.outer(a, b)
    if F.det(changed) == 0:
        return None if answer is None else "The new matrix is singular, so the answer is None."
    if answer is None:
        return "You returned None, but the new matrix has an inverse."
    if np.any(np.asarray(answer) % 1):
        return f"Your matrix holds fractions. Modulo {p}, divide by K with pow(int(K), -1, p)."
    return kit.expect(lambda: F.inverse(changed))(F.reduce(answer))


def _draw_inverse(N: IntArray, *_: Any) -> kit.Picture:
    figure, (ax,) = kit.canvas(titles=["N"], height=2.0)
    draw_entries(ax, N)
    return kit.picture(figure, "<The matrix N>")


def _essential_cases() -> Iterator[tuple[nx.Graph, IntArray, IntArray, int]]:
    F = PrimeField(1_000_003)
    for G in kit.small_graphs(6):
        if has_perfect_matching(G):
            T = random_tutte_matrix(G, field=F)
            yield G, T, F.inverse(T), F.p


def _judge_essential(answer: Any, G: nx.Graph, *_: Any) -> str | None:
    right = {e for e in G.edges if not has_perfect_matching(nx.restricted_view(G, [], [e]))}
    return kit.expect(lambda: right)({(min(u, v), max(u, v)) for u, v in answer})


def _two_edges() -> Iterator[tuple[Any, ...]]:
    """Among them are edges that share an end, and pairs that can go singly but not together."""
    for G in (nx.cycle_graph(6), nx.ladder_graph(3), nx.circular_ladder_graph(3)):
        T = full_rank_draw(G, READABLE)
        for e, f in combinations(G.edges, 2):
            S = sorted({*e, *f})
            block, N = np.ix_(S, S), np.zeros_like(T)
            N[block] = READABLE.inverse(T)[block]
            yield T, N, e, f, READABLE


def _stays_invertible(T: IntArray, _: IntArray, *rest: Any) -> bool:
    *edges, F = rest
    T = T.copy()
    for u, v in edges:
        T[u, v] = T[v, u] = 0
    return PrimeField(F.p).det(T) != 0


def _matchable() -> Iterator[tuple[IntArray, PrimeField]]:
    """With primes so small that shares often vanish by chance."""
    graphs = [*kit.small_graphs(6), *(nx.gnp_random_graph(10, 0.4, seed) for seed in range(8))]
    for i, G in enumerate(filter(has_perfect_matching, graphs)):
        p = (7, 11, 101)[i % 3]
        yield full_rank_draw(G, PrimeField(p)), CountingField(p, eliminations=1)


SHERMAN_MORRISON = kit.Exercise(_rank_one_cases, _judge_rank_one, _draw_inverse)
ESSENTIAL = kit.Exercise(_essential_cases, _judge_essential)
BOTH_CAN_GO = kit.Exercise(_two_edges, kit.expect(_stays_invertible), draw_graph_of)
BY_VERTICES = kit.Exercise(cache(lambda: list(_matchable())), judge_matching, draw_graph_of)
