"""A drawing without crossings, its faces, and the signed matrix that the widgets start from."""

import math
from collections.abc import Collection, Sequence

import networkx as nx
import numpy as np

from algograph_core._types import FloatArray, Label
from algograph_core.errors import InputError, TooLargeError
from algograph_core.graphs.indexed import index_graph
from algograph_core.matching.counting._kasteleyn import kasteleyn_signs
from algograph_core.matching.maximum import maximum_matching
from algograph_core.run import Run

from .._shared import kit
from .._shared.own_graphs import simple

Walk = list[tuple[Label, Label]]


def faces(G: nx.Graph) -> list[Walk]:
    """The clockwise walk around each inner face of a planar graph, as a list of steps (u, v).

    The drawing is G's own if that shows the faces, and otherwise one without crossings.
    """
    return _inner_faces(flat(G)) or []


def flat(G: nx.Graph) -> nx.Graph:
    """A simple copy with positions that show its faces. Raises NotPlanarError if none can."""
    H = simple(G)
    nx.set_node_attributes(H, dict(zip(H, kit.lay_out(H).xy.tolist(), strict=True)), "pos")
    if _inner_faces(H) is None:
        signed_matrix(H)  # for its refusal, which names the obstruction
        nx.set_node_attributes(H, nx.planar_layout(H), "pos")
    return H


def tileable(G: nx.Graph, most: int) -> nx.Graph:
    """A flat copy of a graph that has a perfect matching and is small enough for a widget."""
    if len(G) > most:
        raise TooLargeError(f"This widget takes up to {most} vertices, not {len(G)}.")
    H = flat(G)
    if 2 * maximum_matching(H).size < len(H):
        raise InputError("This widget needs a graph with a perfect matching, and this has none.")
    return H


def signed_matrix(G: nx.Graph) -> FloatArray:
    graph = index_graph(G)
    K = np.zeros((graph.n, graph.n))
    K[tuple(graph.edges.T)] = kasteleyn_signs(graph, Run())
    return K - K.T


def clockwise(face: Sequence[tuple[Label, Label]], arrows: Collection[tuple[Label, Label]]) -> int:
    return sum(step in arrows for step in face)


def _inner_faces(G: nx.Graph) -> list[Walk] | None:
    """None if the order of the edges around each vertex breaks Euler's formula."""
    z = {v: complex(*xy) for v, xy in G.nodes(data="pos")}
    turn: dict[tuple[Label, Label], tuple[Label, Label]] = {}
    for v in G:
        around = sorted(G[v], key=lambda u, v=v: np.angle(z[u] - z[v]))  # type: ignore[misc]
        turn |= {(u, v): (v, w) for u, w in zip(around, around[1:] + around[:1], strict=True)}
    inner = []
    for part in nx.connected_components(G):
        steps, walks = [step for step in turn if step[0] in part], []
        for step in steps:
            walk = []
            while step in turn:
                walk.append(step)
                step = turn.pop(step)
            walks += [walk] if walk else []
        if steps and len(part) - len(steps) // 2 + len(walks) != 2:
            return None
        areas = [math.fsum((z[u].conjugate() * z[v]).imag for u, v in walk) for walk in walks]
        inner += [walk for i, walk in enumerate(walks) if i != np.argmax(areas)]
    return inner
