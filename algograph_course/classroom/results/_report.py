"""What each kind of result supplies in order to be shown."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import networkx as nx
import numpy as np
from matplotlib.axes import Axes

from algograph_core._types import GraphLike, Label
from algograph_course.classroom.pictures._sizes import drawable
from algograph_course.classroom.pictures.layout import Layout, lay_out


@dataclass(frozen=True)
class Report:
    """A headline, then a drawing with its key, or rows of a table if there is no layout."""

    headline: str
    layout: Layout | None
    draw: Callable[[Axes, Layout], None]
    rows: Callable[[], Iterable[tuple[str, object]]]
    edge_key: Mapping[str, Any] = field(default_factory=dict)
    vertex_key: Mapping[str, Any] = field(default_factory=dict)


def layout_of(
    labels: Sequence[Label],
    tail: Any,
    head: Any,
    given: GraphLike,
    directed: bool = False,
    ends: Sequence[Label] = (),
) -> Layout | None:
    """Lay out the graph that was solved. The user's may have changed since, so it only hints."""
    if not drawable(len(labels), len(tail)):
        return None
    G = nx.empty_graph(labels, nx.DiGraph if directed else nx.Graph)
    G.add_edges_from((labels[u], labels[v]) for u, v in np.column_stack([tail, head]).tolist())
    G.graph.update(zip(("source", "sink"), ends, strict=False))
    if isinstance(given, nx.Graph):
        nx.set_node_attributes(G, nx.get_node_attributes(given, "pos"), "pos")
    return lay_out(G)
