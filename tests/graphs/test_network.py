"""How a matrix becomes a network."""

import itertools

import numpy as np
from scipy import sparse

from algograph_core.graphs.network import index_network


def test_a_matrix_is_undirected_exactly_when_it_is_symmetric():
    for entries in itertools.product(range(3), repeat=6):
        A = np.zeros((3, 3), int)
        A[~np.eye(3, dtype=bool)] = entries
        network, rebuilt = index_network(sparse.csr_array(A)), np.zeros((3, 3), int)
        rebuilt[network.tail, network.head] += network.forward
        rebuilt[network.head, network.tail] += network.backward
        assert network.directed == (A != A.T).any()
        assert (rebuilt == A).all()
