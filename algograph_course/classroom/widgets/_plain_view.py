"""What ``watch`` shows of any function: its code, and a picture guessed from its variables."""

from collections.abc import Hashable, Mapping
from types import CodeType
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from pygments.lexers.python import PythonLexer
from pygments.token import Token

from algograph_course.classroom.exercises._tracer import Line, Source
from algograph_course.classroom.exercises._values import shown
from algograph_course.classroom.palette import BLUE, INK, ORANGE, PALE_BLUE, PALE_ORANGE
from algograph_course.classroom.pictures._sizes import drawable
from algograph_course.classroom.pictures.drawing import draw_graph
from algograph_course.classroom.pictures.figures import canvas, key
from algograph_course.classroom.pictures.matrices import draw_matrix

_KINDS = {
    Token.Comment: "comment",
    Token.String.Doc: "comment",
    Token.Keyword: "keyword",
    Token.Operator.Word: "keyword",
    Token.Literal: "literal",
}
_MOST_CELLS = 1600
_CODE_WIDTH, _CODE_COLUMNS = 4.4, 64  # in a stored picture: inches, and the letters that fit


class Listing:
    """Some functions, one after another, as numbered rows of coloured tokens."""

    def __init__(self, sources: Mapping[CodeType, Source]) -> None:
        self.rows: list[tuple[int | str, list[tuple[str, str]]]] = []
        self._places: dict[tuple[str, int], int] = {}
        for code, source in sources.items():
            if source.text and (code.co_filename, source.first) not in self._places:  # not nested
                if self.rows:
                    self.rows.append(("", [("", " ")]))
                for line, tokens in enumerate(_coloured(source.text), source.first):
                    self._places[code.co_filename, line] = len(self.rows)
                    self.rows.append((len(self._places), tokens))

    def row(self, line: Line) -> int | None:
        return self._places.get((line[0].co_filename, line[1]))

    def number(self, line: Line) -> int | str:
        row = self.row(line)
        return line[1] if row is None else self.rows[row][0]

    def draw_beside(self, figure: Figure, line: Line) -> None:
        """Widen a figure to the left, and write there the rows around a line."""
        width, height = figure.get_figwidth(), max(figure.get_figheight(), 2.4)
        figure.set_size_inches(width + _CODE_WIDTH, height)
        kept = width / (width + _CODE_WIDTH)
        for ax in figure.axes:
            x, y, across, up = ax.get_position(original=True).bounds
            ax.set_position((1 - kept + x * kept, y, across * kept, up))
        for legend in figure.legends:
            legend.set_bbox_to_anchor((1 - kept, 0, kept, 1))
        ax, room = figure.add_axes((0.01, 0.02, 0.98 - kept, 0.96)), int(height / 0.17)
        ax.set(ylim=(room - 0.5, -0.5))
        ax.set_axis_off()
        marked = self.row(line) or 0
        first = max(min(marked - room // 2, len(self.rows) - room), 0)
        ax.axhspan(marked - first - 0.5, marked - first + 0.5, color=PALE_ORANGE)
        for y, (number, tokens) in enumerate(self.rows[first : first + room]):
            text = f"{number:>2} {''.join(piece for _, piece in tokens)}"
            text = text if len(text) <= _CODE_COLUMNS else text[: _CODE_COLUMNS - 1] + "…"
            ax.text(
                0, y, text, va="center", size=8, family="monospace", color=INK, parse_math=False
            )


def _coloured(text: str) -> list[list[tuple[str, str]]]:
    lines: list[list[tuple[str, str]]] = [[]]
    for _, token, piece in PythonLexer().get_tokens_unprocessed(text):
        kind = next((name for family, name in _KINDS.items() if token in family), "")
        first, *rest = piece.split("\n")
        lines[-1].append((kind, first))
        lines += [[(kind, part)] for part in rest]
    return lines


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
