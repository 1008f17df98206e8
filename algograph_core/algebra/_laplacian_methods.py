"""Three ways to solve Lφ = b on a circuit; the fourth, sparse elimination, has its own file.

Each is built for a circuit's shape, is given conductances by ``factorise``, and then ``solve``s for
any demand that sums to zero, with the ground (the last vertex) at potential 0. None is trusted:
the caller checks the currents.
"""

from typing import Protocol

import approx_chol
import numpy as np
from numba import njit
from scipy.linalg import lapack

from algograph_core._types import FloatArray, IntArray
from algograph_core.algebra._circuit import Circuit
from algograph_core.errors import SingularMatrixError, TooLargeError
from algograph_core.run import Run

MOST_DENSE = 10_000
_MOST_PSEUDO_INVERSE = 3_000
_MOST_ITERATIONS = 500


class Method(Protocol):
    def factorise(self, conductance: FloatArray) -> None: ...
    def solve(self, demand: FloatArray, accuracy: float) -> FloatArray: ...


class PseudoInverse:
    """φ = L⁺b, by an eigendecomposition: the definition, at many times the cost of Cholesky."""

    def __init__(self, circuit: Circuit, seed: int) -> None:
        _refuse_past(_MOST_PSEUDO_INVERSE, circuit, "pseudo-inverse")
        self.circuit = circuit

    def factorise(self, conductance: FloatArray) -> None:
        L = self.circuit.laplacian(conductance).toarray()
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
        _refuse_past(MOST_DENSE, circuit, "dense")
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


class ApproximateCholesky:
    """Conjugate gradients, steered by a Cholesky factor whose meshes are sampled down to trees.

    Source: Gao, Kyng and Spielman, "Robust and practical solution of Laplacian equations by
    approximate elimination". The factor stays about as sparse as the graph.
    """

    def __init__(self, circuit: Circuit, seed: int) -> None:
        self.circuit = circuit
        self.run = Run(seed=seed)
        self.ends = circuit.tail.view(np.uint32), circuit.head.view(np.uint32)

    def factorise(self, conductance: FloatArray) -> None:
        self.conductance = conductance
        config = approx_chol.Config(self.run.seed, backend=approx_chol.Backend.Approximate())
        try:
            self.factor = approx_chol.factorize(self.circuit.laplacian(conductance), config)
        except ValueError as error:
            raise SingularMatrixError(f"the factorisation failed: {error}") from error

    def solve(self, demand: FloatArray, accuracy: float) -> FloatArray:
        residual = demand.copy()
        potentials, direction, guess, outflow = np.zeros((4, len(demand)))
        previous = np.inf
        with self.run.progress("Conjugate gradients", unit="iterations") as bar:
            for _ in range(_MOST_ITERATIONS):
                self.factor.solve_into(residual, guess)
                error = residual @ guess  # about the energy of the flow still missing
                direction *= error / previous
                direction += guess
                energy = _apply_laplacian(*self.ends, self.conductance, direction, outflow)
                if not (error > 0 and energy > 0):
                    break
                if _advance(error / energy, direction, outflow, potentials, residual) <= accuracy:
                    break
                previous = error
                bar.update()
        return potentials - potentials[-1]


def _refuse_past(limit: int, circuit: Circuit, method: str) -> None:
    if circuit.k > limit:
        raise TooLargeError(
            f"Method {method!r} takes at most {limit:,} unknown potentials, not {circuit.k:,}. "
            "Use 'approximate', or 'auto' to choose by the graph's structure."
        )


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


@njit(cache=True)
def _apply_laplacian(
    tail: IntArray,
    head: IntArray,
    conductance: FloatArray,
    potentials: FloatArray,
    outflow: FloatArray,
) -> float:
    """Compute Lφ and return φᵀLφ, edge by edge: a stored diagonal would swallow the weak edges."""
    for v in range(len(outflow)):
        outflow[v] = 0.0
    energy = 0.0
    for e in range(len(tail)):
        drop = potentials[tail[e]] - potentials[head[e]]
        current = conductance[e] * drop
        outflow[tail[e]] += current
        outflow[head[e]] -= current
        energy += current * drop
    return energy


@njit(cache=True)
def _advance(
    step: float,
    direction: FloatArray,
    outflow: FloatArray,
    potentials: FloatArray,
    residual: FloatArray,
) -> float:
    """Move along the direction, and return the norm of the new residual."""
    squares = 0.0
    for v in range(len(residual)):
        potentials[v] += step * direction[v]
        residual[v] -= step * outflow[v]
        squares += residual[v] ** 2
    return squares**0.5
