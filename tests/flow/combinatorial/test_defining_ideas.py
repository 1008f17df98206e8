"""What sets each method apart from a slower one that would give the same answer."""

import networkx as nx
import numpy as np
import pytest

import algograph_core as ag
from algograph_core.flow._preflow import return_excess
from algograph_core.flow.combinatorial import push_relabel, push_relabel_basic, push_relabel_trees
from algograph_core.graphs.families.generators import grid_network, random_network
from algograph_core.graphs.network import Network


def residual_graph(network, flow):
    R = nx.empty_graph(network.n, nx.DiGraph)
    R.add_edges_from(np.c_[network.tail, network.head][flow < network.forward].tolist())
    R.add_edges_from(np.c_[network.head, network.tail][-flow < network.backward].tolist())
    return R


def test_each_augmenting_path_is_a_shortest_one_and_is_filled():
    result = ag.maximum_flow(random_network(20, 90), 0, 19, method="augmenting-paths", trace=True)
    R = residual_graph(result.network, 0 * result.edge_flow)
    assert result.stats["augmentations"] > 3
    for step in result.trace.of_kind("augment"):
        assert len(step.state["path"]) - 1 == nx.shortest_path_length(R, 0, 19)
        R = residual_graph(result.network, step.state["flow"])
        assert not nx.is_path(R, step.state["path"])


def test_a_gap_lifts_everything_above_it_and_spares_the_climb():
    G = nx.path_graph(30)
    nx.set_edge_attributes(G, 5, "capacity")
    G[20][21]["capacity"] = 1
    result, plain = (
        ag.maximum_flow(G, 0, 29, gaps=gaps, global_relabels=False, trace=gaps)
        for gaps in (True, False)
    )
    last = result.trace.of_kind("gap")[-1].state
    assert (last["level"][:21] == last["height"]).all()
    assert 4 * result.stats["relabels"] < plain.stats["relabels"]


def test_global_relabelling_recurs_and_sets_each_level_to_the_distance_to_the_sink():
    result = ag.maximum_flow(grid_network(7, 7, seed=3), 8, 40, gaps=False, trace=True)
    steps = result.trace.of_kind("global relabel")
    assert len(steps) > 1
    for step in steps:
        R = residual_graph(result.network, step.state["flow"])
        distance = nx.shortest_path_length(R, target=40)
        assert step.state["level"].tolist() == [distance.get(v, 50) for v in R]


def test_a_tuned_relabel_goes_straight_to_one_above_the_lowest_neighbour():
    result = ag.maximum_flow(grid_network(5, 5, seed=3), 6, 18, trace=True)
    steps = result.trace.of_kind("relabel")
    assert len(steps) > 3
    for step in steps:
        u, level = step.state["vertex"], step.state["level"]
        below = [level[v] for v in residual_graph(result.network, step.state["flow"])[u]]
        assert level[u] == min([25, *below]) + 1


@pytest.mark.parametrize("module", [push_relabel, push_relabel_basic, push_relabel_trees])
def test_the_current_arc_lets_a_vertex_scan_its_arcs_once_a_level(module, monkeypatch):
    """Each call of the loop is allowed 100 arcs and operations, so the calls measure the work."""
    G, calls, advance = nx.DiGraph(), [], module._advance
    G.add_edges_from([e for v in range(400) for e in (("s", v), (v, "t"))], capacity=1)
    monkeypatch.setattr(module, "_WORK_PER_CALL", 100)
    monkeypatch.setattr(module, "_advance", lambda *args: calls.append(1) or advance(*args))
    method = module.__name__.rpartition(".")[2].replace("_", "-")
    assert ag.maximum_flow(G, "s", "t", method=method).value == 400
    assert len(calls) < 60


def test_returning_excess_cancels_cycles_and_goes_back_the_way_it_came():
    network = Network.from_arrays(5, [0, 1, 2, 3, 2], [1, 2, 3, 1, 4], [9] * 5, [0] * 5)
    flow = return_excess(network, np.array([5, 8, 5, 3, 3]), np.array([0, 0, 0, 2, 0]))
    assert flow.tolist() == [3, 3, 0, 0, 3]
