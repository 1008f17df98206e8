"""networkx's own functions give the same answers with our methods inside."""

import itertools
import math
import pickle
from decimal import Decimal
from fractions import Fraction

import networkx as nx
import numpy as np
import pytest
from networkx.algorithms.connectivity import local_edge_connectivity, local_node_connectivity
from networkx.algorithms.flow import build_residual_network
from networkx.algorithms.flow.tests import test_maxflow as networkx_tests

import algograph_core as ag
from algograph_core.graphs.families.generators import random_network
from tests.flow.networks import all_methods, exact_copy, parse, tangle
from tests.oracles import assert_feasible_flow

OURS = ag.flow_func("push-relabel")


@pytest.mark.parametrize("method", all_methods())
def test_every_method_finds_the_cut_that_floats_hide(method):
    G = parse("0>1:0.3 0>2:0.9 0>3:0.3 1>2:0.2 1>3:0.9 2>1:0.9 2>3:0.1", number=float)
    cut = nx.minimum_cut(G, "0", "3", flow_func=ag.flow_func(method))
    assert cut == (1.3, ({"0", "1", "2"}, {"3"}))


@pytest.mark.parametrize(
    "capacity",
    [
        lambda rng: rng.choice([0, 1, 2, 3, 4, 5, 6, 7, math.inf]),
        lambda rng: rng.randint(0, 20) / 10,
        lambda rng: np.float32(rng.randint(0, 20) / 10),
        lambda rng: np.int8(rng.randint(90, 127)),
        lambda rng: rng.choice([Decimal("0.1"), Decimal("0.3"), 1]),
        lambda rng: rng.choice([Fraction(1, 3), Decimal("0.5"), 1]),
    ],
)
def test_cuts_are_those_of_networkx_in_exact_arithmetic(capacity):
    for seed in (seed for seed in range(40) if seed % 4 < 2):
        G = tangle(seed, capacity)
        try:
            expected = nx.minimum_cut(exact_copy(G), 0, 1)
        except nx.NetworkXUnbounded:
            with pytest.raises(nx.NetworkXUnbounded):
                nx.minimum_cut(G, 0, 1, flow_func=OURS)
        else:
            value, sides = nx.minimum_cut(G, 0, 1, flow_func=OURS)
            assert (Fraction(str(value)), sides) == expected


def test_cuts_are_nearly_minimum_when_capacities_must_be_rounded():
    for seed in (seed for seed in range(80) if seed % 4 < 2):
        G = tangle(seed, lambda rng: 10 ** rng.uniform(-30, 30))
        H, (_, (side, _)) = exact_copy(G), nx.minimum_cut(G, 0, 1, flow_func=OURS)
        cut = sum(c for *_, c in nx.edge_boundary(H, side, data="capacity"))
        assert 0 in side
        assert cut <= nx.maximum_flow_value(H, 0, 1) * (1 + Fraction(1, 10**9))


def test_a_residual_network_is_reused_and_a_cutoff_is_met():
    G = random_network(12, 60)
    R = build_residual_network(G, "capacity")
    for t, cutoff in itertools.product([3, 7], [None, 0, 4, 4.5, 1000, math.inf]):
        value, flow = nx.maximum_flow(G, 0, t, flow_func=OURS, residual=R, cutoff=cutoff)
        assert_feasible_flow(G, 0, t, flow, value)
        wanted = math.inf if cutoff in (None, math.inf) else math.ceil(cutoff)
        assert R.graph["flow_value"] == value == min(nx.maximum_flow_value(G, 0, t), wanted)
        assert all(f == -R[v][u]["flow"] for u, v, f in R.edges(data="flow"))


def test_a_gomory_hu_tree_holds_every_minimum_cut():
    G = random_network(9, 20, directed=False)
    nx.set_edge_attributes(G, {(u, v): c / 10 for u, v, c in G.edges(data="capacity")}, "width")
    tree = nx.gomory_hu_tree(G, capacity="width", flow_func=OURS)
    for u, v in itertools.combinations(G, 2):
        path = itertools.pairwise(nx.shortest_path(tree, u, v))
        assert min(tree[a][b]["weight"] for a, b in path) == nx.maximum_flow_value(G, u, v) / 10


@pytest.mark.parametrize("seed", range(4))
def test_connectivity_agrees_with_networkx(seed):
    G = nx.gnp_random_graph(10, 0.55, seed=seed, directed=seed == 3)
    for function in (nx.node_connectivity, nx.edge_connectivity):
        assert function(G, flow_func=OURS) == function(G)
    for function in (nx.minimum_node_cut, nx.minimum_edge_cut):
        assert len(function(G, flow_func=OURS)) == len(function(G))
    for function in (local_node_connectivity, local_edge_connectivity):
        assert function(G, 0, 9, flow_func=OURS, cutoff=2) == function(G, 0, 9, cutoff=2)
    for function in (nx.node_disjoint_paths, nx.edge_disjoint_paths):
        paths = list(function(G, 0, 9, flow_func=OURS))
        assert len(paths) == len(list(function(G, 0, 9)))
        assert all(nx.is_simple_path(G, path) for path in paths)


def test_all_node_cuts_agree_with_networkx():
    G = nx.cycle_graph(6)
    ours, theirs = (set(map(frozenset, nx.all_node_cuts(G, flow_func=f))) for f in (OURS, None))
    assert ours == theirs


@pytest.mark.parametrize(
    ("G", "t", "error"),
    [
        (parse("s>t:1"), "s", nx.NetworkXError),
        (parse("s>t:1"), "x", nx.NetworkXError),
        (parse("s>t:1", nx.MultiGraph), "t", nx.NetworkXError),
        (parse("s>t:-1"), "t", nx.NetworkXError),
        (parse("s>a a>t"), "t", nx.NetworkXUnbounded),
        (parse(f"s>a a>t s>t:{2**61}"), "t", nx.NetworkXUnbounded),
    ],
)
def test_refusals_are_networkx_exceptions_and_ours(G, t, error):
    with pytest.raises(error) as caught:
        nx.maximum_flow(G, "s", t, flow_func=OURS)
    assert isinstance(caught.value, ag.InputError)


def test_an_unknown_method_is_refused_at_once():
    with pytest.raises(ag.InputError, match="Did you mean 'push-relabel'"):
        ag.flow_func("pushrelabel")


@pytest.mark.parametrize("method", all_methods())
def test_the_function_has_a_name_and_keeps_it_when_pickled(method):
    function = pickle.loads(pickle.dumps(ag.flow_func(method)))
    assert function.__name__ == function.__qualname__ == method.replace("-", "_")


def test_a_pickled_function_passes_networkx_own_checks():
    function = pickle.loads(pickle.dumps(ag.flow_func("push-relabel", gaps=False)))
    G = parse("s>a:3 a>t:2 s>t:1")
    value, flow = nx.maximum_flow(G, "s", "t", flow_func=function)
    _, sides = nx.minimum_cut(G, "s", "t", flow_func=function)
    networkx_tests.validate_flows(G, "s", "t", flow, 3, "capacity", function)
    networkx_tests.validate_cuts(G, "s", "t", value, sides, "capacity", function)
