"""Time, weigh, check and report a race. Start at ``measure.py``."""
