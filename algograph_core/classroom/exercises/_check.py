"""Check a student's function on many small cases, and show the smallest that it gets wrong."""

import base64
import contextlib
import copy
import inspect
import io
import numbers
import textwrap
import traceback
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any, Literal

import networkx as nx
import numpy as np

from algograph_core.classroom._text import escape
from algograph_core.classroom.palette import GREEN, GREY, RED
from algograph_core.classroom.pictures.figures import Picture, canvas, picture
from algograph_core.classroom.pictures.graph_pictures import draw
from algograph_core.classroom.pictures.matrices import draw_matrix

_LOOKS = {"passed": (GREEN, "✓ Passed"), "failed": (RED, "✗ Not yet"), "not attempted": (GREY, "")}
_LONGEST = 600  # characters of any one value in a message


@dataclass(frozen=True)
class Exercise:
    """What a student's function must do.

    Attributes
    ----------
    cases
        Returns the tuples of arguments to try.
    judge
        ``judge(answer, *case)`` returns None for a right answer, or a sentence on what is wrong.
    draw
        ``draw(*case)`` pictures a failed case. By default its first graph or matrix is drawn.
    """

    cases: Callable[[], Iterable[tuple[Any, ...]]]
    judge: Callable[..., str | None]
    draw: Callable[..., Picture] | None = None


@dataclass(frozen=True, repr=False)
class Verdict:
    """The outcome of ``check``, with the smallest failed case if there is one."""

    name: str
    status: Literal["passed", "failed", "not attempted"]
    message: str
    case: tuple[Any, ...] | None = None
    picture: Picture | None = field(default=None, compare=False)

    def __repr__(self) -> str:
        return f"{self.name}: {self.status}. {self.message}"

    def _repr_html_(self) -> str:
        colour, headline = _LOOKS[self.status]
        lead = f"<b>{headline}.</b>" if headline else f"<b>{escape(self.name)}: not attempted.</b>"
        image = ""
        if self.picture:
            png = base64.b64encode(self.picture.png).decode()
            size = f'width="{self.picture.width}" style="max-width: 100%"'
            image = f'<br><img src="data:image/png;base64,{png}" {size} alt="The failed case">'
        return (
            f'<div style="border-left: 4px solid {colour}; padding: 4px 12px; '
            f'white-space: pre-wrap">{lead} {escape(self.message)}{image}</div>'
        )


def check(function: Callable[..., Any], exercise: Exercise) -> Verdict:
    """Try ``function`` on the exercise's cases, smallest first, and stop at the first mistake.

    The function gets its own copy of each case. What it prints is shown for a failed case only.

    >>> edges = Exercise(lambda: [(G,) for G in small_graphs(4)], expect(nx.number_of_edges))
    >>> check(lambda G: sum(d for _, d in G.degree) // 2, edges).status
    'passed'
    >>> check(lambda G: len(G) - 1, edges).case[0].number_of_nodes()
    2
    """
    name = getattr(function, "__name__", "function")
    cases = sorted(exercise.cases(), key=_size)
    for tried, case in enumerate(cases):
        printed = io.StringIO()
        try:
            with contextlib.redirect_stdout(printed):
                answer = function(*copy.deepcopy(case))
        except (Exception, SystemExit) as error:
            if isinstance(error, NotImplementedError) and not tried:
                advice = "Replace the line that raises NotImplementedError, and run the cell again."
                return Verdict(name, "not attempted", advice)
            complaint: str | None = _describe_error(function, error)
        else:
            complaint = _judge(exercise, answer, case)
        if complaint is not None:
            message = (
                f"{complaint}\nThe smallest case that goes wrong: {_describe_case(function, case)}"
            )
            if printed.getvalue():
                message += f"\nIt printed:\n{printed.getvalue()[:_LONGEST]}"
            return Verdict(name, "failed", message, case, _picture(exercise, case))
    return Verdict(name, "passed", f"{name} is right on all {len(cases)} cases.")


