"""The widget that replays a recorded run, one step at a time."""

import time
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import ipywidgets as widgets
from matplotlib.figure import Figure

from algograph_core.errors import InputError
from algograph_core.trace import Step, Trace
from algograph_course.classroom.pictures.layout import Layout, lay_out
from algograph_course.classroom.widgets._graph_menu import GraphWidget, Prepare
from algograph_course.classroom.widgets._packets import Packet
from algograph_course.classroom.widgets.explorer import Frame

__all__ = ["Scene", "Stepper"]

_BATCH = 0.12  # seconds of drawing between looks at what the reader wants next


@dataclass(frozen=True)
class Scene:
    """One graph and its recorded run under one choice of options."""

    graph: Any
    trace: Trace
    options: Mapping[str, Any]

    @cached_property
    def layout(self) -> Layout:
        """The graph's layout, the same in every frame."""
        return lay_out(self.graph)

    def until(self, step: Step) -> list[Step]:
        """The steps so far, ``step`` included."""
        return [earlier for earlier in self.trace if earlier.number <= step.number]


class Stepper(GraphWidget):
    """Play, rewind and scrub through a trace, with a choice of graphs.

    While it is in view the browser fetches the run's frames, and then needs the kernel no more.
    ``.on(G)`` runs it on a graph of your own.

    Parameters
    ----------
    title
        A few words above the controls.
    graphs
        The graphs on offer, by name.
    record
        ``record(G, **options)`` runs the algorithm and returns its trace. It is called once for
        each graph and setting that the reader picks.
    draw
        ``draw(scene, step)`` returns the figure for a step.
    poster
        How far through the first run, from 0 to 1, the stored picture is taken. The live widget
        starts at the first step.
    interval
        Milliseconds between steps while playing.
    prepare
        Turns a graph given to ``on`` into one like those on offer, or refuses it.
    options
        Further controls, whose values go to ``record``.
    """

    def __init__(
        self,
        title: str,
        graphs: Mapping[str, Any],
        record: Callable[..., Trace | None],
        draw: Callable[[Scene, Step], Figure],
        *,
        poster: float = 0.5,
        interval: int = 900,
        prepare: Prepare = None,
        **options: Any,
    ) -> None:
        self._record, self._draw_step = record, draw
        self._poster, self._interval = poster, interval
        self._scenes: dict[tuple[Any, ...], Scene] = {}
        self._slider = widgets.IntSlider(description="Step")
        self._offer(graphs, options, prepare)
        self._restart()
        super().__init__(title, self._frame, **self._choices, step=self._slider)

    @property
    def scene(self) -> Scene:
        """The graph and run now chosen."""
        G, options = self._chosen()
        key = id(G), *map(repr, options.values())
        if key not in self._scenes:
            trace = self._record(G, **options)
            if not trace:
                raise InputError("The run recorded no steps. Was it called with trace=True?")
            self._scenes[key] = Scene(G, trace, options)
        return self._scenes[key]

    def _frames_of_setting(self) -> Iterator[Frame]:
        return map(self._frame, range(len(self.scene.trace)))

    def _still_frame(self) -> Frame:
        return self._frame(round(self._poster * (len(self.scene.trace) - 1)))

    def _frame(self, step: int, **_: Any) -> Frame:
        scene = self.scene
        shown, caption = scene.trace[step], scene.trace[step].caption
        if scene.trace.thinned:
            caption += f" (Step {shown.number} of {scene.trace.total}; the trace is thinned.)"
        return Frame(self._draw_step(scene, shown), caption, shown.invariants)

    def _react(self, control: Any) -> None:
        if control is not self._slider:
            with self._holding():
                self._restart()
        super()._react(control)

    def _restart(self) -> None:
        self._slider.value = 0
        self._slider.max = len(self.scene.trace) - 1

    def _state(self) -> Packet:
        run = {"run": id(self.scene), "count": len(self.scene.trace), "interval": self._interval}
        return super()._state() | run | {"step": self._slider.value}

    def _handle(self, event: Packet) -> Packet | None:
        if event["type"] == "set":
            return super()._handle(event)
        if event["run"] != id(self.scene):  # the reader has since chosen another
            return None
        if event["type"] == "seek":
            with self._holding():
                self._slider.value = event["step"]
            return None
        frames, deadline = {}, time.monotonic() + _BATCH
        for step in event["steps"]:
            frames[str(step)] = self._packet(self._frame(step))
            if time.monotonic() > deadline:
                break
        return {"frames": frames}
