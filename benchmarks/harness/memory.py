"""Peak memory, with the standard library alone."""

import contextlib
import ctypes
import re
import sys
import tracemalloc
from collections.abc import Callable
from pathlib import Path
from typing import Any

_RESET = Path("/proc/self/clear_refs")


def can_reset_peak() -> bool:
    """Reset the high-water mark of resident memory, if the system allows it. Linux does."""
    with contextlib.suppress(OSError):
        if _RESET.exists():
            _RESET.write_text("5", encoding="ascii")
            return True
    return False


def with_peak(call: Callable[[], Any]) -> tuple[Any, int]:
    """What a call returns, and the most bytes that it adds at any moment.

    On Linux this is resident memory, whoever allocates it. Elsewhere it is what ``tracemalloc``
    sees: Python, NumPy and Numba, but not the heap of a compiled library.
    """
    if can_reset_peak():
        with contextlib.suppress(AttributeError):
            ctypes.CDLL(None).malloc_trim(0)  # or the call would reuse freed pages unseen
        can_reset_peak()
        before = _status("VmRSS")
        return call(), max(_status("VmHWM") - before, 0)
    return with_traced_peak(call)


def with_traced_peak(call: Callable[[], Any]) -> tuple[Any, int]:
    """The same by ``tracemalloc``, which does not depend on how the allocator reuses pages."""
    tracemalloc.start()
    try:
        return call(), tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()


def process_peak() -> int:
    """The most bytes that this process has ever had resident."""
    if sys.platform == "win32":
        counters = (ctypes.c_size_t * 9)()  # PROCESS_MEMORY_COUNTERS, on 64 bits
        this_process = ctypes.c_void_p(-1)
        ctypes.windll.psapi.GetProcessMemoryInfo(this_process, counters, ctypes.sizeof(counters))
        return int(counters[1])
    if sys.platform == "linux":
        return _status("VmHWM")  # getrusage would include the parent's peak
    import resource

    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    return peak if sys.platform == "darwin" else 1024 * peak


def _status(field: str) -> int:
    text = Path("/proc/self/status").read_text(encoding="utf-8")
    return 1024 * int(re.findall(rf"{field}:\s*(\d+)", text)[0])
