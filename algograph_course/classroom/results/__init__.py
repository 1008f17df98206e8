"""Results that draw themselves, with their certificates. Start at ``_show.py``."""

from algograph_course.classroom.results._show import show

__all__ = ["show"]
