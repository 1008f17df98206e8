"""The cases and judges of the lecture's first two exercises."""

from typing import Any

import numpy as np
from matplotlib.figure import Figure
from matplotlib.ticker import LogLocator

from algograph_core.algebra.strassen import strassen

from .._shared import kit

_TOLERANCE = 1e-3
_FARTHEST = 1e9  # a size beyond this would squeeze the lines out of the plot


def _counted_multiplications(n: int, cutoff: int) -> int:
    """Run the real recursion, and count what reaches the classical product."""
    counts = []

    def classical(A: Any, B: Any) -> Any:
        counts.append(A.size * B.shape[1])
        return A @ B

    strassen(np.zeros((n, n)), np.zeros((n, n)), cutoff, classical, lambda X: X)
    return sum(counts)


def _power_laws() -> list[tuple[list[int], list[float], list[float]]]:
    """Times that are exact powers of the size, and meet at a known place."""
    cases = []
    for sizes in [1, 2], [10, 20, 40], [100, 300, 500, 900]:
        for a, b, meeting in (3, 2, 1000), (3, 2.5, 40_000), (2, 2.8, 50), (2.2, 1, 7.5):
            first, second = ([(n / meeting) ** c / 4 for n in sizes] for c in (a, b))
            cases.append((sizes, first, second))
    return cases


def _meeting(sizes: list[int], first: list[float], second: list[float]) -> float:
    slope, height = np.polyfit(np.log(sizes), np.log(np.divide(first, second)), 1)
    return float(np.exp(-height / slope))


def _power_law_figure(sizes: list[int], first: list[float], second: list[float]) -> Figure:
    figure, (ax,) = kit.canvas("plot", height=2.8)
    lines = {"first": first, "second": second}
    measured = {name: dict(zip(sizes, line, strict=True)) for name, line in lines.items()}
    kit.draw_growth(ax, measured, xlabel="size", ylabel="seconds")
    ax.axvline(_meeting(sizes, first, second), color=kit.GREY, ls="--", label="the lines meet here")
    ax.autoscale()
    ax.xaxis.set_major_locator(LogLocator(numticks=8))  # the meeting may be decades from the sizes
    ax.minorticks_off()
    ax.legend(frameon=False)
    return figure


def _draw_meeting(answer: Any, *case: Any) -> Figure:
    figure = _power_law_figure(*case)
    if 1 / _FARTHEST < answer < _FARTHEST:
        (ax,) = figure.axes
        ax.axvline(float(answer), color=kit.RED, label="your answer")
        ax.autoscale()
        ax.legend(frameon=False)
    return figure


def _judge_count(answer: Any, n: int, cutoff: int) -> str | None:
    if (complaint := kit.expect(_counted_multiplications)(answer, n, cutoff)) is None:
        return None
    if n <= cutoff:
        return f"{complaint} At or below the cutoff the product is classical."
    padded = "gains a line of zeros, and then " if n % 2 else ""
    return f"{complaint} A side of {n} {padded}makes seven products of side {(n + 1) // 2}."


def _judge_meeting(answer: Any, *case: Any) -> str | None:
    if (complaint := kit.expect(_meeting, _TOLERANCE)(answer, *case)) is None:
        return None
    right = _meeting(*case)
    slips = {
        "That is the logarithm of n, which you must undo.": [np.log(right), np.log10(right)],
        "That is 1/n, so a difference is the wrong way round.": [1 / right],
    }
    said = [slip for slip, values in slips.items() if np.isclose(answer, values, _TOLERANCE).any()]
    return " ".join([complaint, *said])


MULTIPLICATIONS = kit.Exercise(
    lambda: [(n, c) for n in (1, 2, 3, 4, 5, 6, 8, 11, 16, 25) for c in (1, 2, 3, 8) if n <= 8 * c],
    _judge_count,
)
CROSSOVER = kit.Exercise(
    _power_laws,
    _judge_meeting,
    lambda *case: kit.picture(_power_law_figure(*case), "<Two power laws>"),
    _draw_meeting,
)
