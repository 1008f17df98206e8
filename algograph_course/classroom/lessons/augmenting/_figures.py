"""The still figures of the two lectures."""

from collections.abc import Collection
from itertools import pairwise
from typing import Any

import networkx as nx

from algograph_core.graphs.families.examples import placed

from .._shared import kit
from ._graphs import Mates, greedy, long_flower
from ._pictures import halo, mate_array


def draw_difference() -> kit.Picture:
    """The four kinds of component in the symmetric difference of two matchings."""
    titles = ["A cycle", "An even path", "One more of M", "One more of M*"]
    figure, panels = kit.canvas(*["blank"] * 4, titles=titles, height=2.2, keyed=True)
    corners = dict(enumerate([(0, 0), (0, 1), (1.3, 1), (1.3, 0)]))
    for ax, (count, first) in zip(panels, [(4, 0), (2, 0), (3, 0), (3, 1)], strict=True):
        edges = list(pairwise([0, 1, 2, 3, 0]))[:count]
        layout = kit.lay_out(placed({v: corners[v] for v in range(min(count + 1, 4))}, edges))
        theirs = edges[1 - first :: 2]
        colour = dict.fromkeys(edges, kit.BLUE) | dict.fromkeys(theirs, kit.GREEN)
        kit.draw_graph(
            ax,
            layout,
            colour=colour,
            width=3.5,
            style=dict.fromkeys(theirs, ":"),
            names=False,
            radius=6,
        )
    kit.key(figure, {"in M": kit.BLUE, "in M*": (kit.GREEN, ":")})
    return kit.picture(figure, "<A cycle and three paths that alternate between two matchings>")


def draw_cover(
    G: nx.Graph, mate: Mates, reached: Collection[Any], left: Collection[Any]
) -> kit.Picture:
    """What a failed search reached, and the cover that it gives."""
    figure, (ax,) = kit.canvas(height=3, keyed=True)
    cover = {i: "s" for i, v in enumerate(G) if (v in reached) != (v in left)}
    fill = [kit.PALE_ORANGE if v in reached else "white" for v in G]
    kit.draw_matching(
        ax,
        kit.lay_out(G),
        mate_array(G, mate),
        fill=fill,
        shape=cover,
        rim=dict.fromkeys(cover, kit.RED),
    )
    kit.key(
        figure, {"matched": kit.BLUE}, {"reached": kit.PALE_ORANGE, "in the cover": ("white", "s")}
    )
    return kit.picture(
        figure, f"<A matching, the vertices that a search reached, and a cover of {len(cover)}>"
    )


def draw_shrinking() -> kit.Picture:
    """The forest that fails, the graph with its blossom shrunk, and the path lifted back."""
    G = long_flower()
    H = G.copy()
    H.remove_nodes_from("cdef")
    H.add_edge("b", "g")
    titles = ["The search meets itself at d–e", "Shrunk to b, there is a path", "Lifted back"]
    figure, panels = kit.canvas(
        *["blank"] * 3, widths=(4, 3, 4), titles=titles, height=2.7, keyed=True
    )
    mate = greedy(G)
    for ax, graph, path in zip(panels, (G, H, G), ("", "rabghijz", "rabfedcghijz"), strict=True):
        layout, at = kit.lay_out(graph), list(graph).index
        looks = (
            {}
            if path
            else {at(v): (kit.GREEN, "h") for v in "rbdegiz"}
            | {at(v): (kit.PURPLE, "s") for v in "acfhj"}
        )
        fill, shape = ({v: look[i] for v, look in looks.items()} for i in (0, 1))
        kit.draw_matching(
            ax, layout, mate_array(graph, mate), fill=fill, shape=shape, radius=10, fit="stretch"
        )
        halo(ax, layout, pairwise(map(at, "bcdefb" if graph is G else "bb")), kit.PALE_GREEN, 30)
        halo(ax, layout, pairwise(map(at, path)), kit.ORANGE, 9)
    marks = {"even": (kit.GREEN, "h"), "odd": (kit.PURPLE, "s")}
    kit.key(
        figure,
        {"matched": kit.BLUE, "blossom": kit.PALE_GREEN, "augmenting path": kit.ORANGE},
        marks,
    )
    return kit.picture(
        figure,
        "<A five-cycle is shrunk to its base, a path is found, and it is led back round the cycle>",
    )
