"""Maximum matching in any graph in the time of one matrix product.

Take a greedy matching, and keep as much of it as extends to a perfect matching. If that is n/8
edges, a quarter of the graph is done. If not, many edges are in no perfect matching, which happens
only in a graph with structure, and Partition cuts along that structure into smaller problems.

Sources: Mucha and Sankowski, "Maximum matchings via Gaussian elimination"; Wykpis, "Algebraic
algorithms in graph problems", Algorithms 8 to 10; Lovász and Plummer, "Matching Theory".
Cost: O(n^ω) with dynamic connectivity; plain search adds O(m) for each class that is split on.
Calls nest O(log n) deep.
Symbols: N is the inverse of a random Tutte matrix, M a matching as an array of pairs, S a canonical
class, s the vertex that it is contracted to, and C a component of the graph without S.
"""

from dataclasses import dataclass

import numpy as np
from numba import njit

from algograph_core._arguments import choose
from algograph_core._types import BoolArray, FloatArray, IntArray
from algograph_core.algebra._field_option import as_field
from algograph_core.algebra.field import PrimeField
from algograph_core.errors import UnluckyError
from algograph_core.graphs.indexed import IndexedGraph
from algograph_core.matching.algebraic._dense import match_densely
from algograph_core.matching.algebraic._inverse import (
    allowed_components,
    canonical_classes,
    random_inverse,
    removable_pairs,
    verify,
)
from algograph_core.matching.algebraic.elimination import _partition_steps as steps
from algograph_core.matching.algebraic.elimination._shrinking import (
    CONNECTIVITY,
    ShrinkingGraph,
    Split,
)
from algograph_core.matching.algebraic.elimination.bipartite import bipartite_lazy
from algograph_core.matching.algebraic.reductions import PerfectProblem
from algograph_core.run import Run

__all__ = [
    "Job",
    "general_matching",
    "greedy_matching",
    "mucha_sankowski",
    "partition",
    "split_on_classes",
]


def general_matching(graph: IndexedGraph, N: FloatArray, job: "Job") -> IntArray:
    """A perfect matching: the allowed part of a greedy one, and then a matching of the rest."""
    run, F = job.run, job.field.residues
    greedy = greedy_matching(graph)
    run.record("greedy", steps.greedy, graph, greedy)
    M = greedy[verify(greedy, N, F, run)]
    run.stats.update(general_calls=1, greedy_edges=len(greedy), verified_edges=len(M))
    run.record("verify", steps.verify, graph, greedy, M)

    free = np.delete(np.arange(graph.n), M.ravel())
    if len(free) == 0:
        return M
    rest = graph.subgraph(free)
    match = general_matching if 8 * len(M) >= graph.n else partition  # n/8 must not round down
    return np.concatenate([M, free[match(rest, job.invert(rest), job)]])


def partition(graph: IndexedGraph, N: FloatArray, job: "Job") -> IntArray:
    """A perfect matching of a graph with many forbidden edges, by elementary component."""
    run, F = job.run, job.field.residues
    components = allowed_components(graph, N)
    run.stats.update(partition_calls=1, elementary_components=len(components))
    run.record("components", steps.components, graph, components)

    M = [C[None] for C in components if len(C) == 2]  # a single edge is its own matching
    for vertices in (C for C in components if len(C) > 2):
        # Edges to other components can hide a class, so each has an inverse of its own.
        part = graph.subgraph(vertices)
        inverse = N if len(components) == 1 else job.invert(part)
        classes = [S for S in canonical_classes(removable_pairs(part, inverse, F, run)) if S[1:]]
        run.record("classes", steps.classes, part, classes, graph.n)
        if classes:
            M.append(vertices[split_on_classes(part, classes, graph.n, job)])
        elif len(components) > 1:
            M.append(vertices[general_matching(part, inverse, job)])
        else:
            raise UnluckyError("verification refused edges that are all allowed")
    return np.concatenate(M)


