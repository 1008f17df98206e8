import copy
import itertools
import math
import pickle
from decimal import Decimal
from fractions import Fraction

import networkx as nx
import numpy as np
import pytest
from scipy.optimize import linear_sum_assignment

import algograph_core as ag
from algograph_core.flow.cost._certificate import check_optimum
from algograph_core.flow.cost._given import read_problem
from tests.flow.cost.cases import (
    arcs_with_flow,
    as_fractions,
    assert_proved,
    network,
    random_problem,
)

pytestmark = pytest.mark.filterwarnings("error")  # no case here may need finishing paths


def assert_cut_is_too_small(G, cut):
    arcs = G.edges(data="capacity", default=math.inf)
    entering = [capacity for u, v, capacity in arcs if v in cut and u not in cut]
    assert sum(G.nodes[v]["demand"] for v in cut) > sum(entering)


def assert_cycle_gains_for_ever(G, cycle):
    free = [(u, v, d.get("weight", 0)) for u, v, d in G.edges(data=True) if "capacity" not in d]
    steps = itertools.pairwise(cycle)
    assert cycle[0] == cycle[-1]
    assert sum(min(w for *arc, w in free if tuple(arc) == step) for step in steps) < 0


def digits(most, least=0):
    return lambda rng: rng.randint(least * 10 ** rng.randint(0, most), 10 ** rng.randint(0, most))


FAMILIES = {
    "small": (150, {}),
    "often infeasible": (100, {"feasible": False}),
    "all costs equal": (20, {"weight": lambda rng: 1}),
    "nine digits": (40, {"amount": digits(9), "weight": digits(9, -1), "feasible": False}),
    "thirty digits": (25, {"amount": digits(30), "weight": digits(30, -1), "most": 8}),
    "larger": (6, {"most": 150, "amount": digits(5), "weight": digits(7)}),
}


@pytest.mark.parametrize("family", FAMILIES)
def test_the_answer_or_the_refusal_is_proved_and_agrees_with_networkx(family):
    count, options = FAMILIES[family]
    for seed in range(count):
        G = random_problem(seed, **options)
        try:
            result = ag.minimum_cost_flow(G)
        except ag.InfeasibleFlowError as error:
            assert_cut_is_too_small(G, error.cut)
        except ag.UnboundedCostError as error:
            assert_cycle_gains_for_ever(G, error.cycle)
        else:
            assert_proved(G, result)
            cost, flow = nx.network_simplex(G)
            assert (result.cost, type(result.cost)) == (cost, int)
            assert {u: set(row) for u, row in result.flow.items()} == {u: set(flow[u]) for u in G}


NUMBERS = {
    Fraction: lambda rng: Fraction(rng.randint(1, 50), rng.randint(1, 13)),
    Decimal: lambda rng: Decimal(rng.randint(1, 5000)) / 100,
}


@pytest.mark.parametrize("kind", NUMBERS)
def test_fractions_and_decimals_are_exact_and_keep_their_type(kind):
    for seed in range(15):
        G = random_problem(seed, NUMBERS[kind], NUMBERS[kind])
        result = ag.minimum_cost_flow(G)
        assert_proved(G, result)
        assert type(result.cost) is kind or not result.cost


def test_float_costs_give_the_exact_optimum_of_the_decimals_that_they_print_as():
    for seed in range(15):
        G = random_problem(seed, weight=lambda rng: rng.random() * 10 ** rng.randint(-3, 3))
        result = ag.minimum_cost_flow(G)
        assert_proved(G, result, slack=1e-8)
        assert result.cost == float(nx.network_simplex(as_fractions(G))[0])
        assert all(type(x) is int for *_, x in arcs_with_flow(G, result.flow))


def test_float_demands_may_be_off_in_their_last_digits_and_no_more():
    rng = np.random.default_rng(0)
    supply, need = (mass / mass.sum() for mass in rng.random((2, 12)))
    arcs = [(i, 12 + j, abs(i - j)) for i in range(12) for j in range(12)]
    G = network(dict(enumerate([*-supply, *need])), *arcs)
    result = ag.minimum_cost_flow(G)
    assert_proved(G, result, slack=1e-13)
    assert result.cost == pytest.approx(np.abs(np.cumsum(supply - need)).sum(), rel=1e-12)

    thirds = network({0: -1.0, 1: 1.0}, *[(0, 1, 3, 1 / 3)] * 3, kind=nx.MultiDiGraph)
    assert ag.minimum_cost_flow(thirds).cost == pytest.approx(3, rel=1e-15)
    assert (
        ag.minimum_cost_flow(network({0: -0.3, 1: 0.1, 2: 0.2}, (0, 1, 1), (0, 2, 1))).cost == 0.3
    )
    for demands in {0: -1e20, 1: 1e20, 2: -1.0, 3: 1.0}, {0: -1.0, 1: 1.0 + 1e-9}:
        with pytest.raises(ag.InfeasibleFlowError):
            ag.minimum_cost_flow(network(demands, (0, 1, 1)))


