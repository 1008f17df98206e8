"""Networks, widgets and exercises for notebook 08: push–relabel."""

import random
from dataclasses import replace
from typing import Any

import networkx as nx
import numpy as np

from algograph_core.classroom import Exercise, Stepper, choice, expect
from algograph_core.classroom.lessons.push_relabel._pictures import (
    draw_with_heights,
    draw_with_residual,
)
from algograph_core.errors import InputError
from algograph_core.flow.combinatorial.routing import route
from algograph_core.flow.maximum import maximum_flow
from algograph_core.graphs.families.examples import placed
from algograph_core.graphs.families.generators import grid_network, random_network
from algograph_core.trace import Step, Trace

__all__ = [
    "IS_VALID",
    "SOURCE_SIDE",
    "STRANDED",
    "augmenting_widget",
    "bottleneck",
    "framework_widget",
    "heuristics_widget",
    "pipes",
    "wide_grid",
]


def pipes() -> nx.Graph:
    """Six junctions, in which the first path that one tries has to be partly undone."""
    points = {"s": (0, 0), "a": (1, 1), "b": (1, -1), "c": (2.4, -1), "d": (2.4, 1), "t": (3.4, 0)}
    capacities = {"sa": 4, "sb": 5, "ac": 3, "ad": 3, "bc": 4, "ct": 4, "dt": 5}
    return _network(points, capacities, source="s", sink="t", sinks={"t": 9})


def bottleneck() -> nx.Graph:
    """Four vertices, with a supply of 5 at a that cannot all be placed."""
    points = {"a": (0, 0), "b": (1, 0.9), "c": (1.6, -0.9), "d": (2.6, 0)}
    capacities = {"ab": 4, "ac": 1, "bd": 2, "cd": 3}
    return _network(points, capacities, supply={"a": 5}, sinks={"b": 1, "d": 6})


