"""The cases and judges of the lecture's exercises."""

from typing import Any

import networkx as nx
import numpy as np

from algograph_core.flow.electrical.currents import electrical_flow
from algograph_core.flow.maximum import maximum_flow
from algograph_core.graphs.families.parallel_paths import k_paths

from .._shared import kit
from .._shared.circuits import (
    as_array,
    incidence,
    leak,
    on_edges,
    unit_demand,
)
from ._networks import ladder, roads


def _updates() -> list[tuple[Any, ...]]:
    rng = np.random.default_rng(0)
    return [
        (rng.integers(1, 5, m) / 2, rng.choice([-4.0, -1, 2, 3], m), rng.integers(1, 4, m), rate)
        for m in range(1, 7)
        for rate in (0.5, 0.25, 0.1)
    ]


def _reweighed(weights: Any, flow: Any, capacity: Any, rate: float) -> Any:
    congestion = np.abs(flow) / capacity
    return weights * (1 + rate * congestion / congestion.max())


def _networks() -> list[nx.Graph]:
    rng, graphs = np.random.default_rng(0), kit.small_graphs(5, connected=True)[1:]
    for G in graphs:
        nx.set_edge_attributes(G, {e: int(rng.integers(1, 7)) for e in G.edges}, "capacity")
    return graphs


def _landscapes() -> list[tuple[nx.Graph, dict[Any, float]]]:
    """True potentials, whose best threshold is often a minimum cut; and arbitrary, tied ones."""
    rng, cases = np.random.default_rng(0), []
    for G in _networks():
        potentials = electrical_flow(G, 0, len(G) - 1, conductance="capacity").potentials
        cases.append((G, {v: round(abs(phi), 2) for v, phi in potentials.items()}))
        for levels in (2, 3, 5):
            cases.append(
                (G, {v: int(x) % levels - 1.0 for v, x in enumerate(rng.permutation(len(G)))})
            )
    return cases


def _best_threshold(G: nx.Graph, potentials: dict[int, float]) -> int:
    sides = ({v for v in G if potentials[v] >= x} for x in sorted(set(potentials.values()))[1:])
    return min(nx.cut_size(G, side, weight="capacity") for side in sides)


def _tolls() -> list[tuple[Any, ...]]:
    rng = np.random.default_rng(0)
    return [
        (G, *ends, 3, rng.integers(1, 9, G.size()) * 1.0)
        for G in _networks()
        for ends in ((0, len(G) - 1), (len(G) - 1, 1))
        if ends[0] != ends[1]
    ]


def _judge_path(answer: Any, G: nx.Graph, s: int, t: int, value: int, w: Any) -> str | None:
    f, lengths = as_array(answer, G), w / on_edges(G, "capacity")
    if complaint := leak(G, f, value * unit_demand(G, s, t)):
        return complaint
    nx.set_edge_attributes(H := G.copy(), dict(zip(G.edges, lengths, strict=True)), "length")
    least = value * nx.shortest_path_length(H, s, t, weight="length")
    if (cost := lengths @ abs(f)) > least + 1e-6:
        return f"Your flow has Σ w · cong = {cost:.4g}, but {least:.4g} is possible."
    return None


def _with_dead_ends(G: nx.Graph, s: Any, t: Any, eps: float) -> tuple[Any, ...]:
    """Thin edges off s and t, whose far ends rounding may put outside the potentials' range."""
    H = G.copy()
    H.add_edges_from([(s, len(G)), (t, len(G) + 1)], capacity=1)
    return H, s, t, eps


def _targets() -> list[tuple[Any, ...]]:
    small = [(G, len(G) - 1, 1, 0.2) for G in _networks() if len(G) > 2 and nx.is_biconnected(G)]
    return [
        *small,
        (roads(), "s", "t", 0.1),
        (ladder(), "s", "t", 0.25),
        (k_paths(3), "s", "t", 0.3),
        *(_with_dead_ends(*case) for case in small[-4:]),
    ]


def _judge_certified(answer: Any, G: nx.Graph, s: Any, t: Any, eps: float) -> str | None:
    flow, cut = answer
    f, most = as_array(flow, G), maximum_flow(G, s, t).value
    value = (incidence(G).T @ f)[list(G).index(t)]
    if complaint := leak(G, f, value * unit_demand(G, s, t)):
        return complaint
    for (u, v, c), x in zip(G.edges(data="capacity"), f, strict=True):
        if abs(x) > c + 1e-6:
            return f"Edge {u}–{v} carries {abs(x):.4g}, over its capacity of {c}. Scale it to fit."
    if not cut >= most - 1e-6:
        return f"No cut between {s} and {t} has a capacity as small as {cut:.4g}."
    if value < (1 - eps) * cut - 1e-6:
        return f"Your flow has value {value:.4g}, short of 1 − ε times your cut of {cut:.4g}."
    return None


REWEIGH = kit.Exercise(_updates, kit.expect(_reweighed, tolerance=1e-9))
THRESHOLD_CUT = kit.Exercise(_landscapes, kit.expect(_best_threshold))
PATH_ORACLE = kit.Exercise(_tolls, _judge_path)
CERTIFIED_FLOW = kit.Exercise(_targets, _judge_certified)
