"""A judge that compares an answer with an oracle's."""

import numbers
from collections.abc import Callable, Mapping
from typing import Any

import numpy as np

from algograph_course.classroom.exercises._values import shown


class Mismatch(str):
    """A complaint that keeps the ``right`` answer, so that a picture can show the difference."""

    right: Any


def expect(oracle: Callable[..., Any], tolerance: float = 0.0) -> Callable[..., str | None]:
    """A judge that compares the answer with ``oracle(*case)``.

    Lists, tuples and arrays are interchangeable. Numbers may differ by ``tolerance``, taken as
    relative for large ones.
    """

    def judge(answer: Any, *case: Any) -> str | None:
        right = oracle(*case)
        if _same(answer, right, tolerance):
            return None
        complaint = Mismatch(_difference(answer, right, tolerance))
        complaint.right = right
        return complaint

    return judge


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
