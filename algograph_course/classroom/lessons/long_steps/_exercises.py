"""The cases and judges of the lecture's exercises."""

import math
from typing import Any

import networkx as nx
import numpy as np

from algograph_core._types import FloatArray
from algograph_core.flow.maximum import maximum_flow
from algograph_core.graphs.families.generators import grid_network

from .._shared import kit
from .._shared.coupled_pairs import (
    capacities,
    distance,
    pair,
    piles,
)
from .._shared.coupling_networks import bridge, ladder


def one_way(G: nx.Graph) -> nx.Graph:
    """Each edge pointing from its earlier vertex to its later one."""
    H = nx.DiGraph()
    H.add_nodes_from(G.nodes(data=True))
    H.add_edges_from(G.edges(data=True))
    return H


def _networks() -> list[nx.Graph]:
    grids = [grid_network(rows, 3, seed=seed) for rows in (1, 2, 3, 4) for seed in range(3)]
    return [bridge(), ladder(), *grids]


def _embeddings() -> list[tuple[nx.Graph, FloatArray]]:
    rng = np.random.default_rng(0)
    return [(G, np.r_[0, rng.integers(0, 5, len(G) - 2) / 4, 1]) for G in _networks()]


def _bound(G: nx.Graph, y: FloatArray) -> float:
    return float(capacities(G) @ np.abs(pair(G, y=y).stretch))


def _judge_centre(answer: Any, G: nx.Graph, mu: float) -> str | None:
    f, y = answer
    state = pair(G, f, y)
    if not state.feasible or not np.abs(piles(state)).max() < 1e-6:
        return "Your f is not a flow strictly within the capacities."
    if not math.isclose(distance(state), 1 / mu, rel_tol=1e-4):
        return f"Your embedding has D = {distance(state):.4g}, but 1/μ is {1 / mu:.4g}."
    if not (gamma := state.norm(state.violation)) <= 1e-4:
        return f"Your pair has ‖γ‖₂ = {gamma:.2g}, so it is not yet on the central path."
    return None


def _judge_flow(answer: Any, G: nx.Graph) -> str | None:
    state, c = pair(G, np.reshape(answer, G.size())), capacities(G)
    for (v, w), x, most in zip(G.edges, state.flow, c, strict=True):
        if not -1e-9 <= x <= most + 1e-9:
            return f"Your flow puts {x:.3g} on the arc {v}→{w}, whose capacity is {most:g}."
    if not (pile := np.abs(piles(state)).max()) <= 1e-6:
        return f"Your answer is not a flow: it leaves a pile of {pile:.2g}."
    s, *_, t = G
    if not (reached := state.inflow(state.flow)[-1]) > (best := maximum_flow(G, s, t).value) - 1:
        return f"Your flow has value {reached:.3g}, but {best} can get through."
    return None


BOUND = kit.Exercise(_embeddings, kit.expect(_bound, 1e-9))
CENTRAL_PAIR = kit.Exercise(
    lambda: [(G, mu) for G in _networks() for mu in (2, 0.1)], _judge_centre
)
ONE_WAY_FLOW = kit.Exercise(lambda: [(one_way(G),) for G in _networks()], _judge_flow)
