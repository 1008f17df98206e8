"""Matrices in the middle of an elimination, and the frames of the steppers."""

from collections.abc import Mapping
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from algograph_core._types import IntArray
from algograph_core.algebra.field import PrimeField
from algograph_core.classroom import (
    Picture,
    Scene,
    canvas,
    draw_matching,
    draw_matrix,
    key,
    mark_block,
    picture,
)
from algograph_core.classroom.palette import (
    BLUE,
    FAINT,
    GREEN,
    INK,
    ORANGE,
    PALE_BLUE,
    PALE_GREEN,
    PALE_ORANGE,
    PAPER,
    RED,
)
from algograph_core.trace import Step


def draw_pivots(matrices: Mapping[str, IntArray], *pivots: tuple[int, int]) -> Picture:
    """Matrices side by side, each with the next of the ``pivots`` and its row and column marked."""
    figure, panels = canvas(*["blank"] * len(matrices), titles=list(matrices), height=3.1)
    for k, (ax, N) in enumerate(zip(panels, matrices.values(), strict=True)):
        fill = np.where(N != 0, PALE_BLUE, PAPER)
        for i, j in pivots[:k]:
            fill[i] = fill[:, j] = FAINT
        for i, j in pivots[k : k + 1]:
            fill[i] = fill[:, j] = PALE_ORANGE
            fill[i, j] = ORANGE
            mark_block(ax, [i], [j], INK)
        draw_matrix(ax, N.astype(str), rows=range(len(N)), columns=range(N.shape[1]), fill=fill)
    return picture(figure, "<Each boxed pivot clears its row and column from the next matrix>")


def draw_elimination(scene: Scene, step: Step) -> Figure:
    """The graph's allowed edges beside the pattern of N."""
    shown = scene.trace[-2] if step.kind == "certificate" else step
    n, edges = len(scene.graph), scene.layout.edges
    mate = shown.state.get("mate", np.full(n, -1))
    N = shown.state["N"] if "N" in shown.state else PrimeField().inverse(shown.state["T"])
    free = [(u, v) for u, v in edges if mate[u] < 0 and mate[v] < 0]
    allowed = [edge for edge in free if N[edge]]
    forbidden = [edge for edge in free if not N[edge]]

    titles = ["The graph", "N: the inverse for the free vertices"]
    figure, (left, right) = canvas("blank", "blank", titles=titles, keyed=True)
    colour: dict[Any, str] = {(u, v): FAINT for u, v in edges if mate[u] != v}
    colour |= dict.fromkeys(allowed, GREEN) | dict.fromkeys(forbidden, RED)
    if step.kind == "match":
        colour |= dict.fromkeys([step.state["edge"], step.state["edge"][::-1]], ORANGE)
    width, style = dict.fromkeys(free, 2.2), dict.fromkeys(forbidden, "--")
    draw_matching(left, scene.layout, mate, colour=colour, width=width, style=style)

    fill, marks = np.where(N != 0, PALE_BLUE, PAPER), np.full((n, n), "", object)
    fill[mate >= 0] = fill[:, mate >= 0] = FAINT
    for u, v in free:
        fill[u, v] = fill[v, u] = GREEN if N[u, v] else RED
        marks[u, v] = marks[v, u] = "+" if N[u, v] else "0"
    draw_matrix(right, marks, rows=scene.layout.labels, fill=fill)
    if step.kind == "match":
        for v in step.state["edge"]:
            mark_block(right, [v], range(n))
            mark_block(right, range(n), [v])
    lines: dict[str, Any] = {"just matched": ORANGE, "matched": BLUE, "allowed (+)": GREEN}
    squares = {"other nonzero": (PALE_BLUE, "s"), "eliminated": (FAINT, "s")}
    key(figure, lines | {"forbidden (0)": (RED, "--")}, squares)
    return figure


def draw_bipartite(scene: Scene, step: Step) -> Figure:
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
    figure, (left, right) = canvas("blank", "blank", widths=(4, 5), titles=titles, keyed=True)
    edge = step.state.get("edge")
    colour = dict.fromkeys([edge, edge[::-1]], ORANGE) if edge else {}
    draw_matching(left, scene.layout, mate, colour=colour)

    fill, marks = np.where(W != 0, PALE_GREEN, PAPER), np.full((n, n), "", object)
    allowed = (B != 0) & (W != 0)
    fill[allowed], marks[allowed] = GREEN, "+"
    for u in np.flatnonzero(applied < done):
        fill[u], marks[u] = PALE_ORANGE, str(done - applied[u])
    taken = mate[state["right"]] >= 0
    fill[:done] = fill[:, taken] = FAINT
    marks[:done] = marks[:, taken] = ""
    fill[mate[state["left"]][:, None] == state["right"]] = BLUE
    rows, columns = ([scene.layout.labels[v] for v in state[side]] for side in ("left", "right"))
    draw_matrix(right, marks, rows=rows, columns=columns, fill=fill)
    if edge and done < n:
        mark_block(right, range(n)[state["batch"].ahead], range(n))
    squares = {"pivot": BLUE, "allowed edge (+)": GREEN, "other nonzero": PALE_GREEN}
    squares |= {"stale": PALE_ORANGE}
    key(figure, {"this step": ORANGE}, {k: (c, "s") for k, c in squares.items()})
    return figure


def draw_verification(scene: Scene, step: Step) -> Figure:
    """The edges on trial, beside the diagonal on which their pivots lie."""
    M = scene.trace[-1].state["edges"]
    kept = step.state.get("kept", np.zeros(0, bool))
    verdicts = [BLUE if keep else RED for keep in kept] + [ORANGE] * (len(M) - len(kept))
    mate = np.full(len(scene.graph), -1)
    mate[M[: len(kept)][kept]] = M[: len(kept)][kept][:, ::-1]

    titles = ["The matching on trial", "N, with each edge's two entries on the diagonal"]
    figure, (left, right) = canvas("blank", "blank", titles=titles, height=3.4, keyed=True)
    colour = {
        e: c for (u, v), c in zip(M.tolist(), verdicts, strict=True) for e in [(u, v), (v, u)]
    }
    style = {edge: _DASHES[c] for edge, c in colour.items()}
    draw_matching(
        left, scene.layout, mate, colour=colour, width=dict.fromkeys(colour, 4), style=style
    )
    _draw_diagonal(right, M, verdicts, scene)
    key(figure, {"waiting": (ORANGE, ":"), "kept (+)": BLUE, "skipped (0)": (RED, "--")})
    return figure


_DASHES = {ORANGE: ":", BLUE: "-", RED: "--"}


def _draw_diagonal(ax: Axes, M: IntArray, verdicts: list[str], scene: Scene) -> None:
    fill, marks = np.full((M.size, M.size), PAPER), np.full((M.size, M.size), "", object)
    eliminated = np.repeat(verdicts, 2) == BLUE
    fill[eliminated] = fill[:, eliminated] = FAINT
    np.fill_diagonal(fill, np.repeat(verdicts, 2))
    np.fill_diagonal(marks, np.repeat([{ORANGE: "?", BLUE: "+", RED: "0"}[c] for c in verdicts], 2))
    rows, columns = (
        [scene.layout.labels[v] for v in order.ravel().tolist()] for order in (M, M[:, ::-1])
    )
    draw_matrix(ax, marks, rows=rows, columns=columns, fill=fill)
