"""Answers as students write them, wrong and right, one file a notebook.

`test_answers.py` tries each. They are model-written.
"""

from dataclasses import dataclass


@dataclass(frozen=True)
class Mistake:
    """The solution of `exercise` with `old` replaced by `new`, or with no `old`, `new` itself.

    `told` must be among the words of `check`, or of the last step of `watch`. In a build exercise
    `watch` must stop, and mark a line that differs from the solution, unless `stops` or `marked`
    says that it cannot.
    """

    exercise: str
    what: str
    old: str
    new: str
    told: str
    stops: bool = True
    marked: bool = True


@dataclass(frozen=True)
class Right:
    """A right answer written another way. If `pictured`, the lens still finds its variables."""

    exercise: str
    what: str
    source: str
    pictured: bool = True
