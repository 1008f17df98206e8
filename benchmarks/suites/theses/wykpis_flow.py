"""Wykpis, "Algebraic algorithms in graph problems", sections 4.2.2 and 4.2.3: electrical flow.

His program searches over the target F and does not precondition: ``search=True`` and
``precondition=False`` to our ``madry``.
"""

import math
from functools import partial

import networkx as nx

from algograph_core.flow.electrical.madry import search_flow
from algograph_core.flow.electrical.reductions import to_undirected
from algograph_core.graphs.families.generators import random_network
from algograph_core.graphs.network import index_network
from algograph_core.run import Run
from algograph_course.classroom.lessons.race._entrants import (
    FLOW_PEERS,
    Entrant,
    flow_value,
    our_flow,
    terminals,
)
from benchmarks.harness.measure import Results, Series
from benchmarks.harness.report import Section, Table, cell, grid, megabytes
from benchmarks.harness.settings import Settings

_SEARCH = our_flow("madry", "madry, with search", search=True, precondition=False)
_ONE_RUN = our_flow("madry", "madry, one run", precondition=False)


def run(settings: Settings) -> Section:
    yield _table(settings)
    yield _capacity_sweep(settings)
    yield _preconditioning(settings)


def _table(settings: Settings) -> Table:
    unrounded = Entrant("madry, with search, not rounded", lambda G: partial(_unrounded_value, G))
    quick = [*map(our_flow, ["electrical", "push-relabel", "augmenting-paths"]), *FLOW_PEERS]
    sizes = settings.pick(
        [(100, 2000, 5, 10), (*settings.dense, 2, 3)], [(5, 7, 2, 1), (8, 14, 2, 1)]
    )
    series = Series(quick, flow_value, settings.budget / 50)
    small, large = (
        series.mean(_network(n, m, U, seed) for seed in range(count)) for n, m, U, count in sizes
    )
    slow = Series([_SEARCH, unrounded, _ONE_RUN], flow_value, 0)
    slow.race(_network(4, 5, 1))
    small = slow.race(_network(*sizes[0][:3])) | small
    rows = [
        (name, cell(x), cell(large.get(name)), megabytes(large.get(name, x).peak))
        for name, x in small.items()
    ]
    header = ["entrant", *(f"n = {n:,}, m = {m:,}, U = {U}" for n, m, U, _ in sizes), "peak memory"]
    note = (
        f"Means over {sizes[0][3]} and {sizes[1][3]} undirected graphs. madry gets the first of "
        "the small ones, and does not precondition."
    )
    return Table("Wykpis's Table 4.3: maximum flow", header, rows, note)


def _capacity_sweep(settings: Settings) -> Table:
    n, m = settings.pick((30, 100), (5, 7))
    series = Series([_SEARCH, _ONE_RUN, our_flow("electrical")], flow_value, 0)
    races = {
        str(U): series.race(_network(n, m, U)) for U in settings.pick([1, 3, 10, 100, 1000], [1, 3])
    }
    extra = {
        "targets tried": _counts(races, _SEARCH.name, "targets"),
        "steps, with search": _counts(races, _SEARCH.name, "progress_steps"),
        "steps, one run": _counts(races, _ONE_RUN.name, "progress_steps"),
        "long steps": _counts(races, "electrical", "factorisations"),
    }
    return grid(f"Wykpis's capacity sweep, n = {n}, m = {m}", "U", races, extra=extra)


def _preconditioning(settings: Settings) -> Table:
    entrants = [our_flow("madry", "plain", precondition=False), our_flow("madry", "preconditioned")]
    series = Series(entrants, flow_value, 0)
    sizes = settings.pick([(10, 30), (25, 125), (50, 500), (100, 2000)], [(5, 7)])
    races = {f"{n}, {m:,}": series.race(_network(n, m, 5)) for n, m in sizes}
    extra = {f"steps, {e.name}": _counts(races, e.name, "progress_steps") for e in entrants}
    return grid("Preconditioning: madry in one run, U = 5", "n, m", races, extra=extra)


def _network(n: int, m: int, largest: int, seed: int = 0) -> nx.Graph:
    return random_network(n, m, largest=largest, directed=False, seed=seed)


def _counts(races: dict[str, Results], name: str, counter: str) -> list[str]:
    return [f"{results[name].stats.get(counter, 0):,}" for results in races.values()]


def _unrounded_value(G: nx.Graph) -> int:
    """The search alone. It ends at most half a unit short of the maximum."""
    s, t = terminals(G)
    reduction = to_undirected(index_network(G), s, t)
    flow = search_flow(reduction, Run(), precondition=False)
    network = reduction.network
    return math.ceil(flow[network.tail == s].sum() - flow[network.head == s].sum() - 1e-6)
