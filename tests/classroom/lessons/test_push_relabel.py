"""The exercises of notebook 08 catch the mistakes that students are likely to make."""

import networkx as nx
import pytest

import algograph_core as ag
from algograph_core.classroom import check
from algograph_core.classroom.lessons import push_relabel as lesson


def test_a_cut_that_forgets_backward_arcs_is_rejected():
    def forwards_only(G, flow, s):
        arcs = [(u, v) for u, v, c in G.edges(data="capacity") if flow[u][v] < c]
        return nx.descendants(nx.DiGraph([(s, s), *arcs]), s) | {s}

    assert check(forwards_only, lesson.SOURCE_SIDE).status == "failed"


@pytest.mark.parametrize("forgotten", ["forward arcs", "backward arcs", "sinks", "nothing"])
def test_a_validity_check_needs_all_three_of_its_parts(forgotten):
    def is_valid(G, supply, sinks, flow, level):
        arcs = [(u, v, flow[u][v], c) for u, v, c in G.edges(data="capacity")]
        net = {x: sum(f * ((v == x) - (u == x)) for u, v, f, _ in arcs) for x in G}
        parts = {
            "forward arcs": all(f == c or level[u] <= level[v] + 1 for u, v, f, c in arcs),
            "backward arcs": all(f == 0 or level[v] <= level[u] + 1 for u, v, f, _ in arcs),
            "sinks": all(level[v] == 0 or supply[v] + net[v] >= sinks[v] for v in G),
        }
        return all(holds for name, holds in parts.items() if name != forgotten)

    expected = "passed" if forgotten == "nothing" else "failed"
    assert check(is_valid, lesson.IS_VALID).status == expected


@pytest.mark.parametrize("height", [1, 2])
def test_giving_up_too_early_is_rejected(height):
    def stranded(G, supply, sinks):
        return sum(ag.route(G, supply, sinks, height=height).excess.values())

    assert check(stranded, lesson.STRANDED).status == "failed"
