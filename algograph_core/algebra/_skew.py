"""Eager elimination in a skew-symmetric matrix, a pair of rows and columns at a time.

The diagonal is zero, so pivots come in pairs: (r, c), then (c, r). Together they add to N the
rank-two matrix (y xᵀ − x yᵀ) / N[c, r], where x and y are rows c and r. That clears both rows and
both columns and leaves N skew-symmetric, so only the upper triangle is kept.

Source: Mucha and Sankowski, "Maximum matchings via Gaussian elimination", Theorem 3.1.
Cost: O(n²) a pair.
"""

import numpy as np
from numba import njit

from algograph_core._types import FloatArray
from algograph_core.algebra._residues import Residues


class SkewElimination:
    """A skew-symmetric matrix of centred residues under elimination. It overwrites N.

    >>> N = np.array([[0.0, 1, 1, 0], [-1, 0, 0, 1], [-1, 0, 0, 3], [0, -1, -3, 0]])
    >>> skew = SkewElimination(N, Residues(7))
    >>> skew.eliminate(0, 1)
    >>> skew.row(2).tolist()
    [0.0, 0.0, 0.0, 2.0]
    """

    def __init__(self, N: FloatArray, F: Residues) -> None:
        self._upper, self._F = np.ascontiguousarray(N), F
        self._unreduced = 0  # products added to each entry since its last reduction

    def eliminate(self, c: int, r: int) -> None:
        """Pivot at (r, c) and at (c, r), which must be nonzero."""
        F = self._F
        if self._unreduced + 2 > F.exact_terms:
            self._upper, self._unreduced = F.reduce(self._upper), 0
        x, y = self.row(c), self.row(r)
        _add_to_upper(self._upper, F.reduce(x * F.reciprocal(x[r])), y)
        self._unreduced += 2

    def row(self, v: int) -> FloatArray:
        """Row v as it now is. Eliminated rows and columns are zero."""
        upper = self._upper
        return self._F.reduce(np.concatenate([-upper[:v, v], upper[v, v:]]))

    def matrix(self) -> FloatArray:
        """A copy of the whole matrix as it now is."""
        upper = np.triu(self._upper)
        return self._F.reduce(upper - upper.T)


@njit(cache=True)
def _add_to_upper(upper: FloatArray, x: FloatArray, y: FloatArray) -> None:
    """Add y xᵀ − x yᵀ above the diagonal, without reducing."""
    for i in range(len(x)):
        xi, yi = x[i], y[i]
        if xi != 0 or yi != 0:
            # Slices indexed from zero let the compiler use vector instructions.
            row, xs, ys = upper[i, i + 1 :], x[i + 1 :], y[i + 1 :]
            for j in range(len(row)):
                row[j] += yi * xs[j] - xi * ys[j]
