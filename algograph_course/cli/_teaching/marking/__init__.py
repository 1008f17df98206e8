"""Marking submitted notebooks. Start at ``marker.py``.

``lectures`` decides which exercises a notebook owes, ``cells`` reads its code, ``marker`` runs it
with the help of ``in_kernel``, and ``reports`` writes the table, the CSV and the feedback pages.
"""

__all__: list[str] = []
