"""Time an entrant: warm it up, weigh it, repeat it, and check every answer."""

import gc
import statistics
import time
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any

from algograph_course.classroom.lessons.race._entrants import Entrant
from benchmarks.harness.memory import can_reset_peak, with_peak

MOST_RUNS = 15
LEAST_RUNS = 3
SLOW = 1.5  # seconds; a call that takes longer may be timed just once


@dataclass(frozen=True)
class Measurement:
    """The median time of ``runs`` timed runs, and the peak bytes and our counters from one run."""

    seconds: float
    runs: int
    peak: int
    stats: dict[str, Any] = field(default_factory=dict)
    rival: bool = False


Results = dict[str, Measurement]


def measure(
    entrant: Entrant, problem: Any, expected: Any, budget: float, *, patient: bool = True
) -> Measurement:
    """Repeat for about ``budget`` seconds. Raise CertificateError at any wrong answer.

    A ``patient`` measurement has a warm-up run and at least three timed ones. Otherwise the caller
    has warmed the entrant up on a smaller problem, and a slow first run is the only one.
    """
    call = entrant.prepare(problem)

    def timed() -> tuple[float, Any]:
        start = time.perf_counter()
        answer = call()
        return time.perf_counter() - start, answer

    def checked(run: tuple[float, Any]) -> float:
        entrant.check(problem, run[1], expected)
        return run[0]

    gc.freeze()  # no entrant should pay for the collector's walks over the others' graphs
    try:
        if patient:
            checked(timed())
        first, peak = with_peak(timed)
        slow = checked(first) > SLOW
        times = [first[0]] if slow and can_reset_peak() else []  # tracemalloc would distort it
        stats = getattr(first[1], "stats", {})
        del first
        least = LEAST_RUNS if budget and (patient or not slow) else 1
        while len(times) < least or (sum(times) < budget and len(times) < MOST_RUNS):
            times.append(checked(timed()))
    finally:
        gc.unfreeze()
    return Measurement(statistics.median(times), len(times), peak, stats, entrant.peer is not None)


def race(
    entrants: Iterable[Entrant], problem: Any, expected: Any, budget: float, *, patient: bool = True
) -> Results:
    """Measure each entrant that is installed."""
    return {
        entrant.name: measure(entrant, problem, expected, budget, patient=patient)
        for entrant in entrants
        if entrant.installed
    }


def average(races: Sequence[Results]) -> Results:
    """Each entrant's mean time and largest peak, over the races that it ran in."""
    names = dict.fromkeys(name for results in races for name in results)
    found = {name: [results[name] for results in races if name in results] for name in names}
    return {
        name: Measurement(
            statistics.fmean(one.seconds for one in ones),
            sum(one.runs for one in ones),
            max(one.peak for one in ones),
            rival=ones[0].rival,
        )
        for name, ones in found.items()
    }


class Series:
    """The same entrants on one problem after another, from small to large.

    The first problem warms them up. An entrant that takes over ``cap`` seconds runs no more.
    """

    def __init__(
        self,
        entrants: Iterable[Entrant],
        oracle: Callable[[Any], Any],
        budget: float,
        cap: float = float("inf"),
    ) -> None:
        self._entrants, self._oracle, self._budget, self._cap = list(entrants), oracle, budget, cap
        self._warm = False

    def race(self, problem: Any) -> Results:
        """Measure the entrants that are still running."""
        expected = self._oracle(problem)
        results = race(self._entrants, problem, expected, self._budget, patient=not self._warm)
        within = {name for name, result in results.items() if result.seconds <= self._cap}
        self._entrants = [entrant for entrant in self._entrants if entrant.name in within]
        self._warm = True
        return results

    def mean(self, problems: Iterable[Any]) -> Results:
        """The average of a race on each problem."""
        return average([self.race(problem) for problem in problems])


def fastest(results: Results, *, rival: bool) -> str | None:
    """The name of the fastest rival, or of the fastest of ours; None if there is none."""
    names = [name for name, result in results.items() if result.rival == rival]
    return min(names, key=lambda name: results[name].seconds, default=None)


def ratio(results: Results, above: str, below: str) -> float | None:
    """One entrant's time over another's, or None if either did not run."""
    if above in results and below in results:
        return results[above].seconds / results[below].seconds
    return None
