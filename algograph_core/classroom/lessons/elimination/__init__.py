"""Pictures, widgets and exercises for notebook 05: matching by elimination."""

import itertools
from typing import Any

import networkx as nx
import numpy as np

from algograph_core._types import FloatArray, IntArray
from algograph_core.algebra.field import PrimeField
from algograph_core.algebra.lazy_elimination import Batch, eliminate_lazily
from algograph_core.classroom import (
    Exercise,
    Explorer,
    Frame,
    Picture,
    Stepper,
    canvas,
    choice,
    draw,
    expect,
    picture,
    slider,
    small_graphs,
)
from algograph_core.classroom.lessons.elimination import _pictures as pictures
from algograph_core.graphs.families import examples
from algograph_core.graphs.families.matching_families import half_graph
from algograph_core.graphs.indexed import IndexedGraph, index_graph
from algograph_core.matching.algebraic.elimination.mucha_sankowski import greedy_matching
from algograph_core.matching.algebraic.tutte import random_tutte_matrix
from algograph_core.matching.algebraic.verification import allowed_submatching
from algograph_core.matching.maximum import maximum_matching
from algograph_core.trace import Invariant

__all__ = [
    "ELIMINATE",
    "VERIFY",
    "bipartite_widget",
    "dominoes",
    "elimination_widget",
    "schedule_widget",
    "verification_widget",
]

_FIELD = PrimeField()
_SCHEDULE_SIZE = 16


def dominoes() -> Picture:
    """The Aztec diamond, with dominoes laid wherever they fit, and laid by elimination."""
    G = nx.grid_2d_graph(6, 6)
    G.remove_nodes_from([(x, y) for x, y in G if abs(x - 2.5) + abs(y - 2.5) > 3])
    titles = ["Each domino laid where it fits", "Each domino laid where it is allowed"]
    figure, (left, right) = canvas("blank", "blank", titles=titles, height=3.1)
    squares, graph = list(G), index_graph(G)
    shuffled = IndexedGraph.from_edges(graph.n, np.random.default_rng(5).permutation(graph.edges))
    careless = [(squares[u], squares[v]) for u, v in greedy_matching(shuffled)]
    pictures.draw_dominoes(left, squares, careless)
    mixed = nx.Graph([(squares[u], squares[v]) for u, v in shuffled.edges])
    pictures.draw_dominoes(right, squares, maximum_matching(mixed, method="bipartite-lazy").edges)
    bare = len(squares) - 2 * len(careless)
    return picture(figure, f"<A board with {bare} squares left bare, and the same board tiled>")


def elimination_widget() -> Stepper:
    """Edges turn from allowed to forbidden as others are matched and eliminated."""
    graphs = {
        "Petersen graph": examples.petersen(),
        "Prism": examples.prism(),
        "Naphthalene": examples.naphthalene(),
        "Bridged triangles": examples.bridged_triangles(),
    }
    return Stepper(
        "Match an allowed edge, and eliminate its ends",
        graphs,
        lambda G: maximum_matching(G, method="gaussian", trace=True).trace,
        pictures.draw_elimination,
        poster=0.3,
    )


def schedule_widget() -> Explorer:
    """Lazy elimination of a random matrix, with each entry compared to eager elimination."""
    n, F = _SCHEDULE_SIZE, _FIELD.residues
    A = F.random(np.random.default_rng(0), (n, n))
    eager = [A.copy()]
    for i in range(n - 1):
        column = F.reduce(eager[i][:, i] * F.reciprocal(eager[i][i, i]))
        eager.append(F.reduce(eager[i] - np.outer(column, eager[i][i])))
    moments: list[tuple[Batch, FloatArray]] = []
    eliminate_lazily(A, F, 1, lambda step, _: moments.append((step, A.copy())))

    def frame(i: int) -> Frame:
        (_, lazy, ahead), now = moments[i - 1]
        # An entry that lacks k updates equals the eager one of k steps ago.
        pending = np.argmax(np.array(eager[i::-1]) == now, axis=0)
        pending[:i] = pending[:, :i] = 0
        size, rows = lazy.stop - lazy.start, ahead.stop - ahead.start
        caption = f"Step {i}. The largest power of two that divides {i} is {size}, so " + (
            f"this pivot's update goes to row and column {i + 1} alone."
            if size == 1
            else f"the updates of pivots {lazy.start + 1} to {i} go to the next {rows} rows and "
            "columns, in one batch."
        )
        stale = int(np.count_nonzero((now != eager[i])[i, i:] | (now != eager[i])[i:, i]))
        ready = Invariant("stale entries in the next row and column", stale, "==", 0)
        figure = pictures.draw_schedule(pending, [step for step, _ in moments[:i]])
        return Frame(figure, caption, [ready])

    return Explorer("The lazy schedule", frame, i=slider("Step", range(1, n), value=6))


