"""What the inverse of a random Tutte matrix shows about a graph that has a perfect matching.

N[u, v] ≠ 0 proves that the graph without u and v has a perfect matching. A zero says that it has
none, and is wrong with probability at most n/(p − 1); in practice, about 1/p.

Sources: Mucha and Sankowski, "Maximum matchings via Gaussian elimination"; Wykpis, "Algebraic
algorithms in graph problems", Theorem 2.4.4 and Definitions 23 and 24.
"""

import math
from collections.abc import Callable

import numpy as np

from algograph_core._types import BoolArray, FloatArray, IntArray
from algograph_core.algebra._residues import Residues
from algograph_core.algebra.elimination import Elimination, eliminate
from algograph_core.algebra.lazy_elimination import Batch, eliminate_lazily
from algograph_core.errors import UnluckyError
from algograph_core.graphs.indexed import IndexedGraph
from algograph_core.run import Run

_TRIES = 10
_MOST_WITNESSES = 4


def verify(
    M: IntArray, N: FloatArray, F: Residues, run: Run, note: Callable[..., object] | None = None
) -> BoolArray:
    """Which edges of the matching M to keep: each that is allowed once those before it are taken.

    With the rows in the order u₁ v₁ u₂ v₂ … and the columns in the order v₁ u₁ v₂ u₂ …, the two
    entries of each edge lie on the diagonal, so no pivoting is needed. They vanish together.
    """
    with run.progress("Verifying", M.size, "rows") as bar:

        def watch(step: Batch, pivots: FloatArray) -> None:
            bar.update(step.pivots.stop - step.pivots.start)
            if note:
                note(pivots[: step.pivots.stop : 2] != 0)

        A = N[np.ix_(M.ravel(), M[:, ::-1].ravel())]
        return eliminate_lazily(A, F, 2 if note else 32, watch)[::2] != 0


def draw_tutte_matrix(graph: IndexedGraph, F: Residues, rng: np.random.Generator) -> FloatArray:
    """The random Tutte matrix in centred residues, as the algorithms use it."""
    T = np.zeros((graph.n, graph.n))
    (u, v), x = graph.edges.T, F.random(rng, graph.m)
    T[u, v] = x
    T[v, u] = F.reduce(-x)
    return T


def eliminate_with_bar(A: FloatArray, F: Residues, run: Run) -> Elimination:
    """Eliminate, with a progress bar if it takes long."""
    with run.progress("Eliminating", len(A), "rows") as bar:
        return eliminate(A, F, bar.update)


def random_inverse(graph: IndexedGraph, F: Residues, run: Run) -> FloatArray:
    """The inverse of a new random Tutte matrix, for a graph that should have a perfect matching."""
    for _ in range(_TRIES):
        run.stats["inversions"] += 1
        elimination = eliminate_with_bar(draw_tutte_matrix(graph, F, run.rng), F, run)
        if elimination.rank == graph.n:
            return elimination.inverse()
    raise UnluckyError(f"the matrix of a subgraph on {graph.n} vertices stayed singular")


def removable_pairs(graph: IndexedGraph, N: FloatArray, F: Residues, run: Run) -> BoolArray:
    """For each u and v, whether the graph without both has a perfect matching.

    Among n² entries, about n²/p are zero by accident: several, once n is in the thousands. So more
    matrices are drawn, until it is unlikely that any entry is zero by accident in all of them.
    """
    removable = N != 0
    witnesses = min(math.ceil(math.log(1000 * graph.n**2, F.p)), _MOST_WITNESSES)
    for _ in range(witnesses - 1):
        if np.count_nonzero(removable) < graph.n * (graph.n - 1):
            removable |= random_inverse(graph, F, run) != 0
    return removable


def allowed_components(graph: IndexedGraph, N: FloatArray | BoolArray) -> list[IntArray]:
    """The elementary components: the connected components of the allowed edges."""
    u, v = graph.edges.T
    return IndexedGraph.from_edges(graph.n, graph.edges[N[u, v] != 0]).components()


def canonical_classes(removable: BoolArray) -> list[list[int]]:
    """The classes of an elementary graph, largest first: the zero patterns of the rows."""
    classes: dict[int, list[int]] = {}
    for v, first_zero in enumerate(removable.argmin(axis=1).tolist()):
        classes.setdefault(first_zero, []).append(v)
    return sorted(classes.values(), key=len, reverse=True)
