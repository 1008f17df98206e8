"""Audits for the exercises on matchings, whose point is how the answer is reached."""

from . import kit
from .ready_solvers import handed_over


def eliminations(work: kit.Work) -> int:
    """How many inverses, ranks, determinants and null spaces were found, by any library."""
    return work.calls["eliminate"] + work.calls["inv"]


def by_algebra(work: kit.Work) -> str | None:
    """For a function of a Tutte matrix and its field: objects to a search of the graph."""
    if complaint := handed_over(work):
        return complaint
    # With few edges, a shortcut may settle the case before any elimination.
    T = work.case[0]
    if work.error is None and (T != 0).sum() > 2 * len(T) and not eliminations(work):
        return "Your function never asks F for an elimination. The exercise is to use the algebra."
    return None


def inverts_nothing(work: kit.Work) -> str | None:
    if work.error is None and eliminations(work):
        return "Your function inverts a matrix, which this exercise does without."
    return None
