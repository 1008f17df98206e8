"""A widget with all its frames drawn in advance, for a page that has no kernel."""

import base64
import gzip
import json
from typing import Any

from algograph_core.errors import AlgographError
from algograph_course.classroom.widgets._controls import describe
from algograph_course.classroom.widgets._editor import GraphEditor
from algograph_course.classroom.widgets._view import script, style
from algograph_course.classroom.widgets._your_move import YourMove
from algograph_course.classroom.widgets.explorer import Explorer

_EXAMPLE = "This plays a prepared example. In the notebook you make the moves yourself."
_SOME = "This plays prepared examples. The notebook has the rest."
_DRAWING = "You can draw here, but only the notebook can run an algorithm on your drawing."


def player() -> str:
    """A script that defines ``algograph.play(element, recording)``."""
    sheet = f"const SHEET = {json.dumps(style())};"
    return "\n".join(['(() => {"use strict";', sheet, script("recorded.js"), "})();"])


def recording(widget: Explorer) -> str:
    """Every setting's frames as gzipped JSON in base 64, with each distinct element stored once."""
    parts: dict[str, int] = {}

    def stored(part: Any) -> int:
        return parts.setdefault(json.dumps(part), len(parts))

    def controls() -> list[Any]:
        return list(filter(None, (describe(*named) for named in widget._menus().items())))

    def run() -> dict[str, Any]:
        state: dict[str, Any] = {"title": widget.title, "controls": controls(), "note": note}
        try:
            frames = [widget._packet(frame) for frame in widget._frames_of_setting()]
            state |= {k: v for k, v in widget._state().items() if k in ("interval", "listing")}
        except AlgographError as error:
            return state | {"alert": str(error), "frames": []}
        for frame in filter(None, frames):
            frame["blocks"] = [list(map(stored, block)) for block in frame["blocks"]]
            frame["targets"] = list(map(stored, frame["targets"]))
        return state | {"frames": frames}

    def setting() -> str:
        return ",".join(str(control["index"]) for control in controls())

    note = _SOME if len(controls()) < len(widget._menus()) else ""
    note = _EXAMPLE if isinstance(widget, YourMove) else note
    note = _DRAWING if isinstance(widget, GraphEditor) else note
    whole: dict[str, Any] = {"start": setting(), "runs": {}}
    whole["drawing"] = widget._state().get("drawing")
    for _ in widget._settings():
        if setting() not in whole["runs"]:
            whole["runs"][setting()] = run()
    whole["parts"] = list(map(json.loads, parts))
    packed = gzip.compress(json.dumps(whole, separators=(",", ":")).encode(), mtime=0)
    return base64.b64encode(packed).decode()
