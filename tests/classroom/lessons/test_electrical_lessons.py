"""The exercises of notebook 14 catch the mistakes that students are likely to make."""

import networkx as nx
import pytest

from algograph_core.classroom import check
from algograph_core.classroom.lessons import rounding


def any_cycle(G):
    return [u for u, _ in nx.find_cycle(G)]


def room_as_if_all_edges_pointed_forwards(G, cycle):
    H = G.to_undirected()
    return min(1 - H.edges[e]["flow"] % 1 for e in nx.utils.pairwise(cycle, cyclic=True))


@pytest.mark.parametrize(
    ("mistake", "exercise"),
    [
        (any_cycle, rounding.FRACTIONAL_CYCLE),
        (room_as_if_all_edges_pointed_forwards, rounding.PUSH_ROUND),
    ],
)
def test_a_likely_mistake_is_caught_by_its_answer(mistake, exercise):
    verdict = check(mistake, exercise)
    assert verdict.status == "failed"
    assert "raised" not in verdict.message
