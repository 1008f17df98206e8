"""Matrices beside other libraries: products, inverses, Pfaffians. Start at ``inverse.py``."""
