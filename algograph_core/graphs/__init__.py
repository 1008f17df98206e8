"""Graphs on their way in. Start at ``indexed.py`` for matchings and ``network.py`` for flows.

``reading/`` opens files, and ``families/`` makes examples.
"""

from algograph_core._moved import forward

__all__: list[str] = []
__getattr__ = forward(__name__)
