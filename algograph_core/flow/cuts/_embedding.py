"""The graph H that the cut–matching game builds: its paths, its congestion and its expansion."""

import math
from typing import Any

import numpy as np
from scipy import linalg, sparse
from scipy.sparse.linalg import LinearOperator, eigsh

from algograph_core._types import BoolArray, FloatArray
from algograph_core.flow.cuts._matching_player import Answer, conductance
from algograph_core.flow.cuts._sparse_cut_input import degrees
from algograph_core.graphs.network import Network
from algograph_core.trace import Invariant, Step

_MOST_DENSE = 1000
_PRECISION = 1e-8  # of the eigenvalue, relative to the largest that it could be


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
            top = 2 * count  # each matching adds at most 2 to an eigenvalue
            self._measured[count] = max(self._second_eigenvalue(top) - _PRECISION * top, 0.0) / 2
        return self._measured[count]

    def _second_eigenvalue(self, top: float) -> float:
        kept = np.flatnonzero(self.degree)
        root = np.sqrt(self.degree[kept])
        scale = sparse.diags_array(1 / root)
        N = scale @ sum(self.laplacians[1:], self.laplacians[0])[kept][:, kept] @ scale
        if len(kept) <= _MOST_DENSE:
            return float(linalg.eigvalsh(N.toarray(), subset_by_index=[1, 1])[0])

        # Lanczos finds the largest eigenvalue of top − N, once the known first one is taken away.
        first = root / np.linalg.norm(root)
        flipped = LinearOperator(
            N.shape, lambda x: top * (x - first * (first @ x)) - N @ x, dtype=float
        )
        guess = np.random.default_rng(0).standard_normal(len(kept))
        return top - float(eigsh(flipped, 1, which="LA", v0=guess, tol=_PRECISION)[0][0])


def describe_round(H: Embedding, x: FloatArray, A: BoolArray, answer: Answer, phi: float) -> Step:
    played = len(H.laplacians)
    bound = H.expansion() / H.congestion()
    caption = f"Round {played}: the matching player joins A to the rest. "
    if bound > 0:
        caption += f"H now proves that every cut has conductance at least {bound:.3g}."
    else:
        caption += "H is not yet connected, so it proves nothing."
    allowed = played * math.ceil(1 / max(phi, 1e-18))
    invariants = [
        Invariant("congestion, against rounds × ⌈1/φ⌉", H.congestion(), "<=", allowed),
        Invariant("proven bound, against Φ(A)", bound, "<=", float(conductance(H.network, A))),
    ]
    pairs = [(path[0], path[-1], amount) for path, amount in answer.paths]
    return Step(caption, invariants, _state(H, x, A, pairs=pairs))


def describe_cut(H: Embedding, x: FloatArray, A: BoolArray, cut: BoolArray, phi: float) -> Step:
    found = float(conductance(H.network, cut))
    caption = (
        f"Round {len(H.laplacians) + 1}: A cannot be joined to the rest. The matching player gives "
        f"up a cut of conductance {found:.3g}."
    )
    invariants = [Invariant("conductance, against 1.1φ", found, "<", 1.1 * phi)]
    return Step(caption, invariants, _state(H, x, A, cut=cut))


def _state(H: Embedding, x: FloatArray, A: BoolArray, **more: Any) -> dict[str, Any]:
    measures = {"expansion": H.expansion(), "congestion": H.congestion()}
    return {"values": x, "A": A, "load": H.load, **measures, **more}
