"""Mądry's section 4: what a boost keeps, what it changes, and when it is used."""

import numpy as np
import pytest

import algograph_core as ag
from algograph_core.errors import InputError
from algograph_core.flow.electrical.boosting import boost
from algograph_core.flow.electrical.coupling import Coupling, augmentation_step
from algograph_core.flow.electrical.madry import progress_step
from algograph_core.graphs.network import index_network
from algograph_core.run import Run
from tests.flow.electrical.cases import detour, network_of, six_paths
from tests.flow.electrical.test_coupling import under_way
from tests.oracles import assert_invariants_hold, assert_maximum_flow


@pytest.mark.parametrize("e", range(0, 18, 2))
def test_a_boost_keeps_coupling_and_capacity_and_doubles_resistance(e):
    state, _ = under_way(3)
    gamma, r, rooms = (
        state.norm(state.violation),
        state.resistance[e],
        (state.ahead[e], state.behind[e]),
    )
    before, inflow = state.electrical_flow(), state.inflow(state.flow)
    share = before.congestion[e] ** 2 / state.norm(before.congestion) ** 2

    added = boost(state, e, U=10)
    path = [e, *range(18, 18 + added)]
    assert added == 1 + np.ceil(20 / min(rooms))
    assert state.norm(state.violation) == pytest.approx(gamma, abs=1e-9)
    assert (state.ahead[path].min(), state.behind[path].min()) == rooms
    assert state.inflow(state.flow) == pytest.approx(np.append(inflow, np.zeros(added)))
    assert 2 <= state.resistance[path].sum() / r <= 2.5
    assert state.electrical_flow().energy >= before.energy * (1 + share / 8)  # Lemma 4.1


def test_misprint_an_edge_without_tension_needs_no_tail():
    state, _ = under_way(0, steps=0)
    assert boost(state, 0, U=10) == 1
    assert state.norm(state.violation) == 0


@pytest.mark.parametrize("precondition", [False, True])
def test_by_default_the_direct_edge_is_boosted(precondition):
    G = six_paths()
    result = ag.maximum_flow(
        G, "s", "t", method="madry-boosted", precondition=precondition, trace=True
    )
    assert_maximum_flow(G, "s", "t", result)
    assert_invariants_hold(result.trace)
    boosts = result.trace.of_kind("boost")
    assert len(boosts) == result.stats["boosts"] > 0
    assert boosts[0].state["path"][0] == 0
    assert result.stats["added_edges"] <= (1 + precondition) * G.size() / 10


def test_a_larger_budget_allows_boosts_with_tails_and_keeps_every_invariant():
    G = six_paths()
    result = ag.maximum_flow(
        G, "s", "t", method="madry-boosted", budget=2, energy_constant=4, trace=True
    )
    assert_maximum_flow(G, "s", "t", result)
    assert_invariants_hold(result.trace)
    assert max(len(step.state["path"]) for step in result.trace.of_kind("boost")) > 2


def test_misprint_the_papers_constants_only_boost_until_the_budget_is_spent():
    paper = {"norm_constant": 33, "energy_constant": 1.4e7, "budget": 3}
    result = ag.maximum_flow(six_paths(), "s", "t", method="madry-boosted", trace=True, **paper)
    kinds = [step.kind for step in result.trace]
    assert kinds.index("augment") == 1 + result.stats["boosts"] == 1 + 3 * 74


def test_misprint_an_extra_one_minus_alpha_in_the_step_breaks_capacity():
    state, _ = under_way(0, steps=0)
    while state.alpha < 0.99:
        progress_step(state, Run(), p=3)
    current = state.electrical_flow()
    augmentation_step(
        state, current, 1 / (33 * (1 - state.alpha) * state.norm(current.congestion, 3))
    )
    assert not state.feasible


def test_boosting_uses_the_3_norm():
    trace = ag.maximum_flow(
        network_of("sa9 at8"), "s", "t", method="madry-boosted", trace=True
    ).trace
    step = trace.of_kind("augment")[-1].state
    assert 33 * step["delta"] * np.cbrt(
        step["copies"] @ abs(step["congestion"]) ** 3
    ) == pytest.approx(1)


@pytest.mark.parametrize(
    "option", [{"eta": 2}, {"budget": -1}, {"norm_constant": 0}, {"energy_constant": "8"}]
)
def test_senseless_constants_are_refused(option):
    with pytest.raises(InputError, match=next(iter(option))):
        ag.maximum_flow(network_of("st1"), "s", "t", method="madry-boosted", **option)


def on_the_detour(**options):
    """With η = 1/6 the threshold of (23) is 1 / energy_constant, whatever m is."""
    tuned = {"eta": 1 / 6, "norm_constant": 100, "energy_constant": 0.8, "stop_early": False}
    result = ag.maximum_flow(
        detour(), "s", "t", method="madry-boosted", precondition=False, **tuned | options
    )
    assert result.value == 4
    return result


def test_boosts_save_steps_and_solves_on_a_detour_with_no_finishing_path():
    plain, boosted = on_the_detour(budget=0).stats, on_the_detour().stats
    assert plain["boosts"] == 0 < boosted["boosts"]
    assert plain["finishing_augmentations"] == boosted["finishing_augmentations"] == 0
    assert boosted["progress_steps"] < 0.9 * plain["progress_steps"]
    assert boosted["laplacian_solves"] < 0.9 * plain["laplacian_solves"]


def test_a_high_energy_edge_is_boosted_only_while_inequality_24_fails():
    state = Coupling.start(index_network(detour()), 2, 1, target=4)
    norm = state.norm(state.electrical_flow().congestion, 3)
    just_fails = 202 ** (1 / 3) / norm
    assert on_the_detour(norm_constant=1.01 * just_fails).stats["boosts"] > 0
    assert on_the_detour(norm_constant=0.99 * just_fails).stats["boosts"] == 0


def test_only_edges_above_the_threshold_23_are_boosted():
    assert on_the_detour(energy_constant=1 / 4.1).stats["boosts"] == 0  # no |ρ| is above F = 4


def test_at_most_m_to_the_4_eta_edges_are_boosted_at_once():
    stats = on_the_detour(eta=0, energy_constant=12).stats
    assert stats["boosts"] == stats["boosting_steps"] > 2


def test_stopping_early_leaves_the_last_units_to_augmenting_paths():
    early, late = (
        ag.maximum_flow(six_paths(), "s", "t", method="madry-boosted", stop_early=stop).stats
        for stop in (True, False)
    )
    assert early["progress_steps"] < late["progress_steps"]
    assert late["finishing_augmentations"] == 0
