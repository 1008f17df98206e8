"""Long, clean edge lists, read straight into arrays. Start at ``clean.py``."""

__all__: list[str] = []
