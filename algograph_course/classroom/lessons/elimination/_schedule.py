"""The lazy schedule of notebook 05b: how stale each entry is, and the staircase of updates.

Hook k is the entries whose row or column, whichever is less, is k. A batch (i, first, stop) takes
updates first to i − 1 to hooks i to stop − 1.
"""

import math
from functools import cache

import networkx as nx
import numpy as np
from matplotlib.axes import Axes

from algograph_core._types import IntArray
from algograph_core.algebra.field import PrimeField
from algograph_core.algebra.lazy_elimination import eliminate_lazily
from algograph_core.errors import TooLargeError

from .._shared import kit

_Batch = tuple[int, int, int]
_SIZE = 16
_LARGEST_GAME = 32


def hooks(n: int) -> IntArray:
    return np.minimum.outer(np.arange(n), np.arange(n))


def eager_history(A: IntArray, p: int) -> IntArray:
    """A after 0, 1, 2, … pivots down its diagonal. A zero pivot is skipped."""
    history = [A % p]
    for i in range(len(A) - 1):
        A = history[-1]
        column = A[:, i] * (pow(int(A[i, i]), -1, p) if A[i, i] else 0) % p
        history.append((A - np.outer(column, A[i])) % p)
    return np.array(history)


def lacking(A: IntArray, history: IntArray, i: int) -> IntArray:
    """How many of the first i updates each entry lacks; −1 if it never had its present value."""
    same = history[i::-1] == A
    return np.where(same.any(axis=0), same.argmax(axis=0), -1)


def hook_is_ready(lacks: IntArray, i: int) -> kit.Invariant:
    faults = (
        f"in hook {i}, the entry in row {r} and column {c} "
        + ("is wrong" if lacks[r, c] < 0 else f"lacks {kit.counted(int(lacks[r, c]), 'update')}")
        for r, c in np.argwhere((hooks(len(lacks)) == i) & (lacks != 0))
    )
    return kit.claim("The pivot's hook has had every update, once each", faults, about=["A"])


def draw_lacking(ax: Axes, lacks: IntArray, i: int) -> None:
    n, used = len(lacks), hooks(len(lacks)) < i
    fill = np.where(
        used,
        kit.FAINT,
        np.where(lacks == 0, kit.PALE_GREEN, np.where(lacks < 0, kit.RED, kit.PAPER)),
    )
    marks = np.where(used | (lacks == 0), "", np.where(lacks < 0, "?", lacks.astype(str)))
    kit.draw_matrix(ax, marks, rows=range(n), fill=fill)


def draw_writes() -> kit.Picture:
    """How often each entry of a 16 × 16 matrix is rewritten before it is read."""
    eager, lazy = hooks(_SIZE), np.zeros((_SIZE, _SIZE), int)
    for i, _, stop in schedule(_SIZE):
        lazy += (i <= eager) & (eager < stop)
    titles = ["Times rewritten: at every pivot", "Times rewritten: lazily"]
    figure, panels = kit.canvas("blank", "blank", titles=titles, height=4.2)
    shades = np.array([kit.PAPER, kit.PALE_BLUE, kit.SKY, kit.PALE_ORANGE, kit.ORANGE])
    for ax, writes in zip(panels, (eager, lazy), strict=True):
        kit.draw_matrix(
            ax, writes, rows=range(_SIZE), fill=shades[np.digitize(writes, [1, 3, 5, 9])]
        )
    return kit.picture(figure, "<The last entry is rewritten 15 times eagerly, but 4 times lazily>")


def schedule(n: int) -> list[_Batch]:
    return [(i, i - (i & -i), min(i + (i & -i), n)) for i in range(1, n)]


def draw_staircase(
    ax: Axes, n: int, batches: list[_Batch], known: int, newest: str = kit.ORANGE
) -> None:
    fill = np.where(np.tri(n, k=-1), kit.PALE_ORANGE, kit.WHITE)
    fill[:, known:] = np.where(np.tri(n, k=-1), kit.PAPER, kit.WHITE)[:, known:]
    for i, first, stop in batches:
        fill[i:stop, first:i] = kit.PALE_GREEN
        last = i == len(batches)
        kit.mark_block(ax, range(i, stop), range(first, i), newest if last else kit.INK)
    tips = [[(f"hook {k} needs update {j}" if j < k else "") for j in range(n)] for k in range(n)]
    kit.draw_matrix(ax, np.full((n, n), ""), rows=range(n), fill=fill, tips=tips)


@cache
def _library_run() -> tuple[IntArray, list[IntArray]]:
    field = PrimeField()
    F = field.residues
    A = F.random(np.random.default_rng(0), (_SIZE, _SIZE))
    history, moments = eager_history(F.integers(A), field.p), []
    eliminate_lazily(A, F, 1, lambda *_: moments.append(F.integers(A)))
    return history, moments