def split_on_classes(graph: IndexedGraph, classes: list[list[int]], n: int, job: "Job") -> IntArray:
    """A perfect matching of an elementary graph, which is part of a graph of n vertices.

    The classes of the largest component are what is left of the old ones, so Partition's call of
    itself on that component is a loop, and inverts nothing.
    """
    run, shrinking, splits = job.run, CONNECTIVITY[job.connectivity](graph, job.run), []
    for whole_class in classes:
        S = [v for v in whole_class if v in shrinking.vertices]
        if len(S) >= 2:
            splits.append(shrinking.split(S))
            run.record("split", steps.split, shrinking, splits[-1])
    run.stats["nested_splits"] += len(splits) - 1
    run.record("contract", steps.contract, shrinking, n)

    mate = _match_within(sorted(shrinking.vertices), shrinking, job)
    for split in reversed(splits):
        c = mate.pop(split.s)
        v = min(shrinking.neighbours[c].intersection(split.S))  # v takes the place of s
        ties = _tie_to_components(split, v, shrinking, job)
        run.record("expand", steps.expand, shrinking, split, mate, [(v, c), *ties])
        for u, w in [(v, c), *ties]:
            mate[u], mate[w] = w, u
        for C, (_, w) in zip(split.small, ties, strict=True):
            mate |= _match_within([x for x in C if x != w], shrinking, job)  # C is factor-critical
    return np.array([(u, v) for u, v in mate.items() if u < v], np.int64)


def greedy_matching(graph: IndexedGraph) -> IntArray:
    """Each edge in turn whose ends are both still free: at least half a maximum matching.

    >>> greedy_matching(IndexedGraph.from_edges(4, [(1, 2), (0, 1), (2, 3)])).tolist()
    [[1, 2]]
    """
    taken = np.zeros(graph.m, np.bool_)
    _take_greedily(graph.edges, np.zeros(graph.n, np.bool_), taken)
    return graph.edges[taken]


def mucha_sankowski(
    graph: IndexedGraph,
    run: Run,
    *,
    field: PrimeField | int | None = None,
    reduction: str = "row-basis",
    connectivity: str = "search",
) -> tuple[IntArray, IntArray]:
    """The method ``"mucha-sankowski"``. Shared options: see ``matching.algebraic``.

    Parameters
    ----------
    connectivity
        How Partition finds the components that a class leaves: by plain ``"search"``, or with the
        ``"dynamic"`` structure of Holm, de Lichtenberg and Thorup. The matching is the same.
        The second has the better bound, but the first is usually faster.

    Examples
    --------
    >>> from algograph_core import maximum_matching
    >>> from algograph_core.graphs.families.matching_families import clique_with_fringe
    >>> result = maximum_matching(clique_with_fringe(8), method="mucha-sankowski")
    >>> result.size, result.stats["partition_calls"], result.stats["class_splits"]
    (8, 1, 1)
    """
    job = Job(run, as_field(field), connectivity)
    choose("connectivity", connectivity, CONNECTIVITY)
    run.stats.update(general_calls=0, partition_calls=0, class_splits=0, nested_splits=0)

    def perfect(problem: PerfectProblem, run: Run) -> IntArray:
        M, mate = general_matching(problem.graph, problem.N, job), np.empty_like(problem.origin)
        mate[M] = M[:, ::-1]
        return mate

    return match_densely(graph, run, perfect, field, reduction)


@dataclass(frozen=True)
class Job:
    """What every level of the recursion shares."""

    run: Run
    field: PrimeField
    connectivity: str = "search"

    def invert(self, graph: IndexedGraph) -> FloatArray:
        """The inverse of a new random Tutte matrix of a graph with a perfect matching."""
        return random_inverse(graph, self.field.residues, self.run)


def _match_within(vertices: list[int], shrinking: ShrinkingGraph, job: Job) -> dict[int, int]:
    """The mates in a perfect matching of these vertices."""
    if not vertices:
        return {}
    graph = shrinking.subgraph(vertices)
    M = np.array(vertices)[general_matching(graph, job.invert(graph), job)]
    return dict(M.tolist() + M[:, ::-1].tolist())


def _tie_to_components(
    split: Split, used: int, shrinking: ShrinkingGraph, job: Job
) -> list[tuple[int, int]]:
    """An edge from S into each small component, by matching S to the components contracted."""
    S, k = [v for v in split.S if v != used], len(split.small)
    owner = {w: i for i, C in enumerate(split.small) for w in C}
    edges = {
        (owner[w], k + j): (v, w)
        for j, v in enumerate(S)
        for w in sorted(shrinking.neighbours[v] & owner.keys())
    }
    untraced = Run(seed=int(job.run.rng.integers(2**63)))
    mate, _ = bipartite_lazy(IndexedGraph.from_edges(2 * k, list(edges)), untraced, field=job.field)
    if mate.min() < 0:
        raise UnluckyError("a supposed class could not be matched to its components")
    return [edges[pair] for pair in enumerate(mate[:k].tolist())]


@njit(cache=True)
def _take_greedily(edges: IntArray, matched: BoolArray, taken: BoolArray) -> None:
    for e in range(len(edges)):
        u, v = edges[e, 0], edges[e, 1]
        if not matched[u] and not matched[v]:
            taken[e] = matched[u] = matched[v] = True
