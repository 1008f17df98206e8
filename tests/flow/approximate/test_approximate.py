import math
from decimal import Decimal
from fractions import Fraction

import networkx as nx
import numpy as np
import pytest

from algograph_core.errors import CertificateError, InputError, UnboundedFlowError
from algograph_core.flow.approximate import _oracles, approximate_maximum_flow
from algograph_core.flow.electrical.currents import electrical_flow
from algograph_core.graphs.families.generators import random_network
from algograph_core.graphs.families.parallel_paths import k_paths
from tests.oracles import assert_feasible_flow, assert_invariants_hold, total_capacities

VARIANTS = [{}, {"delete_edges": True}, {"oracle": "shortest-path"}]


def assert_proved(G, s, t, eps=0.1, **options):
    """The flow is feasible, near networkx's optimum, and near the cut that comes with it."""
    result = approximate_maximum_flow(G, s, t, eps=eps, **options)
    assert_feasible_flow(G, s, t, result.flow, result.value, slack=1e-9 * result.value)
    capacities, side = total_capacities(G), result.source_side
    merged = nx.empty_graph(G, nx.DiGraph)
    merged.add_weighted_edges_from(((*e, c) for e, c in capacities.items()), weight="capacity")
    optimum = nx.maximum_flow_value(merged, s, t, flow_func=nx.flow.edmonds_karp)
    cut = sum(c for (u, v), c in capacities.items() if u in side and v not in side)
    assert s in side
    assert t not in side
    assert result.cut_capacity == pytest.approx(cut, rel=1e-12, abs=0)
    assert (1 - eps) * cut <= result.value <= optimum * (1 + 1e-12)
    return result


def network(*edges, kind=nx.Graph):
    G = kind()
    G.add_weighted_edges_from(edges, weight="capacity")
    return G


@pytest.mark.parametrize("options", VARIANTS, ids=str)
@pytest.mark.parametrize("eps", [0.9, 0.3, 0.05])
@pytest.mark.parametrize("seed", range(4))
def test_the_flow_is_feasible_and_proved_and_the_oracle_keeps_its_promises(options, eps, seed):
    G = random_network(14, 40, directed=False, seed=seed)
    assert_invariants_hold(assert_proved(G, 0, 13, eps, trace=True, **options).trace)


@pytest.mark.parametrize("options", [*VARIANTS, {"directed": True}], ids=str)
@pytest.mark.parametrize("seed", range(12))
def test_capacities_may_be_zero_unbounded_or_twelve_orders_of_magnitude_apart(options, seed):
    options, rng = dict(options), np.random.default_rng(seed)
    G = random_network(12, 35, directed=options.pop("directed", False), seed=seed)
    for u, v, data in G.edges(data=True):
        rare = [0] if 0 in (u, v) else [0, math.inf]
        data["capacity"] = rng.choice(rare) if rng.random() < 0.2 else int(10 ** rng.uniform(0, 12))
    assert_proved(G, 0, 11, **options)


def test_a_small_eps_is_met():
    assert_proved(random_network(30, 120, directed=False), 0, 29, eps=0.002)


def test_it_stops_at_the_first_round_that_a_cut_proves_and_counts_its_solves():
    result = approximate_maximum_flow(k_paths(6), "s", "t", trace=True)
    proved = [step.state["value"] >= 0.9 * step.state["cut"] for step in result.trace[:-1]]
    assert proved == [False] * (result.stats["laplacian_solves"] - 1) + [True]


def test_a_directed_graph_gets_the_shortest_path_oracle_and_says_so():
    G = network((0, 1, 2), (1, 2, 3), (2, 0, 50), kind=nx.DiGraph)
    assert assert_proved(G, 0, 2).oracle == "shortest-path"
    with pytest.raises(InputError, match="needs an undirected graph"):
        approximate_maximum_flow(G, 0, 2, oracle="electrical")


@pytest.mark.parametrize("kind", [nx.Graph, nx.DiGraph, nx.MultiGraph, nx.MultiDiGraph])
def test_ordinary_input_works(kind):
    edges = ("s", 1, 2), ("s", 1, 5), (1, 1, 4), (1, (), math.inf), ((), "t", 9), (7, 8, 1)
    G = network(*edges, kind=kind)
    assert_proved(G, "s", "t")
    assert assert_proved(G, "s", 8).value == 0
    assert assert_proved(nx.empty_graph(2, kind), 0, 1).flow == {0: {}, 1: {}}
    assert assert_proved(network((0, 1, 0), (1, 2, math.inf), kind=kind), 0, 2).value == 0
    with pytest.raises(UnboundedFlowError):
        approximate_maximum_flow(G, 1, ())


@pytest.mark.parametrize("small", [Fraction(1, 3), Decimal("0.1"), 1e-200, np.int8(3), 2**61])
def test_every_number_type_gives_a_float(small):
    result = approximate_maximum_flow(network((0, 1, small), (1, 2, 10**400)), 0, 2)
    assert type(result.value) is type(result.flow[1][2]) is float
    assert [result.value, result.flow[1][2]] == pytest.approx([float(small)] * 2, rel=1e-12, abs=0)


