"""Run the notebooks, several at once, to record their widgets, and cache the recordings."""

import hashlib
import inspect
import json
import os
import sys
import tempfile
import threading
from collections.abc import Iterator, Mapping
from concurrent.futures import ThreadPoolExecutor, as_completed
from contextlib import closing, contextmanager, suppress
from importlib.metadata import version
from pathlib import Path
from typing import Any

import platformdirs
from tqdm import tqdm

import algograph_core
import algograph_course
from algograph_core._words import counted
from algograph_course.cli._output import one_line
from algograph_course.cli._teaching.course import digest, shipped, tags
from algograph_course.cli._teaching.kernel import Kernel, Stopped

Recordings = dict[int, list[str]]  # by the index of the cell that shows them

_IN_KERNEL = f"{__package__}.in_kernel"
_SKIPPED = {"timing", "watch"}  # a watch cell has nothing to show until its exercise is solved
_CELL, _WIDGET = 600.0, 3600.0  # seconds
_MOST_KERNELS = 4  # each may need 1 GB
_DRAWN_BY = ("matplotlib", "networkx", "numpy", "scipy")


def record_all(notebooks: Mapping[Path, Any], out: Path) -> dict[Path, Recordings]:
    """Record the widgets of notebooks in one folder. A widget that fails is reported and left."""
    folder = next(iter(notebooks)).parent.resolve()
    recorder, recorded = _Recorder(folder, _surroundings(folder, out.resolve())), {}
    with (
        tqdm(total=len(notebooks), desc="Drawing", unit="notebook", disable=None) as bar,
        ThreadPoolExecutor(min(os.cpu_count() or 1, _MOST_KERNELS)) as pool,
        closing(recorder),
    ):
        jobs = {pool.submit(recorder.record, *item): item[0] for item in notebooks.items()}
        for job in as_completed(jobs):
            path = jobs[job]
            recorded[path], faults = job.result()
            count = sum(map(len, recorded[path].values()))
            done = f"[{len(recorded)}/{len(jobs)}] {path.name}: {counted(count, 'widget')}"
            for line in [done, *(f"  Warning: {fault}" for fault in faults)]:
                bar.write(one_line(line), file=sys.stderr)
            bar.update()
    return recorded


class _Recorder:
    def __init__(self, folder: Path, surroundings: str) -> None:
        self._folder, self._surroundings = folder, surroundings
        self._kernels: list[Kernel] = []
        self._closed = threading.Event()
        cache = os.environ.get("ALGOGRAPH_CACHE") or platformdirs.user_cache_path("algograph")
        self._cache = Path(cache) / "recordings"

    def record(self, path: Path, notebook: Any) -> tuple[Recordings, list[str]]:
        code = {
            at: cell.source
            for at, cell in enumerate(notebook.cells)
            if cell.cell_type == "code" and not _SKIPPED & set(tags(cell))
        }
        key = digest(json.dumps([self._surroundings, *code.values()]).encode())
        file = self._cache / f"{digest(os.fsencode(path.resolve()))[:24]}.json"
        faults: list[str] = []
        try:
            found = json.loads(file.read_text(encoding="utf-8"))[key]
        except (OSError, ValueError, KeyError, TypeError):
            found = self._run(code, faults) if code and not self._closed.is_set() else []
            if len(found) == len(code) and not faults:
                with suppress(OSError):  # a read-only home only makes the next export slower
                    self._cache.mkdir(parents=True, exist_ok=True)
                    file.write_text(json.dumps({key: found}), encoding="utf-8")
        return {at: widgets for at, widgets in zip(code, found, strict=False) if widgets}, faults

    def close(self) -> None:
        """End whatever still runs, so that an interrupt need not wait for it."""
        self._closed.set()
        for kernel in self._kernels:
            if not kernel.lost:
                kernel.kill()

    def _run(self, code: dict[int, str], faults: list[str]) -> list[list[str]]:
        found: list[list[str]] = []
        with self._workplace() as folder, closing(Kernel(folder, _IN_KERNEL)) as kernel:
            self._kernels.append(kernel)
            kernel.call("prepare")
            for at, source in code.items():
                if kernel.lost or self._closed.is_set():
                    break
                try:
                    try:
                        kernel.run(source, _CELL)
                    finally:  # or what a failed cell showed would be taken for the next one's
                        found.append([])
                        if not kernel.lost:
                            found[-1] = kernel.call("record", seconds=_WIDGET)
                except Stopped as stop:
                    faults.append(f"cell {at + 1} keeps only its stored output: {stop}")
        return found

    @contextmanager
    def _workplace(self) -> Iterator[Path]:
        """An instructor's notebooks may read files beside them. Ours must not write there."""
        if self._folder != shipped("notebooks").resolve():
            yield self._folder
            return
        with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
            yield Path(scratch)


def _surroundings(folder: Path, out: Path) -> str:
    """A digest of all but its own code that a notebook's frames depend on."""
    whole = hashlib.sha256(repr([version(name) for name in _DRAWN_BY]).encode())
    for module in (algograph_core, algograph_course):
        package = Path(inspect.getfile(module)).resolve().parent
        for file in _files(package, skipped={package / "cli", shipped("docs")}):
            whole.update(file.read_bytes())
    for file in _files(folder, skipped={out}):
        whole.update(repr([str(file), file.stat().st_size, file.stat().st_mtime_ns]).encode())
    return whole.hexdigest()


def _files(folder: Path, skipped: set[Path]) -> Iterator[Path]:
    for path in sorted(folder.iterdir()):
        if path.name.startswith((".", "__pycache__")) or path in skipped or path.suffix == ".ipynb":
            continue
        if path.is_file():
            yield path
        elif not path.is_symlink() and os.access(path, os.R_OK | os.X_OK) and path.is_dir():
            yield from _files(path, skipped)
