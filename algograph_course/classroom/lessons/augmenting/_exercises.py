"""The cases and judges of the exercises on augmenting paths."""

import itertools
import random
from collections import Counter
from collections.abc import Sequence
from typing import Any

import networkx as nx

from algograph_core.matching.maximum import maximum_matching

from .._shared import kit
from . import _pictures as pictures
from ._graphs import Mates, mates, two_columns


def matchings(G: nx.Graph) -> list[Mates]:
    subsets = (edges for size in range(4) for edges in itertools.combinations(G.edges, size))
    return [mates(edges) for edges in subsets if nx.is_matching(G, set(edges))]


def _matching_pairs() -> list[tuple[nx.Graph, Mates, Mates]]:
    graphs = [nx.path_graph(n) for n in (2, 4, 5, 6)] + [nx.cycle_graph(7), nx.ladder_graph(3)]
    return [
        (G, mate, larger)
        for G in graphs
        for mate, larger in itertools.permutations(matchings(G), 2)
        if len(larger) == len(mate) + 2
    ]


def judge_path(path: Sequence[Any], G: nx.Graph, mate: Mates, _: Mates) -> str | None:
    path = list(path)
    if len(path) < 2 or not nx.is_simple_path(G, path):
        return f"{path} is not a path of the graph with at least one edge."
    if matched := [v for v in (path[0], path[-1]) if v in mate]:
        return f"{path} ends at {matched[0]}, which is not free."
    inner = zip(path[1:-1:2], path[2::2], strict=True)
    if len(path) % 2 or any(mate.get(u) != v for u, v in inner):
        return f"The edges of {path} are not unmatched and matched in turn."
    return None


def _cover_cases() -> list[tuple[nx.Graph, set[int], Mates]]:
    graphs = [G for G in kit.small_graphs(7, connected=True) if nx.is_bipartite(G)]
    return [
        (G, side, mates(maximum_matching(G).edges)) for G in graphs for side in nx.bipartite.sets(G)
    ]


def _judge_cover(cover: Any, G: nx.Graph, _: set[int], mate: Mates) -> str | None:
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


def _assignments() -> list[tuple[nx.Graph, list[str], dict[int, int]]]:
    rng, cases = random.Random(0), []
    for n in [2, 3, 4, 5, 6, 7, 8] * 25:
        offered = range(1, n // 2 + 2)
        wishes = {u: rng.sample(offered, rng.randint(1, 2)) for u in "abcdefgh"[:n]}
        G = two_columns(wishes)
        cases.append(
            (G, list(wishes), {v: rng.choice([0, 1, 1, 2, 2, 3]) for v in G if v not in wishes})
        )
    return cases


def _judge_assignment(placed: Any, G: nx.Graph, students: list[str], places: Any) -> str | None:
    placed = {u: v for u, v in dict(placed).items() if v is not None}
    for u, v in placed.items():
        if u not in students or not G.has_edge(u, v):
            return f"You give {v!r} to {u!r}, but that is not a project on a student's list."
    for v, load in Counter(placed.values()).items():
        if load > places[v]:
            return f"Project {v} gets {load} of the students, but has places for {places[v]}."
    seats = nx.Graph((u, (v, i)) for u in students for v in G[u] for i in range(places[v]))
    if len(placed) < (most := maximum_matching(seats).size):
        return f"You place {len(placed)} of the students, but {most} can be placed."
    return None


AUGMENTING_PATH = kit.Exercise(_matching_pairs, judge_path, pictures.draw_two_matchings)
COVER = kit.Exercise(_cover_cases, _judge_cover, pictures.draw_sides)
ERASE_LOOPS = kit.Exercise(_walks, _judge_erasure, pictures.draw_steps)
ASSIGN = kit.Exercise(_assignments, _judge_assignment)
