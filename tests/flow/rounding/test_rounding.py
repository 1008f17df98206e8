import copy
import itertools
import math
from collections import Counter
from decimal import Decimal
from fractions import Fraction

import networkx as nx
import numpy as np
import pytest
from scipy import linalg, sparse

from algograph_core.errors import InputError
from algograph_core.flow.rounding import round_edge_flow, round_flow, rounding_trace
from algograph_core.flow.rounding._cycle_cancelling import _path_in
from algograph_core.flow.rounding._round import round_keeping_demands
from algograph_core.graphs.network import Network
from algograph_core.run import Run
from tests.oracles import assert_feasible_flow, assert_invariants_hold


def mixed_paths(seed, amount, n=9, count=12, kind=nx.DiGraph):
    """A graph, and a flow on it from 0 to n − 1 that is a sum of random paths and cycles."""
    rng, total, value = np.random.default_rng(seed), Counter(), 0
    for _ in range(count):
        inner, x = (1 + rng.permutation(n - 2)[: rng.integers(2, n - 1)]).tolist(), amount(rng)
        closed = rng.random() < 0.3
        value += 0 if closed else x
        for edge in itertools.pairwise([*inner, inner[0]] if closed else [0, *inner, n - 1]):
            total[edge] += x
    G, flow = nx.empty_graph(n, kind), {u: {} for u in range(n)}
    for (u, v), x in total.items():
        flow[u][v] = x
        G.add_edge(u, v, capacity=math.ceil(x if G.is_directed() else max(x, total[v, u])))
    return G, flow, value


def assert_rounded(G, flow, rounded, value):
    assert_feasible_flow(G, 0, len(G) - 1, rounded, value)
    for u, v in G.edges:
        x = flow[u].get(v, 0)
        assert type(rounded[u][v]) is int
        assert math.floor(x) <= rounded[u][v] <= math.ceil(x)


def as_floats(flow, noise=lambda: 0):
    return {u: {v: float(x) + noise() for v, x in row.items()} for u, row in flow.items()}


AMOUNTS = {
    "floats": lambda rng: 3 * rng.random(),
    "halves": lambda rng: int(rng.integers(1, 5)) / 2,
    "elevenths": lambda rng: Fraction(int(rng.integers(1, 30)), 11),
    "decimals": lambda rng: Decimal(int(rng.integers(1, 300))) / 100,
    "huge": lambda rng: 10**17 + Fraction(int(rng.integers(1, 30)), 7),
}


@pytest.mark.parametrize("kind", [nx.DiGraph, nx.Graph])
@pytest.mark.parametrize("amount", AMOUNTS)
def test_edges_go_to_floor_or_ceiling_and_the_value_rounds_up_by_both_methods(amount, kind):
    for seed in range(25):
        G, flow, value = mixed_paths(seed, AMOUNTS[amount], kind=kind)
        before = copy.deepcopy(flow)
        rounded = round_flow(G, flow, 0, 8)
        assert_rounded(G, flow, rounded, math.ceil(value))
        assert rounded == round_flow(G, flow, 0, 8, method="plain")
        assert flow == before


@pytest.mark.parametrize("size", [1e-12, 1e-9, 1e-7, 1e-6])
def test_drift_changes_neither_the_value_nor_conservation(size):
    rng = np.random.default_rng(0)
    for seed in range(30):
        G, flow, value = mixed_paths(seed, AMOUNTS["halves"])
        noisy = as_floats(flow, lambda: rng.uniform(-size, size))
        assert_rounded(G, noisy, round_flow(G, noisy, 0, 8), math.ceil(value))


@pytest.mark.parametrize("size", [10**9, 10**12, 10**13])
def test_amounts_with_few_fraction_bits_are_rounded_exactly(size):
    for seed in range(20):
        G, flow, value = mixed_paths(seed, lambda r: size + Fraction(int(r.integers(1, 9)), 3))
        assert_rounded(G, as_floats(flow), round_flow(G, as_floats(flow), 0, 8), math.ceil(value))


def test_drift_that_adds_up_to_more_than_half_a_unit_is_repaired_along_paths():
    flow = 1e12 + np.array([0.0, 0.3, 0.6, 0.9, 0.6, 0.3, 0.0])
    path, run = Network.from_arrays(8, range(7), range(1, 8), [2**50] * 7, [0] * 7), Run()
    assert round_edge_flow(path, flow, 0, 7, run).tolist() == [10**12] * 7
    assert run.stats["rounding_repairs"] > 0
    with pytest.raises(InputError, match="small leaks around vertex"):
        round_edge_flow(path, 1e12 + 0.3 * np.arange(7), 0, 7, Run())


