"""Each notebook's time and peak memory on one core, as a small server would give a student."""

import os
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import nbformat
from nbclient import NotebookClient

from benchmarks.harness.report import Section, Table, Target, megabytes
from benchmarks.harness.settings import Settings

_ROOT = Path(__file__).resolve().parents[3]
_PIN = "import os\nif hasattr(os, 'sched_setaffinity'): os.sched_setaffinity(0, [{core}])"
_WEIGH = "from benchmarks.harness.memory import process_peak\nprint(process_peak())"


def run(settings: Settings) -> Section:
    """Run every notebook twice: with nothing compiled, and then with what that run compiled."""
    paths = sorted(_ROOT.glob("notebooks/[0-9][0-9]*_*.ipynb"))[: 1 if settings.quick else None]
    cores = sorted(os.sched_getaffinity(0))[:2] if hasattr(os, "sched_getaffinity") else [0]

    def share(i: int) -> list[tuple[str, float, float, int]]:
        return [_measure(path, cores[i]) for path in paths[i :: len(cores)]]

    with ThreadPoolExecutor(len(cores)) as pool:
        found = sorted(row for rows in pool.map(share, range(len(cores))) for row in rows)
    rows = [
        (name, f"{cold:.0f} s", f"{warm:.0f} s", megabytes(peak))
        for name, cold, warm, peak in found
    ]
    note = f"Each kernel had one core, and {len(cores)} ran at a time."
    yield Table("Notebooks", ["notebook", "first run", "later runs", "peak memory"], rows, note)
    yield Target("Slowest notebook, first run", max(row[1] for row in found), "≤", 60, unit="s")
    yield Target("Largest kernel", max(row[3] for row in found) / 1e9, "≤", 1, unit="GB")


def _measure(path: Path, core: int) -> tuple[str, float, float, int]:
    with tempfile.TemporaryDirectory() as cache:
        (cold, cold_peak), (warm, warm_peak) = (_execute(path, core, cache) for _ in range(2))
    return path.stem, cold, warm, max(cold_peak, warm_peak)


def _execute(path: Path, core: int, cache: str) -> tuple[float, int]:
    """Seconds from starting the kernel to stopping it, and the kernel's peak bytes."""
    notebook = nbformat.read(path, as_version=4)
    pin, weigh = map(nbformat.v4.new_code_cell, [_PIN.format(core=core), _WEIGH])
    notebook.cells = [pin, *notebook.cells, weigh]
    environment = os.environ | {"NUMBA_CACHE_DIR": cache, "OPENBLAS_NUM_THREADS": "1"}
    start = time.perf_counter()
    NotebookClient(notebook, kernel_name="python3").execute(cwd=str(_ROOT), env=environment)
    return time.perf_counter() - start, int(weigh.outputs[0].text)
