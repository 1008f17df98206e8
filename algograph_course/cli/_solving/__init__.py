"""The commands that solve a graph file. Start at ``matching.py``."""

__all__: list[str] = []
