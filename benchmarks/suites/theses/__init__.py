"""The experiments of the two theses, run again. Start at ``wykpis_matching.py``."""
