"""From any bipartite graph to a square, invertible bipartite matrix; and the steps recorded on it.

The rank of the bipartite matrix B is the size of a maximum matching. Where a row basis meets a
column basis B is invertible, so those vertices have a perfect matching, which is maximum in the
graph. The vertices that appear in a dependency are those that a maximum matching can miss, and
their neighbours are a barrier, which proves the rank right.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from algograph_core._types import BoolArray, FloatArray, IntArray
from algograph_core.algebra._field_option import as_field
from algograph_core.algebra._residues import Residues
from algograph_core.algebra.elimination import Elimination, eliminate
from algograph_core.algebra.field import PrimeField
from algograph_core.algebra.lazy_elimination import Batch
from algograph_core.errors import UnluckyError
from algograph_core.graphs.indexed import IndexedGraph
from algograph_core.matching.algebraic._dense import match_by_component
from algograph_core.matching.certificate import tutte_berge_bound
from algograph_core.run import Run
from algograph_core.trace import Invariant, Step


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


def match_bipartite(
    graph: IndexedGraph,
    run: Run,
    perfect: Callable[[BipartiteProblem, Run], IntArray],
    field: PrimeField | int | None,
) -> tuple[IntArray, IntArray]:
    """Mates and a barrier for a bipartite graph, given an algorithm for perfect matchings."""
    F = as_field(field).residues
    graph.sides()  # refuses a graph with an odd cycle before any work is done

    def attempt(part: IndexedGraph) -> tuple[IntArray, IntArray]:
        problem, barrier = _certified_draw(part, F, run)
        return problem.mates(perfect(problem, run)), barrier

    return match_by_component(graph, run, attempt, F.p)


def _certified_draw(
    graph: IndexedGraph, F: Residues, run: Run
) -> tuple[BipartiteProblem, IntArray]:
    side = graph.sides()
    left, right = np.flatnonzero(~side), np.flatnonzero(side)
    B = _draw_matrix(graph, side, F, run.rng)
    with run.progress("Eliminating", len(left), "rows") as bar:
        elimination = eliminate(B, F, bar.update)

    missed = np.zeros(graph.n, np.bool_)
    missed[left[_dependent_rows(elimination)]] = missed[right[elimination.null_support()]] = True
    barrier = np.flatnonzero(np.bincount(graph.neighbours[np.repeat(missed, graph.degrees)]))
    rank, bound = elimination.rank, tutte_berge_bound(graph, barrier)
    if rank < bound:
        raise UnluckyError(f"the rank was {rank}, but the barrier left room for {bound}")

    rows, columns = elimination.rows, np.sort(elimination.columns)
    W = np.ascontiguousarray(elimination.basis_inverse().T)
    problem = BipartiteProblem(graph, left[rows], right[columns], B[np.ix_(rows, columns)], W, F)
    run.record("draw", _describe_draw, problem, B.shape, bound)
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


def _describe_draw(problem: BipartiteProblem, shape: tuple[int, int], bound: int) -> Step:
    rank = len(problem.B)
    caption = f"Draw the {shape[0]} × {shape[1]} bipartite matrix B modulo {problem.F.p}. " + (
        "It is invertible, so there is a perfect matching."
        if shape == (rank, rank)
        else f"Its rank is {rank}. Keep an invertible {rank} × {rank} submatrix."
    )
    tight = Invariant("rank of B, against the Tutte–Berge bound", rank, "==", bound)
    nobody = np.zeros(0, np.int64)
    return Step(caption, [tight, _inverts(problem, nobody, rank)], _state(problem, nobody))


def describe_match(problem: BipartiteProblem, partner: IntArray, step: Batch) -> Step:
    """The step that matched a row, and then applied some updates to the rows ``step.ahead``."""
    partner = partner[: step.pivots.stop]
    edge = int(problem.left[len(partner) - 1]), int(problem.right[partner[-1]])
    u, v = map(problem.graph.name, edge)
    updates, rows = (part.stop - part.start for part in (step.lazy, step.ahead))
    caption = f"W[{u}, {v}] is not zero, so the edge is allowed: match {u} with {v}."
    if rows:
        what = "this update" if updates == 1 else f"the last {updates} updates together"
        caption += f" Apply {what} to the next {'row' if rows == 1 else f'{rows} rows'}."
    state = {**_state(problem, partner), "edge": edge, "batch": step}
    return Step(caption, [_inverts(problem, partner, step.ahead.stop)], state)


def _inverts(problem: BipartiteProblem, partner: IntArray, stop: int) -> Invariant:
    """Whether the free rows of W before ``stop`` belong to the inverse of what is left of B."""
    done, free = len(partner), np.delete(np.arange(len(problem.B)), partner)
    product = problem.F.multiply(problem.W[done:stop, free], problem.B[done:, free].T)
    wrong = int(np.count_nonzero(product != np.eye(*product.shape)))
    return Invariant("entries of W·Bᵀ off the identity, in the updated rows", wrong, "==", 0)


def _state(problem: BipartiteProblem, partner: IntArray) -> dict[str, object]:
    state = {name: getattr(problem, name) for name in ("graph", "left", "right", "B", "W")}
    return {**state, "mate": problem.mates(partner)}
