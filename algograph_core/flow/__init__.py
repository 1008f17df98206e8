"""Flows and cuts. Start at ``maximum.py``, which runs a method and checks its certificate.

The exact methods are in ``combinatorial/`` and ``electrical/``. ``approximate/`` comes within
1 − ε, ``rounding/`` makes a flow whole, ``cost/`` finds the cheapest, and ``cuts/`` finds sparse
cuts.
"""

from algograph_core._moved import forward

__all__: list[str] = []
__getattr__ = forward(__name__)