def wide_grid(n: int) -> nx.Graph:
    """A square grid of about n vertices, fed along one side from s and drained along the other.

    The edges across the middle are narrow, so that at every size the minimum cut is near there.
    """
    k = round(n**0.5)
    G = grid_network(k, k, largest=100)
    for v in range(k // 2, k * k, k):
        G[v - 1][v]["capacity"] = 1 + G[v - 1][v]["capacity"] // 3
    G.add_weighted_edges_from([("s", k * i, 100) for i in range(k)], "capacity")
    G.add_weighted_edges_from([(k * i + k - 1, "t", 100) for i in range(k)], "capacity")
    G.graph.update(source="s", sink="t")
    return G


def augmenting_widget() -> Stepper:
    """Shortest augmenting paths, with the residual graph beside the flow."""
    graphs = {"The pipes": pipes(), "A rung": _rung()}
    return Stepper("Augmenting paths", graphs, _augment, draw_with_residual, poster=0.6)


def framework_widget() -> Stepper:
    """BasicPushRelabel, with each vertex drawn at its level."""
    graphs = {"A dead end": _dead_end(), "A bottleneck": bottleneck(), "Two wells": _two_wells()}
    height = choice("Height limit h", ["n + 1", "2"])
    return Stepper(
        "Push and relabel", graphs, _route, draw_with_heights, poster=0.45, height=height
    )


def heuristics_widget() -> Stepper:
    """The tuned method on the pipes, with none, one or both of its heuristics."""
    return Stepper(
        "Gaps and global relabelling",
        {"The pipes": pipes()},
        _tuned,
        draw_with_heights,
        poster=0.1,
        heuristics=choice("Heuristics", ["Both", "Gaps only", "Neither"]),
    )


def _network(points: Any, capacities: Any, directed: bool = True, **notes: Any) -> nx.Graph:
    G = placed(points, [(*ends, c) for ends, c in capacities.items()], directed=directed)
    G.graph.update(notes)
    return G


def _rung() -> nx.Graph:
    points = {"s": (0, 0), "a": (1.6, 1), "b": (1.6, -1), "t": (3.2, 0)}
    capacities = {"sa": 8, "sb": 2, "ab": 3, "at": 2, "bt": 8}
    return _network(points, capacities, source="s", sink="t")


def _dead_end() -> nx.Graph:
    points = {"a": (0, 0), "b": (0.9, 0.9), "c": (1.5, -0.9), "d": (2.6, 0)}
    capacities = {"ab": 4, "ac": 3, "bd": 1, "cd": 4}
    return _network(points, capacities, supply={"a": 4}, sinks={"d": 4})


def _two_wells() -> nx.Graph:
    points = {"a": (0, 0.9), "b": (0.3, -0.9), "c": (1.3, 0), "d": (2.3, 0.9), "e": (2.6, -0.9)}
    capacities = {"ab": 2, "ac": 1, "bc": 4, "cd": 3, "ce": 3}
    return _network(points, capacities, False, supply={"a": 3, "b": 2}, sinks={"d": 2, "e": 4})


def _augment(G: nx.Graph) -> Trace:
    trace = maximum_flow(G, "s", "t", method="augmenting-paths", trace=True).trace
    assert trace is not None
    caption = "Nothing flows yet, so the residual graph is the network itself."
    start = Step(caption, state={"flow": np.zeros(G.size(), np.int64)}, number=-1)
    return replace(trace, steps=[start, *trace], total=trace.total + 1)


def _route(G: nx.Graph, height: str) -> Trace | None:
    h = None if height == "n + 1" else int(height)
    return route(G, G.graph["supply"], G.graph["sinks"], height=h, trace=True).trace


def _tuned(G: nx.Graph, heuristics: str) -> Trace | None:
    gaps, search = heuristics != "Neither", heuristics == "Both"
    return maximum_flow(G, "s", "t", trace=True, gaps=gaps, global_relabels=search).trace


def _problems() -> list[tuple[nx.Graph, dict[int, int], dict[int, int]]]:
    """Small digraphs without opposite arcs, each with a supply and a sink capacity per vertex."""
    problems = []
    for seed in range(150):
        rng, n = random.Random(seed), 2 + seed // 30
        G = random_network(n, rng.randint(n - 1, min(2 * n, n * (n - 1))), largest=4, seed=seed)
        G.remove_edges_from([(u, v) for u, v in G.edges if u > v and G.has_edge(v, u)])
        supply, sinks = ({v: rng.choice([0, 0, 1, 3, 5]) for v in G} for _ in range(2))
        problems.append((G, supply, sinks))
    return problems


def _maximum_flows() -> list[tuple[Any, ...]]:
    ends = [(G, 0, len(G) - 1) for G, _, _ in _problems()]
    flows = [(G, maximum_flow(G, s, t).flow, s) for G, s, t in ends]
    # Here the source reaches a only against the flow, by way of c.
    points = {"s": (0, 0), "a": (1, 1), "c": (1, -1), "t": (2, 0)}
    detour = _network(points, {"sa": 1, "sc": 2, "ac": 1, "ct": 1}, sink="t")
    return [*flows, (detour, {"s": {"a": 1, "c": 0}, "a": {"c": 1}, "c": {"t": 1}, "t": {}}, "s")]


def _states() -> list[tuple[Any, ...]]:
    """Final states of real runs, and the same with one vertex moved up or down."""
    states = []
    for i, (G, supply, sinks) in enumerate(_problems()):
        result, v = route(G, supply, sinks, height=3), i % len(G)
        for level in {result.levels[v], (result.levels[v] + 1 + i // 7 % 3) % 4}:
            states.append((G, supply, sinks, result.flow, {**result.levels, v: level}))
    return states


def _is_valid(G: nx.Graph, supply: Any, sinks: Any, flow: Any, level: Any) -> bool:
    try:
        route(G, supply, sinks, height=3, flow=flow, levels=level)
    except InputError:
        return False
    return True


SOURCE_SIDE = Exercise(
    _maximum_flows, expect(lambda G, flow, s: maximum_flow(G, s, G.graph["sink"]).source_side)
)
IS_VALID = Exercise(_states, expect(_is_valid))
STRANDED = Exercise(_problems, expect(lambda *problem: route(*problem).shortfall))
