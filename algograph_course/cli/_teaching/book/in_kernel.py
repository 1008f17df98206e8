"""The book's side of a notebook's kernel. Each public function answers in JSON."""

import json
from typing import Any

from IPython.core.interactiveshell import InteractiveShell

from algograph_course.classroom import Explorer
from algograph_course.classroom.widgets._recording import recording

_shown: list[Explorer] = []


def prepare() -> str:
    """Catch each widget that a cell displays, and draw nothing: the book has the stored outputs."""
    shell: Any = InteractiveShell.instance()
    formatted = shell.display_formatter.format

    def catch(value: Any, *more: Any, **options: Any) -> Any:
        if isinstance(value, Explorer):
            _shown.append(value)
        return formatted(value, *more, **options) if isinstance(value, str) else ({}, {})

    shell.display_formatter.format = catch
    return json.dumps(None)


def record() -> str:
    """A recording of each widget shown since the last call."""
    widgets = _shown.copy()
    _shown.clear()
    return json.dumps(list(map(recording, widgets)))
