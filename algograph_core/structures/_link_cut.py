"""The operations of link-cut trees, unchecked, for other compiled loops to call.

Source: Sleator and Tarjan, "A data structure for dynamic trees", on splay trees as in their
"Self-adjusting binary search trees".
Cost: O(log n) amortised for each.

Each tree is cut into preferred paths, and each path is kept in a splay tree. After
``expose(nodes, v)`` the record ``nodes[v]`` summarises the path from v to its root, so path minimum
and path sum are read from it, and path add is ``add(nodes, v, up, down)``.
"""

from algograph_core.structures._splay import NIL, Nodes, kernel, reverse, settle, splay, summarise


@kernel
def expose(nodes: Nodes, v: int) -> None:
    """Make the path from the root to v one preferred path, with v at the top of its splay tree."""
    splay(nodes, v)
    nodes[v].right = NIL  # whatever lay below v becomes a path of its own
    while nodes[v].parent != NIL:
        above = nodes[v].parent
        splay(nodes, above)
        nodes[above].right = v  # the path of `above` now continues towards v
        splay(nodes, v)
    summarise(nodes, v)


@kernel
def find_root(nodes: Nodes, v: int) -> int:
    """Return the root of v's tree. The root's record then summarises the path from v to it."""
    expose(nodes, v)
    while nodes[v].left != NIL:
        v = nodes[v].left
        settle(nodes, v)
    splay(nodes, v)  # pays for the walk down
    return v


@kernel
def make_root(nodes: Nodes, v: int) -> None:
    """Re-root v's tree at v: only the path from v to the old root changes direction."""
    expose(nodes, v)
    reverse(nodes, v)


@kernel
def link(nodes: Nodes, child: int, parent: int, edge: int, up: int, down: int) -> None:
    """Hang the root ``child`` from ``parent``, in another tree, by the unused node ``edge``."""
    expose(nodes, child)
    expose(nodes, parent)
    node = nodes[edge]
    node.is_edge, node.turned = True, False
    node.up, node.down = up, down
    node.parent, nodes[child].parent = parent, edge
    summarise(nodes, edge)


@kernel
def cut(nodes: Nodes, edge: int) -> int:
    """Remove an edge of the path last exposed; return the splay root of the part below it."""
    splay(nodes, edge)
    node = nodes[edge]
    below = node.right
    nodes[node.left].parent = nodes[below].parent = NIL
    node.left = node.right = NIL
    return below


@kernel
def highest_at_most(nodes: Nodes, x: int, bound: int) -> int:
    """Return the highest edge with ``up`` ≤ bound in x's splay tree, which must have one."""
    while True:
        settle(nodes, x)
        if nodes[nodes[x].left].least_up <= bound:
            x = nodes[x].left
        elif nodes[x].up > bound:
            x = nodes[x].right
        else:
            splay(nodes, x)  # pays for the walk down
            return x


@kernel
def edge_value(nodes: Nodes, edge: int) -> int:
    """Return an edge's value in the direction that was up when it was linked."""
    splay(nodes, edge)
    return nodes[edge].down if nodes[edge].turned else nodes[edge].up
