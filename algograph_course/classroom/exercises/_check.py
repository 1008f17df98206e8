"""Check a student's function on many small cases, and show the smallest that it gets wrong."""

import base64
import copy
import html
import numbers
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from functools import partial
from typing import Any, Literal

import networkx as nx
import numpy as np

from algograph_course.classroom._text import escape
from algograph_course.classroom.exercises._attempt import SECONDS, attempt
from algograph_course.classroom.exercises._values import described_case, described_error, shown
from algograph_course.classroom.palette import GREEN, GREY, RED
from algograph_course.classroom.pictures.figures import Picture, canvas, picture
from algograph_course.classroom.pictures.graph_pictures import draw
from algograph_course.classroom.pictures.matrices import draw_matrix

_LOOKS = {"passed": (GREEN, "✓ Passed"), "failed": (RED, "✗ Not yet"), "not attempted": (GREY, "")}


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
            alt = html.escape(f"The failed case. {self.picture.description.strip('<>')}")
            image = f'<br><img src="data:image/png;base64,{png}" {size} alt="{alt}">'
        return (
            f'<div style="border-left: 4px solid {colour}; padding: 4px 12px; '
            f'white-space: pre-wrap">{lead} {escape(self.message)}{image}</div>'
        )


def check(function: Callable[..., Any], exercise: Exercise, *, seconds: float = SECONDS) -> Verdict:
    """Try ``function`` on the exercise's cases, smallest first, and stop at the first mistake.

    The function gets its own copy of each case, and is stopped after about ``seconds`` of work on
    any one. What it prints is shown for the failed case, or else for the first that prints.

    >>> edges = Exercise(lambda: [(G,) for G in small_graphs(4)], expect(nx.number_of_edges))
    >>> check(lambda G: sum(d for _, d in G.degree) // 2, edges).status
    'passed'
    >>> check(lambda G: len(G) - 1, edges).case[0].number_of_nodes()
    2
    """
    name = getattr(function, "__name__", "function")
    cases, sample = sorted(exercise.cases(), key=_size), ""
    for i, case in enumerate(cases):
        tried = attempt(partial(function, *copy.deepcopy(case)), seconds)
        if isinstance(tried.error, NotImplementedError) and not i:
            return not_attempted(name)
        complaint = (
            _judge(exercise, tried.answer, case)
            if tried.error is None
            else described_error(function, tried)
        )
        printed = tried.printed and f"\nIt printed:\n{tried.printed}"
        if complaint is not None:
            message = f"The smallest case that goes wrong: {described_case(function, case)}"
            drawn = _picture(exercise, case)
            return Verdict(name, "failed", f"{complaint}\n{message}{printed}", case, drawn)
        if printed and not sample:
            sample = f"\nOne of them: {described_case(function, case)}{printed}"
    return Verdict(name, "passed", f"{name} is right on all {len(cases)} cases.{sample}")


def not_attempted(name: str) -> Verdict:
    advice = "Replace the line that raises NotImplementedError, and run the cell again."
    return Verdict(name, "not attempted", advice)


def expect(oracle: Callable[..., Any], tolerance: float = 0.0) -> Callable[..., str | None]:
    """A judge that compares the answer with ``oracle(*case)``.

    Lists, tuples and arrays are interchangeable. Numbers may differ by ``tolerance``, taken as
    relative for large ones.
    """

    def judge(answer: Any, *case: Any) -> str | None:
        right = oracle(*case)
        if _same(answer, right, tolerance):
            return None
        return _difference(answer, right, tolerance)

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
            f"Your function returned {shown(answer)}, which is not of the form asked for.{advice}"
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


def _difference(answer: Any, right: Any, tolerance: float) -> str:
    """Two matrices are told apart by one entry, and anything else is shown whole."""
    if isinstance(right, np.ndarray) and right.ndim == 2 and np.shape(answer) == right.shape:
        for (i, j), entry in np.ndenumerate(right):
            if not _same(found := np.asarray(answer)[i, j], entry, tolerance):
                return (
                    f"Your matrix has {shown(found)} in row {i}, column {j}, "
                    f"where the answer has {shown(entry)}."
                )
    if (theirs := shown(answer)) == (ours := shown(right)):
        return f"Your function returned {theirs}, which is close to the answer but not equal to it."
    return f"Your function returned {theirs}, but the answer is {ours}."


def _picture(exercise: Exercise, case: tuple[Any, ...]) -> Picture | None:
    """The exercise's own picture; by default the case's graph, or else its matrices."""
    if exercise.draw:
        return exercise.draw(*case)
    for value in case:
        if isinstance(value, nx.Graph) and isinstance(drawn := draw(value, height=2.4), Picture):
            return drawn
    if matrices := [x for x in case if isinstance(x, np.ndarray) and x.ndim == 2][:3]:
        figure, panels = canvas(*["blank"] * len(matrices), height=2.4)
        for ax, matrix in zip(panels, matrices, strict=True):
            draw_matrix(ax, matrix)
        return picture(figure, "<The matrices of the failed case>")
    return None
