"""The driver and reductions that the dense methods share, and the four simplest of those."""

import networkx as nx
import pytest

import algograph_core as ag
from algograph_core import _memory
from algograph_core.graphs.families.generators import random_graph
from algograph_core.matching.algebraic import _dense, _limits
from tests.oracles import assert_invariants_hold, assert_maximum_matching

METHODS = ["gaussian", "naive", "rank-two", "harvey"]


@pytest.mark.parametrize("reduction", ["row-basis", "added-vertices"])
@pytest.mark.parametrize("method", METHODS)
def test_both_reductions_give_a_maximum_matching(method, reduction):
    for seed in range(12):
        G = random_graph(8 + seed, 6 + 2 * seed, seed=seed)
        result = ag.maximum_matching(G, method=method, reduction=reduction, trace=True)
        assert_maximum_matching(G, result)
        assert_invariants_hold(result.trace)


def test_one_vertex_is_added_for_each_that_a_maximum_matching_misses():
    """Confirms the misprints of Hachisuca's Program 4.1: the rank is T's, and G' starts as G."""
    G = nx.complete_bipartite_graph(3, 8)
    result = ag.maximum_matching(G, method="harvey", reduction="added-vertices", trace=True)
    larger = result.trace.of_kind("reduce")[0].state["graph"]
    assert result.stats["added_vertices"] == 5
    assert (larger.n, larger.m) == (11 + 5, 24 + 5 * 11)
    assert_maximum_matching(G, result)


@pytest.mark.parametrize("p", [2, 3, 5])
@pytest.mark.parametrize("method", METHODS)
def test_a_tiny_prime_ends_in_a_right_answer_or_a_clear_error(method, p):
    answers, errors = [], []
    for seed in range(24):
        G = (
            random_graph(7 + seed % 4, 8 + seed // 2, seed=seed)
            if seed % 4
            else nx.cycle_graph(seed)
        )
        reduction = "added-vertices" if seed % 3 == 0 else "row-basis"
        try:
            result = ag.maximum_matching(G, method=method, field=p, reduction=reduction)
        except ag.UnluckyError as error:
            errors.append(str(error))
        else:
            assert_maximum_matching(G, result)
            answers.append(result)
    assert all("larger prime" in error for error in errors)
    assert errors if p == 2 else any(result.stats["redraws"] for result in answers)


def test_redraws_are_bounded():
    """Modulo 2 every nonzero value is 1, and the two matchings of an even cycle cancel."""
    with pytest.raises(ag.UnluckyError, match=r"All 30 random draws modulo 2 .* vertex 'a'"):
        ag.maximum_matching(nx.cycle_graph("abcd"), method="gaussian", field=2)


@pytest.mark.parametrize("method", ["naive", "rank-two", "harvey"])
def test_misprint_one_pass_can_leave_surplus_edges_and_another_removes_them(method):
    """Hachisuca's Programs 2.1, 2.2 and 3.3 return what one pass leaves."""
    G = nx.complete_graph(10)
    results = [ag.maximum_matching(G, method=method, field=11, seed=seed) for seed in range(10)]
    assert any(result.stats["passes"] > 1 for result in results)
    for result in results:
        assert result.stats["deletions"] == 45 - 5
        assert_maximum_matching(G, result)


@pytest.mark.parametrize("p", [5, ag.PrimeField().p])
def test_tiny_components_share_a_draw_but_need_not_be_lucky_together(p):
    G = nx.disjoint_union_all([nx.cycle_graph(4), nx.star_graph(2), nx.empty_graph(1)] * 60)
    result = ag.maximum_matching(G, method="gaussian", field=p)
    assert_maximum_matching(G, result)
    assert result.stats["components"] == 180
    assert result.stats["redraws"] > 0 if p == 5 else result.stats["draws"] == 7


def test_the_limit_is_on_a_component_and_is_checked_before_any_matrix_is_made(monkeypatch):
    monkeypatch.setattr(_limits, "MOST_VERTICES", 100)
    fits = nx.disjoint_union_all([nx.path_graph(100)] * 3)
    assert ag.maximum_matching(fits, method="gaussian").size == 150
    with pytest.raises(ag.TooLargeError, match=r"158 vertices.*row-basis"):
        ag.maximum_matching(nx.star_graph(79), method="gaussian", reduction="added-vertices")
    monkeypatch.setattr(_dense, "draw_tutte_matrix", None)
    with pytest.raises(ag.TooLargeError, match=r"101 vertices.*limit.* 100:.*'blossom'"):
        ag.maximum_matching(nx.disjoint_union(fits, nx.path_graph(101)), method="gaussian")


def test_the_limit_is_lower_on_a_machine_with_little_memory(monkeypatch):
    monkeypatch.setattr(_memory, "_machine_memory", lambda: 12 * 10**8)
    with pytest.raises(ag.TooLargeError, match="5,000 with this machine's memory"):
        ag.maximum_matching(nx.path_graph(5001), method="harvey")


@pytest.mark.parametrize("method", ["gaussian", "rank-two", "harvey"])
@pytest.mark.parametrize(
    "field", [ag.PrimeField.LARGEST, ag.PrimeField(product="strassen", cutoff=16)]
)
def test_any_field_can_be_chosen(method, field):
    G = random_graph(101, 400)
    assert_maximum_matching(G, ag.maximum_matching(G, method=method, field=field))


@pytest.mark.parametrize(
    ("option", "message"),
    [({"field": 9}, "prime"), ({"reduction": "row basis"}, "row-basis"), ({"base_size": 0}, "1")],
)
def test_bad_options_are_refused_even_for_an_empty_graph(option, message):
    with pytest.raises(ag.InputError, match=message):
        ag.maximum_matching(nx.Graph(), method="harvey", **option)


def test_modulo_two_no_edge_of_the_complete_graph_on_four_vertices_can_go():
    with pytest.raises(ag.UnluckyError, match="none of 6 edges could be deleted"):
        ag.maximum_matching(nx.complete_graph(4), method="rank-two", field=2)
