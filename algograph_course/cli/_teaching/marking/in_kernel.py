"""The marker's side of a student's kernel. Each public function answers in JSON."""

import ast
import base64
import json
import sys
from collections.abc import Callable
from typing import Any

from IPython.core.interactiveshell import InteractiveShell

from algograph_course.classroom import check

_LONGEST = 5000  # characters of a message
_WITNESS = "algograph_witness"  # a variable that only a wholesale reset removes
_answers: dict[str, Callable[..., Any]] = {}


def prepare(names: list[str], course: str) -> str:
    """Collect the functions with these names, and make ``exit()`` and ``%reset`` harmless."""
    shell: Any = InteractiveShell.instance()
    variables = shell.user_ns
    saved: dict[str, Any] = {}
    sys.path.append(course)  # an edition may keep its exercises in a module beside its notebooks
    shell.ask_exit = sys.exit
    variables[_WITNESS] = True

    def after_cell(_: Any) -> None:
        nonlocal saved
        if _WITNESS not in variables:
            variables.update(saved | variables)
        saved = dict(variables)
        _answers.update({name: saved[name] for name in names if callable(saved.get(name))})

    after_cell(None)
    shell.events.register("post_run_cell", after_cell)
    return json.dumps(None)


def mark(name: str, call: str, setup: str) -> str:
    """Check an answer, in a namespace that holds nothing else of the student's."""
    if name not in _answers:
        return json.dumps({"status": "missing", "message": "No function has this name."})
    ours: dict[str, Any] = {}
    exec(setup, ours)
    tree: Any = ast.parse(call, mode="eval")
    tree.body.args[0].id = "_answer"
    verdict = eval(
        compile(tree, "<check>", "eval"), ours | {"check": check, "_answer": _answers[name]}
    )
    row = {"status": verdict.status, "message": verdict.message[:_LONGEST]}
    if verdict.picture:
        row["picture"] = base64.b64encode(verdict.picture.png).decode()
    return json.dumps(row)
