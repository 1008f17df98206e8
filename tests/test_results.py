"""What holds for the result of every public call."""

import pickle

import networkx as nx
import pytest

import algograph_core as ag

CALLS = {
    "matching": ag.maximum_matching,
    "gallai-edmonds": ag.gallai_edmonds,
    "submatching": lambda G: ag.allowed_submatching(G, [(v, v + 1) for v in range(0, len(G), 2)]),
    "b-matching": lambda G: ag.maximum_b_matching(G, 1),
    "assignment": lambda G: ag.optimal_assignment(nx.to_numpy_array(G)),
    "flow": lambda G: ag.maximum_flow(G, 0, 3),
    "approximate": lambda G: ag.approximate_maximum_flow(G, 0, 3),
    "electrical": lambda G: ag.electrical_flow(G, 0, 3),
    "target": lambda G: ag.route_target(G, 0, 3, 0),
    "route": lambda G: ag.route(G, {0: 1}, {3: 1}),
    "sparse cut": lambda G: ag.sparse_cut_or_matching(G, [0], 0.5),
    "game": lambda G: ag.cut_matching_game(G, 0.5),
    "decomposition": lambda G: ag.decompose_flow(G, {v: {v + 1: 1} for v in range(len(G) - 1)}),
}


@pytest.mark.parametrize("call", CALLS.values(), ids=CALLS)
def test_a_result_has_a_short_repr_and_pickles_even_if_its_graph_does_not(call):
    G = nx.cycle_graph(62)
    nx.set_edge_attributes(G, 1, "capacity")
    result = call(nx.subgraph_view(G, filter_node=lambda v: True))
    assert len(repr(result)) < 160
    assert not any(len(word) > 10 and word[0].isdigit() for word in repr(result).split())
    assert repr(pickle.loads(pickle.dumps(result))) == repr(result)


def test_asking_for_a_cover_of_an_odd_cycle_says_that_it_needs_two_sides():
    with pytest.raises(ag.InputError, match="cover needs two sides"):
        _ = ag.maximum_matching(nx.cycle_graph(3)).cover
