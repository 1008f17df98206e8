"""Solve Lφ = b, where L is the Laplacian of a network of conductances: build once, use often.

Source: Wykpis, "Algebraic algorithms in graph problems", sections 3.2.1 and 3.2.2.
Cost: ``"pseudo-inverse"`` and ``"dense"`` take n³ operations; ``"sparse"`` takes about n on paths
and trees, n^1.5 on grids and n³ on expanders; ``"approximate"`` is nearly linear on all of them.
Symbols: ``b``, the demand, is the current fed into each vertex from outside; ``φ`` are the
potentials; an edge from u to v of conductance ``c`` carries the current c (φᵤ − φᵥ).

Currents computed from potentials obey Ohm's law by construction. So Kirchhoff's law is the
certificate: every answer is checked to route the demand, and refined until it does.
"""

from collections.abc import Callable, Sequence

import numpy as np
from numpy.typing import ArrayLike
from scipy.linalg.blas import dnrm2

from algograph_core._arguments import choose, is_real, whole_number
from algograph_core._types import FloatArray, IntArray
from algograph_core.algebra.laplacian import _methods as methods
from algograph_core.algebra.laplacian._approximate_cholesky import ApproximateCholesky
from algograph_core.algebra.laplacian._circuit import Circuit, add_currents, unrouted
from algograph_core.algebra.laplacian._star_mesh import StarMesh
from algograph_core.errors import CertificateError, InputError, SingularMatrixError

_METHODS: dict[str, Callable[[Circuit, int], methods.Method]] = {
    "pseudo-inverse": methods.PseudoInverse,
    "dense": methods.DenseCholesky,
    "sparse": StarMesh,
    "approximate": ApproximateCholesky,
}
_MOST_REFINEMENTS = 8


def laplacian_solver(
    n: int,
    tail: ArrayLike,
    head: ArrayLike,
    conductance: ArrayLike,
    *,
    method: str = "auto",
    grounded: Sequence[int] | IntArray | None = None,
    tolerance: float = 1e-10,
    seed: int = 0,
) -> "LaplacianSolver":
    """Factorise the Laplacian of a multigraph on the vertices 0 to n − 1.

    Parameters
    ----------
    tail, head, conductance
        One entry an edge. Conductances are finite and not negative; parallel edges add.
    method
        ``"pseudo-inverse"``, ``"dense"``, ``"sparse"`` or ``"approximate"``. ``"auto"`` chooses by
        size and structure. If rounding defeats its choice it moves to ``"sparse"``, which copes
        with any spread of conductances; the solver's ``method`` says which is in use.
    grounded
        Vertices held at potential 0, which absorb whatever reaches them. In a component with none,
        the first vertex is at 0 and the demand must sum to zero.
    tolerance
        The largest ‖b − Lφ‖₂ / ‖b‖₂ to accept.
    seed
        For the sampling in ``"approximate"``.

    Examples
    --------
    >>> solver = laplacian_solver(3, [0, 1], [1, 2], [1.0, 0.5], grounded=[2])
    >>> solver.solve([1, 0, -1])
    array([3., 2., 0.])
    >>> solver.refactor([1.0, 1.0])
    >>> solver.route([1, 0, -1])
    (array([2., 1., 0.]), array([1., 1.]))
    """
    choose("Laplacian solver", method, {"auto": None, **_METHODS})
    n, seed = whole_number("n", n), whole_number("seed", seed)
    tail, head = _vertices("tail", tail, n), _vertices("head", head, n)
    if len(tail) != len(head):
        raise InputError(f"There are {len(tail)} tails but {len(head)} heads.")
    if not is_real(tolerance) or not 0 < tolerance < 1:
        raise InputError(f"tolerance must lie between 0 and 1, not {tolerance!r}.")
    held = _vertices("grounded", () if grounded is None else grounded, n)
    solver = LaplacianSolver(n, tail, head, held, method, tolerance, seed)
    solver.refactor(conductance)
    return solver


