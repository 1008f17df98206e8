"""Linear algebra over the integers modulo a prime, on NumPy arrays.

`_residues.py` has the arithmetic and `elimination.py` the one algorithm behind the rank, inverse,
determinant, solutions and null space. This file checks and converts what goes in and out.
"""

import math
from dataclasses import KW_ONLY, dataclass
from typing import ClassVar

import numpy as np
from numpy.typing import ArrayLike

from algograph_core._arguments import choose, whole_number
from algograph_core._memory import refusing_when_memory_ends
from algograph_core._types import IntArray
from algograph_core.algebra._input import as_residues, as_square, check_entries
from algograph_core.algebra._residues import Residues
from algograph_core.algebra.elimination import eliminate, invert
from algograph_core.errors import InputError, TooLargeError

__all__ = ["PrimeField"]


@dataclass(frozen=True)
class PrimeField:
    """The integers modulo p. Every result is exact, at every size.

    Arguments hold whole numbers of any size, sign or dtype, and are never changed. Results are
    int64 arrays with entries from 0 to p − 1.

    Parameters
    ----------
    p
        A prime from 2 to ``PrimeField.LARGEST`` = 67,108,859, the last below 2^26. The default is
        the last below 2^22. Larger primes are slower, since sums must be reduced more often.
    product
        ``"classical"`` or ``"strassen"``: the matrix product, here and under every elimination.
    cutoff
        Strassen's recursion stops once a dimension is at most this.

    Examples
    --------
    >>> F = PrimeField(p=7)
    >>> A = [[0, 2], [-2, 0]]
    >>> F.inverse(A).tolist(), F.det(A), F.rank(A)
    ([[0, 3], [4, 0]], 4, 2)
    >>> F.matmul(A, F.inverse(A)).tolist()
    [[1, 0], [0, 1]]
    """

    LARGEST: ClassVar[int] = 67_108_859

    p: int = 4_194_301
    _: KW_ONLY
    product: str = "classical"
    cutoff: int = 512

    def __post_init__(self) -> None:
        p = whole_number("The prime p", self.p, least=2)
        if p > self.LARGEST:
            raise TooLargeError(f"p = {p} is too large: the largest prime is {self.LARGEST}.")
        for divisor in range(2, math.isqrt(p) + 1):
            if p % divisor == 0:
                raise InputError(f"p must be prime, but {p} = {divisor} × {p // divisor}.")
        choose("product", self.product, dict.fromkeys(["classical", "strassen"]))
        object.__setattr__(self, "p", p)
        object.__setattr__(self, "cutoff", whole_number("cutoff", self.cutoff, least=1))

    @property
    def residues(self) -> Residues:
        """The same arithmetic on centred float64 residues, without checks or conversions."""
        return Residues(self.p, self.cutoff if self.product == "strassen" else None)

    @refusing_when_memory_ends
    def reduce(self, A: ArrayLike) -> IntArray:
        """A matrix or vector modulo p."""
        F = self.residues
        return F.integers(as_residues("A", A, F, vector=True))

    @refusing_when_memory_ends
    def matmul(self, A: ArrayLike, B: ArrayLike) -> IntArray:
        """The product AB. Either may be a vector, as with NumPy's ``@``."""
        F = self.residues
        X, Y = as_residues("A", A, F, vector=True), as_residues("B", B, F, vector=True)
        if X.shape[-1] != len(Y):
            raise InputError(f"Cannot multiply shapes {X.shape} and {Y.shape}.")
        check_entries("The product", math.prod(X.shape[:-1] + Y.shape[1:]))
        product = F.multiply(np.atleast_2d(X), Y if Y.ndim == 2 else Y[:, None])
        return F.integers(product).reshape(X.shape[:-1] + Y.shape[1:])

    @refusing_when_memory_ends
    def inverse(self, A: ArrayLike) -> IntArray:
        """The inverse of a square matrix. Raises SingularMatrixError if it has none."""
        F = self.residues
        return F.integers(invert(as_square("A", A, F), F))

    @refusing_when_memory_ends
    def det(self, A: ArrayLike) -> int:
        """The determinant of a square matrix."""
        F = self.residues
        return eliminate(as_square("A", A, F), F).det()

    def rank(self, A: ArrayLike) -> int:
        """The rank of a matrix of any shape."""
        return len(self.pivots(A)[0])

    @refusing_when_memory_ends
    def pivots(self, A: ArrayLike) -> tuple[IntArray, IntArray]:
        """The rows and columns of elimination's pivots: the first row basis and column basis.

        >>> rows, columns = PrimeField(7).pivots([[0, 1, 2], [0, 2, 4], [1, 0, 0]])
        >>> rows.tolist(), columns.tolist()
        ([0, 2], [1, 0])
        """
        F = self.residues
        elimination = eliminate(as_residues("A", A, F), F)
        return elimination.rows, elimination.columns

    @refusing_when_memory_ends
    def solve(self, A: ArrayLike, B: ArrayLike) -> IntArray:
        """One solution of AX = B, for A of any shape. Raises SingularMatrixError if there is none.

        >>> PrimeField(7).solve([[1, 1], [1, -1]], [3, 0]).tolist()
        [5, 5]
        """
        F = self.residues
        left, right = as_residues("A", A, F), as_residues("B", B, F, vector=True)
        if len(left) != len(right):
            raise InputError(f"A has {len(left)} rows but B has {len(right)}.")
        check_entries("The solution", math.prod(left.shape[1:] + right.shape[1:]))
        X = eliminate(left, F).solve(right if right.ndim == 2 else right[:, None])
        return F.integers(X if right.ndim == 2 else X[:, 0])

    @refusing_when_memory_ends
    def null_space(self, A: ArrayLike) -> IntArray:
        """A matrix whose columns are a basis of the solutions of Ax = 0.

        >>> PrimeField(7).null_space([[1, 2]]).tolist()
        [[5], [1]]
        """
        F = self.residues
        matrix = as_residues("A", A, F)
        columns, elimination = matrix.shape[1], eliminate(matrix, F)
        check_entries("The null space", columns * (columns - elimination.rank))
        return F.integers(elimination.null_space())
