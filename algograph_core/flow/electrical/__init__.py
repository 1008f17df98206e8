"""Electrical flows, and maximum flow by Mądry's coupling. Start at ``coupling.py``."""

__all__: list[str] = []
