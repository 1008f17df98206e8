"""Compile the kernels now, so that no student waits: ``python -m algograph_core._warm``."""

import contextlib

import networkx as nx

import algograph_core as ag
from algograph_core.flow._methods import METHODS as FLOW_METHODS
from algograph_core.graphs.families.generators import grid_network, random_graph, random_network
from algograph_core.matching._methods import METHODS as MATCHING_METHODS


def warm() -> None:
    """Run each method once on a small graph."""
    for method in MATCHING_METHODS:
        ag.maximum_matching(nx.complete_bipartite_graph(4, 4), method=method)
        with contextlib.suppress(ag.InputError):  # some methods take bipartite graphs only
            ag.maximum_matching(random_graph(81, 160), method=method)
    directed, grid = random_network(8, 20), grid_network(3, 3)
    for G in (directed, grid, nx.to_scipy_sparse_array(grid, weight="capacity")):
        for method in FLOW_METHODS:
            ag.maximum_flow(G, 0, 7, method=method)
        ag.approximate_maximum_flow(G, 0, 7, eps=0.5)
    matrix = nx.to_scipy_sparse_array(random_graph(81, 160))
    for M in (matrix, matrix[:40]):
        ag.maximum_matching(M)
    ag.random_perfect_matching(nx.grid_2d_graph(4, 4))
    ag.exact_matching(nx.complete_graph(4), 2)
    ag.optimal_assignment([[1e18, 0.1], [1e18, 0.3]])  # floats this far apart take several rounds
    for G in (directed, random_network(60, 900)):
        nx.set_edge_attributes(G, {edge: edge[0] % 3 - 1 for edge in G.edges}, "weight")
        ag.minimum_cost_flow(G)
    for solver in ("dense", "sparse", "approximate"):
        with contextlib.suppress(ag.InputError):  # the last needs approx-chol
            current = ag.electrical_flow(grid, 0, 8, solver=solver)
    for method in ("plain", "link-cut"):
        ag.round_flow(grid, current.flow, 0, 8, method=method)
    ag.cut_matching_game(nx.petersen_graph(), 0.1)
    forest = ag.LinkCutForest(range(3))
    forest.link(0, 1, 5)
    forest.path_add(0, 1, forest.path_min(0, 1) + forest.path_sum(0, 1))
    forest.reroot(forest.root(0))
    forest.cut(0, 1)


if __name__ == "__main__":
    warm()
