"""The framework, its lemmas and the heuristics of the tuned method."""

import math
import random
from collections import Counter
from fractions import Fraction

import networkx as nx
import pytest

import algograph_core as ag
from algograph_core.flow.combinatorial import routing
from algograph_core.graphs.families.generators import grid_network, random_network
from tests.flow.networks import exact_copy, parse, tangle
from tests.oracles import assert_invariants_hold, assert_maximum_flow, total_capacities


def instance(seed, amount=lambda rng: rng.randint(0, 9)):
    G, rng = tangle(seed, amount), random.Random(-seed)
    supply, sinks = ({v: amount(rng) for v in G if rng.random() < p} for p in (0.4, 0.6))
    return G, supply, sinks


def unroutable(G, supply, sinks):
    """How much cannot be routed, by networkx with a super-source and a super-sink."""
    H = G.to_directed()
    H.add_nodes_from("st")
    H.add_weighted_edges_from([("s", v, x) for v, x in supply.items()], "capacity")
    H.add_weighted_edges_from([(v, "t", x) for v, x in sinks.items()], "capacity")
    total = sum(Fraction(str(x)) for x in supply.values())
    return total - nx.maximum_flow_value(exact_copy(H), "s", "t")


def assert_valid_solution(G, supply, sinks, result):
    capacity, mass, level = total_capacities(G), Counter(supply), result.levels
    sent = Counter({(u, v): x for u, row in result.flow.items() for v, x in row.items()})
    for (u, v), x in sent.items():
        assert 0 <= x <= capacity[u, v]
        mass[u] -= x
        mass[v] += x
        for a, b in ((u, v), (v, u)):
            assert level[a] <= level[b] + 1 or sent[a, b] - sent[b, a] == capacity[a, b]
    for v in G:
        assert mass[v] >= (sinks.get(v, 0) if level[v] else 0)
        assert result.excess[v] == max(mass[v] - sinks.get(v, 0), 0)
        assert not result.excess[v] or level[v] == result.height


def shortfall(G, supply, sinks, S):
    leaving = sum(c for (u, v), c in total_capacities(G).items() if u in S and v not in S)
    return sum(supply.get(v, 0) - sinks.get(v, 0) for v in S) - leaving


@pytest.mark.parametrize("method", ["basic", "trees"])
def test_full_height_gives_a_flow_or_a_cut_that_forbids_one_also_when_directed(method):
    verdicts = Counter()
    for seed in range(200):
        G, supply, sinks = instance(seed)
        result, missing = ag.route(G, supply, sinks, method=method), unroutable(G, supply, sinks)
        assert_valid_solution(G, supply, sinks, result)
        assert result.feasible == (missing == 0) == (result.cut is None)
        assert result.shortfall == missing == shortfall(G, supply, sinks, result.cut or ())
        verdicts[result.feasible, G.is_directed()] += 1
    assert len(verdicts) == 4


@pytest.mark.parametrize("height", [1, 2, 3])
def test_a_low_height_gives_a_valid_solution_and_the_best_level_cut(height):
    for seed in range(40):
        G, supply, sinks = instance(seed)
        result = ag.route(G, supply, sinks, height=height, trace=True)
        assert_valid_solution(G, supply, sinks, result)
        assert_invariants_hold(result.trace)
        if not result.feasible:
            cuts = [{v for v in G if result.levels[v] > k} for k in range(height)]
            assert result.cut in cuts
            assert result.shortfall == max(shortfall(G, supply, sinks, S) for S in cuts)


def test_every_operation_is_recorded_counted_and_within_its_bound():
    for seed in range(24):
        result = ag.route(*instance(seed), trace=True)
        stats, kinds = result.stats, Counter(step.kind for step in result.trace)
        assert_invariants_hold(result.trace)
        assert kinds["relabel"] == stats["relabels"] == sum(result.levels.values())
        assert kinds["push"] == stats["saturating_pushes"] + stats["unsaturating_pushes"]
        assert [i.value for i in result.trace[-2].invariants[2:]] == list(stats.values())


def test_an_unsaturating_push_lowers_the_potential_despite_the_misprint():
    """The proof of Lemma 3.6 prints ℓ(u) = ℓ(v) − 1 for a push from u to v. It is ℓ(v) + 1."""
    trace, seen = ag.route(*instance(5), trace=True).trace, 0
    potential = [step.state["level"][step.state["excess"] > 0].sum() for step in trace]
    for step in trace.of_kind("push"):
        (u, v), level = step.state["arc"], step.state["level"]
        assert level[u] == level[v] + 1
        if "unsaturating" in step.caption:
            assert potential[step.number] < potential[step.number - 1]
            seen += 1
    assert seen


def test_arcs_on_a_level_or_upwards_may_have_room_despite_the_misprint():
    """The gloss on Definition 3.1 says that only edges between adjacent levels have room."""
    result = ag.route(parse("a>b:1 c>d:5", nx.Graph), {"a": 2}, {"b": 9})
    assert result.levels == {"a": 5, "b": 0, "c": 0, "d": 0}
    assert result.flow["b"]["a"] == result.flow["c"]["d"] == 0


def test_a_run_continues_from_an_earlier_state_with_more_height_and_supply():
    for seed in range(60):
        G, supply, sinks = instance(seed)
        first = ag.route(G, supply, sinks, height=2)
        supply[0] = supply.get(0, 0) + 2
        second = ag.route(G, supply, sinks, flow=first.flow, levels=first.levels)
        assert_valid_solution(G, supply, sinks, second)
        assert second.shortfall == unroutable(G, supply, sinks)
        assert second.stats["relabels"] == sum(second.levels.values()) - sum(first.levels.values())


