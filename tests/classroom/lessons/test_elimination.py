"""The exercises of notebooks 05 and 06 catch the likely mistakes."""

import networkx as nx
import numpy as np

from algograph_core.classroom import check
from algograph_core.classroom.lessons import elimination, mucha_sankowski


def eliminated(N, i, j, p):
    return (N - np.outer(N[:, j] * pow(int(N[i, j]), -1, p) % p, N[i])) % p


def test_deleting_the_transposed_row_and_column_is_caught():
    def eliminate(N, i, j, p):
        return np.delete(np.delete(eliminated(N, i, j, p), j, axis=0), i, axis=1)

    verdict = check(eliminate, elimination.ELIMINATE)
    assert verdict.status == "failed"
    assert verdict.case[1] != verdict.case[2]


def test_verifying_without_eliminating_is_caught():
    verdict = check(lambda N, M, p: [edge for edge in M if N[edge]], elimination.VERIFY)
    assert verdict.status == "failed"
    assert verdict.picture


def test_eliminating_only_one_of_an_edges_two_pivots_is_caught():
    def verify(N, M, p):
        kept = []
        for u, v in M:
            if N[u, v]:
                kept.append((u, v))
                N = eliminated(N, u, v, p)
        return kept

    assert check(verify, elimination.VERIFY).status == "failed"


def test_listing_a_class_once_for_each_member_is_caught():
    verdict = check(lambda N: [set(np.flatnonzero(row == 0)) for row in N], mucha_sankowski.CLASSES)
    assert verdict.status == "failed"
    assert "the classes are" in verdict.message


def test_tying_a_class_greedily_is_caught():
    def ties(G, S):
        unused, tied = set(G) - S, {}
        for s in sorted(S):
            tied[s] = min(unused & set(G[s]), default=min(G[s]))
            if tied[s] in unused:
                unused -= nx.node_connected_component(G.subgraph(unused), tied[s])
        return tied

    verdict = check(ties, mucha_sankowski.TIES)
    assert verdict.status == "failed"
    assert len(verdict.case[0]) > 4


def test_the_schedule_widget_finds_every_next_row_up_to_date():
    frames = list(elimination.schedule_widget().frames())
    assert [frame.invariants[0].holds for frame in frames] == [True] * 15
