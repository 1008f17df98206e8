"""The lemmas of Mądry's section 3, one step at a time."""

import networkx as nx
import numpy as np
import pytest

from algograph_core.errors import InputError
from algograph_core.flow.electrical.coupling import Coupling, augmentation_step, fixing_step
from algograph_core.flow.electrical.madry import progress_step, route_flow
from algograph_core.graphs.families.generators import random_network
from algograph_core.graphs.network import Network, index_network
from algograph_core.run import Run


def under_way(seed, steps=40, precondition=False):
    """A coupling part of the way to the maximum, and that maximum."""
    G = random_network(8, 18, directed=False, seed=seed)
    best = nx.maximum_flow_value(G, 0, 7)
    state = Coupling.start(index_network(G), 0, 7, best, precondition=precondition)
    for _ in range(steps):
        progress_step(state, Run())
    return state, best


def loosened(seed):
    state, _ = under_way(seed)
    current = state.electrical_flow()
    augmentation_step(state, current, 4 / (33 * state.norm(current.congestion, 4)))
    return state


def imbalance(state):
    return np.abs(state.inflow(state.flow)[1:-1]).max()


@pytest.mark.parametrize("seed", range(4))
def test_the_current_climbs_the_potentials_despite_the_misprint_in_ohms_law(seed):
    state, best = under_way(seed)
    current = state.electrical_flow()
    rise = current.potentials[state.head] - current.potentials[state.tail]
    assert state.inflow(rise / state.resistance)[state.t] == pytest.approx(best)
    assert current.flow == pytest.approx(rise / state.resistance)


@pytest.mark.parametrize("seed", range(4))
def test_energy_lies_between_one_and_two_squared_congestions(seed):
    state, _ = under_way(seed)
    current = state.electrical_flow()
    assert current.energy == pytest.approx(state.energy(current.flow))
    assert 1 <= current.energy / state.norm(current.congestion) ** 2 <= 2


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize("reach", [0.01, 0.1, 0.25])
def test_augmenting_adds_a_violation_of_second_order(seed, reach):
    state = loosened(seed)
    before, current = state.violation, state.electrical_flow()
    delta = reach / np.abs(current.congestion).max()
    augmentation_step(state, current, delta)
    assert np.all(state.violation <= 4 / 3 * before + 7 * (delta * current.congestion) ** 2 + 1e-12)


@pytest.mark.parametrize("seed", range(4))
def test_fixing_squares_the_violation_and_keeps_the_value(seed):
    state = loosened(seed)
    before, value = state.norm(state.violation), state.inflow(state.flow)[state.t]
    assert 1 / 200 < before <= 1 / 50
    fixing_step(state)
    assert state.norm(state.violation) <= 5 * before**2
    assert state.inflow(state.flow)[state.t] == pytest.approx(value)
    assert imbalance(state) < 1e-12


def test_misprint_subtracting_theta_doubles_the_violation():
    state = loosened(0)
    before = state.norm(state.violation)
    state.push(-(state.stretch - state.tension) / state.resistance)
    assert state.norm(state.violation) == pytest.approx(2 * before, rel=0.05)


def test_misprint_a_factor_of_delta_in_the_fixing_step_breaks_conservation():
    state = loosened(0)
    theta = (state.stretch - state.tension) / state.resistance
    state.push(theta)
    state.push(0.01 * state.electrical_flow(-state.inflow(theta)).flow)
    assert imbalance(state) > 1e-4


def test_misprint_the_old_violation_counts_for_four_three_hundredths():
    # A pair at the limit of well coupled, after the paper's step, can still be fixed.
    state = loosened(0)
    state.push((state.stretch - state.tension) / state.resistance)
    state.y[1:] += 1e-3
    state.y[1:] += 1e-3 * (0.01 / state.norm(state.violation) - 1)
    current = state.electrical_flow()
    augmentation_step(state, current, 1 / (33 * state.norm(current.congestion, 4)))
    assert 0.009 < state.norm(state.violation) <= 4 / 300 + 7 / 33**2 < 1 / 50 < 4 / 200 + 7 / 33**2


@pytest.mark.parametrize("precondition", [False, True])
@pytest.mark.parametrize("steps", [1, 30, 120])
def test_the_embedding_bounds_what_is_left(precondition, steps):
    state, _ = under_way(1, steps, precondition)
    assert 0 < state.missing <= state.most_left < np.inf


def test_one_edge_with_copies_moves_as_the_separate_edges_do():
    merged, _ = under_way(2, 25, precondition=True)
    m, capacity = len(merged.tail) - 1, np.rint((merged.ahead + merged.behind) / 2)
    tail, head, capacity = (
        np.append(a, [a[-1]] * (m - 1)) for a in (merged.tail, merged.head, capacity)
    )
    apart = Coupling.start(
        Network.from_arrays(8, tail, head, capacity, capacity), 0, 7, merged.target
    )
    for _ in range(25):
        progress_step(apart, Run())
    assert apart.flow[: m + 1] == pytest.approx(merged.flow)
    assert apart.y == pytest.approx(merged.y)


def test_the_steps_do_not_depend_on_the_target():
    network = index_network(random_network(8, 18, directed=False))
    low, high = (Coupling.start(network, 0, 7, F) for F in (50, 5000))
    for _ in range(30):
        progress_step(low, Run())
        progress_step(high, Run())
    assert low.flow == pytest.approx(high.flow)


def test_misprint_alpha_never_reaches_one_at_the_maximum():
    state, _ = under_way(0, 0)
    assert route_flow(state, Run(), within=1e-6)
    assert 0 < state.missing < 1e-6


def test_a_directed_network_must_be_reduced_first():
    with pytest.raises(InputError, match="to_undirected"):
        Coupling.start(Network.from_arrays(2, [0], [1], [1], [0]), 0, 1, 1)
