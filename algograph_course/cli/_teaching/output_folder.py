"""A folder whose contents a command replaces on every run, without touching anyone else's files."""

import json
from collections.abc import Iterable, Mapping
from contextlib import suppress
from pathlib import Path

from algograph_core.errors import InputError
from algograph_course.cli._teaching.course import digest

# In the head of every page that we write. The first release left no other record of its pages.
MARK = '<meta content="algograph" name="generator"'


class OutputFolder:
    """A file is ours if the hidden ``record`` has its digest, or it is a page with our ``MARK``."""

    def __init__(self, folder: Path, record: str) -> None:
        self.folder, self._record = folder, folder / record
        try:
            self._digests = dict(json.loads(self._record.read_text(encoding="utf-8")))
        except (OSError, ValueError, TypeError):
            self._digests = {}

    def claim(self, names: Iterable[str]) -> None:
        """Refuse if one of these files, or one that we wrote earlier, holds someone's work."""
        for file in [*(self.folder / name for name in names), *self._recorded()]:
            if (file.exists() or file.is_symlink()) and not self._is_ours(file):
                raise InputError(
                    f"{file} was not written by this command, or has been edited. "
                    "Name another folder, or move that file."
                )
        self.folder.mkdir(parents=True, exist_ok=True)

    def replace(self, files: Mapping[str, bytes], stale: Iterable[Path] = ()) -> None:
        """Remove what we wrote earlier, and ``stale``, and write these files."""
        self.claim(name for name, new in files.items() if not self._holds(name, new))
        for file in {*self._recorded(), *stale}:
            file.unlink(missing_ok=True)
            with suppress(OSError):  # at the first folder that still holds something
                for parent in file.relative_to(self.folder).parents[:-1]:
                    (self.folder / parent).rmdir()
        self._digests = {name: digest(content) for name, content in files.items()}
        self._record.write_text(json.dumps(self._digests), encoding="utf-8")
        for name, content in files.items():
            (self.folder / name).parent.mkdir(parents=True, exist_ok=True)
            (self.folder / name).write_bytes(content)

    def _recorded(self) -> list[Path]:
        files, root = (self.folder / name for name in self._digests), self.folder.resolve()
        return [file for file in files if file.resolve().is_relative_to(root)]

    def _holds(self, name: str, content: bytes) -> bool:
        return (self.folder / name).is_file() and (self.folder / name).read_bytes() == content

    def _is_ours(self, file: Path) -> bool:
        if file.is_symlink() or not file.is_file():
            return False
        recorded = self._digests.get(file.relative_to(self.folder).as_posix())
        return recorded == digest(file.read_bytes()) or is_marked(file)


def is_marked(file: Path) -> bool:
    return file.suffix == ".html" and file.is_file() and MARK.encode() in file.read_bytes()
