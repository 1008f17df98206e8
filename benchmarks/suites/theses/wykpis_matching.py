"""Wykpis, "Algebraic algorithms in graph problems", section 4.1.2: two tables and a sweep."""

from algograph_course.classroom.lessons.race._entrants import (
    BIPARTITE_PEERS,
    MATCHING_PEERS,
    matching_number,
    our_matching,
)
from algograph_course.classroom.lessons.race._thesis_graphs import matchable_graph
from benchmarks.harness.measure import Series
from benchmarks.harness.report import Section, Table, cell, grid, megabytes
from benchmarks.harness.settings import Settings

_GENERAL = ["gaussian", "mucha-sankowski", "blossom"]
_BIPARTITE = ["bipartite-gaussian", "bipartite-lazy", "hopcroft-karp"]


def run(settings: Settings) -> Section:
    sizes = settings.pick([(100, 2000, 10), (*settings.dense, 3)], [(10, 20, 1), (20, 60, 1)])
    for title, bipartite in (
        ("Table 4.1: bipartite graphs", True),
        ("Table 4.2: general graphs", False),
    ):
        ours = map(our_matching, _GENERAL + _BIPARTITE * bipartite)
        entrants = [*ours, *MATCHING_PEERS, *BIPARTITE_PEERS * bipartite]
        series = Series(entrants, matching_number, settings.budget / 50)
        small, large = (
            series.mean(matchable_graph(n, m, bipartite=bipartite, seed=i) for i in range(count))
            for n, m, count in sizes
        )
        rows = [(name, cell(small[name]), cell(x), megabytes(x.peak)) for name, x in large.items()]
        header = ["entrant", *(f"n = {n:,}, m = {m:,}" for n, m, _ in sizes), "peak memory"]
        note = f"Means over {sizes[0][2]} and {sizes[1][2]} graphs with a perfect matching."
        yield Table(f"Wykpis's {title}", header, rows, note)

    n, count = settings.pick((500, 3), (20, 1))
    series = Series(
        [*map(our_matching, _GENERAL), MATCHING_PEERS[1]], matching_number, settings.budget / 50
    )
    races = {
        f"{m:,}": series.mean(matchable_graph(n, m, seed=i) for i in range(count))
        for m in settings.pick([1000, 5000, 10_000, 50_000, 100_000], [20, 100])
    }
    yield grid(f"Wykpis's density sweep, n = {n}", "edges", races, f"Means over {count} graphs.")
