"""Checking a student's function. Start at ``_exercise.py``, then ``_check.py``."""

from algograph_course.classroom.exercises._check import check, small_graphs
from algograph_course.classroom.exercises._exercise import Exercise, Verdict
from algograph_course.classroom.exercises._expect import expect

__all__ = ["Exercise", "Verdict", "check", "expect", "small_graphs"]
