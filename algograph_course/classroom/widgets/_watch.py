"""Step through a plain function, with its line marked beside a picture of its variables."""

import copy
import inspect
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

import networkx as nx
from matplotlib.figure import Figure

from algograph_core.errors import InputError
from algograph_core.trace import Invariant, Step, Trace
from algograph_course.classroom.exercises._attempt import Overtime
from algograph_course.classroom.exercises._check import Verdict, not_attempted
from algograph_course.classroom.exercises._tracer import MOST_STEPS, Change, Line, Tracer
from algograph_course.classroom.exercises._values import described_error, shown
from algograph_course.classroom.pictures.layout import Layout, lay_out
from algograph_course.classroom.widgets._packets import Packet, invariant_rows
from algograph_course.classroom.widgets._plain_view import Listing, draw_variables
from algograph_course.classroom.widgets.explorer import Frame
from algograph_course.classroom.widgets.stepper import Stepper

_LONGEST_VALUE = 220


class _Case:
    """The arguments of one run, as they were before it."""

    def __init__(self, arguments: tuple[Any, ...]) -> None:
        self.arguments = arguments
        self.graph = next((x for x in arguments if isinstance(x, nx.Graph)), None)

    @cached_property
    def layout(self) -> Layout:
        return lay_out(self.graph)


class Moment(dict[str, Any]):
    """The watched variables by name, at one step.

    Attributes
    ----------
    before
        The same at the step before; empty at the first.
    arguments, graph, layout
        What the function was called with, the first graph among that, and its layout.
    finished, answer
        Whether the function has returned, and what.
    """

    def __init__(self, values: Mapping[str, Any], before: Mapping[str, Any], case: _Case) -> None:
        super().__init__(values)
        self.before, self.arguments, self._case = before, case.arguments, case
        self.graph: Any = case.graph
        self.finished, self.answer = False, None

    @property
    def layout(self) -> Layout:
        return self._case.layout


@dataclass(frozen=True)
class Lens:
    """What a lecture looks for in a function, and how it shows it.

    Attributes
    ----------
    variables, optional
        Names. The steps begin once all the ``variables`` exist. By default every local is watched.
    draw, invariants, caption
        Each takes a ``Moment``, and returns the figure, the measured invariants, or a sentence.
    graphs, arguments
        Graphs to offer by name, and the function from a graph to the tuple of arguments.
    inner
        The invariants must hold whenever the main loop comes round, and on return. With ``inner``
        they must hold at the loops inside it too.
    poster
        How far through the run, from 0 to 1, the stored picture is taken.
    whole
        The names of helpers that are not stepped into, so that a call is one step.
    """

    variables: Sequence[str] = ()
    optional: Sequence[str] = ()
    draw: Callable[[Moment], Figure] | None = None
    invariants: Callable[[Moment], Sequence[Invariant]] | None = None
    caption: Callable[[Moment], str] | None = None
    graphs: Mapping[str, Any] = field(default_factory=dict)
    arguments: Callable[[Any], tuple[Any, ...]] | None = None
    inner: bool = False
    poster: float = 0.5
    whole: Sequence[str] = ()


def watch(
    function: Callable[..., Any],
    *arguments: Any,
    lens: Lens | None = None,
    names: Mapping[str, str] | None = None,
) -> Stepper | Verdict:
    """Run ``function(*arguments)`` unchanged, and step through each line that changes a variable.

    The run ends where an invariant first breaks, at an error, or after 800 steps or a few seconds,
    and the widget then opens there. The function gets its own copy of the arguments.

    Parameters
    ----------
    arguments
        With a lens these may be left out, or be just a graph.
    lens
        A lecture's picture and invariants. Without one, every local variable is shown.
    names
        Your own names for the lens's variables, such as ``{"level": "height"}``.
    """
    function = getattr(function, "py_func", function)
    if not callable(function) or not hasattr(inspect.unwrap(function), "__code__"):
        raise InputError(f"watch takes a function written in Python, not {shown(function, 60)}.")
    lens, names = lens or Lens(), dict(names or {})
    if unknown := names.keys() - {*lens.variables, *lens.optional}:
        raise InputError(f"The lens has no variable {min(unknown)!r}, only {list(lens.variables)}.")
    try:
        return _Watch(function, arguments, lens, names)
    except _NotAttempted:
        return not_attempted(function.__name__)


class _NotAttempted(InputError):
    pass


@dataclass(frozen=True)
class _CodeFrame(Frame):
    step: Step = field(kw_only=True)


