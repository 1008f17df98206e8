"""Pictures of allowed edges, still and while the student's code takes them one by one."""

from typing import Any

import networkx as nx
import numpy as np
from matplotlib.figure import Figure

from algograph_core.classroom import (
    Lens,
    Moment,
    Picture,
    canvas,
    draw_graph,
    draw_matrix,
    key,
    lay_out,
    picture,
)
from algograph_core.classroom.lessons.woodbury._draws import (
    READABLE,
    Given,
    full_rank_draw,
    layout_of,
    small,
)
from algograph_core.classroom.palette import BLUE, FAINT, GREEN, GREY, PALE_BLUE, PALE_GREEN, PAPER
from algograph_core.graphs.families import examples
from algograph_core.trace import Invariant


def allowed_picture(G: nx.Graph, N: Any) -> Picture:
    """The zero pattern of N = T⁻¹ beside the edges that it allows, for G on 0 to n − 1."""
    place, edge = lay_out(G), nx.to_numpy_array(G) != 0
    figure, (left, right) = canvas(
        "blank", "blank", titles=["G", "Where N is not zero"], height=3.1, keyed=True
    )
    allowed = [N[u, v] != 0 for u, v in place.edges]
    draw_graph(
        left,
        place,
        colour=[GREEN if yes else GREY for yes in allowed],
        width=[4 if yes else 1.4 for yes in allowed],
        style=["-" if yes else "--" for yes in allowed],
    )
    fill = np.where(N != 0, np.where(edge, GREEN, PALE_GREEN), PAPER)
    draw_matrix(right, np.where(N != 0, "∗", np.where(edge, "0", "")), rows=list(G), fill=fill)
    key(
        figure,
        {"allowed": GREEN, "in no perfect matching": (GREY, "--")},
        {"nonzero, but not an edge": (PALE_GREEN, "s")},
    )
    return picture(figure, "<The allowed edges and the pattern of the inverse>")


def _block(now: Moment) -> tuple[list[int], Any]:
    rest = sorted(map(int, now["rest"]))
    return rest, now.arguments[0][np.ix_(rest, rest)]


def _draw(now: Moment) -> Figure:
    layout, F, (rest, block) = layout_of(now), now.arguments[1], _block(now)
    inside = [edge for edge in layout.edges if set(edge) <= set(rest)]
    allowed = []
    if rest and F.det(block):
        N = F.inverse(block)
        allowed = [(u, v) for u, v in inside if N[rest.index(u), rest.index(v)]]
    taken = [edge for edge in layout.edges if set(edge) in map(set, now["matching"])]
    figure, (ax,) = canvas(width=5, height=3.4, keyed=True)
    draw_graph(
        ax,
        layout,
        fill=dict.fromkeys(rest, PALE_BLUE),
        colour=dict.fromkeys(layout.edges, FAINT)
        | dict.fromkeys(inside, GREY)
        | dict.fromkeys(allowed, GREEN)
        | dict.fromkeys(taken, BLUE),
        width=dict.fromkeys(allowed, 2.6) | dict.fromkeys(taken, 4.5),
    )
    key(figure, {"matched": BLUE, "allowed": GREEN}, {"in rest": PALE_BLUE})
    return figure


def _invariants(now: Moment) -> list[Invariant]:
    (T, F), (rest, block) = now.arguments, _block(now)
    covered = 2 * len(now["matching"]) + len(rest)
    return [
        Invariant("rank of T on rest = |rest|", F.rank(block) if rest else 0, "==", len(rest)),
        Invariant("2·|matching| + |rest| = rank T", covered, "==", F.rank(T)),
    ]


TAKING = Lens(
    ("rest", "matching"),
    (),
    _draw,
    _invariants,
    graphs={"The team": examples.mixed_parts(), "The Petersen graph": examples.petersen()},
    arguments=lambda G: Given((full_rank_draw(small(G), READABLE), READABLE)).of(small(G)),
)
