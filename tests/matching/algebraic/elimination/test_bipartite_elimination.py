import math

import networkx as nx
import numpy as np
import pytest
import scipy.sparse

from algograph_core import PrimeField, gallai_edmonds, maximum_matching
from algograph_core.errors import InputError, TooLargeError, UnluckyError
from algograph_core.graphs.families.generators import random_bipartite_graph
from algograph_core.graphs.families.matching_families import half_graph
from tests.oracles import assert_invariants_hold, assert_maximum_matching

METHODS = ["bipartite-gaussian", "bipartite-lazy"]
FIELD = PrimeField()


@pytest.mark.parametrize("method", METHODS)
def test_unequal_sides_and_low_rank_give_the_gallai_edmonds_barrier(method):
    for seed, shape in enumerate([(1, 9, 4), (30, 7, 25), (40, 40, 70), (45, 70, 110)]):
        G = random_bipartite_graph(*shape, seed=seed)
        result = maximum_matching(G, method=method, seed=seed, trace=True)
        assert_maximum_matching(G, result)
        assert_invariants_hold(result.trace)
        assert result.barrier == gallai_edmonds(G).A


@pytest.mark.parametrize("method", METHODS)
def test_the_matrix_has_a_row_for_one_side_and_a_column_for_the_other(method):
    [draw] = maximum_matching(nx.cycle_graph(12), method=method, trace=True).trace.of_kind("draw")
    assert draw.state["B"].shape == (6, 6)
    assert np.count_nonzero(draw.state["B"]) == 12


@pytest.mark.parametrize("n", [1, 2, 7, 16, 33])
def test_laziness_changes_the_work_but_not_the_matching(n):
    G = random_bipartite_graph(n, n, (n * n + 1) // 2, seed=n)
    eager, lazy = (maximum_matching(G, method=method) for method in METHODS)
    assert eager.edges == lazy.edges
    assert eager.stats["row_updates"] == math.comb(eager.size, 2)
    assert lazy.stats["row_updates"] == sum(row.bit_count() for row in range(lazy.size))


@pytest.mark.parametrize("method", [*METHODS, "rabin-vazirani"])
@pytest.mark.parametrize("p", [2, 3, 5])
def test_once_the_rank_is_proved_no_prime_is_too_small(method, p):
    solved = 0
    for seed in range(15):
        G = random_bipartite_graph(6, 7, 18, seed=seed)
        try:
            result = maximum_matching(G, method=method, field=p, seed=seed, trace=True)
        except UnluckyError:
            continue
        assert_maximum_matching(G, result)
        assert_invariants_hold(result.trace)
        assert len(result.trace.of_kind("match")) == result.size  # no attempt was abandoned
        solved += 1
    assert solved >= 3


@pytest.mark.parametrize("method", METHODS)
def test_a_prime_that_can_never_work_ends_in_an_error(method):
    with pytest.raises(UnluckyError, match="larger prime"):
        maximum_matching(nx.cycle_graph(4), method=method, field=2)


@pytest.mark.parametrize("method", METHODS)
def test_other_graphs_are_refused_with_an_odd_cycle_or_the_limit(method):
    with pytest.raises(InputError, match=r"not bipartite.*'x'"):
        maximum_matching(nx.Graph(["ab", "xy", "yz", "zx"]), method=method)
    with pytest.raises(TooLargeError, match="limit"):
        maximum_matching(nx.path_graph(30_000), method=method)


def test_a_rectangular_sparse_matrix_is_matched_to_its_structural_rank():
    A = scipy.sparse.csr_array(np.random.default_rng(0).random((30, 50)) < 0.04)
    field = PrimeField(product="strassen", cutoff=4)
    result = maximum_matching(A, method="bipartite-lazy", field=field)
    assert result.size == scipy.sparse.csgraph.structural_rank(A)


def test_rabin_vazirani_inverts_once_for_each_edge():
    result = maximum_matching(half_graph(9), method="rabin-vazirani", trace=True)
    assert result.edges == {(i, 9 + i) for i in range(9)}
    assert result.stats["inversions"] == 9
    assert [np.any(step.state["N"], axis=0).sum() for step in result.trace.of_kind("match")] == [
        *range(18, 0, -2)
    ]


def random_matrix(n, seed):
    rng = np.random.default_rng(seed)
    pattern = (rng.random((n, n)) < 0.3) | np.eye(n, dtype=bool)[rng.permutation(n)]
    return pattern * rng.integers(1, FIELD.p, (n, n))


def test_misprint_keeping_only_i_below_j_makes_the_bipartite_matrix_singular():
    A = random_matrix(8, 0)
    assert FIELD.det(A) != 0
    assert FIELD.det(np.triu(A, 1)) == 0


def test_misprint_a_bipartite_edge_is_tested_at_the_transposed_entry():
    A = random_matrix(7, 1)
    N = FIELD.inverse(A)
    G = nx.Graph([(i, 7 + j) for i, j in np.argwhere(A).tolist()])
    allowed = np.array(
        [
            [len(nx.max_weight_matching(G.subgraph(set(G) - {i, 7 + j}))) == 6 for j in range(7)]
            for i in range(7)
        ]
    )
    assert ((N.T != 0) == allowed).all()
    assert ((N != 0) != allowed)[A != 0].any()


def algorithm_six(A, *, update_inverse=True, batched=True):
    """The thesis's loop on columns. Returns whether it ended with a perfect matching."""
    A, B, rows, n = A.copy(), FIELD.inverse(A), [], len(A)
    X = B if update_inverse else A
    for c in range(n):
        choices = [r for r in range(n) if A[c, r] and B[r, c] and r not in rows]
        if not choices:
            return False
        rows.append(choices[0])
        w = (c + 1) & -(c + 1)
        C = np.arange(c + 1, min(c + 1 + w, n))
        # Algorithm 7 as printed loops to j, where w = 2^j, and so applies too few updates.
        used = np.arange(c + 1 - w, c + 1)[: w if batched else w.bit_length() - 1]
        U, P = X[:, used], np.array(rows)[used]
        if len(P) and len(C) and FIELD.det(U[P]):
            change = FIELD.matmul(U, FIELD.matmul(FIELD.inverse(U[P]), X[np.ix_(P, C)]))
            X[:, C] = (X[:, C] - change) % FIELD.p
    return True


@pytest.mark.parametrize("misprint", [{"update_inverse": False}, {"batched": False}])
def test_misprints_in_the_lazy_bipartite_algorithm_leave_it_stuck(misprint):
    matrices = [random_matrix(12, seed) for seed in range(12)]
    assert all(algorithm_six(A) for A in matrices)
    assert not all(algorithm_six(A, **misprint) for A in matrices)
