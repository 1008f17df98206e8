"""The cases and judges of the exercises of the two lectures."""

import itertools
import math
import random
from collections import Counter
from typing import Any

import networkx as nx
import numpy as np

from .._shared import kit
from ._pictures import loads


def _embeddings() -> list[tuple[nx.Graph, list[tuple[list[int], int]]]]:
    """Shortest paths between random pairs, so that some edges are used both ways."""
    rng, cases = np.random.default_rng(0), []
    for G in kit.small_graphs(5, connected=True)[1:]:
        ends = [rng.permutation(len(G))[:2].tolist() for _ in G]
        cases.append((G, [(nx.shortest_path(G, *e), int(rng.integers(1, 4))) for e in ends]))
    return cases


def _levelled() -> list[tuple[nx.Graph, dict[int, int]]]:
    rng, cases = np.random.default_rng(0), []
    for G in kit.small_graphs(6, connected=True)[1:]:
        levels = rng.permutation([0, *rng.integers(5, size=len(G) - 2).tolist(), 5])
        cases.append((G, dict(enumerate(levels.tolist()))))
    return cases


def _judge_level_cut(answer: Any, G: nx.Graph, level: dict[int, int]) -> str | None:
    cuts = [{v for v in G if level[v] >= k} for k in range(1, max(level.values()) + 1)]
    if set(answer) not in cuts:
        return f"{set(answer)} is not the set of all vertices from some level k ≥ 1 upwards."
    found, best = nx.conductance(G, set(answer)), min(nx.conductance(G, S) for S in cuts)
    if found > best + 1e-12:
        return f"Your cut has conductance {found:.3g}, but another level cut has {best:.3g}."
    return None


def _pairings() -> list[tuple[Any, ...]]:
    """Degree matchings, as they are and with one pair added, dropped or turned round."""
    rng, cases = random.Random(0), []
    for G in kit.small_graphs(5, connected=True)[2:]:
        A = {min(G, key=G.degree), *[v for v in list(G)[:1] if len(G) > 4]}
        ends = [[v for v in G if (v in A) == side for _ in G[v]] for side in (True, False)]
        rng.shuffle(ends[1])
        pairs = list(zip(*ends, strict=False))
        b = min(set(G) - A, key=G.degree)
        variants = [pairs, pairs[1:], [*pairs, pairs[0]], [(a, b) for a, _ in pairs]]
        variants.append([(pairs[0][0], max(A)), *pairs[1:]])
        cases += [(G, A, dict(Counter(variant))) for variant in variants]
    return cases


def _is_degree_matching(G: nx.Graph, A: Any, pairs: Any) -> bool:
    H = nx.MultiGraph([pair for pair, amount in pairs.items() for _ in range(amount)])
    H.add_nodes_from(G)
    within = all(H.degree[v] == d if v in A else H.degree[v] <= d for v, d in G.degree)
    return within and all(a in A and b not in A for a, b in pairs)


def flows() -> list[tuple[nx.DiGraph, dict[Any, Any]]]:
    """Random flows, many with cycles. Each graph has just the arcs that carry something."""
    rng, cases = random.Random(0), []
    for G in kit.small_graphs(6, connected=True)[1::2]:
        D = nx.empty_graph(G, nx.DiGraph)
        D.add_weighted_edges_from(((*rng.sample(e, 2), rng.randint(1, 3)) for e in G.edges), "flow")
        cases.append((D, {u: {v: D[u][v]["flow"] for v in D[u]} for u in D}))
    return cases


def _draw_flow(G: nx.Graph, _: Any) -> Any:
    return kit.draw(G, edge_label="flow", height=2.4)


