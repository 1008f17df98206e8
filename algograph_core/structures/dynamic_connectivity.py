"""Which vertices are connected, in a graph that gains and loses edges.

Source: Holm, de Lichtenberg and Thorup, "Poly-logarithmic deterministic fully-dynamic algorithms
for connectivity, minimum spanning tree, 2-edge, and biconnectivity".
Cost: O(log² n) amortised for an insertion or a deletion, O(log n) amortised for a query.

The structure keeps a spanning forest; the other edges are *spare*. Every edge has a level, which
starts at 0 and only rises. F_i is the forest of the tree edges of level i or more. Two invariants:

1. A tree of F_i has at most n / 2^i vertices, so no level passes log₂ n.
2. The ends of a spare edge of level i are connected in F_i.

When a tree edge goes, the smaller half is searched for a spare edge that leads to the other half.
Each edge looked at in vain rises a level, so it is looked at in vain at most log₂ n times.
"""

from collections.abc import Iterable

from algograph_core._arguments import unknown_vertex
from algograph_core._types import Label
from algograph_core.errors import InputError
from algograph_core.structures._euler_tour import EulerTourForest

__all__ = ["DynamicConnectivity"]

_TREE_EDGE = 1  # in F_i, marks a tree edge whose level is exactly i
_HAS_SPARES = 2  # in F_i, marks a vertex with a spare edge of level i


class DynamicConnectivity:
    """A simple undirected graph that answers "are these two connected?" as it changes.

    Parameters
    ----------
    vertices
        Any hashable labels. More can be added later.
    edges
        Pairs of labels, inserted in order.

    Examples
    --------
    >>> triangle = DynamicConnectivity(edges=["ab", "bc", "ca"])
    >>> triangle.delete("a", "b")
    >>> triangle.connected("a", "b")
    True
    >>> triangle.delete("b", "c")
    >>> triangle.connected("a", "b"), triangle.size("a")
    (False, 2)
    """

    def __init__(
        self, vertices: Iterable[Label] = (), edges: Iterable[tuple[Label, Label]] = ()
    ) -> None:
        self._level: dict[Label, dict[Label, int]] = {v: {} for v in vertices}
        self._forests = [EulerTourForest()]
        # _spares[i][u] holds the far ends of u's spare edges of level i: a set that keeps order.
        self._spares: list[dict[Label, dict[Label, None]]] = [{}]
        self._promotions = self._replacements = 0
        for u, v in edges:
            self.insert(u, v)

    def add_vertex(self, v: Label) -> None:
        """Add a vertex without edges, unless it is there already."""
        self._level.setdefault(v, {})

    def insert(self, u: Label, v: Label) -> None:
        """Add the edge uv, and its ends if they are new. A loop or a repeated edge is refused."""
        if u == v:
            raise InputError(f"The edge ({u!r}, {v!r}) is a loop.")
        if v in self._level.get(u, ()):
            raise InputError(f"The edge ({u!r}, {v!r}) is there already.")
        self.add_vertex(u)
        self.add_vertex(v)
        if self._forests[0].connected(u, v):
            self._add_spare(u, v, 0)
        else:
            self._add_tree_edge(u, v, 0)

    def delete(self, u: Label, v: Label) -> None:
        """Remove the edge uv. If it held a tree together, look for a spare edge to replace it."""
        if v not in self._level.get(u, ()):
            raise InputError(f"There is no edge ({u!r}, {v!r}) to delete.")
        level = self._level[u].pop(v)
        del self._level[v][u]
        if not self._forests[0].has_edge(u, v):
            self._remove_spare(u, v, level)
            return
        for forest in self._forests[: level + 1]:
            forest.cut(u, v)
        for i in range(level, -1, -1):  # by invariant 2, no replacement has a higher level
            if self._replace(u, v, i):
                return

    def connected(self, u: Label, v: Label) -> bool:
        """Whether a path joins u and v."""
        return self._forests[0].connected(self._known(u), self._known(v))

    def size(self, v: Label) -> int:
        """The number of vertices in the component of v."""
        return self._forests[0].size(self._known(v))

    def edges(self) -> list[tuple[Label, Label, int, bool]]:
        """Every edge once, as (u, v, its level, whether it is in the spanning forest)."""
        place = {v: i for i, v in enumerate(self._level)}
        return [
            (u, v, level, self._forests[0].has_edge(u, v))
            for u, row in self._level.items()
            for v, level in row.items()
            if place[u] < place[v]
        ]

    @property
    def stats(self) -> dict[str, int]:
        """The work so far: splay ``rotations``, ``promotions``, ``replacements``, ``top_level``."""
        return {
            "rotations": sum(forest.rotations for forest in self._forests),
            "promotions": self._promotions,
            "replacements": self._replacements,
            "top_level": len(self._forests) - 1,
        }

    def _replace(self, u: Label, v: Label, i: int) -> bool:
        """Rejoin the trees of u and v with a spare edge of level i, if there is one."""
        forest = self._forests[i]
        small = u if forest.size(u) <= forest.size(v) else v
        if not forest.find(small, _HAS_SPARES):
            return False
        # The smaller tree is at most half the old one, so invariant 1 lets it rise whole.
        while found := forest.find(small, _TREE_EDGE):
            [(x, y)] = found
            forest.mark_edge(x, y, 0)
            self._add_tree_edge(x, y, self._promote(i))
        while found := forest.find(small, _HAS_SPARES):
            [x] = found
            y, _ = self._spares[i][x].popitem()
            self._remove_spare(x, y, i)
            if not forest.connected(x, y):
                self._add_tree_edge(x, y, i)
                self._replacements += 1
                return True
            self._add_spare(x, y, self._promote(i))
        return False

    def _promote(self, i: int) -> int:
        """Count one edge's rise from level i, and return the level above."""
        self._promotions += 1
        if i + 1 == len(self._forests):
            self._forests.append(EulerTourForest())
            self._spares.append({})
        return i + 1

    def _add_tree_edge(self, u: Label, v: Label, level: int) -> None:
        self._level[u][v] = self._level[v][u] = level
        for forest in self._forests[: level + 1]:
            if not forest.has_edge(u, v):
                forest.link(u, v)
        self._forests[level].mark_edge(u, v, _TREE_EDGE)

    def _add_spare(self, u: Label, v: Label, level: int) -> None:
        for x, y in ((u, v), (v, u)):
            self._level[x][y] = level
            self._spares[level].setdefault(x, {})[y] = None
            self._forests[level].mark_vertex(x, _HAS_SPARES)

    def _remove_spare(self, u: Label, v: Label, level: int) -> None:
        spares = self._spares[level]
        for x, y in ((u, v), (v, u)):
            spares[x].pop(y, None)
            if not spares[x]:
                del spares[x]
                self._forests[level].mark_vertex(x, 0)

    def _known(self, v: Label) -> Label:
        if v not in self._level:
            raise unknown_vertex(v, self._level)
        return v
