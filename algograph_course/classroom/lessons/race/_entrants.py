"""Our methods and other libraries' under one interface, for notebook 16 and the benchmarks.

A problem is a networkx graph on 0 to n − 1; a flow problem names its "source" and "sink" among
the graph's attributes. A peer is given its own kind of graph before the clock starts.
"""

import importlib.util
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import partial
from typing import Any

import networkx as nx
import numpy as np
from scipy import sparse
from scipy.sparse import csgraph

from algograph_core.errors import CertificateError
from algograph_core.flow.maximum import maximum_flow
from algograph_core.matching.maximum import maximum_matching

Call = Callable[[], Any]


@dataclass(frozen=True)
class Entrant:
    """One runner in a race.

    Attributes
    ----------
    prepare
        Takes the problem and returns the call to be timed.
    score
        Takes the problem and what the call returned, and gives what all entrants must agree on.
    peer
        The module that does the work, unless it is ours.
    """

    name: str
    prepare: Callable[[Any], Call]
    score: Callable[[Any, Any], Any] = lambda _, answer: answer
    peer: str | None = None

    @property
    def installed(self) -> bool:
        return self.peer is None or importlib.util.find_spec(self.peer) is not None

    def check(self, problem: Any, answer: Any, expected: Any) -> None:
        """Refuse a wrong answer, however quickly it came."""
        score = self.score(problem, answer)
        if score != expected:
            raise CertificateError(f"{self.name} answered {score}, not {expected}.")


def our_matching(method: str, name: str | None = None, **options: Any) -> Entrant:
    """A matching method of ours, timed from the networkx graph to the certified result."""
    return Entrant(
        name or method,
        lambda G: partial(maximum_matching, G, method=method, **options),
        lambda G, result: _matching_size(G, result.edges),
    )


def our_flow(
    method: str, name: str | None = None, *, from_matrix: bool = False, **options: Any
) -> Entrant:
    """A flow method of ours, timed from the graph or its SciPy matrix to the certified result."""

    def prepare(G: nx.Graph) -> Call:
        given = _capacities(G) if from_matrix else G
        return partial(maximum_flow, given, *terminals(G), method=method, **options)

    return Entrant(name or method, prepare, lambda _, result: result.value)


def matching_number(G: nx.Graph) -> int:
    """The size that every entrant must reach, proved by a barrier."""
    return maximum_matching(G).size


def flow_value(G: nx.Graph) -> int:
    """The value that every entrant must reach, proved by a cut."""
    return maximum_flow(G, *terminals(G)).value


def terminals(G: nx.Graph) -> tuple[int, int]:
    return G.graph["source"], G.graph["sink"]


def _matching_size(G: nx.Graph, pairs: Iterable[tuple[int, int]]) -> int | str:
    edges = {(min(pair), max(pair)) for pair in pairs}
    if len({v for edge in edges for v in edge}) < 2 * len(edges):
        return "with edges that share a vertex"
    return len(edges) if all(G.has_edge(*edge) for edge in edges) else "with an edge not in G"


def _capacities(G: nx.Graph) -> sparse.csr_array:
    return _narrow(nx.to_scipy_sparse_array(G, range(len(G)), weight="capacity", dtype=np.int32))


def _narrow(A: sparse.csr_array) -> sparse.csr_array:
    """With the 32-bit indices that SciPy's graph routines want."""
    return sparse.csr_array(
        (A.data, A.indices.astype(np.int32), A.indptr.astype(np.int32)), A.shape
    )


def _rustworkx_matching(G: nx.Graph) -> Call:
    import rustworkx

    graph: Any = rustworkx.PyGraph()
    graph.add_nodes_from(range(len(G)))
    graph.add_edges_from_no_data(list(G.edges()))
    return partial(rustworkx.max_weight_matching, graph, max_cardinality=True)


def _scipy_bipartite(G: nx.Graph) -> Call:
    half = len(G) // 2
    B = nx.bipartite.biadjacency_matrix(G, range(half), range(half, len(G)))
    return partial(csgraph.maximum_bipartite_matching, _narrow(B), perm_type="column")


def _igraph_bipartite(G: nx.Graph) -> Call:
    import igraph

    sides = [v >= len(G) // 2 for v in range(len(G))]
    return partial(igraph.Graph(len(G), list(G.edges())).maximum_bipartite_matching, sides)


def _scipy_flow(G: nx.Graph) -> Call:
    return partial(csgraph.maximum_flow, _capacities(G), *terminals(G))


def _igraph_flow(G: nx.Graph) -> Call:
    import igraph

    graph = igraph.Graph(len(G), list(G.edges()), directed=G.is_directed())
    capacities = [float(c) for _, _, c in G.edges(data="capacity")]
    return partial(graph.maxflow_value, *terminals(G), capacities)


def _ortools_flow(G: nx.Graph) -> Call:
    from ortools.graph.python import max_flow

    arcs, solver = _capacities(G).tocoo(), max_flow.SimpleMaxFlow()
    solver.add_arcs_with_capacity(arcs.row, arcs.col, arcs.data)
    s, t = terminals(G)
    return lambda: solver.optimal_flow() if solver.solve(s, t) == solver.OPTIMAL else None


MATCHING_PEERS = (
    Entrant(
        "networkx",
        lambda G: partial(nx.max_weight_matching, G, maxcardinality=True),
        _matching_size,
        "networkx",
    ),
    Entrant("rustworkx", _rustworkx_matching, _matching_size, "rustworkx"),
)
# These take the first half of the vertices as one side.
BIPARTITE_PEERS = (
    Entrant(
        "SciPy",
        _scipy_bipartite,
        lambda G, mate: _matching_size(
            G, [(u, len(G) // 2 + v) for u, v in enumerate(mate.tolist()) if v >= 0]
        ),
        "scipy",
    ),
    Entrant(
        "igraph",
        _igraph_bipartite,
        lambda G, found: _matching_size(G, [edge.tuple for edge in found.edges()]),
        "igraph",
    ),
)
# Where a library can stop at the value, without the flow or the cut, it is allowed to.
FLOW_PEERS = (
    Entrant(
        "networkx", lambda G: partial(nx.maximum_flow_value, G, *terminals(G)), peer="networkx"
    ),
    Entrant("SciPy", _scipy_flow, lambda _, result: result.flow_value, "scipy"),
    Entrant("igraph", _igraph_flow, peer="igraph"),
    Entrant("OR-tools", _ortools_flow, peer="ortools"),
)
