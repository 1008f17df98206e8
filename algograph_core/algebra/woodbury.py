"""Sherman–Morrison–Woodbury: the new inverse after a small change, without inverting again.

If N = M⁻¹, then M + UVᵀ is invertible exactly if K = I + VᵀNU is, and its inverse is N − NUK⁻¹VᵀN.
Two special cases drive the matching algorithms: a change Δ within the rows and columns S, and the
deletion of one edge from a Tutte matrix.

Source: Hachisuca, "Algebraic Algorithm for Maximum Matching", Theorem 1.2.3, Corollary 1.2.4 and
Theorem 2.3.1, whose correction term is printed with the wrong sign.
Cost: O(n²k) for a change of rank k.

The first three functions take integer arrays and return a new one. The last two work in place on
centred residues, without checks, and are the ones that the algorithms call.
"""

from collections.abc import Iterable

import numpy as np
from numba import njit
from numpy.typing import ArrayLike

from algograph_core._arguments import whole_number
from algograph_core._memory import refusing_when_memory_ends
from algograph_core._types import FloatArray, IntArray
from algograph_core.algebra._field_option import as_field
from algograph_core.algebra._input import as_residues, as_square
from algograph_core.algebra._kernels import place, reciprocal, reduce_all, residue, submatrix
from algograph_core.algebra._residues import Residues
from algograph_core.algebra.elimination import eliminate
from algograph_core.algebra.field import PrimeField
from algograph_core.errors import InputError, SingularMatrixError

__all__ = ["delete_edges", "finish_update", "rank_two_update", "submatrix_update", "woodbury"]


@refusing_when_memory_ends
def woodbury(
    N: ArrayLike, U: ArrayLike, V: ArrayLike, *, field: PrimeField | int | None = None
) -> IntArray:
    """The inverse of M + UVᵀ modulo p, from the inverse N of M.

    U and V are both n × k, or both vectors. Raises SingularMatrixError if there is no inverse.

    >>> woodbury([[1, 0], [0, 1]], [1, 0], [0, 2], field=7).tolist()
    [[1, 5], [0, 1]]
    """
    F = as_field(field).residues
    inverse = as_square("N", N, F)
    left = np.column_stack([as_residues("U", U, F, vector=True)])
    right = np.column_stack([as_residues("V", V, F, vector=True)])
    if left.shape != right.shape or len(left) != len(inverse):
        raise InputError(
            f"U and V must have one shape, with {len(inverse)} rows as N has, "
            f"not {left.shape} and {right.shape}."
        )
    NU, VN = F.multiply(inverse, left), F.multiply(right.T, inverse)
    F.subtract_product(inverse, NU, F.multiply(_invert_core(F.multiply(VN, left), F), VN))
    return F.integers(inverse)


@refusing_when_memory_ends
def submatrix_update(
    N: ArrayLike, S: Iterable[int], delta: ArrayLike, *, field: PrimeField | int | None = None
) -> IntArray:
    """The inverse modulo p after ``delta`` is added to M[S, S], from the inverse N of M.

    It is N − N[:, S] (I + Δ N[S, S])⁻¹ Δ N[S, :]. S lists distinct rows, in the order of the rows
    of ``delta``. Raises SingularMatrixError if there is no inverse.

    >>> submatrix_update([[1, 0], [0, 1]], [1], [[2]], field=7).tolist()
    [[1, 0], [0, 5]]
    """
    F = as_field(field).residues
    inverse, change = as_square("N", N, F), as_square("delta", delta, F)
    rows = _distinct_rows(S, len(inverse))
    if len(rows) != len(change):
        raise InputError(f"S lists {len(rows)} rows, but delta has {len(change)}.")
    core = F.multiply(_invert_core(F.multiply(change, inverse[np.ix_(rows, rows)]), F), change)
    F.subtract_product(inverse, inverse[:, rows], F.multiply(core, inverse[rows]))
    return F.integers(inverse)


