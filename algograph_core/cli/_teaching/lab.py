"""``algograph lab [DIR]``: copy the course into a folder and open it."""

import argparse
import sys
from pathlib import Path
from typing import Any

from algograph_core.cli._jupyter import open_lab
from algograph_core.cli._teaching.course import copy_course, course_notebooks


def add_parser(commands: Any) -> None:
    parser = commands.add_parser(
        "lab",
        help="copy the course into a folder and open it in JupyterLab",
        description="Copy the course into DIR and open it. A notebook that you have edited is "
        "never overwritten. Any other option, written as --port=9000, goes to JupyterLab.",
        allow_abbrev=False,
    )
    parser.add_argument(
        "folder",
        metavar="DIR",
        nargs="?",
        type=Path,
        default="algograph-course",
        help="default: %(default)s",
    )
    parser.add_argument("--copy-only", action="store_true", help="do not start JupyterLab")
    parser.set_defaults(run=_run, passed_on=[])


def _run(arguments: argparse.Namespace) -> int:
    folder, notebooks = arguments.folder.expanduser(), course_notebooks()
    if folder.resolve() != notebooks[0].parent:
        copy_course(notebooks, folder)
    if not arguments.copy_only:
        sys.stdout.flush()
        open_lab(folder, arguments.passed_on)
    return 0
