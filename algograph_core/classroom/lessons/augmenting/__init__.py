"""Graphs, widgets and exercises for notebook 07: augmenting paths and random walks."""

import itertools
from collections.abc import Sequence
from typing import Any

import networkx as nx
import numpy as np

from algograph_core.classroom import (
    Exercise,
    Picture,
    Stepper,
    canvas,
    choice,
    picture,
    small_graphs,
)
from algograph_core.classroom.lessons.augmenting import _pictures as pictures
from algograph_core.graphs.families import examples
from algograph_core.matching.combinatorial.random_walk import expected_samples
from algograph_core.matching.maximum import maximum_matching
from algograph_core.trace import Trace

__all__ = [
    "AUGMENTING_PATH",
    "COVER",
    "ERASE_LOOPS",
    "blossom_widget",
    "flower",
    "phases_widget",
    "projects",
    "regular_bipartite",
    "samples_plot",
    "walk_widget",
]

_Mates = dict[Any, Any]
_Places = dict[Any, tuple[float, float]]


def projects() -> nx.Graph:
    """Five students a to e, and the projects 1 to 5 that each would take."""
    return _two_rows({"a": [1, 2], "b": [1], "c": [1, 3, 4], "d": [3, 4, 5], "e": [1, 3]})


def flower() -> nx.Graph:
    """A stem r–a–b, a five-cycle at b, and a way out to z. A greedy pass leaves r and z free."""
    places: _Places = {
        "a": (1, 0),
        "b": (2, 0),
        "c": (2.7, 0.8),
        "d": (3.9, 0.55),
        "e": (3.9, -0.55),
    }
    places |= {"f": (2.7, -0.8), "r": (0, 0), "z": (1.6, 1.2)}
    return examples.placed(places, ["ab", "cd", "ef", "ra", "bc", "bf", "de", "cz"])


def regular_bipartite(k: int, d: int) -> nx.Graph:
    """A d-regular bipartite graph on k + k vertices: d random shifts, in scrambled order."""
    rng = np.random.default_rng([k, d])
    right = (k + rng.permutation(k))[np.arange(k)[:, None] - rng.permutation(k)[:d]]
    G = nx.empty_graph(2 * k)
    G.add_edges_from(
        (u, v) for u, row in enumerate(rng.permuted(right, axis=1).tolist()) for v in row
    )
    return G


def phases_widget() -> Stepper:
    """Hopcroft–Karp, with the graph beside its layers."""
    crowded = {"a": [1, 2], "b": [1], "c": [2, 3, 4], "d": [1, 2], "e": [4, 5, 6], "f": [2, 4]}
    pairs = {"a": [1, 2], "b": [1], "c": [3, 2, 4], "d": [1, 3]}
    graphs = {
        "Five students": projects(),
        "Two paths in one phase": _two_rows(pairs),
        "Someone must miss out": _two_rows(crowded),
    }
    return Stepper(
        "Hopcroft–Karp, phase by phase",
        graphs,
        lambda G: maximum_matching(G, method="hopcroft-karp", trace=True).trace,
        pictures.draw_phase,
        poster=0.73,
    )


def blossom_widget() -> Stepper:
    """Edmonds's algorithm, with the graph beside the tree in which blossoms are single vertices."""
    places: _Places = {
        "a": (0.9, 0),
        "b": (1.8, 0),
        "c": (2.6, 0.6),
        "d": (2.6, -0.6),
        "e": (3.5, 1),
    }
    places |= {"f": (4.5, 0.6), "g": (3.5, -1), "h": (4.5, -0.6), "r": (0, 0), "z": (2.4, 1.5)}
    edges = ["ab", "cd", "ef", "gh", "ra", "bc", "bd", "ce", "dg", "fh", "ez"]
    graphs = {
        "A flower": flower(),
        "A blossom in a blossom": examples.placed(places, edges),
        "No perfect matching": examples.three_triangles(),
    }
    return Stepper(
        "Grow, shrink, augment",
        graphs,
        lambda G: maximum_matching(G, trace=True).trace,
        pictures.draw_search,
        poster=0.75,
    )


def walk_widget() -> Stepper:
    """The random walk, one sampled edge a step, beside its running count of samples."""
    ring = {u: [(i + shift) % 6 + 1 for shift in (-1, 0, 1)] for i, u in enumerate("abcdef")}
    complete = dict.fromkeys("abcde", range(1, 6))
    graphs = {"Degree 3": _two_rows(ring), "Complete": _two_rows(complete)}

    def record(G: nx.Graph, seed: int) -> Trace | None:
        return maximum_matching(G, method="random-walk", seed=seed, trace=True).trace

    seeds = choice("Seed", [6, 5])
    return Stepper(
        "One sample at a time", graphs, record, pictures.draw_walk, poster=0.7, seed=seeds
    )


