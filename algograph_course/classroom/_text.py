"""Text that stays text, in a plot or in HTML, whatever characters it holds."""

import html
import math
import numbers
import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import cache, lru_cache
from typing import Any

import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.collections import PathCollection
from matplotlib.colors import to_hex, to_rgb, to_rgba_array
from matplotlib.font_manager import FontProperties, fontManager
from matplotlib.path import Path
from matplotlib.textpath import text_to_path
from matplotlib.transforms import Affine2D

from algograph_course.classroom.palette import (
    FAINT,
    INK,
    PALE_BLUE,
    PALE_GREEN,
    PALE_ORANGE,
    PAPER,
    WHITE,
)

# Fonts that cover scripts which matplotlib's own does not, on Linux, macOS and Windows.
_FALLBACKS = ("Noto Sans CJK JP", "Arial Unicode MS", "Microsoft YaHei", "Malgun Gothic")
_THEMED = {WHITE, PAPER, FAINT, PALE_BLUE, PALE_GREEN, PALE_ORANGE}
_HALF_CAPITAL = 0.365  # of the font size


def escape(value: object) -> str:
    """HTML for any text. MathJax does not pair delimiters that sit in separate elements."""
    text = html.escape(str(value))
    return text.replace("$", "<span>$</span>").replace("\\", "<span>\\</span>")


def number(value: object) -> str:
    """A whole number in full, any other to four figures, and anything else as ``str`` has it."""
    if isinstance(value, float | np.floating):
        value = float(value)
        if math.isinf(value):
            return "∞" if value > 0 else "−∞"
        whole = abs(value) < 1e15 and (value.is_integer() or abs(value) >= 1e4)
        return (f"{value + 0.0:.0f}" if whole else f"{value:.4g}").replace("-", "−")
    return str(value).replace("-", "−") if isinstance(value, numbers.Real) else str(value)


def legible_on(colour: Any) -> str:
    """The colour for text on a background.

    The dark theme swaps the neutral and pale colours, ink among them, and leaves the rest. So text
    on any other colour gets a shade that the theme does not know.
    """
    if to_hex(colour).upper() in _THEMED:
        return INK
    if to_hex(colour).upper() == INK:
        return WHITE
    return "#1F2934" if np.dot(to_rgb(colour), (0.3, 0.59, 0.11)) > 0.52 else "#FFFFFE"


@cache
def fonts() -> list[str]:
    installed = {font.name for font in fontManager.ttflist}
    return ["DejaVu Sans", *(name for name in _FALLBACKS if name in installed)]


@contextmanager
def quiet_about_glyphs() -> Iterator[None]:
    """A character that no font has is drawn as a box, which is warning enough."""
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing|Matplotlib currently does not support")
        yield


@lru_cache(maxsize=4096)
def outline(text: str, math: bool = False) -> tuple[Path, float]:
    """The shape of one line of text at size 1, centred on the origin, and its width."""
    font = FontProperties(family=fonts())
    with quiet_about_glyphs():
        points, codes = text_to_path.get_text_path(
            font, " ".join(text.splitlines()), ismath=math and "$" in text
        )
    inked = np.reshape(points, (-1, 2))[np.asarray(codes) != Path.CLOSEPOLY]
    if not len(inked):
        return Path(np.zeros((1, 2))), 0.0
    left, right = inked[:, 0].min(), inked[:, 0].max()
    scale = text_to_path.FONT_SCALE
    centred = (np.asarray(points) - ((left + right) / 2, _HALF_CAPITAL * scale)) / scale
    return Path(centred, codes), (right - left) / scale


def write(
    ax: Axes,
    points: Any,
    texts: Sequence[str],
    size: float,
    colour: Any,
    *,
    halo: bool = False,
    math: bool = False,
) -> None:
    """Centre texts on data points, all in one artist, which draws far faster than many Texts."""
    if len(texts):
        ax.add_artist(_Labels(points, texts, size, colour, halo, math)).set(zorder=6, clip_on=False)


class _Labels(Artist):
    """Text in SVG, and outlines in an image or for mathematics."""

    def __init__(
        self, points: Any, texts: Sequence[str], size: float, colour: Any, halo: bool, math: bool
    ) -> None:
        super().__init__()
        self._points, self._texts = np.reshape(points, (-1, 2)).astype(float), list(texts)
        self._size, self._colours, self._halo, self._math = size, to_rgba_array(colour), halo, math

    def draw(self, renderer: Any) -> None:
        size = renderer.points_to_pixels(self._size)
        if hasattr(renderer, "draw_labels") and not self._math:
            baselines = self.get_transform().transform(self._points) - (0, _HALF_CAPITAL * size)
            colours = np.resize(self._colours, (len(self._texts), 4))
            renderer.draw_labels(baselines, self._texts, self._size, colours, self._halo)
            return
        paths = [outline(text, self._math)[0] for text in self._texts]
        looks: list[Any] = [{"color": "white", "linewidths": 3.6}] if self._halo else []
        for look in [*looks, {"facecolors": self._colours, "edgecolors": "none", "linewidths": 0}]:
            letters = PathCollection(paths, offsets=self._points, **look)
            letters.set(offset_transform=self.get_transform(), transform=Affine2D().scale(size))
            letters.set(figure=self.figure, snap=False, joinstyle="round")
            letters.draw(renderer)
