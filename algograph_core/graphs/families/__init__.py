"""Graphs to try: small examples, seeded generators and hard cases. Start at ``examples.py``."""

__all__: list[str] = []
