"""The arguments and measures that the sparse cut routine and the cut–matching game share."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from fractions import Fraction

import numpy as np

from algograph_core._arguments import is_real
from algograph_core._types import BoolArray, GraphLike, IntArray, Label
from algograph_core.errors import InputError
from algograph_core.graphs._input import is_matrix
from algograph_core.graphs.network import Network, index_network


@dataclass(frozen=True, eq=False, repr=False)
class Part(Network):
    """A subgraph whose volumes are those of the whole graph, as if lost edges had become loops."""

    degree: IntArray = field(kw_only=True)


def unit_network(G: GraphLike) -> Network:
    """The graph with the number of parallel edges as each edge's capacity."""
    network = index_network(G.astype(bool) if is_matrix(G) else G, object(), default=1)
    if network.directed:
        fix = "M + M.T" if is_matrix(G) else "G.to_undirected()"
        raise InputError(f"Conductance is defined on undirected graphs. Pass {fix} instead.")
    return network


def degrees(network: Network) -> IntArray:
    """The number of edges at each vertex."""
    if isinstance(network, Part):
        return network.degree
    ends, counts = np.append(network.tail, network.head), np.tile(network.forward, 2)
    return np.bincount(ends, counts, network.n).astype(np.int64)


def conductance(network: Network, S: BoolArray) -> Fraction:
    """Φ(S), for a set with edges on both sides."""
    degree = degrees(network)
    return Fraction(network.cut_capacity(S), int(min(degree[S].sum(), degree[~S].sum())))


def check_phi(phi: float) -> None:
    """Refuse a threshold that no conductance could be compared with."""
    if not is_real(phi) or not 0 < phi <= 1:
        raise InputError(f"phi must be a number above 0 and at most 1, not {phi!r}.")


def read_side(network: Network, A: Iterable[Label]) -> BoolArray:
    """Mark the vertices of A, which must not outweigh the rest."""
    if not isinstance(A, Iterable):
        raise InputError(f"A must be a collection of vertices, not {A!r}.")
    side, degree = np.zeros(network.n, bool), degrees(network)
    side[[network.vertex(label) for label in A]] = True
    if degree[side].sum() > degree[~side].sum():
        raise InputError(
            f"A is the heavier side: its volume is {degree[side].sum()}, and the rest has only "
            f"{degree[~side].sum()}. Pass its complement instead."
        )
    return side
