import subprocess
import sys
from fractions import Fraction
from types import SimpleNamespace

import networkx as nx
import numpy as np
import pytest

from algograph_core.algebra.laplacian import (
    _approximate_cholesky,
    _fill,
    _star_mesh,
    laplacian_solver,
)
from algograph_core.errors import CertificateError, InputError, SingularMatrixError, TooLargeError

METHODS = ["auto", "pseudo-inverse", "dense", "sparse", "approximate"]


def edges_of(G):
    tail, head = np.array(nx.convert_node_labels_to_integers(G).edges).T[:2]
    return len(G), tail, head


def random_multigraph(rng, n, m):
    """Connected, with loops and parallel edges."""
    tail = np.r_[np.arange(1, n), rng.integers(n, size=m)]
    head = np.r_[rng.integers(np.arange(1, n)), rng.integers(n, size=m)]
    return tail, head


def exact_solution(n, tail, head, conductance, demand, grounded):
    """Gauss–Jordan elimination on fractions."""
    rows = np.full((n, n + 1), Fraction(0))
    rows[:, n] = [Fraction(float(b)) for b in demand]
    c = np.array([Fraction(x) for x in conductance])
    for u, v, weight in zip([*tail, *head], [*head, *tail], [*c, *c], strict=True):
        rows[u, u] += weight
        rows[u, v] -= weight
    for v in grounded:
        rows[v] = [Fraction(int(u == v)) for u in range(n + 1)]
    for v in range(n):
        rows[v] /= rows[v, v]
        for u in set(range(n)) - {v}:
            rows[u] -= rows[u, v] * rows[v]
    phi = rows[:, n]
    return phi.astype(float), (c * (phi[tail] - phi[head])).astype(float)


def outflow(n, tail, head, currents):
    return np.bincount(tail, currents, n) - np.bincount(head, currents, n)


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("seed", range(8))
def test_every_method_agrees_with_exact_arithmetic_before_and_after_refactoring(method, seed):
    rng, n = np.random.default_rng(seed), 2 + seed
    tail, head = random_multigraph(rng, n, 2 * n)
    grounded = rng.choice(n, 1 + seed % 3, replace=False)
    solver = laplacian_solver(n, tail, head, np.ones(len(tail)), method=method, grounded=grounded)
    for scale in (1, 1e-40, 1e40):
        c, demand = scale * 10 ** rng.uniform(-2, 2, len(tail)), rng.normal(size=n)
        solver.refactor(c)
        potentials, currents = solver.route(demand)
        phi, f = exact_solution(n, tail, head, c, demand, grounded)
        assert potentials * scale == pytest.approx(phi * scale, abs=1e-8)
        assert currents == pytest.approx(f, abs=1e-9)


@pytest.mark.parametrize("seed", range(12))
def test_sparse_elimination_is_accurate_across_sixty_orders_of_magnitude(seed, monkeypatch):
    monkeypatch.setattr(_star_mesh, "_WORK_PER_CALL", 20)
    rng, n = np.random.default_rng(seed), 10
    tail, head = random_multigraph(rng, n, 12)
    c = rng.uniform(1, 2, len(tail)) * 10.0 ** rng.choice([-30, -15, 0, 15, 30], len(tail))
    demand = np.eye(n)[0]
    potentials, currents = laplacian_solver(n, tail, head, c, grounded=[n - 1]).route(demand)
    phi, f = exact_solution(n, tail, head, c, demand, [n - 1])
    assert potentials == pytest.approx(phi, rel=1e-13, abs=0)
    assert currents == pytest.approx(f, abs=1e-10)


def test_a_named_method_copes_with_what_rounding_spoils_and_auto_says_that_it_moved_on():
    n, tail, head = edges_of(nx.barbell_graph(60, 0))
    c = np.where((tail < 60) == (head < 60), 1e30, 1.0)
    solver = laplacian_solver(n, tail, head, c, method="dense", grounded=[n - 1])
    assert solver.solve(np.eye(n)[0])[0] == pytest.approx(1)
    assert solver.method == "dense"
    n, tail, head = edges_of(nx.complete_graph(300))
    solver = laplacian_solver(n, tail, head, np.ones(len(tail)), grounded=[n - 1])
    assert solver.method == "dense"
    solver.refactor(np.where((tail < 150) == (head < 150), 1e30, 1.0))
    assert solver.solve(np.eye(n)[0])[0] == pytest.approx(1 / 150**2)
    assert solver.method == "sparse"


@pytest.mark.parametrize("method", METHODS)
def test_each_component_gets_a_ground_and_zero_conductance_disconnects(method):
    solver = laplacian_solver(6, [0, 1, 3], [1, 2, 4], [1, 1, 2], method=method, grounded=[2])
    assert solver.solve([1, 0, 0, -1, 1, 0]) == pytest.approx([2, 1, 0, 0, 0.5, 0])
    with pytest.raises(SingularMatrixError, match="component of vertex 3"):
        solver.solve([0, 0, 0, 0, 1, 0])
    solver.refactor([1, 0, 2])
    assert solver.solve([1, -1, 0, 0, 0, 0]) == pytest.approx([0, -1, 0, 0, 0, 0])
    with pytest.raises(SingularMatrixError, match="component of vertex 0"):
        solver.solve([1, 0, -1, 0, 0, 0])


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("n", [0, 1, 3])
def test_a_graph_without_edges_has_zero_potentials(method, n):
    assert laplacian_solver(n, [], [], [], method=method).solve(np.zeros(n)).tolist() == [0] * n


