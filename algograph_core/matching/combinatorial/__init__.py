"""Matching by augmenting paths: Hopcroft–Karp, blossoms, walks. Start at ``hopcroft_karp.py``."""

__all__: list[str] = []
