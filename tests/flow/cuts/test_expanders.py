import math
import pickle
from collections import Counter
from itertools import combinations

import networkx as nx
import pytest

import algograph_core as ag
from algograph_core.flow.cuts import _embedding
from algograph_course.classroom.results._show import show


def true_conductance(G, part):
    """By enumeration, with the degrees of G."""
    sides = (set(S) for size in range(1, len(part) // 2 + 1) for S in combinations(part, size))
    ratios = (
        nx.cut_size(G, S, part - S) / min(nx.volume(G, S), nx.volume(G, part - S)) for S in sides
    )
    return min(ratios, default=1)


@pytest.mark.parametrize("phi", [1e-9, 0.15, 0.3, 0.6, 1])
def test_each_bound_is_true_and_useful_and_few_edges_are_cut(phi):
    for seed in range(5):
        G = nx.MultiGraph(nx.random_partition_graph([1 + seed % 3, 3, 4], 0.8, 0.12, seed))
        G.add_edges_from(list(G.edges())[: seed % 3] * 4)
        result = ag.expander_decomposition(G, phi, seed=seed)
        home = {v: i for i, part in enumerate(result.parts) for v in part}
        assert sorted(v for part in result.parts for v in part) == sorted(G)
        crossing = [(u, v) for u, v in G.edges() if home[u] != home[v]]
        assert Counter(map(frozenset, result.cut_edges)) == Counter(map(frozenset, crossing))
        assert len(crossing) <= 1.1 * phi * 2 * G.size() * math.log2(2 * G.size())
        for part, bound in zip(result.parts, result.lower_bounds, strict=True):
            truth = true_conductance(G, part)
            assert max(phi**2 / 4, truth / 3) <= bound <= truth


@pytest.mark.parametrize(
    ("phi", "finder"), [(0.08, "sweep_cuts"), (0.15, "game_cuts"), (0.3, "game_cuts")]
)
def test_planted_clusters_are_recovered(phi, finder):
    G = nx.planted_partition_graph(4, 25, 0.5, 0.02, seed=1)
    result = ag.expander_decomposition(G, phi)
    assert result.parts == G.graph["partition"]
    assert min(result.lower_bounds) > 0.25
    assert result.stats[finder] > 0


def test_vertices_that_a_cut_strands_are_moved_back_to_their_cluster():
    G = nx.planted_partition_graph(3, 12, 0.7, 0.06, seed=3)
    assert ag.expander_decomposition(G, 0.3).parts == G.graph["partition"]


def test_on_a_cycle_the_game_proves_more_than_the_eigenvalue():
    [bound] = ag.expander_decomposition(nx.cycle_graph(120), 0.005).lower_bounds
    assert 1 / 120 < bound <= 1 / 60  # λ₂/2 is 1/1459, and being connected proves only 1/240


def test_a_vertex_may_outweigh_the_rest_of_its_part():
    G = nx.complete_graph(range(4, 10))
    G.add_edges_from([(0, 1), (0, 2), (0, 3), (0, 4)])
    result = ag.expander_decomposition(G, 0.2)
    assert (result.parts, result.cut_edges) == ([set(range(4, 10)), {0, 1, 2, 3}], [(4, 0)])


def test_lanczos_gives_the_same_parts_and_bounds(monkeypatch):
    G = nx.planted_partition_graph(2, 20, 0.5, 0.02, seed=0)
    dense = ag.expander_decomposition(G, 0.1)
    monkeypatch.setattr(_embedding, "_MOST_DENSE", 0)
    sparse = ag.expander_decomposition(G, 0.1)
    assert sparse.parts == dense.parts
    assert sparse.lower_bounds == pytest.approx(dense.lower_bounds)


def test_the_input_rules_hold():
    G = nx.barbell_graph(4, 0)
    nx.set_edge_attributes(G, {(3, 4): 100}, "weight")
    G.add_edges_from([(0, 0), ("a", (1, 2))])
    G.add_node("alone")
    result = pickle.loads(pickle.dumps(ag.expander_decomposition(G, 0.2)))
    assert result.parts == [{0, 1, 2, 3}, {4, 5, 6, 7}, {"a", (1, 2)}, {"alone"}]
    assert repr(result) == "<4 parts of conductance at least 0.54; 1 of 14 edges cut>"
    assert result.lower_bounds[-1] == 1
    matrix = ag.expander_decomposition(nx.to_scipy_sparse_array(G), 0.2)
    assert (matrix.cut_edges, matrix.lower_bounds) == ([(3, 4)], result.lower_bounds)
    assert ag.expander_decomposition(nx.Graph(), 0.1).parts == []


@pytest.mark.parametrize(
    ("change", "message"),
    [({"phi": 0}, "phi"), ({"seed": -1}, "seed"), ({"G": nx.DiGraph([(0, 1)])}, "undirected")],
)
def test_bad_arguments_are_refused(change, message):
    with pytest.raises(ag.InputError, match=message):
        ag.expander_decomposition(**{"G": nx.path_graph(3), "phi": 0.5, **change})


def test_the_result_draws_itself_or_is_a_table():
    small = show(ag.expander_decomposition(nx.barbell_graph(4, 0), 0.2))
    assert "2 parts" in small._repr_mimebundle_()[0]["text/plain"]
    assert "500: 1 (Φ ≥ 1)" in show(ag.expander_decomposition(nx.empty_graph(500), 1))._repr_html_()
