"""The predictor and the corrector, the floor on the resistances, and running out of steps."""

import numpy as np
import pytest

import algograph_core as ag
from algograph_core.flow.electrical import long_steps
from algograph_core.flow.electrical._prices import Point
from algograph_core.graphs.families.generators import random_network
from algograph_core.graphs.network import Network
from algograph_core.run import Run


def watch_moves(monkeypatch, look):
    seen, move = [], Point.move

    def watched(point, step):
        seen.append(look(point, step))
        move(point, step)

    monkeypatch.setattr(Point, "move", watched)
    return seen


def test_the_corrector_cancels_the_predictors_second_order_error_and_aims_at_one_mu(monkeypatch):
    def aims(point, step):
        products = point.rooms * point.prices
        predictor = point.direction(-products)
        linear = products + point.rooms * step.prices + point.prices * step.rooms
        wanted = (point.mu_after(predictor) / products.mean()) ** 3
        return (linear + predictor.rooms * predictor.prices) / products.mean(), wanted

    seen = watch_moves(monkeypatch, aims)
    ag.maximum_flow(random_network(30, 120, largest=1000), 0, 29, method="electrical")
    assert len(seen) > 2
    for reached, wanted in seen:
        assert reached == pytest.approx(wanted, abs=1e-9)


def test_the_floor_narrows_the_spread_of_the_conductances(monkeypatch):
    def spreads(point, _):
        resistance = point.ratios.sum(axis=0)
        return resistance.max() / resistance.min(), resistance.max() * point.conductance.max()

    seen, G = watch_moves(monkeypatch, spreads), random_network(200, 800, directed=False)
    for e, (*_, data) in enumerate(G.edges(data=True)):
        data["capacity"] = 1 if e % 3 else 10**6
    G.add_edge(0, 199, capacity=10**6)
    ag.maximum_flow(G, 0, 199, method="electrical")
    unfloored, floored = np.max(seen, axis=0)
    assert floored < unfloored / 10


def test_the_floor_gives_way_on_a_long_directed_path():
    n = 100_000
    capacity = np.full(n - 1, 10**6)
    path, run = Network.from_arrays(n, range(n - 1), range(1, n), capacity, 0 * capacity), Run()
    assert (long_steps.electrical(path, 0, n - 1, run) == 10**6).all()
    assert run.stats["factorisations"] <= 15
    assert run.stats["finishing_augmentations"] == 0


def test_running_out_of_steps_is_reported_at_the_callers_line(monkeypatch):
    G = random_network(30, 120, largest=1000)
    monkeypatch.setattr(long_steps, "_MOST_STEPS", 2)
    with pytest.warns(RuntimeWarning) as caught:
        result = ag.maximum_flow(G, 0, 29, method="electrical")
    assert result.value == ag.maximum_flow(G, 0, 29).value
    assert "The 2 long steps ran out" in str(caught[0].message)
    assert f"({result.stats['finishing_augmentations']} of them)" in str(caught[1].message)
    assert {warning.filename for warning in caught} == {__file__}


@pytest.mark.filterwarnings("error")
def test_finishing_on_the_last_allowed_step_is_not_running_out(monkeypatch):
    G = random_network(30, 120, largest=1000)
    needed = ag.maximum_flow(G, 0, 29, method="electrical").stats
    monkeypatch.setattr(long_steps, "_MOST_STEPS", needed["factorisations"])
    assert ag.maximum_flow(G, 0, 29, method="electrical").stats == needed
