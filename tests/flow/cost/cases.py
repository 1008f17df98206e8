"""Seeded minimum-cost problems, and a check of an answer that shares no code with ours."""

import random
from fractions import Fraction

import networkx as nx


def network(demands, *arcs, kind=nx.DiGraph):
    """Each arc is (u, v, weight) or (u, v, weight, capacity)."""
    G = kind()
    G.add_nodes_from((v, {"demand": demand}) for v, demand in demands.items())
    for u, v, *numbers in arcs:
        G.add_edge(u, v, **dict(zip(("weight", "capacity"), numbers, strict=False)))
    return G


def random_problem(seed, amount=None, weight=None, most=12, feasible=True):
    """Loops, parallel arcs, zero and missing capacities, missing weights, and loose vertices."""
    rng = random.Random(seed)
    amount = amount or (lambda rng: rng.randint(0, 9))
    weight = weight or (lambda rng: rng.randint(-4, 12))
    n, G = rng.randint(1, most), rng.choice([nx.DiGraph, nx.MultiDiGraph])()
    G.add_nodes_from(range(n), demand=0)
    for _ in range(rng.randint(0, 4 * n)):
        u, v = rng.randrange(n), rng.randrange(n)
        if G.has_edge(u, v) and not G.is_multigraph():
            continue
        data = {"capacity": amount(rng), "weight": weight(rng)}
        carried = rng.choice([0, data["capacity"], min(amount(rng), data["capacity"])])
        G.add_edge(u, v, **{name: x for name, x in data.items() if rng.random() < 0.85})
        G.nodes[u]["demand"] -= carried
        G.nodes[rng.choice([v] * 9 + [v if feasible else rng.randrange(n)])]["demand"] += carried
    return G


def lopsided_problem(seed, n):
    """Capacities, costs and demands that are each small, huge, or a mixture, independently."""
    rng = random.Random(seed)

    def numbers(least):
        digits = rng.choice([3, 6, 9, 12, 18, 30])
        return rng.choice(
            [
                lambda: rng.randint(least, 10),
                lambda: rng.randint(0, 10**digits),
                lambda: rng.randint(least, 10 ** rng.randint(0, digits)),
                lambda: 10**digits if rng.random() < 0.1 else rng.randint(least, 10),
            ]
        )

    capacity, weight, amount = numbers(0), numbers(-3), numbers(0)
    G = network(dict.fromkeys(range(n), 0), kind=nx.MultiDiGraph)
    for _ in range(rng.choice([2, 4, 6]) * n):
        u, v, most = rng.randrange(n), rng.randrange(n), capacity()
        carried = rng.choice([0, min(most, amount())])
        G.add_edge(u, v, capacity=most, weight=weight())
        G.nodes[u]["demand"] -= carried
        G.nodes[v]["demand"] += carried
    return G


def arcs_with_flow(G, flow):
    if G.is_multigraph():
        return [(u, v, data, flow[u][v][k]) for u, v, k, data in G.edges(keys=True, data=True)]
    return [(u, v, data, flow[u][v]) for u, v, data in G.edges(data=True)]


def assert_proved(G, result, slack=0):
    p, net, cost = result.potentials, dict.fromkeys(G, 0), 0
    for u, v, data, x in arcs_with_flow(G, result.flow):
        capacity, weight = data.get("capacity", float("inf")), data.get("weight", 0)
        assert 0 <= x <= capacity
        assert x == capacity or weight + p[u] - p[v] >= -slack
        assert x == 0 or weight + p[u] - p[v] <= slack
        net[u], net[v], cost = net[u] - x * (u != v), net[v] + x * (u != v), cost + x * weight
    assert all(abs(net[v] - demand) <= slack for v, demand in G.nodes(data="demand", default=0))
    assert abs(cost - result.cost) <= slack


def as_fractions(G):
    H = G.copy()
    for *_, data in [*H.nodes(data=True), *H.edges(data=True)]:
        data.update({name: Fraction(str(x)) for name, x in data.items()})
    return H
