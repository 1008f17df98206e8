"""The hardware and the versions that a run's figures belong to."""

import contextlib
import os
import platform
import re
from importlib import metadata
from pathlib import Path

from threadpoolctl import threadpool_info

from benchmarks.harness.compiled import version
from benchmarks.harness.memory import can_reset_peak
from benchmarks.harness.report import Table

_PACKAGES = "algograph numpy scipy numba approx-chol networkx rustworkx igraph ortools"
_PACKAGES += " python-flint pfapack"
_NOTE = (
    "A time is the median of the runs after a warm-up, and every answer is checked. A dagger (†) "
    "marks a time taken once, and a dash an entrant that was left out as too slow."
)


def describe_machine() -> Table:
    """The processor, BLAS, packages, and how memory is measured here."""
    libraries = {
        f"{pool['internal_api']} {pool['version']}, {pool.get('architecture', 'default')} kernel, "
        f"threads: {pool['num_threads']}"
        for pool in threadpool_info()
        if pool["user_api"] == "blas"
    }
    memory = "resident memory" if can_reset_peak() else "memory that tracemalloc sees"
    rows = [
        ("processor", f"{_processor()}, {os.cpu_count()} logical cores"),
        ("system", f"{platform.system()} {platform.machine()}, Python {platform.python_version()}"),
        ("BLAS", "; ".join(sorted(libraries)) or "unknown"),
        ("packages", ", ".join(map(_version, _PACKAGES.split()))),
        ("C++ libraries", f"LEMON {version('lemon')}, Boost {version('boost')}"),
        ("peak memory", f"the most {memory} that a call adds to its input"),
    ]
    return Table("Machine", ["part", "in this run"], rows, _NOTE)


def _processor() -> str:
    with contextlib.suppress(OSError, IndexError):
        text = Path("/proc/cpuinfo").read_text(encoding="utf-8")
        return str(re.findall(r"model name\s*: (.*)", text)[0])
    return platform.processor() or "unknown"


def _version(package: str) -> str:
    try:
        return f"{package} {metadata.version(package)}"
    except metadata.PackageNotFoundError:
        return f"{package} not installed"
