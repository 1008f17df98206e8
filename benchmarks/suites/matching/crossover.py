"""Where does algebra overtake augmenting paths? Dense graphs, and traps for one search or another.

Algebra costs the same however the vertices are numbered. A search that grows one tree at a time
can be made to scan a clique once for each augmentation, by numbering them against it.
"""

from collections.abc import Callable

import networkx as nx

from algograph_core.graphs.families.blossom_families import decoy_graph, half_pendant_clique
from algograph_core.graphs.families.generators import random_graph
from algograph_course.classroom.lessons.race import awkward_graph
from algograph_course.classroom.lessons.race._entrants import (
    MATCHING_PEERS,
    matching_number,
    our_matching,
)
from benchmarks.harness.compiled import BOOST, LEMON
from benchmarks.harness.measure import Results, Series
from benchmarks.harness.report import Section, Table, grid
from benchmarks.harness.settings import Settings

_CAP = 0.4  # seconds; the next size would take up to eight times as long
_ALGEBRA = ("gaussian", "mucha-sankowski")

# Each family by its approximate number of vertices.
_FAMILIES: dict[str, Callable[[int], nx.Graph]] = {
    "random, m = n²/5": lambda n: random_graph(n, n * n // 5),
    "decoy_graph": lambda n: decoy_graph(n // 18),
    "half_pendant_clique": lambda n: half_pendant_clique(n // 6),
    "half_pendant_clique, backwards": awkward_graph,
}


def run(settings: Settings) -> Section:
    entrants = [
        *map(our_matching, [*_ALGEBRA, "blossom"]),
        our_matching("blossom", "textbook blossom", tuned=False),
        LEMON,
        BOOST,
        *MATCHING_PEERS,
    ]
    verdicts = []
    for title, make in _FAMILIES.items():
        series = Series(entrants, matching_number, settings.budget / 10, _CAP)
        series.race(make(72))
        graphs = map(make, settings.pick([250, 500, 1000], [80]))
        races = {f"{len(G):,}": series.race(G) for G in graphs}
        yield grid(title, "n", races, f"An entrant stops once it takes over {_CAP} s.")
        verdicts.append((title, *_verdict(races)))
    header = ["family", "algebra is ahead of", "and behind"]
    note = "The faster algebraic method against each search, at the largest size that both ran."
    yield Table("Where algebra wins", header, verdicts, note)


def _verdict(races: dict[str, Results]) -> tuple[str, str]:
    speed: dict[str, float] = {}
    for results in races.values():
        if algebra := [results[name].seconds for name in _ALGEBRA if name in results]:
            speed |= {k: x.seconds / min(algebra) for k, x in results.items() if k not in _ALGEBRA}
    ahead = ", ".join(f"{name} ({x:.1f} ×)" for name, x in speed.items() if x > 1)
    behind = ", ".join(f"{name} ({1 / x:.1f} ×)" for name, x in speed.items() if x <= 1)
    return ahead or "–", behind or "–"
