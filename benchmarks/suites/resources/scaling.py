"""What ten times the edges cost in reading a file, solving a Laplacian and rounding a flow."""

import math
import tempfile
from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import partial
from itertools import pairwise
from pathlib import Path
from typing import Any

import networkx as nx
import numpy as np
from scipy import sparse

import algograph_core as ag
from algograph_core.graphs.families.generators import random_network
from algograph_course.classroom.lessons.race._entrants import Entrant, terminals
from benchmarks.harness.measure import Measurement, measure
from benchmarks.harness.memory import with_traced_peak
from benchmarks.harness.report import Section, Table, Target, cell, megabytes
from benchmarks.harness.settings import Settings
from benchmarks.suites.flow.laplacian import ELECTRICAL_FLOW, conductances, weighted_grid

_Flow = dict[int, dict[int, Any]]


def run(settings: Settings) -> Section:
    reading = Entrant(
        "read_graph",
        lambda case: partial(ag.read_graph, case[0]),
        lambda case, G: (G.size(), G.size("capacity")) == case[1],
    )
    rounding = Entrant(
        "round_flow",
        lambda case: partial(ag.round_flow, case[0], case[1], *terminals(case[0])),
        lambda case, rounded: is_rounding(case[0], case[1], rounded),
    )
    rows = []
    with tempfile.TemporaryDirectory() as folder:
        works: list[tuple[str, Entrant, Callable[[int], Any], int]] = [
            ("Reading DIMACS", reading, partial(_file, Path(folder, "graph.max")), 30_000),
            ("Reading CSV", reading, partial(_file, Path(folder, "graph.csv")), 30_000),
            ("Laplacian solve, grid", ELECTRICAL_FLOW, _grid_conductances, 100_000),
            ("Laplacian solve, random", ELECTRICAL_FLOW, _random_conductances, 100_000),
            ("Rounding, grid", rounding, _eddies, 20_000),
            ("Rounding, random", rounding, lambda m: _tours(m // 5, 5), 20_000),
        ]
        for work, entrant, make, edges in works:
            m = settings.pick(edges, 100)
            small, large = (_measure(entrant, make(k), settings.budget) for k in (m, 10 * m))
            times, peaks = map(cell, (small, large)), map(megabytes, (small.peak, large.peak))
            rows.append((work, f"{m:,}", *times, *peaks))
            if make is not _random_conductances:  # whose time measures the cache, not the solver
                yield Target(
                    f"{work}, 10 × the edges: time", large.seconds / small.seconds, "≤", 15
                )
            yield Target(
                f"{work}, 10 × the edges: memory", large.peak / max(small.peak, 1), "≤", 12
            )
    header = ["work", "m", "time at m", "at 10 m", "memory at m", "at 10 m"]
    note = (
        "Random graphs have m = 5n, and those in the files m = 10n. Conductances span 10^8. "
        "Memory is resident for the Laplacian, and counted by tracemalloc for the others."
    )
    yield Table("Ten times the edges", header, rows, note)


def _measure(entrant: Entrant, problem: Any, budget: float) -> Measurement:
    """Resident memory is too noisy for a ratio, but nothing else sees inside approx-chol."""
    found = measure(entrant, problem, True, budget)
    if entrant is ELECTRICAL_FLOW:
        return found
    return replace(found, peak=with_traced_peak(entrant.prepare(problem))[1])


def is_rounding(G: nx.DiGraph, flow: _Flow, rounded: _Flow) -> bool:
    """Whether each arc went to its floor or ceiling, with conservation and no loss of value."""
    s, t = terminals(G)
    outflow = [0] * len(G)
    for u, v in G.edges():
        amount = rounded[u][v]
        if amount not in (math.floor(flow[u][v]), math.ceil(flow[u][v])):
            return False
        outflow[u] += amount
        outflow[v] -= amount
    value = sum(flow[s].values()) - sum(flow[u][s] for u in G.pred[s])
    return outflow[s] >= value - 1e-6 and not any(outflow[v] for v in G if v not in (s, t))


def _file(path: Path, m: int) -> tuple[Path, tuple[int, float]]:
    G = random_network(m // 10 + 5, m)
    arcs = G.edges(data="capacity")
    if path.suffix == ".csv":
        lines = ["from,to,capacity", *(f"{u},{v},{c}" for u, v, c in arcs)]
    else:
        lines = [f"p max {len(G)} {m}", "n 1 s", f"n {len(G)} t"]
        lines += [f"a {u + 1} {v + 1} {c}" for u, v, c in arcs]
    path.write_text("\n".join(lines), encoding="ascii")
    return path, (m, G.size("capacity"))


def _grid_conductances(m: int) -> sparse.csr_array:
    return weighted_grid(round(math.sqrt(m / 2)))


def _random_conductances(m: int) -> sparse.csr_array:
    """A random path through all the vertices keeps the graph connected."""
    n, rng = m // 5, np.random.default_rng(0)
    path, (tail, step) = rng.permutation(n), rng.integers(1, n, (2, m - n + 1))
    return conductances(n, np.append(path[:-1], tail), np.append(path[1:], (tail + step) % n))


def _tours(n: int, count: int) -> tuple[nx.DiGraph, _Flow]:
    """Random tours of all the vertices from s to t, each carrying a random amount."""
    rng = np.random.default_rng(0)
    return _carrying(
        n,
        (
            (u, v, amount)
            for amount in rng.uniform(0, 3, count).tolist()
            for u, v in pairwise([0, *(1 + rng.permutation(n - 2)).tolist(), n - 1])
        ),
    )


def _eddies(m: int) -> tuple[nx.DiGraph, _Flow]:
    """A grid with a random amount going round each square."""
    side = round(math.sqrt(m / 2))
    vertex = np.arange(side * side).reshape(side, side)
    eddy = np.pad(np.random.default_rng(0).uniform(0, 3, (side - 1, side - 1)), 1)
    across = vertex[:, :-1], vertex[:, 1:], np.diff(eddy, axis=0)[:, 1:-1]
    upwards = vertex[1:], vertex[:-1], np.diff(eddy, axis=1)[1:-1]
    arcs = zip(
        *(np.append(*pair).tolist() for pair in zip(across, upwards, strict=True)), strict=True
    )
    return _carrying(side * side, ((u, v, f) if f > 0 else (v, u, -f) for u, v, f in arcs))


def _carrying(n: int, arcs: Iterable[tuple[int, int, float]]) -> tuple[nx.DiGraph, _Flow]:
    G = nx.empty_graph(n, nx.DiGraph)
    G.graph.update(source=0, sink=n - 1)
    labels = list(G)  # one object a vertex, as in the generators
    flow: _Flow = {v: {} for v in G}
    for u, v, amount in arcs:
        G.add_edge(labels[u], labels[v], capacity=30)
        flow[u][labels[v]] = flow[u].get(v, 0) + amount
    return G, flow
