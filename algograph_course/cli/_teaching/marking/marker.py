"""Run one submitted notebook and check its exercises, so that a bad cell costs only its own.

An error or an interrupt leaves the kernel as it was. When a cell takes the kernel with it, a new
kernel runs the earlier cells again, and of the bad one only its definitions.
"""

import tempfile
import time
from collections.abc import Callable
from contextlib import closing, suppress
from pathlib import Path
from typing import Any

from algograph_course.cli._teaching.course import tags
from algograph_course.cli._teaching.kernel import Kernel, Stopped
from algograph_course.cli._teaching.marking.cells import only_definitions, without_displays
from algograph_course.cli._teaching.marking.lectures import Lecture, Task

_IN_KERNEL = f"{__package__}.in_kernel"
_SHARE = 5  # one cell, or one check, may use a fifth of the notebook's time


def mark(notebook: Any, lecture: Lecture, course: Path, seconds: float) -> dict[str, Any]:
    """The row of each exercise, and notes on the cells that went wrong."""
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:

        def start() -> Kernel:
            kernel = Kernel(Path(scratch), _IN_KERNEL)
            kernel.call("prepare", [task.name for task in lecture.tasks], str(course.resolve()))
            return kernel

        with closing(_Sitting(start, seconds)) as sitting:
            code = [cell for cell in notebook.cells if cell.cell_type == "code"]
            for number, cell in enumerate(code, start=1):
                if "timing" not in tags(cell):
                    sitting.run(number, without_displays(cell.source))
            return {"exercises": list(map(sitting.check, lecture.tasks)), "notes": sitting.notes}


class _Sitting:
    """One notebook's run, over as many kernels as it takes."""

    def __init__(self, start: Callable[[], Kernel], seconds: float) -> None:
        self.notes: list[str] = []
        self._start, self._left, self._each = start, seconds, seconds / _SHARE
        self._history: list[str] = []  # what a new kernel must run to catch up
        self._kernel = start()

    def run(self, number: int, source: str) -> None:
        if self._left <= 0:
            source = only_definitions(source)
        if not source.strip():
            return
        kernel, began = self._ready(), time.monotonic()
        try:
            kernel.run(source, self._each)
        except Stopped as stop:
            self.notes.append(f"Code cell {number}: {stop}")
        spent = time.monotonic() - began
        self._history.append(
            only_definitions(source) if kernel.lost or spent >= self._each else source
        )
        if 0 < self._left <= spent:
            self.notes.append(f"After code cell {number} time was up: only definitions were run.")
        self._left -= spent

    def check(self, task: Task) -> dict[str, str]:
        try:
            row = self._ready().call("mark", task.name, task.call, task.setup, seconds=self._each)
        except Stopped as stop:
            row = {"status": "not finished", "message": str(stop)}
        return {"exercise": task.name, **row}

    def close(self) -> None:
        self._kernel.close()

    def _ready(self) -> Kernel:
        """A kernel that has run the history. A cell that kills it again is struck out."""
        while self._kernel.lost:
            self._kernel = self._start()
            for at, source in enumerate(self._history):
                with suppress(Stopped):
                    self._kernel.run(source, self._each)
                if self._kernel.lost:
                    del self._history[at]
                    break
        return self._kernel
