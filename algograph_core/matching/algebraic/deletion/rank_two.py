"""Maximum matching by deletion, with the inverse of T kept up to date.

Deleting the edge uv multiplies the Pfaffian of T by 1 + T[u, v]·N[u, v], so one entry of N tells
whether the edge can go. If it goes, N changes by a matrix of rank two.

Source: Hachisuca, "Algebraic Algorithm for Maximum Matching", Program 2.2.
Cost: O(n^ω + m·n²).
Symbols: T is the random Tutte matrix and N its inverse.
"""

from functools import partial

import numpy as np

from algograph_core._types import IntArray
from algograph_core.algebra.field import PrimeField
from algograph_core.algebra.woodbury import delete_edges
from algograph_core.graphs.indexed import IndexedGraph
from algograph_core.matching.algebraic._dense import match_densely
from algograph_core.matching.algebraic.deletion import _deletion_steps as steps
from algograph_core.matching.algebraic.deletion._passes import delete_until_matched, remaining_edges
from algograph_core.matching.algebraic.reductions import PerfectProblem
from algograph_core.run import Run

__all__ = ["rank_two", "rank_two_pass"]


def rank_two_pass(problem: PerfectProblem, run: Run) -> None:
    """Delete each edge without which T stays invertible, keeping N = T⁻¹."""
    T, N, edges = problem.T, problem.N, remaining_edges(problem)
    with run.progress("Testing edges", len(edges), "edges") as bar:
        for u, v in edges:
            deleted = delete_edges(T, N, np.array([[u, v]]), float(problem.F.p))
            run.stats["edge_tests"] += 1
            run.record("delete" if deleted else "keep", steps.rank_two_test, problem, u, v)
            bar.update()


def rank_two(
    graph: IndexedGraph,
    run: Run,
    *,
    field: PrimeField | int | None = None,
    reduction: str = "row-basis",
) -> tuple[IntArray, IntArray]:
    """The method ``"rank-two"``. Shared options: see ``matching.algebraic``.

    >>> import networkx as nx
    >>> from algograph_core import maximum_matching
    >>> maximum_matching(nx.petersen_graph(), method="rank-two").stats["edge_tests"]
    15
    """
    return match_densely(graph, run, partial(delete_until_matched, rank_two_pass), field, reduction)
