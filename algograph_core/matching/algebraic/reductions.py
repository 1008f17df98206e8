"""Two reductions from maximum matching to perfect matching, given a Tutte matrix of rank 2ν.

Row basis: if the rows I are a basis, then T[I, I] is invertible, because T is skew-symmetric. So
the 2ν vertices I have a perfect matching, which is a maximum matching of the graph.

Added vertices: join n − 2ν new vertices to all the old ones. They can take the vertices that a
maximum matching misses, and any perfect matching of the larger graph has ν old edges.

Sources: Rabin and Vazirani, "Maximum matchings in general graphs through randomization"; Hachisuca,
"Algebraic Algorithm for Maximum Matching", Program 4.1.
Cost: O(n²) for the row basis, whose inverse is already known; one more inversion for the other.
Symbols: T is a random Tutte matrix, N its inverse, F the arithmetic, ν the matching number.
"""

from dataclasses import dataclass, replace

import numpy as np

from algograph_core._types import FloatArray, IntArray
from algograph_core.algebra._residues import Residues
from algograph_core.algebra.elimination import Elimination
from algograph_core.errors import UnluckyError
from algograph_core.graphs.indexed import IndexedGraph
from algograph_core.matching.algebraic import _matrix_steps as steps
from algograph_core.matching.algebraic._inverse import draw_tutte_matrix, eliminate_with_bar
from algograph_core.matching.algebraic._limits import check_fits
from algograph_core.run import Run
from algograph_core.trace import Invariant

__all__ = ["Draw", "PerfectProblem", "added_vertices", "row_basis"]


def row_basis(draw: "Draw", run: Run) -> "PerfectProblem":
    """Keep only the vertices whose rows are a basis."""
    graph, T, basis = draw.graph, draw.T, draw.elimination.rows
    if len(basis) < graph.n:
        graph, T = graph.subgraph(basis), T[np.ix_(basis, basis)]
    problem = PerfectProblem(graph, T, draw.elimination.basis_inverse(), draw.elimination.F, basis)
    if graph is not draw.graph:
        run.record("reduce", steps.reduce, graph, T, problem.N, problem.F, draw.graph.n)
    return problem


def added_vertices(draw: "Draw", run: Run) -> "PerfectProblem":
    """Add a vertex, joined to all the old ones, for each that a maximum matching misses."""
    n, F = draw.graph.n, draw.elimination.F
    added = n - draw.elimination.rank
    if added == 0:
        return row_basis(draw, run)  # all rows are the basis: nothing changes
    check_fits(n + added, "With its added vertices, a component", "Use reduction='row-basis'.")
    old, new = np.divmod(np.arange(n * added), added)
    edges = np.concatenate([draw.graph.edges, np.column_stack([old, n + new])])
    labels = [*draw.graph.labels, *(f"+{k + 1}" for k in range(added))]
    graph = IndexedGraph.from_edges(n + added, edges, labels)
    graph = replace(graph, ids=np.concatenate([draw.graph.ids, np.full(added, -1)]))

    T = draw_tutte_matrix(graph, F, run.rng)
    elimination = eliminate_with_bar(T, F, run)
    if elimination.rank < graph.n:
        raise UnluckyError("the matrix with added vertices was singular")
    origin = np.concatenate([np.arange(n), np.full(added, -1)])
    problem = PerfectProblem(graph, T, elimination.inverse(), F, origin)
    run.stats["added_vertices"] += added
    run.record("reduce", steps.reduce, graph, T, problem.N, F, n)
    return problem


@dataclass(frozen=True, eq=False)
class Draw:
    """A graph's random Tutte matrix T, of proven rank 2ν, with its elimination.

    Attributes
    ----------
    missed
        The vertices where some null vector is nonzero. A maximum matching misses each of them.
    barrier
        Their other neighbours: a Tutte–Berge barrier.
    """

    graph: IndexedGraph
    T: FloatArray
    elimination: Elimination
    missed: IntArray
    barrier: IntArray


@dataclass(eq=False)
class PerfectProblem:
    """A graph that has a perfect matching, with T and N = T⁻¹. An algorithm may overwrite both.

    Attributes
    ----------
    graph
        Not always connected. An added vertex has −1 in ``graph.ids``.
    origin
        The number of each vertex before the reduction, or −1 for an added one.
    """

    graph: IndexedGraph
    T: FloatArray
    N: FloatArray
    F: Residues
    origin: IntArray

    def original_mates(self, mate: IntArray, n: int) -> IntArray:
        """Turn a perfect matching of this graph into a maximum matching of the n original ones."""
        original, old = np.full(n, -1, np.int64), self.origin >= 0
        original[self.origin[old]] = self.origin[mate[old]]
        return original

    def inverse_invariant(self, N: FloatArray, vertices: IntArray | None = None) -> Invariant:
        """Measure whether N inverts T, both cut down to ``vertices`` if those are given."""
        part = np.s_[:] if vertices is None else np.ix_(vertices, vertices)
        return steps.inverts(self.T[part], N[part], self.F)
