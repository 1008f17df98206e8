"""Record a plain function's lines and variables as it runs, through ``sys.settrace``.

An invariant may fail in the middle of an update, between ``room[u, v] -= x`` and
``room[v, u] += x``. So the record also says which states are *settled*: those at which the main
loop comes round, or the function returns.

A long run is recorded only in part. It still goes on to its end, so that it can be judged.
"""

import copy
import inspect
import io
import numbers
import pickle
import sys
import time
from collections import Counter, defaultdict
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from types import CodeType, FrameType, ModuleType
from typing import Any

import networkx as nx

from algograph_course.classroom._watching.lens import Lens
from algograph_course.classroom._watching.source import Line, Source, Statement, parameters_of
from algograph_course.classroom.exercises._attempt import (
    SECONDS,
    Attempt,
    CallCounter,
    Overtime,
    attempt,
    set_trace,
)
from algograph_course.classroom.exercises._values import shown

_IMMUTABLE = numbers.Number | str
_MOST_CHANGES = 3000
_RECORDING_SECONDS = 2.0
_SURVEY_SHARE = 0.25  # of both limits: enough to see a few rounds
_SUSPICIOUS = 30  # rounds of one loop, after which all its variables are compared
_ENDLESS = 200  # returns to the very same state; a few may be chance, where a draw is repeated


@dataclass(eq=False)
class Call:
    """One call of one of the student's functions."""

    code: CodeType
    source: Source
    caller: "Executed | None"
    lines: list["Executed"] = field(default_factory=list)
    rounds: dict[int, list["Executed"]] = field(default_factory=dict)  # of each loop's latest run
    main: set[int] = field(default_factory=set)  # the loops whose rounds end in a settled state
    arguments: tuple[Any, ...] = ()


@dataclass(eq=False)
class Executed:
    """One statement, run once."""

    call: Call
    at: int
    time: int  # its place among all that were run
    changes: int  # how many had been recorded when it began
    state: int  # a digest of the watched variables then
    changed: set[str] = field(default_factory=set)  # under the student's names
    calls: list[Call] = field(default_factory=list)
    writes: set[str] = field(default_factory=set)  # what it may have changed

    @property
    def line(self) -> Line:
        return self.call.code, self.at

    @property
    def statement(self) -> Statement | None:
        return self.call.source.statements.get(self.at)


@dataclass
class Change:
    """The variables just after a statement has changed some of them."""

    by: Executed
    values: dict[str, Any]
    changed: list[str]
    calls: Counter[str]
    call: tuple[Any, ...]
    settled_at: list[Executed] = field(default_factory=list)  # where rounds ended in this state
    returned: tuple[Any] | None = None  # the answer of a recursive call that ends here


