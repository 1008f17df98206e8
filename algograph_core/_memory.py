"""How much memory a call may take, and its refusal if that is too little."""

import contextlib
import functools
import os
import re
import sys
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import ParamSpec, TypeVar

from algograph_core.errors import TooLargeError

_RESERVE = 250_000_000  # address space that BLAS and the compiler may still claim
_LEAST_RESERVE = 70_000_000  # BLAS may hang, and not raise, if it cannot get this for its buffers
_TRIFLE = 1_000_000  # bytes: to ask about less would slow the many calls on small matrices

_P = ParamSpec("_P")
_T = TypeVar("_T")


def check_memory(need: int, what: str, advice: str = "") -> None:
    """Refuse, before they are allocated, more bytes than there is room for."""
    if need > _TRIFLE:
        room, cause = available_memory()
        if need > room:
            raise TooLargeError(
                f"{what} needs about {need / 1e6:,.0f} MB, but {cause} leaves room for "
                f"{room / 1e6:,.0f} MB. {advice}".rstrip()
            )


def refusing_when_memory_ends(function: Callable[_P, _T]) -> Callable[_P, _T]:
    """Turn a MemoryError into the same refusal. No estimate foresees symbols or long integers."""

    @functools.wraps(function)
    def guarded(*arguments: _P.args, **options: _P.kwargs) -> _T:
        # Raised from a handler, the refusal would keep the failed call's arrays alive.
        with contextlib.suppress(MemoryError):
            return function(*arguments, **options)
        raise TooLargeError(f"The input is too large for {available_memory()[1]}: memory ran out.")

    return guarded


def available_memory() -> tuple[int, str]:
    """The bytes that a call may take, and the words for what sets that limit."""
    machine, process = _machine_memory(), min(_room_under_ulimits(), default=sys.maxsize)
    if process < machine:
        return process, "this process's ulimit"
    return machine, "this machine's memory"


@functools.cache
def _machine_memory(root: Path = Path("/")) -> int:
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
                room = most - 1024 * sum(map(int, used))
                # Short of the full reserve, small work is still let through.
                yield max(room - _RESERVE, (room - _LEAST_RESERVE) // 3, _TRIFLE)


def _read(path: Path) -> str:
    with contextlib.suppress(OSError):
        return path.read_text(encoding="utf-8", errors="replace")
    return ""
