"""Counting a board's tilings beside python-flint, and sampling beside a float64 inverse."""

from functools import partial
from typing import Any

import networkx as nx
import numpy as np

import algograph_core as ag
from algograph_core._types import FloatArray
from algograph_course.classroom.lessons.counting import aztec_diamond, board
from algograph_course.classroom.lessons.race._entrants import Call, Entrant
from benchmarks.harness.measure import race, ratio
from benchmarks.harness.report import Section, Target, standings
from benchmarks.harness.settings import Settings


def run(settings: Settings) -> Section:
    side = settings.pick(32, 6)
    entrants = [
        Entrant("count_perfect_matchings", lambda G: partial(ag.count_perfect_matchings, G)),
        Entrant("python-flint", _flint_determinant, lambda _, det: abs(int(det)), "flint"),
    ]
    results = race(entrants, board(side, side), tilings(side), settings.budget)
    note = "We start from the graph. python-flint is given the signed matrix, black by white."
    yield standings(f"Tilings of a {side} × {side} board", results, note)
    over = ratio(results, "count_perfect_matchings", "python-flint")
    yield Target("Counting: time over python-flint's determinant", over, "≤", 3, 1)

    order = settings.pick(40, 4)
    G = aztec_diamond(order)
    entrants = [
        Entrant(
            "random_perfect_matching",
            lambda G: partial(ag.random_perfect_matching, G),
            lambda G, drawn: (
                nx.is_perfect_matching(G, drawn.edges)
                and drawn.count == 2 ** (order * (order + 1) // 2)
            ),
        ),
        Entrant("float64 inverse", lambda G: partial(np.linalg.inv, _dense(G)), _inverts, "numpy"),
    ]
    results = race(entrants, G, True, settings.budget)
    note = f"The inverse is of a random matrix of order {len(G):,}."
    yield standings(f"A random tiling of the Aztec diamond of order {order}", results, note)
    over = ratio(results, "random_perfect_matching", "float64 inverse")
    yield Target("Sampling: time over one float64 inverse", over, "≤", 2, 0.5)


def tilings(side: int) -> int:
    """The product formula of Kasteleyn, Temperley and Fisher, for an even side."""
    import mpmath

    with mpmath.workprec(side * side + 50):
        terms = [4 * mpmath.cos(mpmath.pi * j / (side + 1)) ** 2 for j in range(1, side // 2 + 1)]
        return int(mpmath.nint(mpmath.fprod(a + b for a in terms for b in terms)))


def _flint_determinant(G: nx.Graph) -> Call:
    import flint

    at = nx.get_node_attributes(G, "pos")
    black, white = ([v for v in G if sum(at[v]) % 2 == colour] for colour in (0, 1))
    odd_upright = {(u, v) for u in black for v in G[u] if at[u][0] == at[v][0] and at[u][0] % 2}
    K = [[-1 if (u, v) in odd_upright else int(v in G[u]) for v in white] for u in black]
    return flint.fmpz_mat(K).det


def _dense(G: nx.Graph) -> FloatArray:
    return np.random.default_rng(0).normal(size=(len(G), len(G)))


def _inverts(G: nx.Graph, inverse: Any) -> bool:
    return bool(np.allclose(_dense(G) @ inverse.sum(axis=1), 1))
