"""The elementary components of a graph with a perfect matching, and their canonical classes.

An edge is allowed if some perfect matching has it. The allowed edges split the graph into its
elementary components. Within one of those, call u and v equivalent if it has no perfect matching
without them. That is an equivalence relation, and its classes are the maximal barriers.

Both are read from the zeros of an inverse Tutte matrix. A zero can be an accident, so large graphs
and small primes get more draws, and every class is checked to be a barrier.

Source: Lovász and Plummer, "Matching Theory", chapter 5.
Cost: O(n^ω), and O(m) for the check of each class.
"""

import numpy as np

from algograph_core._types import GraphLike, IntArray, Label
from algograph_core.algebra._field_option import as_field
from algograph_core.algebra.field import PrimeField
from algograph_core.errors import InputError, UnluckyError
from algograph_core.graphs.indexed import IndexedGraph, index_graph
from algograph_core.matching.algebraic._dense import by_component, certified_draw
from algograph_core.matching.algebraic._inverse import (
    allowed_components,
    canonical_classes,
    random_inverse,
    removable_pairs,
)
from algograph_core.matching.algebraic._limits import MATRICES_WITH_REDRAW
from algograph_core.matching.certificate import odd_components
from algograph_core.run import Run

__all__ = ["canonical_partition"]


def canonical_partition(
    G: GraphLike, *, seed: int = 0, field: PrimeField | int | None = None
) -> list[list[set[Label]]]:
    """For each elementary component of G, the list of its canonical classes, largest first.

    An edge is in some perfect matching exactly if it joins two classes of one component.

    Parameters
    ----------
    G
        A networkx graph or a SciPy sparse matrix, with a perfect matching.
    seed, field
        The random draw, and the PrimeField or prime that it is from.

    Raises
    ------
    InputError
        If G has no perfect matching, or a component is too large for dense matrices.

    Examples
    --------
    A square with a diagonal, and a tail of two vertices:

    >>> import networkx as nx
    >>> G = nx.Graph([(0, 1), (1, 2), (2, 3), (3, 0), (0, 2), (3, 4), (4, 5)])
    >>> canonical_partition(G)
    [[{0, 2}, {1}, {3}], [{4}, {5}]]
    """
    graph, F, run = index_graph(G), as_field(field).residues, Run(seed=seed)
    _refuse_missed(graph, np.flatnonzero(graph.degrees == 0))

    def classes_of(part: IndexedGraph) -> list[set[Label]]:
        classes = canonical_classes(removable_pairs(part, random_inverse(part, F, run), F, run))
        if any(len(S) > 1 and odd_components(part, S) != len(S) for S in classes):
            raise UnluckyError("a supposed class was not a barrier")
        return [{part.labels[v] for v in S} for S in classes]

    def attempt(part: IndexedGraph) -> list[list[set[Label]]]:
        draw = certified_draw(part, F, run)
        _refuse_missed(part, draw.missed)
        removable = removable_pairs(part, draw.elimination.inverse(), F, run)
        return [classes_of(part.subgraph(C)) for C in allowed_components(part, removable)]

    parts = by_component(graph, run, attempt, F.p, MATRICES_WITH_REDRAW)
    return [classes for _, found in parts for classes in found]


def _refuse_missed(graph: IndexedGraph, missed: IntArray) -> None:
    if len(missed):
        raise InputError(
            f"The graph has no perfect matching: a maximum one misses {graph.labels[missed[0]]!r}. "
            "gallai_edmonds describes such graphs."
        )
