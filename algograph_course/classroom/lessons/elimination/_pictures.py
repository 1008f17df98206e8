"""Matrices in the middle of an elimination, and the frames of the steppers."""

from collections.abc import Mapping
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from algograph_core._types import IntArray
from algograph_core.algebra.field import PrimeField

from .._shared import kit


def draw_pivots(matrices: Mapping[str, IntArray], *pivots: tuple[int, int]) -> kit.Picture:
    """Matrices side by side, each with the next of the ``pivots`` and its row and column marked."""
    figure, panels = kit.canvas(*["blank"] * len(matrices), titles=list(matrices), height=3.1)
    for k, (ax, N) in enumerate(zip(panels, matrices.values(), strict=True)):
        fill = np.where(N != 0, kit.PALE_BLUE, kit.PAPER)
        for i, j in pivots[:k]:
            fill[i] = fill[:, j] = kit.FAINT
        for i, j in pivots[k : k + 1]:
            fill[i] = fill[:, j] = kit.PALE_ORANGE
            fill[i, j] = kit.ORANGE
            kit.mark_block(ax, [i], [j], kit.INK)
        kit.draw_matrix(ax, N.astype(str), rows=range(len(N)), columns=range(N.shape[1]), fill=fill)
    return kit.picture(figure, "<Each boxed pivot clears its row and column from the next matrix>")


def draw_elimination(scene: kit.Scene, step: kit.Step) -> Figure:
    """The graph's allowed edges beside the pattern of N."""
    shown = scene.trace[-2] if step.kind == "certificate" else step
    n, edges = len(scene.graph), scene.layout.edges
    mate = shown.state.get("mate", np.full(n, -1))
    N = shown.state["N"] if "N" in shown.state else PrimeField().inverse(shown.state["T"])
    free = [(u, v) for u, v in edges if mate[u] < 0 and mate[v] < 0]
    allowed = [edge for edge in free if N[edge]]
    forbidden = [edge for edge in free if not N[edge]]

    titles = ["The graph", "N: the inverse for the free vertices"]
    figure, (left, right) = kit.canvas("blank", "blank", titles=titles, keyed=True)
    colour: dict[Any, str] = {(u, v): kit.FAINT for u, v in edges if mate[u] != v}
    colour |= dict.fromkeys(allowed, kit.GREEN) | dict.fromkeys(forbidden, kit.RED)
    if step.kind == "match":
        colour |= dict.fromkeys([step.state["edge"], step.state["edge"][::-1]], kit.ORANGE)
    width, style = dict.fromkeys(free, 2.2), dict.fromkeys(forbidden, "--")
    kit.draw_matching(left, scene.layout, mate, colour=colour, width=width, style=style)

    fill, marks = np.where(N != 0, kit.PALE_BLUE, kit.PAPER), np.full((n, n), "", object)
    fill[mate >= 0] = fill[:, mate >= 0] = kit.FAINT
    for u, v in free:
        fill[u, v] = fill[v, u] = kit.GREEN if N[u, v] else kit.RED
        marks[u, v] = marks[v, u] = "+" if N[u, v] else "0"
    kit.draw_matrix(right, marks, rows=scene.layout.labels, fill=fill)
    if step.kind == "match":
        for v in step.state["edge"]:
            kit.mark_block(right, [v], range(n))
            kit.mark_block(right, range(n), [v])
    lines: dict[str, Any] = {
        "just matched": kit.ORANGE,
        "matched": kit.BLUE,
        "allowed (+)": kit.GREEN,
    }
    squares = {"other nonzero": (kit.PALE_BLUE, "s"), "eliminated": (kit.FAINT, "s")}
    kit.key(figure, lines | {"forbidden (0)": (kit.RED, "--")}, squares)
    return figure


