"""The link between a widget and its front end, whose sources are in ``front/``."""

import re
import threading
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from importlib import resources
from typing import Any

import anywidget
import traitlets
from IPython import get_ipython

from algograph_course.classroom.widgets._packets import Packet

# JupyterLab delivers a widget's messages on a thread of their own, even while a cell runs.
# matplotlib is not safe for that, and a timing cell should have the processor to itself.
_TURN = threading.RLock()


@cache
def script(entry: str) -> str:
    """One of the front end's modules, after those that it imports, as a single script."""
    sources: dict[str, str] = {}

    def add(name: str) -> None:
        text = (resources.files(__package__) / "front" / name).read_text(encoding="utf-8")
        imports = re.compile(r'^import .* from "\./(.*)";\n', re.MULTILINE)
        for needed in imports.findall(text):
            if needed not in sources:
                add(needed)
        sources[name] = re.sub(r"^export (?!default)", "", imports.sub("", text), flags=re.M)

    add(entry)
    return "\n".join(sources.values())


@cache
def style() -> str:
    return (resources.files(__package__) / "front" / "style.css").read_text(encoding="utf-8")


class View(anywidget.AnyWidget):
    """Shows ``state``, and passes each of the reader's events to ``answer``."""

    _esm = script("live.js")
    sheet = traitlets.Unicode(style()).tag(sync=True)
    state = traitlets.Dict().tag(sync=True)

    def __init__(self, answer: Callable[[Packet], Packet | None]) -> None:
        super().__init__()
        self._answer = answer
        self.on_msg(self._received)

    def _received(self, _: object, event: Packet, buffers: object) -> None:
        reply: Packet = {"ticket": event.get("ticket")}
        if not _TURN.acquire(blocking=False):
            self.send(reply | {"later": True})
            return
        try:
            reply |= self._answer(event) or {}
        finally:
            _TURN.release()
            self.send(reply)


def _end_turn(*_: Any) -> None:
    with suppress(RuntimeError):  # the cell that imported this module never took its turn
        _TURN.release()


if shell := get_ipython():
    shell.events.register("pre_run_cell", lambda *_: _TURN.acquire())
    shell.events.register("post_run_cell", _end_turn)
