"""Splay trees, alone and beside the forest that they stand for."""

from collections.abc import Collection, Iterator
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from .._shared import kit
from ._pictures import draw_forest
from ._splay import Forest


def draw_splay_trees(
    ax: Axes,
    forest: Forest,
    vertex: Any = None,
    rows: int = 0,
    *,
    strays: Collection[tuple[Any, Any]] = (),
    wrong: Collection[Any] = (),
    **looks: Any,
) -> None:
    """Left children to the left and right ones to the right, with what hangs dotted between.

    The ``wrong`` nodes are red, as are the ``strays``: pointers that the forest could not hold.
    """
    labels, tops = list(forest.up), list(forest.paths())

    def across(x: Any) -> Iterator[Any]:
        if x is not None:
            yield from (*across(forest.kids[x][0]), x)
            for below in [*(top for top in tops if forest.up[top] == x), forest.kids[x][1]]:
                yield from across(below)

    order = [x for top in tops if forest.up[top] is None for x in across(top)]
    xy = np.array([(order.index(x), -forest.depth(x)) for x in labels], float)
    hung = [x for x in labels if forest.up[x] is not None]
    ax.set(xlim=(-1, len(labels)), ylim=(min(1 - rows, xy[:, 1].min()) - 0.6, 0.6))
    arrows = [(x, y) for x, y in strays if x != y]
    pointers = [(x, forest.up[x]) for x in hung] + arrows
    fill = {vertex: kit.PALE_ORANGE} if vertex in labels else {}
    fill |= {x: kit.RED for x in labels if x in list(wrong) or (x, x) in strays}
    kit.draw_graph(
        ax,
        kit.Layout(xy, labels, [(labels.index(x), labels.index(y)) for x, y in pointers]),
        colour=[kit.GREY if x in tops else kit.BLUE for x in hung] + [kit.RED for _ in arrows],
        width=[1.6 if x in tops else 2.6 for x in hung] + [3 for _ in arrows],
        style=[":" if x in tops else "-" for x in hung] + ["-" for _ in arrows],
        arrow=[int(x in tops) for x in hung] + [1 for _ in arrows],
        bend=[None for _ in hung] + [0.2 for _ in arrows],
        fill=[fill.get(x, kit.WHITE) for x in labels],
        radius=10.5,
        fit="keep",
        **looks,
    )


def draw_both(
    forest: Forest, vertex: Any, height: float, gained: Collection[frozenset[Any]] = ()
) -> Figure:
    titles = ["The forest", "How it is stored: a splay tree for each path"]
    figure, (left, right) = kit.canvas(
        "blank", "blank", widths=(2, 3), titles=titles, height=height, keyed=True
    )
    edges = [(v, p, None) for v, p in forest.parents().items() if p is not None]
    draw_forest(
        left,
        sorted(edges, key=str),
        list(forest.paths().values()),
        gained,
        vertex,
        order=list(forest.up),
    )
    draw_splay_trees(right, forest, vertex, rows=min(len(forest.up), 7))
    looks: dict[str, Any] = {"in one path": kit.BLUE, "between paths": (kit.GREY, ":")}
    kit.key(figure, looks | ({"newly preferred": kit.ORANGE} if gained else {}))
    return figure


def draw_rotation() -> kit.Picture:
    """One rotation, with letters for the three subtrees."""
    kids: Any = {
        "A": [None] * 2,
        "x": ["A", "B"],
        "B": [None] * 2,
        "p": ["x", "C"],
        "C": [None] * 2,
    }
    forest = Forest(kids, {"A": "x", "x": "p", "B": "x", "p": None, "C": "p"})
    titles = ["Before", "After rotating x"]
    figure, panels = kit.canvas(*["blank"] * 4, widths=(1, 3, 3, 1), titles=["", *titles], height=2)
    for ax, rising in zip(panels[1:], "xp", strict=False):
        draw_splay_trees(ax, forest, "x", shape={0: "s", 2: "s", 4: "s"})
        forest.rotate(rising)
    return kit.picture(
        figure, "<A rotation lifts x above p; from left to right the order stays A, x, B, p, C>"
    )


def draw_notes() -> kit.Picture:
    """Adding 10 to a whole path, and handing the note down one level."""
    values = np.array([5, 3, 6, 4, 7, 2, 8])
    kids: Any = {x: [None, None] for x in range(7)} | {1: [0, 2], 3: [1, 5], 5: [4, 6]}
    forest = Forest(kids, dict(enumerate([1, 3, 1, None, 5, 3, 5])))
    titles = ["Values, and minima", "Add 10 to all: one node changes", "Someone passes the top"]
    figure, panels = kit.canvas(*["blank"] * 3, titles=titles, height=2.4)
    xy = np.array([(x, -forest.depth(x)) for x in range(7)], float)
    edges = [(x, p) for x, p in forest.up.items() if p is not None]
    for ax, paid, owing in zip(panels, ([], [3], [1, 3, 5]), ([], [3], [1, 5]), strict=True):
        extra = 10 * np.isin(range(7), paid)
        notes = {
            x: f"min {min(values[list(forest.in_order(x))]) + extra[x]}"
            + ("; +10" if x in owing else "")
            for x in (1, 3, 5)
        }
        ax.set(xlim=(-1, 7), ylim=(-2.4, 0.7))
        layout = kit.Layout(xy, (values + extra).tolist(), edges)
        kit.draw_graph(
            ax,
            layout,
            colour=kit.BLUE,
            notes=notes,
            fill=dict.fromkeys(owing, kit.PALE_ORANGE),
            fit="keep",
        )
    return kit.picture(
        figure,
        "<A search tree of seven values, in which a note that 10 is owed moves from the top "
        "to its children>",
    )
