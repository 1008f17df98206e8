"""The lecture's still pictures."""

from collections import defaultdict
from typing import Any

import networkx as nx
import numpy as np

from algograph_core.classroom import (
    Picture,
    canvas,
    draw_graph,
    draw_matching,
    draw_matrix,
    key,
    lay_out,
    picture,
)
from algograph_core.classroom._text import write
from algograph_core.classroom.lessons.barriers._parts import PART_KEY
from algograph_core.classroom.palette import BLUE, FAINT, INK, ORANGE, PALE_BLUE, PURPLE, WHITE
from algograph_core.graphs.families import examples

_TEAM_MATCHINGS = (
    [(0, 1), (2, 8), (3, 9), (6, 7), (10, 11), (12, 13)],
    [(1, 2), (3, 8), (5, 9), (6, 7), (10, 11), (12, 13)],
)


def who_sits_out() -> Picture:
    """Two maximum matchings of the team, which miss different vertices."""
    layout = lay_out(examples.mixed_parts())
    figure, panels = canvas("blank", "blank", height=3.1, keyed=True)
    for ax, edges in zip(panels, _TEAM_MATCHINGS, strict=True):
        draw_matching(ax, layout, _mates(len(layout.xy), edges))
    key(figure, {"matched": BLUE}, {"has a partner": PALE_BLUE, "sits out": WHITE})
    return picture(figure, "<Two matchings of six edges. One misses 4 and 5, the other 0 and 4.>")


def null_rows(G: nx.Graph, Z: Any) -> Picture:
    """A real null space of two dimensions: the graph, the basis Z, and its rows as arrows."""
    rows = np.array(Z, float)
    titles = ["The graph", "Z", "The rows of Z, as arrows"]
    figure, (left, middle, right) = canvas(
        *["blank"] * 3, widths=(9, 2.4, 7), titles=titles, keyed=True
    )
    D = np.flatnonzero(rows.any(axis=1)).tolist()
    fill, shape = PART_KEY["D"]
    draw_graph(left, lay_out(G), fill=dict.fromkeys(D, fill), shape=dict.fromkeys(D, shape))
    draw_matrix(middle, rows, rows=list(G), columns=())
    ends = defaultdict(list)
    for v in D:
        ends[tuple(rows[v])].append(str(v))
    reach = 1.5 * np.abs(rows).max()
    right.set(xlim=(-reach, reach), ylim=(-reach, reach))
    for end, names in ends.items():
        x, y = end
        right.plot([-1.1 * x, 1.1 * x], [-1.1 * y, 1.1 * y], color=FAINT, zorder=0)
        head = {"arrowstyle": "-|>", "color": PURPLE, "lw": 2.2, "shrinkA": 0, "shrinkB": 0}
        right.annotate("", (x, y), (0, 0), arrowprops=head)
        write(right, [(1.25 * x, 1.25 * y)], [", ".join(names)], 12, INK)
    key(figure, vertices={"its row is not zero": PART_KEY["D"], "its row is zero": WHITE})
    return picture(figure, "<The nonzero rows of the null space lie on three lines through zero>")


def exchange() -> Picture:
    """The contradiction in the proof of the stability lemma."""
    points = {
        "a": (1, 1),
        "u": (0, 0),
        "w": (2, 0),
        "": (3, 1),
        " ": (3, 0),
        "  ": (4, 1),
        "   ": (4, 0),
    }
    layout = lay_out(examples.placed(points, [("a", "u"), ("", " "), ("  ", "   ")]))
    titles = ["If u and w both sit out in G − a …", "", "… then w can sit out in G"]
    figure, (left, _, right) = canvas(*["blank"] * 3, widths=(4, 1, 4), titles=titles, height=1.8)
    others = [(3, 4), (5, 6)]
    draw_matching(left, layout, _mates(7, others), rim={0: FAINT}, style={(0, 1): ":"})
    draw_matching(right, layout, _mates(7, [(0, 1), *others]), colour={(0, 1): ORANGE})
    return picture(figure, "<Adding the edge from a to u gives a maximum matching that misses w>")


def _mates(n: int, edges: list[tuple[int, int]]) -> list[int]:
    mate = dict(edges) | {v: u for u, v in edges}
    return [mate.get(v, -1) for v in range(n)]
