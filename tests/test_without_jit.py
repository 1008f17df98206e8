"""Everything compiled also runs as plain Python, as it does for someone with a debugger."""

import math
import os
import subprocess
import sys
from pathlib import Path

import networkx as nx

import algograph_core as ag
from algograph_core.flow._methods import METHODS as FLOW_METHODS
from algograph_core.graphs.families.generators import grid_network
from algograph_core.matching._methods import METHODS as MATCHING_METHODS
from algograph_core.structures.dynamic_connectivity import DynamicConnectivity
from tests.flow.networks import parse


def flows():
    G = parse("s>a:3 a>t:2 s>t:1")
    for method in FLOW_METHODS:
        assert ag.maximum_flow(G, "s", "t", method=method).value == 3
    assert ag.approximate_maximum_flow(G, "s", "t").value > 2
    assert ag.round_flow(G, {"s": {"a": 1.5, "t": 0.5}, "a": {"t": 1.5}}, "s", "t")

    G = grid_network(5, 5, largest=2**55)
    value = nx.maximum_flow_value(G, 6, 18)
    for options in [
        *({"method": method} for method in FLOW_METHODS if method.startswith(("push", "augment"))),
        {"gaps": False},
        {"global_relabels": False},
    ]:
        assert ag.maximum_flow(G, 6, 18, **options).value == value
    for method in ("basic", "trees"):
        assert ag.route(nx.path_graph(9), {0: 2**61}, {8: 2**61}, method=method).feasible
    assert ag.expander_decomposition(nx.barbell_graph(4, 0), 0.2).cut_edges == [(3, 4)]


def matchings():
    odd, board = nx.petersen_graph(), nx.grid_2d_graph(4, 4, periodic=True)
    for method in MATCHING_METHODS:
        assert ag.maximum_matching(board, method=method).size == 8
        if not method.startswith(("bipartite", "hopcroft", "random")):
            assert ag.maximum_matching(odd, method=method).size == 5


def assignments():
    assert ag.optimal_assignment([[4, 1, 3], [2, 0, 5], [3, 2, 2]]).total == 5
    assert ag.optimal_assignment([[2**70, 2**70 + 1], [math.inf, 0]]).total == 2**70
    best = ag.optimal_assignment([[1e18, 0.1], [1e18, 0.3], [math.inf, 0.2]], maximize=True)
    assert best.pairs == [(0, 0), (1, 1)]


def structures():
    forest = ag.LinkCutForest(8)
    for v in range(7):
        forest.link(v, v + 1, 2**56)
    forest.path_add(2, 5, -1)
    assert (forest.path_sum(0, 7), forest.cut(3, 4)) == (7 * 2**56 - 3, 2**56 - 1)
    cycle = DynamicConnectivity(edges=nx.cycle_graph(6).edges)
    cycle.delete(0, 1)
    assert cycle.connected(0, 1)


def test_every_method_runs_without_a_warning_when_nothing_is_compiled():
    code = f"from {__name__} import *; import warnings; warnings.simplefilter('error')"
    done = subprocess.run(
        [sys.executable, "-c", f"{code}; flows(); matchings(); assignments(); structures()"],
        env=os.environ | {"NUMBA_DISABLE_JIT": "1"},
        cwd=Path(__file__).parents[1],
        capture_output=True,
        text=True,
        check=False,
    )
    assert done.returncode == 0, done.stderr
