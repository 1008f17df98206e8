"""``algograph export [DIR]``: the course as a book that needs no server, network or kernel."""

import argparse
import sys
from pathlib import Path
from typing import Any

from algograph_course.cli._output import one_line
from algograph_course.cli._teaching.book.links import Repository
from algograph_course.cli._teaching.course import (
    add_origin_argument,
    course_notebooks,
    notebook_bytes,
    read_notebook,
    without_solutions,
)
from algograph_course.cli._teaching.output_folder import OutputFolder, is_marked

_RECORD = ".algograph-book.json"


def add_parser(commands: Any) -> None:
    parser = commands.add_parser(
        "export",
        help="write the course as a static website",
        description="Write the course as a book that needs no server and no network. This runs "
        "the notebooks to draw every frame of their widgets, which takes minutes the first time.",
    )
    parser.add_argument(
        "folder", metavar="DIR", nargs="?", type=Path, default="site", help="default: %(default)s"
    )
    add_origin_argument(parser)
    parser.add_argument("--no-solutions", action="store_true", help="leave the solutions out")
    parser.add_argument(
        "--repository",
        metavar="URL",
        help="the course's public repository, for links to Binder and to the source",
    )
    parser.set_defaults(run=_run)


def _run(arguments: argparse.Namespace) -> int:
    paths, solutions = course_notebooks(arguments.origin), not arguments.no_solutions
    notebooks = {path: read_notebook(path) for path in paths}
    if not solutions:
        notebooks = {path: without_solutions(notebook) for path, notebook in notebooks.items()}
    address = arguments.repository
    repository = None if address is None else Repository.parse(address, arguments.origin)
    downloads = {f"notebooks/{path.name}": notebook_bytes(path, solutions) for path in paths}
    folder = arguments.folder.expanduser()
    site = OutputFolder(folder, _RECORD)
    site.claim(["index.html", *(f"{path.stem}.html" for path in paths), *downloads])

    # These are slow to import, and no other command needs them.
    from algograph_course.cli._teaching.book.build import build
    from algograph_course.cli._teaching.book.recordings import record_all

    print("Running the notebooks, to draw their widgets' frames.", file=sys.stderr)
    recordings = record_all(notebooks, folder)
    print("Typesetting the pages.", file=sys.stderr)
    files = build(notebooks, recordings, repository) | downloads
    site.replace(files, stale=_unrecorded(folder))
    pages, size = sum(name.endswith(".html") for name in files), sum(map(len, files.values()))
    print(f"Wrote {pages} pages, {size / 1e6:.1f} MB. Open {one_line(str(folder / 'index.html'))}")
    return 0


def _unrecorded(folder: Path) -> list[Path]:
    """What the first release wrote here: marked pages, and a copy of MathJax 2 that they loaded."""
    pages = list(filter(is_marked, folder.glob("*.html")))
    if any(b'src="mathjax/MathJax.js' in page.read_bytes() for page in pages):
        return pages + [file for file in folder.glob("mathjax/**/*") if file.is_file()]
    return pages
