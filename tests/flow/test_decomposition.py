from collections import Counter
from decimal import Decimal
from fractions import Fraction
from itertools import pairwise

import networkx as nx
import numpy as np
import pytest

from algograph_core.errors import InputError
from algograph_core.flow.decomposition import decompose_flow
from algograph_core.graphs.families.generators import random_network


@pytest.mark.parametrize("unit", [1, 10**30, Fraction(1, 3), Decimal("0.1"), 0.25])
def test_simple_paths_and_cycles_add_up_to_the_flow_exactly(unit):
    for seed in range(30):
        G = random_network(8, 5 + seed, seed=seed)
        flow = {u: {v: unit * data["capacity"] for v, data in G[u].items()} for u in G}
        out = {v: G.out_degree(v, "capacity") - G.in_degree(v, "capacity") for v in G}
        paths, cycles = decompose_flow(G, flow)
        total = Counter()
        for walk, amount in paths + cycles:
            assert type(amount) is type(unit)
            assert amount > 0
            total.update(dict.fromkeys(pairwise(walk), amount))
        assert total == {(u, v): flow[u][v] for u, v in G.edges}
        assert all(out[p[0]] > 0 > out[p[-1]] and len(set(p)) == len(p) for p, _ in paths)
        assert all(c[0] == c[-1] and len(set(c)) == len(c) - 1 for c, _ in cycles)
        assert len(paths) + len(cycles) <= G.size() + len(G)


def test_rounding_errors_do_not_become_paths():
    G = nx.grid_2d_graph(4, 4)
    demand = np.zeros(16)
    demand[[0, 15]] = 1, -1
    y = dict(zip(G, np.linalg.pinv(nx.laplacian_matrix(G).toarray()) @ demand, strict=True))
    paths, cycles = decompose_flow(G, {u: {v: y[u] - y[v] for v in G[u] if v > u} for u in G})
    assert {(path[0], path[-1]) for path, _ in paths} == {((0, 0), (3, 3))}
    assert sum(amount for _, amount in paths) == pytest.approx(1)
    assert cycles == []


def test_a_very_long_path_is_one_piece():
    n = 20_000
    flow = {v: {v + 1: 3} for v in range(n - 1)}
    assert decompose_flow(nx.path_graph(n), flow) == ([(list(range(n)), 3)], [])


def test_flow_off_the_graph_is_refused():
    with pytest.raises(InputError, match=r"\(1, 0\) is 2, but the graph has no such edge"):
        decompose_flow(nx.DiGraph([(0, 1)]), {1: {0: 2}})
