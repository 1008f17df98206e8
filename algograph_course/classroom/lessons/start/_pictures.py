"""A first look at a matching from an inverse, and at a cut."""

from collections.abc import Collection
from typing import Any

import networkx as nx
import numpy as np
from matplotlib.figure import Figure

from algograph_core.algebra.field import PrimeField
from algograph_core.graphs.families import examples
from algograph_core.matching.algebraic.tutte import random_tutte_matrix

from .._shared import kit
from .._shared.own_graphs import simple


def matching_stepper(G: nx.Graph | None = None) -> kit.Stepper:
    """Take a safe edge, invert again, and repeat."""
    graphs = {
        "Two hexagons": examples.naphthalene(),
        "Two triangles": examples.bridged_triangles(),
        "The Petersen graph": examples.petersen(),
    }
    title = "A matching found by linear algebra"
    return kit.Stepper(title, graphs, _record, _draw_step, poster=0.2, prepare=simple).on(G)


def draw_seam(G: nx.Graph, side: Collection[Any]) -> kit.Picture:
    """A cut, with the capacities of its edges."""
    cut = [c if (u in side) != (v in side) else None for u, v, c in G.edges(data="capacity")]
    figure, (ax,) = kit.canvas(height=5, keyed=True)
    kit.draw_graph(
        ax,
        kit.lay_out(G),
        colour=[kit.RED if c else kit.FAINT for c in cut],
        style=[kit.CUT_DASHES if c else "-" for c in cut],
        width=[2.4 if c else 1.4 for c in cut],
        edge_labels=cut,
        fill={i: kit.PALE_ORANGE for i, v in enumerate(G) if v in side},
        shape={list(G).index(G.graph[end]): "s" for end in ("source", "sink")},
    )
    cut_look: Any = kit.RED, kit.CUT_DASHES
    kit.key(
        figure,
        {"crosses the cut, with its capacity": cut_look},
        {"on the source's side": kit.PALE_ORANGE},
    )
    return kit.picture(figure, f"<A network, cut in two across {sum(map(bool, cut))} edges>")


def _record(G: nx.Graph) -> kit.Trace:
    F, T, names = PrimeField(), random_tutte_matrix(G), list(G)
    left, mate, steps = F.pivots(T)[0].tolist(), np.full(len(G), -1), list[kit.Step]()
    said = "Fill in the random numbers, and invert."
    if len(left) < len(G):
        said = (
            f"Set aside the {len(G) - len(left)} dependent rows, whose vertices stay single, and "
            "invert."
        )
    while True:
        N, block = np.zeros_like(T), np.ix_(left, left)
        if left:
            N[block] = F.inverse(T[block])
        safe = np.argwhere(np.triu((N != 0) & (T != 0))).tolist()
        rank = kit.measure(
            "The matrix has an inverse: its rank is the number of vertices left",
            F.rank(T[block]) if left else 0,
            "==",
            len(left),
        )
        said += (
            f" Now {kit.counted(len(safe), 'edge is', 'edges are')} safe."
            if left
            else " The matrix is used up, and the matching is maximum."
        )
        steps.append(
            kit.Step(said, [rank], {"mate": mate.copy(), "N": N, "safe": safe}, number=len(steps))
        )
        if not safe:
            return kit.Trace(steps, len(steps))
        u, v = safe[0]
        mate[u], mate[v], left = v, u, [w for w in left if w not in (u, v)]
        said = (
            f"Take {names[u]}–{names[v]}, cross out the rows and columns of its ends, and invert "
            "again."
        )


def _draw_step(scene: kit.Scene, step: kit.Step) -> Figure:
    titles = ["The graph", "Where the inverse is not zero"]
    figure, (left, right) = kit.canvas("blank", "blank", titles=titles, height=3.6, keyed=True)
    safe, N = list(map(tuple, step.state["safe"])), step.state["N"]
    kit.draw_matching(
        left,
        scene.layout,
        step.state["mate"],
        colour=dict.fromkeys(safe, kit.GREEN),
        width=dict.fromkeys(safe, 2.6),
    )
    fill = np.where(N != 0, kit.PALE_BLUE, kit.PAPER)
    for u, v in safe:
        fill[u, v] = fill[v, u] = kit.GREEN
    kit.draw_matrix(
        right,
        N,
        rows=scene.layout.labels,
        fill=fill,
        entries=False,
        tips=np.where(N != 0, "not zero", "zero"),
    )
    kit.key(
        figure,
        {"taken": kit.BLUE, "safe": kit.GREEN, "not safe": kit.GREY},
        {"not zero, and an edge": (kit.GREEN, "s"), "not zero": (kit.PALE_BLUE, "s")},
    )
    return figure
