"""The pictures under a failed check: an answer with what is wrong in red, or else the case."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise
from typing import Any

import networkx as nx
import numpy as np
from matplotlib.figure import Figure

from .._shared import kit
from ._forest import Shrunk
from ._graphs import Mates
from ._pictures import clear_bends, halo, mate_array, numbered


def turns_wrongly(path: Sequence[Any], mate: Mates) -> list[Any]:
    """The inner vertices at which a path takes no matched edge."""
    inner = zip(path, path[1:], path[2:], strict=False)
    return [v for u, v, w in inner if mate.get(v) not in (u, w)]


def path_figure(path: Any, G: nx.Graph, mate: Mates, *_: Any, title: str = "Your path") -> Figure:
    """Red marks a step that is no edge, a repeat, a matched end, and a failure to alternate."""
    path, layout, at = list(path), kit.lay_out(G), list(G).index
    wrong = [v for v in path if path.count(v) > 1] + turns_wrongly(path, mate)
    wrong += [v for v in (*path[:1], *path[-1:]) if v in mate]
    jumps = numbered(G, [(u, v) for u, v in pairwise(path) if u != v and not G.has_edge(u, v)])
    bend = clear_bends(layout, jumps)
    figure, (ax,) = kit.canvas(titles=[title], width=5, height=3.2, keyed=True)
    kit.draw_matching(
        ax,
        replace(layout, edges=[*layout.edges, *jumps]),
        mate_array(G, mate),
        fill={at(v): kit.RED for v in wrong},
        colour=dict.fromkeys(jumps, kit.RED),
        style=dict.fromkeys(jumps, "--"),
        width=dict.fromkeys(jumps, 3),
        bend=bend,
    )
    halo(ax, layout, numbered(G, pairwise(path)), kit.ORANGE, 10, bend=bend)
    edges: dict[str, Any] = {"matched": kit.BLUE, "the path": kit.ORANGE}
    if jumps:
        edges["not an edge"] = kit.RED, "--"
    kit.key(figure, edges, {"wrong here": kit.RED} if wrong else {})
    return figure


def cover_figure(cover: Any, G: nx.Graph, left: set[int], mate: Mates) -> Figure:
    """A least cover has one end of each matched edge and nothing else, so more than that is red."""
    cover, at = set(cover), list(G).index
    missed = numbered(G, [edge for edge in G.edges if cover.isdisjoint(edge)])
    wasted = [v for v in cover if v not in mate or mate[v] in cover]
    figure, (ax,) = kit.answer_canvas()
    kit.draw_matching(
        ax,
        kit.lay_out(G),
        mate_array(G, mate),
        fill={at(v): kit.WHITE for v in G}
        | {at(v): kit.RED if v in wasted else kit.PALE_ORANGE for v in cover},
        shape={at(v): "s" for v in cover},
        colour=dict.fromkeys(missed, kit.RED),
        width=dict.fromkeys(missed, 4.5),
        notes={at(v): "left" for v in left},
    )
    edges = {"matched": kit.BLUE} | ({"missed": kit.RED} if missed else {})
    marks: dict[str, Any] = {"in your cover": (kit.PALE_ORANGE, "s")}
    if wasted:
        marks["free, or with its mate"] = kit.RED, "s"
    kit.key(figure, edges, marks)
    return figure


def all_but_figure(answer: Any, cycle: list[str], v: str) -> Figure:
    pairs = list(
        {tuple(sorted(x)) for x in (answer.items() if isinstance(answer, dict) else answer)}
    )
    G, covered = nx.cycle_graph(cycle), {u for pair in pairs for u in pair}
    wrong = [i for i, u in enumerate(cycle) if (u in covered) == (u == v)]
    figure, (ax,) = kit.canvas(titles=[f"Your pairs, without {v}"], width=5, height=3.2, keyed=True)
    edges, marks = kit.draw_pairs(ax, kit.lay_out(G), pairs, fill=dict.fromkeys(wrong, kit.RED))
    kit.key(figure, edges, {"covered wrongly": kit.RED} if wrong or marks else {})
    return figure


def left_out_figure(answer: Any, G: nx.Graph, mate: Mates) -> Figure:
    matched = numbered(G, mate.items())
    figure, (ax,) = kit.answer_canvas()
    _, marks = kit.draw_vertices(
        ax,
        kit.lay_out(G),
        answer,
        Shrunk(G, mate).base,
        colour=dict.fromkeys(matched, kit.BLUE),
        width=dict.fromkeys(matched, 4.5),
    )
    kit.key(figure, {"matched": kit.BLUE}, marks)
    return figure


def draw_two_matchings(G: nx.Graph, *mates: dict[int, int]) -> kit.Picture:
    """A matching beside a larger one."""
    figure, panels = kit.canvas("blank", "blank", titles=["mate", "larger"], height=2.4)
    layout = kit.lay_out(G)
    for ax, mate in zip(panels, mates, strict=True):
        kit.draw_matching(ax, layout, [mate.get(v, -1) for v in range(len(G))])
    return kit.picture(figure, "<A matching beside a larger one>")


def draw_sides(G: nx.Graph, left: set[int], mate: dict[int, int]) -> Any:
    """A matched bipartite graph."""
    return kit.draw(
        G, edges=mate.items(), vertices=left, title="The left side is shaded", height=2.6
    )


def draw_steps(walk: list[int]) -> kit.Picture:
    """A walk as arrows, each labelled with the times at which it was taken."""
    steps = list(pairwise(walk))
    times = {s: ", ".join(str(i + 1) for i, t in enumerate(steps) if t == s) for s in steps}
    n = max(walk) + 1
    corners = np.array([(0, 1), (2, 1), (2, 0), (0, 0)], float)[:n]
    figure, (ax,) = kit.canvas(height=2.4)
    kit.draw_graph(ax, kit.Layout(corners, range(n), list(times), directed=True), edge_labels=times)
    return kit.picture(figure, "<A walk>")
