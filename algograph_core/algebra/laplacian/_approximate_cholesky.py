"""Solve Lφ = b by conjugate gradients, steered by an approximate Cholesky factor.

Exact elimination replaces a star by a mesh, and fills the graph. Approximate elimination samples a
tree from each mesh, so the factor stays about as sparse as the graph. It is wrong, but close enough
for a few dozen iterations to put it right.

Source: Gao, Kyng and Spielman, "Robust and practical solution of Laplacian equations by approximate
elimination", as implemented by approx-chol.
Cost: nearly linear in the number of edges.
Symbols: ``small`` vertices have at most four neighbours, none of them small. Their meshes add next
to nothing, so they are eliminated exactly, which halves a grid. The others are ``kept``.
"""

from functools import cache
from typing import Any

import numpy as np
import scipy.sparse as sp
from numba import njit

from algograph_core._types import BoolArray, FloatArray, IntArray
from algograph_core.algebra.laplacian._circuit import Circuit, laplacian
from algograph_core.errors import InputError, SingularMatrixError
from algograph_core.run import Run

_MOST_ITERATIONS = 500


@cache
def why_unavailable() -> str:
    """What is wrong with the installed approx-chol and how to mend it, or "" if it works."""
    try:
        _sample_factor(sp.csr_array([[1.0, -1.0], [-1.0, 1.0]]), 0).solve_into(*np.zeros((2, 2)))
    except Exception as error:  # a missing, broken or different library can raise anything
        return (
            "Method 'approximate' needs approx-chol 0.6, which cannot be used here "
            f'({type(error).__name__}: {error}). Run: pip install "approx-chol>=0.6,<0.7"'
        )
    return ""


def advice_when_too_large() -> str:
    """The way on from a direct method that has no room."""
    return why_unavailable() or "Method 'approximate' needs no more room than the graph."


def _sample_factor(L: sp.csr_array, seed: int) -> Any:
    import approx_chol

    config = approx_chol.Config(seed, backend=approx_chol.Backend.Approximate())
    return approx_chol.factorize(L, config)


class ApproximateCholesky:
    """Small stars exactly, and the rest by preconditioned conjugate gradients."""

    def __init__(self, circuit: Circuit, seed: int) -> None:
        if why_unavailable():
            raise InputError(why_unavailable())
        self.circuit = circuit
        self.run = Run(seed=seed)

    def factorise(self, conductance: FloatArray) -> None:
        weights = self._eliminate_small_stars(self.circuit.weights(conductance))
        tail = np.repeat(np.arange(weights.shape[0], dtype=np.uint32), np.diff(weights.indptr))
        head = weights.indices.astype(np.uint32)
        weights.data[tail == head] = 0.0
        once = np.flatnonzero(tail < head)
        self.edges: Any = tail[once], head[once], weights.data[once]
        try:
            self.factor = _sample_factor(laplacian(weights), self.run.seed)
        except ValueError as error:
            raise SingularMatrixError(f"the factorisation failed: {error}") from error

    def solve(self, demand: FloatArray, accuracy: float) -> FloatArray:
        rise = demand[self.small] / self.total
        kept = self._conjugate_gradients(demand[self.kept] + rise @ self.stars, accuracy)
        potentials = np.empty(len(demand))
        potentials[self.kept] = kept
        potentials[self.small] = rise + self.stars @ kept / self.total
        return potentials

    def _eliminate_small_stars(self, weights: sp.csr_array) -> sp.csr_array:
        """The conductances among the kept vertices, with meaningless entries on the diagonal."""
        small = np.zeros(weights.shape[0], bool)
        _choose_small(weights.indptr, weights.indices, small)
        self.small, self.kept = np.flatnonzero(small), np.flatnonzero(~small)
        weights = weights[:, self.kept]
        self.stars = weights[self.small]
        self.total = self.stars.sum(axis=1)
        half = self.stars.copy()
        half.data /= np.repeat(np.sqrt(self.total), np.diff(half.indptr))
        meshes = half.T.tocsr() @ half
        meshes.sort_indices()
        return weights[self.kept] + meshes

    def _conjugate_gradients(self, residual: FloatArray, accuracy: float) -> FloatArray:
        potentials, direction, guess, outflow = np.zeros((4, len(residual)))
        tail, head, conductance = self.edges
        previous = np.inf
        with self.run.progress("Conjugate gradients", unit="iterations") as bar:
            for _ in range(_MOST_ITERATIONS):
                self.factor.solve_into(residual, guess)
                error = float(residual @ guess)  # about the energy of the flow still missing
                direction *= error / previous
                direction += guess
                energy = _apply_laplacian(tail, head, conductance, direction, outflow)
                if not (error > 0 and energy > 0):
                    break
                if _advance(error / energy, direction, outflow, potentials, residual) <= accuracy:
                    break
                previous = error
                bar.update()
        return potentials - potentials[-1]


@njit(cache=True)
def _choose_small(start: IntArray, neighbours: IntArray, small: BoolArray) -> None:
    """Greedily, and never the ground."""
    for v in range(len(small) - 1):
        free = start[v + 1] - start[v] <= 4
        for position in range(start[v], start[v + 1]):
            free = free and not small[neighbours[position]]
        small[v] = free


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
