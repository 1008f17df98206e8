"""Sparse cuts from flows. Start at ``sparse_cut.py``.

``cut_matching.py`` plays it against a cut player, and ``_expanders.py`` recurses on that game.
"""

__all__: list[str] = []
