"""What the Tutte matrix and its inverse say about a graph. Start at ``tutte.py``.

The methods that find a matching from them are in ``deletion/`` and ``elimination/``.
"""

__all__: list[str] = []
