"""Potentials must be right where a small residual says nothing about them."""

import networkx as nx
import numpy as np
import pytest

from algograph_core.algebra.laplacian import _fill, _solver, laplacian_solver
from algograph_core.algebra.laplacian._circuit import Circuit
from algograph_core.algebra.laplacian._error_bound import ErrorBound
from tests.algebra.laplacian.test_laplacian import (
    METHODS,
    edges_of,
    exact_solution,
    outflow,
    random_multigraph,
)


def nested_clusters(rng, depth, size, orders):
    """Three clusters of clusters, joined by edges up to ``orders`` powers of ten weaker."""
    if depth == 0:
        tail, head = random_multigraph(rng, size, 2 * size)
        return size, tail, head, rng.uniform(1, 2, len(tail))
    parts = [nested_clusters(rng, depth - 1, size, orders) for _ in range(3)]
    n, weakest = parts[0][0], min(part[3].min() for part in parts)
    ends = rng.integers(n, size=(2, 4)) + n * np.array([[0, 1, 2, 0], [1, 2, 0, 1]])
    tail, head = np.hstack([ends, *(np.array(p[1:3]) + i * n for i, p in enumerate(parts))])
    joins = weakest * 10 ** -rng.uniform(orders / 2, orders, 4)
    return 3 * n, tail, head, np.concatenate([joins, *(part[3] for part in parts)])


def assert_right(method, n, tail, head, c, demand, ground, phi, f):
    solver = laplacian_solver(n, tail, head, c, method=method, grounded=[ground])
    potentials, currents = solver.route(demand)
    assert np.abs(potentials - phi).max() <= 1e-6 * np.abs(phi).max()
    assert np.abs(currents - f).max() <= 1e-8
    assert method in ("auto", solver.method)


@pytest.mark.parametrize("orders", [8, 14, 30, 100])
@pytest.mark.parametrize("seed", range(2))
def test_every_method_is_right_at_any_spread_wherever_the_ground_is(seed, orders):
    rng = np.random.default_rng([seed, orders])
    n, tail, head, c = nested_clusters(rng, 1, 4, orders)
    if seed % 2:
        c = 10 ** rng.uniform(-orders, orders, len(c))
    for demand in [1, 0, 0, 0], [1, -1, 0, 0], [0.3, 0.1, -0.3, -0.1]:
        b, ground = np.pad(demand, (0, n - 4)), 3 if demand[1] == 0 else n - 1
        exact = exact_solution(n, tail, head, c, b, [ground])
        for method in METHODS:
            assert_right(method, n, tail, head, c, b, ground, *exact)


@pytest.mark.parametrize("orders", [3, 7, 15, 40])
@pytest.mark.parametrize("nested", [True, False])
def test_nested_clusters_and_spreads_without_a_gap_agree_with_star_mesh(nested, orders):
    rng = np.random.default_rng(orders)
    n, tail, head, c = nested_clusters(rng, 2, 20, orders)
    if not nested:
        c = 10 ** rng.uniform(-orders, orders, len(c))
    for ground in 1, 30, n - 1:
        b = np.eye(n)[0]
        right = laplacian_solver(n, tail, head, c, method="sparse", grounded=[ground]).route(b)
        for method in METHODS:
            assert_right(method, n, tail, head, c, b, ground, *right)


def test_a_weak_bridge_between_graphs_too_large_to_eliminate_is_crossed(monkeypatch):
    monkeypatch.setattr(_fill, "_MOST_SLOTS", 1000)
    n, tail, head = edges_of(nx.random_regular_graph(6, 1500, seed=0))
    tail, head = np.r_[tail, tail + n, 5], np.r_[head, head + n, n + 5]
    c, b = np.r_[np.ones(len(tail) - 1), 1e-14], np.r_[1, np.zeros(2 * n - 2), -1]
    solver = laplacian_solver(2 * n, tail, head, c, grounded=[2 * n - 1])
    potentials, currents = solver.route(b)
    assert potentials[0] == pytest.approx(1e14, rel=1e-9)
    assert outflow(2 * n, tail, head, currents) == pytest.approx(b, abs=1e-9)
    assert solver.method == "approximate"


@pytest.mark.parametrize("seed", range(10))
def test_the_error_bound_is_never_below_the_error(seed):
    rng = np.random.default_rng(seed)
    n, tail, head, c = nested_clusters(rng, 1, 3, 6)
    circuit = Circuit.build(tail, head, c > 0, np.arange(n) == n - 1)
    error = np.append(rng.normal(size=n - 1) * 1e-9 + np.repeat([1, -1, 0], 3)[:-1], 0)
    currents = c * (error[tail] - error[head])  # for no demand, so all of it is error
    assert 1 <= ErrorBound(circuit, c)(currents, -outflow(n, tail, head, currents)) < 1000


@pytest.mark.parametrize("method", METHODS)
def test_an_ordinary_circuit_is_not_split_into_scales(method, monkeypatch):
    monkeypatch.delattr(_solver, "split_into_scales")
    n, tail, head = edges_of(nx.grid_2d_graph(15, 15))
    rng = np.random.default_rng(0)
    c = 10 ** rng.uniform(-4, 4, len(tail))
    solver = laplacian_solver(n, tail, head, c, method=method, grounded=[0])
    solver.solve(rng.normal(size=n))
    assert solver.residual <= 1e-10