def samples_plot(k: int, d: int, runs: int = 200) -> Picture:
    """The samples of many runs as a histogram, against their predicted mean and the edge count."""
    graph = maximum_matching(regular_bipartite(k, d)).graph
    results = (maximum_matching(graph, method="random-walk", seed=seed) for seed in range(runs))
    counts = [result.stats["samples"] for result in results]
    figure, (ax,) = canvas("plot", height=2.8)
    pictures.draw_samples(ax, counts, float(expected_samples(k, d).sum()), graph.m)
    return picture(figure, f"<The samples taken in {runs} runs>")


def _two_rows(wishes: dict[str, Any]) -> nx.Graph:
    right = sorted(set().union(*wishes.values()))
    places: _Places = {u: (i, 1.3) for i, u in enumerate(wishes)}
    places |= {v: (i, 0) for i, v in enumerate(right)}
    return examples.placed(places, [(u, v) for u, row in wishes.items() for v in row])


def _mates(edges: Any) -> _Mates:
    return {u: v for edge in edges for u, v in (edge, edge[::-1])}


def _matchings(G: nx.Graph) -> list[_Mates]:
    subsets = (edges for size in range(4) for edges in itertools.combinations(G.edges, size))
    return [_mates(edges) for edges in subsets if nx.is_matching(G, set(edges))]


def _matching_pairs() -> list[tuple[nx.Graph, _Mates, _Mates]]:
    graphs = [nx.path_graph(n) for n in (2, 4, 5, 6)] + [nx.cycle_graph(7), nx.ladder_graph(3)]
    return [
        (G, mate, larger)
        for G in graphs
        for mate, larger in itertools.permutations(_matchings(G), 2)
        if len(larger) == len(mate) + 2
    ]


def _judge_path(path: Sequence[Any], G: nx.Graph, mate: _Mates, _: _Mates) -> str | None:
    path = list(path)
    if len(path) < 2 or not nx.is_simple_path(G, path):
        return f"{path} is not a path of the graph with at least one edge."
    if matched := [v for v in (path[0], path[-1]) if v in mate]:
        return f"{path} ends at {matched[0]}, which is not free."
    if any(mate.get(u) != v for u, v in zip(path[1:-1:2], path[2::2], strict=True)):
        return f"The edges of {path} are not unmatched and matched in turn."
    return None


def _cover_cases() -> list[tuple[nx.Graph, set[int], _Mates]]:
    graphs = [G for G in small_graphs(7, connected=True) if nx.is_bipartite(G)]
    return [
        (G, side, _mates(maximum_matching(G).edges))
        for G in graphs
        for side in nx.bipartite.sets(G)
    ]


def _judge_cover(cover: Any, G: nx.Graph, _: set[int], mate: _Mates) -> str | None:
    cover = set(cover)
    if missed := [edge for edge in G.edges if cover.isdisjoint(edge)]:
        return f"{sorted(cover)} misses the edge {missed[0]}."
    if len(cover) != len(mate) // 2:
        return f"{sorted(cover)} has {len(cover)} vertices, but {len(mate) // 2} are enough."
    return None


def _walks() -> list[tuple[list[int]]]:
    """Every walk of up to seven vertices among four, numbered in order of first visit."""
    walks = [[0]]
    for walk in walks:
        if len(walk) < 7:
            walks += [[*walk, v] for v in range(min(max(walk) + 2, 4)) if v != walk[-1]]
    return [(walk,) for walk in walks]


def _judge_erasure(path: Sequence[int], walk: list[int]) -> str | None:
    path, steps = list(path), set(itertools.pairwise(walk))
    if path[:1] != walk[:1] or path[-1] != walk[-1]:
        return f"{path} does not lead from {walk[0]} to {walk[-1]}."
    if len(set(path)) < len(path):
        return f"{path} still repeats a vertex."
    if jumps := [step for step in itertools.pairwise(path) if step not in steps]:
        return f"{path} steps from {jumps[0][0]} to {jumps[0][1]}, which the walk never did."
    return None


AUGMENTING_PATH = Exercise(_matching_pairs, _judge_path, pictures.draw_two_matchings)
COVER = Exercise(_cover_cases, _judge_cover, pictures.draw_sides)
ERASE_LOOPS = Exercise(_walks, _judge_erasure, pictures.draw_steps)
