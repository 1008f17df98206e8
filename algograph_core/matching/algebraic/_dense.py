"""What every dense method shares: components, redraws, and the way from maximum to perfect.

A method supplies only its algorithm for a graph that has a perfect matching. `match_densely` draws
the Tutte matrix of each component, proves its rank right with a barrier from the null space,
reduces to a perfect matching problem, and draws again whenever a step raises UnluckyError.
"""

from collections.abc import Callable, Iterator
from typing import TypeVar

import numpy as np

from algograph_core._arguments import choose
from algograph_core._memory import refusing_when_memory_ends
from algograph_core._types import IntArray
from algograph_core.algebra._field_option import as_field
from algograph_core.algebra._residues import Residues
from algograph_core.algebra.field import PrimeField
from algograph_core.errors import UnluckyError
from algograph_core.graphs.indexed import IndexedGraph
from algograph_core.matching.algebraic import _matrix_steps as steps
from algograph_core.matching.algebraic._inverse import draw_tutte_matrix, eliminate_with_bar
from algograph_core.matching.algebraic._limits import USUAL_MATRICES, check_fits
from algograph_core.matching.algebraic.reductions import (
    Draw,
    PerfectProblem,
    added_vertices,
    row_basis,
)
from algograph_core.matching.certificate import tutte_berge_bound
from algograph_core.run import Run

_T = TypeVar("_T")
_REDUCTIONS = {"row-basis": row_basis, "added-vertices": added_vertices}
MOST_DRAWS = 30
_BATCH = 64  # tiny components share a block-diagonal matrix of up to this many rows


def match_densely(
    graph: IndexedGraph,
    run: Run,
    perfect: Callable[[PerfectProblem, Run], IntArray],
    field: PrimeField | int | None,
    reduction: str,
) -> tuple[IntArray, IntArray]:
    """Mates and a barrier for any graph, given an algorithm for perfect matchings."""
    F, to_perfect = as_field(field).residues, choose("reduction", reduction, _REDUCTIONS)

    def attempt(part: IndexedGraph) -> tuple[IntArray, IntArray]:
        draw = certified_draw(part, F, run)
        barrier, problem = draw.barrier, to_perfect(draw, run)
        del draw  # frees two matrices
        return problem.original_mates(perfect(problem, run), part.n), barrier

    return match_by_component(graph, run, attempt, F.p)


def match_by_component(
    graph: IndexedGraph,
    run: Run,
    attempt: Callable[[IndexedGraph], tuple[IntArray, IntArray]],
    p: int,
) -> tuple[IntArray, IntArray]:
    """Join the mates and barriers that ``attempt`` finds for the parts of a graph."""
    mate, barrier = np.full(graph.n, -1, np.int64), np.zeros(graph.n, np.bool_)
    for vertices, (part_mate, part_barrier) in by_component(graph, run, attempt, p):
        mate[vertices] = np.where(part_mate >= 0, vertices[part_mate], -1)
        barrier[vertices[part_barrier]] = True
    return mate, np.flatnonzero(barrier)


def certified_draw(graph: IndexedGraph, F: Residues, run: Run) -> Draw:
    """A random Tutte matrix whose rank is proved to be 2ν, or else UnluckyError.

    The rank is at most 2ν, and 2ν is at most the Tutte–Berge bound of any set of vertices. The set
    tried is the neighbourhood of the null space's support; if rank and bound meet, both are right.
    """
    T = draw_tutte_matrix(graph, F, run.rng)
    elimination = eliminate_with_bar(T, F, run)
    missed = np.zeros(graph.n, np.bool_)
    missed[elimination.null_support()] = True
    beside = np.zeros(graph.n, np.bool_)
    beside[graph.neighbours[np.repeat(missed, graph.degrees)]] = True
    draw = Draw(graph, T, elimination, np.flatnonzero(missed), np.flatnonzero(beside & ~missed))
    bound = 2 * tutte_berge_bound(graph, draw.barrier)
    if elimination.rank < bound:
        raise UnluckyError(
            f"the rank was {elimination.rank}, but the barrier left room for {bound}"
        )
    state = {"T": T, "missed": draw.missed, "barrier": draw.barrier}
    run.record("draw", steps.draw, graph, elimination, bound, state)
    return draw


def by_component(
    graph: IndexedGraph,
    run: Run,
    attempt: Callable[[IndexedGraph], _T],
    p: int,
    matrices: int = USUAL_MATRICES,
) -> Iterator[tuple[IntArray, _T]]:
    """Yield the vertices of each part with the first result of ``attempt`` that was not unlucky.

    A part is one component, or several tiny ones. Isolated vertices are in no part. An attempt
    holds up to ``matrices`` of the part's size at once.
    """
    sizes = np.bincount(graph.component_numbers())
    check_fits(int(sizes.max(initial=0)), "The largest component", matrices=matrices)
    run.stats.update(components=len(sizes), draws=0, redraws=0)
    waiting = _batches([part for part in graph.components() if len(part) > 1])[::-1]
    with run.progress("Matching", int(sizes[sizes > 1].sum()), "vertices") as bar:
        while waiting:
            batch = waiting.pop()
            vertices = np.sort(np.concatenate(batch))
            part = graph if len(vertices) == graph.n else graph.subgraph(vertices)
            try:
                result = _until_lucky(attempt, part, run, p, MOST_DRAWS if len(batch) == 1 else 1)
            except UnluckyError:
                if len(batch) == 1:
                    raise
                # Apart, the components need not all be lucky at once.
                waiting += [[component] for component in reversed(batch)]
                continue
            bar.update(len(vertices))
            yield vertices, result


@refusing_when_memory_ends
def _until_lucky(
    attempt: Callable[[IndexedGraph], _T], part: IndexedGraph, run: Run, p: int, draws: int
) -> _T:
    for _ in range(draws):
        run.stats["draws"] += 1
        try:
            return attempt(part)
        except UnluckyError as error:
            reason = str(error).rstrip(".")
        run.stats["redraws"] += 1
        run.record("redraw", steps.redraw, part, reason)
    raise UnluckyError(
        f"All {draws} random draws modulo {p} failed on the component of vertex "
        f"{part.labels[0]!r}, which has {part.n} vertices (last time, {reason}). "
        f"Use a larger prime: field={PrimeField.LARGEST} is the largest."
    )


def _batches(components: list[IntArray]) -> list[list[IntArray]]:
    batches: list[list[IntArray]] = []
    room = 0
    for component in components:
        if len(component) > room:
            batches.append([])
            room = _BATCH
        batches[-1].append(component)
        room -= len(component)
    return batches
