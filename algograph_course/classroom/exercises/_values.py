"""A student's values in words short enough to read."""

import dataclasses
import inspect
import numbers
from collections.abc import Callable, Mapping
from itertools import islice
from typing import Any

import networkx as nx
import numpy as np

from algograph_core.algebra.field import PrimeField

_LONGEST = 600  # characters of any one value
_LONGEST_ARGUMENT = 300
_MOST_ITEMS = 40
_MOST_CELLS = 64
_LARGEST_ENTRY = 10_000


def shown(value: Any, longest: int = _LONGEST) -> str:
    """Like ``repr``, with floats cut to six figures, and a large matrix given by its shape."""
    text = _plain(value, 4)
    return text if len(text) <= longest else text[: longest - 2] + " …"


def described_case(function: Callable[..., Any], case: tuple[Any, ...]) -> str:
    try:
        names = [f"{name} = " for name in inspect.signature(function).parameters]
    except (TypeError, ValueError):
        names = []
    names = names if len(names) >= len(case) else [""] * len(case)
    return "; ".join(name + _briefly(x) for name, x in zip(names, case, strict=False)) + "."


def _briefly(value: Any) -> str:
    """A collection too long to be read is given by its size."""
    text = shown(value)
    if len(text) > _LONGEST_ARGUMENT and isinstance(value, Mapping | list | tuple | set):
        return f"a {type(value).__name__} of {len(value)}, starting {shown(value, 60)}"
    return text


def _plain(value: Any, depth: int) -> str:
    if isinstance(value, np.generic):
        value = value.item()
    if isinstance(value, nx.Graph):
        return _graph(value)
    if isinstance(value, PrimeField):
        return f"PrimeField({value.p})"
    if isinstance(value, np.ndarray):
        if value.ndim == 2 and (value.size > _MOST_CELLS or _has_long_entries(value)):
            return f"{_with_article(value.shape[0])} × {value.shape[1]} matrix"
        return _plain(value.tolist(), depth)
    if isinstance(value, float):
        return repr(float(f"{value:.6g}") + 0.0)
    if isinstance(value, numbers.Rational) and not isinstance(value, int):
        return str(value)
    if isinstance(value, Mapping | list | tuple | set | frozenset) and value:
        return _collection(value, depth) if depth else "…"
    if dataclasses.is_dataclass(value) or type(value).__repr__ is not object.__repr__:
        return repr(value)
    return f"a {type(value).__name__}"


def _with_article(n: int) -> str:
    """Eight, eleven, eighteen and eighty begin with a vowel."""
    return f"an {n}" if str(n).startswith("8") or n in (11, 18) else f"a {n}"


def _collection(value: Any, depth: int) -> str:
    items = [_plain(item, depth - 1) for item in islice(value, _MOST_ITEMS)]
    if isinstance(value, Mapping):
        values = value.values()
        items = [f"{key}: {_plain(x, depth - 1)}" for key, x in zip(items, values, strict=False)]
    elif isinstance(value, set | frozenset):
        items.sort(key=lambda text: (len(text), text))
    inner = ", ".join(items) + (", …" if len(value) > _MOST_ITEMS else "")
    if isinstance(value, tuple):
        return f"({inner},)" if len(value) == 1 else f"({inner})"
    return f"[{inner}]" if isinstance(value, list) else f"{{{inner}}}"


def _has_long_entries(matrix: Any) -> bool:
    whole = matrix.dtype.kind in "iu" or (matrix.dtype.kind == "f" and not (matrix % 1).any())
    return bool(whole and matrix.size > 4 and np.abs(matrix).max() >= _LARGEST_ENTRY)


def _graph(G: nx.Graph) -> str:
    edges = [
        f"{u}{'→' if G.is_directed() else '–'}{v}"
        + (f" ({', '.join(_plain(x, 1) for x in data.values())})" if data else "")
        for u, v, data in islice(G.edges(data=True), _MOST_ITEMS)
    ]
    listed = ", ".join(edges) + (", …" if G.number_of_edges() > _MOST_ITEMS else "")
    listed = f"edges {listed}" if edges else "no edges"
    return f"the graph with vertices {_plain(list(G), 2)} and {listed}"
