"""Pictures, widgets and exercises for notebook 03: Sherman–Morrison–Woodbury."""

from collections.abc import Iterator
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
    draw_matrix,
    expect,
    key,
    mark_block,
    picture,
    slider,
    small_graphs,
)
from algograph_core.classroom.lessons.woodbury._deletions import EDGE_KEY, cube, draw_deletions
from algograph_core.classroom.palette import INK, PALE_BLUE, PALE_ORANGE, PAPER, RED
from algograph_core.graphs.families import examples
from algograph_core.matching.algebraic.tutte import random_tutte_matrix
from algograph_core.matching.maximum import maximum_matching
from algograph_core.trace import Invariant, Step, Trace

__all__ = ["ESSENTIAL", "SHERMAN_MORRISON", "carving", "kite", "rank_two_stepper", "update_widget"]

_FIELD = PrimeField(101)  # small enough for its residues to be read


def carving() -> Picture:
    """Three moments in the deletion of a cube's edges."""
    scene = Scene(cube(), _record(cube()), {})
    titles = ["The graph", "Half of its edges tested", "All tested"]
    figure, panels = canvas(*["blank"] * 3, titles=titles, height=3.0, keyed=True)
    for ax, tested in zip(panels, (0, 6, 12), strict=True):
        draw_deletions(ax, scene, Step("", number=tested))
    key(figure, {name: EDGE_KEY[name] for name in ("kept", "deleted")})
    return picture(figure, "<A cube loses edges until a perfect matching is left>")


def kite() -> nx.Graph:
    """A complete graph on four vertices, and a tail whose last edge every perfect matching uses."""
    points = [(0, 0), (1.2, 1), (1.2, -1), (2.4, 0), (3.9, 0), (5.4, 0)]
    edges = [(0, 1), (0, 2), (0, 3), (1, 2), (1, 3), (2, 3), (3, 4), (4, 5)]
    return examples.placed(dict(enumerate(points)), edges)


def update_widget() -> Explorer:
    """Delete any one edge, and see the inverse before, the correction, and the inverse after."""
    G, F = kite(), _FIELD
    T = random_tutte_matrix(G, field=F)
    N = F.inverse(T)

    def draw(edge: tuple[int, int], sign: int) -> Frame:
        u, v = edge
        ratio = int(1 + T[u, v] * N[u, v]) % F.p
        titles = ["N", "The correction", "N − correction" if sign < 0 else "N + correction"]
        figure, (before, change, after) = canvas(*["blank"] * 3, titles=titles, height=3.2)
        _draw_entries(before, N)
        mark_block(before, edge, range(len(N)))
        test = f"1 + T[{u}, {v}]·N[{u}, {v}] = 1 + {T[u, v]}·{N[u, v]} = {ratio} modulo {F.p}."
        if ratio == 0:
            for ax, words in (change, "Division by zero"), (after, "No inverse"):
                ax.text(0.5, 0.5, words, ha="center", size=14, color=RED)
            return Frame(figure, f"{test} Every perfect matching uses {u}–{v}: it cannot go.")
        scale = T[u, v] * pow(ratio, -1, F.p)
        correction = F.reduce(scale * (np.outer(N[u], N[v]) - np.outer(N[v], N[u])))
        new, smaller = F.reduce(N + sign * correction), T.copy()
        smaller[u, v] = smaller[v, u] = 0
        _draw_entries(change, correction, correction != 0)
        _draw_entries(after, new, correction != 0)
        wrong = int(np.count_nonzero(new != F.inverse(smaller)))
        caption = (
            f"{test} The correction is made from the two outlined rows alone, and it changes "
            f"{np.count_nonzero(correction)} of the {N.size} entries."
        )
        if sign > 0:
            return Frame(figure, f"{caption} Added, it leaves {wrong} of them wrong.")
        fresh = Invariant("entries that differ from a fresh inverse", wrong, "==", 0)
        return Frame(figure, caption, [fresh, Invariant("its rank", F.rank(correction), "==", 2)])

    return Explorer(
        "Delete one edge",
        draw,
        sign=choice("Correction", {"subtract it": -1, "add it, as misprinted": 1}),
        edge=slider("Edge", {f"{u}–{v}": (u, v) for u, v in sorted(G.edges)}),
    )


