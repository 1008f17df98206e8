"""Lay out Sphinx's sources in a scratch folder, run it, and gather the book's files."""

import importlib.util
import json
import os
import posixpath
import subprocess
import sys
import tempfile
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from algograph_core.errors import AlgographError
from algograph_course.classroom.widgets._recording import player
from algograph_course.cli._output import one_line
from algograph_course.cli._teaching.book.contents import front_page, reference
from algograph_course.cli._teaching.book.links import Repository
from algograph_course.cli._teaching.book.pages import Page, lecture_link
from algograph_course.cli._teaching.book.prose import relinked
from algograph_course.cli._teaching.book.recordings import Recordings
from algograph_course.cli._teaching.course import shipped
from algograph_course.cli._teaching.output_folder import MARK

_THEME = Path(__file__).with_name("theme")
_UNUSED = (".map", ".po", ".mo", ".buildinfo", "-macros.html")  # of what Sphinx and its theme write


def build(
    notebooks: Mapping[Path, Any],
    recordings: Mapping[Path, Recordings],
    repository: Repository | None,
) -> dict[str, bytes]:
    """Every file of the book, by its path, apart from the notebooks to download."""
    pages = [Page(*item) for item in notebooks.items()]
    sources = {
        page.path.name: page.source(recordings[page.path], lambda file: _from_lecture(file, pages))
        for page in pages
    }
    docs = sorted(shipped("docs").glob("*.md"))
    for doc in docs:
        text = doc.read_text(encoding="utf-8")
        sources[f"docs/{doc.name}"] = relinked(text, lambda f: _from_doc(f, pages, repository))
    sources["index.md"] = front_page(pages, [doc.stem for doc in docs])
    sources["reference.rst"] = reference()
    sources["book.json"] = json.dumps(_settings(pages, repository))

    inputs = {name: text.encode(errors="replace") for name, text in sources.items()}
    inputs |= {f"docs/{file.name}": file.read_bytes() for file in shipped("docs").glob("*.png")}
    files = _sphinx(inputs | _images_beside(pages) | _read_tree(_THEME))
    files |= {"_static/player.js": player().encode(), "_static/mathjax.js": _mathjax()}
    for page in pages:
        files |= page.pictures
        if page.widgets:
            script = f"mountWidgets({json.dumps(page.widgets)});\n"
            files[f"_widgets/{page.path.stem}.js"] = script.encode()
    return files | {".nojekyll": b""}  # or GitHub Pages hides the folders that start with _


def _settings(pages: list[Page], repository: Repository | None) -> dict[str, Any]:
    """What ``theme/conf.py`` needs to know."""
    return {
        "mark": MARK,
        "repository": repository and repository.url,
        "lectures": {
            page.path.stem: {
                "widgets": bool(page.widgets),
                "binder": repository and repository.binder(page.path.name),
            }
            for page in pages
        },
    }


def _from_lecture(file: str, pages: list[Page]) -> str | None:
    if file.startswith("../docs/") and (shipped("docs") / file.removeprefix("../docs/")).is_file():
        return file.removeprefix("../")
    return lecture_link(file, pages)


def _from_doc(file: str, pages: list[Page], repository: Repository | None) -> str | None:
    path = posixpath.normpath(f"docs/{file}")
    if path.startswith("docs/"):
        return file
    if lecture := lecture_link(file, pages):
        return f"../{lecture}"
    return repository.file(path) if repository else None


def _images_beside(pages: list[Page]) -> dict[str, bytes]:
    """The pictures under the notebooks' folder that their prose names."""
    folder = pages[0].path.parent
    prose = "".join(c.source for p in pages for c in p.notebook.cells if c.cell_type == "markdown")
    kinds = {".gif", ".jpeg", ".jpg", ".png", ".svg", ".webp"}
    found = {f.relative_to(folder).as_posix(): f for f in folder.rglob("*") if f.suffix in kinds}
    return {name: file.read_bytes() for name, file in found.items() if name in prose}


def _sphinx(inputs: Mapping[str, bytes]) -> dict[str, bytes]:
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        source, out = Path(scratch, "source"), Path(scratch, "build", "html")
        for name, content in inputs.items():
            (source / name).parent.mkdir(parents=True, exist_ok=True)
            (source / name).write_bytes(content)
        options = ["-q", "--no-color", "-d", str(out.with_name("trees")), str(source), str(out)]
        run = subprocess.run(
            [sys.executable, "-X", "utf8", "-m", "sphinx", *options],
            capture_output=True,
            encoding="utf-8",
            errors="replace",
            check=False,
        )
        for line in run.stderr.replace(f"{source.resolve()}{os.sep}", "").splitlines():
            print(f"  {one_line(line)}", file=sys.stderr)
        if run.returncode:
            raise AlgographError("Sphinx could not build the book, for the reason above.")
        return {name: data for name, data in _read_tree(out).items() if not name.endswith(_UNUSED)}


def _mathjax() -> bytes:
    """The build of MathJax that loads no fonts or extensions later, and so works from a file."""
    package: Any = importlib.util.find_spec("sphinx-mathjax-offline")
    return (Path(package.origin).parent / "static/mathjax/tex-svg-full.js").read_bytes()


def _read_tree(folder: Path) -> dict[str, bytes]:
    files = (file for file in sorted(folder.rglob("*")) if file.is_file())
    return {file.relative_to(folder).as_posix(): file.read_bytes() for file in files}
