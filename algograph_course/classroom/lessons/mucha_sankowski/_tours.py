"""Euler tours, and notebook 06b's exercises: cut and link a tour, and find the smaller piece."""

import itertools
import random
from typing import Any, Self

import networkx as nx
from matplotlib.figure import Figure

from algograph_core.graphs.families import examples

from .._shared import kit
from ._levels import Edge


def _tour(tree: nx.Graph, v: int, parent: int | None = None) -> list[Edge]:
    below = ([(v, w), *_tour(tree, w, v), (w, v)] for w in tree[v] if w != parent)
    return [(v, v), *itertools.chain(*below)]


def draw_tour() -> kit.Picture:
    """A tree above its tour, in which one side of the edge 0–2 is an unbroken stretch."""
    points = {0: (1, 0.5), 1: (0, 0.5), 2: (2.4, 0.5), 3: (3.4, 1), 4: (3.4, 0), 5: (1, -0.4)}
    tree = examples.placed(points, [(0, 1), (0, 2), (2, 3), (2, 4), (0, 5)])
    figure, (top, bottom) = kit.canvas(("blank", "blank"), height=2.8)
    fill = [kit.PALE_ORANGE if v in (2, 3, 4) else kit.PALE_BLUE for v in tree]
    kit.draw_graph(
        top, kit.lay_out(tree), fill=fill, colour={(0, 2): kit.ORANGE}, width={(0, 2): 4}
    )
    tour = _tour(tree, 0)
    shades = [kit.ORANGE if {u, v} == {0, 2} else fill[u] for u, v in tour]
    kit.draw_matrix(bottom, [[f"{u}" if u == v else f"{u}→{v}" for u, v in tour]], fill=[shades])
    return kit.picture(
        figure, "<In a tree's tour, all beyond the edge 0–2 lies between 0→2 and 2→0>"
    )


def _tours(first: int = 0) -> list[list[Edge]]:
    """A tour of each tree of up to five vertices, started at two places."""
    trees = [nx.empty_graph(1), *(T for n in range(2, 6) for T in nx.nonisomorphic_trees(n))]
    tours = [[(u + first, v + first) for u, v in _tour(T, 0)] for T in trees]
    return tours + [tour[len(tour) // 2 :] + tour[: len(tour) // 2] for tour in tours[1:]]


def _fault(answer: Any, entries: set[Edge]) -> str | None:
    tour = [(u, v) for u, v in answer]
    if sorted(tour) != sorted(entries):
        return f"{tour} should hold each of {sorted(entries)} once, and nothing else."
    for (a, b), (c, d) in itertools.pairwise(tour + tour[:1]):
        if b != c:
            return f"{tour} is not a walk: {(a, b)} is followed by {(c, d)}."
    return None


def _judge_cut(answer: Any, tour: list[Edge], u: int, v: int) -> str | None:
    forest = nx.Graph(tour)
    forest.remove_edge(u, v)
    one, other = sorted(map(list, answer), key=lambda part: (u, u) not in part)
    sides = (nx.node_connected_component(forest, x) for x in (u, v))
    near, far = ({arc for arc in tour if side.issuperset(arc)} for side in sides)
    return _fault(one, near) or _fault(other, far)


def _judge_link(answer: Any, one: list[Edge], other: list[Edge], u: int, v: int) -> str | None:
    return _fault(answer, {*one, *other, (u, v), (v, u)})


class _Neighbours:
    """A forest that can only be asked for a vertex's neighbours, and counts the questions."""

    def __init__(self, forest: nx.Graph) -> None:
        self.forest, self.asked = forest, 0

    def __call__(self, v: int) -> list[int]:
        self.asked += 1
        return list(self.forest[v])

    def __deepcopy__(self, _: Any) -> Self:
        """``check`` copies the arguments, and its judge must read the count."""
        return self

    def __repr__(self) -> str:
        return f"<the neighbours in a forest of {len(self.forest)} vertices>"


def _severed(tree: nx.Graph, u: int, v: int) -> tuple[_Neighbours, int, int]:
    forest = tree.copy()
    forest.remove_edge(u, v)
    return _Neighbours(forest), u, v


def _cut_forests() -> list[tuple[_Neighbours, int, int]]:
    rng = random.Random(0)
    trees = [nx.Graph((rng.randrange(v), v) for v in range(1, n)) for n in range(2, 30, 2)]
    edges = [(T, edge) for T in trees for edge in list(T.edges)[:3]]
    # A search by whole layers is slow beside a broom, and the first to run dry may be the larger.
    broom = nx.path_graph(6)
    broom.add_edges_from((5, v) for v in range(6, 40))
    edges += [(broom, (3, 4)), (nx.path_graph(7), (2, 3)), (nx.path_graph(40), (1, 2))]
    edges.sort(key=lambda case: len(case[0]))
    return [_severed(T, *edge[::way]) for T, edge in edges for way in (1, -1)]


def _judge_piece(answer: Any, neighbours: _Neighbours, u: int, v: int) -> str | None:
    pieces = [nx.node_connected_component(neighbours.forest, x) for x in (u, v)]
    small, asked, theirs = min(pieces, key=len), neighbours.asked, set(answer)
    neighbours.asked = 0
    if theirs not in pieces or len(theirs) > len(small):
        return f"You return {sorted(theirs)}, but the smaller piece is {sorted(small)}."
    if asked > 2 * len(small) + 2:
        return f"You called neighbours {asked} times, for a piece of {len(small)}. Take turns."
    return None


def _draw_forest(neighbours: _Neighbours, u: int, v: int) -> Any:
    return kit.draw(neighbours.forest, vertices=[u, v], height=2.6, description="The two pieces")


def _draw_searches(now: kit.Moment) -> Figure:
    forest = now.arguments[0].forest
    figure, (ax,) = kit.canvas(width=5, height=3, keyed=True)
    one, other = now["seen"]
    fill = [
        kit.PALE_ORANGE if v in one else kit.PALE_BLUE if v in other else kit.WHITE for v in forest
    ]
    kit.draw_graph(ax, kit.lay_out(forest), fill=fill)
    kit.key(figure, None, {"seen from u": kit.PALE_ORANGE, "seen from v": kit.PALE_BLUE})
    return figure


def _own_sides(now: kit.Moment) -> list[kit.Invariant]:
    neighbours, *ends = now.arguments
    pieces = (nx.node_connected_component(neighbours.forest, x) for x in ends)
    astray = sum(len(set(seen) - piece) for seen, piece in zip(now["seen"], pieces, strict=True))
    return [kit.Invariant("#{vertices seen from the wrong side}", astray, "==", 0)]


_COMB = examples.placed(
    {v: (v // 2, -(v % 2)) for v in range(14)},
    [(v, v + 1) for v in range(0, 14, 2)] + [(v, v + 2) for v in range(0, 12, 2)],
)

CUT = kit.Exercise(lambda: [(t, u, v) for t in _tours() for u, v in t if u != v], _judge_cut)
LINK = kit.Exercise(
    lambda: [(a, b, a[-1][0], b[len(b) // 2][1]) for a in _tours()[::2] for b in _tours(5)[::2]],
    _judge_link,
)
SMALLER_PIECE = kit.Exercise(_cut_forests, _judge_piece, _draw_forest)
SEARCHES = kit.Lens(
    ("seen",), (), _draw_searches, _own_sides, graphs={"A comb": _severed(_COMB, 8, 10)}
)
