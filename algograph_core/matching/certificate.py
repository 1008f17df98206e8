"""The proof that a matching is maximum: a Tutte–Berge barrier, checked in linear time.

Remove a set U of vertices. Each odd component that remains has a vertex that is unmatched or
matched into U, so every matching has at most (n + |U| − odd(G − U)) / 2 edges. A matching of
exactly that size is maximum, and U is then called a barrier. One always exists.

Source: Berge, "Sur le couplage maximum d'un graphe"; Lovász and Plummer, "Matching Theory".
Symbols: ``mate[v]`` is the partner of v, or −1 if v is free.
"""

import numpy as np
from numba import njit
from numpy.typing import ArrayLike

from algograph_core._types import BoolArray, IntArray
from algograph_core.errors import CertificateError
from algograph_core.graphs.indexed import IndexedGraph

__all__ = ["check_matching", "koenig_cover", "odd_components", "tutte_berge_bound"]


def check_matching(graph: IndexedGraph, mate: ArrayLike, barrier: ArrayLike) -> None:
    """Check that ``mate`` is a matching of the graph and that ``barrier`` proves it maximum.

    Raises
    ------
    CertificateError
        If either is not so.

    Examples
    --------
    >>> star = IndexedGraph.from_edges(4, [(0, 1), (0, 2), (0, 3)])
    >>> check_matching(star, mate=[1, 0, -1, -1], barrier=[0])
    """
    size = _checked_size(graph, _whole_numbers("mates", mate))
    if size == graph.n // 2 and len(_whole_numbers("barrier", barrier)) == 0:
        return  # no graph has room for more, and the empty set never allows more than this
    bound = tutte_berge_bound(graph, barrier)
    if size != bound:
        raise CertificateError(
            f"The matching has size {size}, but the barrier leaves room for {bound}."
        )


def tutte_berge_bound(graph: IndexedGraph, barrier: ArrayLike) -> int:
    """The size that no matching can exceed, according to this set of vertices."""
    removed = _whole_numbers("barrier", barrier)
    if ((removed < 0) | (removed >= graph.n)).any() or (np.bincount(removed) > 1).any():
        raise CertificateError("The barrier must be a set of distinct vertices of the graph.")
    return (graph.n + len(removed) - odd_components(graph, removed)) // 2


def odd_components(graph: IndexedGraph, barrier: ArrayLike) -> int:
    """The number of components with an odd number of vertices once the barrier is removed."""
    kept = np.ones(graph.n, np.bool_)
    kept[np.asarray(barrier, np.int64)] = False
    link, odd = np.arange(graph.n, dtype=np.int32), kept.copy()
    _merge_components(graph.start, graph.neighbours, kept, link, odd)
    return int(np.count_nonzero(odd))


def koenig_cover(graph: IndexedGraph, barrier: ArrayLike) -> IntArray:
    """Turn a barrier of a bipartite graph into a minimum vertex cover.

    The cover is the barrier and the smaller side of each component C that it leaves. That is at
    most |U| + Σ ⌊|C| / 2⌋ vertices, which is the Tutte–Berge bound: Kőnig's theorem.

    >>> koenig_cover(IndexedGraph.from_edges(3, [(0, 1), (1, 2)]), barrier=[]).tolist()
    [1]
    """
    side = graph.sides("Kőnig's cover needs two sides; a barrier proves any matching maximum.")
    component = graph.component_numbers(without=barrier) + 1  # 0 is the barrier
    smaller_side = 2 * np.bincount(component, weights=side) < np.bincount(component)
    return np.flatnonzero((component == 0) | (side == smaller_side[component]))


def _checked_size(graph: IndexedGraph, mate: IntArray) -> int:
    if len(mate) != graph.n or ((mate < -1) | (mate >= graph.n)).any():
        raise CertificateError(f"Each of the {graph.n} vertices needs a vertex or -1 as its mate.")
    matched = np.flatnonzero(mate >= 0)
    one_sided = matched[mate[mate[matched]] != matched]
    if len(one_sided):
        u, v = graph.labels[one_sided[0]], graph.labels[mate[one_sided[0]]]
        raise CertificateError(f"Vertex {u!r} is matched to {v!r}, but {v!r} is not to {u!r}.")
    stray = _first_stray(graph.start, graph.neighbours, np.ascontiguousarray(mate))
    if stray >= 0:
        u, v = graph.labels[stray], graph.labels[mate[stray]]
        raise CertificateError(f"Vertices {u!r} and {v!r} are matched, but no edge joins them.")
    return len(matched) // 2


def _whole_numbers(name: str, values: ArrayLike) -> IntArray:
    array = np.asarray(values)
    if array.ndim != 1 or (array.size and array.dtype.kind not in "iu"):
        raise CertificateError(f"The {name} must be a list of vertex numbers.")
    return array.astype(np.int64, copy=False)


@njit(cache=True)
def _first_stray(start: IntArray, neighbours: IntArray, mate: IntArray) -> int:
    """The first vertex whose mate is not its neighbour, or −1."""
    for v in range(len(mate)):
        found = mate[v] < 0
        for place in range(start[v], start[v + 1]):
            found |= neighbours[np.uint64(place)] == mate[v]  # unsigned, so that it vectorises
        if not found:
            return v
    return -1


@njit(cache=True)
def _merge_components(
    start: IntArray, neighbours: IntArray, kept: BoolArray, link: IntArray, odd: BoolArray
) -> None:
    """Union–find with path halving. ``odd`` ends true at one vertex of each odd component.

    It reads the lists in order, where a search would jump about in memory.
    """
    for u in range(len(kept)):
        top = u  # so far only smaller vertices have been merged
        for place in range(start[u], start[u + 1] if kept[u] else 0):
            v = neighbours[place]
            if v < u and kept[v]:
                while link[v] != v:
                    link[v] = link[link[v]]
                    v = link[v]
                if v != top:
                    top, v = min(top, v), max(top, v)
                    link[v], odd[top], odd[v] = top, odd[top] != odd[v], False
