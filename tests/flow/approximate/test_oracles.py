"""What each oracle promises for any weights, and what the weights and the average add to it."""

import itertools

import networkx as nx
import numpy as np
import pytest

from algograph_core.flow.approximate import _oracles
from algograph_core.flow.approximate._weights import Search
from algograph_core.graphs.families.generators import random_network
from algograph_core.graphs.network import index_network
from algograph_core.run import Run
from tests.flow.approximate.test_approximate import assert_proved
from tests.oracles import assert_invariants_hold


def search_on(G, s, t, eps=0.1):
    network = index_network(G)
    return Search(network, network.vertex(s), network.vertex(t), network.forward * 1.0, 1.0, eps)


def segmentation(price):
    """A bright square under heavy noise: 1,038 arcs."""
    image = np.random.default_rng(0).normal(32, 22, (13, 14))
    image[3:10, 3:10] += 36
    G = nx.DiGraph(nx.grid_2d_graph(*image.shape))
    nx.set_edge_attributes(G, price, "capacity")
    for pixel, brightness in np.ndenumerate(image.clip(0, 100).round()):
        G.add_edge("s", pixel, capacity=brightness)
        G.add_edge(pixel, "t", capacity=100 - brightness)
    return G


def test_the_floor_of_eps_over_m_bounds_the_width_on_an_edge_without_weight():
    G = nx.complete_bipartite_graph(2, 200)
    G.add_edge(0, 1)
    nx.set_edge_attributes(G, 1, "capacity")
    search = search_on(G, 0, 1, eps=0.5)
    direct = search.network.tail + search.network.head == 1
    oracle = _oracles.ElectricalOracle(search, Run())
    flow, _ = oracle(np.where(direct, 1e-30, 1 / 400), search.capacity)
    assert search.congestion(201 * flow).max() <= oracle.width_bound(201, search.capacity) < 201 / 3


@pytest.mark.parametrize("kind", ["ElectricalOracle", "ShortestPathOracle", "ShortPathsOracle"])
@pytest.mark.parametrize("seed", range(5))
def test_any_weights_get_a_unit_flow_of_small_average_congestion(kind, seed):
    G = random_network(20, 90, largest=1000, directed=kind == "ShortPathsOracle", seed=seed)
    search, rng = search_on(G, 0, 19), np.random.default_rng(seed)
    oracle, network = getattr(_oracles, kind)(search, Run()), search.network
    for weights in rng.dirichlet(np.full(network.m, 0.3), 10):
        flow, potentials = oracle(weights, search.capacity)
        outflow = np.bincount(network.tail, flow, 20) - np.bincount(network.head, flow, 20)
        assert outflow == pytest.approx([1, *[0] * 18, -1], abs=1e-8)
        average = weights @ search.congestion(search.sweep(potentials) * flow)
        assert average <= oracle.average_bound + 1e-9 < 1.26


@pytest.mark.parametrize("price", [1, 8, 32, 128])
def test_a_segmentation_network_takes_few_rounds(price):
    result = assert_proved(segmentation(price), "s", "t", trace=True)
    assert_invariants_hold(result.trace)
    assert result.stats["rounds"] < 500


@pytest.mark.parametrize("directed", [False, True])
def test_each_weight_is_multiplied_by_one_plus_a_step_times_its_congestion(directed):
    G = segmentation(8) if directed else segmentation(8).to_undirected()
    rounds = [step.state for step in assert_proved(G, "s", "t", 0.03, trace=True).trace[:-1]]
    assert len(rounds) > 5
    for now, then in itertools.pairwise(rounds[:6]):
        growth = then["weights"] / now["weights"]
        slope, start = np.polyfit(now["congestion"], growth, 1)
        assert growth == pytest.approx(start + slope * now["congestion"])
        assert 0.01 <= slope / start * now["congestion"].max() <= 1 + 1e-9


def test_the_average_fits_far_more_than_any_one_answer_of_the_oracle():
    G = nx.complete_bipartite_graph(2, 8)
    nx.set_edge_attributes(G, 1, "capacity")
    search = search_on(G, 0, 1)
    search.cut = 8
    for middle in range(2, 10):
        path = (search.network.tail == middle) | (search.network.head == middle)
        search.average_in(8.0 * path, 8, step=1)
    assert search.value > 4  # one path alone carries 1


@pytest.mark.parametrize("seed", range(3))
def test_the_oracles_minimise_what_they_should(seed):
    G = random_network(12, 40, largest=100, directed=False, seed=seed)
    search = search_on(G, 0, 11)
    network, capacity = search.network, search.capacity
    weights = np.random.default_rng(seed).dirichlet(np.ones(network.m))
    resistance = (weights + search.eps / 4 / network.m) / capacity**2
    for u, v, r, length in zip(
        network.tail, network.head, resistance, weights / capacity, strict=True
    ):
        G.edges[u, v].update(r=r, length=length)
    current, _ = _oracles.ElectricalOracle(search, Run())(weights, capacity)
    path, _ = _oracles.ShortestPathOracle(search, Run())(weights, capacity)
    assert resistance @ current**2 == pytest.approx(nx.resistance_distance(G, 0, 11, "r"))
    assert weights @ search.congestion(path) == pytest.approx(
        nx.dijkstra_path_length(G, 0, 11, "length")
    )


def test_a_path_is_filled_only_if_its_weight_makes_it_short():
    G = nx.DiGraph(["sa", "sb", "sc", "at", "bt", "ct"])
    nx.set_edge_attributes(G, 1, "capacity")
    search = search_on(G, "s", "t")
    search.cut, weights = 3, np.array([0.01, 0.2, 0.76, 0.01, 0.01, 0.01])
    flow, _ = _oracles.ShortPathsOracle(search, Run())(weights, search.capacity)
    assert flow.tolist() == [0.5, 0.5, 0, 0.5, 0.5, 0]
