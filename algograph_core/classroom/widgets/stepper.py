"""The widget that replays a recorded run, one step at a time."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import ipywidgets as widgets
from matplotlib.figure import Figure

from algograph_core.classroom.pictures.layout import Layout, lay_out
from algograph_core.classroom.widgets._controls import each_setting
from algograph_core.classroom.widgets.explorer import Explorer, Frame, choice
from algograph_core.errors import InputError
from algograph_core.trace import Step, Trace

__all__ = ["Scene", "Stepper"]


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


class Stepper(Explorer):
    """Play, rewind and scrub through a trace, with a choice of graphs.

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
        **options: Any,
    ) -> None:
        self._graphs, self._record, self._draw_step = dict(graphs), record, draw
        self._poster = poster
        self._scenes: dict[tuple[Any, ...], Scene] = {}
        self._choices = {"graph": choice("Graph", list(graphs)), **options}
        self._slider = widgets.IntSlider(
            description="Step",
            style={"description_width": "initial"},
            layout={"flex": "1 1 300px", "margin": "2px 2px 2px 12px"},
        )
        self._play = widgets.Play(interval=interval, show_repeat=False)
        widgets.jslink((self._play, "value"), (self._slider, "value"))
        self._restart()
        super().__init__(title, self._frame, **self._choices, step=self._slider)

    @property
    def scene(self) -> Scene:
        """The graph and run now chosen."""
        values = {name: control.value for name, control in self._choices.items()}
        key = tuple(map(repr, values.values()))
        if key not in self._scenes:
            G = self._graphs[values.pop("graph")]
            trace = self._record(G, **values)
            if not trace:
                raise InputError("The run recorded no steps. Was it called with trace=True?")
            self._scenes[key] = Scene(G, trace, values)
        return self._scenes[key]

    def frames(self) -> Iterator[Frame]:
        """Every step of every run on offer."""
        with self._holding():
            for _ in each_setting(list(self._choices.values())):
                for step in range(len(self.scene.trace)):
                    yield self._frame(step)

    def _still_frame(self) -> Frame:
        return self._frame(round(self._poster * (len(self.scene.trace) - 1)))

    def _frame(self, step: int, **_: Any) -> Frame:
        scene = self.scene
        shown, caption = scene.trace[step], scene.trace[step].caption
        if scene.trace.thinned:
            caption += f" (Step {shown.number} of {scene.trace.total}; the trace is thinned.)"
        return Frame(self._draw_step(scene, shown), caption, shown.invariants)

    def _rows(self) -> list[list[Any]]:
        back, forward = self._button("Back", -1), self._button("Forward", 1)
        return [list(self._choices.values()), [self._play, back, forward, self._slider]]

    def _button(self, text: str, move: int) -> widgets.Button:
        icon = "step-backward" if move < 0 else "step-forward"
        button = widgets.Button(description=text, icon=icon, layout={"width": "96px"})
        button.on_click(lambda _: setattr(self._slider, "value", self._slider.value + move))
        return button

    def _react(self, control: Any) -> None:
        if control is not self._slider:
            with self._holding():
                self._restart()
        super()._react(control)

    def _restart(self) -> None:
        self._play.playing = False
        self._play.value = self._slider.value = 0
        self._play.max = self._slider.max = len(self.scene.trace) - 1
