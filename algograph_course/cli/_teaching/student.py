"""``algograph student DIR``: a copy of the course without its solutions."""

import argparse
from pathlib import Path
from typing import Any

from algograph_core.errors import InputError
from algograph_course.cli._teaching.copies import LostOrigin, copy_course, edition_for
from algograph_course.cli._teaching.course import add_origin_argument


def add_parser(commands: Any) -> None:
    parser = commands.add_parser(
        "student",
        help="write a copy of the course without solutions",
        description="Write the notebooks into DIR with their hints but not their solutions. "
        "A notebook there that has been edited is never overwritten.",
    )
    parser.add_argument("folder", metavar="DIR", type=Path)
    add_origin_argument(parser)
    parser.set_defaults(run=_run)


def _run(arguments: argparse.Namespace) -> int:
    folder = arguments.folder.expanduser()
    try:
        paths = edition_for(folder, arguments.origin)
    except LostOrigin as lost:
        raise InputError(f"{lost} Say where that is with --from, or name another folder.") from None
    if folder.resolve() == paths[0].parent.resolve():
        raise InputError(f"{folder} holds the notebooks with their solutions. Name another folder.")
    copy_course(paths, folder, solutions=False)
    return 0
