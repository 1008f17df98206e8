"""Record a plain function's variables as they change, line by line, through ``sys.settrace``.

An invariant may fail in the middle of an update, between ``room[u, v] -= x`` and
``room[v, u] += x``. So the record also says which states are *settled*: those at which the main
loop comes round, or the function returns.
"""

import ast
import copy
import inspect
import io
import pickle
import sys
import textwrap
from collections import Counter, defaultdict
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from types import CodeType, FrameType, ModuleType
from typing import Any

import networkx as nx

from algograph_course.classroom.exercises._attempt import Attempt, Overtime, attempt
from algograph_course.classroom.exercises._values import shown

MOST_STEPS = 800
Line = tuple[CodeType, int]


@dataclass
class Change:
    """The variables just after a line has changed some of them."""

    line: Line
    values: dict[str, Any]
    changed: list[str]
    settled: bool = False


@dataclass
class Source:
    """A function's text. Each line knows where its statement and its outermost loop begin."""

    first: int
    text: str = ""
    statement: dict[int, int] = field(default_factory=dict)
    outermost: dict[int, int] = field(default_factory=dict)
    loops: dict[int, bool] = field(default_factory=dict)  # by first line: is it a while loop?


class Tracer:
    """One run. With ``names``, {the lecture's: the student's}, only those variables are kept."""

    def __init__(
        self, function: Callable[..., Any], names: Mapping[str, str] | None, needs: Sequence[str]
    ) -> None:
        self.changes: list[Change] = []
        self.sources: dict[CodeType, Source] = {}
        self.seen: set[str] = set()
        self._function, self._names, self._needs = function, names, set(needs)
        self._own = inspect.unwrap(function)
        self._stack: list[FrameType] = []
        self._at: list[int] = []  # the statement that each frame is running
        self._unwinding = False  # whether an exception is on its way out
        self._prints: dict[str, Any] = {}
        self._work: Counter[Line] = Counter()
        self._rounds: dict[Line, set[int]] = defaultdict(set)  # the changes last made before each
        self.last: Line = self._own.__code__, self._own.__code__.co_firstlineno
        self._source(self._own.__code__)

    def run(self, arguments: tuple[Any, ...], inner: bool, whole: Sequence[str] = ()) -> Attempt:
        """``inner`` and ``whole`` are as in a ``Lens``."""
        self._whole = set(whole) - {self._own.__name__}

        def traced() -> Any:
            sys.settrace(self._called)
            return self._function(*arguments)

        tried = attempt(traced)
        if frames := [at for at in tried.frames(self._own) if at[0].f_code in self.sources]:
            code, line = frames[-1][0].f_code, frames[-1][1]
            self.last = code, self.sources[code].statement.get(line, line)
        for code, busiest in dict(self._work.most_common(1)):
            source = self.sources[code]
            for head, is_while in source.loops.items():
                outer = source.outermost[head]
                main = outer == busiest or (is_while and outer == head)
                for i in self._rounds[code, head] if main and (inner or outer == head) else ():
                    self.changes[i].settled = True
        return tried

    def _called(self, frame: FrameType, *_: Any) -> Any:
        if frame.f_globals is not self._own.__globals__:
            return None
        if frame.f_code.co_name.startswith("<") and frame.f_code is not self._own.__code__:
            return None  # a comprehension or a lambda is part of its line
        caller: FrameType | None = frame
        while self._stack and caller and caller is not self._stack[-1]:
            if caller.f_code.co_name in self._whole:
                return None
            caller = caller.f_back
        self._source(frame.f_code)
        self._stack.append(frame)
        self._at.append(frame.f_lineno)
        self._look()
        return self._stepped

    def _stepped(self, frame: FrameType, event: str, _: Any) -> Any:
        code, source = frame.f_code, self.sources[frame.f_code]
        if event == "return":
            self._look()
            if code == self._own.__code__ and self.changes and not self._unwinding:
                self.changes[-1].settled = True
            del self._stack[-1], self._at[-1]
            if self._stack:
                self.last = self._stack[-1].f_code, self._at[-1]
        elif event == "exception":
            self._unwinding = True
        elif (line := source.statement.get(frame.f_lineno, frame.f_lineno)) != self._at[-1]:
            self._look()
            self._at[-1], self.last, self._unwinding = line, (code, line), False
            if line in source.loops and self.changes:
                self._rounds[code, line].add(len(self.changes) - 1)
            for running, at in zip(self._stack, self._at, strict=True):
                if loop := self.sources[running.f_code].outermost.get(at):
                    self._work[running.f_code, loop] += 1
                    break
        return self._stepped

    def _look(self) -> None:
        values = self._variables()
        self.seen |= values.keys()
        if not self._needs <= values.keys():
            return
        prints = {name: _fingerprint(value) for name, value in values.items()}
        if changed := [name for name in values if prints[name] != self._prints.get(name)]:
            if len(self.changes) == MOST_STEPS:
                raise Overtime
            old = self.changes[-1].values if self.changes else {}
            kept = {name: _copy(x) if name in changed else old[name] for name, x in values.items()}
            self.changes.append(Change(self.last, kept, changed))
            self._prints = prints

    def _variables(self) -> dict[str, Any]:
        """Those of the function's latest call, and then those of the helpers that it is in."""
        # Equal, not identical: once its cell has been run again, a recursion calls the new copy.
        calls = [i for i, frame in enumerate(self._stack) if frame.f_code == self._own.__code__]
        found: dict[str, Any] = {}
        for frame in self._stack[calls[-1] if calls else 0 :][: None if self._names else 1]:
            found |= {name: x for name, x in frame.f_locals.items() if name not in found}
        if self._names:
            return {ours: found[theirs] for ours, theirs in self._names.items() if theirs in found}
        hidden = inspect.isroutine
        return {k: x for k, x in found.items() if not hidden(x) and not isinstance(x, ModuleType)}

    def _source(self, code: CodeType) -> None:
        if code in self.sources:
            return
        source = self.sources[code] = Source(code.co_firstlineno)
        try:
            lines, source.first = inspect.getsourcelines(code)
            source.text = textwrap.dedent("".join(lines)).rstrip()
            tree = ast.increment_lineno(ast.parse(source.text), source.first - 1)
        except (OSError, SyntaxError):  # as for code typed at a plain prompt
            return
        for node in ast.walk(tree):  # outer nodes come first
            if isinstance(node, ast.stmt):
                span = range(node.lineno, (node.end_lineno or 0) + 1)
                source.statement |= dict.fromkeys(span, node.lineno)
                if isinstance(node, ast.For | ast.While):
                    source.loops[node.lineno] = isinstance(node, ast.While)
                    source.outermost = dict.fromkeys(span, node.lineno) | source.outermost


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
