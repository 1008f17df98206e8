"""The cases and judges of the lecture's exercises."""

import itertools
import math
from typing import Any

import networkx as nx
import numpy as np

from algograph_core.flow.electrical.currents import effective_resistance, electrical_flow

from .._shared import kit
from .._shared.circuits import (
    as_array,
    bridge,
    leak,
    power_grid,
    unit_demand,
)


def _circuits(attribute: str) -> list[nx.Graph]:
    graphs, rng = kit.small_graphs(5, connected=True)[1:], np.random.default_rng(0)
    for G in graphs:
        nx.set_edge_attributes(G, {e: int(rng.integers(1, 6)) for e in G.edges}, attribute)
    return graphs


def _judge_mesh(answer: Any, G: nx.Graph, v: int) -> str | None:
    """The mesh is the Schur complement of the Laplacian."""
    if set(answer) != set(G) - {v}:
        return f"The result should have every vertex but {v}. It has {sorted(answer)}."
    if answer.is_multigraph():
        return "Return an nx.Graph: merge parallel edges, by adding their conductances."
    if nx.number_of_selfloops(answer):
        return "The result has a loop. Join only different neighbours."
    L = nx.laplacian_matrix(G, range(len(G)), weight="conductance").toarray()
    left = L - np.outer(L[v], L[v]) / L[v, v]
    for a, b in itertools.combinations(sorted(answer), 2):
        found = answer.edges[a, b]["conductance"] if answer.has_edge(a, b) else 0
        if not math.isclose(found, -left[a, b], abs_tol=1e-9):
            return f"Edge {a}–{b} should have conductance {abs(left[a, b]):.4g}, not {found:.4g}."
    return None


def _draw_resistances(G: nx.Graph, s: Any, t: Any, *_: Any) -> Any:
    return kit.draw(G, vertices=[s, t], edge_label="resistance", title="Resistances", height=2.6)


def _draw_star(G: nx.Graph, v: int) -> Any:
    return kit.draw(G, vertices=[v], edge_label="conductance", title="Conductances", height=2.6)


def _terminals() -> list[tuple[Any, ...]]:
    return [(G, *pair) for G in _circuits("resistance") for pair in ((0, len(G) - 1), (1, 0))]


def _chance(G: nx.Graph, s: int, t: int, v: int) -> float:
    result = electrical_flow(G, t, s)
    return round(result.potentials[v] / result.resistance, 12)


def _pushes() -> list[tuple[Any, ...]]:
    rng = np.random.default_rng(0)
    return [
        (
            rng.integers(1, 5, m) * 1.0,
            rng.integers(-4, 5, m) / 4,
            rng.permutation([1.0, -1, 1, 0, -1, 0][:m]),
        )
        for m in (3, 4, 5, 6)
        for _ in range(5)
    ]


def _pushed(r: Any, f: Any, g: Any) -> Any:
    return f - g * (g @ (r * f)) / (g @ (r * g))


def _judge_current(answer: Any, G: nx.Graph, s: Any, t: Any) -> str | None:
    f, right = as_array(answer, G), electrical_flow(G, s, t).flow
    if complaint := leak(G, f, unit_demand(G, s, t)):
        return complaint
    for (u, v), x in zip(G.edges, f, strict=True):
        if abs(x - (current := right[u][v] - right[v][u])) > 1e-3:
            return (
                f"You send {x:.4g} from {u} to {v}, where the current is {current:.4g}. A push "
                "round one cycle disturbs the others: does each of them still add up to zero?"
            )
    return None


RESISTANCE = kit.Exercise(
    _terminals, kit.expect(effective_resistance, tolerance=1e-7), _draw_resistances
)
STAR_MESH = kit.Exercise(
    lambda: [(G, v) for G in _circuits("conductance") for v in G], _judge_mesh, _draw_star
)
CHANCE = kit.Exercise(
    lambda: [(G, s, t, v) for G, s, t in _terminals() for v in sorted({s, t, len(G) // 2})],
    kit.expect(_chance, tolerance=1e-7),
    _draw_resistances,
)
BEST_PUSH = kit.Exercise(_pushes, kit.expect(_pushed, tolerance=1e-9))
BY_CYCLES = kit.Exercise(
    lambda: [*_terminals(), (bridge(), "s", "t"), (power_grid(), 14, 1)],
    _judge_current,
    _draw_resistances,
)
