"""A forest under link and cut, each tree kept as its Euler tour in a splay tree.

Source: Henzinger and King, "Randomized fully dynamic graph algorithms with polylogarithmic time
per operation"; Sleator and Tarjan, "Self-adjusting binary search trees".
Cost: O(log n) amortised rotations an operation.

A tour is a cyclic sequence with one node for each vertex and two for each edge, one for each
direction. Linking splices two tours together and cutting takes one apart. A node may carry marks,
and knows which marks occur below it, so a marked node is found by one walk down from the root.
"""

from typing import Any

from algograph_core._types import Label


class _Node:
    __slots__ = ("item", "left", "marks", "marks_below", "parent", "right", "size", "weight")

    def __init__(self, item: Any, weight: int) -> None:
        self.item = item  # a vertex, or the ends of an edge
        self.weight = self.size = weight  # vertices in this node, and in its subtree
        self.marks = self.marks_below = 0  # bits set on this node, and anywhere in its subtree
        self.parent: _Node | None = None
        self.left: _Node | None = None
        self.right: _Node | None = None

    def adopt(self, left: "_Node | None", right: "_Node | None") -> "_Node":
        """Take these two children, and sum up the new subtree."""
        self.left, self.right = left, right
        self.size, self.marks_below = self.weight, self.marks
        for child in (left, right):
            if child:
                child.parent = self
                self.size += child.size
                self.marks_below |= child.marks_below
        return self


class EulerTourForest:
    """A forest in which every vertex not yet mentioned is a tree of its own."""

    def __init__(self) -> None:
        self.rotations = 0
        self._vertices: dict[Label, _Node] = {}
        self._arcs: dict[tuple[Label, Label], _Node] = {}

    def __reduce__(self) -> tuple[Any, ...]:
        """For ``pickle`` and ``deepcopy``, which would recurse as deep as the splay trees are."""
        nodes = [*self._vertices.values(), *self._arcs.values()]
        place = {node: i for i, node in enumerate([None, *nodes])}
        rows = [
            (x.item, x.weight, x.marks, x.size, x.marks_below, place[x.left], place[x.right])
            for x in nodes
        ]
        return _from_rows, (rows, self.rotations)

    def link(self, u: Label, v: Label) -> None:
        """Join two trees: tour the tree of u, cross to v, tour its tree, and cross back."""
        there = self._arcs[u, v] = _Node((u, v), 0)
        back = self._arcs[v, u] = _Node((v, u), 0)
        back.adopt(there.adopt(self._tour_from(u), self._tour_from(v)), None)

    def cut(self, u: Label, v: Label) -> None:
        """Remove an edge. Between its two crossings lies the tour of one side."""
        before, after = self._remove(self._arcs.pop((u, v)))
        self._concatenate(after, before)
        self._remove(self._arcs.pop((v, u)))

    def has_edge(self, u: Label, v: Label) -> bool:
        """Whether uv is an edge of the forest."""
        return (u, v) in self._arcs

    def connected(self, u: Label, v: Label) -> bool:
        """Whether u and v are in one tree. If so, splaying v takes the root away from u."""
        first, second = self._splay(self._vertex(u)), self._splay(self._vertex(v))
        return first is second or first.parent is not None

    def size(self, v: Label) -> int:
        """The number of vertices in the tree of v."""
        return self._splay(self._vertex(v)).size

    def mark_vertex(self, v: Label, bits: int) -> None:
        """Replace the marks on a vertex."""
        self._mark(self._vertex(v), bits)

    def mark_edge(self, u: Label, v: Label, bits: int) -> None:
        """Replace the marks on the crossing from u to v."""
        self._mark(self._arcs[u, v], bits)

    def find(self, v: Label, bit: int) -> tuple[Any, ...]:
        """A 1-tuple of some vertex or edge with this mark in the tree of v, or the empty tuple."""
        node: _Node | None = self._splay(self._vertex(v))
        while node and node.marks_below & bit:
            if node.marks & bit:
                return (self._splay(node).item,)  # splaying pays for the walk down
            node = node.left if node.left and node.left.marks_below & bit else node.right
        return ()

    def _vertex(self, v: Label) -> _Node:
        if v not in self._vertices:
            self._vertices[v] = _Node(v, 1)
        return self._vertices[v]

    def _mark(self, node: _Node, bits: int) -> None:
        if node.marks != bits:
            self._splay(node).marks = bits
            node.adopt(node.left, node.right)

    def _tour_from(self, v: Label) -> _Node:
        node = self._vertex(v)
        before, after = self._remove(node)
        return node.adopt(None, self._concatenate(after, before))

    def _remove(self, node: _Node) -> tuple[_Node | None, _Node | None]:
        """Take a node out of its sequence, and return what came before it and after it."""
        self._splay(node)
        for child in (node.left, node.right):
            if child:
                child.parent = None
        return node.left, node.right

    def _concatenate(self, first: _Node | None, second: _Node | None) -> _Node | None:
        if first is None:
            return second
        while first.right:
            first = first.right
        self._splay(first)
        return first.adopt(first.left, second)

    def _splay(self, node: _Node) -> _Node:
        """Rotate a node to the root, roughly halving the depth of the nodes on its way."""
        while parent := node.parent:
            grandparent = parent.parent
            in_line = grandparent and (grandparent.left is parent) == (parent.left is node)
            if grandparent and in_line:
                self._rotate(parent, grandparent)
            self._rotate(node, parent)
            if grandparent and not in_line:
                self._rotate(node, grandparent)
        return node

    def _rotate(self, node: _Node, parent: _Node) -> None:
        self.rotations += 1
        above = node.parent = parent.parent
        if parent.left is node:
            node.adopt(node.left, parent.adopt(node.right, parent.right))
        else:
            node.adopt(parent.adopt(parent.left, node.left), node.right)
        if above and above.left is parent:
            above.left = node
        elif above:
            above.right = node


def _from_rows(rows: list[tuple[Any, ...]], rotations: int) -> EulerTourForest:
    """The forest that ``__reduce__`` wrote out, with splay trees of the same shape."""
    forest, nodes = EulerTourForest(), [_Node(*row[:2]) for row in rows]
    forest.rotations, at = rotations, [None, *nodes]
    for node, (item, is_vertex, marks, size, marks_below, left, right) in zip(
        nodes, rows, strict=True
    ):
        node.adopt(at[left], at[right])
        node.marks, node.size, node.marks_below = marks, size, marks_below
        (forest._vertices if is_vertex else forest._arcs)[item] = node
    return forest
