"""What stopped a student's function, in a sentence that says what the error usually means."""

import linecache
from collections.abc import Callable
from typing import Any

import numpy as np

from algograph_course.classroom.exercises._attempt import Attempt, Overtime

_LONGEST = 600

# The first row that fits is used: the kind of error, words in its message, and what it means.
_MEANINGS: list[tuple[type[BaseException], tuple[str, ...], str]] = [
    (
        StopIteration,
        ("",),
        "`next` found nothing: no item passed its test. If there should always be one, "
        "then what it searches went wrong earlier.",
    ),
    (
        ValueError,
        ("empty sequence", "iterable argument is empty", "zero-size array"),
        "There was nothing to choose from. If there should always be something, "
        "then it went missing earlier.",
    ),
    (IndexError, ("with size 0", "from empty", "from an empty"), "There is nothing in it to take."),
    (IndexError, ("",), "An index is past the end, or the list is shorter than you expect."),
    (KeyError, ("empty",), "There is nothing in it to take."),
    (KeyError, ("",), "That key is not there: it was never put in, or has been taken out."),
    (RecursionError, ("",), "Is each call on something smaller, and is there a base case?"),
    (UnboundLocalError, ("",), "On this case, no line that gives it a value has run yet."),
    (ZeroDivisionError, ("",), "The divisor is 0 on this case."),
    (np.linalg.LinAlgError, ("Singular",), "That matrix has no inverse."),
    (TypeError, ("NoneType",), "Something is None. Does each function return its answer?"),
]


def what_stopped(error: BaseException | None) -> str:
    if isinstance(error, Overtime):
        return (
            "Your function was stopped, since it ran for too long. Does every loop come to an end?"
        )
    if isinstance(error, KeyboardInterrupt):
        return "Your function was interrupted."
    message = str(error)[:_LONGEST].strip()
    raised = f"{type(error).__name__}: {message}" if message else type(error).__name__
    meanings = (
        meaning
        for kind, words, meaning in _MEANINGS
        if isinstance(error, kind) and any(word in message for word in words)
    )
    stop = "" if raised.endswith((".", "?")) else "."
    return f"Your function raised {raised}{stop} {next(meanings, '')}".strip()


def where_it_stopped(function: Callable[..., Any], tried: Attempt) -> str:
    """The line, and if that is in a helper, which may well be right, the line that called it."""
    frames = [
        (frame.f_code.co_name, linecache.getline(frame.f_code.co_filename, line or 0).strip())
        for frame, line in tried.frames(function)
    ]
    if not frames or not frames[-1][1]:
        return ""
    own = [text for name, text in frames if name == frames[0][0]][-1]
    if own == frames[-1][1]:
        return f"\nat the line:  {own}"
    return f"\nat the line:  {frames[-1][1]}\nreached from: {own}"
