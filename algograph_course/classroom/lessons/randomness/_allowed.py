"""Pictures of allowed edges, still and while the student's code takes them one by one."""

from typing import Any

import networkx as nx
import numpy as np
from matplotlib.figure import Figure

from algograph_core.graphs.families import examples

from .._shared import kit
from .._shared.draws import (
    READABLE,
    Given,
    full_rank_draw,
    layout_of,
    small,
)


def allowed_picture(G: nx.Graph, N: Any) -> kit.Picture:
    """The zero pattern of N = T⁻¹ beside the edges that it allows, for G on 0 to n − 1."""
    place, edge = kit.lay_out(G), nx.to_numpy_array(G) != 0
    figure, (left, right) = kit.canvas(
        "blank", "blank", titles=["G", "Where N is not zero"], height=3.1, keyed=True
    )
    allowed = [N[u, v] != 0 for u, v in place.edges]
    kit.draw_graph(
        left,
        place,
        colour=[kit.GREEN if yes else kit.GREY for yes in allowed],
        width=[4 if yes else 1.4 for yes in allowed],
        style=["-" if yes else "--" for yes in allowed],
    )
    fill = np.where(N != 0, np.where(edge, kit.GREEN, kit.PALE_GREEN), kit.PAPER)
    kit.draw_matrix(right, np.where(N != 0, "∗", np.where(edge, "0", "")), rows=list(G), fill=fill)
    kit.key(
        figure,
        {"allowed": kit.GREEN, "in no perfect matching": (kit.GREY, "--")},
        {"nonzero, but not an edge": (kit.PALE_GREEN, "s")},
    )
    return kit.picture(figure, "<The allowed edges and the pattern of the inverse>")


def _block(now: kit.Moment) -> tuple[list[int], Any]:
    rest = sorted(map(int, now["rest"]))
    return rest, now.arguments[0][np.ix_(rest, rest)]


def _draw(now: kit.Moment) -> Figure:
    layout, F, (rest, block) = layout_of(now), now.arguments[1], _block(now)
    inside = [edge for edge in layout.edges if set(edge) <= set(rest)]
    allowed = []
    if rest and F.det(block):
        N = F.inverse(block)
        allowed = [(u, v) for u, v in inside if N[rest.index(u), rest.index(v)]]
    taken = [edge for edge in layout.edges if set(edge) in map(set, now["matching"])]
    figure, (ax,) = kit.canvas(width=5, height=3.4, keyed=True)
    kit.draw_graph(
        ax,
        layout,
        fill=dict.fromkeys(rest, kit.PALE_BLUE),
        colour=dict.fromkeys(layout.edges, kit.FAINT)
        | dict.fromkeys(inside, kit.GREY)
        | dict.fromkeys(allowed, kit.GREEN)
        | dict.fromkeys(taken, kit.BLUE),
        width=dict.fromkeys(allowed, 2.6) | dict.fromkeys(taken, 4.5),
    )
    kit.key(figure, {"matched": kit.BLUE, "allowed": kit.GREEN}, {"in rest": kit.PALE_BLUE})
    return figure


def _invariants(now: kit.Moment) -> list[kit.Invariant]:
    (T, F), (rest, block) = now.arguments, _block(now)
    covered = 2 * len(now["matching"]) + len(rest)
    return [
        kit.Invariant("rank of T on rest = |rest|", F.rank(block) if rest else 0, "==", len(rest)),
        kit.Invariant("2·|matching| + |rest| = rank T", covered, "==", F.rank(T)),
    ]


TAKING = kit.Lens(
    ("rest", "matching"),
    (),
    _draw,
    _invariants,
    graphs={"The team": examples.mixed_parts(), "The Petersen graph": examples.petersen()},
    arguments=lambda G: Given((full_rank_draw(small(G), READABLE), READABLE)).of(small(G)),
)
