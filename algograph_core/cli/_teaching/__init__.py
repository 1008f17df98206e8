"""The commands that copy, publish and mark the course. Start at ``course.py``."""

__all__: list[str] = []
