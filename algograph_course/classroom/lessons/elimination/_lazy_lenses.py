"""What ``watch`` looks for in notebook 05b's lazy elimination, and in the student's matching."""

from typing import Any

import networkx as nx
import numpy as np
from matplotlib.figure import Figure

from algograph_core._types import IntArray
from algograph_core.algebra.field import PrimeField
from algograph_core.errors import InputError
from algograph_core.graphs.families.matching_families import half_graph

from .._shared import kit
from .._shared.boards import board, with_matching
from ._schedule import (
    draw_lacking,
    eager_history,
    hooks,
    lacking,
)


def _lacks(now: kit.Moment) -> tuple[IntArray, int]:
    (A, field), i = now.arguments, now.get("i", 0)
    return lacking(now["A"] % field.p, eager_history(A, field.p), i), i


def _draw_stale(now: kit.Moment) -> Figure:
    lacks, i = _lacks(now)
    figure, (ax,) = kit.canvas(titles=["Updates that each entry lacks"], width=5, keyed=True)
    draw_lacking(ax, lacks, i)
    kit.mark_block(ax, [i], [i])
    squares = {"up to date": (kit.PALE_GREEN, "s"), "wrong (?)": (kit.RED, "s")}
    kit.key(figure, {"pivot i": kit.ORANGE}, squares)
    return figure


def _ready(now: kit.Moment) -> list[kit.Invariant]:
    lacks, i = _lacks(now)
    hook = hooks(len(lacks))
    return [
        kit.Invariant("stale entries in hook i", int(np.count_nonzero(lacks[hook == i])), "==", 0),
        kit.Invariant("wrong entries", int(np.count_nonzero(lacks[hook >= i] < 0)), "==", 0),
    ]


def _caption(now: kit.Moment) -> str:
    if "i" not in now:
        return "No pivot has been used, so nothing is stale."
    if now["i"] != now.before.get("i"):
        return f"Pivot {now['i']} is next."
    changed = np.count_nonzero(now["A"] != now.before["A"])
    return f"One product rewrites {changed} of the entries."


def bipartite_matrix(G: nx.Graph, field: PrimeField) -> IntArray:
    """An invertible matrix B for a bipartite graph with a perfect matching."""
    if not nx.is_bipartite(G := with_matching(G)):
        raise InputError("The graph has an odd cycle, so it has no bipartite matrix.")
    side, rng = nx.bipartite.color(G), np.random.default_rng(0)
    pattern = np.array([[v in G[u] for v in G if not side[v]] for u in G if side[u]])
    pattern = rng.permutation(pattern, axis=1)  # or a board's pivots would lie on the diagonal
    while not field.det(B := pattern * rng.integers(1, field.p, pattern.shape)):
        pass
    return B


def _draw_rows(now: kit.Moment) -> Figure:
    W, partner = np.asarray(now["W"]), [j for j in now["partner"] if j >= 0]
    fill = np.full(W.shape, kit.PALE_GREEN)
    fill[W[:, partner].any(axis=1)] = kit.PALE_ORANGE
    fill[: len(partner)] = kit.FAINT
    fill[range(len(partner)), partner] = kit.BLUE
    figure, (ax,) = kit.canvas(titles=["W"], width=5, keyed=True)
    kit.draw_matrix(ax, W, rows=range(len(W)), fill=fill)
    squares = {"pivot": kit.BLUE, "up to date": kit.PALE_GREEN, "stale": kit.PALE_ORANGE}
    kit.key(figure, None, {name: (c, "s") for name, c in squares.items()})
    return figure


def _triangular(now: kit.Moment) -> list[kit.Invariant]:
    (B, field), partner = now.arguments, [j for j in now["partner"] if j >= 0]
    left = np.tril(np.asarray(now["W"])[: len(partner), partner] % field.p, -1)
    return [
        kit.Invariant(
            "#{i: B[i, partner[i]] = 0}", sum(not B[e] for e in enumerate(partner)), "==", 0
        ),
        kit.Invariant("#{j < i: W[i, partner[j]] ≠ 0}", int(np.count_nonzero(left)), "==", 0),
    ]


def _random(n: int) -> tuple[Any, ...]:
    field = PrimeField()
    return np.random.default_rng(0).integers(field.p, size=(n, n)), field


STALENESS = kit.Lens(
    ("A",),
    ("i",),
    _draw_stale,
    _ready,
    _caption,
    graphs={"A random 8 × 8 matrix": _random(8)},
    poster=0.3,
    whole=("catch_up",),
)
ROWS = kit.Lens(
    ("W", "partner"),
    (),
    _draw_rows,
    _triangular,
    graphs={"4 × 4 board": board(4, 4), "Half graph": half_graph(6)},
    arguments=lambda G: (bipartite_matrix(G, PrimeField(101)), PrimeField(101)),
    whole=("clear",),
)
