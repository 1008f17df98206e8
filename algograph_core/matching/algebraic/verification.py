"""How much of a given matching can be kept in a maximum one.

An edge can be kept if its entry in the inverse of the Tutte matrix is nonzero after the edges kept
before it have been eliminated. The order is known in advance, so lazy elimination without pivoting
decides all the edges for less than the cost of one inversion.

Sources: Mucha and Sankowski, "Maximum matchings via Gaussian elimination"; Wykpis, "Algebraic
algorithms in graph problems", Theorem 2.4.4.
Cost: O(n^ω) for a component of n vertices.
"""

import dataclasses
from collections.abc import Iterable, Mapping, Set
from functools import partial

import numpy as np

from algograph_core._arguments import unknown_vertex
from algograph_core._results import Result, brief
from algograph_core._types import GraphLike, IntArray, Label
from algograph_core.algebra._field_option import as_field
from algograph_core.algebra.field import PrimeField
from algograph_core.errors import InputError, UnluckyError
from algograph_core.graphs.indexed import IndexedGraph, index_graph
from algograph_core.matching.algebraic import _matrix_steps as steps
from algograph_core.matching.algebraic._dense import by_component, certified_draw
from algograph_core.matching.algebraic._inverse import random_inverse, verify
from algograph_core.matching.algebraic._limits import MATRICES_WITH_REDRAW
from algograph_core.matching.algebraic.reductions import added_vertices
from algograph_core.run import Run
from algograph_core.trace import Trace

__all__ = ["Submatching", "allowed_submatching"]


def allowed_submatching(
    G: GraphLike,
    matching: Iterable[tuple[Label, Label]] | Mapping[Label, Label],
    *,
    seed: int = 0,
    field: PrimeField | int | None = None,
    trace: bool = False,
) -> "Submatching":
    """Keep each edge of a matching that, with those kept before it, extends to a maximum matching.

    The edges kept always extend. A rejection rests on a zero in two independent draws, so it is
    wrong with probability at most about (n/p)² for each edge.

    Parameters
    ----------
    G
        A networkx graph or a SciPy sparse matrix. It need not have a perfect matching.
    matching
        Edges of G that share no vertex, the most wanted first; or a dict of mates. A set is taken
        in the order of G's vertices.
    seed, field
        The random draw, and the PrimeField or prime that it is from.
    trace
        Whether to record the decision on each edge.

    Raises
    ------
    InputError
        If ``matching`` is not a matching of G, or a component is too large for dense matrices.

    Examples
    --------
    Either edge alone is in a perfect matching of the hexagon, but no perfect matching has both.

    >>> import networkx as nx
    >>> allowed_submatching(nx.cycle_graph(6), [(0, 1), (3, 4)])
    Submatching(kept=[(0, 1)], rejected=[(3, 4)])
    """
    graph, F, run = index_graph(G), as_field(field).residues, Run(seed=seed, trace=trace)
    M = _index_matching(graph, matching)

    def attempt(part: IndexedGraph) -> IntArray:
        """The places in M of this part's edges that are kept."""
        here = np.flatnonzero(np.isin(graph.ids[M[:, 0]], part.ids))
        if len(here) == 0:
            return here
        edges = np.searchsorted(part.ids, graph.ids[M[here]])
        problem = added_vertices(certified_draw(part, F, run), run)
        note = partial(run.record, "verify", steps.verify, problem.graph, problem.T, F, edges)
        kept = verify(edges, problem.N, F, run, note if trace else None)
        if not kept.all():
            free = np.delete(np.arange(problem.graph.n), edges[kept].ravel())
            u, v = np.searchsorted(free, edges[~kept].T)
            if random_inverse(problem.graph.subgraph(free), F, run)[u, v].any():
                raise UnluckyError("an edge was rejected that a second draw allows")
        return here[kept]

    keep = np.zeros(len(M), np.bool_)
    for _, places in by_component(graph, run, attempt, F.p, MATRICES_WITH_REDRAW):
        keep[places] = True
    kept, rejected = (
        [(graph.labels[u], graph.labels[v]) for u, v in edges.tolist()]
        for edges in (M[keep], M[~keep])
    )
    return Submatching(kept, rejected, run.trace(graph.labels), G)


@dataclasses.dataclass(frozen=True)
class Submatching(Result):
    """A matching, sorted into two lists of edges that keep its order.

    Attributes
    ----------
    kept
        Part of some maximum matching.
    rejected
        No maximum matching has one of these and all the edges kept.
    trace
        The recorded steps, or None unless they were asked for.
    """

    kept: list[tuple[Label, Label]]
    rejected: list[tuple[Label, Label]]
    trace: Trace | None
    _input: GraphLike = dataclasses.field(default=None, repr=False, compare=False)

    def __repr__(self) -> str:
        return brief(self, "kept", "rejected")


def _index_matching(graph: IndexedGraph, matching: object) -> IntArray:
    """The user's matching as an array of pairs, checked. An edge given both ways counts once."""
    if not isinstance(matching, Iterable):
        raise InputError(f"The matching must be a collection of edges, not {matching!r}.")
    number = {label: v for v, label in enumerate(graph.labels)}
    mate: dict[int, int] = {}
    pairs = []
    for edge in matching.items() if isinstance(matching, Mapping) else matching:
        try:
            a, b = edge
            u, v = number[a], number[b]
        except KeyError as error:
            [label] = error.args
            raise unknown_vertex(label, number) from None
        except (TypeError, ValueError):
            raise InputError(f"The matching holds {edge!r}, not a pair of vertices.") from None
        if v not in graph.neighbours[graph.start[u] : graph.start[u + 1]]:
            raise InputError(f"The graph has no edge ({a!r}, {b!r}) to match.")
        if mate.get(u) != v:
            if u in mate or v in mate:
                shared = a if u in mate else b
                raise InputError(f"The edge ({a!r}, {b!r}) shares {shared!r} with another edge.")
            mate[u], mate[v] = v, u
            pairs.append((u, v))
    if isinstance(matching, Set):
        pairs.sort(key=min)
    return np.array(pairs, np.int64).reshape(-1, 2)
