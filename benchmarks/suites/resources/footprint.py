"""The memory of dense matching, and the wait for a first answer with an empty compile cache."""

import os
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

from algograph_core.errors import CertificateError
from benchmarks.harness.report import Section, Table, Target, duration, megabytes
from benchmarks.harness.settings import Settings


def run(settings: Settings) -> Section:
    n, m = settings.pick((4000, 400_000), (60, 400))
    methods = settings.pick(["gaussian", "mucha-sankowski", "harvey"], ["gaussian"])
    found = {method: _probe(method, n, m) for method in methods}
    rows = [(name, f"{duration(t)} †", megabytes(int(peak))) for name, (t, peak) in found.items()]
    note = "This is the whole of a new process: interpreter, libraries, graph and matrices."
    header = ["method", "time", "peak memory"]
    yield Table(f"Dense matching: {n:,} vertices, {m:,} edges", header, rows, note)
    most = max(peak for _, peak in found.values()) / 1e9
    yield Target(f"Dense matching, n = {n}: peak memory", most, "≤", 1.5, 1, "GB")

    rows, repeats = [], settings.pick(3, 1)
    for problem in "matching", "flow":
        cold, warm = map(
            statistics.median, zip(*(_starts(problem) for _ in range(repeats)), strict=True)
        )
        rows.append((problem, duration(cold), duration(warm)))
        yield Target(f"Empty compile cache: import to first {problem}", cold, "≤", 10, 5, "s")
    note = f"The default methods, in a new interpreter. Runs: {repeats}."
    yield Table(
        "From import to the first answer", ["first", "empty cache", "full cache"], rows, note
    )


def _starts(problem: str) -> tuple[float, float]:
    """The wait with an empty cache, and then with what that run left in it."""
    with tempfile.TemporaryDirectory() as cache:
        return _probe(problem, NUMBA_CACHE_DIR=cache)[0], _probe(problem, NUMBA_CACHE_DIR=cache)[0]


def _probe(*arguments: object, **environment: str) -> list[float]:
    done = subprocess.run(
        [sys.executable, "-m", "benchmarks.suites.resources.probe", *map(str, arguments)],
        cwd=Path(__file__).resolve().parents[3],
        env=os.environ | environment,
        stdout=subprocess.PIPE,
        text=True,
    )
    if done.returncode:
        raise CertificateError(f"The run of {arguments[0]} in a new process failed.")
    return [float(word) for word in done.stdout.split()]
