"""Minimum-cost flow on dense, sparse and grid networks, beside networkx, OR-tools and LEMON."""

import ctypes
import weakref
from functools import partial

import networkx as nx
import numpy as np

import algograph_core as ag
from algograph_core._types import IntArray
from algograph_course.classroom.lessons.race._entrants import Call, Entrant
from benchmarks.harness import compiled
from benchmarks.harness.measure import race, ratio
from benchmarks.harness.report import Section, Target, grid
from benchmarks.harness.settings import Settings

_LARGEST = 1000


def run(settings: Settings) -> Section:
    ours = Entrant(
        "minimum_cost_flow", lambda G: partial(ag.minimum_cost_flow, G), lambda _, r: r.cost
    )
    networkx = Entrant(
        "networkx", lambda G: partial(nx.min_cost_flow, G), nx.cost_of_flow, "networkx"
    )
    peers = [
        Entrant("OR-tools", _or_tools, peer="ortools"),
        compiled.CompiledPeer("LEMON", _lemon, peer="lemon_cost"),
    ]
    (n, m), side = settings.dense, settings.pick(300, 6)
    dense, square = f"{n:,} vertices, {m:,} arcs", f"grid {side} × {side}"
    vertices, arcs = settings.pick((2000, 10_000), (40, 120))
    sparse = f"{vertices:,} vertices, {arcs:,} arcs"
    random_shape = partial(nx.gnm_random_graph, seed=0, directed=True)
    races = {}
    for name, shape, entrants in [
        ("warm-up", nx.grid_2d_graph(4, 4), [ours, networkx, *peers]),
        (dense, random_shape(n, m), [ours, networkx, *peers]),
        (sparse, random_shape(vertices, arcs), [ours, networkx, *peers]),
        (square, nx.grid_2d_graph(side, side), [ours, *peers]),
    ]:
        G = priced(shape)
        races[name] = race(
            entrants, G, ag.minimum_cost_flow(G).cost, settings.budget, patient=False
        )
    del races["warm-up"]
    note = (
        f"Capacities and costs are uniform up to {_LARGEST:,}, and the demands come from a random "
        "flow. We and networkx start from the graph, and our time includes the rounding and the "
        "certificate. OR-tools is given arrays, and LEMON's network simplex its own graph."
    )
    yield grid("Minimum-cost flow", "network", races, note)
    speed = ratio(races[dense], "networkx", ours.name)
    yield Target("Minimum cost, dense: speed over networkx", speed, "≥", 2, 5)
    speed = ratio(races[square], "OR-tools", ours.name)
    yield Target("Minimum cost, grid: speed over OR-tools", speed, "≥", 1)
    speed = ratio(races[square], "LEMON", ours.name)
    yield Target("Minimum cost, grid: speed over LEMON", speed, "≥", None, 1)


def priced(shape: nx.Graph) -> nx.DiGraph:
    """Random capacities and costs on each arc, with demands that some flow meets."""
    rng, n = np.random.default_rng(0), len(shape)
    ends = np.array(nx.convert_node_labels_to_integers(shape).to_directed().edges)
    capacity, cost = rng.integers(1, _LARGEST + 1, (2, len(ends)))
    carried = rng.integers(0, capacity + 1)
    demand = np.bincount(ends[:, 1], carried, n) - np.bincount(ends[:, 0], carried, n)
    G = nx.DiGraph()
    G.add_nodes_from((v, {"demand": int(amount)}) for v, amount in enumerate(demand))
    rows = np.column_stack([ends, capacity, cost]).tolist()
    G.add_edges_from((u, v, {"capacity": most, "weight": price}) for u, v, most, price in rows)
    return G


def _arrays(G: nx.DiGraph) -> tuple[IntArray, IntArray]:
    arcs = [(u, v, arc["capacity"], arc["weight"]) for u, v, arc in G.edges(data=True)]
    return np.array([d for _, d in G.nodes(data="demand")], np.intc), np.array(arcs, np.intc)


def _or_tools(G: nx.DiGraph) -> Call:
    from ortools.graph.python.min_cost_flow import SimpleMinCostFlow

    demand, arcs = _arrays(G)
    columns = arcs.T.copy()

    def solve() -> int:
        solver = SimpleMinCostFlow()
        solver.add_arcs_with_capacity_and_unit_cost(*columns)
        solver.set_nodes_supplies(np.arange(len(G)), -demand)
        solver.solve()
        return solver.optimal_cost()

    return solve


def _lemon(G: nx.DiGraph) -> Call:
    library, (demand, arcs) = compiled._library("lemon_cost"), _arrays(G)
    library.solve.restype = ctypes.c_longlong
    problem = ctypes.c_void_p(library.build(len(demand), len(arcs), demand.ctypes, arcs.ctypes))
    solve = partial(library.solve, problem)
    weakref.finalize(solve, library.release, problem)
    return solve
