"""Maximum matching by trial deletion: drop each edge, and put it back if T becomes singular.

Source: Hachisuca, "Algebraic Algorithm for Maximum Matching", Program 2.1.
Cost: O(m·n^ω), one elimination for each edge.
Symbols: T is the random Tutte matrix.
"""

from functools import partial

from algograph_core._types import IntArray
from algograph_core.algebra.elimination import eliminate
from algograph_core.algebra.field import PrimeField
from algograph_core.graphs.indexed import IndexedGraph
from algograph_core.matching.algebraic._dense import match_densely
from algograph_core.matching.algebraic.deletion import _deletion_steps as steps
from algograph_core.matching.algebraic.deletion._passes import delete_until_matched, remaining_edges
from algograph_core.matching.algebraic.reductions import PerfectProblem
from algograph_core.run import Run

__all__ = ["naive", "naive_pass"]


def naive_pass(problem: PerfectProblem, run: Run) -> None:
    """Delete each edge without which T stays invertible, found by eliminating T afresh."""
    T, edges = problem.T, remaining_edges(problem)
    with run.progress("Testing edges", len(edges), "edges") as bar:
        for u, v in edges:
            saved = T[u, v], T[v, u]
            T[u, v] = T[v, u] = 0
            if eliminate(T, problem.F).rank < len(T):
                T[u, v], T[v, u] = saved
            run.stats["edge_tests"] += 1
            run.record("keep" if T[u, v] else "delete", steps.naive_test, problem, u, v)
            bar.update()


def naive(
    graph: IndexedGraph,
    run: Run,
    *,
    field: PrimeField | int | None = None,
    reduction: str = "row-basis",
) -> tuple[IntArray, IntArray]:
    """The method ``"naive"``, for small graphs. Shared options: see ``matching.algebraic``.

    >>> import networkx as nx
    >>> from algograph_core import maximum_matching
    >>> maximum_matching(nx.petersen_graph(), method="naive").stats["deletions"]
    10
    """
    return match_densely(graph, run, partial(delete_until_matched, naive_pass), field, reduction)
