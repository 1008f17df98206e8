"""Turn one recorded run into steps, and end it where it went wrong.

A run ends in one of five ways: an invariant breaks, a loop makes no progress, an error is raised,
or it returns an answer that is wrong, or right. The first three are *faulty*, and mark the lines
that could be to blame. The last step always carries the exercise's verdict, if one is known.
"""

import ast
import copy
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from algograph_core._words import counted
from algograph_core.errors import InputError
from algograph_core.trace import Invariant, Step, Trace
from algograph_course.classroom._watching import captions
from algograph_course.classroom._watching.blame import suspects
from algograph_course.classroom._watching.judging import Judgement
from algograph_course.classroom._watching.lens import (
    Case,
    Lens,
    Moment,
    claim,
    looked,
    read_variables,
)
from algograph_course.classroom._watching.listing import Listing
from algograph_course.classroom._watching.source import Line
from algograph_course.classroom._watching.tracer import Change, Executed, Tracer
from algograph_course.classroom.exercises._attempt import SECONDS, Overtime
from algograph_course.classroom.exercises._check import Checked
from algograph_course.classroom.exercises._errors import what_stopped
from algograph_course.classroom.exercises._values import shown

_MOST_STEPS = 800
_MOST_BEFORE_A_FAULT = 120  # the start, and the rounds that lead up to it
_ENDLESS_ROUNDS = 3  # of a loop that never ends, and never repeats itself
_LONGEST_ANSWER = 160


class NotAttempted(InputError):
    pass


@dataclass
class _Look:
    """A step before it has words."""

    change: Change
    now: Moment
    invariants: list[Invariant]
    trouble: str  # why the invariants could not be measured

    @property
    def broken(self) -> list[Invariant]:
        due = [x for x in self.invariants if self.now.settled or getattr(x, "always", False)]
        return [x for x in due if not x.holds]


@dataclass
class _Ending:
    caption: str
    line: Line
    faulty: bool = False
    blamed: set[Line] = field(default_factory=set)


def tell(
    function: Any, case: Case, lens: Lens, names: Mapping[str, str], checked: Checked | None
) -> Trace:
    """The steps of ``function`` on a case. ``names`` is {the lens's: the student's}."""
    story = _Story(function, case, lens, names, checked)
    if story.tracer.changes or not lens.variables:
        return story.trace(_names_taken(names))
    plain = _Story(function, case, Lens(whole=lens.whole), {}, checked)
    return plain.trace(_names_missing(lens, names, plain))


