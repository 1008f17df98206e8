"""The Gallai–Edmonds decomposition, read from the null space of a random Tutte matrix.

D holds the vertices that some maximum matching misses, A their other neighbours, and C the rest.
A null vector that is nonzero at v makes row v a combination of the others, so deleting v keeps the
rank, and v is in D. With high probability every vertex of D is found in this way.

The answer is then proved. Every maximum matching covers a barrier and the even components that it
leaves, so D lies within the odd ones. If the vertices found fill those, none is missing.

Source: Cheriyan, "Randomized Õ(M(|V|)) algorithms for problems in matching theory".
Cost: O(n^ω) for a component of n vertices.
"""

import dataclasses

import numpy as np

from algograph_core._results import Result, brief
from algograph_core._types import GraphLike, IntArray, Label
from algograph_core.algebra._field_option import as_field
from algograph_core.algebra.field import PrimeField
from algograph_core.errors import UnluckyError
from algograph_core.graphs.indexed import IndexedGraph, index_graph
from algograph_core.matching.algebraic._dense import by_component, certified_draw
from algograph_core.run import Run

__all__ = ["GallaiEdmonds", "gallai_edmonds"]


def gallai_edmonds(
    G: GraphLike, *, seed: int = 0, field: PrimeField | int | None = None
) -> "GallaiEdmonds":
    """Split the vertices by how maximum matchings treat them.

    Parameters
    ----------
    G
        A networkx graph or a SciPy sparse matrix. Directions, weights and loops are ignored.
    seed, field
        The random draw, and the PrimeField or prime that it is from. The answer depends on neither.

    Raises
    ------
    TooLargeError
        If a component has more than 10,000 vertices, or too many for the machine's memory.
    UnluckyError
        If 30 draws in a row fail their check, which takes a tiny prime.

    Examples
    --------
    >>> import networkx as nx
    >>> gallai_edmonds(nx.Graph([(0, 1), (0, 2), (0, 3), (3, 4)]))
    GallaiEdmonds(D={1, 2}, A={0}, C={3, 4})
    """
    graph, F, run = index_graph(G), as_field(field).residues, Run(seed=seed)

    def attempt(part: IndexedGraph) -> tuple[IntArray, IntArray]:
        draw = certified_draw(part, F, run)
        component = part.component_numbers(without=draw.barrier)
        sizes = np.bincount(component[component >= 0])
        if len(draw.missed) != sizes[sizes % 2 == 1].sum():
            raise UnluckyError("the null space did not reach every vertex of the odd components")
        return draw.missed, draw.barrier

    where = np.where(graph.degrees == 0, "D", "C")
    for vertices, (D, A) in by_component(graph, run, attempt, F.p):
        where[vertices[D]], where[vertices[A]] = "D", "A"
    parts = {name: np.flatnonzero(where == name).tolist() for name in "DAC"}
    labelled = {name: {graph.labels[v] for v in part} for name, part in parts.items()}
    return GallaiEdmonds(**labelled, _input=G)


@dataclasses.dataclass(frozen=True)
class GallaiEdmonds(Result):
    """Three sets of labels that partition the vertices.

    Attributes
    ----------
    D
        Missed by some maximum matching. Its components are odd and factor-critical.
    A
        The other neighbours of D: a barrier. Every maximum matching matches it into D.
    C
        The rest, which every maximum matching matches perfectly within itself.
    """

    D: set[Label]
    A: set[Label]
    C: set[Label]
    _input: GraphLike = dataclasses.field(default=None, repr=False, compare=False)

    def __repr__(self) -> str:
        return brief(self, "D", "A", "C")
