"""The cases and judges of the lecture's exercises."""

import itertools
import random
from functools import cache
from typing import Any

import networkx as nx
import numpy as np

from algograph_core.graphs.families.examples import bridged_triangles, diamond, naphthalene, prism

from .._shared import kit
from .._shared.planar_graphs import (
    Matching,
    aztec_diamond,
    board,
    perfect_matchings,
)
from ._plane import signed_matrix


def _graphs() -> list[nx.Graph]:
    return [board(2, 2), diamond(), bridged_triangles(), prism(), board(3, 2), naphthalene()]


def _squares() -> list[tuple[Any, ...]]:
    graphs = [*_graphs(), board(4, 3), board(4, 4), aztec_diamond(3), board(6, 6)]
    return [(G, signed_matrix(G), u) for G in graphs for u in random.Random(0).sample(list(G), 4)]


def _favourites(G: nx.Graph, u: int) -> list[int]:
    holding = {v: _count(G, frozenset(G) - {u, v}) for v in G[u]}
    return [v for v in holding if holding[v] == max(holding.values())]


def _judge_partner(answer: Any, G: nx.Graph, K: Any, u: int) -> str | None:
    if int(answer) in (best := _favourites(G, u)):
        return None
    return f"Your function returned {answer}, but more perfect matchings pair {u} with {best[0]}."


def _edge_pairs() -> list[tuple[Any, ...]]:
    signed = [(G, signed_matrix(G)) for G in _graphs()[:5]]
    return [(G, K, e, f) for G, K in signed for e, f in itertools.permutations(G.edges, 2)]


def _both(G: nx.Graph, K: Any, e: Any, f: Any) -> float:
    return float(np.mean([e in M and f in M for M in perfect_matchings(G)]))


def _ranks() -> list[tuple[Any, ...]]:
    small = [(G, signed_matrix(G)) for G in [*_graphs(), board(4, 3)]]
    cases = [(G, K, k) for G, K in small for k in range(_count(G, frozenset(G)))]
    chessboard = board(8, 8)  # too many tilings to list
    return [*cases, *((chessboard, signed_matrix(chessboard), k) for k in (10**7, 12_988_815))]


def _count(G: nx.Graph, free: frozenset[int]) -> int:
    @cache
    def count(free: frozenset[int]) -> int:
        u = min(free, default=0)
        return sum(count(free - {u, v}) for v in G[u] if v in free) if free else 1

    return count(free)


def _judge_rank(answer: Any, G: nx.Graph, K: Any, k: int) -> str | None:
    matching: Matching = sorted((int(min(edge)), int(max(edge))) for edge in answer)
    covers = sorted(itertools.chain(*matching)) == list(G)
    if not covers or not all(G.has_edge(*edge) for edge in matching):
        return f"Your function returned {matching}, which is not a perfect matching of G."
    rank, free = 0, frozenset(G)
    for u, v in matching:
        rank += sum(_count(G, free - {u, w}) for w in G[u] if w in free and w < v)
        free -= {u, v}
    return None if rank == k else f"Your matching {matching} is number {rank}, not number {k}."


LIKELIEST = kit.Exercise(_squares, _judge_partner)
BOTH = kit.Exercise(_edge_pairs, kit.expect(_both, 1e-6))
KTH_MATCHING = kit.Exercise(_ranks, _judge_rank)