@pytest.mark.parametrize("amount", [lambda r: r.random(), lambda r: 10 ** r.uniform(-9, 9)])
def test_a_state_of_arbitrary_floats_can_be_resumed(amount):
    for seed in range(60):
        G, supply, sinks = instance(seed, amount)
        first = ag.route(G, supply, sinks, height=2)
        second = ag.route(G, supply, sinks, flow=first.flow, levels=first.levels)
        slack = 1e-9 * sum(supply.values())
        assert abs(second.shortfall - unroutable(G, supply, sinks)) <= slack


def test_supplies_and_capacities_share_one_scale():
    G = parse("a>c:1 b>c:1 c>d:0.3", number=float)
    assert ag.route(G, {"a": 0.1, "b": 0.2}, {"d": 0.3}).flow["c"]["d"] == 0.3
    result = ag.route(parse("a>b:1"), {"a": Fraction(4, 3)}, {"b": math.inf})
    assert (result.cut, result.shortfall) == ({"a"}, Fraction(1, 3))


def test_unbounded_edges_and_an_empty_problem_work():
    assert ag.route(nx.path_graph(3), {0: 2**61}, {2: math.inf}).flow[1][2] == 2**61
    assert ag.route(nx.path_graph(3), {0: 2}, {2: 1}).cut == {0, 1, 2}
    assert repr(ag.route(nx.Graph(), {}, {})) == "<Routed all 0 of the supply>"


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ({"supply": {"a": -1}}, "supply at 'a' is -1, but cannot be negative"),
        ({"supply": {"a": math.inf}}, "supply at 'a' is infinite"),
        ({"supply": {"a": 2**62}}, r"2\^62"),
        ({"supply": {"A": 1}}, "Did you mean 'a'"),
        ({"supply": [3, 0, 0]}, "supply must be a dict"),
        ({"sink_capacity": {"c": math.nan}}, "sink capacity at 'c' is NaN"),
        ({"height": 0}, "height must be a whole number of at least 1"),
        ({"height": 2.5}, "height must be a whole number"),
        ({"flow": {"a": {"b": 3}}}, r"exceeds the capacity of edge \('a', 'b'\)"),
        ({"flow": {"b": {"c": 1}}}, "not a preflow: vertex 'b' sends 1 more"),
        ({"flow": {"b": {"a": 1}}}, "not an edge"),
        ({"flow": {"a": {"b": -1}}}, "negative"),
        ({"levels": {"a": 2}}, r"invariant 1: \('a', 'b'\) has room"),
        ({"levels": {"c": 1}}, "invariant 2: vertex 'c'"),
        ({"levels": {"a": 5}}, "above the height 4"),
        ({"levels": {"a": -1}}, "whole number"),
    ],
)
def test_bad_arguments_and_invalid_states_are_refused(arguments, cause):
    arguments = {"supply": {"a": 3}, "sink_capacity": {"c": 3}, **arguments}
    with pytest.raises(ag.InputError, match=cause):
        ag.route(parse("a>b:2 b>c:2"), **arguments)


def test_a_loop_that_loses_mass_fails_the_check(monkeypatch):
    monkeypatch.setitem(routing._LOOPS, "basic", lambda state, run: state.surplus.fill(0))
    with pytest.raises(ag.CertificateError):
        ag.route(parse("a>b:2"), {"a": 1}, {"b": 1})


@pytest.mark.parametrize("gaps", [False, True])
@pytest.mark.parametrize("global_relabels", [False, True])
def test_each_heuristic_keeps_the_invariants_and_can_be_switched_off(gaps, global_relabels):
    total = Counter()
    for seed in range(12):
        G = grid_network(4, 4, seed=seed) if seed % 2 else random_network(15, 45, seed=seed)
        options = {"gaps": gaps, "global_relabels": global_relabels}
        traced, plain = (ag.maximum_flow(G, 0, 14, trace=t, **options) for t in (True, False))
        assert_maximum_flow(G, 0, 14, traced)
        assert_invariants_hold(traced.trace)
        assert traced.stats == plain.stats
        total.update(traced.stats)
    assert (total["gaps"] > 0, total["global_relabels"] > 0) == (gaps, global_relabels)


def test_the_highest_active_vertex_goes_first():
    trace = ag.maximum_flow(grid_network(5, 5, seed=3), 6, 18, trace=True).trace
    assert len(trace.of_kind("push", "relabel", "gap")) > 20
    for step in trace.of_kind("push", "relabel", "gap"):
        before = trace[step.number - 1].state
        active = (before["excess"] > 0) & (before["level"] < before["height"])
        assert before["level"][step.state["vertex"]] == before["level"][active].max()


def test_runs_longer_than_one_compiled_call_agree():
    G = grid_network(45, 45, largest=100)
    G.add_weighted_edges_from([("s", 45 * i, 999) for i in range(45)], "capacity")
    G.add_weighted_edges_from([(45 * i + 44, "t", 999) for i in range(45)], "capacity")
    tuned, basic = (ag.maximum_flow(G, "s", "t", method=f"push-relabel{x}") for x in ("", "-basic"))
    assert_maximum_flow(G, "s", "t", basic)
    assert tuned.source_side == basic.source_side
    assert tuned.stats["global_relabels"] > 1
    assert 20 * tuned.stats["relabels"] < basic.stats["relabels"]