def test_signed_flows_on_parallel_edges_are_rounded():
    network = Network.from_arrays(3, [0, 1, 2, 1], [1, 0, 1, 2], [2] * 4, [2] * 4)
    flow = np.array([0.7, -1.6, -1.2, 1.1])
    rounded = round_edge_flow(network, flow, 0, 2, Run())
    assert network.outflow(rounded).tolist() == [3, 0, -3]
    assert np.abs(rounded - flow).max() < 1


def test_misprint_without_the_edge_from_t_to_s_a_fractional_path_has_no_cycle_to_cancel():
    trace = rounding_trace(nx.path_graph(4), {0: {1: 0.2}, 1: {2: 0.2}, 2: {3: 0.2}}, 0, 3)
    [cancel] = trace.of_kind("cancel")
    assert (cancel.state["tail"][cancel.state["edge"]], cancel.state["amount"]) == (3, 0.8)
    assert trace[-1].state["flow"].tolist() == [1, 1, 1, 1]


def test_misprint_the_push_is_the_least_room_and_not_the_least_flow():
    flow = {0: {1: 0.9, 2: 0.6}, 1: {3: 0.9}, 2: {3: 0.6}}
    first = rounding_trace(nx.DiGraph({0: [1, 2], 1: [3], 2: [3]}), flow, 0, 3)
    step = first.of_kind("cancel")[0]
    assert step.state["amount"] == 0.4  # the least flow, 0.6, would pass a ceiling
    assert_invariants_hold(first)


@pytest.mark.parametrize("method", ["plain", "link-cut"])
def test_the_trace_keeps_its_invariants_and_each_cancelling_makes_an_edge_whole(method):
    for seed in range(5):
        G, flow, _ = mixed_paths(seed, AMOUNTS["floats"])
        trace = rounding_trace(G, flow, 0, 8, method=method)
        assert_invariants_hold(trace)
        left = [step.state["fractional"].sum() for step in trace.of_kind("start", "cancel")]
        assert all(a > b for a, b in itertools.pairwise(left))
        assert left[-1] == 0


def test_rotations_per_edge_stay_level_on_long_cycles_while_walking_grows():
    def work(n, method):
        """Every chord from vertex 0 closes a cycle along one long path."""
        chords = np.full(n - 2, 1e-5)
        path = 0.4 + np.append(0, np.cumsum(chords))
        tail, head = np.r_[np.arange(n - 1), np.arange(2, n)], np.r_[1:n, np.zeros(n - 2)]
        network, run = Network.from_arrays(n, tail, head, *[np.ones(2 * n - 3)] * 2), Run()
        flow = np.r_[0.4, path[:-1], -chords]
        round_edge_flow(network, flow, 0, n - 1, run, method=method)
        return (run.stats["rounding_rotations"] + run.stats["rounding_visits"]) / n

    assert work(4000, "link-cut") < 1.5 * work(400, "link-cut")
    assert work(400, "plain") > 8 * work(40, "plain")


def test_matrices_multigraphs_loops_and_empty_flows_are_accepted():
    matrix = sparse.csr_array([[0, 2, 0], [0, 0, 2], [0, 0, 0]])
    assert round_flow(matrix, {0: {1: 1.5}, 1: {2: 1.5}}, 0, 2) == {0: {1: 2}, 1: {2: 2}, 2: {}}
    G = nx.MultiDiGraph([("s", 1, {"capacity": c}) for c in (0.1, 0.2, 0.7)] + [(1, 1)])
    assert round_flow(G, {"s": {1: 0.5}, 1: {1: 0.5}}, "s", 1) == {"s": {1: 1}, 1: {1: 0}}
    assert round_flow(nx.empty_graph(2), {}, 0, 1) == {0: {}, 1: {}}


