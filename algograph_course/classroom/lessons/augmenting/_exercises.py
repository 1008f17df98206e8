"""The cases and judges of the exercises on augmenting paths."""

import itertools
import random
from collections.abc import Callable, Sequence
from typing import Any

import networkx as nx
from matplotlib.figure import Figure

from algograph_core.matching.maximum import maximum_matching

from .._shared import kit
from .._shared.ready_solvers import handed_over
from . import _answer_pictures as pictures
from ._allocation import allocation_figure, loads, moves_along, overfull, way_in
from ._graphs import Mates, mates, two_columns


def without_solvers(instead: str) -> Callable[[kit.Work], str | None]:
    """An audit that objects to a ready-made solver, and says what to do ``instead``."""
    lectures = {"hopcroft_karp": "hopcroft_karp", "edmonds": "edmonds"}
    return lambda work: handed_over(work, instead, lectures)


def matchings(G: nx.Graph) -> list[Mates]:
    subsets = (edges for size in range(4) for edges in itertools.combinations(G.edges, size))
    return [mates(edges) for edges in subsets if nx.is_matching(G, set(edges))]


def _matching_pairs() -> list[tuple[nx.Graph, Mates, Mates]]:
    graphs = [nx.path_graph(n) for n in (2, 4, 5, 6)] + [nx.cycle_graph(7), nx.ladder_graph(3)]
    return [
        (G, mate, larger)
        for G in graphs
        for mate, larger in itertools.permutations(matchings(G), 2)
        if len(larger) == len(mate) + 2
    ]


def flaw_in_path(path: Sequence[Any], G: nx.Graph, mate: Mates) -> str | None:
    """Why a list of vertices is not an augmenting path, if it is not."""
    if len(path) < 2:
        return "it has no edge"
    if jumps := [(u, v) for u, v in itertools.pairwise(path) if not G.has_edge(u, v)]:
        return "{}–{} is not an edge".format(*jumps[0])
    if repeats := [v for v in path if path.count(v) > 1]:
        return f"it visits {repeats[0]} twice"
    if matched := [v for v in (path[0], path[-1]) if v in mate]:
        return f"it ends at {matched[0]}, which is not free"
    if turns := pictures.turns_wrongly(path, mate):
        return f"it does not alternate, since both its edges at {turns[0]} are unmatched"
    return None


def _judge_path(path: Any, G: nx.Graph, mate: Mates, larger: Mates) -> str | None:
    if flaw := flaw_in_path(path := list(path), G, mate):
        return f"{path} is not an augmenting path: {flaw}."
    for u, v in zip(path[::2], path[1::2], strict=True):
        if larger.get(u) != v:
            return (
                f"{path} is an augmenting path, but {u}–{v} is in neither matching. "
                "Follow the two matchings in turn, with no search."
            )
    return None


def _cover_cases() -> list[tuple[nx.Graph, set[int], Mates]]:
    graphs = [G for G in kit.small_graphs(7, connected=True) if nx.is_bipartite(G)]
    return [
        (G, side, mates(maximum_matching(G).edges)) for G in graphs for side in nx.bipartite.sets(G)
    ]


def _judge_cover(cover: Any, G: nx.Graph, _: set[int], mate: Mates) -> str | None:
    cover = set(cover)
    if missed := [edge for edge in G.edges if cover.isdisjoint(edge)]:
        return f"{sorted(cover)} misses the edge {missed[0]}."
    if len(cover) != len(mate) // 2:
        return (
            f"{sorted(cover)} has {len(cover)} vertices, but {len(mate) // 2} are enough: "
            "one end of each matched edge, and no free vertex."
        )
    return None


def _walks() -> list[tuple[list[int]]]:
    """Every walk of up to seven vertices among four, numbered in order of first visit."""
    walks = [[0]]
    for walk in walks:
        if len(walk) < 7:
            walks += [[*walk, v] for v in range(min(max(walk) + 2, 4)) if v != walk[-1]]
    return [(walk,) for walk in walks]


def _judge_erasure(path: Sequence[int], walk: list[int]) -> str | None:
    path, steps = list(path), set(itertools.pairwise(walk))
    if path[:1] != walk[:1] or path[-1] != walk[-1]:
        return f"{path} does not lead from {walk[0]} to {walk[-1]}."
    if len(set(path)) < len(path):
        return f"{path} still repeats a vertex."
    if jumps := [step for step in itertools.pairwise(path) if step not in steps]:
        return f"{path} steps from {jumps[0][0]} to {jumps[0][1]}, which the walk never did."
    return None


def _assignments() -> list[tuple[nx.Graph, list[str], dict[int, int]]]:
    rng, cases = random.Random(0), []
    for n in [2, 3, 4, 5, 6, 7, 8] * 25:
        offered = range(1, n // 2 + 2)
        wishes = {u: rng.sample(offered, rng.randint(1, 2)) for u in "abcdefgh"[:n]}
        G = two_columns(wishes)
        cases.append(
            (G, list(wishes), {v: rng.choice([0, 1, 1, 2, 2, 3]) for v in G if v not in wishes})
        )
    # Two augmenting paths want the same last place, and a count that is not kept up gives it twice.
    rivals = two_columns({"a": [1, 3], "b": [2, 3], "c": [1], "d": [2]})
    return [*cases, (rivals, list("abcd"), {1: 1, 2: 1, 3: 1})]


def _pairs_in(answer: Any) -> list[tuple[Any, Any]]:
    return [(u, v) for u, v in dict(answer).items() if v is not None]


def _judge_assignment(answer: Any, G: nx.Graph, students: list[str], places: Any) -> str | None:
    placed = _pairs_in(answer)
    for u, v in placed:
        if u in places:
            return (
                f"Your dict has the project {u} as a key. It should lead from students to projects."
            )
        if not G.has_edge(u, v):
            return f"You give {v!r} to {u!r}, but that is not a project on a student's list."
    for v in overfull(places, placed):
        return (
            f"Project {v} gets {loads(placed)[v]} of the students, but has places for {places[v]}."
        )
    seats = nx.Graph((u, (v, i)) for u in students for v in G[u] for i in range(places[v]))
    if len(placed) < (most := maximum_matching(seats).size):
        return (
            f"You place {len(placed)} of the students, but {most} can be placed: "
            f"{moves_along(way_in(G, places, placed, students))}."
        )
    return None


def _draw_assignment(answer: Any, G: nx.Graph, students: list[str], places: Any) -> Figure:
    placed = _pairs_in(answer)
    missed = None if overfull(places, placed) else way_in(G, places, placed, students)
    return allocation_figure(G, places, placed, missed=missed, title="Your answer")


def _draw_places(G: nx.Graph, _: list[str], places: Any) -> kit.Picture:
    return kit.picture(allocation_figure(G, places, []), "<Students, projects and their places>")


AUGMENTING_PATH = kit.Exercise(
    _matching_pairs, _judge_path, pictures.draw_two_matchings, pictures.path_figure
)
COVER = kit.Exercise(
    _cover_cases,
    _judge_cover,
    pictures.draw_sides,
    pictures.cover_figure,
    without_solvers("Search from the free left vertices yourself, with the matching as given."),
)
ERASE_LOOPS = kit.Exercise(_walks, _judge_erasure, pictures.draw_steps)
ASSIGN = kit.Exercise(
    _assignments,
    _judge_assignment,
    _draw_places,
    _draw_assignment,
    without_solvers("Find the augmenting paths yourself, one at a time."),
)