@refusing_when_memory_ends
def rank_two_update(
    T: ArrayLike, N: ArrayLike, u: int, v: int, *, field: PrimeField | int | None = None
) -> IntArray:
    """The inverse modulo p after T[u, v] and T[v, u] become 0, from the inverse N of a skew T.

    Raises SingularMatrixError if 1 + T[u, v]·N[u, v] = 0: the edge uv cannot be spared.

    >>> T = [[0, 1, 0, 2], [-1, 0, 1, 0], [0, -1, 0, 1], [-2, 0, -1, 0]]  # a 4-cycle
    >>> rank_two_update(T, PrimeField(7).inverse(T), 0, 3, field=7).tolist()
    [[0, 6, 0, 6], [1, 0, 0, 0], [0, 0, 0, 6], [1, 0, 1, 0]]
    """
    F = as_field(field).residues
    matrix, inverse = as_square("T", T, F), as_square("N", N, F)
    if matrix.shape != inverse.shape:
        raise InputError(f"T has {len(matrix)} rows, but N has {len(inverse)}.")
    for name, X in ("T", matrix), ("N", inverse):
        if F.reduce(X + X.T).any() or X.diagonal().any():
            raise InputError(f"{name} must be skew-symmetric. See submatrix_update for any matrix.")
    edge = _distinct_rows([u, v], len(matrix))
    if not delete_edges(matrix, inverse, edge.reshape(1, 2), float(F.p)):
        raise SingularMatrixError(
            f"Without the entries at ({u}, {v}), T is singular modulo {F.p}: "
            f"1 + T[{u}, {v}]·N[{u}, {v}] = 0."
        )
    return F.integers(inverse)


def finish_update(
    N: FloatArray, S: IntArray, delta: FloatArray, new_block: FloatArray, F: Residues
) -> None:
    """The submatrix update of a skew-symmetric N, when the new inverse Ñ is already known on S.

    No inversion is needed then: Ñ = N − N[:, S] Δ Ñ[S, :] gives the rest of the columns S, hence
    the rows S, hence everything. N may be any diagonal block of the inverse that contains S.
    """
    rest = np.flatnonzero(np.bincount(S, minlength=len(N)) == 0)
    beside = submatrix(N, rest, S)
    W = F.multiply(beside, delta)
    F.subtract_product(beside, W, new_block)  # now Ñ[rest, S]
    corner = submatrix(N, rest, rest)
    F.add_product(corner, W, beside.T)  # Ñ[S, rest] is −Ñ[rest, S]ᵀ
    place(N, rest, rest, corner)
    place(N, rest, S, beside)
    place(N, S, rest, F.reduce(np.negative(beside.T, order="C")))
    place(N, S, S, new_block)


@njit(cache=True, fastmath={"contract"})
def delete_edges(T: FloatArray, N: FloatArray, edges: IntArray, p: float) -> int:
    """Delete from T, in turn, each edge that leaves it invertible, keeping N its inverse.

    Returns how many went. T and N may be matching diagonal blocks of larger matrices.
    """
    n, deleted = len(N), 0
    x, y = np.empty(n), np.empty(n)
    exact_updates = max(1, int(2.0**53 / p**2))  # each adds at most p²/2 to an entry
    for k in range(len(edges)):
        u, v = edges[k, 0], edges[k, 1]
        ratio = residue(1 + T[u, v] * residue(N[u, v], p), p)  # the new Pfaffian over the old
        if ratio == 0:
            continue
        scale = residue(T[u, v] * reciprocal(ratio, p), p)
        for j in range(n):
            x[j], y[j] = residue(scale * residue(N[u, j], p), p), residue(N[v, j], p)
        for i in range(n):
            xi, yi = x[i], y[i]
            for j in range(n):
                N[i, j] += yi * x[j] - xi * y[j]
        T[u, v] = T[v, u] = 0.0
        deleted += 1
        if deleted % exact_updates == 0:
            reduce_all(N.ravel(), p)
    if deleted:
        reduce_all(N.ravel(), p)
    return deleted


def _invert_core(X: FloatArray, F: Residues) -> FloatArray:
    """(I + X)⁻¹, which exists exactly if the changed matrix has an inverse."""
    elimination = eliminate(F.reduce(X + np.eye(len(X))), F)
    if elimination.rank < len(X):
        raise SingularMatrixError(f"The changed matrix is singular modulo {F.p}.")
    return elimination.inverse()


def _distinct_rows(S: Iterable[int], n: int) -> IntArray:
    if not isinstance(S, Iterable):
        raise InputError(f"S must be a list of row numbers, not {S!r}.")
    rows = [whole_number("A row number", row) for row in S]
    if len(set(rows)) < len(rows) or max(rows, default=-1) >= n:
        raise InputError(f"The rows must be distinct and less than {n}, not {rows}.")
    return np.array(rows, dtype=np.int64)
