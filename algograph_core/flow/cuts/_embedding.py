"""The graph H that the cut–matching game builds: its paths, its congestion and its expansion."""

from typing import NamedTuple

import numpy as np
from scipy import linalg, sparse
from scipy.sparse.linalg import LinearOperator, eigsh

from algograph_core._types import BoolArray, FloatArray, IntArray
from algograph_core.flow.cuts._sparse_cut_input import degrees
from algograph_core.graphs.network import Network

_MOST_DENSE = 1000
_PRECISION = 1e-8  # of the eigenvalue, relative to the largest that it could be


class Answer(NamedTuple):
    """A ``cut``, or else ``paths`` that put ``load[e]`` on edge e, and ``fake`` edges."""

    cut: BoolArray | None
    paths: list[tuple[list[int], int]]
    fake: dict[tuple[int, int], int]
    load: IntArray
    level: IntArray


class Embedding:
    """A union of matchings, each embedded in ``network``."""

    def __init__(self, network: Network) -> None:
        self.network, self.degree = network, degrees(network)
        self.laplacians: list[sparse.csr_array] = []
        self.paths: list[tuple[list[int], int]] = []
        self.load = np.zeros(network.m, np.int64)
        self._measured = {0: 0.0}  # the expansion, by the number of matchings

    def add(self, answer: Answer) -> None:
        """Take in one more matching."""
        a, b, amount = np.array([(p[0], p[-1], amount) for p, amount in answer.paths]).T
        entries = np.r_[amount, amount, -amount, -amount], (np.r_[a, b, a, b], np.r_[a, b, b, a])
        self.laplacians.append(sparse.csr_array(entries, (self.network.n,) * 2, float))
        self.paths += answer.paths
        self.load += answer.load

    def congestion(self) -> float:
        """The most paths through one edge."""
        return float((self.load / self.network.forward).max())

    def expansion(self) -> float:
        """λ₂/2, less the eigensolver's error. Isolated vertices of G are left out."""
        count = len(self.laplacians)
        if count not in self._measured:
            kept = np.flatnonzero(self.degree)
            L = sum(self.laplacians[1:], self.laplacians[0])[kept][:, kept]
            # Each matching adds at most 2 to an eigenvalue.
            self._measured[count], _ = spectral_bound(L, self.degree[kept], top=2 * count)
        return self._measured[count]


def spectral_bound(L: sparse.csr_array, degree: IntArray, top: float) -> tuple[float, FloatArray]:
    """λ₂/2 less the eigensolver's error, and its x, for Lx = λDx with no eigenvalue above top."""
    root = np.sqrt(degree)
    scale = sparse.diags_array(1 / root)
    N = scale @ L @ scale
    if len(root) <= _MOST_DENSE:
        [second], vector = linalg.eigh(N.toarray(), subset_by_index=[1, 1])
    else:
        # Lanczos finds the largest eigenvalue of top − N, once the known first one is taken away.
        first = root / np.linalg.norm(root)
        flipped = LinearOperator(
            N.shape, lambda x: top * (x - first * (first @ x)) - N @ x, dtype=float
        )
        guess = np.random.default_rng(0).standard_normal(len(root))
        [largest], vector = eigsh(flipped, 1, which="LA", v0=guess, tol=_PRECISION)
        second = top - largest
    return max(float(second) - _PRECISION * top, 0.0) / 2, vector[:, 0] / root
