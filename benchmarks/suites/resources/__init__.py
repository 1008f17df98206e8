"""Memory, waiting and growth, with no rival. Start at ``footprint.py``."""
