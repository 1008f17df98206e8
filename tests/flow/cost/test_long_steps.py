"""The electrical steps and the rounding do the work, and what they leave undone is reported."""

import math
import random
from pathlib import Path

import networkx as nx
import numpy as np
import pytest

import algograph_core as ag
from algograph_core.flow.cost import _central_path, _long_steps
from algograph_core.flow.cost._arcs import Arcs
from tests.flow.cost.cases import assert_proved, lopsided_problem, network


def priced(G, seed=0, most=1000):
    rng, G = random.Random(seed), G.to_directed()
    nx.set_node_attributes(G, 0, "demand")
    for u, v, data in G.edges(data=True):
        data.update(capacity=rng.randint(1, 1000), weight=rng.randint(1, most))
        carried = rng.randint(0, data["capacity"])
        G.nodes[u]["demand"] -= carried
        G.nodes[v]["demand"] += carried
    return G


@pytest.mark.parametrize("solver", ["sparse", "dense", "approximate"])
def test_a_few_electrical_steps_reach_the_optimum_with_no_finishing_path(solver, monkeypatch):
    """Without the corrector's second-order term these take 17 steps or more."""
    monkeypatch.setattr(_central_path, "_suitable_methods", lambda circuit: [solver])
    for G in priced(nx.grid_2d_graph(25, 25)), priced(nx.gnm_random_graph(200, 3000, seed=0)):
        result = ag.minimum_cost_flow(G)
        assert_proved(G, result)
        assert result.stats["finishing_augmentations"] == 0
        assert 8 <= result.stats["factorisations"] <= 15


def test_among_equally_cheap_flows_the_steps_end_between_them_and_cycles_are_cancelled():
    G = priced(nx.grid_2d_graph(12, 12), most=1)
    result = ag.minimum_cost_flow(G)
    assert_proved(G, result)
    assert result.stats["cycles_cancelled"] > 30
    assert result.stats["finishing_augmentations"] == 0


def test_capacities_and_costs_of_every_size_side_by_side_do_not_jam_the_steps():
    rng, G = random.Random(0), nx.gnm_random_graph(400, 1100, seed=0, directed=True)
    nx.set_node_attributes(G, 0, "demand")
    for u, v, arc in G.edges(data=True):
        arc.update(capacity=int(1e7 ** rng.random()), weight=int(1e5 ** rng.random()))
        carried = rng.choice([0, 0, arc["capacity"]])
        G.nodes[u]["demand"] -= carried
        G.nodes[v]["demand"] += carried
    result = ag.minimum_cost_flow(G)
    assert_proved(G, result)
    assert result.stats["factorisations"] < 45 * result.stats["phases"]


def test_a_long_path_with_no_room_to_spare_needs_no_finishing():
    G = nx.path_graph(3000, nx.DiGraph)
    nx.set_edge_attributes(G, 10**6, "capacity")
    nx.set_edge_attributes(G, 999, "weight")
    nx.set_node_attributes(G, {0: -(10**6), 2999: 10**6}, "demand")
    result = ag.minimum_cost_flow(G)
    assert (result.cost, result.stats["finishing_augmentations"]) == (2999 * 999 * 10**6, 0)


@pytest.mark.parametrize("steps", [0, 3])
def test_if_the_steps_run_out_the_finishing_paths_are_counted_and_warned_of(steps, monkeypatch):
    monkeypatch.setattr(_long_steps, "MOST_STEPS", steps)
    problems = [priced(nx.grid_2d_graph(6, 6)), priced(nx.complete_graph(9), most=10**25)]
    problems.append(priced(nx.MultiGraph([*nx.cycle_graph(9).edges] * 3)))
    for G in problems:
        with pytest.warns(RuntimeWarning, match=r"steps ran out.* \d+ shortest path") as caught:
            result = ag.minimum_cost_flow(G)
        assert caught[0].filename == __file__
        assert result.stats["finishing_augmentations"] > 0
        assert_proved(G, result)


def test_arcs_of_thirty_digits_beside_costs_of_nineteen_do_not_make_the_steps_diverge():
    """With a plain sum for the unmet demand, one phase diverges."""
    text = Path(__file__).with_name("wide_arcs.min").read_text(encoding="utf-8")
    lines = [(kind, *map(int, rest)) for kind, *rest in map(str.split, text.splitlines()[1:])]
    demands = {line[1]: -line[2] for line in lines if line[0] == "n"}
    arcs = [(u, v, cost, most) for _, u, v, _, most, cost in lines[len(demands) :]]
    G = network(demands, *arcs, kind=nx.MultiDiGraph)
    result = ag.minimum_cost_flow(G)
    assert_proved(G, result)
    assert result.cost == -1274498177698662824911187742811
    assert result.stats["finishing_augmentations"] == 0
    assert result.stats["factorisations"] < 20 * result.stats["phases"]


@pytest.mark.parametrize(
    ("n", "seeds", "steps"), [(20, [21, 109, 186, 312, 386, 421], 25), (150, [33, 112, 191], 45)]
)
def test_lopsided_numbers_need_few_steps_and_no_finishing_path(n, seeds, steps):
    """The larger ones stall on the dense factor, and the next phase takes over."""
    for seed in seeds:
        G = lopsided_problem(seed, n)
        result = ag.minimum_cost_flow(G)
        assert_proved(G, result)
        assert result.stats["finishing_augmentations"] == 0
        assert result.stats["factorisations"] < steps * result.stats["phases"]


def test_steps_that_jam_at_the_start_begin_again_from_a_higher_mu(monkeypatch):
    start = _central_path.Point.__init__

    def jammed_unless_wary(point, arcs, wary):
        start(point, arcs, wary)
        if not wary:
            point.move = lambda step: None

    monkeypatch.setattr(_central_path.Point, "__init__", jammed_unless_wary)
    G = priced(nx.grid_2d_graph(6, 6))
    result = ag.minimum_cost_flow(G)
    assert_proved(G, result)
    assert (result.stats["phases"], result.stats["finishing_augmentations"]) == (2, 0)


@pytest.mark.parametrize(("growth", "most"), [(1, 30), (1e10, 10), (math.nan, 2)])
def test_steps_that_stall_or_diverge_are_soon_given_up(growth, most, monkeypatch):
    def move(point, step):
        point.mu *= growth

    monkeypatch.setattr(_central_path.Point, "move", move)
    G = priced(nx.grid_2d_graph(6, 6))
    with pytest.warns(RuntimeWarning, match="steps ran out"):
        result = ag.minimum_cost_flow(G)
    assert_proved(G, result)
    assert result.stats["factorisations"] <= most


def test_rounding_the_potentials_never_widens_the_duality_gap():
    rng, floors_fail = np.random.default_rng(0), False
    for _ in range(100):
        tail, head = rng.integers(0, 6, (2, 15))
        arcs = Arcs(tail, head, rng.integers(1, 9, 15), rng.integers(-2, 3, 15), np.zeros(6))
        flow, potentials = arcs.capacity * rng.random(15), 3 * rng.random(6)

        def gap(p, arcs=arcs, flow=flow):
            reduced = arcs.reduced(p)
            return reduced @ np.where(reduced > 0, flow, flow - arcs.capacity)

        rounded = _long_steps.round_potentials(arcs, flow, potentials)
        assert gap(rounded) <= gap(potentials) + 1e-9
        floors_fail |= gap(np.floor(potentials)) > gap(potentials)
    assert floors_fail
