"""Matchings. Start at ``maximum.py``, which runs a method and checks its certificate.

The methods are in ``algebraic/`` (the Tutte matrix) and ``combinatorial/`` (augmenting paths).
``counting/`` counts and samples perfect matchings, and finds one of a given weight.
``assignment/`` pairs the rows and columns of a table at the least cost.
"""

from algograph_core._moved import forward

__all__: list[str] = []
__getattr__ = forward(__name__)
