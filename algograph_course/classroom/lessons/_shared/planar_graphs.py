"""Planar graphs with famous numbers of perfect matchings, on the vertices 0 to n − 1."""

from collections.abc import Iterable, Iterator

import networkx as nx
import numpy as np

from algograph_core.graphs.families.examples import placed

Matching = list[tuple[int, int]]


def board(columns: int, rows: int) -> nx.Graph:
    """The squares of a board, row by row from the top, joined where a domino can cover both."""
    return _squares((x, -y) for y in range(rows) for x in range(columns))


def aztec_diamond(order: int) -> nx.Graph:
    """The board whose rows have 2, 4, …, 2·order, 2·order, …, 4, 2 squares, centred on (0, 0).

    >>> len(aztec_diamond(40))
    3280
    """
    across = [k + 0.5 for k in range(-order, order)]
    return _squares((x, -y) for y in across for x in across if abs(x) + abs(y) <= order)


def buckyball() -> nx.Graph:
    """Buckminsterfullerene, C60: an icosahedron with its corners cut off, and opened out flat."""
    ring = [(np.cos(a), np.sin(a), (-1) ** k / 2) for k, a in enumerate(np.arange(10) * np.pi / 5)]
    corners = np.array([(0, 0, 5**0.5 / 2), *ring, (0, 0, -(5**0.5) / 2)])
    solid = nx.from_numpy_array(corners @ corners.T > 0.1)
    atoms = [(u, v) for u in solid for v in solid[u] if u != v]
    y, x, z = np.array([2 * corners[u] + corners[v] for u, v in atoms]).T
    radius = np.arctan2(np.hypot(x, y), z) ** 1.15 * np.where(z < z.min() + 0.1, 1.15, 1)
    points = np.column_stack([x, y]) * (radius / np.hypot(x, y))[:, None]
    bonds = [
        (i, j)
        for i, (u, v) in enumerate(atoms)
        for j, (a, b) in enumerate(atoms[:i])
        if (a, b) == (v, u) or (a == u and solid.has_edge(v, b))
    ]
    return placed(dict(enumerate(map(tuple, points.tolist()))), bonds)


def perfect_matchings(G: nx.Graph, free: frozenset[int] | None = None) -> Iterator[Matching]:
    """Every perfect matching of a graph on 0 to n − 1, as a sorted list, in dictionary order."""
    free = frozenset(G) if free is None else free
    if not free:
        yield []
        return
    u = min(free)
    for v in sorted(free.intersection(G[u])):
        for rest in perfect_matchings(G, free - {u, v}):
            yield [(u, v), *rest]


def _squares(centres: Iterable[tuple[float, float]]) -> nx.Graph:
    at = {centre: v for v, centre in enumerate(centres)}
    steps = [((x, y), beside) for x, y in at for beside in ((x + 1, y), (x, y - 1))]
    return placed({v: xy for xy, v in at.items()}, [(at[a], at[b]) for a, b in steps if b in at])
