"""``algograph grade PATH ...``: run submitted notebooks and check their exercises."""

import argparse
import math
import os
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from algograph_core.errors import InputError
from algograph_course.cli._output import one_line, print_json
from algograph_course.cli._teaching.course import (
    add_origin_argument,
    course_notebooks,
    read_notebook,
)
from algograph_course.cli._teaching.output_folder import OutputFolder

_WARNING = (
    "This runs the student's code with your permissions. It is not a sandbox: "
    "use a container or a spare account for work that you do not trust."
)
_RECORD = ".algograph-marks.json"
_CLUTTER = (".", "__MACOSX", "__pycache__", "Thumbs.db", "desktop.ini")


def add_parser(commands: Any) -> None:
    parser = commands.add_parser(
        "grade",
        help="run submitted notebooks and check their exercises",
        description="Run each notebook in a fresh kernel and check its code exercises. Given a "
        f"folder, also write a CSV for the class and a feedback page for each file. {_WARNING}",
    )
    parser.add_argument(
        "notebooks", metavar="PATH", nargs="+", type=Path, help="a notebook, or a folder of them"
    )
    parser.add_argument(
        "--out",
        metavar="DIR",
        type=Path,
        help="where marks.csv and feedback/ go (default for a folder NAME: NAME-marks)",
    )
    parser.add_argument(
        "--timeout",
        metavar="SECONDS",
        type=float,
        default=300,
        help="the limit for a notebook's cells; one cell, or one exercise's check, may use a fifth "
        "(default: %(default)s)",
    )
    add_origin_argument(parser)
    parser.add_argument("--json", action="store_true", help="print one line of JSON a file")
    parser.set_defaults(run=_run)


def _run(arguments: argparse.Namespace) -> int:
    # These are slow to import, and no other command needs them.
    from algograph_course.cli._teaching.marking import lectures, marker, reports

    if not 0 < arguments.timeout < math.inf:
        raise InputError(f"--timeout must be a positive number, not {arguments.timeout:g}.")
    known = lectures.known_lectures(arguments.origin)
    course = course_notebooks(arguments.origin)[0].parent
    given = [path.expanduser() for path in arguments.notebooks]
    files, out = _submissions(given), _destination(given, arguments.out)
    if out:
        out.claim([reports.SHEET])
    print(f"{_WARNING} The time limit is {arguments.timeout:g} s a notebook.", file=sys.stderr)
    marked = {}
    for name, path in files.items():
        report: dict[str, Any] = {"file": str(path), "lecture": None, "exercises": [], "notes": []}
        try:
            notebook = read_notebook(path)
            lecture = lectures.recognise(path, notebook, known)
            report |= marker.mark(notebook, lecture, course, arguments.timeout)
            report["lecture"] = lecture.file
        except (InputError, OSError, marker.Stopped) as error:  # the rest of the class is waiting
            report["error"] = str(error)
        (print_json if arguments.json else reports.print_table)(reports.without_pictures(report))
        sys.stdout.flush()
        marked[name] = report
    if out:
        out.replace(reports.class_files(marked))
        where = one_line(str(out.folder / reports.SHEET))
        print(f"\nWrote {where}, and beside it a feedback page for each file.", file=sys.stderr)
    if errors := [report["error"] for report in marked.values() if "error" in report]:
        more = f" {len(errors) - 3} more files were not marked." if len(errors) > 3 else ""
        raise InputError(" ".join(errors[:3]) + more)
    return 0


def _submissions(given: list[Path]) -> dict[str, Path]:
    """Each file, under the name by which the class's list shows it."""
    files: dict[str, Path] = {}
    for path in given:
        found = list(_files_under(path)) if path.is_dir() else [path]
        if not found:
            raise InputError(f"{path} holds no files to mark.")
        alone = given == [path] and path.is_dir()
        files |= {str(file.relative_to(path) if alone else file): file for file in found}
    return files


def _files_under(folder: Path) -> Iterator[Path]:
    """Whatever was handed in, notebook or not, so that no student goes missing from the list."""
    for path in sorted(folder.iterdir()):
        if path.name.startswith(_CLUTTER) or os.path.exists(path / _RECORD):
            continue
        if path.is_dir() and not path.is_symlink() and os.access(path, os.R_OK | os.X_OK):
            yield from _files_under(path)
        else:
            yield path


def _destination(given: list[Path], asked: Path | None) -> OutputFolder | None:
    folders = [path.resolve() for path in given if path.is_dir()]
    if asked and asked.expanduser().resolve() in folders:
        raise InputError(f"{asked} holds the submissions. Name another folder with --out.")
    if asked:
        return OutputFolder(asked.expanduser(), _RECORD)
    return OutputFolder(Path(f"{folders[0].name}-marks"), _RECORD) if folders else None
