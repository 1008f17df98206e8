"""Checking a student's function. Start at ``_check.py``."""

from algograph_course.classroom.exercises._check import (
    Exercise,
    Verdict,
    check,
    expect,
    small_graphs,
)

__all__ = ["Exercise", "Verdict", "check", "expect", "small_graphs"]
