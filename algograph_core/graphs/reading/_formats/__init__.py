"""File formats with a syntax of their own, one a file. ``dimacs.py`` is the shortest."""

__all__: list[str] = []
