"""Solve Lφ = b, where L is the Laplacian of a network of conductances: build once, use often.

Source: Wykpis, "Algebraic algorithms in graph problems", sections 3.2.1 and 3.2.2.
Cost: ``"pseudo-inverse"`` and ``"dense"`` take n³ operations; ``"sparse"`` takes about n on paths
and trees, n^1.5 on grids and n³ on expanders; ``"approximate"`` is nearly linear on all of them.
Symbols: ``b``, the demand, is the current fed into each vertex from outside; ``φ`` are the
potentials; an edge from u to v of conductance ``c`` carries the current c (φᵤ − φᵥ).

Currents computed from potentials obey Ohm's law by construction. So Kirchhoff's law is the
certificate: every answer is checked to route the demand, and refined until it does and until its
potentials are proved right (``_error_bound.py``). Where rounding prevents that, the same method is
applied to one scale of conductance at a time (``_scales.py``).
"""

from collections.abc import Sequence
from contextlib import suppress
from functools import partial
from typing import cast

import numpy as np
from numpy.typing import ArrayLike
from scipy.linalg.blas import dnrm2

from algograph_core._arguments import choose, is_real, whole_number
from algograph_core._types import FloatArray, IntArray
from algograph_core.algebra.laplacian._circuit import ROUNDING, Circuit, add_currents, unrouted
from algograph_core.algebra.laplacian._error_bound import ErrorBound
from algograph_core.algebra.laplacian._options import _METHODS, _suitable_methods, numbers, vertices
from algograph_core.algebra.laplacian._scales import MergedCircuit, split_into_scales
from algograph_core.algebra.laplacian._star_mesh import StarMesh
from algograph_core.errors import CertificateError, InputError, SingularMatrixError, TooLargeError

_MOST_REFINEMENTS = 8
_MOST_SWEEPS = 100
_ACCURACY = 1e-6  # of every potential, as a fraction of the largest
_STILL = 1e-9  # a sweep that moves no potential by more than this fraction is the last
_CHEAP_SEPARATOR = 1_000  # up to here, exact elimination costs no more than splitting into scales

