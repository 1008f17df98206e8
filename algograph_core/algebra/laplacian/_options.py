"""The arguments of ``laplacian_solver``: its methods, the choice among them, and its arrays."""

from collections.abc import Callable

import numpy as np
from numpy.typing import ArrayLike

from algograph_core._types import FloatArray, IntArray
from algograph_core.algebra.laplacian import _methods as methods
from algograph_core.algebra.laplacian._approximate_cholesky import (
    ApproximateCholesky,
    why_unavailable,
)
from algograph_core.algebra.laplacian._circuit import Circuit
from algograph_core.algebra.laplacian._star_mesh import StarMesh
from algograph_core.errors import InputError

_METHODS: dict[str, Callable[..., methods.Method]] = {
    "pseudo-inverse": methods.PseudoInverse,
    "dense": methods.DenseCholesky,
    "sparse": StarMesh,
    "approximate": ApproximateCholesky,
}


def _suitable_methods(circuit: Circuit) -> list[str]:
    """Best first, by rough costs in units of what the approximate factor spends on one edge."""
    k, m, separator = circuit.k, len(circuit.tail), circuit.separator
    if k <= 40:
        return ["sparse"]
    thin = separator * max(k, separator**2) <= 200 * m
    if not thin and (k <= 400 or (k <= methods.MOST_DENSE and k**3 <= 200_000 * m)):
        return ["dense"]
    if why_unavailable():
        return ["dense", "sparse"] if not thin and k <= 4 * separator else ["sparse"]
    return ["sparse", "approximate"] if thin else ["approximate"]


def vertices(name: str, values: ArrayLike, n: int) -> IntArray:
    array = np.asarray(values)
    whole = array.dtype.kind in "iu"
    if array.ndim != 1 or (array.size and not (whole and array.min() >= 0 and array.max() < n)):
        raise InputError(f"{name} must be a list of whole numbers from 0 to {n - 1}.")
    return array.astype(np.int32)


def numbers(name: str, values: ArrayLike, length: int) -> FloatArray:
    array = np.asarray(values)
    if array.shape != (length,) or array.dtype.kind not in "biuf":
        raise InputError(
            f"{name} must be {length} real numbers, not {array.dtype} of shape {array.shape}."
        )
    finite = np.isfinite(array)
    if not finite.all():
        raise InputError(f"{name}[{finite.argmin()}] is {array[finite.argmin()]}, not finite.")
    return array.astype(np.float64)
