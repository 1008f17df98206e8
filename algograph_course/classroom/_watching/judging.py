"""The exercise's verdict on a watched run, beside what ``check`` found."""

from collections import Counter
from functools import cached_property
from typing import Any

from matplotlib.figure import Figure

from algograph_core.trace import Invariant
from algograph_course.classroom._watching.lens import claim
from algograph_course.classroom.exercises._attempt import Attempt
from algograph_course.classroom.exercises._check import (
    Checked,
    complaint_about,
    failure,
    judged,
    work_of,
)
from algograph_course.classroom.exercises._exercise import Case, Verdict
from algograph_course.classroom.exercises._failure_picture import answer_figure

FAILED_CASE = "The case that failed"


class Judgement:
    """With no exercise known, there is no complaint, no row and no verdict."""

    def __init__(
        self,
        function: Any,
        checked: Checked | None,
        tried: Attempt,
        case: Case,
        used: Case,
        calls: Counter[str],
    ) -> None:
        self._function, self._checked, self._tried, self._case = function, checked, tried, case
        self.complaint: str | None = None
        if checked:
            work = work_of(function, tried, case, used, calls)
            self.complaint = complaint_about(function, checked.exercise, tried, work)

    @property
    def acquits(self) -> bool:
        """Whether the function is right here and on every case, whatever the invariants say."""
        passed = self._checked is not None and self._checked.verdict.status == "passed"
        return passed and self.complaint is None

    @property
    def only_the_method(self) -> bool:
        """Whether the answer is right, and the complaint is of how it was reached."""
        if self._checked is None or self.complaint is None or self._tried.error:
            return False
        return judged(self._checked.exercise, self._tried.answer, self._case) is None

    @cached_property
    def verdict(self) -> Verdict | None:
        if self._checked is None:
            return None
        if self.complaint is not None:
            exercise = self._checked.exercise
            return failure(self._function, exercise, self._tried, self._case, self.complaint)
        if self._checked.verdict.case is self._case:  # it is right here only some of the time
            return self._checked.verdict
        name = self._function.__name__
        return Verdict(name, "passed", f"{name} is right on this case.")

    def rows(self, with_reason: bool) -> list[Invariant]:
        """What the last step says under its invariants."""
        if self._checked is None:
            return []
        faults = []
        if self._tried.error:
            faults.append("it does not get that far")
        elif self.complaint is not None:
            faults.append(self.complaint if with_reason else "")
        sentence = "The function returns a right answer"
        if self.only_the_method:
            sentence = "The function works in the way asked for"
        rows = [claim(sentence, faults, always=True)]
        if not faults and self._checked.verdict.status == "failed":
            advice = f"choose “{FAILED_CASE}” in the menu"
            if self._checked.verdict.case is self._case:
                advice = "this very case failed there. Is anything random, or kept between calls?"
            rows.append(claim("It passes check", [advice], always=True))
        return rows

    def figure(self) -> Figure | None:
        """The answer, with its fault marked."""
        if self._checked is None or self._tried.error:
            return None
        return answer_figure(self._checked.exercise, self._tried.answer, self._case, self.complaint)
