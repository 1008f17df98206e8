"""The cases and judges of the lecture's exercises."""

from collections.abc import Iterator
from functools import cache
from typing import Any

import networkx as nx
import numpy as np

from algograph_core._types import IntArray
from algograph_core.algebra.field import PrimeField
from algograph_core.graphs.families import examples
from algograph_core.matching.algebraic.tutte import random_tutte_matrix

from .._shared import kit
from .._shared.barrier_parts import missable, trap, upper_bound, without
from .._shared.draws import graph_of, matching_size
from .._shared.matching_judges import draw_graph_of

_DRAWS = 24


@cache
def _matrices() -> list[tuple[IntArray, PrimeField]]:
    graphs = [*kit.small_graphs(5), *kit.small_graphs(6)[52::4], trap(), examples.mixed_parts()]
    return [(random_tutte_matrix(G), PrimeField()) for G in graphs]


def _is_factor_critical(T: IntArray, _: PrimeField) -> bool:
    G = graph_of(T)
    return all(2 * matching_size(without(G, [v])) == len(G) - 1 for v in G)


def _judge_peeled(answer: Any, T: IntArray, _: PrimeField) -> str | None:
    G, U = graph_of(T), set(map(int, answer))
    if not set(G) >= U:
        return f"You returned {min(U - set(G))}, which is not a vertex."
    if (bound := upper_bound(G, U)) != matching_size(G):
        return f"{sorted(U)} is no barrier: its bound is {bound}, and ν is {matching_size(G)}."
    if covered := set(G) - U - missable(without(G, U)):
        return f"{sorted(U)} is a barrier, but you can go on: {min(covered)} cannot sit out."
    return None


def _support(T: IntArray, F: PrimeField) -> set[int]:
    return set(np.flatnonzero(F.null_space(T).any(axis=1)).tolist())


def worst_first(G: nx.Graph, F: PrimeField) -> list[IntArray]:
    """One draw for each outcome that a few seeds give: low ranks first, then small sets D."""
    draws = (random_tutte_matrix(G, field=F, seed=seed) for seed in range(_DRAWS))
    outcomes = {(F.rank(T), len(D := _support(T, F)), *sorted(D)): T for T in draws}
    return [outcomes[outcome] for outcome in sorted(outcomes)]


def _evidence() -> Iterator[tuple[nx.Graph, list[IntArray], PrimeField]]:
    """All the outcomes; all but the best; and the worst between two of the highest rank."""
    F = PrimeField(3)
    named = [trap(), examples.diamond(), examples.prism(), examples.mixed_parts()]
    for G in [*named, nx.complete_bipartite_graph(3, 2), *kit.small_graphs(6, connected=True)[::9]]:
        draws = worst_first(G, F)
        yield G, draws, F
        if len(draws) > 1:
            weakest = max(draws, key=F.rank)
            yield from ((G, some, F) for some in (draws[:-1], [weakest, draws[0], draws[-1]]))


def _judge_parts(answer: Any, G: nx.Graph, draws: list[IntArray], F: PrimeField) -> str | None:
    D, rank = missable(G), 2 * matching_size(G)
    good = [_support(T, F) for T in draws if F.rank(T) == rank]
    if answer is None:
        enough = good and set().union(*good) == D
        return "You returned None, but these draws are enough for a proof." if enough else None
    A = nx.node_boundary(G, D)
    for name, given, right in zip("DAC", answer, (D, A, set(G) - D - A), strict=True):
        if set(given) != right:
            return f"Your {name} is {sorted(map(int, given))}, but it should be {sorted(right)}."
    return None


MISSABLE = kit.Exercise(lambda: [(G,) for G in kit.small_graphs(6)], kit.expect(missable))
FACTOR_CRITICAL = kit.Exercise(_matrices, kit.expect(_is_factor_critical), draw_graph_of)
PEEL = kit.Exercise(_matrices, _judge_peeled, draw_graph_of)
DECOMPOSE = kit.Exercise(cache(lambda: list(_evidence())), _judge_parts)
