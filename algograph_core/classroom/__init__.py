"""Drawing, widgets, exercises and timing for the notebooks."""

__all__: list[str] = []
