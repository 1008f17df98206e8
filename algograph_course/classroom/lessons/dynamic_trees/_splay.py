"""The lecture's link-cut forest, in the form that its pictures and judges read.

``kids[x]`` is [left, right] in x's splay tree. ``up[x]`` is its parent there or, at the top, the
vertex from which the path hangs. The library's forest also keeps a node for each edge.
"""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

Kids = dict[Any, list[Any]]
Up = dict[Any, Any]


def one_path(n: int) -> tuple[Kids, Up]:
    """``kids`` and ``up`` for the path 0 to n − 1, in the worst splay tree: all leaning left."""
    kids: Kids = {x: [x - 1 if x else None, None] for x in range(n)}
    return kids, {x: x + 1 if x + 1 < n else None for x in range(n)}


def sample_tree() -> tuple[Kids, Up]:
    """``kids`` and ``up`` for the lecture's tree on a to l, after a few exposes."""
    forest = Forest.of(dict(zip("abcdefghijkl", [None, *"abcdbfahihc"], strict=True)))
    for v in "egj":
        forest.expose(v)
    return forest.kids, forest.up


@dataclass
class Forest:
    kids: Kids
    up: Up
    rotations: int = 0

    @staticmethod
    def of(parent: Mapping[Any, Any]) -> "Forest":
        return Forest({v: [None, None] for v in parent}, dict(parent))

    def side(self, x: Any) -> int | None:
        siblings = self.kids.get(self.up[x], ())
        return siblings.index(x) if x in siblings else None

    def rotate(self, x: Any) -> None:
        kids, up, p = self.kids, self.up, self.up[x]
        s = kids[p].index(x)
        if (above := self.side(p)) is not None:
            kids[up[p]][above] = x
        if (middle := kids[x][1 - s]) is not None:
            up[middle] = p
        kids[p][s], kids[x][1 - s], up[x], up[p] = middle, p, up[p], x
        self.rotations += 1

    def splay(self, x: Any) -> None:
        while self.side(x) is not None:
            if (above := self.side(self.up[x])) is not None:
                self.rotate(self.up[x] if above == self.side(x) else x)
            self.rotate(x)

    def expose(self, v: Any) -> None:
        below, x = None, v
        while x is not None:
            self.splay(x)
            self.kids[x][1], below, x = below, x, self.up[x]
        self.splay(v)

    def in_order(self, x: Any) -> Iterator[Any]:
        if x is not None:
            yield from (*self.in_order(self.kids[x][0]), x, *self.in_order(self.kids[x][1]))

    def paths(self) -> dict[Any, list[Any]]:
        """The preferred paths, by the tops of their splay trees."""
        return {x: list(self.in_order(x)) for x in self.up if self.side(x) is None}

    def parents(self) -> Up:
        """The forest that all this stands for."""
        paths = self.paths().items()
        return {
            v: p for top, path in paths for v, p in zip(path, [self.up[top], *path], strict=False)
        }

    def depth(self, x: Any) -> int:
        """How many ``up`` pointers lead on from x, or n if they loop."""
        depth = 0
        while (x := self.up[x]) is not None and depth < len(self.up):
            depth += 1
        return depth

    def faults(self) -> int:
        """Children that do not point back, or are listed twice, and vertices above themselves."""
        pairs = [(p, x) for p, two in self.kids.items() for x in two if x is not None]
        astray = sum(self.up[x] != p for p, x in pairs) + len(pairs) - len(set(pairs))
        return astray + sum(self.depth(x) == len(self.up) for x in self.up)

    def potential(self) -> float:
        return sum(math.log2(len(list(self.in_order(x)))) for x in self.up)
