"""Notebook 03, Sherman–Morrison–Woodbury. Start at ``_game.py``.

Notebooks 02 and 04 share ``_counting.py``, ``_draws.py`` and ``_deletions.py``.
"""

from algograph_core.classroom.lessons.woodbury._counting import multiplications
from algograph_core.classroom.lessons.woodbury._deletions import kite
from algograph_core.classroom.lessons.woodbury._exercises import (
    BOTH_CAN_GO,
    BY_VERTICES,
    ESSENTIAL,
    SHERMAN_MORRISON,
)
from algograph_core.classroom.lessons.woodbury._game import your_move
from algograph_core.classroom.lessons.woodbury._lenses import REPAIRS
from algograph_core.classroom.lessons.woodbury._pictures import carving, shapes, weighed_terms
from algograph_core.classroom.lessons.woodbury._steppers import rank_two_stepper, update_widget

__all__ = [
    "BOTH_CAN_GO",
    "BY_VERTICES",
    "ESSENTIAL",
    "REPAIRS",
    "SHERMAN_MORRISON",
    "carving",
    "kite",
    "multiplications",
    "rank_two_stepper",
    "shapes",
    "update_widget",
    "weighed_terms",
    "your_move",
]
