"""Red edges are dashed, and a matching lies under its edges as a broad band."""

from collections.abc import Collection
from typing import Any

import networkx as nx
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection

from .._shared import kit
from ._graphs import by_total

Pair = tuple[int, int]

KEY: dict[str, Any] = {"red edge": (kit.RED, "--"), "plain edge": kit.GREY, "matching": kit.SKY}


def draw_coloured(
    ax: Axes,
    layout: kit.Layout,
    red: Collection[Pair],
    matching: Collection[Pair] = (),
    deleted: Collection[Pair] = (),
    **looks: Any,
) -> None:
    """Pairs may be given either way round."""
    reds, gone = ({e for e in layout.edges if e in x or e[::-1] in x} for x in (red, deleted))
    kit.draw_graph(
        ax,
        layout,
        colour=dict.fromkeys(reds, kit.RED) | dict.fromkeys(gone, kit.FAINT),
        style=dict.fromkeys(reds, (0, (2, 1))),
        width=dict.fromkeys(reds - gone, 2.6),
        **looks,
    )
    lines = [layout.xy[list(edge)] for edge in matching]
    bands = LineCollection(lines, colors=kit.SKY, linewidths=11, capstyle="round", zorder=1)
    ax.add_collection(bands, autolim=False).set_clip_on(False)


def draw_weighted(ax: Axes, layout: kit.Layout, weights: Any, matching: Collection[Pair]) -> None:
    thick = [(min(edge), max(edge)) for edge in matching]
    colour, width = dict.fromkeys(thick, kit.BLUE), dict.fromkeys(thick, 4.5)
    kit.draw_graph(ax, layout, colour=colour, width=width, edge_labels=weights)


def red_edges(G: nx.Graph) -> set[Pair]:
    return {(u, v) for u, v, w in G.edges(data="weight") if w}


def gallery(G: nx.Graph) -> kit.Picture:
    """One perfect matching for each number of red edges that occurs."""
    found, layout = by_total(G), kit.lay_out(G)
    titles = [f"{total} red" for total in found]
    figure, panels = kit.canvas(*["blank"] * len(found), titles=titles, height=2.5, keyed=True)
    names = {"names": True} if len(found) <= 3 else {"names": False, "radius": 3.5}
    for ax, matchings in zip(panels, found.values(), strict=True):
        draw_coloured(ax, layout, red_edges(G), matchings[0], **names)
    kit.key(figure, KEY)
    return kit.picture(figure, f"<Perfect matchings of one graph, with {', '.join(titles)} edges>")
