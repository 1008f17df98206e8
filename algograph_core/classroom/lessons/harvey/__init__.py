"""Notebook 04, Harvey's algorithm. Start at ``_run.py``; ``_lenses.py`` watches the plain code."""

from algograph_core.classroom.lessons.harvey._exercises import (
    ADD_VERTICES,
    CARVE,
    CATCH_UP,
    NEW_BLOCK,
)
from algograph_core.classroom.lessons.harvey._game import your_move
from algograph_core.classroom.lessons.harvey._lenses import BLOCKS, RECTANGLES
from algograph_core.classroom.lessons.harvey._pictures import (
    cost_by_level,
    order_of_tests,
    staleness,
)
from algograph_core.classroom.lessons.harvey._reductions import reduction_widget
from algograph_core.classroom.lessons.harvey._stepper import harvey_stepper
from algograph_core.classroom.lessons.woodbury._counting import multiplications

__all__ = [
    "ADD_VERTICES",
    "BLOCKS",
    "CARVE",
    "CATCH_UP",
    "NEW_BLOCK",
    "RECTANGLES",
    "cost_by_level",
    "harvey_stepper",
    "multiplications",
    "order_of_tests",
    "reduction_widget",
    "staleness",
    "your_move",
]
