"""Every method returns the same size, so these watch the work itself, not the method's counters."""

import math

import networkx as nx
import pytest

import algograph_core as ag
from algograph_core.algebra._residues import Residues
from algograph_core.algebra.elimination import Elimination
from algograph_core.graphs.families.generators import random_bipartite_graph, random_graph
from algograph_core.graphs.families.matching_families import clique_with_fringe, half_graph
from algograph_core.matching.algebraic.deletion import harvey, rank_two
from algograph_core.matching.algebraic.elimination import mucha_sankowski
from algograph_core.matching.combinatorial import hopcroft_karp


@pytest.fixture
def watch(monkeypatch):
    """Collect the length of one argument, at every call of a function."""

    def watch(owner, name, place):
        lengths, function = [], getattr(owner, name)

        def watched(*arguments):
            lengths.append(len(arguments[place]))
            return function(*arguments)

        monkeypatch.setattr(owner, name, watched)
        return lengths

    return watch


@pytest.fixture
def eliminated(watch):
    """The rows of each matrix that is eliminated from scratch, by whatever route."""
    return watch(Elimination, "__init__", 1)


def solve(G, method, **options):
    result = ag.maximum_matching(G, method=method, **options)
    assert nx.is_perfect_matching(G, result.edges)
    return result


def test_naive_eliminates_afresh_for_each_edge(eliminated):
    solve(nx.petersen_graph(), "naive")
    assert eliminated == [10] * (1 + 15)


def test_rank_two_inverts_once_and_keeps_the_whole_inverse_up_to_date(eliminated, watch):
    updated = watch(rank_two, "delete_edges", 1)
    solve(nx.petersen_graph(), "rank-two")
    assert (eliminated, updated) == ([10], [10] * 15)


def test_harvey_inverts_once_tests_in_small_blocks_and_seldom_updates_the_whole(eliminated, watch):
    tested, updated = watch(harvey, "delete_edges", 1), watch(harvey, "finish_update", 0)
    solve(nx.complete_graph(16), "harvey", base_size=2)
    assert eliminated == [16]
    assert max(tested) == 4
    assert 0 < updated.count(16) <= 2 + 4


def test_rabin_vazirani_inverts_what_is_left_after_each_edge(eliminated):
    solve(half_graph(6), "rabin-vazirani")
    assert eliminated == [12, 10, 8, 6, 4, 2]


@pytest.mark.parametrize(("method", "rows"), [("gaussian", 16), ("bipartite-gaussian", 8)])
def test_one_inverse_and_its_eliminations_steer_past_every_dead_end(method, rows, eliminated):
    for seed in range(5):
        solve(nx.convert_node_labels_to_integers(nx.grid_2d_graph(4, 4)), method, seed=seed)
        solve(random_bipartite_graph(8, 8, 34, seed=seed), method)
    assert eliminated == [rows] * 10


def test_the_lazy_method_rewrites_a_row_log_n_times_and_the_eager_one_n_times(watch):
    G, rewritten = nx.complete_bipartite_graph(32, 32), watch(Residues, "subtract_product", 1)
    solve(G, "bipartite-lazy")
    assert 0 < sum(rewritten) <= 32 * math.log2(32) / 2
    rewritten.clear()
    solve(G, "bipartite-gaussian")
    assert sum(rewritten) == math.comb(32, 2)


def test_mucha_sankowski_settles_a_whole_greedy_matching_in_one_verification(eliminated, watch):
    verified = watch(mucha_sankowski, "verify", 0)
    solve(nx.complete_graph(24), "mucha-sankowski")
    assert (eliminated, verified) == ([24], [12])


def test_partition_keeps_the_cost_to_a_few_inversions_when_the_greedy_edges_are_wrong(eliminated):
    solve(clique_with_fringe(20), "mucha-sankowski")
    assert sum(rows**3 for rows in eliminated) < 4 * 40**3


@pytest.mark.parametrize("tuned", [False, True])
def test_blossom_finds_the_paths_that_go_the_long_way_round_an_odd_cycle(tuned):
    for seed in range(40):
        G = random_graph(20, 28, seed=seed)
        result = ag.maximum_matching(G, greedy=False, tuned=tuned)
        assert result.size == len(nx.max_weight_matching(G))


def test_hopcroft_karp_flips_many_paths_after_each_search(watch):
    searches = watch(hopcroft_karp, "_find_layers", 2)
    solve(random_bipartite_graph(50, 50, 500), "hopcroft-karp")
    assert 2 < len(searches) <= 2 * math.sqrt(50) + 1


def test_the_walk_is_random_and_its_length_does_not_grow_with_the_degree():
    G = nx.complete_bipartite_graph(40, 40)
    results = [solve(G, "random-walk", seed=seed) for seed in range(5)]
    assert len({result.stats["samples"] for result in results}) > 1
    assert sum(result.stats["samples"] for result in results) < 5 * 2 * 40 * math.log(40)
