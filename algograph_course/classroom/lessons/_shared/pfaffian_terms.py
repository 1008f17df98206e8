"""The terms of a small graph's Pfaffian, and the circle on which their signs can be seen."""

from collections.abc import Iterable
from functools import lru_cache
from typing import Any

import networkx as nx
import numpy as np
import sympy
from matplotlib.axes import Axes

from algograph_core.algebra.pfaffian import pfaffian
from algograph_core.errors import TooLargeError
from algograph_core.matching.algebraic.tutte import tutte_matrix

from . import kit
from .own_graphs import simple

Edges = list[tuple[int, int]]
_MOST_VERTICES = 8


def terms(G: nx.Graph) -> list[tuple[int, Edges]]:
    """The sign and the edges of each term of the Pfaffian of a graph on 0 to n − 1."""
    return _terms_of(len(G), tuple(G.edges))


@lru_cache(maxsize=512)
def _terms_of(n: int, edges: tuple[tuple[int, int], ...]) -> list[tuple[int, Edges]]:
    G = graph_on(n, edges)
    T = tutte_matrix(G)
    edge_of = {T[u, v]: (u, v) for u, v in G.edges}
    found = [term.as_coeff_mul() for term in sympy.Add.make_args(pfaffian(T)) if term != 0]
    signed = [(int(sign), sorted(edge_of[x] for x in variables)) for sign, variables in found]
    return sorted(signed, key=lambda term: term[1])


def graph_on(n: int, edges: Iterable[tuple[int, int]]) -> nx.Graph:
    G = nx.empty_graph(n)
    G.add_edges_from(edges)
    return G


def six_vertices() -> nx.Graph:
    return graph_on(6, [(0, 1), (0, 2), (0, 5), (1, 2), (1, 3), (1, 4), (2, 3), (3, 4), (4, 5)])


def numbered(G: nx.Graph) -> nx.Graph:
    """A reader's graph on 0 to n − 1, with each vertex's own label as its ``"name"``."""
    if len(G) > _MOST_VERTICES:
        raise TooLargeError(
            f"The terms can be listed for at most {_MOST_VERTICES} vertices, and this graph has "
            f"{len(G)}."
        )
    return nx.convert_node_labels_to_integers(simple(G), label_attribute="name")


def on_a_circle(n: int, edges: Any) -> kit.Layout:
    angles = np.arange(n) * 2 * np.pi / n
    return kit.Layout(np.column_stack([-np.cos(angles), np.sin(angles)]), range(n), list(edges))


def crossings(matching: Edges) -> int:
    return sum(a < c < b < d for a, b in matching for c, d in matching)


def monomial(sign: int, matching: Edges) -> str:
    """A term, as mathtext."""
    return "$" + "+-"[sign < 0] + "".join(f"x_{{{u}{v}}}" for u, v in matching) + "$"


def draw_term(ax: Axes, place: kit.Layout, matching: Edges) -> None:
    kit.draw_graph(
        ax,
        place,
        colour=[kit.BLUE if edge in matching else kit.GREY for edge in place.edges],
        width=dict.fromkeys(matching, 4.5),
    )
