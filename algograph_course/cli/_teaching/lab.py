"""``algograph lab [DIR]``: copy the course into a folder and open it."""

import argparse
import sys
from pathlib import Path
from typing import Any

from algograph_course.cli._jupyter import open_lab
from algograph_course.cli._output import one_line
from algograph_course.cli._teaching.copies import LostOrigin, copy_course, edition_for
from algograph_course.cli._teaching.course import add_origin_argument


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
    add_origin_argument(parser)
    parser.add_argument("--copy-only", action="store_true", help="do not start JupyterLab")
    parser.set_defaults(run=_run, passed_on=[])


def _run(arguments: argparse.Namespace) -> int:
    folder = arguments.folder.expanduser()
    try:
        notebooks = edition_for(folder, arguments.origin)
        if folder.resolve() != notebooks[0].parent.resolve():
            copy_course(notebooks, folder)
    except LostOrigin as lost:  # as on the machine of a student who was handed the copy
        print(f"{one_line(str(lost))} It is left as it is.")
    if not arguments.copy_only:
        sys.stdout.flush()
        open_lab(folder, arguments.passed_on)
    return 0
