"""Finding the course's notebooks, and putting copies of them where a user asks."""

import argparse
import hashlib
import json
import re
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from algograph_core.cli._output import one_line
from algograph_core.errors import FileFormatError, InputError

_PACKAGE = Path(__file__).resolve().parents[2]
# In a copy of the course: {"format": 1, "solutions": bool, "sha256": {name: digest as written}}.
_RECORD = ".algograph.json"


def add_origin_argument(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--from", dest="origin", metavar="DIR", type=Path, help="your own edition of the notebooks"
    )


def course_notebooks(folder: Path | None = None) -> list[Path]:
    """The numbered notebooks in a folder; by default those that come with the package."""
    # A wheel carries them inside the package, and a checkout beside it.
    places = [folder] if folder else [_PACKAGE / "_notebooks", _PACKAGE.parent / "notebooks"]
    for place in places:
        if found := sorted(filter(_is_lecture, place.glob("*.ipynb"))):
            return found
    raise InputError(f"There is no notebook with a name like 01_title.ipynb in {places[0]}.")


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
    except (ValueError, AttributeError, TypeError, nbformat.ValidationError):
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


def copy_course(paths: Sequence[Path], folder: Path, solutions: bool | None = None) -> None:
    """Deliver notebooks, with or without solutions. By default a folder keeps the kind it has."""
    import nbformat  # slow to import, and the graph commands do not need it

    if solutions is None:
        solutions = bool(_read_record(folder).get("solutions", True))

    def content(path: Path) -> bytes:
        if solutions:
            return path.read_bytes()
        return f"{nbformat.writes(without_solutions(read_notebook(path)))}\n".encode()

    deliver({path.name: content(path) for path in paths}, folder, solutions)


def deliver(files: Mapping[str, bytes], folder: Path, solutions: bool = True) -> None:
    """Write files into a folder, and say what happened.

    A file that is already there is replaced only if it is, byte for byte, what we wrote earlier.
    """
    folder.mkdir(parents=True, exist_ok=True)
    written, kept, copied = _read_record(folder).get("sha256", {}), [], 0
    for name, content in files.items():
        target = folder / name
        present = _digest(target.read_bytes()) if target.is_file() else None
        if present != _digest(content):
            if target.is_symlink() or (target.exists() and present != written.get(name, "")):
                kept.append(name)
                continue
            _write_whole(target, content)
            copied += 1
        written[name] = _digest(content)
    record = {"format": 1, "solutions": solutions, "sha256": written}
    if record != _read_record(folder):
        _write_whole(folder / _RECORD, json.dumps(record).encode())
    current = len(files) - copied - len(kept)
    print(f"{one_line(str(folder))}: {copied} written, {current} up to date, {len(kept)} kept.")
    for name in kept:
        print(f"Kept your {one_line(name)}")
    if kept:
        print("For a fresh copy of one, rename yours and run this again.")


def _read_record(folder: Path) -> dict[str, Any]:
    """Without a record that we understand, every file counts as edited."""
    try:
        record = json.loads((folder / _RECORD).read_text(encoding="utf-8"))
        return record if record["format"] == 1 and isinstance(record["sha256"], dict) else {}
    except (OSError, ValueError, KeyError, TypeError):
        return {}


def _write_whole(target: Path, content: bytes) -> None:
    """An interruption must not leave half a notebook, which would then be kept as an edited one."""
    draft = target.with_name(f".{target.name}.new")
    draft.write_bytes(content)
    draft.replace(target)


def _digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()