@pytest.mark.parametrize(
    ("make", "method"),
    [
        (lambda: nx.path_graph(20_000), "sparse"),
        (lambda: nx.star_graph(5000), "sparse"),
        (lambda: nx.balanced_tree(3, 8), "sparse"),
        (lambda: nx.grid_2d_graph(60, 60), "sparse"),
        (lambda: nx.gnm_random_graph(500, 20_000, seed=0), "dense"),
        (lambda: nx.random_regular_graph(6, 4000, seed=0), "approximate"),
    ],
)
def test_auto_chooses_by_structure_and_routes_the_demand(make, method):
    n, tail, head = edges_of(make())
    rng = np.random.default_rng(0)
    demand = rng.normal(size=n)
    demand -= demand.mean()
    solver = laplacian_solver(n, tail, head, 10 ** rng.uniform(-4, 4, len(tail)))
    _, currents = solver.route(demand)
    assert solver.method == method
    assert outflow(n, tail, head, currents) == pytest.approx(demand, abs=1e-8)


def test_methods_refuse_what_they_have_no_room_for(monkeypatch):
    n, tail, head = edges_of(nx.path_graph(12_000))
    monkeypatch.setattr(_fill, "_MOST_SLOTS", 1000)
    for method in ("dense", "pseudo-inverse", "sparse"):
        with pytest.raises(TooLargeError, match="'approximate'"):
            laplacian_solver(n, tail, head, np.ones(n - 1), method=method)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"conductance": [1, -1]}, r"Edge \(1, 2\)"),
        ({"conductance": [1, np.nan]}, r"conductance\[1\] is nan"),
        ({"conductance": [1]}, "2 real numbers"),
        ({"head": [1, 3]}, "from 0 to 2"),
        ({"head": [1]}, "2 tails but 1 heads"),
        ({"grounded": [-1]}, "grounded"),
        ({"method": "spares"}, "Did you mean 'sparse'"),
        ({"tolerance": 0}, "tolerance"),
    ],
)
def test_bad_input_is_named(change, message):
    with pytest.raises(InputError, match=message):
        laplacian_solver(**{"n": 3, "tail": [0, 1], "head": [1, 2], "conductance": [1, 1]} | change)


def test_auto_moves_on_from_a_method_that_has_no_room(monkeypatch):
    n, tail, head = edges_of(nx.path_graph(2000))
    monkeypatch.setattr(_fill, "_MOST_SLOTS", 1000)
    solver = laplacian_solver(n, tail, head, np.ones(n - 1), grounded=[n - 1])
    assert solver.solve(np.eye(1, n)[0])[0] == pytest.approx(n - 1)
    assert solver.method == "approximate"


@pytest.mark.parametrize("method", METHODS)
def test_a_tolerance_beyond_floats_is_refused_without_false_advice(method):
    n, tail, head = edges_of(nx.petersen_graph())
    c, b = np.linspace(1, 2, len(tail)), np.sqrt(np.arange(n))
    solver = laplacian_solver(n, tail, head, c, method=method, grounded=[0], tolerance=1e-30)
    with pytest.raises(CertificateError, match="relative residual of 1e-30") as caught:
        solver.solve(b)
    assert sum(repr(name) in str(caught.value) for name in METHODS) == 1


@pytest.mark.parametrize("library", [None, SimpleNamespace(factorize=print, Config=dict)])
def test_without_a_usable_approx_chol_only_the_approximate_method_is_lost(library, monkeypatch):
    n, tail, head = edges_of(nx.random_regular_graph(6, 1200, seed=0))
    circuit, b = (n, tail, head, np.ones(len(tail))), np.eye(1, n)[0]
    before = laplacian_solver(*circuit, grounded=[1])
    assert before.method == "approximate"
    monkeypatch.setitem(sys.modules, "approx_chol", library)
    _approximate_cholesky.why_unavailable.cache_clear()
    try:
        assert laplacian_solver(*circuit, grounded=[1]).solve(b) == pytest.approx(before.solve(b))
        monkeypatch.setattr(_fill, "_MOST_SLOTS", 1000)
        for method in "approximate", "sparse":
            with pytest.raises(InputError, match='pip install "approx-chol'):
                laplacian_solver(*circuit, method=method)
    finally:
        _approximate_cholesky.why_unavailable.cache_clear()


def test_the_package_imports_without_approx_chol():
    program = (
        "import sys; sys.modules['approx_chol'] = None; import algograph_core as ag; "
        "print(ag.electrical_flow.__name__)"
    )
    assert subprocess.check_output([sys.executable, "-c", program]).strip() == b"electrical_flow"


def test_minimum_degree_order_leaves_a_tree_unfilled_and_a_grid_sparse():
    for G, most in (nx.balanced_tree(3, 5), 1), (nx.grid_2d_graph(40, 40), 16):  # by rows, 40
        n, tail, head = edges_of(G)
        solver = laplacian_solver(n, tail, head, np.ones(len(tail)), method="sparse")
        assert len(solver._factor.stars.tip) <= most * n


def test_the_approximate_factor_saves_most_steps_of_conjugate_gradients(monkeypatch):
    steps, advance = [], _approximate_cholesky._advance
    monkeypatch.setattr(
        _approximate_cholesky, "_advance", lambda *a: steps.append(0) or advance(*a)
    )
    n, tail, head = edges_of(nx.grid_2d_graph(50, 50))
    c = 10 ** np.random.default_rng(0).uniform(-2, 2, len(tail))
    solver = laplacian_solver(n, tail, head, c, method="approximate", grounded=[n - 1])
    solver.solve(np.eye(1, n)[0])
    assert 5 < len(steps) < 45  # an exact factor would take one step
    assert len(solver._factor.small) == n // 2 - 1
