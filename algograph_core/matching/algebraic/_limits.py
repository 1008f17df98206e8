"""How large a matrix the dense methods accept."""

import contextlib
import functools
import math
import os
from pathlib import Path

from algograph_core.errors import TooLargeError

MOST_VERTICES = 10_000
_BYTES_PER_ENTRY = 48  # six float64 matrices at the peak of the hungriest method
_ADVICE = "Method 'blossom' matches a graph of any size."
_CONTAINER_LIMITS = ["/sys/fs/cgroup/memory.max", "/sys/fs/cgroup/memory/memory.limit_in_bytes"]


def check_fits(n: int, what: str, advice: str = _ADVICE) -> None:
    """Refuse an n × n matrix, before it is allocated, if it is past the limit."""
    limit = min(MOST_VERTICES, math.isqrt(_memory() // _BYTES_PER_ENTRY))
    if n > limit:
        here = " with this machine's memory" if limit < MOST_VERTICES else ""
        raise TooLargeError(
            f"{what} has {n:,} vertices, but the limit for dense matrices is {limit:,}{here}: "
            f"this needs about {_BYTES_PER_ENTRY * n * n / 1e9:,.1f} GB. {advice}"
        )


@functools.cache
def _memory() -> int:
    """The bytes that the machine or container has, as far as the system tells."""
    known = [_BYTES_PER_ENTRY * MOST_VERTICES**2]
    with contextlib.suppress(AttributeError, OSError, ValueError):
        known.append(os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES"))
    for path in _CONTAINER_LIMITS:
        with contextlib.suppress(OSError, ValueError):
            known.append(int(Path(path).read_text(encoding="ascii")))
    return min(size for size in known if size > 0)
