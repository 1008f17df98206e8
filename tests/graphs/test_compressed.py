import numpy as np
import pytest
from scipy import sparse

import algograph_core as ag
from algograph_core.graphs.indexed import IndexedGraph, index_graph

SHAPES = {
    "any": lambda A: A,
    "symmetric": lambda A: np.triu(A, 1) + np.triu(A, 1).T,
    "symmetric with loops": lambda A: A + A.T,
    "upper": np.triu,
    "lower": np.tril,
    "rectangular": lambda A: A[1:],
}


@pytest.mark.parametrize("shape", SHAPES)
@pytest.mark.parametrize("build", [sparse.csr_array, sparse.csc_matrix, sparse.coo_array])
def test_a_matrix_gives_the_graph_of_its_entries_in_their_order(shape, build):
    for seed in range(40):
        rng, n = np.random.default_rng(seed), 2 + seed % 9
        M = build(SHAPES[shape](1.0 * (rng.random((n, n)) < rng.random())))
        if seed % 4 == 0:
            M.data[:1] = 0  # stored, but no edge
        offset = M.shape[0] * (shape == "rectangular")
        entries = np.argwhere(M.toarray()) + np.array([0, offset])
        graph, expected = index_graph(M), IndexedGraph.from_edges(offset + n, entries)
        for part in "start", "neighbours", "edges", "ids":
            assert np.array_equal(getattr(graph, part), getattr(expected, part))
        assert not np.shares_memory(graph.neighbours, getattr(M, "indices", M.data))


@pytest.mark.parametrize("column", [-1, 7])
def test_an_entry_outside_the_matrix_is_refused(column):
    M = sparse.csr_array([[0, 1], [1, 0]])
    M.indices[0] = column
    with pytest.raises(ag.InputError, match="outside"):
        index_graph(M)
