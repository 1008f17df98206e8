"""A look (a colour, a width, a label) given once for all, once for each, or as exceptions."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from algograph_course.classroom.pictures.layout import Layout

CUT_DASHES = (0, (2.2, 0.9))
_OF_VERTICES = {"fill", "rim", "shape", "notes", "tips"}


def each(look: Any, default: Any, keys: Sequence[Any], both_ways: bool = False) -> list[Any]:
    """One value for each key. With ``both_ways`` a dict may name a pair in either order."""
    if isinstance(look, Mapping):
        if both_ways:
            look = {(v, u): value for (u, v), value in look.items()} | dict(look)
        return [look.get(key, default) for key in keys]
    if isinstance(look, list | np.ndarray):
        if len(look) != len(keys):
            raise ValueError(f"Expected {len(keys)} values, one for each, but got {len(look)}.")
        return list(look)
    return [default if look is None else look] * len(keys)


def overlaid(base: dict[str, Any], extra: dict[str, Any], layout: Layout) -> dict[str, Any]:
    """``extra`` on top of ``base``: a dict changes the items it names, anything else them all."""
    merged = base | extra
    pairs = [(int(u), int(v)) for u, v in layout.edges]
    for name in base.keys() & extra.keys():
        if isinstance(extra[name], Mapping) and name in _OF_VERTICES:
            merged[name] = base[name] | dict(extra[name])
        elif isinstance(extra[name], Mapping):
            under, over = (
                each(base[name], None, pairs),
                each(extra[name], None, pairs, not layout.directed),
            )
            merged[name] = [a if b is None else b for a, b in zip(under, over, strict=True)]
    return merged
