"""Finding and reading the course's notebooks."""

import argparse
import hashlib
import re
from pathlib import Path
from typing import Any

from algograph_core.errors import FileFormatError, InputError

_PACKAGE = Path(__file__).resolve().parents[2]


def add_origin_argument(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--from", dest="origin", metavar="DIR", type=Path, help="your own edition of the notebooks"
    )


def course_notebooks(folder: Path | None = None) -> list[Path]:
    """The numbered notebooks in a folder; by default those that come with the package."""
    place = folder.expanduser() if folder else shipped("notebooks")
    if found := sorted(filter(_is_lecture, place.glob("*.ipynb"))):
        return found
    raise InputError(f"There is no notebook with a name like 01_title.ipynb in {place}.")


def shipped(name: str) -> Path:
    """One of the project's folders: a wheel has it inside the package, and a checkout beside it."""
    inside = _PACKAGE / f"_{name}"
    return inside if inside.is_dir() else _PACKAGE.parent / name


def _is_lecture(path: Path) -> bool:
    """07_paths and 07b_blossoms are lectures, and sort in that order."""
    return bool(re.match(r"[0-9]{2}[a-z]?_", path.name))


def read_notebook(path: Path) -> Any:
    import nbformat  # slow to import, and the graph commands do not need it

    try:
        notebook = nbformat.reader.reads(path.read_text(encoding="utf-8-sig"))
        notebook = nbformat.convert(notebook, 4)
        if all(
            isinstance(cell.source, str) and cell.cell_type and tags(cell) is not None
            for cell in notebook.cells
        ):
            return notebook
    except (
        ValueError,
        AttributeError,
        LookupError,
        RecursionError,
        TypeError,
        nbformat.ValidationError,
    ):
        pass
    raise FileFormatError(f"{path} is not a Jupyter notebook, or is damaged.")


def tags(cell: Any) -> list[str]:
    return list(cell.metadata.get("tags", []))


def title_of(notebook: Any) -> str:
    """The text of the first top-level heading, or nothing."""
    prose = "\n".join(cell.source for cell in notebook.cells if cell.cell_type == "markdown")
    found = re.search(r"^# +(.+)", prose, flags=re.MULTILINE)
    return found[1].strip() if found else ""


def without_solutions(notebook: Any) -> Any:
    notebook.cells = [cell for cell in notebook.cells if "solution" not in tags(cell)]
    return notebook


def notebook_bytes(path: Path, solutions: bool) -> bytes:
    """The file to hand out."""
    import nbformat  # slow to import, and the graph commands do not need it

    if solutions:
        return path.read_bytes()
    return f"{nbformat.writes(without_solutions(read_notebook(path)))}\n".encode()


def digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()
