"""What the methods that delete edges share: passes over the edges until a matching is left.

An edge stays if T would be singular without it. By chance that can happen to an edge that the graph
could spare, so one pass may leave a few too many, and it is repeated with the same T. Once nothing
can go, T[u, v]·N[v, u] = 1 on every edge, and the diagonal of T·N = I says that every degree is 1
modulo p. For p ≥ n that is a perfect matching; a smaller prime may need a new draw.
"""

from collections.abc import Callable

import numpy as np

from algograph_core._types import IntArray
from algograph_core.errors import UnluckyError
from algograph_core.matching.algebraic.deletion import _deletion_steps as steps
from algograph_core.matching.algebraic.reductions import PerfectProblem
from algograph_core.run import Run


def delete_until_matched(
    one_pass: Callable[[PerfectProblem, Run], None], problem: PerfectProblem, run: Run
) -> IntArray:
    """Repeat a pass, which deletes edges from ``problem.T``, and return the mates left in T."""
    n, m = problem.graph.n, problem.graph.m
    run.stats.update(edge_tests=0, deletions=0)
    while True:
        one_pass(problem, run)
        run.stats["passes"] += 1
        before, m = m, int(np.count_nonzero(problem.T)) // 2
        run.stats["deletions"] += before - m
        run.record("pass", steps.end_of_pass, problem, m)
        if 2 * m == n:  # T is still invertible, so each row has exactly one entry
            return np.nonzero(problem.T)[1]
        if m == before:
            raise UnluckyError(f"none of {m} edges could be deleted, where {n // 2} should be left")


def remaining_edges(problem: PerfectProblem) -> IntArray:
    """The edges still in T, in the graph's order."""
    edges = problem.graph.edges
    return edges[problem.T[edges[:, 0], edges[:, 1]] != 0]
