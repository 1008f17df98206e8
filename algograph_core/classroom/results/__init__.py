"""Results that draw themselves, with their certificates. Start at ``_show.py``."""

from algograph_core.classroom.results._show import show

__all__ = ["show"]