@pytest.mark.parametrize(
    ("flow", "message"),
    [
        ({"s": {"a": 1.5}, "a": {"t": 1.25}}, "vertex 'a' sends 0.25 less"),
        ({"s": {"a": 3.5}, "a": {"t": 3.5}}, r"edge \('s', 'a'\) is above its capacity, 3"),
        ({"s": {"a": 2.25}, "a": {"t": 2.25}}, r"\('a', 't'\) could be rounded up"),
        ({"s": {"t": 0.5}}, r"\('s', 't'\) is 0.5, but the graph has no such edge"),
        ({"s": {"a": -0.5}}, r"\('s', 'a'\) is -0.5, but cannot be negative"),
        ({"s": {"a": math.nan}}, "NaN"),
        ({"s": {"a": math.inf}}, "infinite"),
        ({"s": {"a": "1"}}, "not a number"),
        ({"s": {"A": 1}}, "Did you mean 'a'"),
        ({"t": {"s": 1.5}}, "swapped"),
        ({("s", "a"): 1}, "dict of dicts"),
    ],
)
def test_what_is_not_a_flow_is_refused_by_name(flow, message):
    G = nx.DiGraph([("s", "a", {"capacity": 3}), ("a", "t", {"capacity": 2.5}), ("t", "s")])
    with pytest.raises(InputError, match=message):
        round_flow(G, flow, "s", "t")


def test_bad_terminals_and_methods_are_refused():
    with pytest.raises(InputError, match="same vertex"):
        round_flow(nx.path_graph(2), {}, 0, 0)
    with pytest.raises(InputError, match="Did you mean 'link-cut'"):
        round_flow(nx.path_graph(2), {}, 0, 1, method="linkcut")


@pytest.mark.parametrize("drift", [0.001, -0.001, 0.05, -0.05])
def test_drift_beside_a_large_amount_is_repaired_whichever_its_sign(drift):
    G = nx.DiGraph(["sa", "at", "sb", "ba", "as"])
    flow = {"s": {"a": 10**8, "b": drift}, "a": {"t": 1e8}}
    assert round_flow(G, flow, "s", "t")["s"] == {"a": 10**8, "b": 0}
    circling = round_flow(G, {"s": {"a": 1e8}, "a": {"s": 1e8 + drift}}, "s", "t")
    assert circling["a"]["t"] == 0
    with pytest.raises(InputError, match=r"negative|not a flow"):
        round_flow(G, {"s": {"a": 1.0, "b": drift}, "a": {"t": 1.0}}, "s", "t")


def test_a_search_of_the_forest_hashes_each_vertex_a_few_times():
    class Vertex(int):
        hashed = 0

        def __hash__(self):
            Vertex.hashed += 1
            return int(self)

    path = [Vertex(v) for v in range(300)]
    forest = [{} for _ in path]
    for e, (u, v) in enumerate(itertools.pairwise(path)):
        forest[u][v], forest[v][u] = (e, 1), (e, -1)
    Vertex.hashed = 0
    assert _path_in(forest, path[0], path[-1], Run()) == [(e, 1) for e in range(299)]
    assert Vertex.hashed < 12 * len(path)


@pytest.mark.parametrize("method", ["plain", "link-cut"])
def test_cancelling_cycles_does_all_the_work_where_the_nearest_whole_numbers_fail(method):
    """Five paths carry 0.4 each: the nearest whole numbers would lose both units."""
    inner = np.arange(2, 7)
    ends = np.r_[[0] * 5, inner], np.r_[inner, [1] * 5]
    network, run = Network.from_arrays(7, *ends, [1] * 10, [0] * 10), Run()
    rounded = round_edge_flow(network, np.full(10, 0.4), 0, 1, run, method=method)
    assert network.outflow(rounded).tolist() == [2, -2, 0, 0, 0, 0, 0]
    assert (run.stats["cycles_cancelled"], run.stats["rounding_repairs"]) == (4, 0)


def test_rounding_keeps_whole_demands_despite_drift_of_nearly_a_unit():
    rng = np.random.default_rng(0)
    for _ in range(30):
        tail = rng.integers(0, 8, 30)
        head = (tail + rng.integers(1, 8, 30)) % 8
        network = Network.from_arrays(8, tail, head, [9] * 30, [0] * 30)
        whole = rng.integers(2, 7, 30)
        circling = linalg.null_space(np.eye(8)[:, tail] - np.eye(8)[:, head])
        flow = whole + circling @ rng.uniform(-0.5, 0.5, circling.shape[1])
        flow[rng.integers(30)] += 0.44
        rounded = round_keeping_demands(8, tail, head, flow, Run())
        assert np.array_equal(network.outflow(rounded), network.outflow(whole))
        assert np.abs(rounded - flow).max() < 1
