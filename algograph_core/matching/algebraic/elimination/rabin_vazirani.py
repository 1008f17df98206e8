"""Maximum matching by inverting the Tutte matrix afresh for every edge.

N[u, v] ≠ 0 proves that the graph without u and v has a perfect matching, so the edge uv is safe to
take. Row u of T·N = I shows that some edge at u passes this test, and T without u and v is again
invertible. So the values are drawn once, and from then on the method cannot fail.

Sources: Rabin and Vazirani, "Maximum matchings in general graphs through randomization"; Wykpis,
"Algebraic algorithms in graph problems", Algorithm 1.
Cost: O(n^(ω+1)): n/2 inversions.
Symbols: T is the random Tutte matrix of the free vertices and N its inverse.
"""

import numpy as np

from algograph_core._types import IntArray
from algograph_core.algebra.elimination import invert
from algograph_core.algebra.field import PrimeField
from algograph_core.graphs.indexed import IndexedGraph
from algograph_core.matching.algebraic._dense import match_densely
from algograph_core.matching.algebraic.elimination import _match_steps as steps
from algograph_core.matching.algebraic.reductions import PerfectProblem
from algograph_core.run import Run

__all__ = ["match_by_inverting", "rabin_vazirani"]


def match_by_inverting(problem: PerfectProblem, run: Run) -> IntArray:
    """A perfect matching: take an allowed edge, remove its ends, and invert what is left."""
    T, N = problem.T, problem.N
    mate, free = np.full(len(T), -1, np.int64), np.arange(len(T))
    with run.progress("Inverting", len(T) // 2, "edges") as bar:
        while len(free):
            allowed = np.flatnonzero((T[0] != 0) & (N[0] != 0))  # at the first free vertex
            u, v = free[0], free[allowed[0]]
            mate[u], mate[v] = v, u
            run.stats["inversions"] += 1
            run.record("match", steps.inverted, problem, N, mate, free, allowed)
            free = np.flatnonzero(mate < 0)
            T = problem.T[np.ix_(free, free)]
            N = invert(T, problem.F) if len(free) else T
            bar.update()
    return mate


def rabin_vazirani(
    graph: IndexedGraph,
    run: Run,
    *,
    field: PrimeField | int | None = None,
    reduction: str = "row-basis",
) -> tuple[IntArray, IntArray]:
    """The method ``"rabin-vazirani"``. Shared options: see ``matching.algebraic``.

    >>> import networkx as nx
    >>> from algograph_core import maximum_matching
    >>> maximum_matching(nx.petersen_graph(), method="rabin-vazirani").stats["inversions"]
    5
    """
    return match_densely(graph, run, match_by_inverting, field, reduction)
