"""Flows beside other libraries. Start at ``matrices.py``."""
