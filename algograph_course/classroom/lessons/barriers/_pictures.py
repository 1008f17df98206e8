"""The lecture's still pictures."""

from collections import defaultdict
from typing import Any

import networkx as nx
import numpy as np

from algograph_core.graphs.families import examples

from .._shared import kit
from .._shared.barrier_parts import PART_KEY

_TEAM_MATCHINGS = (
    [(0, 1), (2, 8), (3, 9), (6, 7), (10, 11), (12, 13)],
    [(1, 2), (3, 8), (5, 9), (6, 7), (10, 11), (12, 13)],
)


def who_sits_out() -> kit.Picture:
    """Two maximum matchings of the team, which miss different vertices."""
    layout = kit.lay_out(examples.mixed_parts())
    figure, panels = kit.canvas("blank", "blank", height=3.1, keyed=True)
    for ax, edges in zip(panels, _TEAM_MATCHINGS, strict=True):
        kit.draw_matching(ax, layout, _mates(len(layout.xy), edges))
    kit.key(figure, {"matched": kit.BLUE}, {"has a partner": kit.PALE_BLUE, "sits out": kit.WHITE})
    return kit.picture(
        figure, "<Two matchings of six edges. One misses 4 and 5, the other 0 and 4.>"
    )


def null_rows(G: nx.Graph, Z: Any) -> kit.Picture:
    """A real null space of two dimensions: the graph, the basis Z, and its rows as arrows."""
    rows = np.array(Z, float)
    titles = ["The graph", "Z", "The rows of Z, as arrows"]
    figure, (left, middle, right) = kit.canvas(
        *["blank"] * 3, widths=(9, 2.4, 7), titles=titles, keyed=True
    )
    D = np.flatnonzero(rows.any(axis=1)).tolist()
    fill, shape = PART_KEY["D"]
    kit.draw_graph(left, kit.lay_out(G), fill=dict.fromkeys(D, fill), shape=dict.fromkeys(D, shape))
    kit.draw_matrix(middle, rows, rows=list(G), columns=())
    ends = defaultdict(list)
    for v in D:
        ends[tuple(rows[v])].append(str(v))
    reach = 1.5 * np.abs(rows).max()
    right.set(xlim=(-reach, reach), ylim=(-reach, reach))
    for end, names in ends.items():
        x, y = end
        right.plot([-1.1 * x, 1.1 * x], [-1.1 * y, 1.1 * y], color=kit.FAINT, zorder=0)
        head = {"arrowstyle": "-|>", "color": kit.PURPLE, "lw": 2.2, "shrinkA": 0, "shrinkB": 0}
        right.annotate("", (x, y), (0, 0), arrowprops=head)
        kit.write(right, [(1.25 * x, 1.25 * y)], [", ".join(names)], 12, kit.INK)
    kit.key(figure, vertices={"its row is not zero": PART_KEY["D"], "its row is zero": kit.WHITE})
    return kit.picture(
        figure, "<The nonzero rows of the null space lie on three lines through zero>"
    )


def exchange() -> kit.Picture:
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
    layout = kit.lay_out(examples.placed(points, [("a", "u"), ("", " "), ("  ", "   ")]))
    titles = ["If u and w both sit out in G − a …", "", "… then w can sit out in G"]
    figure, (left, _, right) = kit.canvas(
        *["blank"] * 3, widths=(4, 1, 4), titles=titles, height=1.8
    )
    others = [(3, 4), (5, 6)]
    kit.draw_matching(left, layout, _mates(7, others), rim={0: kit.FAINT}, style={(0, 1): ":"})
    kit.draw_matching(right, layout, _mates(7, [(0, 1), *others]), colour={(0, 1): kit.ORANGE})
    return kit.picture(
        figure, "<Adding the edge from a to u gives a maximum matching that misses w>"
    )


def _mates(n: int, edges: list[tuple[int, int]]) -> list[int]:
    mate = dict(edges) | {v: u for u, v in edges}
    return [mate.get(v, -1) for v in range(n)]
