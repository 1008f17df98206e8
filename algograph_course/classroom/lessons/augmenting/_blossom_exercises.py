"""The cases and judges of the exercises on blossoms."""

from itertools import pairwise, permutations
from typing import Any

import networkx as nx
from matplotlib.figure import Figure

from algograph_core.matching.maximum import maximum_matching

from .._shared import kit
from . import _answer_pictures as pictures
from ._exercises import flaw_in_path, matchings, without_solvers
from ._forest import Shrunk
from ._graphs import Mates, gardens, garland, mates, with_a_maximum_matching


def _paths() -> list[tuple[nx.Graph, Mates, list[int]]]:
    kite = nx.Graph([(0, 1), (1, 2), (2, 3), (1, 3)])
    cases = [
        (kite, mate, list(p))
        for mate in matchings(kite)
        for k in (1, 2, 3, 4)
        for p in permutations(kite, k)
    ]
    # This walk alternates, and its ends are free, but it goes round the triangle and comes back.
    trap = nx.Graph([(0, 1), (1, 2), (2, 3), (3, 4), (4, 2), (1, 5)])
    walk = trap, mates([(1, 2), (3, 4)]), [0, 1, 2, 3, 4, 2, 1, 5]
    return [*cases, walk, (nx.path_graph(6), mates([(1, 2), (3, 4)]), list(range(6)))]


def _judge_verdict(answer: Any, G: nx.Graph, mate: Mates, path: list[int]) -> str | None:
    flaw = flaw_in_path(path, G, mate)
    if answer not in (True, False):
        raise TypeError("The answer is True or False.")
    if answer == (flaw is None):
        return None
    truth = f"is not an augmenting path: {flaw}" if flaw else "is an augmenting path"
    return f"Your function returned {answer}, but {path} {truth}."


def _draw_verdict(_: Any, G: nx.Graph, mate: Mates, path: list[int]) -> Figure:
    return pictures.path_figure(path, G, mate, title=f"The list {path}")


def _cycles() -> list[tuple[list[str], str]]:
    return [(list(cycle), v) for cycle in ("bca", "bcdef", "gbafced") for v in cycle]


def _judge_all_but(answer: Any, cycle: list[str], v: str) -> str | None:
    pairs = {frozenset(pair) for pair in (answer.items() if isinstance(answer, dict) else answer)}
    if strays := pairs - set(map(frozenset, pairwise([*cycle, cycle[0]]))):
        return f"{sorted(min(strays, key=sorted))} is not an edge of the cycle."
    if (covered := sorted(u for pair in pairs for u in pair)) != sorted(set(cycle) - {v}):
        return f"Your edges cover {covered}, but should cover every vertex except {v} just once."
    return None


def _maximum_matchings() -> list[tuple[nx.Graph, Mates]]:
    graphs = (
        kit.small_graphs(5)
        + [G for G in kit.small_graphs(7, connected=True) if len(G) == 7][:120:2]
    )
    graphs += [G.subgraph(set(G) - {"z"}).copy() for G in gardens().values()]
    # Here a shrunk triangle lies on a larger blossom, and is not its base.
    nested = nx.Graph(["ra", "ab", "re", "ef", "bc", "cd", "db", "fc"])
    found = [(G, mates(maximum_matching(G).edges)) for G in graphs]
    return [*found, (nested, mates(["ab", "cd", "ef"])), with_a_maximum_matching(garland())]


def _missable(G: nx.Graph, mate: Mates) -> set[Any]:
    def without(v: Any) -> int:
        return maximum_matching(nx.restricted_view(G, [v], []).copy()).size

    return {v for v in G if v not in mate or 2 * without(v) == len(mate)}


def _judge_missable(answer: Any, G: nx.Graph, mate: Mates) -> str | None:
    if (found := set(answer)) == _missable(G, mate):
        return None
    said = f"Your function returned {kit.shown(answer)}."
    if strangers := found - set(G):
        return f"{said} {kit.shown(min(strangers, key=str))} is not a vertex."
    right = Shrunk(G, mate)
    reason, *_ = *right.even_missing(found), *right.members_missing(found), *right.strays(found)
    return f"{said} Vertex {reason}."


def _draw(G: nx.Graph, mate: Mates, *_: Any) -> Any:
    return kit.draw(G, edges=mate.items(), height=2.4, description="A graph with a matching")


IS_AUGMENTING = kit.Exercise(_paths, _judge_verdict, _draw, _draw_verdict)
ALL_BUT = kit.Exercise(_cycles, _judge_all_but, draw_answer=pictures.all_but_figure)
MISSABLE = kit.Exercise(
    _maximum_matchings,
    _judge_missable,
    _draw,
    pictures.left_out_figure,
    without_solvers("Compute no other matching: shrink, and collect the even vertices."),
)
