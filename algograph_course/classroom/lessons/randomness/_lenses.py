"""What ``watch`` looks for while the student's code takes allowed edges one by one."""

from typing import Any

import numpy as np
from matplotlib.figure import Figure

from algograph_core.graphs.families import examples

from .._shared import kit, roles
from .._shared.draws import READABLE, Given, full_rank_draw, graph_of, layout_of, small
from .._shared.matching_claims import is_a_matching


def _block(now: kit.Moment) -> tuple[list[int], Any]:
    rest = sorted(set(now["rest"]))
    return rest, now.arguments[0][np.ix_(rest, rest)]


def _draw(now: kit.Moment) -> Figure:
    layout, F, (rest, block) = layout_of(now), now.arguments[1], _block(now)
    inside = [edge for edge in layout.edges if set(edge) <= set(rest)]
    allowed = []
    if rest and F.det(block):
        N = F.inverse(block)
        allowed = [(u, v) for u, v in inside if N[rest.index(u), rest.index(v)]]
    figure, (ax,) = kit.canvas(width=5, height=3.4, keyed=True)
    edges, vertices = kit.draw_pairs(
        ax,
        layout,
        [(layout.labels[u], layout.labels[v]) for u, v in now["matching"]],
        fill=dict.fromkeys(rest, kit.PALE_BLUE),
        colour=dict.fromkeys(layout.edges, kit.FAINT)
        | dict.fromkeys(inside, kit.GREY)
        | dict.fromkeys(allowed, kit.GREEN),
        width=dict.fromkeys(allowed, 2.6),
    )
    kit.key(figure, edges | {"allowed": kit.GREEN}, {"left": kit.PALE_BLUE} | vertices)
    return figure


def _invariants(now: kit.Moment) -> list[kit.Invariant]:
    (T, F), (rest, block) = now.arguments, _block(now)
    matched, rank = {v for pair in now["matching"] for v in pair}, F.rank(block) if rest else 0
    found = [
        *is_a_matching(graph_of(T), now["matching"], "matching"),
        kit.claim("No matched vertex is still left", (f"{v} is" for v in rest if v in matched)),
        kit.claim(
            "The block of T on the vertices left is invertible",
            [f"its rank is {rank}, not {len(rest)}"] if rank < len(rest) else [],
            about=["rest"],
        ),
        kit.measure(
            "The vertices matched or left are as many as the rank of T",
            len(matched.union(rest)),
            "==",
            F.rank(T),
        ),
    ]
    if now.finished:
        waiting = [f"{kit.abridged(list(map(str, rest)), 6)} are left"] if rest else []
        found.append(kit.claim("It goes on until no vertex is left", waiting, about=["rest"]))
    return found


def _caption(now: kit.Moment) -> str:
    labels, left = layout_of(now).labels, kit.counted(len(now["rest"]), "vertex", "vertices")
    if not now.before:
        return f"It starts from {left}, which should have a perfect matching."
    if len(now["matching"]) > len(now.before["matching"]):
        u, v = now["matching"][-1]
        return f"It matches {labels[u]} with {labels[v]}."
    return f"That leaves {left}, and the allowed edges among them must be found anew."


TAKING = kit.Lens(
    ("rest", "matching"),
    draw=_draw,
    invariants=_invariants,
    caption=_caption,
    graphs={"The team": examples.mixed_parts(), "The Petersen graph": examples.petersen()},
    arguments=lambda G: Given((full_rank_draw(small(G), READABLE), READABLE)).of(small(G)),
    roles={
        "rest": kit.Role("the vertices that are left", roles.vertices),
        "matching": kit.Role("the pairs so far", roles.pairs),
    },
)
