"""Each lecture's pictures, widgets and exercises, one folder a lecture. ``start/`` is the first."""

__all__: list[str] = []
