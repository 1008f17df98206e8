"""Large sparse graphs as SciPy matrices: networkx would need gigabytes for them."""

import numpy as np
from scipy import sparse
from scipy.spatial import Delaunay

from algograph_core._types import IntArray


def symmetric_matrix(n: int, edges: IntArray) -> sparse.csr_array:
    """The adjacency matrix of these pairs, less loops and repeats."""
    u, v = edges[edges[:, 0] != edges[:, 1]].astype(np.int32).T
    A = sparse.csr_array((np.ones(2 * len(u)), (np.append(u, v), np.append(v, u))), shape=(n, n))
    A.data[:] = 1
    return A


def random_matrix(n: int, m: int) -> sparse.csr_array:
    """m random pairs, of which a handful are loops or repeats."""
    return symmetric_matrix(n, np.random.default_rng(0).integers(n, size=(m, 2)))


def shuffled_grid(side: int, removed: float = 0) -> sparse.csr_array:
    """A square grid, numbered at random, that has lost this share of its edges."""
    rng = np.random.default_rng(0)
    vertex = rng.permutation(side * side).reshape(side, side)
    tail, head = np.append(vertex[:, :-1], vertex[:-1]), np.append(vertex[:, 1:], vertex[1:])
    kept = rng.random(len(tail)) >= removed
    return symmetric_matrix(side * side, np.column_stack([tail, head])[kept])


def triangulation(n: int) -> sparse.csr_array:
    """The Delaunay triangulation of n random points in a square."""
    triangles = Delaunay(np.random.default_rng(0).random((n, 2))).simplices
    return symmetric_matrix(n, triangles[:, [0, 1, 1, 2, 2, 0]].reshape(-1, 2))
