"""Cancel the cycles of a flow, on link-cut trees.

Source: Sleator and Tarjan, "A data structure for dynamic trees", on making a flow acyclic.
Cost: O(m log n). A plain depth-first search walks every cycle, and so can take O(mn).

Each vertex hangs from the end of one arc that carries flow out of it. If the arc out of a root
leads into the root's own tree, it closes a cycle, which is cancelled until some arc is empty. A
root with no arc left is *done*: it lies on no cycle, and nor does any arc into it.
"""

import numpy as np

from algograph_core._types import BoolArray, IntArray
from algograph_core.graphs._residual import Residual, build_residual
from algograph_core.graphs.network import Network
from algograph_core.structures._link_cut import (
    cut,
    edge_value,
    expose,
    find_root,
    highest_at_most,
    link,
)
from algograph_core.structures._splay import Nodes, add, kernel, new_nodes

_BATCH = 100_000  # moves between chances to notice Ctrl-C


def cancel_cycles(network: Network, flow: IntArray) -> IntArray:
    """A flow with the same excesses and no cycle, in which no edge carries more than before.

    >>> triangle = Network.from_arrays(3, [0, 1, 2], [1, 2, 0], [9, 9, 9], [0, 0, 0])
    >>> cancel_cycles(triangle, np.array([5, 7, 2]))
    array([3, 5, 0])
    """
    n, carried = network.n, (np.maximum(flow, 0), np.maximum(-flow, 0))
    graph = build_residual(n, network.tail, network.head, *carried)  # room is the flow carried
    nodes, current, first = new_nodes(n), graph.start.copy(), 0
    hung, done = np.zeros((2, n), bool)
    while first < n:
        first = _search(graph, nodes, current, hung, done, first, _BATCH)
    return graph.room[graph.arc] - graph.room[graph.twin[graph.arc]]


@kernel
def _search(
    graph: Residual,
    nodes: Nodes,
    current: IntArray,
    hung: BoolArray,
    done: BoolArray,
    first: int,
    moves: int,
) -> int:
    """Work on one root u after another. While v is hung, node n + v is its current arc."""
    start, head, twin, carried = graph.start, graph.head, graph.twin, graph.room
    n, u = len(done), find_root(nodes, first)
    for _ in range(moves):
        if done[u]:
            while first < n and done[first]:
                first += 1
            if first == n:
                break
            u = find_root(nodes, first)
        a = current[u]
        while a < start[u + 1] and (carried[a] == 0 or done[head[a]]):
            a += 1
        current[u] = a
        if a == start[u + 1]:
            done[u] = True
            for b in range(start[u], a):
                child = np.int64(head[b])
                if hung[child] and current[child] == twin[b]:
                    expose(nodes, child)
                    carried[twin[b]], hung[child] = edge_value(nodes, n + child), False
                    cut(nodes, n + child)
            continue
        root = find_root(nodes, np.int64(head[a]))
        if root != u:
            link(nodes, u, np.int64(head[a]), n + u, carried[a], 0)
            hung[u] = True
            u = root
        else:
            amount, path = min(carried[a], nodes[u].least_up), u
            carried[a] -= amount
            add(nodes, path, -amount, amount)
            while nodes[path].least_up == 0:
                empty = highest_at_most(nodes, path, 0)
                carried[current[empty - n]], hung[empty - n] = 0, False
                path = cut(nodes, empty)
    return first
