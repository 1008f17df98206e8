"""Splay trees over the nodes of a path, with lazy addition and reversal.

Source: Sleator and Tarjan, "Self-adjusting binary search trees".
Cost: a splay takes O(log n) amortised rotations.

Read from left to right, a splay tree lists one path of the forest from its top to its bottom.
Vertices and edges are both nodes. An edge has two values, ``up`` for crossing it towards the root
and ``down`` for crossing it the other way; they trade places when the path is reversed.
"""

from typing import Any, TypeAlias

import numpy as np
from numba import njit
from numpy.typing import NDArray

Nodes: TypeAlias = NDArray[np.void]

NIL = -1  # no node; the array ends with a blank record, so reading nodes[NIL] is safe
NO_EDGE = 2**63 - 1  # the minimum over no edges

# These loops allocate nothing, so they can do without reference counts, which would cost more than
# the rotations. The shortest of them are also copied into their callers.
_OPTIONS: dict[str, Any] = {"cache": True, "_nrt": False}
kernel, inlined = njit(**_OPTIONS), njit(forceinline=True, **_OPTIONS)

_NODE = np.dtype(
    [
        ("left", np.int64),
        ("right", np.int64),
        ("parent", np.int64),  # at a splay tree's root: the node that its whole path hangs from
        ("up", np.int64),
        ("down", np.int64),
        # Summaries of the splay subtree.
        ("least_up", np.int64),
        ("least_down", np.int64),
        ("total", np.int64),  # of up + down, which a reversal leaves alone
        ("edges", np.int32),
        ("is_edge", np.bool_),
        ("turned", np.bool_),  # whether the edge has been reversed since it was linked
        # Changes made to this node and still owed to its children: the reversal comes first.
        ("owes_reversal", np.bool_),
        ("owes_up", np.int64),
        ("owes_down", np.int64),
        ("rotations", np.int64),
    ],
    align=True,
)


def new_nodes(n: int) -> Nodes:
    """Nodes 0 to n − 1 for lone vertices, and n to 2n − 1 for the edges that may join them."""
    nodes = np.zeros(2 * n + 1, (np.record, _NODE))
    nodes[["left", "right", "parent"]] = NIL
    nodes[["up", "down", "least_up", "least_down"]] = NO_EDGE
    return nodes


@kernel
def splay(nodes: Nodes, x: int) -> None:
    """Rotate x to the root of its splay tree, roughly halving the depth of all that it passes."""
    while not _is_splay_root(nodes, x):
        parent = nodes[x].parent
        if _is_splay_root(nodes, parent):
            settle(nodes, parent)
            settle(nodes, x)
        else:
            grandparent = nodes[parent].parent
            settle(nodes, grandparent)
            settle(nodes, parent)
            settle(nodes, x)
            in_line = (nodes[grandparent].left == parent) == (nodes[parent].left == x)
            _rotate(nodes, parent if in_line else x)
        _rotate(nodes, x)
        summarise(nodes, x)
    settle(nodes, x)


@inlined
def _is_splay_root(nodes: Nodes, x: int) -> bool:
    above = nodes[nodes[x].parent]
    return above.left != x and above.right != x


@inlined
def _rotate(nodes: Nodes, x: int) -> None:
    """Lift x over its parent. The caller brings the summary of x up to date."""
    parent = nodes[x].parent
    grandparent = nodes[parent].parent
    if nodes[grandparent].left == parent:
        nodes[grandparent].left = x
    elif nodes[grandparent].right == parent:
        nodes[grandparent].right = x
    if nodes[parent].left == x:
        middle = nodes[x].right
        nodes[parent].left, nodes[x].right = middle, parent
    else:
        middle = nodes[x].left
        nodes[parent].right, nodes[x].left = middle, parent
    if middle != NIL:
        nodes[middle].parent = parent
    nodes[x].parent, nodes[parent].parent = grandparent, x
    nodes[x].rotations += 1
    summarise(nodes, parent)


@inlined
def summarise(nodes: Nodes, x: int) -> None:
    """Recompute the summary of x, which owes nothing, from those of its children."""
    node = nodes[x]
    left, right = nodes[node.left], nodes[node.right]
    node.least_up = min(node.up, left.least_up, right.least_up)
    node.least_down = min(node.down, left.least_down, right.least_down)
    node.total = left.total + right.total + (node.up + node.down if node.is_edge else 0)
    node.edges = left.edges + right.edges + node.is_edge


@inlined
def settle(nodes: Nodes, x: int) -> None:
    """Hand on to the children of x what it owes them."""
    node = nodes[x]
    if node.owes_reversal:
        reverse(nodes, node.left)
        reverse(nodes, node.right)
        node.owes_reversal = False
    if node.owes_up != 0 or node.owes_down != 0:
        add(nodes, node.left, node.owes_up, node.owes_down)
        add(nodes, node.right, node.owes_up, node.owes_down)
        node.owes_up = node.owes_down = 0


@inlined
def add(nodes: Nodes, x: int, up: int, down: int) -> None:
    """Add to both values of every edge in the splay subtree of x, in constant time."""
    node = nodes[x]
    if node.edges > 0:
        if node.is_edge:
            node.up += up
            node.down += down
        node.least_up += up
        node.least_down += down
        node.total += node.edges * (up + down)
        node.owes_up += up
        node.owes_down += down


@inlined
def reverse(nodes: Nodes, x: int) -> None:
    """Turn the path in the splay subtree of x upside down, in constant time."""
    node = nodes[x]
    if node.edges > 0:
        node.left, node.right = node.right, node.left
        node.up, node.down = node.down, node.up
        node.least_up, node.least_down = node.least_down, node.least_up
        node.owes_up, node.owes_down = node.owes_down, node.owes_up
        node.turned = not node.turned
        node.owes_reversal = not node.owes_reversal
