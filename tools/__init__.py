"""Scripts for contributors, which ``run.py`` and the build start."""
