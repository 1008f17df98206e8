"""Gaussian elimination down the diagonal, with its updates put off and then applied in batches.

Eliminating pivot i subtracts column i times row i, over the pivot, from all that lies beyond it.
But the next step reads only the next row and column, so the rest can wait. After step i, with 2^j
the largest power of two that divides i, the last 2^j updates are applied to the next 2^j rows and
columns, as one matrix product. Every row and column is then up to date just when its turn comes.

Source: Mucha and Sankowski, "Maximum matchings via Gaussian elimination", as in Wykpis, "Algebraic
algorithms in graph problems", Algorithms 4 and 5.
Cost: O(n^ω); with the classical product, 2n³/3 operations.
Symbols: F is the arithmetic; all matrices hold centred residues.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from numba import njit

from algograph_core._arguments import whole_number
from algograph_core._types import FloatArray
from algograph_core.algebra._kernels import reciprocal, residue
from algograph_core.algebra._residues import Residues

__all__ = ["Batch", "eliminate_lazily", "lazy_schedule"]


class Batch(NamedTuple):
    """One step: eliminate ``pivots``, then apply the updates ``lazy`` to ``ahead``."""

    pivots: slice
    lazy: slice
    ahead: slice


def lazy_schedule(n: int, block: int = 1) -> list[Batch]:
    """The steps that eliminate n pivots, ``block`` at a time.

    >>> [step.lazy.stop - step.lazy.start for step in lazy_schedule(8)]
    [1, 2, 1, 4, 1, 2, 1, 8]
    """
    steps = []
    for i, start in enumerate(range(0, whole_number("n", n), whole_number("block", block, 1)), 1):
        stop, width = min(start + block, n), (i & -i) * block  # i & −i is 2^j
        lazy, ahead = slice(i * block - width, stop), slice(stop, min(stop + width, n))
        steps.append(Batch(slice(start, stop), lazy, ahead))
    return steps


def eliminate_lazily(
    A: FloatArray,
    F: Residues,
    block: int = 32,
    watch: Callable[[Batch, FloatArray], object] = lambda step, pivots: None,
) -> FloatArray:
    """Eliminate the diagonal of a square matrix in order, skipping zero pivots. A is overwritten.

    Parameters
    ----------
    A, F
        A matrix of centred residues, and its arithmetic: see ``PrimeField.residues``.
    block
        How many pivots a compiled loop takes in one step. The paper's algorithm has 1.
    watch
        Called after each step, with that step and the pivots so far.

    Returns
    -------
    array
        The pivots, with 0 for each that was skipped. If none was, their product is det A.

    Examples
    --------
    >>> eliminate_lazily(np.array([[1.0, 2, 0], [2, 4, 1], [3, 1, 5]]), Residues(101)).tolist()
    [1.0, 0.0, 5.0]
    """
    pivots = np.zeros(len(A))
    for step in lazy_schedule(len(A), block):
        here, lazy, ahead = step
        rest, beyond = slice(here.stop, None), slice(ahead.stop, None)
        inverse = A[here, here].copy()
        _invert_on_diagonal(inverse, pivots[here], float(F.p))
        # Only the row is divided by the pivot. A skipped row becomes zero, and so updates nothing,
        # but the batch must still be applied: it holds the updates of earlier pivots too.
        A[here, rest] = F.multiply(inverse, A[here, rest])
        F.subtract_product(A[ahead, rest], A[ahead, lazy], A[lazy, rest])
        F.subtract_product(A[beyond, ahead], A[beyond, lazy], A[lazy, ahead])
        watch(step, pivots)
    return pivots


@njit(cache=True)
def _invert_on_diagonal(A: FloatArray, pivots: FloatArray, p: float) -> None:
    """Gauss–Jordan in place. Rows and columns with a zero pivot are cleared, the rest inverted."""
    n = len(A)
    for i in range(n):
        row = A[i]
        pivots[i] = row[i]
        if row[i] == 0:
            for j in range(n):
                A[i, j] = A[j, i] = 0.0
            continue
        scale = reciprocal(row[i], p)
        row[i] = 1.0
        for j in range(n):
            row[j] = residue(row[j] * scale, p)
        for k in range(n):
            if k != i:
                other, factor = A[k], A[k, i]
                other[i] = 0.0
                for j in range(n):
                    other[j] = residue(other[j] - factor * row[j], p)
