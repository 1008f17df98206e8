"""Blank figures of one size and style, and the pictures that they become.

Margins are fixed, not fitted: a figure is quick to make, and nothing shifts between frames.
"""

import base64
import io
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any
from urllib.parse import quote

import numpy as np
from matplotlib.axes import Axes
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.ticker import MaxNLocator
from PIL import Image
from PIL.PngImagePlugin import PngInfo

from algograph_course.classroom._text import fonts, quiet_about_glyphs
from algograph_course.classroom.palette import FAINT, GREY, INK, SERIES

__all__ = ["Picture", "canvas", "heading", "key", "picture"]

_WIDTH = 9.0  # inches
_DPI = 160
_SHOWN_DPI = 96
_MARGINS = {"blank": (0.08, 0.08, 0.08), "plot": (0.85, 0.2, 0.58)}  # left, right, below; inches
_HEADING = 0.36
_KEY = 0.34


@dataclass(frozen=True)
class Picture:
    """A finished image, which a notebook shows. ``description`` stands for it in plain text."""

    png: bytes = field(repr=False)
    description: str
    width: int

    def _repr_mimebundle_(self, **_: Any) -> tuple[dict[str, Any], dict[str, Any]]:
        data = {"image/png": base64.b64encode(self.png).decode(), "text/plain": self.description}
        return data, {"image/png": {"width": self.width, "alt": self.description.strip("<>")}}


def canvas(
    *panels: str | Sequence[str],
    titles: Sequence[str] = (),
    widths: Sequence[float] | None = None,
    height: float = 3.8,
    keyed: bool = False,
    width: float = _WIDTH,
) -> tuple[Figure, list[Axes]]:
    """A figure of panels side by side, and its axes in reading order of ``panels``.

    Parameters
    ----------
    panels
        ``"blank"`` for a graph or a matrix, ``"plot"`` for axes with ticks, or a tuple of these
        to stack in one column. The default is one blank panel.
    titles
        A heading for each panel.
    widths
        The columns' relative widths.
    height, width
        In inches. A picture that stands beside code is about five wide.
    keyed
        Leave a strip at the foot for ``key``.
    """
    columns = [(panel,) if isinstance(panel, str) else panel for panel in panels or ("blank",)]
    edges = np.cumsum([0, *(widths or [1] * len(columns))])
    edges = edges * width / edges[-1]
    figure = Figure(figsize=(width, height), dpi=_DPI, facecolor="white")
    FigureCanvasAgg(figure)
    above = _HEADING if titles else 0.1
    for x0, x1, column in zip(edges[:-1], edges[1:], columns, strict=True):
        room = (height - keyed * _KEY) / len(column)
        for row, kind in enumerate(column, start=1):
            left, right, below = _MARGINS[kind]
            box = x0 + left, height - row * room + below, x1 - x0 - left - right
            ax = figure.add_axes(
                (box[0] / width, box[1] / height, box[2] / width, (room - below - above) / height)
            )
            _style_plot(ax) if kind == "plot" else ax.set_axis_off()
    for ax, title in zip(figure.axes, titles, strict=False):
        heading(ax, title)
    return figure, list(figure.axes)


def heading(ax: Axes, text: str, *, math: bool = False, size: float = 12) -> None:
    """Title a panel. The text appears as typed, unless ``math`` asks for ``$...$`` to be set."""
    # An explicit y spares matplotlib a slow search for room above the ticks.
    ax.set_title(text, y=1.0, pad=7, size=size, color=INK, family=fonts(), parse_math=math)


def key(
    figure: Figure,
    edges: Mapping[str, str | tuple[str, str]] | None = None,
    vertices: Mapping[str, str | tuple[str, str]] | None = None,
) -> None:
    """Say what the colours mean, along the foot of a ``canvas(keyed=True)``.

    Each entry is a colour, or a colour with a line style (edges) or a marker (vertices).
    """
    handles = []
    for text, look in (edges or {}).items():
        colour, style = (look, "-") if isinstance(look, str) else look
        handles.append(Line2D([], [], color=colour, ls=style, lw=3, label=text))
    for text, look in (vertices or {}).items():
        colour, marker = (look, "o") if isinstance(look, str) else look
        handles.append(Line2D([], [], ls="", marker=marker, ms=10, mfc=colour, mec=INK, label=text))
    legend = figure.legend(
        handles=handles,
        loc="lower center",
        ncols=max(len(handles), 1),
        frameon=False,
        fontsize=10.5,
        labelcolor=INK,
        borderaxespad=0.15,
        columnspacing=1.4,
        handletextpad=0.5,
    )
    legend.set_gid("key")  # a widget sets it as text, which can wrap
    for label in legend.get_texts():
        label.set_parse_math(False)


def picture(figure: Figure, description: str, *, quick: bool = False) -> Picture:
    """Render a figure. ``quick`` spends less time on compression, for a frame that is not kept."""
    assert isinstance(figure.canvas, FigureCanvasAgg)
    with quiet_about_glyphs():
        figure.canvas.draw()
    image = Image.fromarray(np.asarray(figure.canvas.buffer_rgba())).convert("RGB")
    stream, notes = io.BytesIO(), PngInfo()
    # JupyterLab gives an image no alternative text, so our front end reads it from the file.
    notes.add_text("Algograph", quote(description.strip("<>")[:600], errors="replace") + " ")
    if quick:
        image.save(stream, "png", compress_level=1, pnginfo=notes)
    else:
        # A palette keeps stored notebooks small. Maximum coverage keeps white exactly white.
        image.quantize(256, Image.Quantize.MAXCOVERAGE, kmeans=1).save(stream, "png", pnginfo=notes)
    return Picture(stream.getvalue(), description, round(figure.get_figwidth() * _SHOWN_DPI))


def _style_plot(ax: Axes) -> None:
    """Ticks are most of what a frame costs, so they are few and nothing is placed around them."""
    ax.set_prop_cycle(color=SERIES)
    ax.spines[["top", "right"]].set_visible(False)
    ax.spines[["left", "bottom"]].set_color(GREY)
    ax.set_axisbelow(True)
    across, up = np.array(ax.bbox.size) / _DPI
    for axis, spot in ((ax.xaxis, (0.5, -0.32 / up)), (ax.yaxis, (-0.62 / across, 0.5))):
        axis.set_major_locator(MaxNLocator(5, steps=(1, 2, 5, 10)))
        axis.set_tick_params(which="both", color=GREY, labelcolor=INK, labelsize=10.5)
        axis.set_tick_params(gridOn=True, grid_color=FAINT, grid_linewidth=0.6)
        axis.label.set(size=11, color=INK)
        axis.set_label_coords(*spot)
