"""The cases and judges of notebook 15's exercises."""

import itertools
from collections import Counter
from typing import Any

import networkx as nx
import numpy as np

from algograph_core.classroom import Exercise, expect
from algograph_core.flow.electrical.boosting import boost
from algograph_core.flow.electrical.coupling import Coupling
from algograph_core.graphs.families.generators import random_network
from algograph_core.graphs.network import index_network


def _digraphs() -> list[tuple[nx.Graph, int, int]]:
    sizes = [(n, m) for n in (2, 3, 4, 5) for m in (1, n, 2 * n - 2)]
    return [
        (random_network(n, m, largest=5, seed=seed), 0, n - 1)
        for n, m in sizes
        for seed in range(3)
    ]


def _judge_undirected(answer: Any, G: nx.Graph, s: int, t: int) -> str | None:
    capacities: Counter[Any] = Counter()
    for u, v, c in answer:
        if u not in G or v not in G or c < 0:
            return f"The edge {(u, v, c)} needs two vertices of G and a capacity of at least 0."
        capacities[u, v] += c
    total, inner = int(G.size("capacity")), sorted(set(G) - {s, t})
    for chosen in itertools.product([False, True], repeat=len(inner)):
        S = {s, *itertools.compress(inner, chosen)}
        before = sum(c for u, v, c in G.edges(data="capacity") if u in S and v not in S)
        after = sum(c for (u, v), c in capacities.items() if (u in S) != (v in S))
        if after != 2 * before + total:
            return f"Your cut {sorted(S)} has capacity {after}, not 2 × {before} + {total}."
    return None


def _path_resistance(c: int, f: float, U: int) -> float:
    state = Coupling.start(index_network(nx.Graph([(0, 1, {"capacity": c})])), 0, 1, c)
    state.push(np.array([f]))
    boost(state, 0, U)
    return float(state.resistance.sum())


UNDIRECT = Exercise(_digraphs, _judge_undirected)
PATH_RESISTANCE = Exercise(
    lambda: [
        (c, share * c, U)
        for c in (1, 2, 5)
        for share in (0.5, 0.3, 0.0, -0.3, 0.875)
        for U in (c, 9)
    ],
    expect(_path_resistance, 1e-9),
)
