"""A wrong answer never gets past the certificate."""

import networkx as nx
import numpy as np
import pytest

import algograph_core as ag
from algograph_core.flow._methods import METHODS
from algograph_core.flow._preflow import return_excess
from algograph_core.flow.certificate import check_flow, check_maximum_flow
from algograph_core.graphs.network import Network, index_network
from tests.flow.networks import parse, tangle


@pytest.mark.parametrize(
    ("flow", "cause"),
    [
        ([3, 3], r"edge \('a', 't'\) is outside its capacity"),
        ([-1, -1], "outside its capacity"),
        ([3, 2], "not conserved at vertex 'a'"),
        ([1, 1], "not maximum"),
        ([2.0, 2.0], "int64"),
        ([2], "one for each edge"),
    ],
)
def test_a_corrupted_answer_is_refused(monkeypatch, flow, cause):
    monkeypatch.setitem(METHODS, "faulty", lambda *_: np.array(flow))
    with pytest.raises(ag.CertificateError, match=cause):
        ag.maximum_flow(parse("s>a:3 a>t:2"), "s", "t", method="faulty")


def test_changing_any_one_edge_spoils_a_maximum_flow():
    for seed in range(20):
        result = ag.maximum_flow(tangle(seed), 0, 1)
        for e in np.flatnonzero(result.edge_flow):
            flow = result.edge_flow.copy()
            flow[e] -= np.sign(flow[e])
            with pytest.raises(ag.CertificateError):
                check_maximum_flow(result.network, flow, 0, 1)


def test_an_imbalance_of_two_to_the_64_does_not_wrap_round_to_zero():
    network = Network.from_arrays(3, [0] * 8, [2] * 8, [2**61] * 8, [0] * 8)
    with pytest.raises(ag.CertificateError, match="not conserved"):
        check_flow(network, network.forward, 0, 1)


def test_a_circulation_through_the_source_is_removed(monkeypatch):
    monkeypatch.setitem(METHODS, "circling", lambda *_: np.array([3, 1, 2]))
    result = ag.maximum_flow(parse("s>a:3 a>s:3 a>t:2"), "s", "t", method="circling")
    assert result.flow == {"s": {"a": 2}, "a": {"s": 0, "t": 2}, "t": {}}


def test_returning_excess_leaves_an_acyclic_flow_inside_the_preflow():
    for seed in range(100):
        network, rng = index_network(tangle(seed, largest=14)), np.random.default_rng(seed)
        preflow = rng.integers(-network.backward, network.forward + 1)
        out = network.outflow(preflow)
        excess = rng.integers(np.maximum(-out, 0) + 1)
        flow = return_excess(network, preflow, excess)
        assert (flow * preflow >= 0).all()
        assert (abs(flow) <= abs(preflow)).all()
        after = network.outflow(flow)
        assert (after[out <= 0] == (out + excess)[out <= 0]).all()
        assert (after[out > 0] >= 0).all()
        assert (after[out > 0] <= out[out > 0]).all()
        rows = network.flow_dict(flow).items()
        assert nx.is_directed_acyclic_graph(
            nx.DiGraph({u: [v for v in r if r[v]] for u, r in rows})
        )