class Tracer:
    """One run. With ``names``, {the lens's: the student's}, only those variables are kept.

    A ``survey`` is a short look at every variable, the helpers' too, and is then broken off.
    """

    def __init__(
        self,
        function: Callable[..., Any],
        lens: Lens,
        names: Mapping[str, str],
        survey: bool = False,
    ) -> None:
        self.changes: list[Change] = []
        self._counter = CallCounter(inspect.unwrap(function))
        self.calls = self._counter.calls
        self.open_loops: list[list[Executed]] = []  # their rounds, when the recording gave up
        self.final: dict[str, Any] | None = None  # the variables at the end of a run that outran it
        self._function, self._lens, self._names, self._survey = function, lens, names, survey
        self._own = inspect.unwrap(function)
        own = self._own.__code__
        self.sources = {own: Source(own)}
        self.last = Executed(Call(own, self.sources[own], None), own.co_firstlineno, 0, 0, 0)
        self._needs = set() if survey else set(lens.variables)
        self._trusted = set(lens.whole) - {own.co_name}
        self._stack: list[tuple[FrameType, Call]] = []
        self._recording, self._unwinding, self._time = True, False, 0
        self._spent = False  # the variables in sight are a caller's, which only passes an answer on
        self._prints: dict[str, Any] = {}
        self._states: Counter[Any] = Counter()

    def run(self, arguments: tuple[Any, ...], seconds: float = SECONDS) -> Attempt:
        def traced() -> Any:
            set_trace(self._called)
            return self._function(*arguments)

        share = _SURVEY_SHARE if self._survey else 1
        self._most = share * _MOST_CHANGES
        self._seconds_left = share * _RECORDING_SECONDS  # of our own work, so compiling is free
        self._raised: Executed | None = None
        tried = attempt(traced, _RECORDING_SECONDS + (0 if self._survey else seconds))
        if isinstance(tried.error, Overtime) and self._recording:  # it struck while we were looking
            self._give_up()
        if tried.error and self._raised:
            self.last = self._raised
        return tried

    @property
    def complete(self) -> bool:
        """Whether the whole run was recorded."""
        return self._recording

    def _called(self, frame: FrameType, *_: Any) -> Any:
        code = frame.f_code
        self._counter.count(frame, "call")
        if not self._recording or frame.f_globals is not self._own.__globals__:
            return None
        if code.co_name.startswith("<") and code is not self._own.__code__:
            return None  # a comprehension or a lambda is part of its line
        caller: FrameType | None = frame
        while self._stack and caller and caller is not self._stack[-1][0]:
            if caller.f_code.co_qualname in self._trusted:  # not a nested namesake
                return None
            caller = caller.f_back
        self._enter(frame)
        return self._stepped

    def _enter(self, frame: FrameType) -> None:
        code = frame.f_code
        if code not in self.sources:
            self.sources[code] = Source(code)
        call = Call(code, self.sources[code], self._stack[-1][1].lines[-1] if self._stack else None)
        if call.caller:
            call.caller.calls.append(call)
        # A helper's loop is the main one only if the work has simply been handed to it.
        in_charge = not any(above.main for _, above in self._stack)
        if self._is_own(frame) or in_charge:
            call.main = call.source.main_loops()
        if self._lens.returns and self._is_own(frame):
            call.arguments = tuple(_copy(frame.f_locals.get(name)) for name in parameters_of(code))
        self._stack.append((frame, call))
        self._begin(frame, call, call.source.start_of(frame.f_lineno))
        self._look()
        if in_charge and _took_over(call) and not self._is_own(frame) and self.changes:
            self.changes[-1].settled_at.append(self.last)  # each of its calls is a round

    def _stepped(self, frame: FrameType, event: str, value: Any) -> Any:
        if not self._recording:
            frame.f_trace_lines = False
            if event == "return" and self._stack and frame is self._stack[0][0]:
                self._stack = self._stack[:1]
                self.final = self._variables()
            return self._stepped
        call = self._stack[-1][1]
        if event == "return":
            self._leave(frame, value)
        elif event == "exception":
            if not self._unwinding:
                self._raised = call.lines[-1]
            self._unwinding = True
            if isinstance(value[1], Overtime):
                self._give_up()
        elif (at := call.source.start_of(frame.f_lineno)) != call.lines[-1].at:
            began = time.thread_time()
            self._look()
            self._unwinding = False
            self._begin(frame, call, at)
            self._come_round(frame, call)
            self._seconds_left -= time.thread_time() - began
            if len(self.changes) >= self._most or self._seconds_left < 0:
                self._give_up()
                if self._survey:
                    raise Overtime
        return self._stepped

    def _begin(self, frame: FrameType, call: Call, at: int) -> None:
        self._time, self._spent = self._time + 1, False
        state = hash(tuple(self._prints.items()))
        self.last = Executed(call, at, self._time, len(self.changes), state)
        call.lines.append(self.last)
        if statement := self.last.statement:  # a call cannot change a number that it is passed
            fixed = {x for x in statement.writes if isinstance(frame.f_locals.get(x), _IMMUTABLE)}
            self.last.writes = statement.replaces | (statement.writes - fixed)

    def _leave(self, frame: FrameType, answer: Any) -> None:
        returns = self._is_own(frame) and not self._unwinding
        inner_return = returns and self._lens.returns and len(self._stack) > 1
        recorded = self._look(even_unchanged=inner_return)
        if recorded and inner_return:
            self.changes[-1].returned = (_copy(answer),)
        if returns and self.changes and len(self._stack) > 1:
            self.changes[-1].settled_at.append(self.last)
        _, call = self._stack.pop()
        if self._stack:
            self.last = self._stack[-1][1].lines[-1]
            self._spent = _took_over(call) and not self._lens.returns

    def _come_round(self, frame: FrameType, call: Call) -> None:
        """At the head of a loop: count the round, and see whether the state is settled."""
        before, now = call.lines[-2:]
        if not (head := now.statement) or not head.is_loop:
            return
        if not (before.statement and now.at in before.statement.within):
            call.rounds[now.at] = []
        call.rounds.setdefault(now.at, []).append(now)
        inside = self._lens.inner and call.main.intersection(head.within)
        if self.changes and (now.at in call.main or inside):
            self.changes[-1].settled_at.append(now)
        if head.is_while and len(call.rounds[now.at]) > _SUSPICIOUS:
            state = call.rounds[now.at][0], hash(tuple(map(_fingerprint, frame.f_locals.values())))
            self._states[state] += 1
            if self._states[state] == _ENDLESS:
                self._give_up()
                raise Overtime

    def _give_up(self) -> None:
        self._recording = False
        for _, call in self._stack:
            at = call.lines[-1]
            heads = [*at.statement.within, at.at] if at.statement else []
            self.open_loops += [call.rounds[head] for head in heads if head in call.rounds]

    def _look(self, even_unchanged: bool = False) -> bool:
        """Record the variables if they have changed, and say whether they were recorded."""
        values = self._variables()
        if self._spent or not self._needs <= values.keys():
            return False
        prints = {name: _fingerprint(value) for name, value in values.items()}
        changed = [name for name in values if prints[name] != self._prints.get(name)]
        if not changed and not even_unchanged:
            return False
        old = self.changes[-1].values if self.changes else {}
        kept = {name: _copy(x) if name in changed else old[name] for name, x in values.items()}
        own = [call for frame, call in self._stack if self._is_own(frame)]
        arguments = own[-1].arguments if own else ()
        self.changes.append(Change(self.last, kept, changed, self.calls.copy(), arguments))
        if old:  # the first look finds all that earlier lines have made
            self.last.changed.update(self._names.get(name, name) for name in changed)
        self._prints = prints
        return True

    def _variables(self) -> dict[str, Any]:
        """Those of the function's latest call, and then those of the helpers that it is in."""
        own = [i for i, (frame, _) in enumerate(self._stack) if self._is_own(frame)]
        latest = {call.code: (frame, call) for frame, call in self._stack[own[-1] if own else 0 :]}
        found: dict[str, Any] = {}
        for frame, call in list(latest.values())[: None if self._names or self._survey else 1]:
            variables = frame.f_locals.items()
            found |= {name: x for name, x in variables if name not in found or _took_over(call)}
        if self._names:
            return {ours: found[theirs] for ours, theirs in self._names.items() if theirs in found}
        hidden = inspect.isroutine
        return {k: x for k, x in found.items() if not hidden(x) and not isinstance(x, ModuleType)}

    def _is_own(self, frame: FrameType) -> bool:
        # Equal, not identical: once its cell has been run again, a recursion calls the new copy.
        return frame.f_code == self._own.__code__


def _took_over(call: Call) -> bool:
    """Whether this is a recursion that a ``return`` began, so that the state is now its own."""
    code, statement = call.code, call.caller and call.caller.statement
    recurs = code.co_name in (*code.co_names, *code.co_freevars)
    return recurs and bool(statement and statement.returns)


def _fingerprint(value: Any) -> Any:
    """Equal for equal contents. A graph's own pickle changes whenever it caches a view."""
    if isinstance(value, nx.Graph):
        value = list(value.nodes(data=True)), list(value.edges(data=True))
    elif isinstance(value, defaultdict):
        value = dict(value)
    pickler = pickle.Pickler(stream := io.BytesIO())
    pickler.fast = True  # no memo, which would tell shared objects from equal ones
    try:
        pickler.dump(value)
    except Exception:
        return shown(value, sys.maxsize)
    return stream.getvalue()


def _copy(value: Any) -> Any:
    try:
        return copy.deepcopy(value)
    except Exception:  # such as a generator, which cannot be copied
        return value
