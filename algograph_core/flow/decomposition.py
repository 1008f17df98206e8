"""Split a flow into paths and cycles.

Source: Ford and Fulkerson, "Flows in Networks", chapter 1.
Cost: O(m) plus the total length of the pieces, which is O(nm) at worst.

Follow the flow from a vertex that sends more than it receives. The walk reaches a vertex that
receives more than it sends, or meets itself. Taking away the most that this path or cycle carries
empties an edge or settles an end, so there are at most m + n pieces.
"""

import math
from collections.abc import Iterator, Mapping, Sequence
from fractions import Fraction
from typing import Any, NamedTuple

from algograph_core._results import brief
from algograph_core._types import GraphLike, Label
from algograph_core.flow._given_flow import read_flow
from algograph_core.graphs._amounts import exact
from algograph_core.graphs._capacities import Scale
from algograph_core.run import Run

__all__ = ["Decomposition", "decompose_flow", "paths_and_cycles"]

_DRIFT = 1e-12  # of the largest amount


class Decomposition(NamedTuple):
    """Pairs of a vertex list and an amount. A cycle's list ends with its first vertex again."""

    paths: list[tuple[list[Label], Any]]
    cycles: list[tuple[list[Label], Any]]

    def __repr__(self) -> str:
        return brief(self, "paths", "cycles")


def decompose_flow(G: GraphLike, flow: Mapping[Any, Mapping[Any, Any]]) -> Decomposition:
    """Write a flow as a sum of simple paths and cycles.

    Paths lead from vertices that send more than they receive to vertices that receive more than
    they send, so there can be any number of sources and sinks. Capacities play no part.

    Parameters
    ----------
    G
        A networkx graph or a sparse matrix.
    flow
        ``flow[u][v]`` is what goes from u to v, as networkx gives it. The amounts come back in the
        same number type, and add up exactly. Only with floats are pieces left out: those under
        10^-12 of the largest amount, which are a solver's rounding errors.

    Examples
    --------
    >>> import networkx as nx
    >>> G = nx.DiGraph(["sa", "ab", "ba", "bt"])
    >>> decompose_flow(G, {"s": {"a": 2}, "a": {"b": 3}, "b": {"a": 1, "t": 2}})
    Decomposition(paths=[(['s', 'a', 'b', 't'], 2)], cycles=[(['a', 'b', 'a'], 1)])
    """
    graph, tail, head, amounts, _ = read_flow(G, flow, capacity=object())
    values = [exact(x) for x in amounts.values.tolist()]
    denominator = math.lcm(*{x.denominator for x in values})
    whole = [int(x * denominator) for x in values]
    scale = Scale(Fraction(1, denominator), amounts.kind)
    least = Fraction(_DRIFT) * max(whole, default=0) if amounts.kind is float else 0

    found = Decomposition([], [])
    with Run().progress("Decomposing", unit="pieces") as bar:
        for walk, amount in paths_and_cycles(graph.n, tail.tolist(), head.tolist(), whole):
            if amount > least:
                pieces = found.cycles if walk[0] == walk[-1] else found.paths
                pieces.append(([graph.labels[v] for v in walk], scale.to_user(amount)))
            bar.update()
    return found


def paths_and_cycles(
    n: int, tail: Sequence[int], head: Sequence[int], flow: Sequence[int]
) -> Iterator[tuple[list[int], int]]:
    """The pieces of a flow on vertices 0 to n − 1, given as one signed integer per edge."""
    leaving: list[list[list[int]]] = [[] for _ in range(n)]  # arcs, as [head, what is left]
    supply = [0] * n
    for u, v, amount in zip(tail[::-1], head[::-1], flow[::-1], strict=True):
        if amount:
            leaving[u if amount > 0 else v].append([v if amount > 0 else u, abs(amount)])
            supply[u] += amount
            supply[v] -= amount

    def take(walk: list[int], most: float) -> int:
        amount = int(min(most, *(leaving[u][-1][1] for u in walk[:-1])))
        for u in walk[:-1]:
            leaving[u][-1][1] -= amount
            if leaving[u][-1][1] == 0:
                leaving[u].pop()
        return amount

    # Paths first. Once no supply is left, every walk ends by meeting itself.
    for only_cycles in (False, True):
        for start in range(n):
            place, walk = {start: 0}, [start]
            while len(walk) > 1 or (leaving[start] if only_cycles else supply[start] > 0):
                v = leaving[walk[-1]][-1][0]
                if v in place:
                    cycle = [*walk[place[v] :], v]
                    yield cycle, take(cycle, math.inf)
                    while walk[-1] != v:
                        del place[walk.pop()]
                elif supply[v] < 0:
                    amount = take([*walk, v], min(supply[start], -supply[v]))
                    supply[start] -= amount
                    supply[v] += amount
                    yield [*walk, v], amount
                    place, walk = {start: 0}, [start]
                else:
                    place[v] = len(walk)
                    walk.append(v)
