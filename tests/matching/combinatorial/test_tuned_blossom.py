"""Karp and Sipser's start, and trees that grow together."""

import networkx as nx
import numpy as np
import pytest
from scipy import sparse
from scipy.spatial import Delaunay

import algograph_core as ag
from algograph_core.graphs.families import blossom_families
from algograph_core.graphs.families.generators import random_graph
from tests.oracles import assert_invariants_hold


def shuffled(G, seed=0):
    order = np.random.default_rng(seed).permutation(len(G))
    return nx.to_scipy_sparse_array(G)[order][:, order]


def test_every_graph_on_up_to_seven_vertices_gets_the_textbook_size_and_barrier():
    for G in nx.graph_atlas_g():
        plain = ag.maximum_matching(G)
        for greedy in True, False:
            tuned = ag.maximum_matching(plain.graph, tuned=True, greedy=greedy)
            assert (tuned.size, tuned.barrier) == (plain.size, plain.barrier)


@pytest.mark.parametrize("greedy", [True, False])
def test_thinned_triangulations_get_the_textbook_size_and_barrier(greedy):
    for seed in range(60):
        rng, n = np.random.default_rng(seed), 70 + 13 * seed
        edges = Delaunay(rng.random((n, 2))).simplices[:, [0, 1, 1, 2, 2, 0]].reshape(-1, 2)
        u, v = edges[rng.random(len(edges)) < rng.uniform(0.25, 0.7)].T
        M = sparse.coo_array((np.ones(len(u)), (u, v)), shape=(n, n))
        plain, tuned = ag.maximum_matching(M, tuned=False), ag.maximum_matching(M, greedy=greedy)
        assert (tuned.size, tuned.barrier) == (plain.size, plain.barrier)


def test_the_rule_for_one_neighbour_matches_any_tree_without_a_search():
    for seed in range(20):
        stats = ag.maximum_matching(nx.random_labeled_tree(300, seed=seed)).stats
        assert stats["augmentations"] == 0


def test_the_start_spreads_over_a_shuffled_grid_without_leaving_holes():
    assert ag.maximum_matching(shuffled(nx.grid_2d_graph(40, 40))).stats["searches"] == 0


@pytest.mark.parametrize("greedy", [True, False])
def test_a_decoy_is_scanned_a_few_times_in_all_and_not_once_for_each_path(greedy):
    G = blossom_families.decoy_graph(20)
    assert ag.maximum_matching(G, greedy=greedy).stats["edge_scans"] < 6 * G.size()
    assert ag.maximum_matching(G, tuned=False).stats["edge_scans"] > 30 * G.size()


def test_an_augmentation_leaves_the_other_trees_standing():
    trace = ag.maximum_matching(random_graph(70, 110), greedy=False, trace=True).trace
    assert_invariants_hold(trace)
    assert len(trace.of_kind("root")) == len(trace.of_kind("stuck")) == 1
    for step in trace.of_kind("augment"):
        assert (step.state["parity"][step.state["mate"] < 0] == 1).all()
