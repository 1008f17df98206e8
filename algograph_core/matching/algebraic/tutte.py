"""The Tutte matrix of a graph, with symbols and with random numbers in their place.

T has a variable x for each edge uv, with T[u, v] = x and T[v, u] = −x for u before v, and zeros
elsewhere. Its determinant is nonzero exactly if there is a perfect matching (Tutte), and its rank
is twice the size of a maximum matching (Lovász). Random residues keep that rank except with
probability at most n / (p − 1), by the Schwartz–Zippel lemma, and can never raise it.

Sources: Hachisuca, "Algebraic Algorithm for Maximum Matching", section 2.1; Lovász, "On
determinants, matchings and random algorithms".
"""

import re
from typing import Any

from algograph_core._memory import refusing_when_memory_ends
from algograph_core._types import GraphLike, IntArray
from algograph_core.algebra._field_option import as_field
from algograph_core.algebra.field import PrimeField
from algograph_core.errors import TooLargeError
from algograph_core.graphs.indexed import IndexedGraph, index_graph
from algograph_core.matching.algebraic._inverse import draw_tutte_matrix
from algograph_core.matching.algebraic._limits import check_fits
from algograph_core.run import Run

__all__ = ["random_tutte_matrix", "tutte_matrix"]

_MOST_SYMBOLIC_VERTICES = 1000
_PLAIN_LABEL = re.compile(r"[A-Za-z0-9]{1,12}")


@refusing_when_memory_ends
def tutte_matrix(G: GraphLike) -> Any:
    """The symbolic Tutte matrix, as a SymPy matrix with rows in the order of G's vertices.

    The variable of edge uv is ``x_{u,v}``. Its subscripts are the labels if these are all short,
    distinct words or numbers, and otherwise the row numbers, from 0. The limit is 1000 vertices.

    >>> import networkx as nx
    >>> tutte_matrix(nx.path_graph("abc"))
    Matrix([
    [       0,  x_{a,b},       0],
    [-x_{a,b},        0, x_{b,c}],
    [       0, -x_{b,c},       0]])
    """
    import sympy  # slow to import, and only the symbolic calls need it

    graph = index_graph(G)
    if graph.n > _MOST_SYMBOLIC_VERTICES:
        raise TooLargeError(
            f"A symbolic Tutte matrix is limited to {_MOST_SYMBOLIC_VERTICES} vertices, and this "
            f"graph has {graph.n}. Use random_tutte_matrix, which puts numbers in its place."
        )
    names = _subscripts(graph)
    T = sympy.zeros(graph.n, graph.n)
    for u, v in graph.edges.tolist():
        x = sympy.Symbol(f"x_{{{names[u]},{names[v]}}}")
        T[u, v], T[v, u] = x, -x
    return T


@refusing_when_memory_ends
def random_tutte_matrix(
    G: GraphLike, *, field: PrimeField | int | None = None, seed: int = 0
) -> IntArray:
    """The Tutte matrix with a random nonzero residue for each variable, as int64 from 0 to p − 1.

    >>> import networkx as nx
    >>> PrimeField().rank(random_tutte_matrix(nx.star_graph(5)))
    2
    """
    graph, F = index_graph(G), as_field(field).residues
    check_fits(graph.n, "The graph")
    return F.integers(draw_tutte_matrix(graph, F, Run(seed=seed).rng))


def _subscripts(graph: IndexedGraph) -> list[str]:
    names = [graph.name(v) for v in range(graph.n)]
    if len(set(names)) == graph.n and all(map(_PLAIN_LABEL.fullmatch, names)):
        return names
    return [str(v) for v in range(graph.n)]