def schedule_widget() -> kit.Explorer:
    """Lazy elimination of a random matrix, with each entry compared to eager elimination."""

    def frame(i: int) -> kit.Frame:
        history, moments = _library_run()
        lacks, batches = lacking(moments[i - 1], history, i), schedule(_SIZE)[:i]
        _, first, stop = batches[-1]
        titles = ["Updates that each entry lacks", "Hooks down, updates across"]
        figure, (left, right) = kit.canvas("blank", "blank", titles=titles, height=4.4, keyed=True)
        draw_lacking(left, lacks, i)
        kit.mark_block(left, range(i, stop), range(i, _SIZE))
        if stop < _SIZE:
            kit.mark_block(left, range(stop, _SIZE), range(i, stop))
        draw_staircase(right, _SIZE, batches, i)
        squares = {"finished": (kit.FAINT, "s"), "up to date": (kit.PALE_GREEN, "s")}
        kit.key(figure, {"this batch": kit.ORANGE}, squares | {"waiting": (kit.PALE_ORANGE, "s")})
        caption = f"Before pivot {i}. The largest power of two that divides {i} is {i - first}, so "
        caption += (
            f"update {first} goes to hook {i}."
            if i - first == 1
            else f"updates {first} to {i - 1} go to hooks {i} to {stop - 1}."
        )
        return kit.Frame(figure, caption, [hook_is_ready(lacks, i)])

    return kit.Explorer(
        "The lazy schedule", frame, i=kit.slider("Pivot i", range(1, _SIZE), value=6)
    )


def schedule_game(G: nx.Graph | None = None) -> kit.YourMove:
    """Choose how far each batch reaches. Only the graph's number of vertices matters."""
    graphs = {f"Any of {n} vertices": nx.empty_graph(n) for n in (8, 16)}
    return kit.YourMove("Your move: batch the updates", graphs, _Batching, poster=0.45).on(G)


class _Batching(kit.Game):
    """The state is the list of batches, one before each pivot from 1 on."""

    clickable = ("cell",)

    def __init__(self, G: nx.Graph) -> None:
        self.n = len(G)
        if self.n > _LARGEST_GAME:
            raise TooLargeError(f"The staircase has room for {_LARGEST_GAME} vertices at most.")

    def start(self) -> list[_Batch]:
        return []

    def play(self, state: list[_Batch], move: kit.Move) -> list[_Batch]:
        i, k = len(state) + 1, move.at[0]
        if k < i:
            raise kit.IllegalMove(f"Hook {k} has had its turn, and needs nothing more.")
        if (has := self._received(state, k)) != (first := self._received(state, i)):
            raise kit.IllegalMove(
                f"One product brings the same updates to all its hooks. Hook {i} lacks those from "
                f"{first} on, but hook {k} lacks those from {has} on."
            )
        return [*state, (i, first, k + 1)]

    def hint(self, state: list[_Batch]) -> tuple[str, kit.Move | None]:
        if (i := len(state) + 1) == self.n:
            return "Every hook has all its updates.", None
        first = self._received(state, i)
        reach = range(i, min(2 * i - first, self.n))
        k = max(k for k in reach if self._received(state, k) == first)
        return f"Squares are cheapest for their area. Reach down to row {k}.", kit.Move(
            "cell", (k, first)
        )

    def show(self, state: list[_Batch]) -> kit.Frame:
        n, i = self.n, len(state) + 1
        figure, (ax,) = kit.canvas(titles=["Hooks down, updates across"], height=4.2, keyed=True)
        draw_staircase(ax, n, state, i)
        squares = {
            "applied": kit.PALE_GREEN,
            "waiting": kit.PALE_ORANGE,
            "not yet known": kit.PAPER,
        }
        kit.key(figure, {"last batch": kit.ORANGE}, {name: (c, "s") for name, c in squares.items()})
        said = f"Price so far: {_price(state):.4g}. "
        if i < n:
            kit.mark_block(ax, [i], range(self._received(state, i), i), kit.RED, "--")
            said += f"Pivot {i} needs the dashed cells. Click the last row that is to get them too."
        else:
            said += f"Done. Eager pays {n * (n - 1) // 2}, and the lazy schedule "
            said += f"{_price(schedule(n)):.4g}."
        area = sum((stop - i) * (i - first) for i, first, stop in state)
        fair = kit.measure("The price is at most the cells covered", _price(state), "<=", area)
        return kit.Frame(figure, said, [fair])

    def _received(self, state: list[_Batch], k: int) -> int:
        return sum(i - first for i, first, stop in state if i <= k < stop)


def _price(batches: list[_Batch]) -> float:
    """A cell costs 1, less an eighth for each doubling of its rectangle's shorter side."""
    sides = [(stop - i, i - first) for i, first, stop in batches]
    return round(sum(a * b * (7 / 8) ** math.log2(min(a, b)) for a, b in sides), 9)
