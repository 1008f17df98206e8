"""The entry point for matchings: convert the graph, run a method, check its certificate."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from algograph_core._arguments import check_options, choose
from algograph_core._results import Result
from algograph_core._types import GraphLike, IntArray, Label
from algograph_core.errors import InputError
from algograph_core.graphs._cautions import cautions, with_cautions
from algograph_core.graphs._sides import index_sides
from algograph_core.graphs.indexed import IndexedGraph, index_graph
from algograph_core.matching._methods import METHODS
from algograph_core.matching._steps import describe_certificate
from algograph_core.matching.certificate import check_matching, koenig_cover
from algograph_core.run import Run
from algograph_core.trace import Trace

__all__ = ["MatchingResult", "maximum_matching"]


def maximum_matching(
    G: GraphLike,
    *,
    method: str = "blossom",
    bipartite: bool = False,
    seed: int = 0,
    trace: bool = False,
    **options: Any,
) -> "MatchingResult":
    """Find a largest set of edges that share no vertex, with a proof that none is larger.

    Parameters
    ----------
    G
        A networkx graph of any class, a SciPy sparse matrix or a NumPy array. Directions, weights,
        loops and repeated edges are ignored. A square matrix is the graph of its off-diagonal
        nonzeros. An r × c matrix is the bipartite graph of rows 0 to r − 1 and columns r to
        r + c − 1.
    method
        For any graph: ``"blossom"``, or the algebraic ``"naive"``, ``"rank-two"``, ``"harvey"``,
        ``"rabin-vazirani"``, ``"gaussian"`` and ``"mucha-sankowski"``. For bipartite graphs:
        ``"hopcroft-karp"``, ``"bipartite-gaussian"`` and ``"bipartite-lazy"``. For regular
        bipartite graphs: ``"random-walk"``.
    bipartite
        Whether a square matrix's rows and columns are two sides, as a rectangular one's are. So
        are the tails and the heads of a directed graph, where a vertex 1 that is both becomes
        "left 1" and "right 1". An undirected graph must then be bipartite as it stands.
    seed
        Fixes a randomised method's choices. It can change the matching but never its size.
    trace
        Whether to record the steps, with captions and measured invariants.
    **options
        Passed to the method, whose own function describes them.

    Returns
    -------
    MatchingResult
        The matching and its barrier, already checked.

    Raises
    ------
    InputError
        If G is not a graph, or is outside the method's class or size limit.

    Examples
    --------
    >>> import networkx as nx
    >>> result = maximum_matching(nx.Graph(["ab", "ac", "ad", "de", "df", "ef"]))
    >>> result.size, result.barrier
    (2, {'a'})
    >>> sorted(result.edges)
    [('a', 'b'), ('d', 'e')]
    """
    algorithm = choose("matching method", method, METHODS)
    check_options(method, algorithm, options)
    run = Run(seed=seed, trace=trace)
    if bipartite not in (True, False, None):
        raise InputError(f"bipartite must be True or False, not {bipartite!r}.")
    graph = index_sides(G) if bipartite else index_graph(G)
    mate, barrier = algorithm(graph, run, **options)
    check_matching(graph, mate, barrier)
    mate, barrier = np.asarray(mate, np.int64), np.asarray(barrier, np.int64)
    run.record("certificate", describe_certificate, graph, mate, barrier)
    labelled = {graph.labels[v] for v in barrier.tolist()}
    stats = dict(run.stats)
    return MatchingResult(graph, mate, labelled, method, stats, run.trace(graph.labels), G)


@dataclass(frozen=True, eq=False, repr=False)
class MatchingResult(Result):
    """A maximum matching with its proof.

    Attributes
    ----------
    graph
        The graph as it was matched, on vertices 0 to n − 1.
    mate
        The partner of each vertex of ``graph``, or −1.
    barrier
        A Tutte–Berge set U of labels: 2 · size = n + |U| − (odd components of G − U).
    method
        The name of the method that ran.
    stats
        The method's counters.
    trace
        The recorded steps, or None unless they were asked for.
    """

    graph: IndexedGraph
    mate: IntArray
    barrier: set[Label]
    method: str
    stats: dict[str, Any]
    trace: Trace | None
    _input: GraphLike = None

    @property
    def size(self) -> int:
        """The number of edges in the matching."""
        return int(np.count_nonzero(self.mate >= 0)) // 2

    @cached_property
    def edges(self) -> set[tuple[Label, Label]]:
        """The matching as networkx gives one: a set of pairs of labels, each edge once."""
        labels = self.graph.labels
        return {(labels[u], labels[v]) for u, v in enumerate(self.mate.tolist()) if u < v}

    @cached_property
    def cover(self) -> set[Label]:
        """Kőnig's cover: ``size`` vertices that touch every edge. The graph must be bipartite.

        >>> import networkx as nx
        >>> maximum_matching(nx.star_graph(5)).cover
        {0}
        """
        labels = self.graph.labels
        barrier = [v for v, label in enumerate(labels) if label in self.barrier]
        return {labels[v] for v in koenig_cover(self.graph, barrier).tolist()}

    @cached_property
    def cautions(self) -> list[str]:
        """Guesses about the input, and weights left out, that could change the answer."""
        split = self.graph.n not in getattr(self._input, "shape", (self.graph.n,))
        return cautions(self._input, "matching", settled=["sides"] if split else [])

    def __repr__(self) -> str:
        return with_cautions(
            f"<MatchingResult by {self.method}: size {self.size} on {self.graph.n} vertices, "
            f"barrier of {len(self.barrier)}>",
            self.cautions,
        )
