import itertools
import random

import networkx as nx
import numpy as np
import pytest

from algograph_core import PrimeField
from algograph_core.errors import InputError, UnluckyError
from algograph_core.graphs.families.generators import random_graph
from algograph_core.graphs.families.matching_families import clique_with_fringe, wheel_of_classes
from algograph_core.matching.algebraic.elementary import canonical_partition
from algograph_core.matching.algebraic.tutte import random_tutte_matrix
from algograph_core.matching.algebraic.verification import allowed_submatching
from tests.oracles import assert_invariants_hold


def nu(G, without=()):
    return len(nx.max_weight_matching(nx.Graph(G.subgraph(set(G) - set(without)))))


def extends(G, edges):
    return nu(G, itertools.chain(*edges)) + len(edges) == nu(G)


def random_matching(G, seed):
    edges, M = list(G.edges), []
    for u, v in random.Random(seed).sample(edges, len(edges)):
        if not {u, v} & set(itertools.chain(*M)):
            M.append((v, u) if seed % 2 else (u, v))
    return M


def perfectly_matchable(count):
    graphs = (random_graph(10, 13 + seed % 5, seed=seed) for seed in itertools.count())
    return itertools.islice((G for G in graphs if nu(G) == 5), count)


@pytest.mark.parametrize("trace", [False, True])
def test_an_edge_is_kept_exactly_if_it_extends_with_those_before_it(trace):
    rejected = 0
    for seed in range(30):
        G = random_graph(9 + seed % 8, 16, seed=seed)
        M, expected = random_matching(G, seed), []
        for edge in M:
            expected += [edge] * extends(G, [*expected, edge])
        result = allowed_submatching(G, M, seed=seed, trace=trace)
        assert result.kept == expected
        assert result.rejected == [edge for edge in M if edge not in expected]
        rejected += len(result.rejected)
        if trace:
            assert len(result.trace.of_kind("verify")) == len(M)
            assert_invariants_hold(result.trace)
    assert rejected >= 10


def test_verification_is_maximal_across_blocks_and_components():
    G = nx.disjoint_union(random_graph(56, 90, seed=1), random_graph(15, 20, seed=2))
    result = allowed_submatching(G, random_matching(G, 0))
    assert extends(G, result.kept)
    assert result.rejected
    assert not any(extends(G, [*result.kept, edge]) for edge in result.rejected)


def test_with_a_tiny_prime_what_is_kept_still_extends():
    for seed, G in enumerate(perfectly_matchable(15)):
        assert extends(G, allowed_submatching(G, random_matching(G, seed), field=3).kept)


def test_sets_and_dicts_are_taken_and_an_empty_matching_is_kept_whole():
    G = nx.cycle_graph("abcdef")
    assert allowed_submatching(G, {("d", "e"), ("a", "b")}).kept == [("a", "b")]
    assert allowed_submatching(G, {"d": "e", "e": "d", "a": "b"}).kept == [("d", "e")]
    assert allowed_submatching(G, []).kept == allowed_submatching(nx.Graph(), []).kept == []


@pytest.mark.parametrize(
    ("matching", "message"),
    [
        ([("ann", "cy")], r"no edge \('ann', 'cy'\)"),
        ([("ann", "ann")], "no edge"),
        ([("ann", "bob"), ("cy", "bob")], "shares 'bob'"),
        ([("ann", "bobb")], "Did you mean 'bob'"),
        ([("ann", "bob", "cy")], "not a pair"),
        ([7], "not a pair"),
        (None, "collection of edges"),
    ],
)
def test_what_is_not_a_matching_is_refused(matching, message):
    with pytest.raises(InputError, match=message):
        allowed_submatching(nx.path_graph(["ann", "bob", "cy"]), matching)


def test_components_and_classes_agree_with_their_definitions():
    for G in perfectly_matchable(20):
        allowed = nx.Graph([edge for edge in G.edges if extends(G, [edge])])
        found = canonical_partition(G)
        components = [set().union(*classes) for classes in found]
        assert sorted(map(sorted, components)) == sorted(
            map(sorted, nx.connected_components(allowed))
        )
        for C, classes in zip(components, found, strict=True):
            for u, v in itertools.combinations(C, 2):
                together = any({u, v} <= S for S in classes)
                assert together == (2 * nu(G.subgraph(C), [u, v]) < len(C) - 2)


def test_the_families_have_the_classes_that_they_promise():
    [classes] = canonical_partition(clique_with_fringe(7, d=2))
    assert classes[0] == set(range(7))
    [classes] = canonical_partition(wheel_of_classes(5))
    assert [S for S in classes if len(S) > 1] == [{2 * i, 2 * i + 1} for i in range(5)]


def test_misprint_a_forbidden_edge_can_join_two_components_instead_of_lying_in_a_class():
    assert not extends(nx.path_graph(4), [(1, 2)])
    assert canonical_partition(nx.path_graph(4)) == [[{0}, {1}], [{2}, {3}]]


def test_the_whole_graphs_inverse_does_not_give_a_components_classes():
    G = nx.cycle_graph(4)
    nx.add_path(G, [0, 4, 5, 2])
    assert canonical_partition(G)[0] == [{0, 2}, {1, 3}]
    assert PrimeField().inverse(random_tutte_matrix(G))[1, 3] != 0


def test_contraction_keeps_the_other_classes_as_they_were():
    G = wheel_of_classes(5)
    H = nx.contracted_nodes(G.subgraph(set(G) - {10}).copy(), 0, 1, self_loops=False)
    [before], [after] = canonical_partition(G), canonical_partition(H)
    assert sorted(map(sorted, after)) == sorted(
        [[0], *(sorted(S) for S in before if S - {0, 1, 10})]
    )


def test_the_elimination_theorem_gives_the_inverse_of_the_rest():
    field = PrimeField(101)
    A = np.random.default_rng(0).integers(101, size=(6, 6))
    N = field.inverse(A)
    smaller = N[1:, 1:] - np.outer(N[1:, 0], N[0, 1:]) * pow(int(N[0, 0]), -1, 101)
    assert (field.reduce(smaller) == field.inverse(A[1:, 1:])).all()


@pytest.mark.parametrize("G", [nx.star_graph(3), nx.empty_graph(2), nx.cycle_graph(5)])
def test_a_graph_without_a_perfect_matching_has_no_canonical_partition(G):
    with pytest.raises(InputError, match="no perfect matching"):
        canonical_partition(G)


def test_a_prime_that_hides_the_classes_ends_in_an_error():
    with pytest.raises(UnluckyError, match="larger prime"):
        canonical_partition(nx.cycle_graph(4), field=2)
