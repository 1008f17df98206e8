"""TreePushRelabel: remember the arcs just pushed along, and next time cross them all at once.

Source: Saranurak, "Push-Relabel Flow Algorithms", section 5.2, with link-cut trees for top trees.
The notes leave out that the mass moves to the root, and that flows are written back at the end.

Cost: O(mh) tree operations, so O(mn log n) for a maximum flow.

Admissible current arcs form a forest in which every active vertex is a root. While an arc is in the
forest its room is kept there, and ``room`` is stale.

Vertices are chosen as in the basic method.
"""

from functools import partial

import numpy as np

from algograph_core._types import BoolArray, IntArray
from algograph_core.flow.combinatorial._framework import State, maximum_flow_by, serve_queue
from algograph_core.flow.combinatorial._push_steps import TreeSteps
from algograph_core.graphs._residual import Residual
from algograph_core.graphs.network import Network
from algograph_core.run import Run
from algograph_core.structures._link_cut import (
    cut,
    edge_value,
    expose,
    find_root,
    highest_at_most,
    link,
)
from algograph_core.structures._splay import Nodes, add, inlined, kernel, new_nodes

__all__ = ["discharge", "push_relabel_trees"]

_NAMES = "relabels", "tree_pushes", "links", "cuts"
_RELABELS, _PUSHES, _LINKS, _CUTS = range(4)
_WORK_PER_CALL = 1_000_000


def push_relabel_trees(network: Network, s: int, t: int, run: Run) -> IntArray:
    """A maximum flow by the framework with tree pushes, and no heuristic."""
    return maximum_flow_by(discharge, network, s, t, run)


@np.errstate(over="ignore")  # the sums along paths may wrap around, but are never read here
def discharge(state: State, run: Run) -> None:
    """Push along trees and relabel until no vertex is active."""
    n, graph = state.network.n, state.residual
    nodes, linked, current = new_nodes(n), np.zeros(n, bool), graph.start.astype(np.int64)
    forest, counts = (nodes, graph, linked, current), np.zeros(len(_NAMES), np.int64)
    advance = partial(_advance, *forest, state.level, state.surplus)
    steps = TreeSteps(state, counts, linked, current, partial(_write_back_all, *forest))
    run.record("start", steps.start)
    for u, root, amount in serve_queue(advance, state, run, counts, _WORK_PER_CALL):
        if amount:
            run.record("push", steps.push, u, root, amount)
        else:
            run.record("relabel", steps.relabel, u)
    _write_back_all(*forest)
    run.stats.update(dict(zip(_NAMES, counts.tolist(), strict=True)))
    run.stats["rotations"] += int(nodes["rotations"].sum())


@kernel
def _advance(
    nodes: Nodes,
    graph: Residual,
    linked: BoolArray,
    current: IntArray,
    level: IntArray,
    surplus: IntArray,
    queue: IntArray,
    counts: IntArray,
    height: int,
    first: int,
    waiting: int,
    budget: int,
) -> tuple[int, int, int, int, int]:
    """Work until the budget is spent. If u is ``linked``, node n + u is its arc ``current[u]``."""
    start, head, _, room, _ = graph
    n, u, root, amount = len(level), 0, 0, 0
    while waiting and budget > 0:
        u = queue[first]
        budget -= 1
        if not linked[u]:
            a = current[u]
            while a < start[u + 1] and not (room[a] > 0 and level[head[a]] == level[u] - 1):
                a += 1
            budget -= a - current[u]
            current[u] = a
            if a < start[u + 1]:
                link(nodes, u, np.int64(head[a]), n + u, room[a], np.int64(0))
                linked[u] = True
                counts[_LINKS] += 1

        if linked[u]:
            root, amount, cuts = _tree_push(nodes, graph, linked, current, surplus, u)
            if 0 < surplus[root] <= amount:
                queue[(first + waiting) % n] = root
                waiting += 1
            counts[_PUSHES] += 1
        else:
            amount, cuts = 0, _relabel(nodes, graph, linked, current, level, u)
            counts[_RELABELS] += 1
        counts[_CUTS] += cuts

        if surplus[u] == 0 or level[u] == height:
            first, waiting = (first + 1) % n, waiting - 1
    return first, waiting, u, root, amount


@inlined
def _tree_push(
    nodes: Nodes, graph: Residual, linked: BoolArray, current: IntArray, surplus: IntArray, u: int
) -> tuple[int, int, int]:
    """Send what the path allows from u to its root, and cut the arcs that this fills."""
    root = find_root(nodes, u)
    amount = min(surplus[u], nodes[root].least_up)
    add(nodes, root, -amount, np.int64(0))
    surplus[u] -= amount
    surplus[root] += amount

    path, cuts = root, 0
    while nodes[path].least_up == 0:  # highest first, so the rest stay on the path from u
        full = highest_at_most(nodes, path, np.int64(0))
        path = _unlink(nodes, graph, linked, current, full - len(linked))
        cuts += 1
    return root, amount, cuts


@inlined
def _relabel(
    nodes: Nodes, graph: Residual, linked: BoolArray, current: IntArray, level: IntArray, u: int
) -> int:
    """Raise u. The arcs from its children will no longer lead down, so they are cut."""
    cuts = 0
    for a in range(graph.start[u], graph.start[u + 1]):
        child = np.int64(graph.head[a])
        if linked[child] and current[child] == graph.twin[a]:
            expose(nodes, child)
            _unlink(nodes, graph, linked, current, child)
            cuts += 1
    level[u] += 1
    current[u] = graph.start[u]
    return cuts


@inlined
def _unlink(nodes: Nodes, graph: Residual, linked: BoolArray, current: IntArray, v: int) -> int:
    _write_back(nodes, graph, len(linked) + v, current[v])
    linked[v] = False
    return cut(nodes, len(linked) + v)


@inlined
def _write_back(nodes: Nodes, graph: Residual, node: int, a: int) -> None:
    sent = graph.room[a] - edge_value(nodes, node)
    graph.room[a] -= sent
    graph.room[graph.twin[a]] += sent


@kernel
def _write_back_all(nodes: Nodes, graph: Residual, linked: BoolArray, current: IntArray) -> None:
    for v in range(len(linked)):
        if linked[v]:
            _write_back(nodes, graph, len(linked) + v, current[v])
