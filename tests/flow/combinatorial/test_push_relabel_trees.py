import networkx as nx
import numpy as np
import pytest

from algograph_core.flow.combinatorial import push_relabel_basic, push_relabel_trees
from algograph_core.flow.combinatorial._framework import State
from algograph_core.flow.maximum import maximum_flow
from algograph_core.graphs.families.flow_families import long_handle
from algograph_core.graphs.families.generators import random_network
from algograph_core.graphs.network import index_network
from algograph_core.run import Run
from tests.oracles import assert_invariants_hold, assert_maximum_flow


@pytest.mark.parametrize("directed", [True, False])
@pytest.mark.parametrize("largest", [1, 20, 2**55])
def test_tree_pushes_find_a_maximum_flow(directed, largest):
    for seed in range(20):
        n = 5 + 2 * seed
        G = random_network(n, 2 * n, largest=largest, directed=directed, seed=seed)
        assert_maximum_flow(G, 0, n - 1, maximum_flow(G, 0, n - 1, method="push-relabel-trees"))


def test_the_trace_keeps_its_invariants_and_tracing_does_not_change_the_run():
    for seed in range(4):
        G = random_network(8, 18, seed=seed, directed=seed % 2 == 0)
        traced = maximum_flow(G, 0, 7, method="push-relabel-trees", trace=True)
        plain = maximum_flow(G, 0, 7, method="push-relabel-trees")
        assert_invariants_hold(traced.trace)
        assert (traced.flow, traced.stats["cuts"]) == (plain.flow, plain.stats["cuts"])


def handle_run(discharge, k, trace=False):
    G, run = long_handle(k), Run(trace=trace)
    supply, sink = np.zeros((2, len(G)), np.int64)
    supply[0] = sink[-1] = k
    levels = np.array([level for _, level in G.nodes(data="level")])
    state = State(index_network(G), supply, sink, len(G) + 1, level=levels)
    discharge(state, run)
    assert not state.excess.any()
    return run


def test_the_handle_carries_its_distances_to_the_sink():
    G = long_handle(7)
    assert dict(G.nodes(data="level")) == dict(nx.shortest_path_length(G, target=14))


@pytest.mark.parametrize("k", [20, 200, 2000])
def test_the_long_handle_takes_quadratically_many_plain_pushes_but_linear_tree_work(k):
    plain = handle_run(push_relabel_basic.discharge, k).stats
    trees = handle_run(push_relabel_trees.discharge, k).stats
    assert plain["unsaturating_pushes"] >= k * k - k
    assert trees["tree_pushes"] + trees["links"] + trees["cuts"] <= 9 * k
    assert trees["rotations"] <= 30 * k
    assert trees["relabels"] == plain["relabels"]


def test_misprint_active_vertices_are_roots_but_roots_need_not_be_active():
    last = handle_run(push_relabel_trees.discharge, 4, trace=True).trace().of_kind("push")[1]
    roots, active = last.state["parent"] < 0, last.state["excess"] > 0
    assert (roots & ~active).any()
    assert not (active & ~roots).any()


def test_misprint_flows_must_be_written_back_at_the_end_since_arcs_stay_in_the_forest():
    G = nx.DiGraph([(0, 1, {"capacity": 1}), (1, 2, {"capacity": 5}), (2, 3, {"capacity": 5})])
    result = maximum_flow(G, 0, 3, method="push-relabel-trees")
    assert result.stats["links"] > result.stats["cuts"]
    assert result.flow[2][3] == 1