def draw_bipartite(scene: kit.Scene, step: kit.Step) -> Figure:
    """The matching so far beside W, in which some rows may be stale."""
    state = (scene.trace[-2] if step.kind == "certificate" else step).state
    B, W, mate, n = state["B"], state["W"], state["mate"], len(state["B"])
    done = int(np.count_nonzero(mate[state["left"]] >= 0))
    applied = np.zeros(n, int)
    for earlier in scene.until(step):
        if earlier.kind == "match":
            _, lazy, ahead = earlier.state["batch"]
            applied[ahead] += lazy.stop - lazy.start

    titles = ["The graph", "W, and the updates that stale rows lack"]
    figure, (left, right) = kit.canvas("blank", "blank", widths=(4, 5), titles=titles, keyed=True)
    edge = step.state.get("edge")
    colour = dict.fromkeys([edge, edge[::-1]], kit.ORANGE) if edge else {}
    kit.draw_matching(left, scene.layout, mate, colour=colour)

    fill, marks = np.where(W != 0, kit.PALE_GREEN, kit.PAPER), np.full((n, n), "", object)
    allowed = (B != 0) & (W != 0)
    fill[allowed], marks[allowed] = kit.GREEN, "+"
    for u in np.flatnonzero(applied < done):
        fill[u], marks[u] = kit.PALE_ORANGE, str(done - applied[u])
    taken = mate[state["right"]] >= 0
    fill[:done] = fill[:, taken] = kit.FAINT
    marks[:done] = marks[:, taken] = ""
    fill[mate[state["left"]][:, None] == state["right"]] = kit.BLUE
    rows, columns = ([scene.layout.labels[v] for v in state[side]] for side in ("left", "right"))
    kit.draw_matrix(right, marks, rows=rows, columns=columns, fill=fill)
    if edge and done < n:
        kit.mark_block(right, range(n)[state["batch"].ahead], range(n))
    squares = {"pivot": kit.BLUE, "allowed edge (+)": kit.GREEN, "other nonzero": kit.PALE_GREEN}
    squares |= {"stale": kit.PALE_ORANGE}
    kit.key(figure, {"this step": kit.ORANGE}, {k: (c, "s") for k, c in squares.items()})
    return figure


def draw_verification(scene: kit.Scene, step: kit.Step) -> Figure:
    """The edges on trial, beside the diagonal on which their pivots lie."""
    M = scene.trace[-1].state["edges"]
    kept = step.state.get("kept", np.zeros(0, bool))
    verdicts = [kit.BLUE if keep else kit.RED for keep in kept] + [kit.ORANGE] * (
        len(M) - len(kept)
    )
    mate = np.full(len(scene.graph), -1)
    mate[M[: len(kept)][kept]] = M[: len(kept)][kept][:, ::-1]

    titles = ["The matching on trial", "N, with each edge's two entries on the diagonal"]
    figure, (left, right) = kit.canvas("blank", "blank", titles=titles, height=3.4, keyed=True)
    colour = {
        e: c for (u, v), c in zip(M.tolist(), verdicts, strict=True) for e in [(u, v), (v, u)]
    }
    style = {edge: _DASHES[c] for edge, c in colour.items()}
    kit.draw_matching(
        left, scene.layout, mate, colour=colour, width=dict.fromkeys(colour, 4), style=style
    )
    _draw_diagonal(right, M, verdicts, scene)
    kit.key(
        figure, {"waiting": (kit.ORANGE, ":"), "kept (+)": kit.BLUE, "skipped (0)": (kit.RED, "--")}
    )
    return figure


_DASHES = {kit.ORANGE: ":", kit.BLUE: "-", kit.RED: "--"}


def _draw_diagonal(ax: Axes, M: IntArray, verdicts: list[str], scene: kit.Scene) -> None:
    fill, marks = np.full((M.size, M.size), kit.PAPER), np.full((M.size, M.size), "", object)
    eliminated = np.repeat(verdicts, 2) == kit.BLUE
    fill[eliminated] = fill[:, eliminated] = kit.FAINT
    np.fill_diagonal(fill, np.repeat(verdicts, 2))
    np.fill_diagonal(
        marks, np.repeat([{kit.ORANGE: "?", kit.BLUE: "+", kit.RED: "0"}[c] for c in verdicts], 2)
    )
    rows, columns = (
        [scene.layout.labels[v] for v in order.ravel().tolist()] for order in (M, M[:, ::-1])
    )
    kit.draw_matrix(ax, marks, rows=rows, columns=columns, fill=fill)
