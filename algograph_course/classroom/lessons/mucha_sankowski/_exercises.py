"""The cases and judges of notebook 06's exercises."""

import itertools
from collections import Counter
from typing import Any

import networkx as nx
import numpy as np

from algograph_core._types import IntArray
from algograph_core.algebra.field import PrimeField
from algograph_core.errors import InputError
from algograph_core.graphs.families import examples
from algograph_core.graphs.families import matching_families as families
from algograph_core.matching.algebraic.elementary import canonical_partition
from algograph_core.matching.algebraic.tutte import random_tutte_matrix
from algograph_core.matching.maximum import maximum_matching

from .._shared import kit
from .._shared.boards import matchable
from .._shared.draws import graph_of_inverse
from ._graphs import (
    body,
    comet,
    components,
    fringe,
    triangles,
    uneven_wheel,
)

_FIELD = PrimeField()


def _elementary_graphs() -> list[nx.Graph]:
    even = [
        G for G in kit.small_graphs(6, connected=True) if 2 * maximum_matching(G).size == len(G)
    ]
    elementary = [G for G in even if len(canonical_partition(G)) == 1]
    larger = [body(), fringe(5), triangles(), families.clique_with_fringe(7, 3)]
    rng = np.random.default_rng(0)
    # Other numberings, so that no rule of the form "take the first" is always lucky.
    renumbered = [
        nx.relabel_nodes(G, dict(enumerate(rng.permutation(len(G)).tolist()))) for G in larger * 3
    ]
    return elementary + larger + renumbered


def _judge_classes(answer: Any, N: IntArray) -> str | None:
    right: Any = canonical_partition(graph_of_inverse(N))[0]
    found, wanted = (sorted(sorted(map(int, S)) for S in classes) for classes in (answer, right))
    return None if found == wanted else f"You found {found}, but the classes are {wanted}."


def _graphs_with_classes() -> list[tuple[nx.Graph, set[Any]]]:
    return [(G, S) for G in _elementary_graphs() for S in canonical_partition(G)[0] if len(S) > 1]


def _judge_ties(answer: Any, G: nx.Graph, S: set[int]) -> str | None:
    if set(answer.keys()) != S:
        return f"The keys should be the vertices of S, but they are {list(answer)}."
    for s, v in answer.items():
        if v in S or not G.has_edge(s, v):
            return f"{s} is tied to {v}, which is not a neighbour of it outside S."
    for C in components(G, S):
        if (ties := sum(v in C for v in answer.values())) != 1:
            return f"The component {sorted(C)} has {ties} ties, where it needs exactly one."
    return None


def _draw_inverse(N: IntArray) -> Any:
    return kit.draw(graph_of_inverse(N), height=2.4, description="The graph of the failed case")


def _draw_class(G: nx.Graph, S: set[int]) -> Any:
    return kit.draw(G, vertices=S, height=2.4, description="The graph of the failed case")


def _graphs_to_blame() -> list[tuple[nx.Graph]]:
    small = [G for G in kit.small_graphs(6, connected=True)[::2] if matchable(G)]
    return [(G,) for G in [*small, comet(), uneven_wheel()]]


def _judge_blame(answer: Any, G: nx.Graph) -> str | None:
    allowed = nx.Graph([edge for edge in G.edges if matchable(G, edge)])
    forbidden = [sorted(edge) for edge in G.edges if not allowed.has_edge(*edge)]
    between, within = answer
    for edges, joined, kind in [
        (between, False, "between components"),
        (within, True, "in a class"),
    ]:
        right = sorted(edge for edge in forbidden if nx.has_path(allowed, *edge) == joined)
        if (theirs := sorted(map(sorted, edges))) != right:
            return f"The forbidden edges {kind} are {right}, but you give {theirs}."
    return None


class Matcher:
    """Stands in for GeneralMatching, and refuses a graph that Partition should have split."""

    def __init__(self, n: int) -> None:
        self.n = n

    def __call__(self, H: nx.Graph) -> list[tuple[Any, Any]]:
        if not matchable(H):
            raise InputError(f"match was given {sorted(H)}, which has no perfect matching.")
        if 2 * len(H) > self.n and [len(part) for part in canonical_partition(H)] != [len(H)]:
            raise InputError(
                f"match was given {len(H)} of the {self.n} vertices, {sorted(H)}, and that graph "
                "can still be split. Take its elementary components, and shrink each."
            )
        return list(maximum_matching(H, method="blossom").edges) if H else []

    def __repr__(self) -> str:
        return "GeneralMatching"


def _graphs_to_partition() -> list[tuple[nx.Graph, Matcher]]:
    graphs = [nx.path_graph(4), nx.cycle_graph(4), nx.cycle_graph(6), examples.bridged_triangles()]
    larger = [body(), comet(), fringe(5), triangles(), uneven_wheel(), _nested()]
    rng = np.random.default_rng(0)
    for G in larger:
        graphs += [G, nx.relabel_nodes(G, dict(enumerate(rng.permutation(len(G)).tolist())))]
    return [(G, Matcher(len(G))) for G in graphs]


def _nested() -> nx.Graph:
    """The split on {9, 10} sets aside three vertices that stand for earlier classes."""
    G = body()
    G.add_edges_from([*itertools.combinations(range(11, 16), 2), (9, 11), (9, 14)])
    G.add_edges_from((10, v) for v in (2, 4, 12, 13))
    return G


def _judge_matching(answer: Any, G: nx.Graph, _: Matcher) -> str | None:
    pairs = {frozenset(pair) for pair in (answer.items() if isinstance(answer, dict) else answer)}
    for u, v in pairs:
        if not G.has_edge(u, v):
            return f"{u}–{v} is not an edge of G. Was one of its ends standing for a class?"
    covers = Counter(v for pair in pairs for v in pair)
    for v in G:
        if covers[v] != 1:
            return f"Vertex {v} is in {covers[v]} of your edges."
    return None


BLAME = kit.Exercise(_graphs_to_blame, _judge_blame)
PARTITION = kit.Exercise(_graphs_to_partition, _judge_matching)
CLASSES = kit.Exercise(
    lambda: [(_FIELD.inverse(random_tutte_matrix(G)),) for G in _elementary_graphs()],
    _judge_classes,
    _draw_inverse,
)
TIES = kit.Exercise(_graphs_with_classes, _judge_ties, _draw_class)