class _Watch(Stepper):
    def __init__(
        self, function: Any, arguments: tuple[Any, ...], lens: Lens, names: dict[str, str]
    ) -> None:
        self._function, self._given, self._lens, self._names = function, arguments, lens, names
        graphs = lens.graphs if lens.graphs and not arguments else {"As given": arguments}
        if lens.arguments and len(arguments) == 1 and isinstance(arguments[0], nx.Graph):
            graphs = {"As given": arguments[0]}
        title = f"Watch {function.__name__}"
        super().__init__(title, graphs, self._run, self._picture, poster=lens.poster, interval=700)

    def _run(self, G: Any) -> Trace:
        if isinstance(G, tuple):
            case = _Case(G)
        elif self._lens.arguments:
            case = _Case(self._lens.arguments(G))
        else:
            case = _Case(tuple(G if isinstance(x, nx.Graph) else x for x in self._given or [G]))
        return _record(self._function, case, self._lens, self._names)

    def _restart(self) -> None:
        super()._restart()
        if self.scene.trace[-1].state["faulty"]:
            self._slider.value = self._slider.max

    def _picture(self, _: object, step: Step) -> Figure:
        now, lens = step.state["now"], step.state["lens"]
        return _tried(lens.draw, now)[0] or draw_variables(now)

    def _frame(self, step: int, **_: Any) -> Frame:
        frame = super()._frame(step)
        return _CodeFrame(
            frame.figure, frame.caption, frame.invariants, step=self.scene.trace[step]
        )

    def _still_frame(self) -> Frame:
        frame = super()._still_frame()
        assert isinstance(frame, _CodeFrame)
        frame.step.state["listing"].draw_beside(frame.figure, frame.step.state["line"])
        return frame

    def _state(self) -> Packet:
        return super()._state() | {"listing": self.scene.trace[0].state["listing"].rows}

    def _packet(self, frame: Frame) -> Packet:
        assert isinstance(frame, _CodeFrame)
        state = frame.step.state
        return super()._packet(frame) | {
            "invariants": invariant_rows(frame.invariants, state["settled"]),
            "line": state["listing"].row(state["line"]),
            "faulty": state["faulty"],
            "variables": [
                [
                    self._names.get(name, name),
                    shown(value, _LONGEST_VALUE),
                    name in state["changed"],
                ]
                for name, value in state["now"].items()
            ],
        }


def _record(function: Any, case: _Case, lens: Lens, names: dict[str, str], note: str = "") -> Trace:
    watched = {name: names.get(name, name) for name in (*lens.variables, *lens.optional)}
    tracer = Tracer(function, watched, lens.variables)
    tried = tracer.run(copy.deepcopy(case.arguments), lens.inner, lens.whole)
    if isinstance(tried.error, NotImplementedError) and not tracer.changes[1:]:
        raise _NotAttempted(f"{function.__name__} has not been written yet.")
    if lens.variables and not tracer.changes:
        missing = [watched[name] for name in lens.variables if name not in tracer.seen]
        note = (
            f"The lecture's picture needs {', '.join(missing or lens.variables)}. Use the same "
            f"names, or pass names={{'{(missing or lens.variables)[0]}': 'yours'}}. "
        )
        return _record(function, case, Lens(), {}, "" if tried.error else note)

    acting = {
        function.__name__,
        tracer.last[0].co_name,
        *(c.line[0].co_name for c in tracer.changes),
    }
    listing = Listing({code: s for code, s in tracer.sources.items() if code.co_name in acting})
    steps: list[Step] = []
    last = tracer.changes[-1] if tracer.changes else Change(tracer.last, {}, [])
    ending = Change(tracer.last, last.values, [], settled=tried.error is None)
    for change, now in _moments([*tracer.changes, ending], case):
        if change is ending and tried.error is None:
            now.finished, now.answer = True, tried.answer
        invariants, trouble = _tried(lens.invariants, now)
        caption = _tried(lens.caption, now)[0] or _plain_caption(change, listing, watched, steps)
        if change is ending:
            caption = _ending(function, tried, len(tracer.changes) == MOST_STEPS)
        if trouble and change.settled:
            caption += f" The invariants could not be read from the variables ({trouble})."
        state = vars(change) | {"now": now, "lens": lens, "listing": listing}
        state["faulty"] = change is ending and tried.error is not None
        steps.append(Step(note + caption, invariants or (), state, number=len(steps)))
        if change.settled and (broken := [x for x in invariants or () if not x.holds]):
            steps[-1] = _blamed(steps, broken[0], listing)
            break
    return Trace(steps, len(steps))


def _moments(changes: list[Change], case: _Case) -> Iterator[tuple[Change, Moment]]:
    before: Mapping[str, Any] = {}
    for change in changes:
        yield change, Moment(change.values, before, case)
        before = change.values


def _tried(read: Callable[[Moment], Any] | None, now: Moment) -> tuple[Any, str]:
    """What a lens makes of variables that may be half built, or not of the form that it expects."""
    try:
        return read and read(now), ""
    except Exception as error:
        return None, f"{type(error).__name__}: {error}"


def _plain_caption(change: Change, listing: Listing, names: Mapping[str, str], earlier: Any) -> str:
    changed = ", ".join(names.get(name, name) for name in change.changed)
    verb = "changes" if earlier else "begins with"
    return f"Line {listing.number(change.line)} {verb} {changed}."


def _ending(function: Any, tried: Any, full: bool) -> str:
    printed = f" It printed: {tried.printed}" if tried.printed else ""
    if tried.error is None:
        return f"{function.__name__} returns {shown(tried.answer, _LONGEST_VALUE)}.{printed}"
    if full and isinstance(tried.error, Overtime):
        advice = "Either a loop never ends, or this case is too large to watch."
        return f"Stopped after {MOST_STEPS} steps. {advice}{printed}"
    return described_error(function, tried).split("\nat the line")[0] + printed


def _blamed(steps: list[Step], broken: Invariant, listing: Listing) -> Step:
    """The last step, marked at the line since which the invariant has not held."""
    line: Line = steps[-1].state["line"]
    for step in reversed(steps):
        if not any(x.name == broken.name and not x.holds for x in step.invariants):
            break
        line = step.state["line"]
    caption = (
        f"Stopped. “{broken.name}” broke at line {listing.number(line)}, and no later line of this "
        "round mended it. Step back to see how."
    )
    state = {**steps[-1].state, "line": line, "faulty": True}
    return replace(steps[-1], caption=caption, state=state)
