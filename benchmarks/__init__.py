"""Algograph beside other libraries. Run ``python3 run.py bench --help``.

``harness/`` times, weighs and reports. ``suites/`` says what is raced, and lists the suites.
"""
