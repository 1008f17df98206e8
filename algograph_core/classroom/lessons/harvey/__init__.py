"""Pictures, widgets and exercises for notebook 04: Harvey's algorithm."""

import itertools
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import networkx as nx
import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from algograph_core._types import IntArray
from algograph_core.algebra.field import PrimeField
from algograph_core.classroom import (
    Exercise,
    Explorer,
    Frame,
    Picture,
    Scene,
    Stepper,
    canvas,
    choice,
    draw_matching,
    draw_matrix,
    expect,
    heading,
    key,
    lay_out,
    mark_block,
    picture,
    small_graphs,
)
from algograph_core.classroom.lessons.woodbury._deletions import EDGE_KEY, draw_deletions
from algograph_core.classroom.palette import (
    BLUE,
    FAINT,
    GREEN,
    GREY,
    INK,
    ORANGE,
    PALE_BLUE,
    PALE_GREEN,
    PALE_ORANGE,
    PAPER,
    PURPLE,
    SKY,
    WHITE,
)
from algograph_core.graphs.families import examples
from algograph_core.matching.algebraic.tutte import random_tutte_matrix
from algograph_core.matching.maximum import maximum_matching
from algograph_core.trace import Step, Trace

__all__ = [
    "ADD_VERTICES",
    "NEW_BLOCK",
    "harvey_stepper",
    "order_of_tests",
    "reduction_widget",
    "staleness",
]

_MATRIX_KEY: dict[str, Any] = {"right": (PALE_GREEN, "s"), "stale": (FAINT, "X")}
_STACK_ROWS = 4


def staleness() -> Picture:
    """Which entries of N are right at three moments of a run on the complete graph."""
    states = [step.state for step in _record(nx.complete_graph(16), 2).of_kind("crossing")]
    moments = [
        next(state for state in states if state["block"].tolist() == block)
        for block in ([0, 1, 2, 3], list(range(8)), [0, 1, 6, 7])
    ]
    figure, panels = canvas(*["blank"] * 3, titles=[""] * 3, height=3.5, keyed=True)
    for ax, state in zip(panels, moments, strict=True):
        _draw_inverse(ax, state, labelled=False)
        heading(ax, f"{np.count_nonzero(~state['current'])} of 256 entries stale")
    key(figure, {"the block in use": GREEN}, _MATRIX_KEY)
    return picture(figure, "<Three views of an inverse that is almost all stale>")


def order_of_tests() -> Picture:
    """When each pair of eight vertices is tested, coloured by the split that separates it."""
    order, fill = np.zeros((8, 8), int), np.full((8, 8), PAPER, object)
    tests = _record(nx.complete_graph(8), 1).of_kind("delete", "keep")
    shades = {"first split": PALE_BLUE, "second split": PALE_ORANGE, "third split": PALE_GREEN}
    for number, step in enumerate(tests, start=1):
        u, v = step.state["edge"]
        order[u, v], fill[u, v] = number, list(shades.values())[3 - (u ^ v).bit_length()]
    figure, (ax,) = canvas(height=3.4, keyed=True)
    draw_matrix(ax, order, rows=range(8), fill=fill)
    for first, size in (0, 4), (0, 2), (4, 2):
        mark_block(ax, range(first, first + size), range(first + size, first + 2 * size), GREY)
    key(figure, None, {f"parted by the {name}": (shade, "s") for name, shade in shades.items()})
    return picture(figure, "<The order in which the edges of a complete graph are tested>")


def harvey_stepper() -> Stepper:
    """The recursion beside the graph and the inverse, with its right and stale entries."""
    return Stepper(
        "Harvey's algorithm",
        {"ring with diameters": _spoked_ring(), "bridged triangles": examples.bridged_triangles()},
        _record,
        _draw_step,
        poster=0.6,
        base_size=choice("Base size", [1, 2]),
    )


