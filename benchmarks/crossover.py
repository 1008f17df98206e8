"""Does algebra ever overtake augmenting paths? Random graphs, and families built to be hard."""

from collections.abc import Callable

import networkx as nx

from algograph_core.classroom.lessons.race._entrants import (
    MATCHING_PEERS,
    matching_number,
    our_matching,
)
from algograph_core.classroom.timing import fitted_exponent
from algograph_core.graphs.families import blossom_families, matching_families
from algograph_core.graphs.families.generators import random_graph
from benchmarks.measure import Results, Series
from benchmarks.report import Section, Table, grid
from benchmarks.settings import Settings

_CAP = 1.5  # seconds; the next size would take up to eight times as long

# Each family by its approximate number of vertices, and the largest such number to try.
_FAMILIES: dict[str, tuple[Callable[[int], nx.Graph], int]] = {
    "Random graphs with m = n²/5": (lambda n: random_graph(n, n * n // 5), 2000),
    "Hard for blossom: decoy_graph": (lambda n: blossom_families.decoy_graph(n // 18), 4000),
    "Hard for blossom: half_pendant_clique": (
        lambda n: blossom_families.half_pendant_clique(n // 6),
        2000,
    ),
    "Forcing Partition: clique_with_fringe": (
        lambda n: matching_families.clique_with_fringe(n // 2),
        2000,
    ),
    "Forcing Partition: half_graph": (lambda n: matching_families.half_graph(n // 2), 2000),
}


def run(settings: Settings) -> Section:
    entrants = [
        *map(our_matching, ["blossom", "gaussian", "mucha-sankowski", "harvey"]),
        MATCHING_PEERS[1],
    ]
    for title, (make, most) in _FAMILIES.items():
        series = Series(entrants, matching_number, settings.budget / 10, _CAP)
        sizes = settings.pick([n for n in (250, 500, 1000, 2000, 4000) if n <= most], [20, 40])
        races = {len(G): series.race(G) for G in map(make, sizes)}
        calls = [_partition_calls(results) for results in races.values()]
        note = f"An entrant stops once it takes over {_CAP} s."
        named = {f"{n:,}": results for n, results in races.items()}
        table = grid(title, "n", named, note, {"Partition calls": calls})
        exponents = [_exponent(races, name) for name in table.header[1:-1]]
        yield Table(title, table.header, [*table.rows, ["fitted exponent", *exponents, ""]], note)


def _partition_calls(results: Results) -> object:
    found = results.get("mucha-sankowski")
    return found.stats["partition_calls"] if found else "–"


def _exponent(races: dict[int, Results], name: str) -> str:
    points = {n: results[name].seconds for n, results in races.items() if name in results}
    return f"{fitted_exponent(points):.1f}" if len(points) > 1 else "–"