@pytest.mark.parametrize("most", [3, 10**6])
def test_an_assignment_is_whole_and_costs_what_scipy_finds(most):
    costs = np.random.default_rng(most).integers(-most, most, (45, 45))
    arcs = [(i, 45 + j, cost) for (i, j), cost in np.ndenumerate(costs)]
    G = network({v: -1 if v < 45 else 1 for v in range(90)}, *arcs)
    result = ag.minimum_cost_flow(G)
    assert_proved(G, result)
    assert result.cost == costs[linear_sum_assignment(costs)].sum()


def test_the_potentials_are_the_least_prices_that_are_not_negative():
    G = network({"s": -3, "t": 3}, ("s", "t", 1, 2), ("s", "a", 2), ("a", "t", 3), ("t", "idle", 4))
    assert ag.minimum_cost_flow(G).potentials == {"s": 0, "a": 2, "t": 5, "idle": 0}


def test_attributes_can_have_other_names_and_the_graph_is_not_changed():
    G = nx.MultiDiGraph()
    G.add_nodes_from([((0, 0), {"need": np.int8(-5)}), ("t", {"need": 5})])
    G.add_edge((0, 0), "t", "rail", room=3, price=np.float32(0.1), weight=9)
    G.add_edge((0, 0), "t", "road", room=math.inf, price=2, capacity=0)
    before = copy.deepcopy(G)
    result = ag.minimum_cost_flow(G, demand="need", capacity="room", weight="price")
    assert (result.cost, result.flow) == (4.3, {(0, 0): {"t": {"rail": 3, "road": 2}}, "t": {}})
    assert nx.utils.graphs_equal(G, before)


def test_a_view_and_an_empty_graph_are_solved_and_the_result_pickles():
    G = network({0: -2, 1: 2}, (0, 1, 7), (0, 2, 0), (2, 1, 0))
    result = pickle.loads(pickle.dumps(ag.minimum_cost_flow(G.subgraph([0, 1]))))
    assert repr(result) == "<Flow of cost 14 on 1 of 1 arc, proved by potentials>"
    empty = ag.minimum_cost_flow(nx.DiGraph())
    assert (empty.cost, empty.flow, empty.potentials) == (0, {}, {})


@pytest.mark.parametrize(
    ("G", "message"),
    [
        (
            network({"s": -5, "t": 5}, ("s", "a", 1, 3), ("a", "t", 1)),
            r"cut \{'t', 'a'\} \(2 vertices\) must receive 5, but .* can carry only 3",
        ),
        (network({0: -1, 1: 1}, *[(v, 1, 1) for v in range(2, 30)]), r"cut of all but \{0\} \(29 "),
        (network({0: -1, 1: 1}), "must receive 1, but the arcs into it can carry only 0"),
        (network({0: -1, 1: 1}, (1, 2, -1), (2, 1, 0)), "No flow meets"),
        (network({0: -5, 1: 3}, (0, 1, 1)), "add up to -2, not to 0.* supply 5 .* need 3"),
        (network({}, ("a", "b", -3), ("b", "a", 1)), "cycle '.' → '.' → '.' .* costs -2"),
        (network({}, ("a", "a", -0.5)), "cycle 'a' → 'a' .* costs -0.5"),
        (network({}, (0, 1, 1, -2)), r"capacity of arc \(0, 1\) is -2, but cannot be negative"),
        (network({}, (0, 1, -math.inf)), r"weight of arc \(0, 1\) is -inf, but must be finite"),
        (network({}, (0, 1, math.nan)), "NaN"),
        (network({}, (0, 1, "3")), "the text '3', not a number"),
        (network({"v": None}), "demand of vertex 'v' is None, not a number"),
        (nx.path_graph(2), r"not Graph. .* G.to_directed\(\)"),
        ([(0, 1)], "DiGraph or MultiDiGraph, not list"),
    ],
)
def test_what_has_no_answer_is_refused_with_the_reason(G, message):
    with pytest.raises(ag.InputError, match=message):
        ag.minimum_cost_flow(G)


@pytest.mark.parametrize(
    ("flow", "potentials", "message"),
    [
        ([0, 3], [0, 5], "do not prove"),
        ([2, 1], [0, 4], "do not prove"),
        ([3, 0], [0, 5], "above its capacity"),
        ([2, 0], [0, 5], "no cut shows"),
    ],
)
def test_a_wrong_answer_does_not_pass_the_certificate(flow, potentials, message):
    G = network({0: -3, 1: 3}, (0, 1, 1, 2), (0, 1, 5), kind=nx.MultiDiGraph)
    given = read_problem(G, "demand", "capacity", "weight")
    check_optimum(given, np.array([2, 1]), np.array([0, 5]))
    with pytest.raises(ag.CertificateError, match=message):
        check_optimum(given, np.array(flow), np.array(potentials))
