"""For data that is not a graph, an expression that makes it one and keeps its capacities."""

import numbers
import os
from collections.abc import Collection, Mapping, Sequence
from typing import Any

_TRIPLES = "networkx.MultiDiGraph([(u, v, {{'capacity': c}}) for {}])"
_ARCS = " For undirected edges, leave out Di."


def advice(data: Any) -> str:
    """Sentences, each with an expression in terms of ``data``; or nothing."""
    if isinstance(data, str | os.PathLike):
        return " To load a file, call read_graph(path) first."
    if hasattr(data, "columns") and hasattr(data, "to_csv"):
        named = data.index.name is not None or data.index.dtype.kind not in "iu"
        headed = named or list(data.columns) != list(range(len(data.columns)))
        options = "" if named else "index=False" + ("" if headed else ", header=False")
        return f" For a data frame, pass read_graph(io.StringIO(data.to_csv({options})))."
    if isinstance(data, Mapping):
        return _for_mapping(data)
    if not isinstance(data, Sequence | set):
        return ""
    first = next(iter(data), ())
    edges = "networkx.Graph(data) or networkx.DiGraph(data)"
    if not _is_collection(first):
        return f" For edges, pass {edges}."
    matrix = (
        " For a matrix, pass numpy.array(data)."
        if isinstance(first, list) and all(map(_is_number, first))
        else ""
    )
    if len(first) == 3 and _is_number(last := list(first)[2]):
        return f" For arcs, pass {_TRIPLES.format('u, v, c in data')}.{_ARCS}{matrix}"
    if len(first) == 3 and isinstance(last, Mapping):
        return f" For arcs, pass networkx.MultiDiGraph(data).{_ARCS}"
    return matrix if len(first) > 3 else f" For edges, pass {edges}.{matrix}"


def _for_mapping(data: Mapping[Any, Any]) -> str:
    row: Any = next((row for row in data.values() if not _is_collection(row) or len(row)), ())
    if _is_number(row) and isinstance(next(iter(data)), tuple):
        loop = "(u, v), c in data.items()"
    elif not _is_collection(row):
        return " For a dict of pairs, pass networkx.DiGraph(list(data.items()))."
    elif isinstance(row, Mapping) and all(map(_is_number, row.values())):
        loop = "u in data for v, c in data[u].items()"
    elif row and all(_is_collection(x) and len(x) == 2 and x not in list(data) for x in row):
        loop = "u in data for v, c in data[u]"
    else:
        return (
            " For adjacency lists, pass networkx.DiGraph(data) or networkx.Graph(data). If the "
            "keys and the lists are two sides, give the first to maximum_matching with "
            "bipartite=True."
        )
    return f" For arcs, pass {_TRIPLES.format(loop)}."


def _is_number(value: Any) -> bool:
    return isinstance(value, numbers.Number)


def _is_collection(value: Any) -> bool:
    return isinstance(value, Collection) and not isinstance(value, str | bytes)
