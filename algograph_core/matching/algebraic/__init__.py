"""What the Tutte matrix and its inverse say about a graph. Start at ``tutte.py``.

The methods that find a matching from them are in ``deletion/`` and ``elimination/``. They all take
the option ``field``, a PrimeField or a prime. Those for general graphs also take ``reduction``, the
way from maximum to perfect matching: ``"row-basis"`` or ``"added-vertices"``.
"""

__all__: list[str] = []