def rank_two_stepper() -> Stepper:
    """The rank-two method modulo 101, with each edge's test and the whole inverse."""
    graphs = {
        "cube": cube(),
        "prism": examples.prism(),
        "bridged triangles": examples.bridged_triangles(),
    }
    return Stepper("Deletion with rank-two updates", graphs, _record, _draw_step, poster=0.3)


def _record(G: nx.Graph) -> Trace:
    trace = maximum_matching(G, method="rank-two", field=_FIELD, trace=True).trace
    assert trace is not None
    return trace


def _draw_step(scene: Scene, step: Step) -> Figure:
    titles = ["1 + T[u, v]·N[u, v] on each edge", f"N = T⁻¹ modulo {_FIELD.p}"]
    figure, (left, right) = canvas("blank", "blank", titles=titles, height=3.9, keyed=True)
    first = _FIELD.inverse(scene.trace[0].state["T"])
    states = [s.state for s in scene.until(step) if "T" in s.state]
    *_, previous, N = first, first, *(_FIELD.reduce(s["N"]) for s in states if "N" in s)
    T = _FIELD.reduce(states[-1]["T"])
    ratios = {(u, v): str((1 + T[u, v] * N[u, v]) % _FIELD.p) for u, v in np.argwhere(np.triu(T))}
    draw_deletions(left, scene, step, edge_labels=ratios)
    _draw_entries(right, N, (previous != N) & (step.kind == "delete"))
    if "edge" in step.state:
        u, v = step.state["edge"]
        mark_block(right, [u], [v], INK)
    key(figure, EDGE_KEY, {"changed by this step": (PALE_ORANGE, "s")})
    return figure


def _draw_entries(ax: Axes, N: IntArray, changed: Any = False) -> None:
    fill = np.where(changed, PALE_ORANGE, np.where(N != 0, PALE_BLUE, PAPER))
    draw_matrix(ax, N, rows=range(len(N)), fill=fill)


def _rank_one_cases() -> Iterator[tuple[IntArray, IntArray, IntArray, int]]:
    rng = np.random.default_rng(0)
    for n, p in [(n, p) for n in (1, 2, 3, 5) for p in (5, 7, 101)] * 6:
        N, (a, b) = rng.integers(p, size=(n, n)), rng.integers(p, size=(2, n))
        if PrimeField(p).det(N):
            yield N, a, b, p


def _judge_rank_one(answer: Any, N: IntArray, a: IntArray, b: IntArray, p: int) -> str | None:
    F = PrimeField(p)
    changed = F.inverse(N) + np.outer(a, b)
    if F.det(changed) == 0:
        return None if answer is None else "A + abᵀ is singular here, so the answer is None."
    right = F.inverse(changed)
    if answer is not None and np.array_equal(F.reduce(answer), right):
        return None
    return f"The inverse is {right.tolist()}, but your function returned something else."


def _essential_cases() -> Iterator[tuple[nx.Graph, IntArray, IntArray, int]]:
    F = PrimeField(1_000_003)
    for G in small_graphs(6):
        if _has_perfect_matching(G):
            T = random_tutte_matrix(G, field=F)
            yield G, T, F.inverse(T), F.p


def _has_perfect_matching(G: nx.Graph) -> bool:
    return 2 * len(nx.max_weight_matching(G)) == len(G)


def _judge_essential(answer: Any, G: nx.Graph, *_: Any) -> str | None:
    right = {e for e in G.edges if not _has_perfect_matching(nx.restricted_view(G, [], [e]))}
    return expect(lambda: right)({(min(u, v), max(u, v)) for u, v in answer})


SHERMAN_MORRISON = Exercise(_rank_one_cases, _judge_rank_one, lambda N, *_: _matrix_picture(N))
ESSENTIAL = Exercise(_essential_cases, _judge_essential)


def _matrix_picture(N: IntArray) -> Picture:
    figure, (ax,) = canvas(titles=["N"], height=2.0)
    _draw_entries(ax, N)
    return picture(figure, "<The matrix N>")
