"""The lecture's recursion, stopped at each edge test to see which entries of N are right."""

import itertools
from dataclasses import dataclass
from typing import Any

import networkx as nx
import numpy as np
from matplotlib.axes import Axes

from algograph_core._types import IntArray
from algograph_core.algebra.field import PrimeField
from algograph_core.algebra.woodbury import submatrix_update
from algograph_core.graphs.families import examples

from .._shared import kit
from .._shared.draws import (
    full_rank_draw,
)

MATRIX_KEY: dict[str, Any] = {"right": (kit.PALE_GREEN, "s"), "stale": (kit.FAINT, "X")}


@dataclass(frozen=True)
class EdgeTest:
    """The moment just before a test. ``block`` is the vertices of the call that asked for it."""

    edge: tuple[int, int]
    block: list[int]
    T: IntArray
    right: Any
    goes: bool


def edge_tests(G: nx.Graph) -> list[EdgeTest]:
    F, tests = PrimeField(), []
    T = full_rank_draw(G, F)
    N = F.inverse(T)

    def visit(R: list[int], S: list[int], caller: list[int]) -> None:
        if len(R) == len(S) == 1:
            u, v = R[0], S[0]
            goes = bool((1 + T[u, v] * N[u, v]) % F.p)
            tests.append(EdgeTest((u, v), caller, T.copy(), F.inverse(T) == N, goes))
            T[[u, v], [v, u]] *= not goes
            return
        W = sorted({*R, *S})
        block, pairs = np.ix_(W, W), list(itertools.product(_halves(R), _halves(S)))
        for rows, columns in [pairs[0], pairs[3], pairs[1]] if R == S else pairs:
            if T[np.ix_(rows, columns)].any():
                old_T, old_N = T[block], N[block]
                visit(rows, columns, W)
                N[block] = submatrix_update(old_N, range(len(W)), T[block] - old_T)

    visit([*range(len(G))], [*range(len(G))], [])
    return tests


def _halves(S: list[int]) -> list[list[int]]:
    middle = (len(S) + 1) // 2
    return [S[:middle], S[middle:]]


def draw_inverse(
    ax: Axes, right: Any, block: Any = (), labels: Any = (), wrong: Any = False, **looks: Any
) -> None:
    """Cross out the stale entries, in red if they are ``wrong``, and outline the block in use."""
    fill = np.where(wrong, kit.RED, np.where(right, kit.PALE_GREEN, kit.FAINT)).astype(object)
    kit.draw_matrix(ax, np.where(right, "", "×"), rows=labels, fill=fill, **looks)
    kit.mark_block(ax, block, block, kit.GREEN)


def spoked_ring() -> nx.Graph:
    """A ring of eight and its diameters. Only the ring crosses the first split."""
    ring = [0, 4, 1, 5, 2, 6, 3, 7]
    angles = np.argsort(ring) * np.pi / 4
    points = np.column_stack([np.sin(angles), np.cos(angles)]).tolist()
    edges = [*nx.utils.pairwise(ring, cyclic=True), (0, 2), (1, 3), (4, 6), (5, 7)]
    return examples.placed(dict(enumerate(points)), edges)
