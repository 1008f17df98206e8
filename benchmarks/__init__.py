"""Algograph beside other libraries. Run ``python3 run.py bench --help``."""