def _judge_paths(paths: Any, G: nx.DiGraph, flow: Any) -> str | None:
    used: Counter[Any] = Counter()
    owed = {v: G.out_degree(v, "flow") - G.in_degree(v, "flow") for v in G}
    net = dict(owed)
    for path, amount in paths:
        if len(path := list(path)) < 2 or amount <= 0 or not nx.is_simple_path(G, path):
            return f"{path}, with {amount}, is not a path along the flow with a positive amount."
        if net[path[0]] <= 0 or net[path[-1]] >= 0:
            return f"{path} does not lead from a vertex that sends to one that receives."
        used.update(dict.fromkeys(itertools.pairwise(path), amount))
        owed[path[0]] -= amount
        owed[path[-1]] += amount
    for (u, v), amount in used.items():
        if amount > flow[u][v]:
            return f"Your paths put {amount} on {u}→{v}, which carries only {flow[u][v]}."
    for v in G:
        if owed[v]:
            return f"Vertex {v} sends a net {net[v]}, but your paths make it {net[v] - owed[v]}."
    return None


def _judge_smoothest(x: Any, G: nx.Graph) -> str | None:
    x, degree = np.array([x[v] for v in G], float), np.array([d for _, d in G.degree])
    if not (size := degree @ x**2) > 0 or abs(degree @ x) > 1e-6 * math.sqrt(size):
        return "The values must not all be zero, and their mean, weighted by degree, must be."
    ratio = sum((x[u] - x[v]) ** 2 for u, v in G.edges) / size
    if ratio > (least := nx.normalized_laplacian_spectrum(G)[1]) + 1e-6:
        return f"Your values have the ratio {ratio:.4g}, but λ₂ is {least:.4g}."
    return None


def _valued() -> list[tuple[nx.Graph, dict[int, float]]]:
    rng = random.Random(0)
    graphs = kit.small_graphs(6, connected=True)[1::2]
    return [
        (G, {v: k / 10 for v, k in zip(G, rng.sample(range(-9, 10), len(G)), strict=True)})
        for G in graphs
    ]


def _judge_sweep(answer: Any, G: nx.Graph, x: Any) -> str | None:
    rank = {v: sorted(x.values()).index(x[v]) for v in G}
    lowest = min(G, key=x.get)
    return _judge_level_cut(set(G) - set(answer) if lowest in answer else answer, G, rank) and (
        f"{set(answer)} is not a sparsest one of the cuts between low values and high."
    )


def planted() -> list[tuple[nx.Graph, float]]:
    """Cliques in a row, joined by single edges or not at all. The vertices are shuffled."""
    cases: list[tuple[nx.Graph, float]] = []
    for sizes, joins in [
        ([5], []),
        ([1, 5], []),
        ([5, 5], [0]),
        ([5, 6, 5], [0, 1]),
        ([6, 5, 5], [1]),
        ([5, 5, 7, 5], [0, 1, 2]),
    ]:
        names = iter(random.Random(len(cases)).sample(range(sum(sizes)), sum(sizes)))
        groups = [list(itertools.islice(names, size)) for size in sizes]
        G = nx.empty_graph(sum(sizes))
        G.add_edges_from(e for group in groups for e in itertools.combinations(group, 2))
        G.add_edges_from((groups[i][-1], groups[i + 1][0]) for i in joins)
        cases.append((G, 0.1))
        if joins:
            cases.append((G, 0.001))
    return cases


def _judge_clusters(parts: Any, G: nx.Graph, phi: float) -> str | None:
    parts = [set(part) for part in parts]
    if sorted(v for part in parts for v in part) != sorted(G) or not all(parts):
        return "Every vertex must be in exactly one part, and no part may be empty."
    H = nx.restricted_view(G, [], list(nx.bridges(G)) if phi > 0.01 else [])
    for right in nx.connected_components(H):
        if right not in parts:
            return (
                f"{right} has no sparse cut, and a sparse cut parts it from the rest, but it is "
                "not one of your parts."
            )
    return None


CONGESTION = kit.Exercise(_embeddings, kit.expect(lambda G, paths: max(loads(paths).values())))
LEVEL_CUT = kit.Exercise(_levelled, _judge_level_cut)
DEGREE_MATCHING = kit.Exercise(_pairings, kit.expect(_is_degree_matching))
DECOMPOSE = kit.Exercise(flows, _judge_paths, _draw_flow)
SMOOTHEST = kit.Exercise(
    lambda: [(G,) for G in kit.small_graphs(6, connected=True)[1::2]], _judge_smoothest
)
SWEEP = kit.Exercise(_valued, _judge_sweep)
CLUSTERS = kit.Exercise(planted, _judge_clusters)
