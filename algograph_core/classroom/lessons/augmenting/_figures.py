"""The still figures of the two lectures."""

from collections.abc import Collection
from itertools import pairwise
from typing import Any

import networkx as nx

from algograph_core.classroom import (
    Picture,
    canvas,
    draw_graph,
    draw_matching,
    key,
    lay_out,
    picture,
)
from algograph_core.classroom.lessons.augmenting._graphs import Mates, greedy, long_flower
from algograph_core.classroom.lessons.augmenting._pictures import halo
from algograph_core.classroom.palette import (
    BLUE,
    GREEN,
    ORANGE,
    PALE_GREEN,
    PALE_ORANGE,
    PURPLE,
    RED,
)
from algograph_core.graphs.families.examples import placed


def draw_difference() -> Picture:
    """The four kinds of component in the symmetric difference of two matchings."""
    titles = ["A cycle", "An even path", "One more of M", "One more of M*"]
    figure, panels = canvas(*["blank"] * 4, titles=titles, height=2.2, keyed=True)
    corners = dict(enumerate([(0, 0), (0, 1), (1.3, 1), (1.3, 0)]))
    for ax, (count, first) in zip(panels, [(4, 0), (2, 0), (3, 0), (3, 1)], strict=True):
        edges = list(pairwise([0, 1, 2, 3, 0]))[:count]
        layout = lay_out(placed({v: corners[v] for v in range(min(count + 1, 4))}, edges))
        theirs = edges[1 - first :: 2]
        colour = dict.fromkeys(edges, BLUE) | dict.fromkeys(theirs, GREEN)
        draw_graph(
            ax,
            layout,
            colour=colour,
            width=3.5,
            style=dict.fromkeys(theirs, ":"),
            names=False,
            radius=6,
        )
    key(figure, {"in M": BLUE, "in M*": (GREEN, ":")})
    return picture(figure, "<A cycle and three paths that alternate between two matchings>")


def draw_cover(
    G: nx.Graph, mate: Mates, reached: Collection[Any], left: Collection[Any]
) -> Picture:
    """What a failed search reached, and the cover that it gives."""
    figure, (ax,) = canvas(height=3, keyed=True)
    cover = {i: "s" for i, v in enumerate(G) if (v in reached) != (v in left)}
    fill = [PALE_ORANGE if v in reached else "white" for v in G]
    draw_matching(
        ax, lay_out(G), _array(G, mate), fill=fill, shape=cover, rim=dict.fromkeys(cover, RED)
    )
    key(figure, {"matched": BLUE}, {"reached": PALE_ORANGE, "in the cover": ("white", "s")})
    return picture(
        figure, f"<A matching, the vertices that a search reached, and a cover of {len(cover)}>"
    )


def draw_shrinking() -> Picture:
    """The forest that fails, the graph with its blossom shrunk, and the path lifted back."""
    G = long_flower()
    H = G.copy()
    H.remove_nodes_from("cdef")
    H.add_edge("b", "g")
    titles = ["The search meets itself at d–e", "Shrunk to b, there is a path", "Lifted back"]
    figure, panels = canvas(*["blank"] * 3, widths=(4, 3, 4), titles=titles, height=2.7, keyed=True)
    mate = greedy(G)
    for ax, graph, path in zip(panels, (G, H, G), ("", "rabghijz", "rabfedcghijz"), strict=True):
        layout, at = lay_out(graph), list(graph).index
        looks = (
            {}
            if path
            else {at(v): (GREEN, "h") for v in "rbdegiz"} | {at(v): (PURPLE, "s") for v in "acfhj"}
        )
        fill, shape = ({v: look[i] for v, look in looks.items()} for i in (0, 1))
        draw_matching(
            ax, layout, _array(graph, mate), fill=fill, shape=shape, radius=10, fit="stretch"
        )
        halo(ax, layout, pairwise(map(at, "bcdefb" if graph is G else "bb")), PALE_GREEN, 30)
        halo(ax, layout, pairwise(map(at, path)), ORANGE, 9)
    marks = {"even": (GREEN, "h"), "odd": (PURPLE, "s")}
    key(figure, {"matched": BLUE, "blossom": PALE_GREEN, "augmenting path": ORANGE}, marks)
    return picture(
        figure,
        "<A five-cycle is shrunk to its base, a path is found, and it is led back round the cycle>",
    )


def _array(G: nx.Graph, mate: Mates) -> list[int]:
    return [list(G).index(mate[v]) if v in mate else -1 for v in G]
