"""What a method for Lφ = b on a circuit must offer, and the two methods on dense matrices.

Each is built for a circuit's shape, is given conductances by ``factorise``, and then ``solve``s for
any demand that sums to zero, with the ground (the last vertex) at potential 0. None is trusted:
the caller checks the currents.
"""

from typing import Protocol

import numpy as np
from numba import njit
from scipy.linalg import lapack

from algograph_core._memory import check_memory
from algograph_core._types import FloatArray, IntArray
from algograph_core.algebra.laplacian._approximate_cholesky import advice_when_too_large
from algograph_core.algebra.laplacian._circuit import Circuit, laplacian
from algograph_core.errors import SingularMatrixError, TooLargeError

MOST_DENSE = 10_000
_MOST_PSEUDO_INVERSE = 3_000


class Method(Protocol):
    def factorise(self, conductance: FloatArray) -> None: ...
    def solve(self, demand: FloatArray, accuracy: float) -> FloatArray: ...


class PseudoInverse:
    """φ = L⁺b, by an eigendecomposition: the definition, at many times the cost of Cholesky."""

    def __init__(self, circuit: Circuit, seed: int) -> None:
        _refuse_past(_MOST_PSEUDO_INVERSE, circuit, "pseudo-inverse", matrices=6)
        self.circuit = circuit

    def factorise(self, conductance: FloatArray) -> None:
        L = laplacian(self.circuit.weights(conductance)).toarray()
        eigenvalues, vectors = np.linalg.eigh(L)
        # A connected graph has one zero eigenvalue, the smallest. Invert all the others.
        if not np.all(eigenvalues[1:] > 0):
            raise SingularMatrixError("an eigenvalue was lost to rounding")
        self.inverse = (vectors[:, 1:] / eigenvalues[1:]) @ vectors[:, 1:].T

    def solve(self, demand: FloatArray, accuracy: float) -> FloatArray:
        potentials = self.inverse @ demand
        return potentials - potentials[-1]


class DenseCholesky:
    """L = RᵀR in LAPACK, without the ground's row and column: k³/3 operations at BLAS speed."""

    def __init__(self, circuit: Circuit, seed: int) -> None:
        _refuse_past(MOST_DENSE, circuit, "dense", matrices=2)  # the last factor, and the next
        self.circuit = circuit

    def factorise(self, conductance: FloatArray) -> None:
        circuit = self.circuit
        upper = np.zeros((circuit.k + 1, circuit.k + 1))
        _assemble(circuit.tail, circuit.head, conductance, upper)
        self.factor, failed = lapack.dpotrf(upper.T, lower=True, clean=False, overwrite_a=True)
        if failed:
            raise SingularMatrixError("a pivot was lost to rounding")

    def solve(self, demand: FloatArray, accuracy: float) -> FloatArray:
        potentials, _ = lapack.dpotrs(self.factor, demand, lower=True)
        potentials[-1] = 0.0
        return potentials


def _refuse_past(limit: int, circuit: Circuit, method: str, matrices: int) -> None:
    if circuit.k > limit:
        raise TooLargeError(
            f"Method {method!r} takes at most {limit:,} unknown potentials, not {circuit.k:,}. "
            + advice_when_too_large()
        )
    check_memory(8 * matrices * circuit.k**2, f"Method {method!r}")


@njit(cache=True)
def _assemble(tail: IntArray, head: IntArray, conductance: FloatArray, upper: FloatArray) -> None:
    """The upper triangle of the Laplacian, with the ground's equation replaced by φ = 0."""
    ground = len(upper) - 1
    for e in range(len(tail)):
        u, v = min(tail[e], head[e]), max(tail[e], head[e])
        if u != v:
            upper[u, u] += conductance[e]
            if v != ground:
                upper[v, v] += conductance[e]
                upper[u, v] -= conductance[e]
    upper[ground, ground] = 1.0
