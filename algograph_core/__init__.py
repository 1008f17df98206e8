"""Algebraic and electrical graph algorithms, each answer with its certificate."""

__all__: list[str] = []