class LaplacianSolver:
    """A factorised Laplacian, made by ``laplacian_solver``.

    Attributes
    ----------
    method
        The method in use; never ``"auto"``.
    residual
        ‖b − Lφ‖₂ / ‖b‖₂ in the latest solve, measured on its currents.
    """

    def __init__(
        self,
        n: int,
        tail: IntArray,
        head: IntArray,
        grounded: IntArray,
        method: str,
        tolerance: float,
        seed: int,
    ) -> None:
        self.method, self.residual = method, 0.0
        self._automatic = method == "auto"
        self._tail, self._head, self._tolerance, self._seed = tail, head, tolerance, seed
        self._grounded = np.zeros(n, bool)
        self._grounded[grounded] = True
        self._conducts: bytes | None = None

    def solve(self, demand: ArrayLike) -> FloatArray:
        """The potentials φ with Lφ = demand at every vertex that is not grounded."""
        return self.route(demand)[0]

    def route(self, demand: ArrayLike) -> tuple[FloatArray, FloatArray]:
        """The potentials, and the current along each edge from tail to head.

        Prefer these currents to differences of the potentials: across a very good conductor the
        difference may be smaller than the potentials' last digit.
        """
        b = self._balanced(demand)
        potentials, size = np.zeros(len(self._grounded)), dnrm2(b)
        if size == 0:
            self.residual = 0.0
            return potentials, np.zeros(len(self._tail))
        scale = 2.0 ** (np.frexp(size)[1] - 1)  # a power of two, so dividing by it is exact
        found, currents = self._route(b / scale, size / scale)
        potentials[self._circuit.unknown] = scale * found[:-1]
        currents *= scale
        return potentials, currents

    def refactor(self, conductance: ArrayLike) -> None:
        """Change the conductances. All work on the structure is kept, unless the zeros move."""
        c = _numbers("conductance", conductance, len(self._tail))
        if len(c) and c.min() < 0:
            e = int(c.argmin())
            raise InputError(f"Edge ({self._tail[e]}, {self._head[e]}) has conductance {c[e]} < 0.")
        self._conductance, conducts = c, c > 0
        if conducts.tobytes() != self._conducts:
            self._circuit = Circuit.build(self._tail, self._head, conducts, self._grounded)
            self._use(_suitable_method(self._circuit) if self._automatic else self.method)
            self._conducts = conducts.tobytes()
        try:
            self._factor.factorise(c)
        except SingularMatrixError as error:
            self._fall_back(str(error))

    def _route(self, b: FloatArray, size: float) -> tuple[FloatArray, FloatArray]:
        """Solve, measure what the currents leave unrouted, and solve again for that."""
        tail, head, c = self._circuit.tail, self._circuit.head, self._conductance
        potentials, currents = np.zeros(len(b)), np.zeros(len(c))
        residual, error, goal = b.copy(), size, self._tolerance * size
        for _ in range(_MOST_REFINEMENTS):
            correction = self._factor.solve(residual, goal / 2)
            potentials += correction
            add_currents(tail, head, c, correction, currents)
            before, error = error, unrouted(tail, head, currents, b, residual)
            if error > goal and isinstance(self._factor, StarMesh):
                currents = c * self._factor.drops(b)  # the potentials are right already
                error = unrouted(tail, head, currents, b, residual)
                break
            if error <= goal or not error < before / 2:
                break
        self.residual = error / size
        if error <= goal:
            return potentials, currents
        self._fall_back(f"its relative residual is {self.residual:.1e}, above {self._tolerance}")
        return self._route(b, size)

    def _use(self, method: str) -> None:
        self._factor = _METHODS[method](self._circuit, self._seed)
        self.method = method

    def _fall_back(self, cause: str) -> None:
        if self.method == "sparse" or not self._automatic:
            c = self._conductance[self._conductance > 0]
            advice = "" if self.method == "sparse" else " Method 'sparse' copes with any spread."
            raise CertificateError(
                f"Laplacian solver {self.method!r} failed on conductances from {c.min():.3g} to "
                f"{c.max():.3g}: {cause}.{advice}"
            )
        self._use("sparse")
        self._factor.factorise(self._conductance)

    def _balanced(self, demand: ArrayLike) -> FloatArray:
        """The demand in the circuit's numbering, with the ground absorbing the balance."""
        circuit, given = self._circuit, _numbers("demand", demand, len(self._grounded))
        if len(circuit.floating):
            surplus = np.bincount(circuit.component, given[circuit.floating])
            v = int(np.abs(surplus).argmax())
            if abs(surplus[v]) > 1e-9 * np.abs(given).sum():
                raise SingularMatrixError(
                    f"The demand sums to {surplus[v]:.6g} on the component of vertex {v}, "
                    "which has no grounded vertex to absorb it."
                )
        b = np.empty(circuit.k + 1)
        b[:-1] = given[circuit.unknown]
        b[-1] = -b[:-1].sum()
        return b


def _suitable_method(circuit: Circuit) -> str:
    """Compare rough costs, in units of what the approximate factor spends on one edge."""
    k, m, separator = circuit.k, len(circuit.tail), circuit.separator
    if k <= 40 or separator * max(k, separator**2) <= 200 * m:
        return "sparse"
    if k <= 400 or (k <= methods.MOST_DENSE and k**3 <= 200_000 * m):
        return "dense"
    return "approximate"


def _vertices(name: str, values: ArrayLike, n: int) -> IntArray:
    array = np.asarray(values)
    whole = array.dtype.kind in "iu"
    if array.ndim != 1 or (array.size and not (whole and array.min() >= 0 and array.max() < n)):
        raise InputError(f"{name} must be a list of whole numbers from 0 to {n - 1}.")
    return array.astype(np.int32)


def _numbers(name: str, values: ArrayLike, length: int) -> FloatArray:
    array = np.asarray(values)
    if array.shape != (length,) or array.dtype.kind not in "biuf":
        raise InputError(
            f"{name} must be {length} real numbers, not {array.dtype} of shape {array.shape}."
        )
    finite = np.isfinite(array)
    if not finite.all():
        raise InputError(f"{name}[{finite.argmin()}] is {array[finite.argmin()]}, not finite.")
    return array.astype(np.float64)
