"""The cases and judges of the lecture's exercises."""

import random
from typing import Any

import networkx as nx
import numpy as np

from algograph_core._types import FloatArray

from .._shared import kit
from ._elimination import (
    conductances,
    eliminate,
    laplacian,
)


class Diagonal:
    """The roughest of solvers: each vertex acts as if its neighbours were grounded."""

    def __init__(self, L: FloatArray) -> None:
        self._totals = L.diagonal().copy()

    def __call__(self, b: FloatArray) -> FloatArray:
        return b / self._totals

    def __repr__(self) -> str:
        return "lambda b: b / L.diagonal()"


def _orders() -> list[tuple[nx.Graph, list[int]]]:
    rng = random.Random(0)
    return [(G, rng.sample(list(G), len(G))) for G in kit.small_graphs(6, connected=True)]


def _fill(G: nx.Graph, order: list[int]) -> int:
    """Each edge, old or new, ends up in exactly one star."""
    k, seen = conductances(G), 0
    for v in order:
        seen += len(k[v])
        eliminate(k, v)
    return seen - G.number_of_edges()


def _laplacians() -> list[FloatArray]:
    rng, graphs = (
        random.Random(0),
        [make(n) for n in range(5, 10) for make in (nx.path_graph, nx.wheel_graph)],
    )
    for G in graphs:
        nx.set_edge_attributes(G, {e: rng.randint(1, 5) for e in G.edges}, "conductance")
    return [laplacian(conductances(G), list(G)) for G in graphs]


def _directions() -> list[tuple[Any, ...]]:
    rng = np.random.default_rng(0)
    return [
        (L, rng.integers(-3, 4, len(L)) * 1.0, rng.permutation(len(L)) - 1.0) for L in _laplacians()
    ]


def _systems() -> list[tuple[Any, ...]]:
    return [
        (L, np.eye(len(L))[-1] - np.eye(len(L))[1], Diagonal(L), rounds)
        for L in _laplacians()
        for rounds in (1, 2, 3)
    ]


def _judge_guess(
    answer: Any, L: FloatArray, b: FloatArray, rough: Diagonal, rounds: int
) -> str | None:
    """The right answer is the best vector in the span of ``rough(b)`` and its images."""
    directions = [rough(b)]
    for _ in range(rounds - 1):
        directions.append(rough(L @ directions[-1]))
    V = np.transpose(directions)
    best = V @ np.linalg.lstsq(V.T @ L @ V, V.T @ b, rcond=1e-12)[0]
    y = np.array(list(answer), dtype=float).reshape(len(b))
    if np.ptp(y - best) < 1e-6:
        return None
    exact = np.linalg.pinv(L, 1e-13, hermitian=True) @ b
    yours, ours = (abs(e @ L @ e / (exact @ b)) ** 0.5 for e in (exact - y, exact - best))
    return (
        f"With rounds = {rounds} your y has relative error {yours:.4g}, where conjugate gradients "
        f"have {ours:.4g}. Is each direction conjugate to the last one taken?"
    )


FILL = kit.Exercise(_orders, kit.expect(_fill))
CONJUGATE = kit.Exercise(
    _directions, kit.expect(lambda L, z, p: z - p * (p @ L @ z) / (p @ L @ p), tolerance=1e-9)
)
CONJUGATE_GRADIENTS = kit.Exercise(_systems, _judge_guess)
