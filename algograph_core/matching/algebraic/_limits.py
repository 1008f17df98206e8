"""How large a matrix the dense methods accept."""

import contextlib
import functools
import math
import os
import re
import sys
from collections.abc import Iterator
from pathlib import Path

from algograph_core.errors import TooLargeError

MOST_VERTICES = 10_000
_BYTES_PER_ENTRY = 48  # six float64 matrices at the peak of the hungriest method
_ADVICE = "Method 'blossom' matches a graph of any size."
_RESERVE = 250_000_000  # address space that BLAS and the compiler may still claim


def check_fits(n: int, what: str, advice: str = _ADVICE) -> None:
    """Refuse an n × n matrix, before it is allocated, if it is past the limit."""
    machine, process = _memory(), min(_room_under_ulimits(), default=sys.maxsize)
    limit = min(MOST_VERTICES, math.isqrt(min(machine, process) // _BYTES_PER_ENTRY))
    if n > limit:
        cause = "this process's ulimit" if process < machine else "this machine's memory"
        here = f" with {cause}" if limit < MOST_VERTICES else ""
        raise TooLargeError(
            f"{what} has {n:,} vertices, but the limit for dense matrices is {limit:,}{here}: "
            f"this needs about {_BYTES_PER_ENTRY * n * n / 1e9:,.1f} GB. {advice}"
        )


@functools.cache
def _memory(root: Path = Path("/")) -> int:
    """The bytes that the machine or container has, as far as the system tells."""
    known = [sys.maxsize]
    with contextlib.suppress(AttributeError, OSError, ValueError):
        known.append(os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES"))
    # A hub or a batch system limits the process's own control group, or any group above it.
    own = re.findall(r"^\d+:(?:[^:]*memory[^:]*)?:/(.*)", _read(root / "proc/self/cgroup"), re.M)
    for group in {above for path in ["", *own] for above in (Path(path), *Path(path).parents)}:
        for name in group / "memory.max", "memory" / group / "memory.limit_in_bytes":
            with contextlib.suppress(ValueError):
                known.append(int(_read(root / "sys/fs/cgroup" / name)))
    return min(size for size in known if size > 0)


def _room_under_ulimits() -> Iterator[int]:
    """The bytes that ``ulimit -v`` and ``ulimit -d`` still allow, for each that is set."""
    if sys.platform != "win32":
        import resource

        for kind, field in (resource.RLIMIT_AS, "VmSize"), (resource.RLIMIT_DATA, "VmData"):
            most = resource.getrlimit(kind)[0]
            if most != resource.RLIM_INFINITY:
                used = re.findall(rf"{field}:\s*(\d+)", _read(Path("/proc/self/status")))
                room = max(most - 1024 * sum(map(int, used)), 0)
                yield max(room - _RESERVE, room // 8)


def _read(path: Path) -> str:
    with contextlib.suppress(OSError):
        return path.read_text(encoding="utf-8", errors="replace")
    return ""
