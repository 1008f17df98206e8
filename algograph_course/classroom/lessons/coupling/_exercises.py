"""The cases and judges of the lecture's exercises."""

from typing import Any

import networkx as nx
import numpy as np

from algograph_core._types import FloatArray
from algograph_core.flow.electrical.coupling import Coupling, augmentation_step
from algograph_core.flow.electrical.madry import progress_step
from algograph_core.graphs.families.generators import grid_network
from algograph_core.graphs.network import index_network
from algograph_core.run import Run

from .._shared import kit
from .._shared.coupled_pairs import WELL, distance, pair, piles
from .._shared.coupling_networks import bridge, ladder, side_by_side

_MOST_PAIRS = 8


def _loose_pairs() -> list[Coupling]:
    """Couplings just after an augmentation step, with edges facing both ways."""
    graphs = [
        nx.cycle_graph(3),
        nx.cycle_graph(4),
        nx.wheel_graph(5),
        nx.complete_graph(5),
        nx.petersen_graph(),
    ]
    states = []
    for seed, G in enumerate(graphs * 3):
        rng = np.random.default_rng(seed)
        nx.set_edge_attributes(G, {e: int(rng.integers(1, 10)) for e in G.edges}, "capacity")
        state = Coupling.start(index_network(G), 1, len(G) - 1, 100)
        for _ in range(5 + 2 * seed):
            progress_step(state, Run())
        current = state.electrical_flow()
        augmentation_step(state, current, 3 / (33 * state.norm(current.congestion, 4)))
        states.append(state)
    return states


def _arrays(state: Coupling) -> tuple[FloatArray, ...]:
    """The incidence matrix, the capacities, the flow and the embedding."""
    B = np.eye(len(state.y))[state.head] - np.eye(len(state.y))[state.tail]
    return B, np.rint((state.ahead + state.behind) / 2), state.flow, state.y


def _violation(B: FloatArray, c: FloatArray, f: FloatArray, y: FloatArray) -> float:
    return float(np.linalg.norm((c - np.abs(f)) * (B @ y - 1 / (c - f) + 1 / (c + f))))


def _judge_fix(
    answer: Any, B: FloatArray, c: FloatArray, f: FloatArray, y: FloatArray
) -> str | None:
    new_f, new_y = (np.asarray(part, float) for part in answer)
    if not np.all(np.abs(new_f) < c):
        return "Your flow is not strictly within the capacities."
    moved = np.abs(B.T @ (new_f - f))
    if moved.max() > 1e-8:
        return f"The net inflow at vertex {moved.argmax()} has changed by {moved.max():.2g}."
    before, after = _violation(B, c, f, y), _violation(B, c, new_f, new_y)
    if not after <= 10 * before**2:
        return f"‖γ‖₂ went from {before:.2g} to {after:.2g}, but the limit is {10 * before**2:.2g}."
    return None


def _draw_case(B: FloatArray, c: FloatArray, f: FloatArray, y: FloatArray) -> kit.Picture:
    tail, head = B.argmin(axis=1), B.argmax(axis=1)
    G = nx.empty_graph(len(y))
    G.add_edges_from(zip(tail.tolist(), head.tolist(), strict=True))
    figure, (ax,) = kit.canvas(height=2.6)
    kit.draw_flow(ax, kit.lay_out(G), tail, head, f.round(2), c)
    return kit.picture(figure, "<The flow and the capacities>")


def _cases() -> list[tuple[FloatArray, ...]]:
    return [_arrays(state) for state in _loose_pairs()]


def _networks() -> list[tuple[nx.Graph]]:
    grids = [grid_network(rows, 3, seed=seed) for rows in (1, 2, 3, 4) for seed in range(3)]
    return [(G,) for G in (bridge(), ladder(), side_by_side(16), *grids)]


def _embeddings() -> list[tuple[nx.Graph, FloatArray]]:
    """Some vertices share a place, and some lie before s or beyond t."""
    rng = np.random.default_rng(0)
    return [(G, np.r_[0.0, rng.integers(-1, 8, len(G) - 2), 6]) for (G,) in _networks() * 4]


def _judge_slice(answer: Any, G: nx.Graph, y: FloatArray) -> str | None:
    S = set(answer)
    slices = [{v for v, x in zip(G, y, strict=True) if x <= h} for h in y if y[0] <= h < y[-1]]
    if S not in slices:
        return "Your set is not a slice: all the vertices up to some place, with s and without t."
    yours, *others = (nx.cut_size(G, side, weight="capacity") for side in (S, *slices))
    if yours > min(others):
        return f"Your slice has capacity {yours}, but another has only {min(others)}."
    return None


def _judge_pairs(answer: Any, G: nx.Graph) -> str | None:
    states = [pair(G, f, y) for f, y in answer]
    if not states:
        return "Your list is empty."
    for i, state in enumerate(states):
        if not state.feasible:
            return f"Pair {i} of your list is not strictly within the capacities."
        if not (pile := np.abs(piles(state)).max()) < 1e-6:
            return f"Pair {i} of your list is not a flow: it leaves a pile of {pile:.2g}."
        if not (gamma := state.norm(state.violation)) <= WELL:
            return f"Pair {i} of your list has ‖γ‖₂ = {gamma:.2g}, which is above 1/100."
    if (last := states[-1]).most_left >= 1:
        return f"Your last pair has D = {distance(last):.3g}, which is not past 2m = {2 * last.m}."
    if len(states) > _MOST_PAIRS:
        return f"Your list has {len(states)} pairs, and {_MOST_PAIRS} are enough. Be bolder."
    return None


VIOLATION = kit.Exercise(_cases, kit.expect(_violation, 1e-9), _draw_case)
FIX = kit.Exercise(_cases, _judge_fix, _draw_case)
BEST_SLICE = kit.Exercise(_embeddings, _judge_slice)
BOLD_PATH = kit.Exercise(_networks, _judge_pairs)