class _Story:
    def __init__(
        self,
        function: Any,
        case: Case,
        lens: Lens,
        names: Mapping[str, str],
        checked: Checked | None,
    ) -> None:
        self._name, self._case, self._lens, self._names = function.__name__, case, lens, names
        self.tracer, used = Tracer(function, lens, names), copy.deepcopy(case.arguments)
        self.tried = self.tracer.run(used, checked.seconds if checked else SECONDS)
        if isinstance(self.tried.error, NotImplementedError) and not self.tracer.changes[1:]:
            raise NotAttempted(f"{self._name} has not been written yet.")
        self._judgement = Judgement(
            function, checked, self.tried, case.arguments, used, self.tracer.calls
        )

    def trace(self, note: str) -> Trace:
        stuck = self._endless_loop()
        looks = []
        for look in self._looks(stuck):
            looks.append(look)
            if look.broken and not self._judgement.acquits:
                break
        set_aside = list(dict.fromkeys(x.name for look in looks for x in look.broken))
        if self._judgement.acquits and set_aside:
            quoted = captions.listed(f"“{name}”" for name in set_aside)
            note += (
                " Your answer is right, but keeps its variables in its own way. So these "
                f"invariants do not apply, and are left out: {quoted}."
            )
            for look in looks:
                look.invariants = [x for x in look.invariants if x.name not in set_aside]
        self._listing = self._code(
            everything=bool(looks[-1].broken or self._judgement.complaint or self.tried.error)
        )
        if looks[-1].broken:
            ending = self._broken(looks)
        elif stuck:
            ending = self._stuck(looks, stuck)
        else:
            ending = self._raised(looks) if self.tried.error else self._returned(looks)
        most = _MOST_BEFORE_A_FAULT if ending.faulty else _MOST_STEPS
        kept = [i for i in range(len(looks)) if i < most // 4 or len(looks) - i <= most * 3 // 4]
        steps = [self._step(looks, i) for i in kept]
        steps[-1] = self._last(steps[-1], ending)
        for i in {0, len(steps) - 1}:  # the widget opens on one of these
            steps[i] = replace(steps[i], caption=steps[i].caption + note)
        return Trace(steps, len(looks))

    def _looks(self, stuck: list[Executed]) -> Iterator[_Look]:
        """Each change as the lens sees it, and then the end of the run."""
        tracer, returned = self.tracer, self.tried.error is None
        changes = tracer.changes[: stuck[-1].changes] if stuck else tracer.changes
        last = changes[-1] if changes else Change(tracer.last, {}, [], tracer.calls, ())
        values = tracer.final if returned and tracer.final else last.values
        end = Change(stuck[-1] if stuck else tracer.last, values, [], tracer.calls, last.call)
        end.settled_at = [tracer.last] if returned else []
        before: Mapping[str, Any] = {}
        last_round, rounds = before, 0
        for change in [*changes, end]:
            now = Moment(read_variables(self._lens, change.values, self._case), before, self._case)
            now.settled, now.rounds, now.calls = bool(change.settled_at), rounds, change.calls
            now.last_round, now.call = last_round, change.call or now.call
            if change.returned:
                now.returning, now.answer = True, change.returned[0]
            if change is end and returned:
                now.finished, now.returning, now.answer = True, True, self.tried.answer
                now.call = self._case.arguments
                if not tracer.complete or last.settled_at:  # no single round leads here
                    now.last_round = {}
            invariants, trouble = looked(self._lens.invariants, now)
            yield _Look(
                change, now, [*(invariants or ()), *self._spoilt(change, now, last_round)], trouble
            )
            before = now
            if now.settled:
                last_round, rounds = now, rounds + 1

    def _spoilt(
        self, change: Change, now: Moment, last_round: Mapping[str, Any]
    ) -> list[Invariant]:
        """A variable that has stopped holding what it did leaves no other invariant to measure."""
        return [
            claim(
                f"{self._names[ours]} holds {self._lens.roles[ours].what}",
                [f"it is now {shown(change.values[ours], 80)}"],
                about=[ours],
            )
            for ours in self._lens.variables
            if ours in last_round and ours in change.values and ours not in now
        ]

    def _step(self, looks: list[_Look], i: int) -> Step:
        look, old = looks[i], self._theirs(looks[i - 1].change.values) if i else {}
        change, new = look.change, self._theirs(look.change.values)
        changed = [self._names.get(name, name) for name in change.changed]
        caption = looked(self._lens.caption, look.now)[0]
        if not caption and change.returned:
            caption = f"This call returns {shown(change.returned[0], _LONGEST_ANSWER)}."
        elif not caption:
            caption = captions.what_changed(old, new, changed) if i else captions.at_the_start(new)
        if look.trouble and look.now.settled:
            caption += f" The invariants could not be read from the variables ({look.trouble})."
        state = {
            "now": look.now,
            "lens": self._lens,
            "names": self._names,
            "listing": self._listing,
            "line": change.by.line,
            "variables": new,
            "changed": changed,
            "settled": look.now.settled or bool(look.broken),
            "trouble": look.trouble,
            "faulty": False,
            "blamed": set(),
        }
        return Step(caption, look.invariants, state, number=i)

    def _last(self, step: Step, ending: _Ending) -> Step:
        printed = f" It printed: {self.tried.printed}" if self.tried.printed else ""
        state = {"line": ending.line, "faulty": ending.faulty, "blamed": ending.blamed}
        return replace(
            step,
            caption=ending.caption + printed,
            invariants=[*step.invariants, *self._judgement.rows(with_reason=ending.faulty)],
            state={**step.state, **state, "judgement": self._judgement},
        )

    def _broken(self, looks: list[_Look]) -> _Ending:
        look, first = looks[-1], looks[-1].broken[0]
        about = getattr(first, "about", ()) or self._lens.variables or list(look.change.values)
        at_once = getattr(first, "always", False) and not look.now.finished
        fault = look.change.by if at_once else look.change.settled_at[0]
        returning = look.now.returning or at_once
        blamed = self._suspects(looks[:-1], fault, about, ran=returning)
        if look.now.finished:
            when = f"when {self._name} returns"
        elif look.now.returning:
            when = "when this call returns"
        elif not look.now.rounds:
            when = "from the start"
        elif look.now.calls[self._name] > 1:  # a recursion has no one count of rounds
            when = "at this point of the recursion"
        else:
            when = f"in round {look.now.rounds}"
        forgotten = self._unchanged(looks, getattr(first, "about", ()))
        caption = f"Stopped. “{first.name}” fails {when}.{forgotten}"
        return _Ending(caption + self._where(blamed), look.change.by.line, True, blamed)

    def _unchanged(self, looks: list[_Look], about: Any) -> str:
        """A variable that stood still through the round is the mark of a forgotten update."""
        start = max((i for i, look in enumerate(looks[:-1]) if look.now.settled), default=None)
        if start is None or not looks[-1].now.settled or looks[-1].now.returning:
            return ""
        changed = {name for look in looks[start + 1 :] for name in look.change.changed}
        still = [self._names.get(x, x) for x in about if x in looks[-1].now and x not in changed]
        return f" This round did not change {captions.listed(still)}." if still else ""

    def _endless_loop(self) -> list[Executed]:
        """The rounds worth showing of a loop that never ended, as far as its first repeat."""
        if not isinstance(self.tried.error, Overtime) or not self.tracer.open_loops:
            return []
        rounds = max(self.tracer.open_loops, key=len)
        if len(rounds) <= _ENDLESS_ROUNDS:  # the time went on something slow, not on many rounds
            return []
        lasting, seen = {done.state for done in rounds[len(rounds) // 2 :]}, set()
        for i, done in enumerate(rounds):
            if done.state in seen and done.state in lasting:
                return rounds[: i + 1]
            seen.add(done.state)
        return rounds

    def _stuck(self, looks: list[_Look], rounds: list[Executed]) -> _Ending:
        head = rounds[-1]
        loop = f"The loop at line {self._listing.number(head.line)}"
        same = [i for i, done in enumerate(rounds[:-1]) if done.state == head.state]
        watched = list(self._theirs(looks[-1].change.values))
        if not _is_while(head):  # it may only be slow
            caption = f"{loop} goes on too long. Does its list keep growing, or is it just huge?"
        elif same and watched:
            period = len(rounds) - 1 - same[-1]
            ago = "one round" if period == 1 else f"{period} rounds"
            stand = f"{captions.listed(watched)} {'are' if watched[1:] else 'is'}"
            caption = (
                f"{loop} makes no progress, and does not end: {stand} just the same as {ago} ago."
            )
        else:
            many = counted(len(rounds) - 1, "round")
            caption = f"{loop} makes no progress towards its end: it went on long after {many}."
        if not same:  # every round passed the invariants, so a few say as much as all
            del looks[rounds[_ENDLESS_ROUNDS].changes : -1]
        since = rounds[same[-1] if same else -2].time - 1
        blamed = suspects(head, watched, watched, since, ran=True)
        return _Ending(f"Stopped. {caption}{self._where(blamed)}", head.line, True, blamed)

    def _raised(self, looks: list[_Look]) -> _Ending:
        fault = self.tracer.last
        if not self.tracer.complete:
            return _Ending(what_stopped(self.tried.error), fault.line, True)
        blamed = self._suspects(looks, fault, (), ran=True)
        at = f"Stopped at line {self._listing.number(fault.line)}. "
        caption = at + what_stopped(self.tried.error) + self._where(blamed)
        return _Ending(caption, fault.line, True, blamed)

    def _returned(self, looks: list[_Look]) -> _Ending:
        caption = f"{self._name} returns {shown(self.tried.answer, _LONGEST_ANSWER)}."
        if not self.tracer.complete:
            caption += " The run was too long to follow, so its later rounds are not shown."
        if self._judgement.only_the_method:
            caption += f" That is right, but not by the way asked for. {self._judgement.complaint}"
        elif self._judgement.complaint:
            caption += f" That is wrong. {self._judgement.complaint}"
            if looks[-1].invariants and self.tracer.complete:
                caption += " No invariant broke, so look at when it stops, and at what it returns."
        return _Ending(caption, self.tracer.last.line)

    def _suspects(self, earlier: list[_Look], fault: Executed, about: Any, ran: bool) -> set[Line]:
        """The invariants vouch for the variables up to the last round that they were measured at.

        If the fault shows after the loop, its last round is not vouched for: it chose to stop.
        """
        sound = [x.change.settled_at for x in earlier if x.now.settled and x.invariants]
        times = [done.time for ends in sound for done in ends if done.time < fault.time]
        wanted = [self._names.get(name, name) for name in about]
        return suspects(fault, wanted, self._names.values(), max(times, default=1) - 1, ran)

    def _where(self, blamed: set[Line]) -> str:
        numbers = [self._listing.number(line) for line in blamed]
        if not numbers:
            return ""
        return (
            f" Look at {captions.line_numbers(numbers)} for a slip, or for a step that is missing."
        )

    def _theirs(self, values: Mapping[str, Any]) -> dict[str, Any]:
        return {self._names.get(name, name): x for name, x in values.items()}

    def _code(self, everything: bool) -> Listing:
        """The function, with the helpers that changed a variable, or all of them if it failed."""
        acting = {self._name, self.tracer.last.call.code.co_name}
        acting |= {change.by.call.code.co_name for change in self.tracer.changes}
        sources = self.tracer.sources
        return Listing(
            {code: s for code, s in sources.items() if everything or code.co_name in acting}
        )


def _is_while(head: Executed) -> bool:
    return head.statement is not None and isinstance(head.statement.node, ast.While)


def _names_taken(names: Mapping[str, str]) -> str:
    other = {ours: theirs for ours, theirs in names.items() if ours != theirs}
    if not other:
        return ""
    pairs = captions.listed(f"your {theirs} as {ours}" for ours, theirs in other.items())
    return f" (This reads {pairs}. If that is wrong, pass names={other} with your corrections.)"


def _names_missing(lens: Lens, names: Mapping[str, str], plain: _Story) -> str:
    if plain.tried.error:  # it may simply not have got that far
        return ""
    seen = {name for change in plain.tracer.changes for name in change.values}
    missing = [ours for ours in lens.variables if names.get(ours) not in seen] or lens.variables
    wanted = [f"{x} ({lens.roles[x].what})" if x in lens.roles else x for x in missing]
    example = dict.fromkeys(missing, "yours")
    return (
        f" (The lecture's picture needs {captions.listed(wanted)}, which this run does not seem to "
        f"keep. If it does, pass names={example}.)"
    )
