"""Matchings beside other libraries. Start at ``blossom.py``."""
