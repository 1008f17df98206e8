"""The invariants of a valid state, measured on the plain variables of the lecture."""

from collections.abc import Mapping
from typing import Any

from .._shared import kit


def by_arc(room: Mapping[Any, Any]) -> dict[tuple[Any, Any], Any]:
    """``room[u][v]`` or ``room[u, v]``, as the second."""
    if all(isinstance(row, Mapping) for row in room.values()):
        return {(u, v): x for u, row in room.items() for v, x in row.items()}
    return dict(room)


def no_steep_arc(room: Mapping[tuple[Any, Any], Any], level: Any) -> kit.Invariant:
    drop = max((level[u] - level[v] for (u, v), x in room.items() if x > 0), default=0)
    return kit.Invariant("largest ℓ(u) − ℓ(v) over arcs with room", drop, "<=", 1)


def full_sinks(surplus: Mapping[Any, Any], level: Any) -> kit.Invariant:
    least = min((x for v, x in surplus.items() if level[v] > 0), default=0)
    return kit.Invariant("smallest surplus above level 0", least, ">=", 0)
