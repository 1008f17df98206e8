"""Checks that share no code with the package."""

import math
from collections import Counter

import networkx as nx


def assert_maximum_matching(G, result):
    """The edges are a matching of G, and the barrier proves that none is larger."""
    H = nx.Graph(G)
    ends = [v for edge in result.edges for v in edge]
    assert len(set(ends)) == len(ends) == 2 * result.size
    assert all(H.has_edge(u, v) for u, v in result.edges)
    assert set(result.barrier) <= set(G)
    H.remove_nodes_from(result.barrier)
    odd = sum(len(part) % 2 for part in nx.connected_components(H))
    assert 2 * result.size == len(G) + len(result.barrier) - odd


def total_capacities(G):
    """The capacity of each ordered pair, parallel edges added."""
    total = Counter()
    for u, v, c in G.edges(data="capacity", default=math.inf):
        if u != v:
            total[u, v] += c
            if not G.is_directed():
                total[v, u] += c
    return total


def assert_feasible_flow(G, s, t, flow, value, slack=0):
    """The flow keeps to the capacities and carries `value` from s to t."""
    capacity, net = total_capacities(G), Counter({s: value, t: -value})
    for u, row in flow.items():
        for v, amount in row.items():
            assert 0 <= amount <= capacity[u, v] + slack
            net[u] -= amount
            net[v] += amount
    assert all(abs(x) <= slack for x in net.values())


def assert_maximum_flow(G, s, t, result, slack=0):
    """The flow is feasible, and a cut of the same capacity proves that none is larger."""
    assert_feasible_flow(G, s, t, result.flow, result.value, slack)
    side = result.source_side
    assert s in side
    assert t not in side
    cut = sum(c for (u, v), c in total_capacities(G).items() if u in side and v not in side)
    assert abs(cut - result.value) <= slack


def assert_invariants_hold(trace):
    """The trace measured something, and all that it measured keeps to its bound."""
    assert any(step.invariants for step in trace)
    for step in trace:
        assert step.caption
        assert all(invariant.holds for invariant in step.invariants), step
