"""An upper bound on a maximum flow, cheap to find and at most m times too large."""

import bisect
from typing import Any

import numpy as np

from algograph_core._types import BoolArray
from algograph_core.errors import UnboundedFlowError
from algograph_core.graphs._amounts import exact_sum
from algograph_core.graphs._edges import Edges
from algograph_core.graphs._residual import Residual, build_residual

_MOST_NAMED = 12


def flow_bound(edges: Edges, s: int, t: int, values: np.ndarray, unbounded: BoolArray) -> Any:
    """The capacity of the cut at the bottleneck of the widest path from s to t.

    If that path has width w, the edges wider than w do not reach t. So the flow lies between w and
    the capacity of this cut, whose edges are all at most w.
    """
    tail, head, m = edges.tail, edges.head, len(values)
    graph = build_residual(len(edges.labels), tail, head, np.zeros(m, int), np.zeros(m, int))

    def keeping(kept: BoolArray) -> Residual:
        graph.room[graph.arc] = kept
        graph.room[graph.twin[graph.arc]] = kept & (not edges.directed)
        return graph

    def side(width: Any) -> BoolArray:
        return keeping(unbounded | (values > width)).reachable(s)

    if (path := keeping(unbounded).shortest_path(s, t)) is not None:
        raise UnboundedFlowError(_name_path(edges, [s, *graph.head[path]]))
    widths = np.unique(np.append(values, 0))
    S = side(widths[bisect.bisect_left(widths, True, key=lambda width: not side(width)[t])])
    return exact_sum(values[S[tail] & ~S[head] if edges.directed else S[tail] != S[head]])


def _name_path(edges: Edges, path: list[int]) -> str:
    names = [repr(edges.labels[v]) for v in path]
    if len(names) > _MOST_NAMED:
        names[_MOST_NAMED - 3 : -2] = [f"({len(names) - _MOST_NAMED + 1} more)"]
    return (
        f"The flow is unbounded: on the path {' → '.join(names)}, "
        "every capacity is missing or infinite."
    )
