"""Linear algebra over prime fields, and Laplacian solvers."""

__all__: list[str] = []
