"""What ``watch`` looks for in the lecture's orientation and sampler, and in the student's build."""

import random
from typing import Any

import networkx as nx
import numpy as np
from matplotlib.figure import Figure

from algograph_core.graphs.families.examples import prism
from algograph_core.matching.counting._count import count_perfect_matchings

from .._shared import kit
from .._shared.planar_graphs import aztec_diamond, board
from ._pictures import (
    CHANCE_KEY,
    FACE_KEY,
    draw_arrows,
    draw_chances,
)
from ._plane import (
    clockwise,
    faces,
    flat,
    signed_matrix,
    tileable,
)


def _draw_arrows(now: kit.Moment) -> Figure:
    figure, (ax,) = kit.canvas(titles=["Arrows so far"], width=5, height=3.6, keyed=True)
    new = now["arrows"] - now.before.get("arrows", now["arrows"])
    colour = {(u, v): kit.ORANGE for u, v in now.layout.edges if {(u, v), (v, u)} & new}
    draw_arrows(ax, now.layout, faces(now.graph), now["arrows"], colour=colour)
    kit.key(figure, {"new": kit.ORANGE}, FACE_KEY)
    return figure


def _odd_faces(now: kit.Moment) -> list[kit.Invariant]:
    arrows = now["arrows"]
    done = [f for f in faces(now.graph) if all({(u, v), (v, u)} & arrows for u, v in f)]
    even = sum(clockwise(face, arrows) % 2 == 0 for face in done)
    return [kit.Invariant("finished faces that are even", even, "==", 0)]


def _new_arrow(now: kit.Moment) -> str:
    if not now.before:
        return "The edges of a spanning tree get any arrows at all."
    new = now["arrows"] - now.before["arrows"]
    return " ".join(f"A face had one edge left, and gets the arrow {u}→{v}." for u, v in new)


def _draw_chances(now: kit.Moment) -> Figure:
    figure, (ax,) = kit.canvas(titles=["K[u, v] · N[v, u], in %"], width=5, height=4.2, keyed=True)
    K, N = now.arguments[1], now["N"]
    chance = {(u, v): K[u, v] * N[v, u] for u, v in now.layout.edges}
    draw_chances(ax, now.layout, chance, now["matching"])
    kit.key(figure, CHANCE_KEY)
    return figure


def _inverts_the_rest(now: kit.Moment) -> list[kit.Invariant]:
    free = np.array(sorted(set(now.graph).difference(*now["matching"])), int)
    product = now.arguments[1][np.ix_(free, free)] @ now["N"][np.ix_(free, free)]
    error = np.abs(product - np.eye(len(free))).max(initial=0)
    return [kit.Invariant("largest |KN − I| on the free vertices", round(float(error), 6), "==", 0)]


def _placed(now: kit.Moment) -> str:
    if not now.before:
        return "N is the inverse of K, and gives every edge its probability."
    if len(now["matching"]) > len(now.before["matching"]):
        return "{}–{} joins the matching.".format(*now["matching"][-1])
    return "N is updated, and the probabilities follow."


def _to_sample(G: nx.Graph) -> tuple[Any, ...]:
    G = nx.convert_node_labels_to_integers(tileable(G, 64))
    return G, signed_matrix(G), random.Random(0)


def _to_rank(G: nx.Graph) -> tuple[Any, ...]:
    return *_to_sample(G)[:2], count_perfect_matchings(G) * 2 // 3


ARROWS = kit.Lens(
    ("arrows",),
    draw=_draw_arrows,
    invariants=_odd_faces,
    caption=_new_arrow,
    graphs={"A 4 × 3 board": board(4, 3), "The prism": prism()},
    arguments=lambda G: (nx.convert_node_labels_to_integers(flat(G)),),
)
CHANCES, RANKS = (
    kit.Lens(
        ("N", "matching"),
        draw=_draw_chances,
        invariants=_inverts_the_rest,
        caption=_placed,
        graphs=graphs,
        arguments=arguments,
        poster=0.25,
    )
    for graphs, arguments in [
        ({"A 4 × 4 board": board(4, 4), "An Aztec diamond": aztec_diamond(2)}, _to_sample),
        ({"A 4 × 3 board": board(4, 3)}, _to_rank),
    ]
)
