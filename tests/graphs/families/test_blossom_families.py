import math
from functools import partial

import networkx as nx
import pytest

import algograph_core as ag
from algograph_core.graphs.families import blossom_families as families


@pytest.mark.parametrize(
    ("build", "exponent"),
    [
        (families.decoy_graph, 3),
        (families.half_pendant_clique, 3),
        (partial(families.decoy_graph, dense=False), 2),
        (families.nested_blossoms, 1),
    ],
)
def test_edge_scans_grow_as_each_family_says_despite_the_greedy_start(build, exponent):
    scans = []
    for G in (build(12), build(24)):
        result = ag.maximum_matching(G, tuned=False)
        assert nx.is_perfect_matching(G, result.edges)
        scans.append(result.stats["edge_scans"])
    assert math.log2(scans[1] / scans[0]) == pytest.approx(exponent, abs=0.2)


def test_each_nested_blossom_holds_the_one_before():
    shrinks = ag.maximum_matching(families.nested_blossoms(6), trace=True).trace.of_kind("shrink")
    assert [(step.state["base"] == 12).sum() for step in shrinks] == [3, 5, 7, 9, 11, 13]


def test_blossoms_nest_deeper_than_any_call_stack():
    result = ag.maximum_matching(families.nested_blossoms(20_000), tuned=False)
    assert result.stats["blossoms"] == 20_000


def test_stranded_paths_take_a_phase_each():
    stats = ag.maximum_matching(families.stranded_paths(15), method="hopcroft-karp").stats
    assert (stats["phases"], stats["longest_path"]) == (15, 29)
