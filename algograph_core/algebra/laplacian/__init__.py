"""Solvers for Lφ = b: dense, sparse and approximate. Start at ``_solver.py``.

``_circuit.py`` grounds the network, and ``_options.py`` chooses a method: from ``_methods.py``,
``_star_mesh.py`` with ``_fill.py``, or ``_approximate_cholesky.py``. ``_error_bound.py`` proves its
potentials right, and ``_scales.py`` carries it across spreads of conductance too wide for floats.
"""

from algograph_core.algebra.laplacian._solver import LaplacianSolver, laplacian_solver

__all__ = ["LaplacianSolver", "laplacian_solver"]
