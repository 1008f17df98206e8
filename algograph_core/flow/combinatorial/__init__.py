"""Augmenting paths, and push–relabel in three versions. Start at ``augmenting_paths.py``.

The three share the state in ``_framework.py``, and ``routing.py`` offers it for any supplies.
"""

__all__: list[str] = []
