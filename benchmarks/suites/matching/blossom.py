"""Blossom from a SciPy matrix beside LEMON's MaxMatching, the fastest rival on large graphs."""

from collections.abc import Callable
from functools import partial
from statistics import geometric_mean

import networkx as nx
from scipy import sparse

import algograph_core as ag
from algograph_core.graphs.families.blossom_families import decoy_graph, half_pendant_clique
from algograph_course.classroom.lessons.race._entrants import Entrant, matching_number
from benchmarks.harness.compiled import LEMON, size_of_mates
from benchmarks.harness.measure import Series, ratio
from benchmarks.harness.report import Section, Target, grid
from benchmarks.harness.settings import Settings
from benchmarks.suites.matching._matrices import random_matrix, shuffled_grid, triangulation

_Graphs = dict[str, Callable[[], sparse.csr_array]]

_BLOSSOM = Entrant(
    "blossom",
    lambda A: partial(ag.maximum_matching, A, method="blossom"),
    lambda A, result: size_of_mates(A, result.mate),
)


def run(settings: Settings) -> Section:
    n, side, k = settings.pick((100_000, 700, 111), (100, 12, 4))
    thin: _Graphs = {
        f"random, {n:,} vertices, {3 * n // 2:,} edges": lambda: random_matrix(n, 3 * n // 2),
        f"random, {10 * n:,} vertices, {30 * n:,} edges": lambda: random_matrix(10 * n, 30 * n),
        f"{side} × {side} grid, shuffled": lambda: shuffled_grid(side),
        "the same, less a tenth of the edges": lambda: shuffled_grid(side, removed=0.1),
        f"Delaunay triangulation, {3 * n:,} points": lambda: triangulation(3 * n),
    }
    dense: _Graphs = {
        f"decoy_graph({k})": lambda: nx.to_scipy_sparse_array(decoy_graph(k)),
        f"half_pendant_clique({3 * k})": lambda: nx.to_scipy_sparse_array(
            half_pendant_clique(3 * k)
        ),
    }
    series = Series([_BLOSSOM, LEMON], matching_number, settings.budget / 4)
    series.race(random_matrix(1000, 1500))
    races = {name: series.race(make()) for name, make in (thin | dense).items()}
    note = "Our time includes reading the matrix and checking the proof. LEMON has its own graph."
    yield grid("Blossom on large graphs", "graph", races, note)
    over = {name: ratio(results, "blossom", "LEMON") for name, results in races.items()}
    mean = geometric_mean(over[name] or 0 for name in thin) if LEMON.installed else None
    yield Target("blossom on the sparse graphs: time over LEMON's", mean, "≤", 0.7, 0.33)
    for name in dense:
        yield Target(f"blossom on {name}: time over LEMON's", over[name], "≤", 20, 5)
