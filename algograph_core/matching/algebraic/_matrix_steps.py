"""The steps that the dense methods share, and those of verification."""

import numpy as np

from algograph_core._types import BoolArray, FloatArray, IntArray
from algograph_core._words import counted
from algograph_core.algebra._residues import Residues
from algograph_core.algebra.elimination import Elimination, eliminate
from algograph_core.graphs.indexed import IndexedGraph
from algograph_core.trace import Invariant, Step


def draw(
    graph: IndexedGraph, elimination: Elimination, bound: int, state: dict[str, object]
) -> Step:
    rank = elimination.rank
    caption = f"Choose random values modulo {elimination.F.p} for the Tutte matrix T. " + (
        f"It is invertible, so these {graph.n} vertices have a perfect matching."
        if rank == graph.n
        else f"Its rank is {rank}, so a maximum matching has size {rank // 2}."
    )
    tight = Invariant("The rank of T is as large as the barrier allows", rank, "==", bound)
    return Step(caption, [tight], {"graph": graph, **state})


def redraw(part: IndexedGraph, reason: str) -> Step:
    return Step(f"The values were unlucky: {reason}. Choose new ones.", [], {"graph": part})


def reduce(graph: IndexedGraph, T: FloatArray, N: FloatArray, F: Residues, n: int) -> Step:
    how = (
        f"Keep the {graph.n} of the {n} vertices whose rows are a basis."
        if graph.n < n
        else f"Join {counted(graph.n - n, 'new vertex', 'new vertices')} to all {n} old ones."
    )
    caption = f"{how} A perfect matching of this graph gives a maximum matching of the first."
    return Step(caption, [inverts(T, N, F)], {"graph": graph, "T": T, "N": N})


def verify(graph: IndexedGraph, T: FloatArray, F: Residues, M: IntArray, kept: BoolArray) -> Step:
    u, v = map(graph.name, M[len(kept) - 1])
    caption = (
        f"The pivot N[{u}, {v}] is not zero: keep {u}–{v}, and eliminate {u} and {v}."
        if kept[-1]
        else f"The pivot N[{u}, {v}] is zero: with the edges kept so far, {u}–{v} would leave "
        "the rest without a perfect matching. Skip it."
    )
    free = np.delete(np.arange(graph.n), M[: len(kept)][kept].ravel())
    rank = eliminate(T[np.ix_(free, free)], F).rank if len(free) else 0
    extends = Invariant("The block of T on the free vertices is invertible", rank, "==", len(free))
    return Step(caption, [extends], {"graph": graph, "edges": M, "kept": kept})


def inverts(T: FloatArray, N: FloatArray, F: Residues) -> Invariant:
    wrong = int(np.count_nonzero(F.multiply(T, N) != np.eye(len(T))))
    return Invariant("N is the inverse of T", wrong, "==", 0)
