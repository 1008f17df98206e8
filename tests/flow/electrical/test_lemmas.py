"""Statements behind the running times of the electrical methods, against direct computations."""

import copy
import itertools
import math
from dataclasses import replace

import networkx as nx
import numpy as np
import pytest

import algograph_core as ag
from algograph_core.flow.electrical.boosting import boost
from algograph_core.flow.electrical.madry import progress_step
from algograph_core.graphs.families.generators import random_network
from algograph_core.run import Run
from tests.flow.electrical.test_coupling import loosened, under_way

SIDES = np.array([(1, *inner, 0) for inner in itertools.product([0, 1], repeat=6)])


def smallest_cut(state, forward, backward):
    """The maximum flow from 0 to 7 with these capacities, by trying all 64 cuts."""
    crossing = SIDES[:, state.tail] - SIDES[:, state.head]
    return (((crossing > 0) * forward + (crossing < 0) * backward) @ state.copies).min()


@pytest.mark.parametrize("steps", [0, 10, 60])
def test_the_residual_graph_can_carry_exactly_what_is_missing(steps):
    """Mądry, Fact 2.1."""
    state, best = under_way(2, steps)
    routed = state.inflow(state.flow)[state.t]
    assert routed + smallest_cut(state, state.ahead, state.behind) == pytest.approx(best)


@pytest.mark.parametrize("seed", range(3))
def test_the_scaled_potentials_minimise_the_dual_energy(seed):
    """Mądry, Lemma 2.2. For a demand from s to t it is the Waterloo notes' conductance theorem."""
    state, rng = under_way(seed)[0], np.random.default_rng(seed)

    def dual_energy(phi):
        return ((phi[state.head] - phi[state.tail]) ** 2 / state.resistance).sum()

    scattered = rng.normal(size=8)
    for demand in (np.eye(8)[7] - np.eye(8)[0], scattered - scattered.mean()):
        current = state.electrical_flow(demand)
        energy = state.resistance @ current.flow**2
        best = current.potentials / energy
        assert (demand @ best, dual_energy(best)) == pytest.approx((1, 1 / energy))
        for change in 1e-3 * rng.normal(size=(20, 8)):
            other = best + change
            assert dual_energy(other / (demand @ other)) > 1 / energy


def test_the_tension_leaves_its_tangent_by_at_most_five_x_squared_over_u_cubed():
    """Mądry, Fact 3.4; Wykpis, Lemma 3.3.3."""
    for steps, reach in itertools.product([0, 150], [-1 / 4, -1 / 50, 1 / 50, 1 / 4]):
        state, _ = under_way(0, steps)
        u, x = state.room, reach * state.room
        tangent = state.tension + state.resistance * x
        state.push(x)
        assert (np.abs(state.tension - tangent) <= 5 * x**2 / u**3).all()


@pytest.mark.parametrize(("seed", "surplus"), [(0, 0), (1, 0), (2, 100)])
def test_preconditioning_keeps_a_tenth_routable_and_so_bounds_energy_and_steps(seed, surplus):
    """Mądry, Lemmas 3.8 and 3.9; Wykpis, Lemmas 3.4.1, 3.4.2, 3.4.4 and 3.4.5."""
    state, _ = under_way(seed, 0, precondition=True)
    state.missing = state.target = state.target + surplus
    least_share, steps = 1 / (33 * math.sqrt(200 * state.m)), 0
    while 1 < state.missing <= state.most_left:
        missing, current = state.missing, state.electrical_flow()
        assert smallest_cut(state, state.room, state.room) >= missing / 10
        assert state.energy(current.flow) <= 200 * state.m / (1 - state.alpha) ** 2
        progress_step(state, Run(), current)
        assert state.missing <= (1 - least_share) * missing
        steps += 1
    assert 0 < steps <= math.log(state.target) / least_share
    assert (state.missing <= 1) == (surplus == 0)


def test_misprint_the_preconditioning_lemmas_fail_for_a_target_far_above_the_maximum():
    """Mądry's Lemmas 3.8 and 3.9 do not state the F ≤ 3F*/2 that their proof uses."""
    state, _ = under_way(0, 0, precondition=True)
    state.missing = state.target = 20 * state.target
    assert state.missing <= state.most_left  # the embedding refutes nothing
    assert smallest_cut(state, state.room, state.room) < state.missing / 10
    assert state.electrical_flow().energy > 200 * state.m


@pytest.mark.parametrize("steps", [20, 300])
def test_the_more_congested_an_edge_the_shorter_its_boosted_path(steps):
    """Mądry, Lemma 4.3, before (22) and (23) are put in: û ≥ |ρ| F / energy."""
    state, _ = under_way(1, steps, precondition=True)
    current, U = state.electrical_flow(), 20
    least_room = np.abs(current.congestion) * state.target / current.energy
    assert (state.room >= least_room).all()
    for e in np.argsort(-least_room)[:8]:
        added = boost(copy.deepcopy(replace(state, _solver=None)), e, U)
        assert added <= 2 + 2 * U / least_room[e]


@pytest.mark.parametrize("seed", range(3))
def test_a_step_by_the_3_norm_loses_little_energy(seed):
    """Mądry, Lemma 4.4, with 1/4 for the hidden constant. Undoing a flow makes energy fall."""
    state, _ = under_way(seed, 100)
    state.s, state.t, state.missing = state.t, state.s, state.target
    for _ in range(30):
        before = state.electrical_flow()
        spread = (state.norm(before.congestion, 3) / state.norm(before.congestion)) ** 2
        progress_step(state, Run(), before, p=3)
        assert 1 < before.energy / state.electrical_flow().energy <= 1 + spread / 4


def test_the_effective_resistance_is_at_least_one_over_the_squared_maximum_flow():
    """The Waterloo notes' lower bound on R(0), for unit capacities and resistances."""
    for seed in range(10):
        G = random_network(10, 22, largest=1, directed=False, seed=seed)
        assert ag.effective_resistance(G, 0, 9) * nx.maximum_flow_value(G, 0, 9) ** 2 >= 1


def test_misprint_the_forward_room_written_twice_leaves_a_violation_of_first_order():
    """Wykpis, Algorithm 16 and (3.12)."""
    right, printed = loosened(0), loosened(0)
    before, gap = right.norm(right.violation), right.stretch - right.tension
    right.push(gap / (1 / right.ahead**2 + 1 / right.behind**2))
    printed.push(gap / (2 / printed.ahead**2))
    assert right.norm(right.violation) <= 5.1 * before**2 < printed.norm(printed.violation)


def test_misprint_a_search_that_runs_while_low_is_below_high_never_ends():
    """Wykpis, Algorithm 12, lines 7 to 14: a round that changes nothing repeats for ever."""
    for best in range(1, 65):
        high = 2 ** best.bit_length()
        low, seen = high // 2, set()
        while low < high and (low, high) not in seen:
            seen.add((low, high))
            middle = (low + high) // 2
            low, high = (middle, high) if middle <= best else (low, middle)
        assert (low, high) == (best, best + 1)
