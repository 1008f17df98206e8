"""The cycles of a circuit, and how far a flow is from Ohm's law round each."""

from collections.abc import Sequence
from typing import Any

import networkx as nx

from algograph_core._types import FloatArray

from .._shared.circuits import as_array, on_edges

NOT_A_CYCLE = (
    "A push round a true cycle cannot change that. Is each g closed, and −1 on the edges that it "
    "takes backwards?"
)


def cycles(G: nx.Graph) -> list[list[Any]]:
    """A basis, each cycle as a route that ends where it starts."""
    return [[*cycle, cycle[0]] for cycle in nx.cycle_basis(G)]


def along(G: nx.Graph, route: Sequence[Any]) -> FloatArray:
    return as_array(dict.fromkeys(nx.utils.pairwise(route), 1), G)


def worst_cycle(G: nx.Graph, f: FloatArray) -> tuple[list[Any], float]:
    """The cycle round which the r f add up to the most in size, and their sum. A tree has none."""
    rises = on_edges(G, "resistance") * f
    sums = [(cycle, float(along(G, cycle) @ rises)) for cycle in cycles(G)]
    return max(sums, key=lambda pair: abs(pair[1]), default=([], 0.0))


def route_of(G: nx.Graph, g: FloatArray) -> list[Any]:
    """A cycle that the circulation g runs round."""
    arcs = [(u, v) if x > 0 else (v, u) for (u, v), x in zip(G.edges, g, strict=True) if x]
    steps = nx.find_cycle(nx.DiGraph(arcs))
    return [steps[0][0], *(v for _, v in steps)]


def route_name(route: Sequence[Any]) -> str:
    return " → ".join(map(str, route))
