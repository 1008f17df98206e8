"""Floats that are tiny, or spread over many orders of magnitude, keep the stated tolerance."""

import networkx as nx
import numpy as np
import pytest

import algograph_core as ag
from tests.flow.cost.cases import (
    arcs_with_flow,
    as_fractions,
    network,
    random_problem,
)

pytestmark = pytest.mark.filterwarnings("error")  # no case here may need finishing paths

CRUMBS = [(-(0.1 + 0.2), 0.3, 1e-40), (-1.0, 1.0, 0.1 + 0.2 - 0.3), (-1.0, 1.0, 1e-300)]


@pytest.mark.parametrize("demands", CRUMBS)
@pytest.mark.parametrize("feeder", [0, 1])
def test_a_tiny_demand_is_served_and_a_large_one_takes_up_the_difference(demands, feeder):
    result = ag.minimum_cost_flow(network(dict(enumerate(demands)), (0, 1, 1), (feeder, 2, 5)))
    assert result.cost == pytest.approx(demands[1], rel=1e-14)
    assert result.flow[feeder][2] == pytest.approx(demands[2], rel=1.1e-6, abs=0)


@pytest.mark.parametrize("demands", CRUMBS)
@pytest.mark.parametrize("sign", [1, -1])
def test_a_demand_within_the_rounding_of_the_others_may_be_out_of_reach(demands, sign):
    G = network({v: sign * demand for v, demand in enumerate(demands)}, (0, 1, 1), (1, 0, 1))
    assert ag.minimum_cost_flow(G).cost == demands[1]


def test_a_tiny_demand_counts_where_all_are_tiny():
    with pytest.raises(ag.InfeasibleFlowError, match="must receive 1e-50"):
        ag.minimum_cost_flow(network({0: -1e-40, 1: 1e-40, 2: -1e-50, 3: 1e-50}, (0, 1, 1)))


@pytest.mark.parametrize("sigma", [0.07, 0.04, 0.01])
def test_moving_one_gaussian_onto_another_costs_the_area_between_their_distributions(sigma):
    n = 16
    bells = np.exp(-(((np.linspace(0, 1, n) - [[0.3], [0.7]]) / sigma) ** 2) / 2)
    supply, need = bells / bells.sum(axis=1, keepdims=True)
    arcs = [(i, n + j, abs(i - j)) for i in range(n) for j in range(n)]
    result = ag.minimum_cost_flow(network(dict(enumerate([*-supply, *need])), *arcs))
    assert result.cost == pytest.approx(np.abs(np.cumsum(supply - need)).sum(), rel=1e-12)
    plan = np.array([[result.flow[i][n + j] for j in range(n)] for i in range(n)])
    for moved, wanted in (plan.sum(axis=1), supply), (plan.sum(axis=0), need):
        assert np.all(abs(moved - wanted) <= np.minimum(1.1e-6 * wanted, 2.1e-14))


def spread(digits):
    return lambda rng: rng.random() * 10.0 ** rng.randint(-digits, digits)


@pytest.mark.parametrize(("amounts", "costs"), [(150, 0), (0, 150), (20, 20)])
def test_widely_spread_capacities_and_costs_give_the_exact_optimum(amounts, costs):
    for seed in range(6):
        G = random_problem(seed, spread(amounts), spread(costs), most=7)
        nx.set_node_attributes(G, 0, "demand")
        for *_, arc in G.edges(data=True):
            if "capacity" in arc:
                arc["weight"] = -arc.get("weight", 0)
        result = ag.minimum_cost_flow(G)
        assert result.cost == float(nx.network_simplex(as_fractions(G))[0])
        for *_, arc, flow in arcs_with_flow(G, result.flow):
            assert 0 <= flow <= arc.get("capacity", np.inf)


def test_a_huge_cost_that_is_not_paid_spoils_neither_the_cost_nor_the_potentials():
    demands = {"a": -(0.1 + 0.2), "b": 0.3, "c": -0.3, "d": 0.3}
    G = network(demands, ("a", "b", 1e-5), ("c", "d", 2e-5), ("a", "d", 1e300))
    result = ag.minimum_cost_flow(G)
    assert (result.cost, result.potentials) == (9e-6, {"a": 0, "b": 1e-5, "c": 0, "d": 2e-5})
