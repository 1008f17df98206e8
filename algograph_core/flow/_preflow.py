"""From a preflow to a flow: cancel its cycles, and send each excess back the way it came.

Source: Cherkassky and Goldberg, "On implementing the push–relabel method for the maximum flow
problem" (their second stage). A depth-first search follows the edges that carry flow. Meeting its
own path reveals a cycle, which it cancels. When it leaves a vertex, everything downstream is done,
so that vertex's excess is final and can go back upstream. Cost: O(nm) at worst.
"""

import numpy as np
from numba import njit

from algograph_core._types import IntArray
from algograph_core.graphs._residual import Residual, build_residual
from algograph_core.graphs.network import Network

_NEW, _OPEN, _DONE = 0, 1, 2


def return_excess(network: Network, preflow: IntArray, excess: IntArray) -> IntArray:
    """A flow without cycles, in which ``excess[v]`` less ends at each vertex v.

    No edge carries more than before. The excess comes to rest at vertices with nothing flowing in.

    >>> network = Network.from_arrays(3, [0, 1], [1, 2], [5, 2], [0, 0])
    >>> return_excess(network, np.array([5, 2]), np.array([0, 3, 0]))
    array([2, 2])
    """
    used = np.flatnonzero(preflow != 0)
    amounts = preflow[used]
    # In this graph an arc's room is the flow that it carries.
    ahead, back = np.maximum(amounts, 0), np.maximum(-amounts, 0)
    graph = build_residual(network.n, network.tail[used], network.head[used], ahead, back)
    state, path = np.zeros(network.n, np.int32), np.empty(network.n, np.int32)
    _unwind(graph, excess.astype(np.int64), state, graph.start.copy(), path)
    flow = np.zeros(network.m, np.int64)
    flow[used] = graph.room[graph.arc] - graph.room[graph.twin[graph.arc]]
    return flow


@njit(cache=True)
def _unwind(
    graph: Residual, excess: IntArray, state: IntArray, current: IntArray, path: IntArray
) -> None:
    """The search. Its path is ``path[:depth + 1]``, and leaves each vertex u by ``current[u]``."""
    start, head, twin, carried, _ = graph
    for root in range(len(state)):
        depth, path[0] = 0, root
        while state[root] != _DONE:
            u = path[depth]
            a = current[u]
            state[u] = _OPEN
            if a == start[u + 1]:
                for b in range(start[u], a):
                    if excess[u] == 0:
                        break
                    amount = min(excess[u], carried[twin[b]])
                    carried[twin[b]] -= amount
                    excess[u] -= amount
                    excess[head[b]] += amount
                state[u] = _DONE
                depth -= 1
            elif carried[a] == 0 or state[head[a]] == _DONE:
                current[u] += 1
            elif state[head[a]] == _NEW:
                depth += 1
                path[depth] = head[a]
            else:
                first, amount = depth, carried[a]
                while path[first] != head[a]:
                    first -= 1
                    amount = min(amount, carried[current[path[first]]])
                for i in range(depth, first - 1, -1):
                    carried[current[path[i]]] -= amount
                    state[path[i]] = _NEW
                    if carried[current[path[i]]] == 0:
                        depth = i  # resume from the first emptied edge
                for i in range(first, depth):
                    state[path[i]] = _OPEN
