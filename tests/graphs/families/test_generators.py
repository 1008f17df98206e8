import networkx as nx
import pytest

from algograph_core.errors import InputError
from algograph_core.graphs.families.generators import (
    grid_network,
    random_bipartite_graph,
    random_graph,
    random_network,
)


def test_asking_for_every_edge_gives_the_complete_graph():
    assert nx.utils.graphs_equal(random_graph(30, 435), nx.complete_graph(30))
    assert set(random_network(9, 72).edges) == set(nx.complete_graph(9, nx.DiGraph).edges)
    assert set(random_bipartite_graph(3, 4, 12).edges) == set(
        nx.complete_bipartite_graph(3, 4).edges
    )


def test_a_seed_fixes_the_graph():
    first, again, other = (random_network(20, 50, seed=seed) for seed in (1, 1, 2))
    assert nx.utils.graphs_equal(first, again)
    assert not nx.utils.graphs_equal(first, other)


def test_capacities_cover_their_range():
    G = grid_network(8, 9, largest=3)
    assert {c for _, _, c in G.edges(data="capacity")} == {1, 2, 3}
    assert nx.shortest_path_length(G, G.graph["source"], G.graph["sink"]) == 15


def test_too_many_edges_are_refused():
    with pytest.raises(InputError, match="room for 6 edges"):
        random_graph(4, 7)
