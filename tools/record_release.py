"""Record a commit as a release: ``python3 run.py record COMMIT``.

Its names, flags and notebooks go into ``tests/release/COMMIT/``, where the tests hold every later
commit to them. Its lectures' exercises go into the table by which ``grade`` marks that edition.
"""

import argparse
import ast
import json
import os
import re
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

from algograph_course.cli._teaching import course
from algograph_course.cli._teaching.marking.cells import checked, statements
from algograph_course.cli._teaching.released import EDITIONS, fingerprint

_ROOT = Path(__file__).resolve().parents[1]
_DIGEST = 12  # hexadecimal digits: ample to tell a few hundred files apart


def record(commit: str, releases: Path, editions: Path) -> Path:
    """Write the records into these two folders, and return the release's own."""
    out = releases / _git("rev-parse", "--short=7", f"{commit}^{{commit}}").decode().strip()
    with tempfile.TemporaryDirectory() as folder:
        subprocess.run(["tar", "-x", "-C", folder], input=_git("archive", commit), check=True)
        found = subprocess.check_output(
            [sys.executable, "-P", _ROOT / "tools" / "surface.py"],
            env=os.environ | {"PYTHONPATH": folder},
        )
        paths = course.course_notebooks(Path(folder, "notebooks"))
        notebooks = {path: course.read_notebook(path) for path in paths}
        lectures = {path.name: _lecture(path, notebook) for path, notebook in notebooks.items()}
    out.mkdir(exist_ok=True)
    for name, table in json.loads(found).items():
        _write(out / f"{name}.txt", _outline(table))
    code = {path.stem: _solved(notebook) for path, notebook in notebooks.items()}
    _write(out / "notebooks.json", _json(code))
    for file, lecture in lectures.items():
        edition = (lecture["stamp"] or {"edition": 1})["edition"]
        _add(editions / f"{edition}.json", file, lecture)
    return out


def _git(*arguments: str) -> bytes:
    return subprocess.check_output(["git", *arguments], cwd=_ROOT)


def _outline(table: dict[str, dict[str, list[str]]]) -> str:
    lines = []
    for heading, entries in table.items():
        lines += [heading, *(" ".join(["   ", name, *rest]) for name, rest in entries.items())]
    return "\n".join(lines)


def _solved(notebook: Any) -> list[str]:
    """The code cells but for the timing ones, with each solution put in before its ``check``."""
    code: list[str] = []
    exercise = None
    for cell in notebook.cells:
        tags = course.tags(cell)
        if cell.cell_type == "code" and "timing" not in tags:
            exercise = len(code) if "exercise" in tags else exercise
            code.append(cell.source)
        elif "solution" in tags and exercise is not None:
            stub, call = code[exercise].rsplit("\ncheck(", 1)
            solution = re.findall(r"```python\n(.*?)```", cell.source, re.DOTALL)[0]
            code[exercise], exercise = f"{stub}\n{solution}\ncheck({call}", None
    return code


def _lecture(path: Path, notebook: Any) -> dict[str, Any]:
    """A row of an edition's table, which ``released.py`` describes."""
    code = [cell for cell in notebook.cells if cell.cell_type == "code"]
    exercises = {}
    for cell in code:
        if "exercise" in course.tags(cell) and (found := checked(statements(cell.source)[-1])):
            exercises[found[0]] = re.findall(r"^check\(\w+, lesson\.(\w+)\)$", found[1])[0]
    imported = [
        alias.name
        for cell in code
        for statement in statements(cell.source)
        if isinstance(statement, ast.ImportFrom)
        for alias in statement.names
        if alias.asname == "lesson"
    ]
    return {
        "title": course.title_of(notebook),
        "stamp": notebook.metadata.get("algograph"),
        "lesson": imported[0],
        "exercises": exercises,
        "cells": " ".join(fingerprint(cell.source) for cell in notebook.cells),
        "whole": course.digest(course.notebook_bytes(path, solutions=True))[:_DIGEST],
        "handout": course.digest(course.notebook_bytes(path, solutions=False))[:_DIGEST],
    }


def _add(edition: Path, file: str, lecture: dict[str, Any]) -> None:
    """Two releases may share an edition of a lecture only if they ask the same exercises."""
    table = json.loads(edition.read_text(encoding="utf-8")) if edition.exists() else {}
    if table.setdefault(file, lecture)["exercises"] != lecture["exercises"]:
        sys.exit(f"{file} has other exercises than edition {edition.stem} had. Raise its edition.")
    _write(edition, _json(table))


def _json(value: Any) -> str:
    return json.dumps(value, indent=1, ensure_ascii=False)


def _write(file: Path, text: str) -> None:
    file.write_text(text + "\n", encoding="utf-8", newline="\n")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(prog="run.py record", description=__doc__)
    parser.add_argument("commit", help="a commit, tag or branch")
    try:
        print("Wrote", record(parser.parse_args().commit, _ROOT / "tests" / "release", EDITIONS))
    except subprocess.CalledProcessError as error:
        sys.exit(f"Nothing was recorded: {error}")
