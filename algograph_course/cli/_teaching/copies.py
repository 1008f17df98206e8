"""Putting a copy of the course where a user asks, and keeping it up to date.

A copy holds a record, ``{"format": 1, "solutions": bool, "sha256": {name: digest as written},
"origin": folder}``. The origin is null for the package's own notebooks, and absent from a record
that the first release wrote.
"""

import json
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from algograph_core.errors import InputError
from algograph_course.cli._output import one_line
from algograph_course.cli._teaching.course import course_notebooks, digest, notebook_bytes, shipped
from algograph_course.cli._teaching.released import released_lectures

_RECORD = ".algograph.json"


class LostOrigin(InputError):
    """The folder is a copy of an edition that cannot be found."""


def edition_for(folder: Path, asked: Path | None) -> list[Path]:
    """The notebooks to copy: those asked for, or else those that the folder came from."""
    record = _read_record(folder)
    if asked:
        return course_notebooks(asked)
    if origin := record.get("origin"):
        try:
            return course_notebooks(Path(str(origin)))
        except (InputError, OSError):
            raise LostOrigin(f"{folder} is a copy of {origin}, which is not here.") from None
    if "origin" not in record and not record.get("solutions", True) and _is_foreign(record):
        raise LostOrigin(f"{folder} is a copy of another edition of the course.")
    return course_notebooks()


def copy_course(paths: list[Path], folder: Path, solutions: bool | None = None) -> None:
    """Deliver notebooks, with or without solutions. By default a folder keeps the kind it has."""
    if solutions is None:
        solutions = bool(_read_record(folder).get("solutions", True))
    source = paths[0].parent.resolve()
    origin = None if source == shipped("notebooks").resolve() else str(source)
    deliver({p.name: notebook_bytes(p, solutions) for p in paths}, folder, solutions, origin)


def deliver(
    files: Mapping[str, bytes], folder: Path, solutions: bool = True, origin: str | None = None
) -> None:
    """Write files into a folder, and say what happened.

    A file that is already there is replaced only if it is, byte for byte, what we wrote earlier.
    """
    folder.mkdir(parents=True, exist_ok=True)
    before = _read_record(folder)
    written, kept, copied = dict(before.get("sha256", {})), [], 0
    if (before.get("origin"), before.get("solutions")) != (origin, solutions):
        for left in sorted(folder.glob("*.ipynb")):  # the rest of the edition that is replaced
            if left.name not in files and _present(left) == written.pop(left.name, ""):
                left.unlink()
                print(f"Removed {one_line(left.name)}, which is not in this edition.")
    for name, content in files.items():
        target = folder / name
        present = _present(target)
        if present != digest(content):
            if target.is_symlink() or (target.exists() and present != written.get(name, "")):
                kept.append(name)
                continue
            _write_whole(target, content)
            copied += 1
        written[name] = digest(content)
    record = {"format": 1, "solutions": solutions, "sha256": written, "origin": origin}
    if record != before:
        _write_whole(folder / _RECORD, json.dumps(record).encode())
    current = len(files) - copied - len(kept)
    print(f"{one_line(str(folder))}: {copied} written, {current} up to date, {len(kept)} kept.")
    for name in kept:
        print(f"Kept your {one_line(name)}")
    if kept:
        print("For a fresh copy of one, rename yours and run this again.")


def _is_foreign(record: dict[str, Any]) -> bool:
    """Whether a student copy with no stated origin was written from notebooks other than ours."""
    ours = [lecture["handout"] for _, lecture in released_lectures()]
    ours += [digest(notebook_bytes(path, solutions=False)) for path in course_notebooks()]
    # A copy that `lab` wrote first may still list a notebook with its solutions.
    ours += [lecture["whole"] for _, lecture in released_lectures()]
    return any(not str(found).startswith(tuple(ours)) for found in record["sha256"].values())


def _read_record(folder: Path) -> dict[str, Any]:
    """Without a record that we understand, every file counts as edited."""
    try:
        record = json.loads((folder / _RECORD).read_text(encoding="utf-8"))
        return record if record["format"] == 1 and isinstance(record["sha256"], dict) else {}
    except (OSError, ValueError, KeyError, TypeError):
        return {}


def _present(file: Path) -> str | None:
    return digest(file.read_bytes()) if file.is_file() else None


def _write_whole(target: Path, content: bytes) -> None:
    """An interruption must not leave half a notebook, which would then be kept as an edited one."""
    draft = target.with_name(f".{target.name}.new")
    draft.write_bytes(content)
    draft.replace(target)
