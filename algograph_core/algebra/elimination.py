"""Gauss–Jordan elimination modulo p: recursive, pivoted and rank-revealing.

Read A as the equations y = Ax. An *exchange* solves equation i for an unknown x_c whose coefficient
is nonzero, and substitutes it into the others, so that y_i and x_c trade places. When no exchange
is left, with pivots in rows I and columns J, the same array holds

                   columns J              other columns
    rows I         A[I,J]⁻¹               −A[I,J]⁻¹ A[I,other]
    other rows     A[other,J] A[I,J]⁻¹    0

from which the rank, inverse, determinant and null space are read off. Halving the rows turns nearly
all the substitution into matrix products.

Source: the recursion is that of Bunch and Hopcroft, "Triangular factorization and inversion by fast
matrix multiplication", applied to exchanges.
Cost: O(n^ω); with the classical product, the 2n³ operations of one product.
Symbols: F is the arithmetic; all matrices hold centred residues.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from algograph_core._types import BoolArray, FloatArray, IntArray
from algograph_core._words import counted
from algograph_core.algebra._kernels import exchange_rows, submatrix
from algograph_core.algebra._permutations import sign
from algograph_core.algebra._residues import Residues
from algograph_core.errors import SingularMatrixError

__all__ = ["Elimination", "eliminate", "invert"]

_FEW_ROWS = 16  # below this, a compiled loop beats a call to BLAS
_PANEL = 128  # about this many rows of a wide matrix look for their pivots in a few columns first


def eliminate(
    A: FloatArray, F: Residues, advance: Callable[[int], object] = lambda rows: None
) -> "Elimination":
    """Make every possible exchange in a copy of A, telling ``advance`` as rows are finished.

    >>> eliminate(np.array([[0.0, 1, 2], [0, 2, -3], [1, 0, 0]]), Residues(7)).rows.tolist()
    [0, 2]
    """
    table = np.array(A, dtype=np.float64, order="C")
    height, width = table.shape
    column = np.full(height, -1, dtype=np.int64)  # of each row's pivot
    pivot = np.zeros(height)
    taken = np.zeros(width, dtype=np.bool_)
    few = min(_FEW_ROWS, F.exact_terms)

    def exchange(start: int, stop: int) -> None:
        rows, middle = slice(start, stop), (start + stop) // 2
        if stop - start <= few:
            exchange_rows(table[rows], column[rows], pivot[rows], taken, float(F.p))
        elif not _exchange_on_panel(table[rows], column[rows], pivot[rows], taken, F):
            exchange(start, middle)
            _substitute(table[start:middle], column[start:middle], table[middle:stop], F)
            exchange(middle, stop)
            _substitute(table[middle:stop], column[middle:stop], table[start:middle], F)
            return
        advance(stop - start)

    exchange(0, height)
    rows = np.flatnonzero(column >= 0)
    return Elimination(table, rows, column[rows], pivot[rows], F)


def _substitute(solved: FloatArray, column: IntArray, others: FloatArray, F: Residues) -> None:
    """Replace, in the other rows, each unknown that the solved rows now give."""
    if column.min() < 0:
        solved, column = solved[column >= 0], column[column >= 0]
    coefficients = others.take(column, axis=1)
    if coefficients.any():
        others[:, column] = 0
        F.add_product(others, coefficients, solved)


def _exchange_on_panel(
    rows: FloatArray, column: IntArray, pivot: FloatArray, taken: BoolArray, F: Residues
) -> bool:
    """A short cut to the same result, if every row has its pivot in the first few free columns.

    Those columns alone then give A[I,J]⁻¹, and one product does the work of many thin ones.
    """
    if not _PANEL // 2 <= len(rows) <= _PANEL < len(taken) // 4:
        return False
    free = np.flatnonzero(~taken)[: len(rows) + _FEW_ROWS]
    panel = eliminate(rows.take(free, axis=1), F)
    if panel.rank < len(rows):
        return False
    column[:], pivot[:] = free[panel.columns], panel.pivots
    taken[column] = True
    inverse = panel.table.take(panel.columns, axis=1)
    rows[:] = F.multiply(F.reduce(-inverse), rows)
    rows[:, column] = inverse
    return True


def invert(A: FloatArray, F: Residues) -> FloatArray:
    """The inverse of a square matrix. Raises SingularMatrixError if it has none."""
    return eliminate(A, F).inverse()


@dataclass(frozen=True, eq=False)
class Elimination:
    """A matrix A after all its exchanges.

    Attributes
    ----------
    table
        The exchanged matrix.
    rows
        I, increasing: the rows that are no combination of earlier rows.
    columns, pivots
        The column and the value of the pivot in each of those rows. As a set, the columns J are
        those that are no combination of earlier columns, so J = I if A is skew-symmetric.
    """

    table: FloatArray
    rows: IntArray
    columns: IntArray
    pivots: FloatArray
    F: Residues

    @property
    def rank(self) -> int:
        """The rank of A."""
        return len(self.rows)

    def basis_inverse(self) -> FloatArray:
        """The inverse of A[I, J], with I and J both in increasing order."""
        return submatrix(self.table, self.rows[np.argsort(self.columns)], self.columns)

    def inverse(self) -> FloatArray:
        """The inverse of a square A."""
        if self.rank < len(self.table):
            raise SingularMatrixError(
                f"The matrix is singular modulo {self.F.p}: "
                f"it has {counted(len(self.table), 'row')} but rank {self.rank}."
            )
        return self.basis_inverse()

    def det(self) -> int:
        """The determinant of a square A, from 0 to p − 1."""
        if self.rank < len(self.table):
            return 0
        return sign(self.columns.tolist()) * math.prod(map(int, self.pivots)) % self.F.p

    def null_space(self) -> FloatArray:
        """Columns that are a basis of the solutions of Ax = 0: one for each free unknown."""
        free = self._free()
        basis = np.zeros((self.table.shape[1], len(free)))
        basis[free, np.arange(len(free))] = 1
        basis[self.columns] = self.table[np.ix_(self.rows, free)]
        return basis

    def null_support(self) -> IntArray:
        """The places, increasing, where some solution of Ax = 0 is nonzero."""
        free = self._free()
        moved = np.any(submatrix(self.table, self.rows, free), axis=1)
        return np.union1d(free, self.columns[moved])

    def solve(self, B: FloatArray) -> FloatArray:
        """The solution of AX = B whose free unknowns are zero."""
        Y = self.F.multiply(self.table.take(self.columns, axis=1), B[self.rows])
        # A row without a pivot gives its own right-hand side in terms of the others.
        if np.delete(self.F.reduce(Y - B), self.rows, axis=0).any():
            raise SingularMatrixError(f"The system has no solution modulo {self.F.p}.")
        X = np.zeros((self.table.shape[1], B.shape[1]))
        X[self.columns] = Y[self.rows]
        return X

    def _free(self) -> IntArray:
        return np.delete(np.arange(self.table.shape[1]), self.columns)
