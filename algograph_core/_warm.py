"""Compile every kernel now, so that no student waits for it: ``python -m algograph_core._warm``."""

import contextlib

import networkx as nx

import algograph_core as ag
from algograph_core.flow._methods import METHODS as FLOW_METHODS
from algograph_core.graphs.generators import random_graph, random_network
from algograph_core.matching._methods import METHODS as MATCHING_METHODS


def warm() -> None:
    """Run each method once on a small graph."""
    for method in MATCHING_METHODS:
        ag.maximum_matching(nx.complete_bipartite_graph(4, 4), method=method)
        with contextlib.suppress(ag.InputError):  # some methods take bipartite graphs only
            ag.maximum_matching(random_graph(81, 160), method=method)
    for method in FLOW_METHODS:
        for directed in (True, False):
            ag.maximum_flow(random_network(8, 20, directed=directed), 0, 7, method=method)


if __name__ == "__main__":
    warm()
