"""The cases and judges of the lecture's exercises."""

import itertools
from collections import Counter
from typing import Any

import networkx as nx
import numpy as np

from algograph_core.flow.maximum import maximum_flow
from algograph_core.graphs.families.generators import random_network

from .._shared import kit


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


def _judge_merged(answer: Any, G: nx.Graph, s: int, t: int) -> str | None:
    edges = list(answer)
    for ends, times in Counter(frozenset((v, w)) for v, w, _ in edges).items():
        if len(ends) == 1:
            return f"There is a loop at {min(ends)}."
        if times > 1:
            return f"{times} edges join {min(ends)} and {max(ends)}."
    return _judge_undirected(edges, G, s, t)


def _rotas() -> list[tuple[nx.Graph, set[int], dict[int, int]]]:
    """Nurses are the odd vertices, so that an edge may be listed from either end."""
    rotas = []
    for seed in range(10):
        rng, n = np.random.default_rng(seed), 2 + seed // 2
        G = nx.empty_graph(n)
        G.add_edges_from(
            e
            for e in itertools.combinations(G, 2)
            if sum(e) % 2 and (e == (0, 1) or rng.random() < 0.6)
        )
        rotas.append((G, set(range(1, n, 2)), dict(enumerate(rng.integers(1, 5, n).tolist()))))
    return rotas


def _cuts() -> list[tuple[Any, ...]]:
    cases = []
    for G, nurses, b in _rotas():
        H = nx.DiGraph((v, w) for v in nurses for w in G[v])
        H.add_edges_from((*(("s", v) if v in nurses else (v, "t")), {"capacity": b[v]}) for v in G)
        cases.append((G, nurses, set(maximum_flow(H, "s", "t").source_side)))
    return cases


def _judge_rota(answer: Any, G: nx.Graph, nurses: set[int], b: dict[int, int]) -> str | None:
    shifts, cover = answer
    load = dict.fromkeys(G, 0.0)
    for (v, w), x in shifts.items():
        if not G.has_edge(v, w) or not x >= -1e-9:
            return f"You put {x:.3g} on {v}–{w}. Only edges of G may be used, and never negatively."
        load[v] += x
        load[w] += x
    for v in G:
        if load[v] > b[v] + 1e-6:
            return f"Vertex {v} gets {load[v]:.3g} shifts, and its limit is {b[v]}."
    for v, w in G.edges:
        if v not in cover and w not in cover:
            return f"Your cover misses the edge {v}–{w}."
    size, limit = sum(shifts.values()), sum(b[v] for v in cover)
    if not size > limit - 1:
        return f"You fill {size:.3g} shifts and your cover allows {limit}, which proves nothing."
    return None


UNDIRECT = kit.Exercise(_digraphs, _judge_undirected)
MERGED = kit.Exercise(_digraphs, _judge_merged)
COVER = kit.Exercise(
    _cuts, kit.expect(lambda G, nurses, S: {v for v in G if (v in nurses) != (v in S)})
)
FILL_ROTA = kit.Exercise(_rotas, _judge_rota)
