"""From any bipartite graph to a square, invertible bipartite matrix.

The rank of the bipartite matrix B is the size of a maximum matching. Where a row basis meets a
column basis B is invertible, so those vertices have a perfect matching, which is maximum in the
graph. The vertices that appear in a dependency are those that a maximum matching can miss, and
their neighbours are a barrier, which proves the rank right.
"""

from dataclasses import dataclass

import numpy as np

from algograph_core._types import BoolArray, FloatArray, IntArray
from algograph_core.algebra._residues import Residues
from algograph_core.algebra.elimination import Elimination
from algograph_core.errors import UnluckyError
from algograph_core.graphs.indexed import IndexedGraph
from algograph_core.matching.algebraic._inverse import eliminate_with_bar
from algograph_core.matching.certificate import tutte_berge_bound
from algograph_core.run import Run


@dataclass(eq=False)
class BipartiteProblem:
    """An invertible B, whose rows are the vertices ``left`` and columns ``right``, and W = B⁻ᵀ."""

    graph: IndexedGraph
    left: IntArray
    right: IntArray
    B: FloatArray
    W: FloatArray
    F: Residues

    def mates(self, partner: IntArray) -> IntArray:
        """The graph's mates, given the column matched to each of the first rows."""
        mate = np.full(self.graph.n, -1, np.int64)
        u, v = self.left[: len(partner)], self.right[partner]
        mate[u], mate[v] = v, u
        return mate


def certified_draw(graph: IndexedGraph, F: Residues, run: Run) -> tuple[BipartiteProblem, IntArray]:
    """A random matrix cut down to its proven rank, and the barrier; or else UnluckyError."""
    side = graph.sides()
    left, right = np.flatnonzero(~side), np.flatnonzero(side)
    B = _draw_matrix(graph, side, F, run.rng)
    elimination = eliminate_with_bar(B, F, run)

    missed = np.zeros(graph.n, np.bool_)
    missed[left[_dependent_rows(elimination)]] = missed[right[elimination.null_support()]] = True
    barrier = np.flatnonzero(np.bincount(graph.neighbours[np.repeat(missed, graph.degrees)]))
    rank, bound = elimination.rank, tutte_berge_bound(graph, barrier)
    if rank < bound:
        raise UnluckyError(f"the rank was {rank}, but the barrier left room for {bound}")

    rows, columns = elimination.rows, np.sort(elimination.columns)
    W = np.ascontiguousarray(elimination.basis_inverse().T)
    problem = BipartiteProblem(graph, left[rows], right[columns], B[np.ix_(rows, columns)], W, F)
    return problem, barrier


def _draw_matrix(
    graph: IndexedGraph, side: BoolArray, F: Residues, rng: np.random.Generator
) -> FloatArray:
    place = np.where(side, np.cumsum(side), np.cumsum(~side)) - 1  # within its own side
    rows = np.repeat(place[~side], graph.degrees[~side])
    columns = place[graph.neighbours[np.repeat(~side, graph.degrees)]]
    B = np.zeros((np.count_nonzero(~side), np.count_nonzero(side)))
    B[rows, columns] = F.random(rng, graph.m)
    return B


def _dependent_rows(elimination: Elimination) -> BoolArray:
    """The rows without a pivot, and the basis rows of which those are combinations."""
    dependent = np.ones(len(elimination.table), np.bool_)
    dependent[elimination.rows] = False
    coefficients = elimination.table[np.ix_(dependent, elimination.columns)]
    dependent[elimination.rows] = coefficients.any(axis=0)
    return dependent
