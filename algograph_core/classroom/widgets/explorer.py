"""The frame of every widget: controls above a picture, its caption and its invariants."""

import textwrap
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

import ipywidgets as widgets
from matplotlib.figure import Figure

from algograph_core.classroom._text import escape, fonts, number
from algograph_core.classroom.palette import FAINT, GREEN, INK, RED
from algograph_core.classroom.pictures.figures import Picture, picture
from algograph_core.classroom.widgets._controls import each_setting
from algograph_core.errors import AlgographError
from algograph_core.trace import Invariant

__all__ = ["Explorer", "Frame", "choice", "slider", "switch"]

_WIDGET_VIEW = "application/vnd.jupyter.widget-view+json"
_RELATIONS = {"<=": "≤", ">=": "≥", "==": "="}
_CAPTION_STYLE = "font-size: 15px; line-height: 1.4; min-height: 2.8em"
_FULL_LABEL = {"description_width": "initial"}


@dataclass(frozen=True)
class Frame:
    """What a widget shows for one setting of its controls. The caption is plain text."""

    figure: Figure
    caption: str = ""
    invariants: Sequence[Invariant] = ()


class Explorer:
    """A picture that is drawn again, by ``draw(**values)``, whenever a control changes.

    Where no kernel is running, a notebook shows one frame and its caption as an image.

    Attributes
    ----------
    controls
        The controls, by the names of ``draw``'s parameters.
    box
        The ipywidgets container.
    """

    def __init__(self, title: str, draw: Callable[..., Frame], **controls: Any) -> None:
        self.title = title
        self.controls = controls
        self._draw = draw
        self._held = False
        self._image = widgets.Image(layout={"width": "100%", "height": "auto", "margin": "0"})
        self._text = widgets.HTML(layout={"min_height": "4em", "margin": "4px 6px"})
        rows = [widgets.HBox(row, layout={"flex_flow": "row wrap"}) for row in self._rows() if row]
        self.box = widgets.VBox(
            [widgets.HTML(f"<b>{escape(title)}</b>"), *rows, self._image, self._text],
            layout={"max_width": "886px", "padding": "6px 10px", "border": f"1px solid {FAINT}"},
        )
        self.box.add_class("algograph-widget")
        for control in controls.values():
            control.observe(self._changed, "value")
        self._show(self.frame())

    def frame(self) -> Frame:
        """The frame for the controls as they stand."""
        return self._draw(**{name: control.value for name, control in self.controls.items()})

    def frames(self) -> Iterator[Frame]:
        """A frame for every setting; past 150 settings, for each control moved by itself."""
        with self._holding():
            for _ in each_setting(list(self.controls.values())):
                yield self.frame()

    def still(self) -> Picture:
        """A frame with its caption written underneath."""
        frame = self._still_frame()
        lines = textwrap.wrap(frame.caption, 108)
        figure, extra = frame.figure, 0.2 * len(lines) + 0.42
        height = figure.get_figheight()
        _extend_downwards(figure, extra)
        top = (extra - 0.06) / (height + extra)
        look: dict[str, Any] = {"parse_math": False, "family": fonts(), "linespacing": 1.3}
        figure.text(0.015, top, "\n".join(lines), va="top", size=10.5, color=INK, **look)
        invitation = f"▶ {self.title}: run this cell in Jupyter for the controls."
        figure.text(0.015, 0.08 / (height + extra), invitation, size=9.5, color="#5B6670", **look)
        return picture(figure, f"<Widget: {self.title}>")

    def _repr_mimebundle_(self, **_: Any) -> tuple[dict[str, Any], dict[str, Any]]:
        data, metadata = self.still()._repr_mimebundle_()
        return data | {_WIDGET_VIEW: self.box._repr_mimebundle_()[_WIDGET_VIEW]}, metadata

    def _rows(self) -> list[list[Any]]:
        return [list(self.controls.values())]

    @contextmanager
    def _holding(self) -> Iterator[None]:
        """Change controls without redrawing."""
        held, self._held = self._held, True
        try:
            yield
        finally:
            self._held = held

    def _still_frame(self) -> Frame:
        return self.frame()

    def _react(self, control: Any) -> None:
        self._show(self.frame())

    def _changed(self, change: Any) -> None:
        if self._held:
            return
        try:
            self._react(change.owner)
        except AlgographError as error:  # raised in a callback, it would reach only the log
            self._text.value = f'<b style="color: {RED}">{escape(error)}</b>'

    def _show(self, frame: Frame) -> None:
        self._image.value = picture(frame.figure, self.title, quick=True).png
        caption = f'<div style="{_CAPTION_STYLE}">{escape(frame.caption)}</div>'
        rows = "".join(map(_invariant_row, frame.invariants))
        self._text.value = (
            f'{caption}<table style="font-size: 14px; line-height: 1.5">{rows}</table>'
        )


def choice(description: str, options: Any, value: Any = None) -> widgets.Dropdown:
    """A menu of ``options``: a list, or a dict from what is shown to what is passed on."""
    options = list(options.items()) if isinstance(options, dict) else list(options)
    start = {} if value is None else {"value": value}
    look = {"style": _FULL_LABEL, "layout": {"width": "max-content", "margin": "2px 14px 2px 2px"}}
    return widgets.Dropdown(description=description, options=options, **start, **look)


def slider(description: str, options: Any, value: Any = None) -> widgets.SelectionSlider:
    """A slider that stops at each of ``options``, given as for ``choice``."""
    named = options.items() if isinstance(options, dict) else [(number(x), x) for x in options]
    start = {} if value is None else {"value": value}
    look = {"style": _FULL_LABEL, "layout": {"width": "400px"}}
    return widgets.SelectionSlider(description=description, options=list(named), **start, **look)


def switch(description: str, value: bool = False) -> widgets.Checkbox:
    """A box to tick."""
    look = {"indent": False, "layout": {"width": "max-content", "margin": "2px 14px 2px 2px"}}
    return widgets.Checkbox(value, description=description, **look)


def _extend_downwards(figure: Figure, extra: float) -> None:
    height = figure.get_figheight()
    kept = height / (height + extra)
    figure.set_figheight(height + extra)
    for ax in figure.axes:
        x, y, across, up = ax.get_position(original=True).bounds
        ax.set_position((x, 1 - kept + y * kept, across, up * kept))
    for legend in figure.legends:
        legend.set_bbox_to_anchor((0, 1 - kept, 1, kept))
    for text in figure.texts:
        text.set_y(1 - kept + text.get_position()[1] * kept)


def _invariant_row(invariant: Invariant) -> str:
    colour, mark = (GREEN, "✓") if invariant.holds else (RED, "✗ broken")
    relation = _RELATIONS.get(invariant.relation, invariant.relation)
    measured = f"<b>{number(invariant.value)}</b>"
    return (
        f'<tr><td style="color: {colour}; padding-right: 8px"><b>{mark}</b></td>'
        f'<td style="padding-right: 16px">{escape(invariant.name)}</td>'
        f"<td>{measured}, should be {escape(relation)} {number(invariant.bound)}</td></tr>"
    )
