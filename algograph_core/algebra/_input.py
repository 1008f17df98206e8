"""The user's integer arrays, checked and turned into centred residues."""

import math
import numbers

import numpy as np
from numpy.typing import ArrayLike

from algograph_core._memory import check_memory
from algograph_core._types import FloatArray
from algograph_core.algebra._residues import Residues
from algograph_core.errors import InputError

_EXACT = 2**52
_BYTES_PER_ENTRY = 40  # five float64 matrices: the peak of elimination by Strassen's product


def as_residues(name: str, value: ArrayLike, F: Residues, vector: bool = False) -> FloatArray:
    """A new matrix of residues (or a vector, if allowed) from whole numbers of any type or size."""
    check_entries(name, count_entries(value))
    if hasattr(value, "toarray"):  # a SciPy sparse matrix
        value = value.toarray()
    # NumPy would round a list that mixes large and small integers to floats.
    A = np.asarray(value) if isinstance(value, np.ndarray) else np.array(value, dtype=object)
    if A.ndim != 2 and not (vector and A.ndim == 1):
        raise InputError(f"{name} must be a matrix with rows of one length, not shape {A.shape}.")
    if A.dtype.kind in "biuf" and _small_and_whole(A):
        return F.centre(A)
    if A.dtype.kind in "iu":
        return F.centre(A % F.p)
    entries = [_whole(name, x) % F.p for x in A.ravel().tolist()]
    return F.centre(np.array(entries, dtype=np.int64).reshape(A.shape))


def as_square(name: str, value: ArrayLike, F: Residues) -> FloatArray:
    """The residues of a matrix that must be square."""
    A = as_residues(name, value, F)
    if A.shape[0] != A.shape[1]:
        raise InputError(f"{name} must be square, not {A.shape[0]} × {A.shape[1]}.")
    return A


def count_entries(matrix: object) -> int:
    """The size of an array, a sparse or SymPy matrix or nested lists, without converting it."""
    if isinstance(matrix, list | tuple):
        return len(matrix) * count_entries(matrix[0]) if matrix else 0
    return math.prod(getattr(matrix, "shape", ()))


def check_entries(name: str, entries: int) -> None:
    """Refuse a matrix of residues if there is no room to work on it."""
    check_memory(_BYTES_PER_ENTRY * entries, f"{name}, as a dense matrix,")


def _small_and_whole(A: np.ndarray) -> bool:
    small = max(-float(A.min(initial=0)), float(A.max(initial=0))) < _EXACT
    return small and (A.dtype.kind != "f" or bool((np.rint(A) == A).all()))


def _whole(name: str, x: object) -> int:
    if isinstance(x, numbers.Integral | np.bool_):
        return int(x)
    if isinstance(x, float | np.floating) and float(x).is_integer():
        if abs(float(x)) <= 2**53:
            return int(x)
        raise InputError(f"{name} holds {x!r}, a float too large to be exact. Pass integers.")
    raise InputError(f"{name} must hold whole numbers, but it holds {x!r}.")