def reduction_widget() -> Explorer:
    """A graph with no perfect matching, the graph that stands in for it, and the way back."""
    points = [(0, 1), (2, 1), (-1, 0), (0, -0.3), (1, 0), (2, -0.3), (3, 0)]
    forks = examples.placed(
        dict(enumerate(points)), [(0, 1), (0, 2), (0, 3), (0, 4), (1, 4), (1, 5), (1, 6)]
    )
    return Explorer(
        "From maximum to perfect",
        _reduction_frame,
        G=choice("Graph", {"three triangles": examples.three_triangles(), "two forks": forks}),
        reduction=choice("Reduction", ["added-vertices", "row-basis"]),
    )


def _spoked_ring() -> nx.Graph:
    """A ring of eight and its diameters. Only the ring crosses the first split."""
    ring = [0, 4, 1, 5, 2, 6, 3, 7]
    angles = np.argsort(ring) * np.pi / 4
    points = np.column_stack([np.sin(angles), np.cos(angles)]).tolist()
    edges = [*nx.utils.pairwise(ring, cyclic=True), (0, 2), (1, 3), (4, 6), (5, 7)]
    return examples.placed(dict(enumerate(points)), edges)


def _record(G: nx.Graph, base_size: int) -> Trace:
    trace = maximum_matching(G, method="harvey", base_size=base_size, trace=True).trace
    assert trace is not None
    return trace


def _draw_step(scene: Scene, step: Step) -> Figure:
    titles = ["The graph", "Calls in progress", "N, against a fresh T⁻¹"]
    figure, (left, middle, right) = canvas(
        *["blank"] * 3, widths=(10, 9, 11), titles=titles, height=3.7, keyed=True
    )
    n = len(scene.graph)
    # Before the first call all of N is right; after the last, it is as that call left it.
    state = [{"current": np.ones((n, n), bool)}, *(s.state for s in scene.until(step))]
    shown = next(s for s in reversed(state) if "current" in s)
    calls = step.state.get("calls", [])
    draw_deletions(left, scene, step, fill=dict(enumerate(_sides(n, *calls[-1]))) if calls else {})
    _draw_calls(middle, n, calls)
    _draw_inverse(right, shown if calls else {"current": shown["current"]})
    key(figure, EDGE_KEY | {"block in use": GREEN}, _MATRIX_KEY)
    return figure


def _sides(n: int, R: IntArray, S: IntArray) -> list[str]:
    """Colours for the vertices of a call: one for a set, two for a pair of sets."""
    return [SKY if v in R else PURPLE if v in S else WHITE for v in range(n)]


def _draw_calls(ax: Axes, n: int, calls: list[tuple[IntArray, IntArray]]) -> None:
    ax.set(xlim=(-0.8, n - 0.2), ylim=(_STACK_ROWS - 0.6, -0.8))
    for depth, (R, S) in enumerate(calls):
        within, members = R[0] == S[0], np.union1d(R, S)
        name = "Within" if within else f"Crossing {_span(R)} | {_span(S)}"
        weight = "bold" if depth == len(calls) - 1 else "normal"
        ax.text(-0.4, depth - 0.33, name, size=10, color=INK, weight=weight)
        colours = [FAINT if colour == WHITE else colour for colour in _sides(n, R, S)]
        sizes = [290 if v in members else 12 for v in range(n)]
        ax.scatter(range(n), [depth] * n, sizes, colours, marker="s", linewidths=0)
        for v in members:
            ax.text(v, depth + 0.02, str(v), ha="center", va="center", size=10, color=INK)


def _span(vertices: IntArray) -> str:
    return str(vertices[0]) if len(vertices) == 1 else f"{vertices[0]}…{vertices[-1]}"


def _draw_inverse(ax: Axes, state: Any, labelled: bool = True) -> None:
    current = state["current"]
    fill = np.where(current, PALE_GREEN, FAINT).astype(object)
    draw_matrix(ax, np.where(current, "", "×"), rows=range(len(current) * labelled), fill=fill)
    if "block" in state:
        mark_block(ax, state["block"], state["block"], GREEN)
    if "edge" in state:
        ax.plot(*state["edge"][::-1], "o", color=ORANGE, mec=INK, ms=8, zorder=6)


