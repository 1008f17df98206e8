"""Sparse cuts from flows. Start at ``sparse_cut.py``.

``cut_matching.py`` plays it against a cut player, and ``_expanders.py`` recurses on that game and
on a spectral sweep. ``_thin_parts.py`` serves it where the game would be slow.
"""

__all__: list[str] = []