@pytest.mark.parametrize("extreme", [1.5e308, Decimal("1e-400")])
def test_a_flow_that_floats_cannot_hold_is_refused(extreme):
    with pytest.raises(InputError, match="Rescale"):
        approximate_maximum_flow(network((0, 1, extreme)), 0, 1)


def test_a_sparse_matrix_is_a_graph():
    M = nx.to_scipy_sparse_array(k_paths(3), weight="capacity")
    assert 3.6 <= approximate_maximum_flow(M, 0, 1).value <= 4


def test_a_flow_that_leaks_is_caught(monkeypatch):
    honest = _oracles.ElectricalOracle.__call__

    def leaky(self, weights, capacity):
        flow, potentials = honest(self, weights, capacity)
        flow[-1] *= 0.99
        return flow, potentials

    monkeypatch.setattr(_oracles.ElectricalOracle, "__call__", leaky)
    with pytest.raises(CertificateError, match="conserve"):
        approximate_maximum_flow(k_paths(3), "s", "t")


@pytest.mark.parametrize(
    ("options", "message"),
    [
        *(({"eps": eps}, "eps must be") for eps in (0, 1, -0.1, math.nan, "0.1")),
        ({"oracle": "electric"}, "Did you mean 'electrical'"),
        ({"width": 3}, "needs delete_edges"),
        ({"delete_edges": True, "width": 0.5}, "above 1"),
        ({"delete_edges": True, "oracle": "shortest-path"}, "needs the electrical oracle"),
    ],
)
def test_bad_options_are_refused(options, message):
    with pytest.raises(InputError, match=message):
        approximate_maximum_flow(k_paths(2), "s", "t", **options)


@pytest.mark.parametrize("k", [2, 5, 10])
def test_misprint_the_direct_edge_beside_k_paths_carries_half_of_k_plus_one(k):
    G = k_paths(k)
    assert nx.maximum_flow_value(G, "s", "t") == k + 1
    assert electrical_flow(G, "s", "t", current=k + 1).flow["s"]["t"] == pytest.approx((k + 1) / 2)
    assert approximate_maximum_flow(G, "s", "t").stats["width"] == pytest.approx((k + 1) / 2)
    assert approximate_maximum_flow(G, "s", "t", oracle="shortest-path").stats["width"] == k + 1


def test_deleting_the_direct_edge_removes_the_width():
    result = assert_proved(k_paths(20), "s", "t", delete_edges=True, trace=True)
    assert [step.kind for step in result.trace] == ["delete", "round", "certificate"]
    assert (result.value, result.stats["width"], result.flow["s"]["t"]) == pytest.approx((20, 1, 0))
    assert_invariants_hold(result.trace)


def test_misprint_deletion_can_put_a_feasible_value_out_of_reach_so_it_has_a_budget():
    G = k_paths(10)
    assert len(G.edges) ** (1 / 3) < 11 / 2
    assert nx.maximum_flow_value(nx.restricted_view(G, [], [("s", "t")]), "s", "t") < 0.95 * 11
    assert assert_proved(G, "s", "t", eps=0.05, delete_edges=True).stats["deleted_edges"] == 0


@pytest.mark.parametrize("seed", range(15))
def test_eager_deletion_never_costs_the_guarantee(seed):
    G = random_network(25, 60, largest=100, directed=False, seed=seed)
    result = assert_proved(G, 0, 24, eps=0.3, delete_edges=True, width=1.01, trace=True)
    assert_invariants_hold(result.trace)


def test_misprint_cauchy_schwarz_must_split_the_weights_between_its_factors():
    result = electrical_flow(k_paths(10), "s", "t", current=11)
    f = np.abs(result.edge_flow)
    w, eps = np.ones(len(f)), 0.1
    assert (w @ f) ** 2 <= w.sum() * (w @ f**2) <= (1 + eps) * w.sum() ** 2
    w[f.argmax()] = 100
    G = k_paths(10)
    G.edges["s", "t"]["resistance"] = (100 + eps * w.mean()) / (1 + eps * w.mean())
    f = np.abs(electrical_flow(G, "s", "t", current=11).edge_flow)
    assert (w @ f) ** 2 <= w.sum() * (w @ f**2) <= (1 + eps) * w.sum() ** 2 < (w @ w) * (f @ f)


def test_misprint_the_rounds_grow_as_one_over_eps_squared_not_one_over_eps():
    k, eps = 10, 0.05
    m, width = k * k + 1, (k + 1) / 2

    def average_on_the_direct_edge(rounds):
        direct, long, total = 1.0, 1.0, 0.0  # the weights; the k paths act as one long edge
        for _ in range(rounds):
            floor = eps * (direct + k * k * long) / m
            flow = (k + 1) * (long + floor) / (direct + long + 2 * floor)
            direct *= 1 + eps / width * flow
            long *= 1 + eps / width * (k + 1 - flow) / k
            total += flow
        return total / rounds

    assert average_on_the_direct_edge(round(width * math.log(m) / eps)) > 1 + 8 * eps
    assert average_on_the_direct_edge(round(width * math.log(m) / eps**2)) < 1 + eps
