"""What ``watch`` looks for in the lecture's own orientation and sampler."""

import random

import networkx as nx
import numpy as np
from matplotlib.figure import Figure

from algograph_core._types import FloatArray
from algograph_core.graphs.families.examples import prism

from .._shared import kit
from .._shared.planar_graphs import aztec_diamond, board
from ._dictionary import chances, uncovered
from ._pictures import FACE_KEY, chances_figure, draw_arrows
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
    even = [face for face in done if clockwise(face, arrows) % 2 == 0]
    faults = (f"{'–'.join(str(u) for u, _ in face)} is even" for face in even)
    return [kit.claim("Every finished face is odd", faults)]


def _new_arrow(now: kit.Moment) -> str:
    if not now.before:
        return "The edges of a spanning tree get any arrows at all."
    new = now["arrows"] - now.before["arrows"]
    return " ".join(f"A face had one edge left, and gets the arrow {u}→{v}." for u, v in new)


def _draw_chances(now: kit.Moment) -> Figure:
    G, K, N = now.graph, now.arguments[1], now["N"]
    chance = {(u, v): K[u, v] * N[v, u] for u, v in G.edges}
    true = chances(G, K, now["matching"]) if now.settled else {}
    wrong = [edge for edge, x in true.items() if x and not np.isclose(chance[edge], x)]
    return chances_figure(now.layout, chance, now["matching"], wrong, "K[u, v] · N[v, u], in %")


def flaw_in_inverse(K: FloatArray, N: FloatArray, free: list[int]) -> str | None:
    """N has a row for every vertex, or just for the free ones."""
    if not free:
        return None
    if len(N) not in (len(K), len(free)):
        return f"it has {kit.counted(len(N), 'row')}, and {len(free)} vertices are free"
    block = N[np.ix_(free, free)] if len(N) == len(K) else N
    product, identity = K[np.ix_(free, free)] @ block, np.eye(len(free))
    if np.allclose(product, -identity, atol=1e-6):
        return "its signs are turned, as in the transpose"
    for i, j in np.argwhere(~np.isclose(product, identity, atol=1e-6)):
        entry = kit.number(round(float(product[i, j]), 3) + 0.0)
        return f"there KN has {entry} in row {free[i]}, column {free[j]}, and not {int(i == j)}"
    return None


def _inverts_the_rest(now: kit.Moment) -> list[kit.Invariant]:
    flaw = flaw_in_inverse(now.arguments[1], now["N"], uncovered(now.graph, now["matching"]))
    sentence = "N is the inverse of K on the free vertices"
    return [kit.claim(sentence, [flaw] if flaw else [], about=["N"])]


def _placed(now: kit.Moment) -> str:
    if not now.before:
        return "N is the inverse of K, and gives every edge its probability."
    if len(now["matching"]) > len(now.before["matching"]):
        return "{}–{} joins the matching.".format(*now["matching"][-1])
    return "N is updated, and the probabilities follow."


def as_signed(G: nx.Graph) -> tuple[nx.Graph, FloatArray]:
    G = nx.convert_node_labels_to_integers(tileable(G, 64))
    return G, signed_matrix(G)


ARROWS = kit.Lens(
    ("arrows",),
    draw=_draw_arrows,
    invariants=_odd_faces,
    caption=_new_arrow,
    graphs={"A 4 × 3 board": board(4, 3), "The prism": prism()},
    arguments=lambda G: (nx.convert_node_labels_to_integers(flat(G)),),
)
CHANCES = kit.Lens(
    ("N", "matching"),
    draw=_draw_chances,
    invariants=_inverts_the_rest,
    caption=_placed,
    graphs={"A 4 × 4 board": board(4, 4), "An Aztec diamond": aztec_diamond(2)},
    arguments=lambda G: (*as_signed(G), random.Random(0)),
    poster=0.25,
)
