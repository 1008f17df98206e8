"""``algograph grade NOTEBOOK ...``: run submitted notebooks and check their exercises."""

import argparse
import ast
import math
import sys
from pathlib import Path
from typing import Any

from algograph_core.cli._output import one_line, print_json
from algograph_core.cli._teaching.course import (
    add_origin_argument,
    course_notebooks,
    read_notebook,
    tags,
    title_of,
)
from algograph_core.errors import InputError

_WARNING = (
    "This runs the student's code with your permissions. It is not a sandbox: "
    "use a container or a spare account for work that you do not trust."
)
# Evaluated after the student's cells. The checker and the exercise are imported afresh, so editing
# or deleting the line that calls ``check`` changes nothing.
_CHECK = """\
(lambda ours: exec({imports!r}, ours) or (lambda verdict: (verdict.status, verdict.message))(
    ours["check"](globals()[{name!r}], eval({exercise!r}, ours))
))({{}}) if callable(globals().get({name!r})) else ("missing", "No function has this name.")"""


def add_parser(commands: Any) -> None:
    parser = commands.add_parser(
        "grade",
        help="run submitted notebooks and check their exercises",
        description=f"Run each notebook in a fresh kernel and check its code exercises. {_WARNING}",
    )
    parser.add_argument("notebooks", metavar="NOTEBOOK", nargs="+", type=Path)
    parser.add_argument(
        "--timeout",
        metavar="SECONDS",
        type=float,
        default=300,
        help="the limit for a notebook, of which one cell may use a fifth (default: %(default)s)",
    )
    add_origin_argument(parser)
    parser.add_argument("--json", action="store_true", help="print one line of JSON a notebook")
    parser.set_defaults(run=_run)


def _run(arguments: argparse.Namespace) -> int:
    if not 0 < arguments.timeout < math.inf:
        raise InputError(f"--timeout must be a positive number, not {arguments.timeout:g}.")
    course = {path.name: read_notebook(path) for path in course_notebooks(arguments.origin)}
    print(f"{_WARNING} The time limit is {arguments.timeout:g} s a notebook.", file=sys.stderr)
    unread = []
    for path in arguments.notebooks:
        try:
            report = _grade(path, course, arguments.timeout)
        except (InputError, OSError) as error:  # one bad file should not stop a class's worth
            unread.append(str(error))
        else:
            (print_json if arguments.json else _print_table)(report)
            sys.stdout.flush()
    if unread:
        raise InputError(" ".join(unread))
    return 0


def _grade(path: Path, course: dict[str, Any], seconds: float) -> dict[str, Any]:
    from algograph_core.cli._teaching.kernel import Stopped, timed_kernel  # slow to import

    submitted = read_notebook(path)
    lecture = _lecture_of(path, submitted, course)
    rows, notes = [], []
    with timed_kernel(seconds, seconds / 5) as kernel:
        code = [cell for cell in submitted.cells if cell.cell_type == "code"]
        for number, cell in enumerate(code, start=1):
            try:
                if "timing" not in tags(cell):
                    kernel.run(cell.source)
            except Stopped as stop:
                notes.append(f"Code cell {number}: {stop}")
                if not kernel.usable:
                    break
        for name, expression in _checks(course[lecture]).items():
            try:
                status, message = kernel.evaluate(expression)
            except Stopped as stop:
                status, message = "not finished", str(stop)
            rows.append({"exercise": name, "status": status, "message": message})
    return {"file": str(path), "lecture": lecture, "exercises": rows, "notes": notes}


def _lecture_of(path: Path, submitted: Any, course: dict[str, Any]) -> str:
    """Students rename files, so the title is asked first."""
    by_title = (name for name, ours in course.items() if title_of(ours) == title_of(submitted))
    by_name = (name for name in course if name.removesuffix(".ipynb") in path.name)
    if lecture := next(by_title, None) or next(by_name, None):
        return lecture
    raise InputError(
        f"{path} has neither the title nor the file name of a notebook of the course. "
        f"Put the original name in its own, as in submitted_{next(iter(course))}."
    )


def _checks(ours: Any) -> dict[str, str]:
    """For each code exercise of our notebook, an expression for its status and message."""
    imports, checks = [], {}
    for cell in ours.cells:
        try:
            body = ast.parse(cell.source).body if cell.cell_type == "code" else []
        except SyntaxError:  # a cell of IPython magics holds no exercise
            continue
        imports += [ast.unparse(s) for s in body if isinstance(s, ast.Import | ast.ImportFrom)]
        match body[-1:]:
            case [ast.Expr(ast.Call(ast.Name("check"), [ast.Name(name), exercise]))] if (
                "exercise" in tags(cell)
            ):
                checks[name] = _CHECK.format(
                    imports="\n".join(imports), name=name, exercise=ast.unparse(exercise)
                )
    return checks


def _print_table(report: dict[str, Any]) -> None:
    rows = report["exercises"]
    passed = sum(row["status"] == "passed" for row in rows)
    print(f"\n{one_line(report['file'])} ({report['lecture']}): {passed} of {len(rows)} passed")
    width = max((len(row["exercise"]) for row in rows), default=0)
    for row in [{"exercise": "exercise", "status": "result", "message": "detail"}, *rows]:
        detail = "" if row["status"] == "not attempted" else row["message"].split("\n")[0]
        line = f"  {row['exercise']:{max(width, 8)}}  {row['status']:13}  {detail[:120]}"
        print(one_line(line.rstrip()))
    for note in report["notes"]:
        print(f"  {one_line(note)[:160]}")
