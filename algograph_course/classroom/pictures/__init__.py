"""Figures, and graphs and matrices drawn into them. Start at ``figures.py``."""

__all__: list[str] = []
