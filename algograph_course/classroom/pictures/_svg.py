"""A figure as SVG elements, panel by panel, in points from its top left corner.

matplotlib's own SVG backend writes a whole document, with letters as outlines. A widget needs less
and more: each panel apart, so that a narrow window can stack them; text as text; and elements that
are equal from frame to frame, so that a recording stores each once. Hatching is not drawn.
"""

import base64
import html
import io
import re
from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np
from matplotlib.artist import Artist
from matplotlib.backend_bases import RendererBase
from matplotlib.colors import to_hex, to_rgba
from matplotlib.figure import Figure
from matplotlib.path import Path
from matplotlib.transforms import Affine2D
from PIL import Image

_COMMANDS: dict[Any, str] = {Path.MOVETO: "M", Path.LINETO: "L", Path.CURVE3: "Q", Path.CURVE4: "C"}
_ANCHORS = {"left": ("start", 0.0), "right": ("end", 1.0), "center": ("middle", 0.5)}
_MEASURED: dict[tuple[Any, ...], tuple[float, float, float]] = {}
_MOST_MEASURED = 5000


def to_page(figure: Figure) -> Affine2D:
    """From the figure's pixels to the SVG's points."""
    return Affine2D().translate(0, -figure.bbox.height).scale(72 / figure.dpi, -72 / figure.dpi)


def svg_of(figure: Figure, artists: Iterable[Artist]) -> list[str]:
    """The elements that draw some of a figure's artists."""
    renderer = _Renderer(figure)
    for artist in artists:
        artist.draw(renderer)
    return renderer.elements


def path_data(points: Any, codes: Any = None) -> str:
    """The ``d`` of a path. Without codes it is a closed polygon."""
    pairs = [f"{x:g} {y:g}" for x, y in np.round(points, 1).tolist()]
    if codes is None:
        return f"M{' '.join(pairs)}Z"
    parts, last = [], None
    for pair, code in zip(pairs, codes.tolist(), strict=True):
        if code == Path.CLOSEPOLY:
            parts.append("Z")
        elif code != Path.STOP:
            parts.append((" " if code == last != Path.MOVETO else _COMMANDS[code]) + pair)
        last = code
    return "".join(parts)


class _Renderer(RendererBase):
    def __init__(self, figure: Figure) -> None:
        super().__init__()
        self.elements: list[str] = []
        self._figure, self._page, self._scale = figure, to_page(figure), figure.dpi / 72

    def flipy(self) -> bool:
        return False

    def get_canvas_width_height(self) -> Any:
        return self._figure.bbox.size

    def points_to_pixels(self, points: Any) -> Any:
        return points * self._scale

    def get_text_width_height_descent(self, s: str, prop: Any, ismath: Any) -> Any:
        if (key := (s, hash(prop), ismath, self._scale)) not in _MEASURED:
            if len(_MEASURED) > _MOST_MEASURED:
                _MEASURED.clear()
            _MEASURED[key] = super().get_text_width_height_descent(s, prop, ismath)
        return _MEASURED[key]

    def draw_path(self, gc: Any, path: Path, transform: Any, rgbFace: Any = None) -> None:
        straight = path.codes is None and rgbFace is None
        path = path.cleaned(
            transform + self._page, remove_nans=True, simplify=straight, curves=True
        )
        if rgbFace is not None and gc.get_forced_alpha():
            rgbFace = to_rgba(rgbFace, gc.get_alpha())
        look = _paint("fill", rgbFace) or ' fill="none"'
        if gc.get_linewidth() and (stroke := _paint("stroke", gc.get_rgb())):
            look += f'{stroke} stroke-width="{gc.get_linewidth():.3g}"'
            if (dashes := gc.get_dashes()[1]) is not None:
                look += f' stroke-dasharray="{" ".join(f"{x:.3g}" for x in dashes)}"'
        if look != ' fill="none"' and (data := path_data(path.vertices, path.codes)):
            self._add(gc, f'<path d="{data}"{look}/>')

    def draw_text(
        self,
        gc: Any,
        x: float,
        y: float,
        s: str,
        prop: Any,
        angle: float,
        ismath: Any = False,
        mtext: Any = None,
    ) -> None:
        if ismath:
            super().draw_text(gc, x, y, s, prop, angle, ismath, mtext)
            return
        # The browser's font may be narrower than ours, so hold the text where it was aligned.
        anchor, share = _ANCHORS[mtext.get_ha() if mtext and not angle else "center"]
        along = share * self.get_text_width_height_descent(s, prop, False)[0]
        turn = np.radians(angle)
        x, y = self._page.transform((x + along * np.cos(turn), y + along * np.sin(turn)))
        look = _paint("fill", gc.get_rgb()) + f' text-anchor="{anchor}"'
        look += f' transform="rotate({-angle:g} {x:.1f} {y:.1f})"' if angle else ""
        look += ' font-weight="bold"' if prop.get_weight() in ("bold", 700) else ""
        look += ' font-style="italic"' if prop.get_style() != "normal" else ""
        self._write(x, y, s, prop.get_size_in_points(), look)

    def draw_labels(
        self, pixels: Any, texts: Sequence[str], size: float, colours: Sequence[Any], halo: bool
    ) -> None:
        """Texts whose baselines are centred on the given pixels."""
        look = ' text-anchor="middle"' + (' stroke="#ffffff" stroke-width="3.6"' if halo else "")
        for (x, y), text, colour in zip(self._page.transform(pixels), texts, colours, strict=True):
            self._write(x, y, text, size, _paint("fill", colour) + look)

    def draw_image(self, gc: Any, x: float, y: float, im: Any, transform: Any = None) -> None:
        if not im.size:
            return
        stream = io.BytesIO()
        Image.fromarray(im[::-1]).save(stream, "png")
        height, width = np.array(im.shape[:2]) / self._scale
        left, top = self._page.transform((x, y + len(im)))
        self.elements.append(
            f'<image x="{left:.1f}" y="{top:.1f}" width="{width:.1f}" height="{height:.1f}" '
            f'href="data:image/png;base64,{base64.b64encode(stream.getvalue()).decode()}"/>'
        )

    def _write(self, x: float, y: float, text: str, size: float, look: str) -> None:
        text = html.escape(re.sub(r"[\x00-\x1f\ud800-\udfff]", " ", text))
        place = f'x="{x:.1f}" y="{y:.1f}" font-size="{size:.3g}"'
        self.elements.append(f"<text {place}{look}>{text}</text>")

    def _add(self, gc: Any, element: str) -> None:
        if (box := gc.get_clip_rectangle()) is not None:  # a nested svg clips, and needs no id
            (x, y), (right, foot) = self._page.transform(
                [(box.xmin, box.ymax), (box.xmax, box.ymin)]
            )
            width, height = right - x, foot - y
            element = (
                f'<svg x="{x:.1f}" y="{y:.1f}" width="{width:.1f}" height="{height:.1f}" '
                f'viewBox="{x:.1f} {y:.1f} {width:.1f} {height:.1f}">{element}</svg>'
            )
        self.elements.append(element)


def _paint(part: str, colour: Any) -> str:
    if colour is None or (alpha := to_rgba(colour)[3]) == 0:
        return ""
    return f' {part}="{to_hex(colour)}"' + (f' {part}-opacity="{alpha:.2g}"' if alpha < 1 else "")
