"""Each lecture's pictures, widgets and exercises, one folder a lecture. ``start/`` is the first.

A lesson's ``__all__`` holds only what a notebook names, or what a release had there.
"""

__all__: list[str] = []
