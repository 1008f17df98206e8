"""Solvers for Lφ = b: dense, sparse and approximate. Start at ``_solver.py``."""

from algograph_core.algebra.laplacian._solver import LaplacianSolver, laplacian_solver

__all__ = ["LaplacianSolver", "laplacian_solver"]
