"""The frame of every widget: controls above a picture, its caption and its invariants."""

import itertools
import textwrap
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

import ipywidgets as widgets
from matplotlib.figure import Figure

from algograph_core.errors import AlgographError
from algograph_core.trace import Invariant
from algograph_course.classroom._text import fonts, number
from algograph_course.classroom.palette import INK
from algograph_course.classroom.pictures.figures import Picture, picture
from algograph_course.classroom.widgets._controls import describe, each_setting, select
from algograph_course.classroom.widgets._packets import Packet, invariant_rows, picture_packet
from algograph_course.classroom.widgets._view import View

__all__ = ["Explorer", "Frame", "choice", "slider", "switch"]

_WIDGET_VIEW = "application/vnd.jupyter.widget-view+json"
_FULL_LABEL = {"description_width": "initial"}
_SERIALS = itertools.count()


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
        self._unused: Frame | None = None  # the frame on show, until a still writes on it
        self._view = View(self._answer)
        rows = [row for row in self._rows() if row]
        self._in_rows = {name for name, c in controls.items() if any(c in row for row in rows)}
        boxes = [widgets.HBox(row, layout={"flex_flow": "row wrap"}) for row in rows]
        self.box = widgets.VBox([*boxes, self._view])
        self.box.add_class("algograph-widget")
        for control in controls.values():
            control.observe(self._changed, "value")
        self._show(self.frame())

    def frame(self) -> Frame:
        """The frame for the controls as they stand."""
        return self._draw(**{name: control.value for name, control in self.controls.items()})

    def frames(self) -> Iterator[Frame]:
        """A frame for every setting; past 150 settings, for each control moved by itself."""
        for _ in self._settings():
            yield from self._frames_of_setting()

    def still(self) -> Picture:
        """A frame with its caption written underneath."""
        frame = self._still_frame()
        self._unused = None
        lines = textwrap.wrap(frame.caption, round(12 * frame.figure.get_figwidth()))
        figure, extra = frame.figure, 0.2 * len(lines) + 0.42
        height = figure.get_figheight()
        _extend_downwards(figure, extra)
        top = (extra - 0.06) / (height + extra)
        look: dict[str, Any] = {"parse_math": False, "family": fonts(), "linespacing": 1.3}
        figure.text(0.015, top, "\n".join(lines), va="top", size=10.5, color=INK, **look)
        invitation = f"▶ {self.title}. Run this cell to try it."
        figure.text(0.015, 0.08 / (height + extra), invitation, size=9.5, color="#5B6670", **look)
        return picture(figure, f"<Widget: {self.title}>")

    def _repr_mimebundle_(self, **_: Any) -> tuple[dict[str, Any], dict[str, Any]]:
        data, metadata = self.still()._repr_mimebundle_()
        return data | {_WIDGET_VIEW: self.box._repr_mimebundle_()[_WIDGET_VIEW]}, metadata

    def _rows(self) -> list[list[Any]]:
        """What ipywidgets draws above our front end: by default, the controls that it lacks."""
        return [[c for name, c in self.controls.items() if describe(name, c) is None]]

    def _menus(self) -> dict[str, Any]:
        """The controls that make up a setting."""
        return self.controls

    def _settings(self) -> Iterator[None]:
        with self._holding():
            yield from each_setting(list(self._menus().values()))

    def _frames_of_setting(self) -> Iterator[Frame]:
        yield self.frame()

    @contextmanager
    def _holding(self) -> Iterator[None]:
        """Change controls without redrawing."""
        held, self._held = self._held, True
        try:
            yield
        finally:
            self._held = held

    def _still_frame(self) -> Frame:
        return self._unused or self.frame()

    def _react(self, control: Any) -> None:
        self._show(self.frame())

    def _changed(self, change: Any) -> None:
        if not self._held:
            with self._reporting(AlgographError):
                self._react(change.owner)

    def _answer(self, event: Packet) -> Packet | None:
        with self._reporting(Exception):
            return self._handle(event)
        return {"failed": True}

    def _handle(self, event: Packet) -> Packet | None:
        """Act on one of the reader's events, and return any reply."""
        if event["type"] == "set":
            select(self.controls[event["name"]], event["index"])
        return None

    @contextmanager
    def _reporting(self, kind: type[Exception]) -> Iterator[None]:
        """Show an error in the widget. Raised in a callback, it would reach only the log."""
        try:
            yield
        except kind as error:
            ours = isinstance(error, AlgographError)
            self._say(alert=str(error) if ours else f"{type(error).__name__}: {error}")

    def _say(self, **message: Any) -> None:
        """Keep the picture, and put a message under it."""
        fresh = {"alert": "", "hint": None, "controls": self._described(), "serial": next(_SERIALS)}
        self._view.state = self._view.state | fresh | message

    def _show(self, frame: Frame) -> None:
        self._unused = frame
        self._view.state = self._state() | {"frame": self._packet(frame), "serial": next(_SERIALS)}

    def _state(self) -> Packet:
        """All that the front end needs beside the frame."""
        return {"title": self.title, "controls": self._described()}

    def _described(self) -> list[Any]:
        ours = [(name, c) for name, c in self._menus().items() if name not in self._in_rows]
        return list(filter(None, itertools.starmap(describe, ours)))

    def _packet(self, frame: Frame) -> Packet:
        words = {"caption": frame.caption, "invariants": invariant_rows(frame.invariants)}
        return picture_packet(frame.figure) | words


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
        x, _, across, _ = (at / figure.bbox.width for at in legend.get_bbox_to_anchor().bounds)
        legend.set_bbox_to_anchor((x, 1 - kept, across, kept))
    for text in figure.texts:
        text.set_y(1 - kept + text.get_position()[1] * kept)
