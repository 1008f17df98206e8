"""Hachisuca, "Algebraic Algorithm for Maximum Matching", sections 3.2 and 4.2."""

from algograph_course.classroom.lessons.race._entrants import (
    MATCHING_PEERS,
    matching_number,
    our_matching,
)
from algograph_course.classroom.lessons.race._thesis_graphs import (
    PROBABILITIES,
    bounded_graph,
    erdos_renyi,
)
from benchmarks.harness.measure import Series
from benchmarks.harness.report import Section, grid
from benchmarks.harness.settings import Settings


def run(settings: Settings) -> Section:
    sizes = settings.pick([10, 20, 50, 100, 200], [10, 20])
    cases = list(enumerate(settings.pick(PROBABILITIES, PROBABILITIES[::9])))
    note = f"Means over {len(cases)} graphs, with edge probabilities from 0.1 to 1."

    def series(**options: str) -> Series:
        deleting = [our_matching(method, method, **options) for method in ("rank-two", "harvey")]
        entrants = [*deleting, our_matching("blossom"), *MATCHING_PEERS]
        return Series(entrants, matching_number, settings.budget / 200)

    perfect = series()
    races = {str(n): perfect.mean(erdos_renyi(n, p, seed=i) for i, p in cases) for n in sizes}
    yield grid("Hachisuca's series: perfect matching", "n", races, note)

    maximum = series(reduction="added-vertices")
    races = {
        f"{n}, {k}": maximum.mean(bounded_graph(n, k, p, seed=i) for i, p in cases)
        for n in sizes
        for k in (n // 10, 2 * n // 5)
    }
    note += " Each has n − 2k odd parts, and is completed by added vertices, as in the thesis."
    yield grid("Hachisuca's series: matchings of at most k edges", "n, k", races, note)
