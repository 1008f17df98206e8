"""The cases and judges of the lecture's exercises."""

import itertools
from typing import Any

import numpy as np

from algograph_core.algebra.field import PrimeField
from algograph_core.algebra.strassen import strassen

from .._shared import kit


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


def _draw_power_laws(sizes: list[int], first: list[float], second: list[float]) -> kit.Picture:
    figure, (ax,) = kit.canvas("plot", height=2.8)
    lines = {"first": first, "second": second}
    measured = {name: dict(zip(sizes, line, strict=True)) for name, line in lines.items()}
    kit.draw_growth(ax, measured, xlabel="size", ylabel="seconds")
    ax.axvline(_meeting(sizes, first, second), color=kit.GREY, ls="--", label="the lines meet here")
    ax.autoscale()
    ax.legend(frameon=False)
    return kit.picture(figure, "<Two power laws>")


def _invertible() -> list[tuple[Any, int]]:
    """Products of two triangles with no zero on their diagonals, so every corner is invertible."""
    rng, cases = np.random.default_rng(16), []
    for n, p in itertools.product(range(1, 10), (7, 11)):
        lower, upper = rng.integers(1, p, (2, n, n))
        cases.append((np.tril(lower) @ np.triu(upper) % p, p))
    return cases


def _judge_inverse(answer: Any, A: Any, p: int) -> str | None:
    return kit.expect(lambda: PrimeField(p).inverse(A))(np.asarray(answer) % p)


MULTIPLICATIONS = kit.Exercise(
    lambda: [(n, c) for n in (1, 2, 3, 4, 5, 6, 8, 11, 16, 25) for c in (1, 2, 3, 8) if n <= 8 * c],
    kit.expect(_counted_multiplications),
)
CROSSOVER = kit.Exercise(_power_laws, kit.expect(_meeting, tolerance=1e-3), _draw_power_laws)
INVERSE = kit.Exercise(_invertible, _judge_inverse)
