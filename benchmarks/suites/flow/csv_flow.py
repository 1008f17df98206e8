"""``algograph flow`` on a long CSV file, beside igraph reading and solving the same edges.

Each entrant is a new process, timed from its start to its exit.
"""

import importlib.util
import math
import os
import re
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np

from algograph_core.errors import CertificateError
from benchmarks.harness.report import Section, Table, Target, duration, figure, megabytes
from benchmarks.harness.settings import Settings

_REPORT = """
from benchmarks.harness.memory import process_peak
print(time.process_time(), process_peak(), file=sys.stderr)
"""
_OURS = """
import sys, time
from algograph_course.cli.main import main
path, s, t = sys.argv[1:]
main(["flow", path, "--source", s, "--sink", t])
"""
# igraph has no reader for CSV. It gets the same edges in its own format, which it reads in C,
# and is asked only for the value: recovering the flow itself takes it minutes on these graphs.
_IGRAPH = """
import sys, time
import igraph
path, s, t = sys.argv[1:]
G = igraph.Graph.Read_Ncol(path, directed=True)
print("Maximum flow:", G.maxflow_value(G.vs.find(s).index, G.vs.find(t).index, "weight"))
"""
_CASES = {
    "integer labels, whole capacities": ("{}", 0),
    "text labels, whole capacities": ("station_{}", 0),
    "integer labels, two decimals": ("{}", 2),
    "text labels, 17 digits": ("station_{}", None),
}


def run(settings: Settings) -> Section:
    n, m = settings.pick((200_000, 1_000_000), (50, 300))
    cases = list(_CASES.items())[: settings.pick(len(_CASES), 1)]
    has_peer = importlib.util.find_spec("igraph") is not None
    rows, ratios, peaks = [], [], []
    with tempfile.TemporaryDirectory() as folder:
        if not settings.quick:  # fill the compile cache
            _race(_OURS, _write(Path(folder), 5000, 50_000, "{}", 2)[0], "{}")
        for case, (label, places) in cases:
            csv, ncol = _write(Path(folder), n, m, label, places)
            value, seconds, peak = _race(_OURS, csv, label)
            peaks.append(peak / 1e6)
            peer = ["–"] * 3
            if has_peer:
                expected, its_seconds, its_peak = _race(_IGRAPH, ncol, label)
                if not math.isclose(value, expected, rel_tol=1e-9):
                    raise CertificateError(f"With {case} we find {value}, and igraph {expected}.")
                ratios.append(seconds / its_seconds)
                peer = [duration(its_seconds), megabytes(its_peak), figure(ratios[-1])]
            rows.append((case, duration(seconds), megabytes(peak), *peer))
    header = ["file", "algograph", "peak memory", "igraph", "peak memory", "ratio"]
    note = (
        "CPU time of one run of a whole process, on one thread. Ours prints the flow and the cut."
    )
    yield Table(f"From a file to a flow: {n:,} vertices, {m:,} random arcs", header, rows, note)
    yield Target("algograph flow on a CSV, over igraph", max(ratios, default=None), "≤", 1.5, 1)
    yield Target("algograph flow on a CSV: peak memory", max(peaks), "≤", 500, None, "MB")


def _write(folder: Path, n: int, m: int, label: str, places: int | None) -> tuple[Path, Path]:
    """Random arcs, a thousandth of them out of the source 0 and as many into the sink 1."""
    rng = np.random.default_rng(0)
    tail, head = rng.integers(n, size=(2, m))
    tail[::1000], head[1::1000] = 0, 1
    form = "{}" if places is None else f"{{:.{places}f}}"
    line = f"{label},{label},{form}\n"
    text = "".join(map(line.format, tail.tolist(), head.tolist(), rng.uniform(1, 1000, m).tolist()))
    csv, ncol = folder / "edges.csv", folder / "edges.ncol"
    csv.write_text("from,to,capacity\n" + text, encoding="utf-8")
    ncol.write_text(text.replace(",", " "), encoding="utf-8")
    return csv, ncol


def _race(program: str, path: Path, label: str) -> tuple[float, float, int]:
    """The value, the CPU seconds and the peak bytes."""
    done = subprocess.run(
        [sys.executable, "-c", program + _REPORT, str(path), label.format(0), label.format(1)],
        cwd=Path(__file__).resolve().parents[3],
        env=os.environ | {"OPENBLAS_NUM_THREADS": "1"},
        capture_output=True,
        text=True,
    )
    found = re.search(r"Maximum flow: (\S+)", done.stdout)
    if done.returncode or not found:
        raise CertificateError(f"The run on {path.name} failed: {done.stderr.strip()}")
    seconds, peak = done.stderr.split()[-2:]
    return float(found[1]), float(seconds), int(peak)
