"""What a set of vertices leaves when it is removed, and the sets D and A without any algebra."""

from collections.abc import Collection
from typing import Any

import networkx as nx
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from matplotlib.figure import Figure

from algograph_core.graphs.families import examples

from . import kit
from .draws import matching_size

ODD_KEY: dict[str, Any] = {"in an odd component": kit.PALE_ORANGE}
PART_KEY: dict[str, Any] = {"D": (kit.YELLOW, "h"), "A": (kit.RED, "s"), "C": (kit.PALE_BLUE, "o")}
_MOST_OUTLINED = 20


def trap() -> nx.Graph:
    """An unlucky draw can lose most of this graph's D, and still find a barrier."""
    points = [(0, 1), (0, -1), (3.2, 0), (1.6, 1), (1.6, -1), (4.6, 0), (6, 0)]
    edges = [(u, v) for u in (0, 1, 2) for v in (3, 4)]
    return examples.placed(dict(enumerate(points)), [*edges, (2, 5), (5, 6)])


def without(G: nx.Graph, U: Collection[int]) -> nx.Graph:
    H = G.copy()
    H.remove_nodes_from(U)
    return H


def odd_components(G: nx.Graph, U: Collection[int]) -> list[set[int]]:
    return [part for part in nx.connected_components(without(G, U)) if len(part) % 2]


def upper_bound(G: nx.Graph, U: Collection[int]) -> int:
    return (len(G) + len(U) - len(odd_components(G, U))) // 2


def missable(G: nx.Graph) -> set[int]:
    size = matching_size(G)
    return {v for v in G if matching_size(without(G, [v])) == size}


def part_looks(G: nx.Graph, D: Collection[int]) -> dict[str, Any]:
    """The fill and shape of each vertex, for D, its other neighbours and the rest."""
    A = nx.node_boundary(G, D)
    looks = {v: PART_KEY["D" if v in D else "A" if v in A else "C"] for v in G}
    return {
        name: {v: look[i] for v, look in looks.items()} for i, name in enumerate(["fill", "shape"])
    }


def draw_parts(ax: Axes, layout: kit.Layout, U: Collection[int], **looks: Any) -> None:
    """Draw U as squares, fade its edges, and outline each odd component that it leaves."""
    G = nx.empty_graph(len(layout.xy))
    G.add_edges_from(layout.edges)
    odd = set().union(*odd_components(G, U))
    faded = {edge: kit.FAINT for u in U for v in G[u] for edge in ((u, v), (v, u))}
    colour = looks.pop("colour", {})
    chosen = {
        "fill": dict.fromkeys(odd, kit.PALE_ORANGE) | dict.fromkeys(U, kit.RED),
        "shape": dict.fromkeys(U, "s"),
        "colour": faded | colour | {(v, u): look for (u, v), look in colour.items()},
        "notes": {},  # which leaves a margin for the outlines
    }
    kit.draw_graph(ax, layout, **chosen | looks)
    if odd and len(G) <= _MOST_OUTLINED:
        lines = [layout.xy[[u, v]] for u, v in layout.edges if u in odd and v in odd]
        for shade, across, depth in (kit.ORANGE, 37, 0.2), (kit.PALE_ORANGE, 34, 0.4):
            band = LineCollection(lines, colors=shade, linewidths=across, zorder=depth)
            ax.add_collection(band, autolim=False).set_clip_on(False)
            x, y = layout.xy[sorted(odd)].T
            ax.scatter(x, y, across**2, shade, linewidths=0, zorder=depth, clip_on=False)
        for triangle in nx.simple_cycles(G.subgraph(odd), length_bound=3):
            ax.fill(*layout.xy[triangle].T, color=kit.PALE_ORANGE, zorder=0.4)


def removal_figure(G: nx.Graph, U: Collection[int], covered: Collection[int] = ()) -> Figure:
    """The bound that U gives, over its odd components. The ``covered`` vertices are marked."""
    odd = len(odd_components(G, U))
    title = f"({len(G)} + {len(U)} − {odd}) / 2 = {upper_bound(G, U)}, and ν = {matching_size(G)}"
    figure, (ax,) = kit.canvas(titles=[title], width=5, height=3.2, keyed=True)
    draw_parts(ax, layout := kit.lay_out(G), U)
    ring_wrong(ax, layout, covered)
    ringed = {"ringed: cannot sit out": kit.WHITE} if covered else {}
    kit.key(figure, vertices={"in U": (kit.RED, "s")} | ODD_KEY | ringed)
    return figure


def ring_wrong(ax: Axes, layout: kit.Layout, vertices: Collection[int]) -> None:
    """A red ring round each, since a red fill stands for the barrier in these pictures."""
    x, y = layout.xy[sorted(vertices)].T
    ax.scatter(x, y, 29**2, "none", edgecolors=kit.RED, linewidths=2.6, zorder=1, clip_on=False)
