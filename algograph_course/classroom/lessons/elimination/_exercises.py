"""The cases and judges of notebook 05's first two exercises."""

import itertools
from typing import Any

import networkx as nx
import numpy as np
from matplotlib.figure import Figure

from algograph_core._types import IntArray
from algograph_core.algebra.field import PrimeField
from algograph_core.matching.algebraic.tutte import random_tutte_matrix

from .._shared import kit
from .._shared.boards import Edge, board, matchable
from .._shared.draws import graph_of_inverse
from .._shared.ready_solvers import handed_over

_FIELD = PrimeField()


def inversions(work: kit.Work) -> int:
    """How many inverses a field found. Students name their own helpers inverse, but never this."""
    return work.calls["basis_inverse"]


def _pivots() -> list[tuple[IntArray, int, int, int]]:
    """The larger prime comes first, where two slips seldom give the same numbers."""
    rng, cases = np.random.default_rng(0), []
    for n, p in itertools.product(range(2, 6), (101, 7)):
        A = rng.integers(p, size=(n, n))
        if PrimeField(p).det(A):
            N = PrimeField(p).inverse(A)
            cases += [(N, i, j, p) for i, j in np.argwhere(N).tolist()]
    return cases


def _without(A: IntArray, row: int, column: int) -> IntArray:
    return np.delete(np.delete(A, row, axis=0), column, axis=1)


def _smaller_inverse(N: IntArray, i: int, j: int, p: int) -> IntArray:
    field = PrimeField(p)
    return field.inverse(_without(field.inverse(N), j, i))


def _judge_elimination(answer: Any, N: IntArray, i: int, j: int, p: int) -> str | None:
    right, theirs = _smaller_inverse(N, i, j, p), np.asarray(answer) % p
    if theirs.shape != right.shape:
        return f"The result should have shape {right.shape}, not {theirs.shape}."
    if (complaint := kit.expect(lambda: right)(theirs)) is None:
        return None
    if (theirs % 1).any():
        return f"{complaint} To divide by x modulo p, multiply by pow(x, -1, p)."
    product = np.outer(N[:, j], N[i])
    update = product * pow(int(N[i, j]), -1, p)
    slips = {
        "That is N less a row and a column, with nothing eliminated.": _without(N, i, j),
        "The pivot clears row i and column j of N, so delete those.": _without(N - update, j, i),
        "The column times the row is to be subtracted, not added.": _without(N + update, i, j),
        "The column times the row must be divided by the pivot.": _without(N - product, i, j),
    }
    said = [slip for slip, result in slips.items() if np.array_equal(result % p, theirs)]
    return " ".join([complaint, *said[:1]])


def _draw_elimination(answer: Any, N: IntArray, i: int, j: int, p: int) -> Figure:
    return kit.entries_figure(np.asarray(answer) % p, _smaller_inverse(N, i, j, p))


def _audit_elimination(work: kit.Work) -> str | None:
    """Going back to A takes two inverses. One may be that of the pivot alone."""
    if work.error is None and inversions(work) > 1:
        return "The answer is right, but inverting takes O(n³) operations. One pivot in N will do."
    return None


def _trials() -> list[tuple[IntArray, list[Edge], int]]:
    """On the board, square 1 is walled in by three edges of which any two can be kept."""
    trials: list[tuple[nx.Graph, Any]] = []
    for G in [G for G in kit.small_graphs(6)[::2] if matchable(G)] + [nx.cycle_graph(8)]:
        pairs = [M for M in itertools.permutations(G.edges, 2) if nx.is_matching(G, set(M))]
        trials.append((G, pairs[::5]))
    trials += [
        (nx.ladder_graph(5), itertools.permutations([(0, 1), (6, 7), (2, 3), (8, 9)])),
        (board(4, 4), itertools.permutations([(0, 4), (2, 6), (5, 9)])),
        (board(4, 4), [[(0, 4), (14, 15), (2, 6), (5, 9), (3, 7)]]),
    ]
    inverses = [(_FIELD.inverse(random_tutte_matrix(G)), orders) for G, orders in trials]
    return [(N, list(M), _FIELD.p) for N, orders in inverses for M in orders]


def _pairs_up(T: IntArray, free: set[int]) -> bool:
    u = min(free, default=None)
    return u is None or any(_pairs_up(T, free - {u, v}) for v in free if T[u, v])


def _first_wrong(answer: Any, N: IntArray, M: list[Edge]) -> tuple[list[Edge], Edge | None, bool]:
    """The edges rightly kept so far, the first that is misjudged, and whether it is to be kept."""
    T, kept, theirs = _FIELD.inverse(N), list[Edge](), [{u, v} for u, v in answer]
    for edge in M:
        keep = _pairs_up(T, set(range(len(T))).difference(edge, *kept))
        if keep != (set(edge) in theirs):
            return kept, edge, keep
        if keep:
            kept.append(edge)
    return kept, None, False


def _judge_kept(answer: Any, N: IntArray, M: list[Edge], p: int) -> str | None:
    kept, edge, keep = _first_wrong(answer, N, M)
    if edge is None:
        if len(answer) == len(kept):
            return None
        return f"You keep {kit.shown(answer)}, but the edges to keep are just {kept}."
    name = f"{edge[0]}–{edge[1]}"
    company = f" together with {kit.listed(f'{u}–{v}' for u, v in kept)}" if kept else ""
    if keep:
        return f"You drop {name}, but a perfect matching has it{company}."
    advice = " Does N get both pivots for each edge that is kept?" if N[edge] else ""
    return f"You keep {name}, but no perfect matching has it{company}.{advice}"


def _draw_kept(answer: Any, N: IntArray, M: list[Edge], p: int) -> Figure:
    kept, edge, keep = _first_wrong(answer, N, M)
    wrong = [] if edge is None else [edge, edge[::-1]]
    figure, (ax,) = kit.answer_canvas()
    kit.draw_pairs(
        ax,
        kit.lay_out(graph_of_inverse(N)),
        kept,
        colour=dict.fromkeys(wrong, kit.RED),
        width=dict.fromkeys(wrong, 4.5),
    )
    kit.key(
        figure, {"kept before it": kit.BLUE, f"wrongly {'dropped' if keep else 'kept'}": kit.RED}
    )
    return figure


def _draw_trial(N: IntArray, M: list[Edge], p: int) -> Any:
    return kit.draw(
        graph_of_inverse(N), edges=M, height=2.4, description="The graph, with the edges of M"
    )


def _audit_kept(work: kit.Work) -> str | None:
    if work.error is None and work.calls["allowed_submatching"]:
        return "Your function hands the work to allowed_submatching. Read the answer off N."
    return handed_over(work)


ELIMINATE = kit.Exercise(
    _pivots, _judge_elimination, draw_answer=_draw_elimination, audit=_audit_elimination
)
VERIFY = kit.Exercise(_trials, _judge_kept, _draw_trial, _draw_kept, _audit_kept)
