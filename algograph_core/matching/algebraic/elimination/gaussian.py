"""Maximum matching by Gaussian elimination in the inverse of the Tutte matrix.

If N[c, r] ≠ 0, the graph without c and r still has a perfect matching, and eliminating those two
rows and columns of N gives that graph's inverse. Row c of T·N = I shows that some neighbour r of c
qualifies, so once T is invertible the method cannot fail, whatever the prime.

Sources: Mucha and Sankowski, "Maximum matchings via Gaussian elimination"; Wykpis, "Algebraic
algorithms in graph problems", Algorithm 3.
Cost: O(n³): one inversion, then n/2 eliminations of O(n²) each.
Symbols: T is the random Tutte matrix and N its inverse.
"""

import numpy as np

from algograph_core._types import IntArray
from algograph_core.algebra._skew import SkewElimination
from algograph_core.algebra.field import PrimeField
from algograph_core.graphs.indexed import IndexedGraph
from algograph_core.matching.algebraic._dense import match_densely
from algograph_core.matching.algebraic.elimination import _match_steps as steps
from algograph_core.matching.algebraic.reductions import PerfectProblem
from algograph_core.run import Run

__all__ = ["gaussian", "simple_general_matching"]


def simple_general_matching(problem: PerfectProblem, run: Run) -> IntArray:
    """A perfect matching: match each free vertex along an allowed edge, and eliminate both ends."""
    T, N = problem.T, SkewElimination(problem.N, problem.F)
    mate = np.full(len(T), -1, np.int64)
    with run.progress("Eliminating pairs", len(T) // 2, "edges") as bar:
        for c in range(len(T)):
            if mate[c] < 0:
                allowed = np.flatnonzero((T[c] != 0) & (N.row(c) != 0))
                r = int(allowed[0])
                N.eliminate(c, r)
                mate[c], mate[r] = r, c
                run.stats["eliminations"] += 1
                run.record("match", steps.eliminated, problem, N, mate, c, allowed)
                bar.update()
    return mate


def gaussian(
    graph: IndexedGraph,
    run: Run,
    *,
    field: PrimeField | int | None = None,
    reduction: str = "row-basis",
) -> tuple[IntArray, IntArray]:
    """The method ``"gaussian"``. Shared options: see ``matching.algebraic``.

    >>> import networkx as nx
    >>> from algograph_core import maximum_matching
    >>> maximum_matching(nx.petersen_graph(), method="gaussian").stats["eliminations"]
    5
    """
    return match_densely(graph, run, simple_general_matching, field, reduction)
