"""The assignment problem on tables of many kinds, beside SciPy's ``linear_sum_assignment``."""

import math
import statistics
from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np
from scipy.optimize import linear_sum_assignment
from scipy.spatial.distance import cdist

import algograph_core as ag
from algograph_course.classroom.lessons.race._entrants import Entrant
from benchmarks.harness.measure import race
from benchmarks.harness.report import Section, Target, grid
from benchmarks.harness.settings import Settings

_OURS = "optimal_assignment"
_JUDGED = ["random integers", "random floats", "distances in the plane"]


def run(settings: Settings) -> Section:
    n = settings.pick(2000, 24)
    races, memory = {}, {}
    for name, make in _tables(n).items():
        costs = make(np.random.default_rng(0))
        is_best = partial(_is_best, ag.optimal_assignment(costs).total)
        entrants = [
            Entrant(_OURS, lambda costs: partial(ag.optimal_assignment, costs), is_best),
            Entrant("SciPy", lambda costs: partial(linear_sum_assignment, costs), is_best, "scipy"),
        ]
        races[name] = race(entrants, costs, True, settings.budget)
        memory[name] = races[name][_OURS].peak / costs.nbytes
    note = (
        f"A table is {n:,} × {n:,} unless its row says otherwise. Our time includes the "
        "certificate. Each total is checked against the certified one, to 12 digits."
    )
    yield grid("Assignment", "costs", races, note)

    ratios = [races[k][_OURS].seconds / races[k]["SciPy"].seconds for k in _JUDGED]
    mean = statistics.geometric_mean(ratios)
    yield Target("Assignment, first three: time over SciPy's, geometric mean", mean, "≤", 1, 0.5)
    yield Target("Assignment, first three: the worst of them", max(ratios), "≤", 1.5)
    yield Target("Assignment: most memory added, over the table's", max(memory.values()), "≤", 3)


def _tables(n: int) -> dict[str, Callable[[np.random.Generator], np.ndarray]]:
    def distances(rows: int, columns: int, rng: np.random.Generator) -> np.ndarray:
        return cdist(rng.random((rows, 2)), rng.random((columns, 2)))

    def with_holes(filling: float, rng: np.random.Generator) -> np.ndarray:
        return np.where(rng.random((n, n)) < 0.5, filling, rng.random((n, n)))

    half = n // 2
    return {
        "random integers": lambda rng: rng.integers(0, 10**6, (n, n)),
        "random floats": lambda rng: rng.random((n, n)),
        "distances in the plane": partial(distances, n, n),
        "integers below 10": lambda rng: rng.integers(0, 10, (n, n)),
        "random floats, half forbidden": partial(with_holes, math.inf),
        "random floats, half 1e18": partial(with_holes, 1e18),
        f"i · j, {half:,} × {half:,}": lambda _: np.outer(range(half), range(half)),
        f"random floats, {2 * n:,} × {half:,}": lambda rng: rng.random((2 * n, half)),
        f"distances, {half:,} × {2 * n:,}": partial(distances, half, 2 * n),
        "−exp(−400 · distance²)": lambda rng: -np.exp(-400 * distances(n, n, rng) ** 2),
    }


def _is_best(least: float, costs: np.ndarray, answer: Any) -> bool:
    ours = isinstance(answer, ag.AssignmentResult)
    rows, columns = np.transpose(answer.pairs) if ours else answer
    complete = len(rows) == len(set(rows)) == len(set(columns)) == min(costs.shape)
    return complete and math.isclose(math.fsum(costs[rows, columns]), least, rel_tol=1e-12)
