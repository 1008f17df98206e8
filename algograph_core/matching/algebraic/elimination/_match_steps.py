"""The steps of the methods that match one allowed edge after another."""

import numpy as np

from algograph_core._types import FloatArray, IntArray
from algograph_core.algebra._skew import SkewElimination
from algograph_core.algebra.lazy_elimination import Batch
from algograph_core.matching.algebraic.elimination._bipartite import BipartiteProblem
from algograph_core.matching.algebraic.reductions import PerfectProblem
from algograph_core.matching.certificate import tutte_berge_bound
from algograph_core.trace import Invariant, Step


def inverted(
    problem: PerfectProblem, inverse: FloatArray, mate: IntArray, free: IntArray, allowed: IntArray
) -> Step:
    graph, edge = problem.graph, (int(free[0]), int(free[allowed[0]]))
    u, v = map(graph.name, edge)
    N = np.zeros_like(problem.T)
    N[np.ix_(free, free)] = inverse
    caption = (
        f"Invert the matrix of the {len(free)} free vertices. N[{u}, {v}] is not zero, so the rest "
        f"can still be matched without {u} and {v}. Match them."
    )
    state = {"graph": graph, "N": N, "mate": mate, "edge": edge, "allowed": free[allowed]}
    return Step(caption, [problem.inverse_invariant(N, free)], state)


def eliminated(
    problem: PerfectProblem, skew: SkewElimination, mate: IntArray, c: int, allowed: IntArray
) -> Step:
    graph, N, r = problem.graph, skew.matrix(), int(mate[c])
    u, v = graph.name(c), graph.name(r)
    caption = (
        f"N[{u}, {v}] is not zero, so the rest can still be matched without {u} and {v}. "
        "Match them, and eliminate their rows and columns."
    )
    state = {"graph": graph, "N": N, "mate": mate, "edge": (c, r), "allowed": allowed}
    return Step(caption, [problem.inverse_invariant(N, np.flatnonzero(mate < 0))], state)


def bipartite_draw(problem: BipartiteProblem, barrier: IntArray) -> Step:
    rank, shape = len(problem.B), np.bincount(problem.graph.sides()).tolist()
    caption = f"Choose random values modulo {problem.F.p} for the bipartite matrix B. " + (
        "It is invertible, so there is a perfect matching."
        if shape == [rank, rank]
        else f"It is {shape[0]} × {shape[1]}, of rank {rank}. "
        f"Keep an invertible {rank} × {rank} submatrix."
    )
    bound = tutte_berge_bound(problem.graph, barrier)
    tight = Invariant("The rank of B is as large as the barrier allows", rank, "==", bound)
    nobody = np.zeros(0, np.int64)
    return Step(caption, [tight, _inverts(problem, nobody, rank)], _state(problem, nobody))


def row_matched(problem: BipartiteProblem, partner: IntArray, step: Batch) -> Step:
    """The step that matched a row, and then applied some updates to the rows ``step.ahead``."""
    partner = partner[: step.pivots.stop]
    edge = int(problem.left[len(partner) - 1]), int(problem.right[partner[-1]])
    u, v = map(problem.graph.name, edge)
    updates, rows = (part.stop - part.start for part in (step.lazy, step.ahead))
    caption = f"W[{u}, {v}] is not zero, so {u}–{v} is allowed. Match it."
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
    return Invariant("The updated rows of W are those of the inverse of Bᵀ", wrong, "==", 0)


def _state(problem: BipartiteProblem, partner: IntArray) -> dict[str, object]:
    state = {name: getattr(problem, name) for name in ("graph", "left", "right", "B", "W")}
    return {**state, "mate": problem.mates(partner)}
