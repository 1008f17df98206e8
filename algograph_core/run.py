"""What every algorithm is handed beside its graph: random numbers, counters and a recorder."""

import copy
import os
import sys
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cached_property
from importlib import import_module
from typing import Any

import numpy as np
from tqdm import tqdm

from algograph_core._arguments import whole_number
from algograph_core._types import Label
from algograph_core.trace import Step, Trace

__all__ = ["Run"]

_MOST_STEPS = 2000
_MOST_BYTES = 200_000_000
_QUIET_SECONDS = 2.0


class Run:
    """The surroundings of one run of an algorithm.

    Attributes
    ----------
    stats
        Counters, which the algorithm adds to.
    tracing
        Whether ``record`` keeps anything. A compiled loop advances one operation at a time if so.

    >>> run = Run(trace=True)
    >>> run.record("greet", lambda name: Step(f"Hello, {name}."), "Tutte")
    >>> run.trace()[0].caption
    'Hello, Tutte.'
    """

    def __init__(self, *, seed: int = 0, trace: bool = False) -> None:
        self.seed = whole_number("seed", seed)
        self.tracing = bool(trace)
        self.stats: dict[str, Any] = Counter()
        self._steps: list[Step] = []
        self._bytes = 0
        self._seen: Counter[str] = Counter()
        self._stride: dict[str, int] = {}
        self._total = 0

    @cached_property
    def rng(self) -> np.random.Generator:
        """The only source of randomness, so that a seed fixes the answer."""
        return np.random.default_rng(self.seed)

    def record(self, kind: str, describe: Callable[..., Step], *arguments: Any) -> None:
        """Note a step. ``describe(*arguments)`` is called only if the step is to be kept.

        Arrays, lists, sets and dicts in the step's state are copied. When the trace outgrows 2000
        steps or 200 MB of arrays, the commonest kind loses every other step, so rare events
        survive. A step that is thinned away is not measured.
        """
        if not self.tracing:
            return
        if self._seen[kind] % self._stride.setdefault(kind, 1) == 0:
            step = describe(*arguments)
            state = {key: _snapshot(value) for key, value in step.state.items()}
            self._steps.append(replace(step, state=state, kind=kind, number=self._total))
            self._bytes += _size(self._steps[-1])
            if len(self._steps) > _MOST_STEPS or self._bytes > _MOST_BYTES:
                self._thin()
        self._seen[kind] += 1
        self._total += 1

    def trace(self, labels: Sequence[Label] = ()) -> Trace | None:
        """The steps recorded so far, or None if tracing is off."""
        return Trace(tuple(self._steps), self._total, labels) if self.tracing else None

    def progress(self, title: str, total: float | None = None, unit: str = "steps") -> tqdm:
        """A bar to use in ``with``. It appears after two seconds, unless ALGOGRAPH_PROGRESS=0.

        In a notebook there is none, so that a cell's output does not depend on the machine's
        speed, unless ALGOGRAPH_PROGRESS=1 asks for a widget.
        """
        wanted, bar = os.environ.get("ALGOGRAPH_PROGRESS"), tqdm
        hidden = wanted == "0"
        if _in_a_kernel():
            hidden = wanted != "1"
            bar = tqdm if hidden else import_module("tqdm.notebook").tqdm
        return bar(
            desc=title,
            total=total,
            unit=f" {unit}",
            delay=_QUIET_SECONDS,
            leave=False,
            disable=hidden,
        )

    def _thin(self) -> None:
        [(kind, _)] = Counter(step.kind for step in self._steps).most_common(1)
        dropped = set([step for step in self._steps if step.kind == kind][1::2])
        self._steps = [step for step in self._steps if step not in dropped]
        self._bytes -= sum(map(_size, dropped))
        self._stride[kind] *= 2


def _in_a_kernel() -> bool:
    shell = "IPython" in sys.modules and sys.modules["IPython"].get_ipython()
    return hasattr(shell, "kernel")


def _snapshot(value: Any) -> Any:
    return copy.copy(value) if isinstance(value, np.ndarray | list | set | dict) else value


def _size(step: Step) -> int:
    return sum(value.nbytes for value in step.state.values() if isinstance(value, np.ndarray))
