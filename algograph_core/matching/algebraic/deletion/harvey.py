"""Harvey's algorithm: delete edges by divide and conquer, updating the inverse lazily.

Testing the edge uv needs only N[u, v]. So each call works on the edges within a set of vertices, or
between two sets, and keeps only that block of N right. When a call returns, its caller catches up
with all of its deletions in one Sherman–Morrison–Woodbury update. The sources invert a matrix for
that update; here the block that the child kept right takes the place of that inverse.

Invariant: a call's block of N equals the same block of T⁻¹, on entry and after every update.

Sources: Harvey, "Algebraic algorithms for matching and matroid problems"; Hachisuca, "Algebraic
Algorithm for Maximum Matching", Programs 3.1 to 3.3.
Cost: O(n^ω) time and O(n²) memory.
Symbols: T is the random Tutte matrix and N its inverse; R and S are ranges of a block's rows.
"""

from dataclasses import dataclass
from functools import partial

import numpy as np
from tqdm import tqdm

from algograph_core._arguments import whole_number
from algograph_core._types import FloatArray, IntArray
from algograph_core.algebra._kernels import place, submatrix
from algograph_core.algebra.field import PrimeField
from algograph_core.algebra.woodbury import delete_edges, finish_update
from algograph_core.graphs.indexed import IndexedGraph
from algograph_core.matching.algebraic._dense import match_densely
from algograph_core.matching.algebraic.deletion import _harvey_steps as steps
from algograph_core.matching.algebraic.deletion._passes import delete_until_matched
from algograph_core.matching.algebraic.reductions import PerfectProblem
from algograph_core.run import Run

__all__ = ["Block", "delete_edges_crossing", "delete_edges_within", "harvey"]

_WORK_PER_CALL = 2**25  # entries that the compiled loop updates before it lets an interrupt in


def delete_edges_within(block: "Block") -> None:
    """Delete the edges that can be spared and have both ends in the block."""
    S = range(len(block.vertices))
    block.enter(S, S)
    if len(S) <= block.base_size:
        block.delete_one_by_one(S, S)
        return
    S1, S2 = _divide_in_two(S)
    for Si in S1, S2:
        if block.has_edges(Si, Si):
            child = block.copy(Si)
            delete_edges_within(child)
            block.catch_up(child)
    if block.has_edges(S1, S2):
        delete_edges_crossing(block, len(S1))


def delete_edges_crossing(block: "Block", split: int) -> None:
    """Delete the edges that can be spared and join the block's first rows to its others."""
    R, S = range(split), range(split, len(block.vertices))
    block.enter(R, S)
    if max(len(R), len(S)) <= block.base_size:
        block.delete_one_by_one(R, S)
        return
    for Ri in _divide_in_two(R):
        for Sj in _divide_in_two(S):
            if block.has_edges(Ri, Sj):
                child = block.copy(Ri, Sj)
                delete_edges_crossing(child, len(Ri))
                block.catch_up(child)


def harvey(
    graph: IndexedGraph,
    run: Run,
    *,
    field: PrimeField | int | None = None,
    reduction: str = "row-basis",
    base_size: int = 32,
) -> tuple[IntArray, IntArray]:
    """The method ``"harvey"``. Shared options: see ``matching.algebraic``.

    Parameters
    ----------
    base_size
        Sets this small are not divided: a compiled loop tests their edges with rank-two updates.
        With 1, the recursion goes down to single edges, as in the sources.

    Examples
    --------
    >>> import networkx as nx
    >>> from algograph_core import maximum_matching
    >>> maximum_matching(nx.petersen_graph(), method="harvey", base_size=1).size
    5
    """
    base_size = whole_number("base_size", base_size, least=1)

    def one_pass(problem: PerfectProblem, run: Run) -> None:
        T, N, everything = problem.T, problem.N, np.arange(problem.graph.n)
        with run.progress("Testing edges", int(np.count_nonzero(T)) // 2, "edges") as bar:
            delete_edges_within(Block(everything, T, N, None, problem, run, bar, base_size))

    return match_densely(graph, run, partial(delete_until_matched, one_pass), field, reduction)


@dataclass(eq=False)
class Block:
    """One call's own copy of T and N, on its vertices alone.

    While a child works on its copy, the parent's is untouched. That is all the saving there is.
    """

    vertices: IntArray
    T: FloatArray
    N: FloatArray
    parent: "Block | None"
    problem: PerfectProblem
    run: Run
    bar: tqdm
    base_size: int
    calls: tuple[tuple[range, range], ...] = ()  # R and S of those on this block, for the trace

    def has_edges(self, R: range, S: range) -> bool:
        """Whether any edge is left between these rows."""
        return bool(self.T[R.start : R.stop, S.start : S.stop].any())

    def copy(self, *ranges: range) -> "Block":
        """The block of a child call on these rows."""
        rows = np.concatenate([np.arange(part.start, part.stop) for part in ranges])
        T, N = submatrix(self.T, rows, rows), submatrix(self.N, rows, rows)
        return Block(
            self.vertices[rows], T, N, self, self.problem, self.run, self.bar, self.base_size
        )

    def catch_up(self, child: "Block") -> None:
        """Take over a child's deletions, and bring this block of N up to date with them."""
        rows = self.vertices.searchsorted(child.vertices)
        delta = child.T - submatrix(self.T, rows, rows)
        touched = np.flatnonzero(delta.any(axis=1))  # other rows add nothing to the update's rank
        if len(touched):
            S, delta = rows[touched], submatrix(delta, touched, touched)
            finish_update(self.N, S, delta, submatrix(child.N, touched, touched), self.problem.F)
            place(self.T, rows, rows, child.T)
            self.run.stats["block_updates"] += 1
            self.run.record("update", steps.describe_update, self, S, delta)
        del child.T, child.N  # before the next child is copied

    def delete_one_by_one(self, R: range, S: range) -> None:
        """The base case: test each edge between R and S, with rank-two updates of this block."""
        u, v = np.nonzero(self.T[: R.stop, S.start :])
        edges = np.column_stack([u, v + S.start])[u < v + S.start]
        at_once = 1 if self.run.tracing else max(1, _WORK_PER_CALL // self.N.size)
        for first in range(0, len(edges), at_once):
            some = edges[first : first + at_once]
            deleted = delete_edges(self.T, self.N, some, float(self.problem.F.p))
            self.run.record("delete" if deleted else "keep", steps.describe_test, self, some[0])
            self.bar.update(len(some))
        self.run.stats["edge_tests"] += len(edges)

    def enter(self, R: range, S: range) -> None:
        """Count and record the start of a call."""
        self.calls += ((R, S),)
        self.run.stats.update(calls=1, block_updates=0)
        self.run.record("within" if R == S else "crossing", steps.describe_call, self)


def _divide_in_two(S: range) -> tuple[range, range]:
    middle = (len(S) + 1) // 2
    return S[:middle], S[middle:]
