"""Which lecture a submitted notebook is, in which edition, and so which exercises it owes.

The exercises always come from our side. The notebook only gives evidence of which list applies, so
a student who deletes or edits a ``check`` line still owes that exercise.
"""

import ast
import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from algograph_core.errors import InputError
from algograph_course.cli._teaching.course import course_notebooks, read_notebook, tags, title_of
from algograph_course.cli._teaching.marking.cells import bound_by, checked, names_in, statements
from algograph_course.cli._teaching.released import fingerprint, released_lectures

_BY_CHANCE = 2  # cells that two unrelated notebooks may have in common


@dataclass(frozen=True)
class Task:
    """A code exercise: ``call`` checks the function ``name``, once ``setup`` has been run."""

    name: str
    call: str
    setup: str


@dataclass(frozen=True)
class Lecture:
    """One edition of a notebook. ``stamp`` is its ``metadata.algograph``, if it has any."""

    file: str
    title: str
    stamp: Any
    cells: frozenset[str]
    tasks: list[Task]


def known_lectures(origin: Path | None) -> list[Lecture]:
    """Every lecture that a student may hand in. Of two that fit equally, the first is meant."""
    current = [_read_lecture(path) for path in course_notebooks(origin)]
    stamps = [lecture.stamp for lecture in current if lecture.stamp]
    released = [_released_lecture(*row) for row in released_lectures()]
    released = [lecture for lecture in released if lecture.stamp not in stamps]
    if origin is None:  # a notebook that says nothing of its edition is likelier the older
        return released + current
    successors = {lecture.file for lecture in current if lecture.stamp}
    return current + [lecture for lecture in released if lecture.file in successors]


def recognise(path: Path, notebook: Any, lectures: list[Lecture]) -> Lecture:
    """The lecture with the notebook's metadata, or else the one with which it shares most."""
    prose = "\n".join(cell.source for cell in notebook.cells if cell.cell_type == "markdown")
    headings = {heading.strip() for heading in re.findall(r"^#+ +(\S.*)", prose, re.MULTILINE)}
    code = [s for c in notebook.cells if c.cell_type == "code" for s in statements(c.source)]
    defined = {s.name for s in code if isinstance(s, ast.FunctionDef)}
    calls = {found[1] for found in map(checked, code) if found}
    cells = {fingerprint(cell.source) for cell in notebook.cells}

    def evidence(lecture: Lecture) -> float:
        exercises = sum((task.name in defined) + (task.call in calls) for task in lecture.tasks)
        named = lecture.file.removesuffix(".ipynb") in path.name
        signs = 2 * exercises + 2 * (lecture.title in headings) + named / 2
        shared = len(lecture.cells & cells)
        return signs + shared if signs or shared > _BY_CHANCE else 0

    stamp = _stamp(notebook)
    stamped = [lecture for lecture in lectures if stamp and lecture.stamp == stamp]
    if candidates := stamped or list(filter(evidence, lectures)):
        return max(candidates, key=evidence)
    raise InputError(
        f"{path} has neither the metadata, the exercises nor the title of any lecture. "
        "If it belongs to your own edition, name that with --from."
    )


def _stamp(notebook: Any) -> Any:
    metadata = notebook.get("metadata")
    return metadata.get("algograph") if isinstance(metadata, dict) else None


def _read_lecture(path: Path) -> Lecture:
    notebook = read_notebook(path)
    earlier: list[ast.stmt] = []
    tasks = []
    for cell in notebook.cells:
        body = statements(cell.source) if cell.cell_type == "code" else []
        earlier += body
        if body and "exercise" in tags(cell) and (found := checked(body[-1])):
            tasks.append(Task(*found, _setup(earlier, names_in(body[-1]) - {found[0], "check"})))
    cells = frozenset(fingerprint(cell.source) for cell in notebook.cells)
    return Lecture(path.name, title_of(notebook), _stamp(notebook), cells, tasks)


def _setup(earlier: list[ast.stmt], needed: set[str]) -> str:
    """The statements that make an exercise: an import, unless the notebook defines it itself."""
    kept = []
    for statement in reversed(earlier):
        if (bound := bound_by(statement)) & (needed | {"*"}):
            kept.append(ast.unparse(statement))
            needed = needed - bound | names_in(statement)
    return "\n".join(reversed(kept))


def _released_lecture(file: str, entry: dict[str, Any]) -> Lecture:
    setup = f"from algograph_course.classroom.lessons import {entry['lesson']} as lesson"
    tasks = [
        Task(name, f"check({name}, lesson.{exercise})", setup)
        for name, exercise in entry["exercises"].items()
    ]
    return Lecture(file, entry["title"], entry["stamp"], frozenset(entry["cells"].split()), tasks)
