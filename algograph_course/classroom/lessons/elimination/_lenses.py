"""What ``watch`` looks for in notebook 05's elimination."""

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
from .._shared.boards import draw_board, with_matching
from .._shared.matching_claims import is_a_matching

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
    false = [[u, v] for u, v in M if not now.graph.has_edge(u, v)]
    for ends in false:
        top.plot(*layout.xy[ends].T, color=kit.RED, lw=4.5, zorder=2.5)
    fill = np.where(N != 0, kit.PALE_BLUE, kit.PAPER)
    for u, v in layout.edges:
        for cell in (u, v), (v, u):
            fill[cell] = kit.GREEN if N[cell] else kit.RED
    fill[~N.any(axis=1)] = fill[:, ~N.any(axis=0)] = kit.FAINT
    kit.draw_matrix(
        bottom, np.where(fill == kit.FAINT, "", N.astype(str)), rows=layout.labels, fill=fill
    )
    wrong: Any = np.argwhere(_wrong(now)) if now.settled else []
    for u, v in wrong:
        kit.mark_block(bottom, [u], [v], kit.RED)
    kit.key(figure, _KEY | ({"wrong": kit.RED} if false or len(wrong) else {}))
    return figure


def _wrong(now: kit.Moment) -> Any:
    """Where N differs from the inverse of T on the free vertices."""
    (G, T, field), N = now.arguments, now["N"]
    free, wrong = sorted(set(G).difference(*now["M"])), np.zeros(N.shape, bool)
    block = np.ix_(free, free)
    if free:
        wrong[block] = (
            N[block] % field.p != field.inverse(T[block]) if field.det(T[block]) else True
        )
    return wrong


def _inverse_of_the_rest(now: kit.Moment) -> list[kit.Invariant]:
    G, M, names = now.graph, now["M"], dict(now.graph.nodes(data="label"))
    found = [
        *is_a_matching(nx.relabel_nodes(G, names), [(names[u], names[v]) for u, v in M], "M"),
        kit.claim(
            "On the free vertices, N is the inverse of T",
            (
                f"it is wrong in row {names[u]}, column {names[v]}"
                for u, v in np.argwhere(_wrong(now))
            ),
            about=["N"],
        ),
    ]
    if now.finished:
        free = (f"{names[v]} is not" for v in sorted(set(G).difference(*M)))
        found.append(kit.claim("In the end every vertex is matched", free, about=["M"]))
    return found


def _caption(now: kit.Moment) -> str:
    if not now.before:
        return "N is the inverse of T, and nothing is matched."
    if len(now["M"]) > len(now.before["M"]):
        u, v = (now.graph.nodes[x]["label"] for x in now["M"][-1])
        return f"{u}–{v} joins the matching. N must now forget both of its ends."
    rows = np.count_nonzero(now["N"].any(axis=1))
    return f"A pivot clears one row and one column of N. Rows left: {rows}."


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
