"""Augmenting paths, and push–relabel in three versions. Start at ``augmenting_paths.py``."""

__all__: list[str] = []