def _reduction_frame(G: nx.Graph, reduction: str) -> Frame:
    result = maximum_matching(G, method="harvey", reduction=reduction, trace=True)
    assert result.trace is not None
    [reduced], last = result.trace.of_kind("reduce"), result.trace.of_kind("pass")[-1]
    graph, layout = reduced.state["graph"], lay_out(G)
    titles = ["A perfect matching of the stand-in", "A maximum matching of G"]
    figure, (left, right) = canvas("blank", "blank", titles=titles, height=3.3, keyed=True)

    place = np.where(graph.ids >= 0, graph.ids, np.arange(graph.n))
    pairs = [(int(u), int(v)) for u, v in place[graph.edges]]
    mate = np.full(max(graph.n, len(G)), -1)
    mate[place] = place[np.nonzero(last.state["T"])[1]]
    # The added vertices go in a row beneath the graph, each under its mate.
    below = layout.xy[mate[len(G) :]]
    below[:, 1] = layout.xy[:, 1].min() - 0.6 * np.ptp(layout.xy[:, 1])
    xy = np.concatenate([layout.xy, below])
    spare = [(u, v) for u, v in pairs if v >= len(G) and mate[u] != v]
    dropped = [edge for edge in layout.edges if mate[edge[0]] < 0 or mate[edge[1]] < 0]
    labels = [*G, *graph.labels[len(G) :]]
    draw_matching(
        left,
        replace(layout, xy=xy, labels=labels, edges=pairs + dropped),
        mate,
        colour=dict.fromkeys(spare + dropped, FAINT),
        style=dict.fromkeys(dropped, ":"),
        fill=dict.fromkeys(range(len(G), len(xy)), ORANGE),
        rim={v: FAINT for v in range(len(G)) if mate[v] < 0},
    )
    draw_matching(right, layout, result.mate)
    changed = {"added vertex": ORANGE} if graph.n > len(G) else {}
    key(figure, {"matched": BLUE}, changed | {"left out": WHITE})
    return Frame(figure, reduced.caption, [*reduced.invariants, *result.trace[-1].invariants])


def _block_cases() -> Iterator[tuple[IntArray, IntArray, PrimeField]]:
    """A block of the inverse of a larger matrix, and a change within that block."""
    F, rng = PrimeField(1009), np.random.default_rng(0)
    for k, seed in itertools.product((2, 3, 4, 5), range(4, 10)):
        T = random_tutte_matrix(nx.complete_graph(8), field=F, seed=seed)
        deleted = np.triu(rng.random((k, k)) < 0.7, 1)
        deleted[0, 1] = True  # so that there is always a change
        delta = F.reduce(-T[:k, :k] * (deleted | deleted.T))
        if F.det(T) and F.det(T + np.pad(delta, (0, 8 - k))):
            yield F.inverse(T)[:k, :k], delta, F


def _judge_block(answer: Any, block: IntArray, delta: IntArray, F: PrimeField) -> str | None:
    """The new block X is the one solution of (I + N[S, S] Δ) X = N[S, S]."""
    right = F.solve(np.eye(len(block), dtype=int) + F.matmul(block, delta), block)
    return expect(lambda: right)(F.reduce(answer))


def _draw_block(block: IntArray, delta: IntArray, _: PrimeField) -> Picture:
    figure, panels = canvas("blank", "blank", titles=["N[S, S]", "Δ"], height=2.2)
    for ax, matrix in zip(panels, (block, delta), strict=True):
        draw_matrix(ax, matrix, rows=range(len(matrix)))
    return picture(figure, "<A block of the inverse and a change>")


def _judge_added(H: Any, G: nx.Graph, rank: int) -> str | None:
    if not nx.utils.edges_equal(H.subgraph(G).edges, G.edges) or not set(G) <= set(H):
        return "The old vertices and the edges between them must stay as they are."
    if len(H) != 2 * len(G) - rank:
        return f"You added {len(H) - len(G)} vertices, where {len(G) - rank} are needed."
    if any(set(H[v]) != set(G) for v in set(H) - set(G)):
        return "Each new vertex must be joined to all the old vertices, and to no new one."
    return None


NEW_BLOCK = Exercise(_block_cases, _judge_block, _draw_block)
ADD_VERTICES = Exercise(
    lambda: [(G, 2 * len(nx.max_weight_matching(G))) for G in small_graphs(5)], _judge_added
)
