"""Sparse cuts from flows, and the cut–matching game. Start at ``sparse_cut.py``."""

__all__: list[str] = []
