"""Maximum matching in a bipartite graph, by Gaussian elimination with pivoting.

B has a row for each left vertex, a column for each right one, and a random entry for each edge.
W[u, v] is the cofactor of B[u, v] over det B, so if it is not zero the graph without u and v has a
perfect matching; and eliminating on that pivot gives the smaller graph's W. Row u of B times row u
of W is 1, so some edge at u always qualifies. Only row u is read to find it, which is what lets the
lazy version put off the updates to later rows.

Sources: Mucha and Sankowski, "Maximum matchings via Gaussian elimination"; Wykpis, "Algebraic
algorithms in graph problems", Algorithms 2, 6 and 7, with rows and columns exchanged.
Cost: O(n³) eagerly and O(n^ω) lazily, on a matrix with a quarter of the Tutte matrix's entries.
Symbols: B is the bipartite matrix, W the transpose of its inverse, F the arithmetic.
"""

from collections.abc import Callable

import numpy as np

from algograph_core._types import IntArray
from algograph_core.algebra._field_option import as_field
from algograph_core.algebra.elimination import invert
from algograph_core.algebra.field import PrimeField
from algograph_core.algebra.lazy_elimination import Batch, lazy_schedule
from algograph_core.graphs.indexed import IndexedGraph
from algograph_core.matching.algebraic._dense import match_by_component
from algograph_core.matching.algebraic.elimination import _match_steps as steps
from algograph_core.matching.algebraic.elimination._bipartite import (
    BipartiteProblem,
    certified_draw,
)
from algograph_core.run import Run

__all__ = ["bipartite_gaussian", "bipartite_lazy", "match_rows_eagerly", "match_rows_lazily"]


def match_rows_eagerly(problem: BipartiteProblem, run: Run) -> IntArray:
    """The column of each row in a perfect matching. Each pivot updates all later rows at once."""
    B, W, F, n = problem.B, problem.W, problem.F, len(problem.B)
    partner = np.full(n, -1, np.int64)
    with run.progress("Eliminating pairs", n, "edges") as bar:
        for u in range(n):
            row, later = slice(u, u + 1), slice(u + 1, n)
            v = partner[u] = np.flatnonzero((B[u] != 0) & (W[u] != 0))[0]
            multiples = F.reduce(W[later, [v]] * F.reciprocal(W[u, v]))
            F.subtract_product(W[later], multiples, W[row])  # clears column v for good
            run.stats.update(eliminations=1, row_updates=n - u - 1)
            run.record("match", steps.row_matched, problem, partner, Batch(row, row, later))
            bar.update()
    return partner


def match_rows_lazily(problem: BipartiteProblem, run: Run) -> IntArray:
    """The same matching. After row i, the last 2^j pivots update only the next 2^j rows."""
    B, W, F, n = problem.B, problem.W, problem.F, len(problem.B)
    partner = np.full(n, -1, np.int64)
    with run.progress("Eliminating pairs", n, "edges") as bar:
        for u, step in enumerate(lazy_schedule(n)):
            partner[u] = np.flatnonzero((B[u] != 0) & (W[u] != 0))[0]
            U, P, ahead = W[step.lazy], partner[step.lazy], W[step.ahead]
            if len(ahead):
                # Subtract the combination of the pivot rows U that clears their columns P.
                multiples = F.multiply(ahead[:, P], invert(U[:, P], F))
                F.subtract_product(ahead, multiples, U)
            run.stats.update(eliminations=1, row_updates=len(ahead))
            run.record("match", steps.row_matched, problem, partner, step)
            bar.update()
    return partner


def bipartite_gaussian(
    graph: IndexedGraph, run: Run, *, field: PrimeField | int | None = None
) -> tuple[IntArray, IntArray]:
    """The method ``"bipartite-gaussian"``. Shared options: see ``matching.algebraic``.

    >>> import networkx as nx
    >>> from algograph_core import maximum_matching
    >>> result = maximum_matching(nx.complete_bipartite_graph(2, 5), method="bipartite-gaussian")
    >>> result.size, result.barrier
    (2, {0, 1})
    """
    return _match(graph, run, match_rows_eagerly, field)


def bipartite_lazy(
    graph: IndexedGraph, run: Run, *, field: PrimeField | int | None = None
) -> tuple[IntArray, IntArray]:
    """The method ``"bipartite-lazy"``. Shared options: see ``matching.algebraic``.

    A row is rewritten at most log₂ n times, where the eager method rewrites it up to n − 1 times.

    >>> import networkx as nx
    >>> from algograph_core import maximum_matching
    >>> G = nx.hypercube_graph(7)
    >>> maximum_matching(G, method="bipartite-lazy").stats["row_updates"]
    192
    >>> maximum_matching(G, method="bipartite-gaussian").stats["row_updates"]
    2016
    """
    return _match(graph, run, match_rows_lazily, field)


def _match(
    graph: IndexedGraph,
    run: Run,
    perfect: Callable[[BipartiteProblem, Run], IntArray],
    field: PrimeField | int | None,
) -> tuple[IntArray, IntArray]:
    """Mates and a barrier for a bipartite graph, given an algorithm for perfect matchings."""
    F = as_field(field).residues
    graph.sides()  # refuses a graph with an odd cycle before any work is done

    def attempt(part: IndexedGraph) -> tuple[IntArray, IntArray]:
        problem, barrier = certified_draw(part, F, run)
        run.record("draw", steps.bipartite_draw, problem, barrier)
        return problem.mates(perfect(problem, run)), barrier

    return match_by_component(graph, run, attempt, F.p)
