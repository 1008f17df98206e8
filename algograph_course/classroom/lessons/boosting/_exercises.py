"""The cases and judges of the lecture's exercises."""

import math
from dataclasses import replace
from typing import Any

import networkx as nx
import numpy as np

from algograph_core.flow.electrical.boosting import boost
from algograph_core.flow.electrical.coupling import Coupling
from algograph_core.graphs.families.parallel_paths import k_paths
from algograph_core.graphs.network import index_network

from .._shared import kit
from .._shared.coupled_pairs import (
    WELL,
)
from ._networks import (
    Rooms,
    as_pair,
    coupled,
    detour,
    three_norm,
)


def _path_resistance(c: int, f: float, U: int) -> float:
    state = Coupling.start(index_network(nx.Graph([(0, 1, {"capacity": c})])), 0, 1, c)
    state.push(np.array([f]))
    boost(state, 0, U)
    return float(state.resistance.sum())


def _judge_copies(answer: Any, k: int) -> str | None:
    def norm(j: int) -> float:
        state = as_pair(*coupled(k_paths(k)))
        direct = int(np.flatnonzero(state.tail + state.head == 1)[0])
        for _ in range(j - 1):
            boost(state, direct, 1)
        return three_norm(state)

    if answer != int(answer) or not 1 <= answer <= 2 * k:
        return f"{answer} cannot be right: the best number is a whole one from 1 to k."
    j = int(answer)
    for other in (j - 1, j + 1):
        if other and norm(other) < norm(j) - 1e-10:
            return f"{j} copies give ‖ρ‖₃ = {norm(j):.5f}, but {other} give {norm(other):.5f}."
    return None


def _runs() -> list[tuple[Any, ...]]:
    starts = [(*coupled(k_paths(k), steps), 1) for k in (3, 6, 10) for steps in (0, 1)]
    starts.append((*coupled(detour(12, 3, 4), 1), 4))
    return [(*start, budget) for start in starts for budget in (1, 4, 30)]


def _greedy(rooms: Rooms, y: list[float], U: int, budget: int) -> Coupling:
    state = as_pair(rooms, y)
    while True:
        trial = replace(state, head=state.head.copy())
        boost(trial, int(np.abs(state.electrical_flow().congestion).argmax()), U)
        if trial.m > len(rooms) + budget or three_norm(trial) > 0.99 * three_norm(state):
            return state
        state = trial


def _judge_greedy(answer: Any, rooms: Rooms, y: list[float], U: int, budget: int) -> str | None:
    yours, right = as_pair(*answer), _greedy(rooms, y, U, budget)
    added, wanted = yours.m - len(rooms), right.m - len(rooms)
    if added > budget:
        return f"You add {added} edges, and the budget is {budget}."
    if added != wanted:
        return f"You add {added} edges, but the rule adds {wanted}."
    if yours.n != right.n:
        return f"Your y has {yours.n} places for {right.n} vertices. Did a failed trial change it?"
    if not (gamma := yours.norm(yours.violation)) <= WELL:
        return f"Your pair has ‖γ‖₂ = {gamma:.2g}, so it is not well coupled."
    if not math.isclose(three_norm(yours), three_norm(right), rel_tol=1e-6):
        return f"You reach ‖ρ‖₃ = {three_norm(yours):.4f}, and the rule {three_norm(right):.4f}."
    return None


PATH_RESISTANCE = kit.Exercise(
    lambda: [
        (c, share * c, U)
        for c in (1, 2, 5)
        for share in (0.5, 0.3, 0.0, -0.3, 0.875)
        for U in (c, 9)
    ],
    kit.expect(_path_resistance, 1e-9),
)
BEST_COPIES = kit.Exercise(lambda: [(k,) for k in range(2, 14)], _judge_copies)
BOOST_GREEDILY = kit.Exercise(_runs, _judge_greedy)
