"""Lemma 3.2: a directed network as an undirected one."""

import itertools

import networkx as nx
import numpy as np
import pytest

from algograph_core.errors import TooLargeError
from algograph_core.flow.combinatorial.augmenting_paths import augmenting_paths
from algograph_core.flow.electrical import _cycles, reductions
from algograph_core.flow.electrical._phases import level_cut
from algograph_core.flow.electrical.reductions import recover_flow, to_undirected
from algograph_core.graphs.network import Network
from algograph_core.run import Run


def lopsided(seed, n=6):
    """Arcs, edges and everything between, into the source and out of the sink too."""
    rng = np.random.default_rng(seed)
    tail, head = rng.permutation(list(itertools.permutations(range(n), 2)))[: 2 * n].T
    forward, backward = rng.integers(6, size=(2, 2 * n))
    return Network.from_arrays(n, tail, head, forward, backward * (seed % 2))


def cuts(n):
    return [
        np.array([True, *inner, False]) for inner in itertools.product([False, True], repeat=n - 2)
    ]


@pytest.mark.parametrize("seed", range(10))
def test_every_cut_is_doubled_and_raised_by_the_same_amount(seed):
    network = lopsided(seed)
    reduction = to_undirected(network, 0, 5)
    assert not reduction.network.directed
    for side in cuts(6):
        assert (
            reduction.network.cut_capacity(side)
            == 2 * network.cut_capacity(side) + reduction.offset
        )


@pytest.mark.parametrize("seed", range(30))
def test_a_maximum_flow_is_recovered_from_the_undirected_one(seed):
    network = lopsided(seed)
    reduction = to_undirected(network, 0, 5)
    flow = recover_flow(reduction, augmenting_paths(reduction.network, 0, 5, Run()).astype(float))
    best = min(map(network.cut_capacity, cuts(6)))
    outflow = np.bincount(network.tail, flow, 6) - np.bincount(network.head, flow, 6)
    assert outflow.tolist() == [best, 0, 0, 0, 0, -best]
    assert np.all((-network.backward <= flow) & (flow <= network.forward))


@pytest.mark.parametrize("seed", range(10))
def test_the_level_cut_is_the_best_slice_of_the_embedding(seed):
    network = lopsided(seed)
    y = np.concatenate([[0], np.random.default_rng(seed).random(4), [1]])
    best = min(network.cut_capacity(y <= height) for height in y[:-1])
    assert network.cut_capacity(level_cut(network, y, 0, 5)) == best


def test_capacities_whose_sum_would_overflow_are_refused():
    with pytest.raises(TooLargeError, match="total"):
        to_undirected(Network.from_arrays(2, [0], [1], [2**61], [0]), 0, 1)


def is_acyclic(network, flow):
    arcs = np.where(flow > 0, [network.tail, network.head], [network.head, network.tail])
    return nx.is_directed_acyclic_graph(nx.DiGraph(arcs.T[flow != 0].tolist()))


@pytest.mark.parametrize("seed", range(40))
def test_cancelling_leaves_the_excesses_and_no_cycle_however_it_is_batched(seed, monkeypatch):
    rng, n = np.random.default_rng(seed), 3 + seed
    tail = rng.integers(n, size=4 * n)
    head, flow = (tail + rng.integers(1, n, 4 * n)) % n, rng.integers(-3, 9, 4 * n)
    network = Network.from_arrays(n, tail, head, abs(flow), abs(flow))
    monkeypatch.setattr(_cycles, "_BATCH", [1, 7, 10**5][seed % 3])
    left = _cycles.cancel_cycles(network, flow)
    assert (network.outflow(left) == network.outflow(flow)).all()
    assert ((left * flow >= 0) & (abs(left) <= abs(flow))).all()
    assert is_acyclic(network, left)


def test_a_long_path_with_back_arcs_is_recovered_in_short_calls_without_walking_a_cycle(
    monkeypatch,
):
    n, back = 4000, np.arange(1, 2000)
    tail, head = np.append(np.arange(n - 1), n - 1 - back), np.append(np.arange(1, n), back)
    capacity = np.append(np.full(n - 1, 10**6), np.full(len(back), 2))
    network = Network.from_arrays(n, tail, head, capacity, 0 * capacity)
    calls, search, withdraw = [], _cycles._search, reductions.return_excess

    def checked(network, flow, excess):
        assert is_acyclic(network, flow)
        return withdraw(network, flow, excess)

    monkeypatch.setattr(reductions, "return_excess", checked)
    monkeypatch.setattr(_cycles, "_BATCH", 1000)
    monkeypatch.setattr(_cycles, "_search", lambda *given: calls.append(given) or search(*given))
    flow = recover_flow(to_undirected(network, 0, n - 1), np.zeros(network.m))
    assert flow.tolist() == [500_000 - len(back)] * (n - 1) + [0] * len(back)
    assert 5 < len(calls) < 20
    assert calls[0][1]["rotations"].sum() < 10 * network.m * np.log2(n)
