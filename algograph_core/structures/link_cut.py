"""A forest that can be linked, cut and re-rooted, with sums and minima along its paths.

Source: Sleator and Tarjan, "A data structure for dynamic trees".
Cost: O(log n) amortised for each operation, however deep the trees are.

This is the checked face of the compiled operations in ``_link_cut.py``, which push–relabel and flow
rounding call directly.
"""

import numbers
from collections.abc import Iterable, Iterator
from contextlib import contextmanager

from algograph_core._arguments import unknown_vertex, whole_number
from algograph_core._types import Label
from algograph_core.errors import InputError, TooLargeError
from algograph_core.structures._link_cut import cut, edge_value, expose, find_root, link, make_root
from algograph_core.structures._splay import NIL, add, new_nodes, settle

__all__ = ["LinkCutForest"]


class LinkCutForest:
    """Rooted trees on a fixed set of vertices, with a whole number on each edge.

    Parameters
    ----------
    vertices
        Their labels, or a number n for 0 to n − 1. Each starts as a tree of its own.

    Notes
    -----
    A path runs from u to v, or from u to its root if v is left out. Values are limited to
    ±2^60/n, so that no sum overflows.

    Examples
    --------
    >>> forest = LinkCutForest("abcd")
    >>> forest.link("b", "a", 5), forest.link("c", "b", 2), forest.link("d", "b", 7)
    (None, None, None)
    >>> forest.root("c"), forest.path_min("c"), forest.path_sum("c", "d")
    ('a', 2, 9)
    >>> forest.path_add("c", "a", 10)
    >>> forest.cut("a", "b"), forest.root("c")
    (15, 'b')
    """

    def __init__(self, vertices: int | Iterable[Label]) -> None:
        if not isinstance(vertices, Iterable):
            vertices = range(whole_number("The number of vertices", vertices))
        self._labels = list(dict.fromkeys(vertices))
        self._numbers = {label: v for v, label in enumerate(self._labels)}
        n = len(self._labels)
        self._nodes, self._spare = new_nodes(n), list(range(n, 2 * n))
        self._edges: dict[tuple[int, int], int] = {}  # the node of each edge, smaller end first
        self._limit, self._largest = 2**60 // max(n, 1), 0  # no value is above _largest in size

    def link(self, u: Label, v: Label, value: int = 0) -> None:
        """Join two trees by an edge. The root of v's tree becomes the root of both."""
        a, b, value = self._number(u), self._number(v), self._checked(value)
        if self.connected(u, v):
            raise InputError(f"An edge ({u!r}, {v!r}) would close a cycle.")
        self._largest = max(self._largest, abs(value))
        edge = self._edges[min(a, b), max(a, b)] = self._spare.pop()
        make_root(self._nodes, a)
        link(self._nodes, a, b, edge, value, value)

    def cut(self, u: Label, v: Label) -> int:
        """Remove an edge and return its value. Its lower end becomes a root."""
        a, b = sorted((self._number(u), self._number(v)))
        if (a, b) not in self._edges:
            raise InputError(f"The forest has no edge ({u!r}, {v!r}).")
        edge = self._edges.pop((a, b))
        expose(self._nodes, max(a, b, key=self._depth))
        value = edge_value(self._nodes, edge)
        cut(self._nodes, edge)
        self._spare.append(edge)
        return value

    def root(self, v: Label) -> Label:
        """The root of v's tree."""
        return self._labels[find_root(self._nodes, self._number(v))]

    def reroot(self, v: Label) -> None:
        """Make v the root of its tree."""
        make_root(self._nodes, self._number(v))

    def connected(self, u: Label, v: Label) -> bool:
        """Whether u and v are in the same tree."""
        return find_root(self._nodes, self._number(u)) == find_root(self._nodes, self._number(v))

    def path_min(self, u: Label, v: Label = None) -> int:
        """The least value on a path, which must have an edge."""
        with self._path(u, v) as top:
            if self._nodes[top]["edges"] == 0:
                raise InputError(f"The path from {u!r} to itself has no edge, so no minimum.")
            return int(self._nodes[top]["least_up"])

    def path_sum(self, u: Label, v: Label = None) -> int:
        """The sum of the values on a path."""
        with self._path(u, v) as top:
            return int(self._nodes[top]["total"]) // 2

    def path_add(self, u: Label, v: Label, amount: int) -> None:
        """Add ``amount`` to every edge between u and v."""
        amount = self._checked(amount)
        if self._largest + abs(amount) > self._limit:
            self._largest = max((abs(value) for *_, value in self.edges()), default=0)
            self._checked(self._largest + abs(amount))
        with self._path(u, v) as top:
            add(self._nodes, top, amount, amount)
        self._largest += abs(amount)

    @property
    def rotations(self) -> int:
        """How many splay rotations all operations so far have taken. Counting them takes O(n)."""
        return int(self._nodes["rotations"].sum())

    def edges(self) -> list[tuple[Label, Label, int]]:
        """Each edge as (child, parent, value), in O(n) and without disturbing anything."""
        found, labels = [], self._labels
        ends = {edge: pair for pair, edge in self._edges.items()}
        for above, path, values in self._read_paths():
            for parent, edge, value in zip([above, *path], path, values, strict=False):
                if edge in ends:
                    found.append((sum(ends[edge]) - parent, parent, value))
        return [(labels[child], labels[parent], value) for child, parent, value in sorted(found)]

    def preferred_paths(self) -> list[list[Label]]:
        """The paths that are stored as splay trees just now, each from its top to its bottom.

        >>> forest = LinkCutForest("abc")
        >>> forest.link("b", "a"), forest.link("c", "a"), forest.root("c")
        (None, None, 'a')
        >>> forest.preferred_paths()
        [['a', 'c'], ['b']]
        """
        n = len(self._labels)
        paths = sorted([x for x in path if x < n] for _, path, _ in self._read_paths())
        return [[self._labels[v] for v in path] for path in paths if path]

    def __repr__(self) -> str:
        return f"<LinkCutForest of {len(self._labels)} vertices and {len(self._edges)} edges>"

    @contextmanager
    def _path(self, u: Label, v: Label) -> Iterator[int]:
        """The node that summarises a path. Making v the root for a moment puts it at one end."""
        nodes, a = self._nodes, self._number(u)
        root = find_root(nodes, a)
        if v is None or (b := self._number(v)) == root:
            yield root
            return
        if find_root(nodes, b) != root:
            raise InputError(f"No path joins {u!r} and {v!r}: they are in different trees.")
        make_root(nodes, b)
        try:
            yield find_root(nodes, a)
        finally:
            make_root(nodes, root)

    def _read_paths(self) -> Iterator[tuple[int, list[int], list[int]]]:
        """For each splay tree: the node that it hangs from, its nodes in order, their values."""
        nodes = self._nodes.copy()
        for top, above in enumerate(nodes["parent"][:-1].tolist()):
            if top in (nodes[above]["left"], nodes[above]["right"]):
                continue
            stack: list[int] = []
            path, x = [], top
            while stack or x != NIL:
                if x != NIL:
                    settle(nodes, x)
                    stack.append(x)
                    x = int(nodes[x]["left"])
                else:
                    path.append(stack.pop())
                    x = int(nodes[path[-1]]["right"])
            yield above, path, nodes["up"][path].tolist()

    def _depth(self, v: int) -> int:
        expose(self._nodes, v)
        return int(self._nodes[v]["edges"])

    def _number(self, label: Label) -> int:
        try:
            return self._numbers[label]
        except (KeyError, TypeError):
            raise unknown_vertex(label, self._labels) from None

    def _checked(self, value: object) -> int:
        if not isinstance(value, numbers.Integral):
            raise InputError(f"An edge's value must be a whole number, not {value!r}.")
        if abs(int(value)) > self._limit:
            raise TooLargeError(f"Values in this forest are limited to ±{self._limit}.")
        return int(value)
