"""Cancel the fractional cycles of a circulation: by walking a forest, and on link-cut trees.

Source: Kang and Payor, "Flow rounding", as in section 3.3.5 of Wykpis's thesis.
Cost: O(mn) by walking, O(m log n) on link-cut trees.

``part[e]`` is how far edge e's flow stands above its floor, in units of 1/ONE, so the edge has room
``ONE - part[e]`` forwards and ``part[e]`` backwards. Within ``slack`` of either end it counts as
whole. The fractional edges seen so far form a forest. A new one joins two trees or closes a cycle,
and pushing the cycle's least room around it makes some edge whole. Each push follows the new
edge's direction, so the edge that comes last can only gain.
"""

from collections.abc import Callable
from typing import TypeAlias

import numpy as np

from algograph_core._types import IntArray
from algograph_core.run import Run
from algograph_core.structures._link_cut import (
    cut,
    edge_value,
    find_root,
    highest_at_most,
    link,
    make_root,
)
from algograph_core.structures._splay import Nodes, add, kernel, new_nodes

ONE = 63 * 10**10  # short decimals, thirds and sevenths are all exact
_BATCH = 100_000

Watcher: TypeAlias = Callable[[int], None]  # told each edge once ``part`` is up to date with it
_Forest: TypeAlias = list[dict[int, tuple[int, int]]]  # [u][v] is (edge, +1 if it runs u → v)


def cancel_by_walking(
    n: int, ends: IntArray, part: IntArray, slack: int, run: Run, watch: Watcher | None
) -> None:
    """Change ``part`` around cycles until the fractional edges form a forest."""
    forest: _Forest = [{} for _ in range(n)]
    with run.progress("Rounding", len(ends), "edges") as bar:
        for new, (u, v) in enumerate(ends.tolist()):
            if path := _path_in(forest, v, u, run):
                cycle = [(new, +1), *path]
                amount = min(ONE - part[e] if sign > 0 else part[e] for e, sign in cycle)
                for e, sign in cycle:
                    part[e] += sign * amount
                for e, _ in path:
                    if not slack < part[e] < ONE - slack:
                        a, b = ends[e]
                        del forest[a][b], forest[b][a]
                run.stats["cycles_cancelled"] += 1
            if part[new] < ONE - slack:
                forest[u][v], forest[v][u] = (new, +1), (new, -1)
            if watch:
                watch(new)
            bar.update()


def _path_in(forest: _Forest, start: int, goal: int, run: Run) -> list[tuple[int, int]]:
    """The signed edges from ``start`` to ``goal``, or none if they are in different trees."""
    towards_goal, stack = {goal: goal}, [goal]
    while stack and start not in towards_goal:
        u = stack.pop()
        for v in forest[u]:
            if v not in towards_goal:
                towards_goal[v] = u
                stack.append(v)
    run.stats["rounding_visits"] += len(towards_goal)
    path = []
    while start in towards_goal and start != goal:
        path.append(forest[start][towards_goal[start]])
        start = towards_goal[start]
    return path


def cancel_on_trees(
    n: int, ends: IntArray, part: IntArray, slack: int, run: Run, watch: Watcher | None
) -> None:
    """Make the same pushes as ``cancel_by_walking``, each in O(log n) amortised time."""
    nodes = new_nodes(n)
    held = np.full(2 * n, -1)  # the edge that each node stands for
    spare = np.arange(n, 2 * n)  # a stack of the nodes that stand for none
    spares, batch = n, 1 if watch else _BATCH
    with run.progress("Rounding", len(ends), "edges") as bar:
        for first in range(0, len(ends), batch):
            last = min(first + batch, len(ends))
            spares, cycles = _insert(nodes, held, spare, spares, ends, part, slack, first, last)
            run.stats["cycles_cancelled"] += cycles
            if watch:
                _read_back(nodes, held, part)
                watch(first)
            bar.update(last - first)
    _read_back(nodes, held, part)
    run.stats["rounding_rotations"] += int(nodes["rotations"].sum())


@kernel
def _insert(
    nodes: Nodes,
    held: IntArray,
    spare: IntArray,
    spares: int,
    ends: IntArray,
    part: IntArray,
    slack: int,
    first: int,
    last: int,
) -> tuple[int, int]:
    """Offer edges ``first`` to ``last`` to the forest. A tree edge's two values are its rooms."""
    cycles = 0
    for new in range(first, last):
        u, v = ends[new, 0], ends[new, 1]
        make_root(nodes, u)
        if find_root(nodes, v) == u:  # the cycle runs u → v, then up the tree to u
            amount = min(ONE - part[new], nodes[u].least_up)
            part[new] += amount
            add(nodes, u, -amount, amount)
            path = u
            while nodes[path].least_up <= slack:
                full = highest_at_most(nodes, path, slack)
                part[held[full]], held[full] = edge_value(nodes, full), -1
                path = cut(nodes, full)
                spare[spares] = full
                spares += 1
            cycles += 1
        if part[new] < ONE - slack:
            spares -= 1
            held[spare[spares]] = new
            make_root(nodes, v)
            link(nodes, v, u, spare[spares], part[new], ONE - part[new])
    return spares, cycles


@kernel
def _read_back(nodes: Nodes, held: IntArray, part: IntArray) -> None:
    for node in range(len(held)):
        if held[node] >= 0:
            part[held[node]] = edge_value(nodes, node)