def expect(oracle: Callable[..., Any], tolerance: float = 0.0) -> Callable[..., str | None]:
    """A judge that compares the answer with ``oracle(*case)``.

    Lists, tuples and arrays are interchangeable. Numbers may differ by ``tolerance``, taken as
    relative for large ones.
    """

    def judge(answer: Any, *case: Any) -> str | None:
        right = oracle(*case)
        if _same(answer, right, tolerance):
            return None
        return f"Your function returned {_show(answer)}, but the answer is {_show(right)}."

    return judge


def small_graphs(most: int = 6, *, connected: bool = False) -> list[nx.Graph]:
    """One graph of every shape with 1 to ``most`` vertices (at most 7), smallest first."""
    graphs = [G for G in nx.graph_atlas_g() if 1 <= len(G) <= most]
    return [G for G in graphs if not connected or nx.is_connected(G)]


def _judge(exercise: Exercise, answer: Any, case: tuple[Any, ...]) -> str | None:
    try:
        return exercise.judge(answer, *case)
    except (
        ArithmeticError,
        AttributeError,
        LookupError,
        TypeError,
        ValueError,
        nx.NetworkXException,
    ):
        advice = " Is a return statement missing?" if answer is None else ""
        return (
            f"Your function returned {_show(answer)}, which is not of the form asked for.{advice}"
        )


def _same(answer: Any, right: Any, tolerance: float) -> bool:
    if isinstance(right, Mapping):
        return set(answer.keys()) == set(right) and all(
            _same(answer[key], right[key], tolerance) for key in right
        )
    if isinstance(right, set | frozenset):
        return set(answer) == right
    if isinstance(right, list | tuple | np.ndarray) and getattr(right, "shape", None) != ():
        return len(answer) == len(right) and all(
            _same(a, b, tolerance) for a, b in zip(answer, right, strict=True)
        )
    if tolerance and isinstance(right, numbers.Real) and np.isfinite(float(right)):
        return bool(abs(answer - right) <= tolerance * max(1, abs(float(right))))
    if answer is None and right is not None:
        raise TypeError("no answer")
    return bool(answer == right)


def _size(case: tuple[Any, ...]) -> tuple[int, int]:
    for value in case:
        if isinstance(value, nx.Graph):
            return len(value), value.number_of_edges()
        if isinstance(value, np.ndarray):
            return value.size, 0
    return 0, 0


def _show(value: Any) -> str:
    if isinstance(value, nx.Graph):
        text = f"the graph with vertices {list(value)} and edges {list(value.edges())}"
    else:
        with np.printoptions(legacy="1.25"):
            text = repr(value.tolist() if isinstance(value, np.ndarray) else value)
    return textwrap.shorten(text, _LONGEST, placeholder=" …")


def _describe_case(function: Callable[..., Any], case: tuple[Any, ...]) -> str:
    try:
        names = list(inspect.signature(function).parameters)
    except (TypeError, ValueError):
        names = []
    if len(names) < len(case):
        return "; ".join(map(_show, case)) + "."
    return "; ".join(f"{name} = {_show(x)}" for name, x in zip(names, case, strict=False)) + "."


def _describe_error(function: Callable[..., Any], error: BaseException) -> str:
    file = getattr(getattr(function, "__code__", None), "co_filename", None)
    lines = [at.line for at in traceback.extract_tb(error.__traceback__) if at.filename == file]
    where = f"\nat the line:  {lines[-1]}" if lines and lines[-1] else ""
    return f"Your function raised {type(error).__name__}: {error}{where}"


def _picture(exercise: Exercise, case: tuple[Any, ...]) -> Picture | None:
    if exercise.draw:
        return exercise.draw(*case)
    for value in case:
        if isinstance(value, nx.Graph) and isinstance(drawn := draw(value, height=2.4), Picture):
            return drawn
    for value in case:
        if isinstance(value, np.ndarray) and value.ndim == 2:
            figure, (ax,) = canvas(height=2.4)
            draw_matrix(ax, value)
            return picture(figure, "<The matrix of the failed case>")
    return None
