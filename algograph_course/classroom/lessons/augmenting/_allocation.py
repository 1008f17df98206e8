"""Students placed on projects: the augmenting paths of an allocation, and its picture."""

from collections import Counter
from collections.abc import Collection, Iterable, Mapping, Sequence
from itertools import pairwise
from typing import Any

import networkx as nx
from matplotlib.figure import Figure

from .._shared import kit
from ._pictures import halo, numbered

Placed = Sequence[tuple[Any, Any]]  # (student, project)


def loads(placed: Placed) -> Counter[Any]:
    return Counter(project for _, project in placed)


def overfull(places: Mapping[Any, int], placed: Placed) -> list[Any]:
    return [v for v, load in loads(placed).items() if load > places.get(v, load)]


def way_in(G: nx.Graph, places: Mapping[Any, int], placed: Placed, students: Iterable[Any]) -> Any:
    """A shortest augmenting path from one of these students who has no place, or None."""
    project_of, load = dict(placed), loads(placed)
    paths, reached = [[u] for u in students if u not in project_of], set()
    for path in paths:
        for v in G[path[-1]]:
            if v not in reached:
                reached.add(v)
                if load[v] < places[v]:
                    return [*path, v]
                paths += [[*path, v, holder] for holder, held in placed if held == v]
    return None


def moves_along(path: Sequence[Any]) -> str:
    """What flipping an augmenting path would do.

    >>> moves_along(["b", 1, "a", 2])
    'b could take 1 if a moved to 2'
    """
    moves = [f"{u} moved to {v}" for u, v in zip(path[2::2], path[3::2], strict=True)]
    if not moves:
        return f"{path[0]} could take the spare place at {path[1]}"
    return f"{path[0]} could take {path[1]} if {kit.listed(moves)}"


def allocation_figure(
    G: nx.Graph,
    places: Mapping[Any, int],
    placed: Placed,
    *,
    missed: Sequence[Any] | None = None,
    reached: Collection[Any] = (),
    title: str = "Places taken",
) -> Figure:
    """Red marks a project with too many students, and the augmenting path that was ``missed``."""
    figure, (ax,) = kit.canvas(titles=[title], width=5, height=3.8, keyed=True)
    layout, load, at = kit.lay_out(G), loads(placed), list(G).index
    crowded = overfull(places, placed)
    fill = {at(u): kit.PALE_BLUE for u, _ in placed} | {at(v): kit.PALE_ORANGE for v in reached}
    edges, _ = kit.draw_pairs(
        ax,
        layout,
        placed,
        disjoint=False,
        fill=fill | {at(v): kit.RED for v in crowded},
        notes={at(v): f"{load[v]} of {most}" for v, most in places.items()},
    )
    halo(ax, layout, numbered(G, pairwise(missed or ())), kit.RED, 9, alpha=0.55)
    edges["placed"] = edges.pop("a pair")
    if missed:
        edges["augmenting path"] = kit.RED
    marks: dict[str, Any] = {"reached": kit.PALE_ORANGE} if reached else {}
    kit.key(figure, edges, marks | ({"too full": kit.RED} if crowded else {}))
    return figure
