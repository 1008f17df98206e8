"""What ``watch`` looks for in the lecture's recursion, and in the student's for two sides."""

from typing import Any

import networkx as nx
import numpy as np
from matplotlib.figure import Figure

from algograph_core.algebra.field import PrimeField
from algograph_core.errors import InputError

from .._shared import kit
from .._shared.deletions import cube, draw_remaining
from .._shared.draws import (
    Given,
    full_rank_draw,
    layout_of,
    matchable,
)
from ._run import (
    MATRIX_KEY,
    draw_inverse,
    spoked_ring,
)


def _right(now: kit.Moment, name: str) -> Any:
    """Where N is right. A call on one edge answers for the matrix as it was before its test."""
    M, F = now[name].copy(), PrimeField(now.arguments[-1].p)
    if len(now["R"]) == len(now["S"]) == 1:
        u, v = now["R"][0], now["S"][0]
        for entry in [(u, v), (v, u)] if name == "T" else [(u, v)]:
            M[entry] = now.arguments[0][entry]
    return F.inverse(M) == F.reduce(now["N"])


def _vertices(now: kit.Moment) -> list[int]:
    return sorted({*now["R"], *now["S"]})


def _draw_blocks(now: kit.Moment) -> Figure:
    layout, R, S = layout_of(now), now["R"], now["S"]
    titles = ["The edges of T", "N, against a fresh T⁻¹"]
    figure, (top, below) = kit.canvas(
        ("blank", "blank"), titles=titles, width=5, height=5.6, keyed=True
    )
    tested = [(R[0], S[0])] if len(R) == len(S) == 1 else []
    fill = dict.fromkeys(S, kit.PURPLE) | dict.fromkeys(R, kit.SKY)
    shape = dict.fromkeys(set(S) - set(R), "s")
    kept = np.argwhere(now["T"]).tolist() if now.finished else []
    draw_remaining(top, layout, now["T"], kept, tested, fill=fill, shape=shape, radius=9)
    draw_inverse(below, _right(now, "T"), _vertices(now), layout.labels)
    kit.key(
        figure, {"block": kit.GREEN}, {"R": (kit.SKY, "o"), "S": (kit.PURPLE, "s")} | MATRIX_KEY
    )
    return figure


def _block_is_right(now: kit.Moment) -> list[kit.Invariant]:
    W = _vertices(now)
    stale = int(np.count_nonzero(~_right(now, "T")[np.ix_(W, W)]))
    return [kit.Invariant("entries of the block where N ≠ T⁻¹", stale, "==", 0)]


def _tell(now: kit.Moment) -> str:
    names = layout_of(now).labels
    R, S = (", ".join(str(names[v]) for v in now[side]) for side in "RS")
    call = f"within {R}" if now["R"] == now["S"] else f"between {R} and {S}"
    size, before = (len(at.get("R", ())) + len(at.get("S", ())) for at in (now, now.before))
    if not before or size < before:
        return f"A call begins, for the edges {call}."
    if size > before:
        return f"Back in the call for the edges {call}, whose block is as the child left it."
    if np.any(now["T"] != now.before["T"]):
        return "The ratio is not zero, so the edge goes. The callers will repair N."
    return "One update catches up with all that the child deleted."


def _start(G: nx.Graph) -> Given:
    F, everyone = PrimeField(), list(range(len(G)))
    T = full_rank_draw(matchable(G), F)
    return Given((T, F.inverse(T), everyone, everyone, F)).of(matchable(G))


def _draw_rectangles(now: kit.Moment) -> Figure:
    B, R, S = now["B"], now["R"], now["S"]
    titles = ["B", "N, against a fresh B⁻¹"]
    figure, (left, right) = kit.canvas(
        "blank", "blank", titles=titles, width=5, height=3, keyed=True
    )
    kit.draw_matrix(left, np.where(B != 0, "∗", ""), rows=range(len(B)))
    kit.mark_block(left, R, S, kit.GREEN)
    draw_inverse(right, _right(now, "B"), labels=range(len(B)))
    kit.mark_block(right, S, R, kit.GREEN)
    kit.key(figure, {"block": kit.GREEN}, {"edge": (kit.PALE_BLUE, "s")} | MATRIX_KEY)
    return figure


def _rectangle_is_right(now: kit.Moment) -> list[kit.Invariant]:
    stale = int(np.count_nonzero(~_right(now, "B")[np.ix_(now["S"], now["R"])]))
    return [kit.Invariant("entries of N[S, R] where N ≠ B⁻¹", stale, "==", 0)]


def _two_sides(G: nx.Graph) -> tuple[Any, ...]:
    G = nx.convert_node_labels_to_integers(matchable(G))
    if not nx.is_bipartite(G):
        raise InputError("This graph has an odd cycle, so it does not have two sides.")
    F, side = PrimeField(), nx.bipartite.color(G)
    left, right = ([v for v in G if side[v] == k] for k in (0, 1))
    B = full_rank_draw(G, F)[np.ix_(left, right)]
    return B, F.inverse(B), list(range(len(B))), list(range(len(B))), F


BLOCKS = kit.Lens(
    ("T", "N", "R", "S"),
    (),
    _draw_blocks,
    _block_is_right,
    _tell,
    graphs={"A ring with diameters": spoked_ring()},
    arguments=_start,
    poster=0.55,
)
RECTANGLES = kit.Lens(
    ("B", "N", "R", "S"),
    (),
    _draw_rectangles,
    _rectangle_is_right,
    graphs={"The cube": cube()},
    arguments=_two_sides,
)
