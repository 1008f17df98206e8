"""Notebook 00, a first look. Start at ``_game.py``."""

from algograph_core.classroom.lessons.start._exercises import IS_MATCHING
from algograph_core.classroom.lessons.start._game import your_move
from algograph_core.classroom.lessons.start._map import course_map
from algograph_core.classroom.lessons.start._pictures import draw_seam, matching_stepper

__all__ = ["IS_MATCHING", "course_map", "draw_seam", "matching_stepper", "your_move"]
