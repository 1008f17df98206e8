"""Random Tutte matrices for the widgets, and the graphs that they stand for."""

from typing import Any, Self

import networkx as nx
import numpy as np

from algograph_core._types import IntArray
from algograph_core.algebra.field import PrimeField
from algograph_core.errors import InputError, TooLargeError, UnluckyError
from algograph_core.matching.algebraic.tutte import random_tutte_matrix

from . import kit
from .own_graphs import simple

READABLE = PrimeField(101)  # small enough for its residues to be read
_MOST_VERTICES = 16
_MOST_DRAWS = 200


def matching_size(G: nx.Graph) -> int:
    return len(nx.max_weight_matching(G, weight=None))


def has_perfect_matching(G: nx.Graph) -> bool:
    return 2 * matching_size(G) == len(G)


def graph_of(T: Any) -> nx.Graph:
    return nx.from_numpy_array(np.asarray(T) != 0, edge_attr=None)


def small(G: nx.Graph) -> nx.Graph:
    """A reader's graph, if its matrix can be drawn."""
    if len(G) > _MOST_VERTICES:
        raise TooLargeError(
            f"The matrix can be shown for at most {_MOST_VERTICES} vertices, and this graph has "
            f"{len(G)}."
        )
    return simple(G)


def matchable(G: nx.Graph) -> nx.Graph:
    """The same, for a widget that needs an inverse."""
    if not has_perfect_matching(G := small(G)):
        raise InputError("This graph has no perfect matching, so its Tutte matrix has no inverse.")
    return G


def full_rank_draw(G: nx.Graph, F: PrimeField) -> IntArray:
    """The first random Tutte matrix whose rank is twice the size of a maximum matching."""
    rank = 2 * matching_size(G)
    for seed in range(_MOST_DRAWS):
        if F.rank(T := random_tutte_matrix(G, field=F, seed=seed)) == rank:
            return T
    raise UnluckyError(f"Modulo {F.p}, {_MOST_DRAWS} draws in a row had too low a rank.")


class Given(tuple[Any, ...]):
    """Arguments for a function that takes only matrices, which remember how their graph looks."""

    layout: kit.Layout

    def of(self, G: nx.Graph) -> Self:
        self.layout = kit.lay_out(G)
        return self


def layout_of(now: kit.Moment) -> kit.Layout:
    """The graph of the Tutte matrix that is the watched function's first argument."""
    if isinstance(now.arguments, Given):
        return now.arguments.layout
    return kit.lay_out(graph_of(now.arguments[0]))


def graph_of_inverse(N: IntArray) -> nx.Graph:
    """The graph whose Tutte matrix, in the default field, has this inverse."""
    return nx.Graph(PrimeField().inverse(N) != 0)
