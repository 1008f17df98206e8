"""Cuts and bounds without the game, for trees and for parts of large diameter.

A matching between the halves of a path has n/2 paths of length about n/2, so each round of the game
costs n² there. Lanczos iteration needs about n products there too, since λ₂ is so close to λ₃.

Cost: O(n) for a tree. Otherwise one factorisation of the Laplacian, and some twenty solves.
Symbols: W is the adjacency matrix of a connected part, and ``degree`` its degrees in G.
"""

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph
from scipy.sparse.linalg import LinearOperator, eigsh

from algograph_core._types import BoolArray, FloatArray, IntArray
from algograph_core.algebra.laplacian import laplacian_solver
from algograph_core.graphs.network import Network

_LONG = 64  # a round costs about m times the diameter, and an expander's is far below this
_PRECISION = 1e-6  # of each solve, and of Lanczos iteration
_MARGIN = 0.99  # the solver bounds each potential's error, and their norm may be √n times that


def is_tree(W: sparse.csr_array) -> bool:
    """Parallel edges count as one."""
    return W.nnz == 2 * (W.shape[0] - 1)


def is_long(W: sparse.csr_array) -> bool:
    """Two searches, the second from where the first ends, find at least half the diameter."""
    if W.shape[0] <= _LONG:
        return False
    end = csgraph.breadth_first_order(W, 0, return_predecessors=False)[-1]
    return bool(csgraph.dijkstra(W, indices=end, unweighted=True).max() > _LONG)


def cut_tree(W: sparse.csr_array, degree: IntArray, phi: float) -> tuple[BoolArray | None, float]:
    """A cut of conductance under φ, or None; and the tree's conductance.

    Some sparsest cut has two connected sides, and so is one edge. Seen from the centre of volume,
    the subtree below each edge is its lighter side.
    """
    half = degree.sum() / 2
    order, _, below = _rooted(W, degree, 0)
    centre = order[below[order] > half][-1]
    order, parent, below = _rooted(W, degree, centre)
    children, ratio = order[1:], np.full(len(degree), np.inf)
    ratio[children] = W[children, parent[children]] / below[children]
    if ratio.min() >= phi:
        return None, float(ratio.min())

    # Take whole sparse subtrees, as many as fit in half the volume. One at a time, the legs of a
    # spider would cost a pass each.
    top = list(range(len(degree)))  # the highest vertex above each whose subtree is sparse
    is_sparse = (ratio < phi).tolist()
    for v, above in zip(children.tolist(), parent[children].tolist(), strict=True):
        if is_sparse[top[above]]:
            top[v] = top[above]
    highest = np.unique(top)
    highest = highest[ratio[highest] < phi]
    highest = highest[np.argsort(ratio[highest], kind="stable")]
    return np.isin(top, highest[np.cumsum(below[highest]) <= half]), float(ratio.min())


def _rooted(
    W: sparse.csr_array, degree: IntArray, root: int
) -> tuple[IntArray, IntArray, IntArray]:
    """The vertices from the root down, the parent of each, and the volume of its subtree."""
    order, parent = csgraph.breadth_first_order(W, root)
    below, upwards = degree.tolist(), order[:0:-1]
    for v, above in zip(upwards.tolist(), parent[upwards].tolist(), strict=True):
        below[above] += below[v]
    return order, parent, np.array(below)


def inverse_spectral_bound(part: Network, degree: IntArray) -> tuple[float, FloatArray]:
    """λ₂/2 less its error, and its x, for Lx = λDx. In the inverse, 1/λ₂ is well above the rest."""
    solver = laplacian_solver(
        part.n, part.tail, part.head, part.forward, grounded=[0], tolerance=_PRECISION
    )
    root = np.sqrt(degree)
    first = root / np.linalg.norm(root)

    def without_first(y: FloatArray) -> FloatArray:
        return y - first * (first @ y)

    def inverse(y: FloatArray) -> FloatArray:
        return without_first(root * solver.solve(root * without_first(y)))

    guess = np.random.default_rng(0).standard_normal(part.n)
    operator = LinearOperator((part.n, part.n), inverse, dtype=float)
    [largest], vector = eigsh(operator, 1, which="LA", v0=guess, tol=_PRECISION)
    return _MARGIN / float(largest) / 2, vector[:, 0] / root
