"""What ``watch`` looks for in notebook 05's elimination, and in the student's tiling."""

from dataclasses import replace
from typing import Any

import networkx as nx
import numpy as np
from matplotlib.figure import Figure

from algograph_core._types import IntArray
from algograph_core.algebra.field import PrimeField
from algograph_core.graphs.families import examples
from algograph_core.matching.algebraic.tutte import random_tutte_matrix

from .._shared import kit
from .._shared.boards import (
    Edge,
    board_of,
    draw_board,
    squares_of,
    with_matching,
)

_READABLE = 10  # vertices; a larger matrix has no room for its entries, so its prime may be large
_KEY: dict[str, Any] = {"matched": kit.BLUE, "passes the test": kit.GREEN, "fails": (kit.RED, "--")}


def _with_matrix(G: nx.Graph) -> tuple[nx.Graph, IntArray, PrimeField]:
    """The graph numbered from 0, and an invertible draw whose inverse has fewest zeros."""
    G = nx.convert_node_labels_to_integers(with_matching(G), label_attribute="label")
    field = PrimeField(101) if len(G) <= _READABLE else PrimeField()
    draws = (random_tutte_matrix(G, field=field, seed=seed) for seed in range(8))
    T = max((T for T in draws if field.det(T)), key=lambda T: np.count_nonzero(field.inverse(T)))
    return G, T, field


def _draw(now: kit.Moment) -> Figure:
    N, M = now["N"], now["M"]
    layout = replace(now.layout, labels=[x for _, x in now.graph.nodes(data="label")])
    figure, (top, bottom) = kit.canvas(("blank", "blank"), width=5, height=5.6, keyed=True)
    draw_board(top, layout, M, {edge: bool(N[edge]) for edge in layout.edges}, squares=False)
    fill = np.where(N != 0, kit.PALE_BLUE, kit.PAPER)
    for u, v in layout.edges:
        for cell in (u, v), (v, u):
            fill[cell] = kit.GREEN if N[cell] else kit.RED
    fill[~N.any(axis=1)] = fill[:, ~N.any(axis=0)] = kit.FAINT
    kit.draw_matrix(
        bottom, np.where(fill == kit.FAINT, "", N.astype(str)), rows=layout.labels, fill=fill
    )
    kit.key(figure, _KEY)
    return figure


def _wrong(A: IntArray, inverse: IntArray, p: int) -> int:
    return int(np.count_nonzero((A @ (inverse % p) - np.eye(len(A), dtype=int)) % p))


def _inverse_of_the_rest(now: kit.Moment) -> list[kit.Invariant]:
    (G, T, field), M = now.arguments, now["M"]
    free = sorted(set(G).difference(*M))
    block = np.ix_(free, free)
    checks = [
        kit.Invariant("|M − E|", sum(not G.has_edge(*edge) for edge in M), "==", 0),
        kit.Invariant(
            "nonzeros of TN − I on the free vertices",
            _wrong(T[block], now["N"][block], field.p),
            "==",
            0,
        ),
    ]
    if now.finished:
        checks.append(kit.Invariant("2|M| = n", 2 * len(M), "==", len(G)))
    return checks


def _caption(now: kit.Moment) -> str:
    if not now.before:
        return "N is the inverse of T, and nothing is matched."
    if len(now["M"]) > len(now.before["M"]):
        u, v = (now.graph.nodes[x]["label"] for x in now["M"][-1])
        return f"{u}–{v} joins the matching. N must now forget both of its ends."
    rows = np.count_nonzero(now["N"].any(axis=1))
    return f"A pivot clears one row and one column of N. Rows left: {rows}."


def _draw_tiling(now: kit.Moment) -> Figure:
    squares = now.arguments[0]
    layout, number = kit.lay_out(board_of(squares)), {xy: v for v, xy in enumerate(squares)}
    test = {
        frozenset((number[a], number[b])): bool(now["W"][i][j])
        for i, a in enumerate(now["dark"])
        for j, b in enumerate(now["light"])
    }
    figure, (top, bottom) = kit.canvas(("blank", "blank"), width=5, height=5.2, keyed=True)
    laid = [(number[a], number[b]) for a, b in now["M"]]
    draw_board(top, layout, laid, {edge: test[frozenset(edge)] for edge in layout.edges})
    rows, columns = ([number[xy] for xy in now[side]] for side in ("dark", "light"))
    kit.draw_matrix(bottom, now["W"], rows=rows, columns=columns)
    kit.key(figure, _KEY)
    return figure


def _inverse_of_the_bare(now: kit.Moment) -> list[kit.Invariant]:
    covered: list[Edge] = [xy for domino in now["M"] for xy in domino]
    bare = [
        [i for i, xy in enumerate(now[side]) if xy not in covered] for side in ("dark", "light")
    ]
    B, W = (np.asarray(now[name], dtype=int)[np.ix_(*bare)] for name in "BW")
    wrong = _wrong(B, W.T, now.arguments[1].p)
    return [
        kit.Invariant("squares covered twice", len(covered) - len(set(covered)), "==", 0),
        kit.Invariant("nonzeros of BWᵀ − I on the bare squares", wrong, "==", 0),
    ]


INVERSE = kit.Lens(
    ("N", "M"),
    (),
    _draw,
    _inverse_of_the_rest,
    _caption,
    graphs={
        "Prism": examples.prism(),
        "Petersen graph": examples.petersen(),
        "Bridged triangles": examples.bridged_triangles(),
    },
    arguments=_with_matrix,
    poster=0.3,
    whole=("pivot",),
)
TILING = kit.Lens(
    ("dark", "light", "B", "W", "M"),
    (),
    _draw_tiling,
    _inverse_of_the_bare,
    graphs={
        "Small diamond": (squares_of(".##. #### #### .##."), PrimeField(101)),
        "4 × 4 board": (squares_of("#### #### #### ####"), PrimeField(101)),
    },
    whole=("pivot",),
)
