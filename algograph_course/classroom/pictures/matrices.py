"""Draw a matrix into a panel: its pattern, its entries if they fit, and marked blocks."""

import re
from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import PathCollection
from matplotlib.patches import Rectangle
from matplotlib.path import Path

from algograph_course.classroom._text import legible_on, number, outline, write
from algograph_course.classroom.palette import INK, ORANGE, PALE_BLUE, PAPER
from algograph_course.classroom.pictures._targets import Target, report, square, subject

__all__ = ["draw_matrix", "mark_block"]

_FONT = 11.0
_SMALLEST_FONT = 6.5
_LARGEST_CELL = 42.0  # points
_MOST_TARGETS = 1024


def draw_matrix(
    ax: Axes,
    matrix: Any,
    *,
    rows: Sequence[object] = (),
    columns: Sequence[object] | None = None,
    fill: Any = None,
    entries: bool = True,
    math: bool = False,
    tips: Any = None,
) -> None:
    """Draw cell (i, j) as a unit square centred on the data point (j, i).

    Parameters
    ----------
    matrix
        Numbers or texts. Zeros and empty texts are left blank, and so is all that is too small
        to read.
    rows, columns
        Labels for the margins. The columns take the rows' labels by default.
    fill
        An array of colours, one a cell. By default the nonzero cells are pale blue.
    entries
        Whether to write the entries.
    math
        Whether to set ``$...$`` in the entries as mathematics.
    tips
        An array of remarks, which a widget shows while a cell is pointed at. By default, its entry.
        Pointing at a cell also lights the edge between its row's label and its column's.
    """
    cells = np.asarray(matrix, dtype=object)
    height, width = cells.shape
    if not cells.size:
        return
    nonzero = (cells != 0) & (cells != "")
    colours = np.ravel(np.where(nonzero, PALE_BLUE, PAPER) if fill is None else fill).tolist()
    across, down = np.array(ax.bbox.size) * 72 / ax.figure.dpi
    side = min(across / (width + 1), down / (height + 1), _LARGEST_CELL)
    middle_x, middle_y = width / 2 - 0.9, height / 2 - 0.9
    ax.set_xlim(middle_x - across / side / 2, middle_x + across / side / 2)
    ax.set_ylim(middle_y + down / side / 2, middle_y - down / side / 2)

    centres = np.indices(cells.shape)[::-1].reshape(2, -1).T
    squares = centres[:, None] + np.array([(-1, -1), (1, -1), (1, 1), (-1, 1)]) / 2
    palette, which = np.unique(colours, return_inverse=True)
    shapes = [Path.make_compound_path_from_polys(squares[which == k]) for k in range(len(palette))]
    grid = PathCollection(shapes, facecolors=palette.tolist(), transform=ax.transData)
    grid.set(edgecolor="white", linewidth=min(1.2, side / 14))
    ax.add_collection(grid, autolim=False).set_clip_on(False)

    if entries:
        kept = np.flatnonzero(nonzero)
        texts = [number(cell) for cell in cells.ravel()[kept]]
        inks = [legible_on(colours[i]) for i in kept]
        _write_if_legible(ax, centres[kept], texts, side, inks, math)
    columns = rows if columns is None else columns
    if cells.size <= _MOST_TARGETS:
        for (i, j), cell in np.ndenumerate(cells):
            u, v = rows[i] if len(rows) else i, columns[j] if len(columns) else j
            plain = re.sub(r"[$_{}\\]", "", str(cell)) if math else number(cell)
            tip = str(tips[i][j] or "") if tips is not None else plain if entries else ""
            name, subjects = f"row {u}, column {v}", (subject(u, v),)
            report(ax, Target("cell", (i, j), name, subjects, square((j, i)), tip=tip))
    margins = [(-0.95, i) for i in range(len(rows))] + [(j, -0.95) for j in range(len(columns))]
    _write_if_legible(ax, margins, [str(label) for label in (*rows, *columns)], side, INK, False)


def mark_block(
    ax: Axes, rows: Iterable[int], columns: Iterable[int], colour: str = ORANGE, style: str = "-"
) -> None:
    """Outline the given rows and columns of a drawn matrix: one box for each unbroken block."""
    column_runs = _runs(columns)
    for top, height in _runs(rows):
        for left, width in column_runs:
            box = Rectangle((left - 0.5, top - 0.5), width, height, fill=False, zorder=5)
            ax.add_artist(box).set(edgecolor=colour, linewidth=2.2, linestyle=style, clip_on=False)


def _runs(indices: Iterable[int]) -> list[tuple[int, int]]:
    ordered = np.unique(list(indices))
    runs = np.split(ordered, np.flatnonzero(np.diff(ordered) > 1) + 1)
    return [(int(run[0]), len(run)) for run in runs if len(run)]


def _write_if_legible(
    ax: Axes, points: Any, texts: list[str], side: float, colour: Any, math: bool
) -> None:
    widest = max((outline(text, math)[1] for text in set(texts)), default=0)
    size = min(_FONT + 2 * math, 0.8 * side, 0.86 * side / max(widest, 0.1))
    if size >= _SMALLEST_FONT:
        write(ax, points, texts, size, colour, math=math)
