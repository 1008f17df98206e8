"""Seeded random graphs and grids, for timing cells, tests and benchmarks."""

import networkx as nx
import numpy as np

from algograph_core._arguments import whole_number
from algograph_core.errors import InputError

__all__ = ["grid_network", "random_bipartite_graph", "random_graph", "random_network"]


def random_graph(n: int, m: int, *, seed: int = 0) -> nx.Graph:
    """A uniformly random simple graph with vertices 0 to n − 1 and m edges.

    >>> random_graph(10, 20).number_of_edges()
    20
    """
    G = nx.empty_graph(whole_number("n", n))
    pairs = _sample(n * (n - 1) // 2, m, seed)
    # Pair number k is (u, v) with k = v(v − 1)/2 + u and u < v.
    v = ((1 + np.sqrt(1 + 8 * pairs)) // 2).astype(np.int64)
    return _joined(G, pairs - v * (v - 1) // 2, v)


def random_bipartite_graph(left: int, right: int, m: int, *, seed: int = 0) -> nx.Graph:
    """A uniformly random bipartite graph with m edges; the left side is 0 to left − 1."""
    G = nx.empty_graph(whole_number("left", left) + whole_number("right", right))
    u, v = np.divmod(_sample(left * right, m, seed), right)
    return _joined(G, u, left + v)


def random_network(
    n: int, m: int, *, largest: int = 10, directed: bool = True, seed: int = 0
) -> nx.Graph:
    """A random graph with m edges and capacities 1 to ``largest``, from source 0 to sink n − 1."""
    if not directed:
        return _with_capacities(random_graph(n, m, seed=seed), largest, seed)
    G = nx.empty_graph(whole_number("n", n), nx.DiGraph)
    u, v = np.divmod(_sample(n * (n - 1), m, seed), n - 1)
    return _with_capacities(_joined(G, u, v + (v >= u)), largest, seed)


def grid_network(rows: int, columns: int, *, largest: int = 10, seed: int = 0) -> nx.Graph:
    """An undirected grid with capacities 1 to ``largest``, from one corner to the opposite one."""
    G = nx.grid_2d_graph(whole_number("rows", rows), whole_number("columns", columns))
    nx.set_node_attributes(G, {(i, j): (j, -i) for i, j in G}, "pos")
    return _with_capacities(nx.convert_node_labels_to_integers(G), largest, seed)


def _sample(possible: int, m: int, seed: int) -> np.ndarray:
    if whole_number("m", m) > possible:
        raise InputError(f"These vertices have room for {possible} edges, not {m}.")
    return np.random.default_rng(whole_number("seed", seed)).choice(possible, m, replace=False)


def _joined(G: nx.Graph, u: np.ndarray, v: np.ndarray) -> nx.Graph:
    labels = np.array(list(G), dtype=object)  # one object a vertex, as in networkx's generators
    G.add_edges_from(zip(labels[u], labels[v], strict=True))
    return G


def _with_capacities(G: nx.Graph, largest: int, seed: int) -> nx.Graph:
    whole_number("The number of vertices", len(G), least=2)
    rng = np.random.default_rng([whole_number("seed", seed), 1])
    capacities = rng.integers(whole_number("largest", largest, least=1), size=G.size()) + 1
    for (_, _, data), capacity in zip(G.edges(data=True), capacities.tolist(), strict=True):
        data["capacity"] = capacity
    G.graph.update(source=0, sink=len(G) - 1)
    return G