def bipartite_widget() -> Stepper:
    """The same pivots, with the updates applied at once or put off."""
    # Numbered row by row, the board would have all its pivots on the diagonal.
    numbers = [4, 13, 1, 10, 15, 0, 8, 6, 2, 11, 7, 14, 9, 5, 12, 3]
    number = dict(zip(itertools.product(range(4), repeat=2), numbers, strict=True))
    board = nx.relabel_nodes(nx.grid_2d_graph(4, 4), number)
    squares: dict[Any, Any] = dict(sorted((v, (x, -y)) for (y, x), v in number.items()))
    half = half_graph(6)
    graphs = {
        "4 × 4 board": examples.placed(squares, board.edges),
        "Half graph": examples.placed({v: (v % 6, -3.5 * (v // 6)) for v in half}, half.edges),
    }
    return Stepper(
        "Elimination with pivoting",
        graphs,
        lambda G, method: maximum_matching(G, method=method, trace=True).trace,
        pictures.draw_bipartite,
        poster=0.25,
        method=choice("Updates", {"lazy": "bipartite-lazy", "eager": "bipartite-gaussian"}),
    )


def verification_widget() -> Stepper:
    """A matching is tried edge by edge, in either order."""
    ladder = nx.ladder_graph(6)
    trials = {
        "Ladder": (
            examples.placed({v: (v % 6, -1.3 * (v // 6)) for v in ladder}, ladder.edges),
            [(1, 2), (8, 9), (3, 4), (10, 11), (0, 6)],
        ),
        "Petersen graph": (examples.petersen(), [(0, 1), (3, 4), (2, 7), (6, 8)]),
    }
    matchings = dict(trials.values())
    return Stepper(
        "Matching verification",
        {name: G for name, (G, _) in trials.items()},
        lambda G, order: allowed_submatching(G, matchings[G][::order], trace=True).trace,
        pictures.draw_verification,
        poster=0.6,
        order=choice("Order", {"forwards": 1, "backwards": -1}),
    )


def _pivots() -> list[tuple[IntArray, int, int, int]]:
    rng, cases = np.random.default_rng(0), []
    for n, p in itertools.product(range(2, 6), (7, 101)):
        A = rng.integers(p, size=(n, n))
        if PrimeField(p).det(A):
            N = PrimeField(p).inverse(A)
            cases += [(N, i, j, p) for i, j in np.argwhere(N).tolist()]
    return cases


def _judge_elimination(answer: Any, N: IntArray, i: int, j: int, p: int) -> str | None:
    field = PrimeField(p)
    right = field.inverse(np.delete(np.delete(field.inverse(N), j, axis=0), i, axis=1))
    if np.shape(answer) != right.shape:
        return f"The result should have shape {right.shape}, not {np.shape(answer)}."
    return expect(lambda: right)(np.asarray(answer) % p)


def _trials() -> list[tuple[IntArray, list[tuple[int, int]], int]]:
    graphs = [G for G in small_graphs(6)[::2] if _matchable(G)] + [nx.cycle_graph(8)]
    cases = []
    for G in graphs:
        N = _FIELD.inverse(random_tutte_matrix(G))
        pairs = [M for M in itertools.permutations(G.edges, 2) if nx.is_matching(G, set(M))]
        cases += [(N, list(M), _FIELD.p) for M in pairs[::5]]
    N = _FIELD.inverse(random_tutte_matrix(nx.ladder_graph(5)))
    orders = itertools.permutations([(0, 1), (6, 7), (2, 3), (8, 9)])
    return cases + [(N, list(M), _FIELD.p) for M in orders]


def _graph_of(N: IntArray) -> nx.Graph:
    return nx.Graph(_FIELD.inverse(N) != 0)


def _matchable(G: nx.Graph) -> bool:
    return 2 * maximum_matching(G).size == len(G)


def _kept(N: IntArray, M: list[tuple[int, int]], p: int) -> list[tuple[int, int]]:
    G, kept = _graph_of(N), []
    for edge in M:
        if _matchable(rest := G.subgraph(set(G) - set(edge))):
            G = rest
            kept.append(edge)
    return kept


def _draw_trial(N: IntArray, M: list[tuple[int, int]], p: int) -> Any:
    return draw(_graph_of(N), edges=M, height=2.4)


ELIMINATE = Exercise(_pivots, _judge_elimination)
VERIFY = Exercise(_trials, expect(_kept), _draw_trial)