_Answer = tuple[FloatArray, FloatArray]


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

    For any method and spread of conductances, each potential is right to 10⁻⁶ of the largest.

    Parameters
    ----------
    tail, head, conductance
        One entry an edge. Conductances are finite and not negative; parallel edges add.
    method
        ``"pseudo-inverse"``, ``"dense"``, ``"sparse"`` or ``"approximate"``. ``"auto"`` chooses by
        size and structure. If rounding hampers its choice it may move to ``"sparse"``; the
        solver's ``method`` says which is in use. ``"approximate"`` needs the package approx-chol,
        and ``"auto"`` does without it if it must.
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
    tail, head = vertices("tail", tail, n), vertices("head", head, n)
    if len(tail) != len(head):
        raise InputError(f"There are {len(tail)} tails but {len(head)} heads.")
    if not is_real(tolerance) or not 0 < tolerance < 1:
        raise InputError(f"tolerance must lie between 0 and 1, not {tolerance!r}.")
    held = vertices("grounded", () if grounded is None else grounded, n)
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
        c = numbers("conductance", conductance, len(self._tail))
        if len(c) and c.min() < 0:
            e = int(c.argmin())
            raise InputError(f"Edge ({self._tail[e]}, {self._head[e]}) has conductance {c[e]} < 0.")
        self._conductance, conducts = c, c > 0
        if conducts.tobytes() != self._conducts:
            self._circuit = Circuit.build(self._tail, self._head, conducts, self._grounded)
            self._use(*(_suitable_methods(self._circuit) if self._automatic else [self.method]))
            self._conducts = conducts.tobytes()
        self._factorise()

    def _factorise(self) -> None:
        self._bound: ErrorBound | None = None
        self._scales: list[MergedCircuit] = []
        self._factorised = False
        with suppress(SingularMatrixError):
            self._factor.factorise(self._conductance)
            self._factorised = True

    def _route(self, b: FloatArray, size: float) -> _Answer:
        """All at once if rounding allows, and otherwise one scale at a time."""
        if self._factorised and not self._scales:
            attempt = self._eliminate if isinstance(self._factor, StarMesh) else self._refine
            if answer := attempt(b, size):
                return answer
        if self._circuit.separator <= _CHEAP_SEPARATOR and self._move_to_sparse():
            return self._route(b, size)
        with suppress(SingularMatrixError):
            if answer := self._sweep(b, size):
                return answer
        if self._move_to_sparse():
            return self._route(b, size)
        c = self._conductance[self._conductance > 0]
        raise CertificateError(
            f"Laplacian solver {self.method!r} failed on conductances from {c.min():.3g} to "
            f"{c.max():.3g}: rounding keeps it from a relative residual of {self._tolerance} with "
            f"potentials right to {_ACCURACY}. The residual reached {self.residual:.1e}."
        )

    def _eliminate(self, b: FloatArray, size: float) -> _Answer | None:
        """Star–mesh potentials need no refining, but their differences may be too coarse."""
        factor, c = cast(StarMesh, self._factor), self._conductance
        potentials, currents = factor.solve(b, 0.0), np.zeros(len(c))
        if not factor.is_accurate(_ACCURACY, b, potentials):
            return None
        add_currents(self._circuit.tail, self._circuit.head, c, potentials, currents)
        self._measure(currents, b, size)
        if not self.residual <= self._tolerance:
            currents = c * factor.drops(b)
            self._measure(currents, b, size)
        return (potentials, currents) if self.residual <= self._tolerance else None

    def _refine(self, b: FloatArray, size: float) -> _Answer | None:
        """Solve, measure what the currents leave unrouted, and solve again for that."""
        circuit, c = self._circuit, self._conductance
        potentials, currents = np.zeros(len(b)), np.zeros(len(c))
        residual, before, goal, moved = b.copy(), 1.0, self._tolerance, 0.0
        for _ in range(_MOST_REFINEMENTS):
            correction = self._factor.solve(residual, goal * size / 2)
            potentials += correction
            moved += np.abs(correction).max()
            add_currents(circuit.tail, circuit.head, c, correction, currents)
            residual = self._measure(currents, b, size)
            if self.residual <= self._tolerance:
                self._bound = self._bound or ErrorBound(circuit, c)
                error = self._bound(currents, residual) + ROUNDING * moved
                allowed = _ACCURACY * np.abs(potentials).max()
                if error <= allowed < np.inf:
                    return potentials, currents
                goal = self.residual * max(allowed / error / 2, _ACCURACY)
            if not self.residual < before / 2:
                break
            before = self.residual
        return None

    def _sweep(self, b: FloatArray, size: float) -> _Answer | None:
        """Correct each scale in turn, until the potentials stand still."""
        method = partial(_METHODS[self.method], seed=self._seed)
        c = self._conductance
        self._scales = self._scales or list(split_into_scales(self._circuit, c, method))
        potentials, currents = np.zeros(len(b)), np.zeros(len(c))
        for _ in range(_MOST_SWEEPS):
            change = np.zeros(len(b))
            for scale in self._scales:
                change += scale.correct(b, currents)
            potentials += change
            self._measure(currents, b, size)
            if not np.abs(change).max() > _STILL * np.abs(potentials).max():
                if self.residual <= self._tolerance:
                    return potentials, currents
                if not self.residual > ROUNDING:
                    break
        return None

    def _measure(self, currents: FloatArray, b: FloatArray, size: float) -> FloatArray:
        """The demand that is still unrouted. Its relative size becomes ``residual``."""
        left = np.empty(len(b))
        self.residual = unrouted(self._circuit.tail, self._circuit.head, currents, b, left) / size
        return left

    def _use(self, method: str, *others: str) -> None:
        """Take the first of these methods that has room."""
        try:
            self._factor, self.method = _METHODS[method](self._circuit, self._seed), method
        except TooLargeError:
            if not others:
                raise
            self._use(*others)

    def _move_to_sparse(self) -> bool:
        """Only ``"auto"`` may change its method."""
        if self._automatic and self.method != "sparse":
            with suppress(TooLargeError):
                self._use("sparse")
                self._factorise()
                return True
        return False

    def _balanced(self, demand: ArrayLike) -> FloatArray:
        """The demand in the circuit's numbering, with the ground absorbing the balance."""
        circuit, given = self._circuit, numbers("demand", demand, len(self._grounded))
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
