"""The two ways from a maximum matching to a perfect one."""

from dataclasses import replace

import networkx as nx
import numpy as np

from algograph_core._types import FloatArray, IntArray
from algograph_core.errors import InputError
from algograph_core.graphs.families import examples
from algograph_core.matching.maximum import maximum_matching

from .._shared import kit
from .._shared.draws import (
    has_perfect_matching,
    small,
)


def reduction_widget(G: nx.Graph | None = None) -> kit.Explorer:
    """A graph with no perfect matching, the graph that stands in for it, and the way back."""
    points = [(0, 1), (2, 1), (-1, 0), (0, -0.3), (1, 0), (2, -0.3), (3, 0)]
    forks = examples.placed(
        dict(enumerate(points)), [(0, 1), (0, 2), (0, 3), (0, 4), (1, 4), (1, 5), (1, 6)]
    )
    graphs = {"three triangles": examples.three_triangles(), "two forks": forks}
    if G is not None:
        if has_perfect_matching(G := small(G)) or not G.size():
            raise InputError("The reductions need a graph with an edge, and no perfect matching.")
        graphs = {"Your graph": G} | graphs
    return kit.Explorer(
        "From maximum to perfect",
        _reduction_frame,
        G=kit.choice("Graph", graphs),
        reduction=kit.choice("Reduction", ["added-vertices", "row-basis"]),
    )


def _reduction_frame(G: nx.Graph, reduction: str) -> kit.Frame:
    result = maximum_matching(G, method="harvey", reduction=reduction, trace=True)
    assert result.trace is not None
    [reduced], last = result.trace.of_kind("reduce"), result.trace.of_kind("pass")[-1]
    graph, layout = reduced.state["graph"], kit.lay_out(G)
    titles = ["A perfect matching of the stand-in", "A maximum matching of G"]
    figure, (left, right) = kit.canvas("blank", "blank", titles=titles, height=3.3, keyed=True)

    place = np.where(graph.ids >= 0, graph.ids, np.arange(graph.n))
    pairs = [(int(u), int(v)) for u, v in place[graph.edges]]
    mate = np.full(max(graph.n, len(G)), -1)
    mate[place] = place[np.nonzero(last.state["T"])[1]]
    xy = _with_added(layout, mate[len(G) :])
    # Of their edges to every old vertex, only the matched ones are drawn.
    pairs = [(u, v) for u, v in pairs if v < len(G) or mate[u] == v]
    dropped = [edge for edge in layout.edges if mate[edge[0]] < 0 or mate[edge[1]] < 0]
    labels = [*G, *graph.labels[len(G) :]]
    kit.draw_matching(
        left,
        replace(layout, xy=xy, labels=labels, edges=pairs + dropped),
        mate,
        colour=dict.fromkeys(dropped, kit.FAINT),
        style=dict.fromkeys(dropped, ":"),
        fill=dict.fromkeys(range(len(G), len(xy)), kit.ORANGE),
        rim={v: kit.FAINT for v in range(len(G)) if mate[v] < 0},
    )
    kit.draw_matching(right, layout, result.mate)
    changed = {"added, and joined to every old vertex": kit.ORANGE} if graph.n > len(G) else {}
    kit.key(figure, {"matched": kit.BLUE}, changed | {"left out": kit.WHITE})
    return kit.Frame(figure, reduced.caption, [*reduced.invariants, *result.trace[-1].invariants])


def _with_added(layout: kit.Layout, mates: IntArray) -> FloatArray:
    """The positions, and one more beside each of the mates, where there is most room."""
    xy, ends = layout.xy, layout.xy[np.array(layout.edges)]
    reach = np.median(np.linalg.norm(ends[:, 0] - ends[:, 1], axis=1))
    along = np.linspace(ends[:, 0], ends[:, 1], 7).reshape(-1, 2)
    angles = np.arange(24) * np.pi / 12
    for v in mates:
        choices = xy[v] + reach * np.column_stack([np.sin(angles), np.cos(angles)])
        room = np.linalg.norm(choices[:, None] - np.vstack([xy, along]), axis=2).min(axis=1)
        xy = np.vstack([xy, choices[room.round(6).argmax()]])
    return xy
