"""The verdict of ``route`` is exact, even where its amounts do not fit 64 bits."""

import math
from collections import Counter
from decimal import Decimal
from fractions import Fraction

import pytest

import algograph_core as ag
from tests.flow.combinatorial.test_push_relabel import assert_valid_solution, instance, unroutable
from tests.flow.networks import parse
from tests.oracles import assert_invariants_hold


@pytest.mark.parametrize("method", ["basic", "trees"])
@pytest.mark.parametrize("large", [1e15, 1e20, 1e300, Decimal("1e40"), Fraction(10**30, 7)])
def test_a_small_supply_counts_beside_a_huge_one(large, method):
    supply, sinks = {"a": large, "b": 1}, {"t": math.inf}
    stuck = ag.route(parse("a>t t>b"), supply, sinks, method=method, trace=True)
    assert (stuck.feasible, stuck.cut, stuck.shortfall) == (False, {"b"}, 1)
    assert stuck.excess == {"a": 0, "b": 1, "t": 0}
    assert_invariants_hold(stuck.trace)
    routed = ag.route(parse("a>t b>t:1"), supply, sinks, method=method)
    assert (routed.feasible, routed.flow["a"], routed.flow["b"]) == (True, {"t": large}, {"t": 1})


def test_a_small_supply_does_not_fit_a_sink_that_a_huge_one_fills():
    result = ag.route(parse("a>t b>t"), {"a": 1e20, "b": 1.0}, {"t": 1e20})
    assert (result.feasible, result.shortfall) == (False, 1)


def test_a_starting_flow_does_not_hide_a_small_supply():
    G, supply = parse("a>t t>b"), {"a": 1e16, "b": 1.0}
    assert ag.route(G, supply, {"t": math.inf}, flow={"a": {"t": 1e16}}).cut == {"b"}


def test_rounding_does_not_strand_what_fits_exactly():
    G = parse("a>c:1 b>c:1 c>t:0.3 t>a:1e-30", number=float)
    assert ag.route(G, {"a": 0.1, "b": 0.2}, {"t": 0.3}).feasible


def test_amounts_of_every_size_agree_with_networkx_in_exact_arithmetic():
    verdicts = Counter()
    for seed in range(60):
        G, supply, sinks = instance(seed, lambda r: Fraction(7) ** r.choice([-50, -20, 0, 30]))
        supply["tiny"] = sinks["tiny"] = Fraction(1, 3**200)  # too small for any 64-bit scale
        supply.setdefault(0, Fraction(7) ** -50)
        G.add_node("tiny")
        result = ag.route(G, supply, sinks)
        assert result.shortfall == unroutable(G, supply, sinks)
        assert_valid_solution(G, supply, sinks, result)
        verdicts[result.feasible] += 1
    assert min(verdicts[True], verdicts[False]) > 5


def test_an_exact_answer_can_be_resumed():
    for seed in range(40):
        G, supply, sinks = instance(seed, lambda r: 10 ** r.uniform(-20, 20))
        first = ag.route(G, supply, sinks)
        second = ag.route(G, supply, sinks, flow=first.flow, levels=first.levels)
        assert first.feasible == second.feasible == (unroutable(G, supply, sinks) == 0)
