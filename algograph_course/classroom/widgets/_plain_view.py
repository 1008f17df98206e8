"""What ``watch`` shows of any function: a picture guessed from its variables."""

from collections.abc import Hashable, Mapping
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from algograph_course.classroom.exercises._values import shown
from algograph_course.classroom.palette import BLUE, ORANGE, PALE_BLUE
from algograph_course.classroom.pictures._sizes import drawable
from algograph_course.classroom.pictures.drawing import draw_graph
from algograph_course.classroom.pictures.figures import canvas, key
from algograph_course.classroom.pictures.matrices import draw_matrix

_MOST_CELLS = 1600


def draw_variables(now: Any) -> Figure:
    """The graph with whatever the variables say of its vertices and edges, or else a matrix."""
    G = now.graph
    has_graph = G is not None and drawable(len(G), G.number_of_edges())
    matrices = [
        (name, x)
        for name, x in now.items()
        if isinstance(x, np.ndarray) and x.ndim == 2 and 0 < x.size <= _MOST_CELLS
    ][-1:]
    if not has_graph and not matrices:
        return canvas(height=0.2, width=4)[0]
    titles = ([""] if has_graph else []) + [name for name, _ in matrices]
    column = ["blank"] * len(titles)
    figure, panels = canvas(
        column, titles=titles, height=1 + 2.3 * len(titles), width=5, keyed=True
    )
    for _, matrix in matrices:
        draw_matrix(panels[-1], matrix)
    key(figure, *_draw_graph(panels[0], now) if has_graph else ())
    return figure


def _draw_graph(ax: Axes, now: Any) -> tuple[dict[str, str], dict[str, str]]:
    place = {label: v for v, label in enumerate(now.graph)}

    def is_vertex(x: Any) -> bool:
        return isinstance(x, Hashable) and not isinstance(x, bool | float) and _within(x, place)

    def is_edge(x: Any) -> bool:
        pair = isinstance(x, tuple | list | frozenset) and len(x) == 2
        return pair and all(map(is_vertex, x)) and now.graph.has_edge(*x)

    found: dict[str, tuple[str, Any]] = {}  # the last variable of each shape
    for name, x in now.items():
        if isinstance(x, dict | list | set | frozenset | tuple) and x:
            of = "vertices" if all(map(is_vertex, x)) else "edges" if any(map(is_edge, x)) else ""
            found[f"{of} {'named' if isinstance(x, dict) else 'listed'}"] = name, x
        elif len(name) == 1 and name in "uvw" and is_vertex(x):
            found[name] = name, x

    def get(shape: str) -> Any:
        return found.get(shape, ("", {}))[1]

    def pair(edge: Any) -> tuple[int, ...]:
        return tuple(place[v] for v in edge)

    current = [name for name in "uvw" if name in found]
    thick = [pair(edge) for edge in get("edges listed") if is_edge(edge)]
    draw_graph(
        ax,
        now.layout,
        fill={place[v]: PALE_BLUE for v in get("vertices listed")}
        | {place[get(name)]: ORANGE for name in current},
        notes={place[v]: shown(x, 12) for v, x in get("vertices named").items()},
        colour=dict.fromkeys(thick, BLUE),
        width=dict.fromkeys(thick, 4.5),
        edge_labels={pair(e): shown(x, 12) for e, x in get("edges named").items() if is_edge(e)},
    )
    edges = {f"in {found['edges listed'][0]}": BLUE} if thick else {}
    vertices = {f"in {found[shape][0]}": PALE_BLUE for shape in found.keys() & {"vertices listed"}}
    if labelled := [
        found[shape][0] for shape in ("vertices named", "edges named") if shape in found
    ]:
        ax.set_title(f"Labelled by {' and '.join(labelled)}", y=1.0, size=11, parse_math=False)
    return edges, vertices | ({", ".join(current): ORANGE} if current else {})


def _within(x: Any, place: Mapping[Any, int]) -> bool:
    try:
        return x in place
    except TypeError:  # a tuple that holds a list
        return False
