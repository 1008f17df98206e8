import networkx as nx
import pytest

from algograph_core.errors import InputError
from algograph_core.graphs.families import matching_families as families


def has_perfect_matching(G):
    return 2 * len(nx.max_weight_matching(G)) == len(G)


@pytest.mark.parametrize(
    "G",
    [
        families.clique_with_fringe(8),
        families.clique_with_fringe(8, d=2),
        families.clique_with_pendants(8),
        families.clique_with_triangles(6),
        families.half_graph(8),
        families.wheel_of_classes(5),
    ],
)
def test_there_is_a_perfect_matching_but_the_first_edge_is_in_none(G):
    first = next(iter(G.edges))
    assert has_perfect_matching(G)
    assert not has_perfect_matching(G.subgraph(set(G) - set(first)))


def test_impossible_sizes_are_refused():
    with pytest.raises(InputError, match="at most k"):
        families.clique_with_fringe(3, d=4)
    with pytest.raises(InputError, match="odd"):
        families.wheel_of_classes(4)
    with pytest.raises(InputError, match="at least 1"):
        families.half_graph(0)
