"""A user's graph as resistors: one conductance for each pair of adjacent vertices."""

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from algograph_core._arguments import near_miss
from algograph_core._types import FloatArray, GraphLike, Label
from algograph_core.errors import InputError
from algograph_core.graphs._amounts import read_amounts
from algograph_core.graphs._edges import Edges, list_edges
from algograph_core.graphs._input import is_matrix
from algograph_core.graphs.network import Network

_WIDEST = 1e150  # within this and its inverse, a product of two conductances is still a float


@dataclass(frozen=True, eq=False)
class Resistors:
    """An undirected network, whose capacities mean nothing, and its conductances from 0 to ∞."""

    network: Network
    conductance: FloatArray


def index_resistors(G: GraphLike, resistance: Label, conductance: Label) -> Resistors:
    """Read one of the two attributes, or a matrix's entries, and add up parallel conductances."""
    matrix = is_matrix(G)
    if resistance not in ("resistance", None) and (matrix or conductance is not None):
        other = "a matrix's entries are conductances" if matrix else "conductance is given too"
        raise InputError(f"resistance={resistance!r} cannot be used: {other}.")
    direct = matrix or conductance is not None
    attribute = conductance if direct else resistance
    if not matrix and attribute in ("resistance", "conductance"):
        for fault in G.graph.get("doubts", {}).get("unreadable", ()):
            if not any(attribute in data for *_, data in G.edges(data=True)):
                raise InputError(fault)
    if not matrix and attribute not in ("resistance", None):
        _require_attribute(G, attribute)
    edges = list_edges(G, attribute, 1, unmerged=True)
    c = _conductances(edges, direct)

    n, tail, head = len(edges.labels), edges.tail, edges.head
    if edges.directed or edges.parallel:
        if matrix:
            c = _without_mirror_images(edges, c)
        pairs = np.minimum(tail, head), np.maximum(tail, head)
        merged = sparse.csr_array((c, pairs), shape=(n, n)).tocoo()
        tail, head, c = merged.row.astype(np.int64), merged.col.astype(np.int64), merged.data
    none, unlimited = np.zeros(len(c), np.int64), np.ones(len(c), bool)
    network = Network(edges.labels, False, tail, head, none, none, unlimited, loops=edges.loops)
    return Resistors(network, c)


def _conductances(edges: Edges, direct: bool) -> FloatArray:
    def describe(e: int) -> str:
        u, v = edges.labels[edges.tail[e]], edges.labels[edges.head[e]]
        return f"The {'conductance' if direct else 'resistance'} of edge ({u!r}, {v!r})"

    given = edges.given
    if isinstance(given, np.ndarray) and given.dtype == np.float32:
        given = given.astype(np.float64)  # unlike a capacity, it need not be read as a decimal
    amounts = read_amounts(given, describe)
    extreme = (amounts.values > _WIDEST) | ((amounts.values != 0) & (amounts.values < 1 / _WIDEST))
    if extreme.any():
        raise InputError(
            f"{describe(int(extreme.argmax()))} must be 0, infinite, or between "
            f"{1 / _WIDEST:.0e} and {_WIDEST:.0e}."
        )
    values = np.where(amounts.unbounded, np.inf, amounts.values.astype(np.float64))
    with np.errstate(divide="ignore"):
        return values if direct else 1 / np.abs(values)  # abs, because 1 / −0.0 is −∞


def _without_mirror_images(edges: Edges, c: FloatArray) -> FloatArray:
    """Entries (i, j) and (j, i) are one resistor: either may be left out, or they must agree."""
    n, tail, head = len(edges.labels), edges.tail, edges.head
    mirror = sparse.csr_array((c, (tail, head)), shape=(n, n))[head, tail]
    differ = (mirror != 0) & ~np.isclose(c, mirror, rtol=1e-6, atol=0)
    if differ.any():
        e = int(differ.argmax())
        raise InputError(
            f"Entry ({tail[e]}, {head[e]}) is {c[e]} but entry ({head[e]}, {tail[e]}) is "
            f"{mirror[e]}, and a resistor conducts equally both ways. To add them, pass M + M.T."
        )
    return np.where(mirror != 0, c / 2, c)


def _require_attribute(G: GraphLike, attribute: Label) -> None:
    """A misspelt name would otherwise make every edge a unit resistor."""
    if G.size() and not any(attribute in data for *_, data in G.edges(data=True)):
        names = dict.fromkeys(name for *_, data in G.edges(data=True) for name in data)
        raise InputError(f"No edge has the attribute {attribute!r}.{near_miss(attribute, names)}")
