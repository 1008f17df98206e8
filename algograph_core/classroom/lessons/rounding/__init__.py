"""Notebook 14, flow rounding. Start at ``_game.py``; ``_lenses.py`` watches the plain code."""

from algograph_core.classroom.lessons.rounding._exercises import (
    CHEAPER_WAY,
    CLEAR_BIT,
    FAIR_CHANCE,
    FRACTIONAL_CYCLE,
    PUSH_ROUND,
    ROUND_BY_BITS,
)
from algograph_core.classroom.lessons.rounding._flows import (
    random_current,
    shipment,
    thin_paths,
    work,
)
from algograph_core.classroom.lessons.rounding._game import your_move
from algograph_core.classroom.lessons.rounding._lenses import BITS, CYCLES
from algograph_core.classroom.lessons.rounding._pictures import compare, draw_pushes, draw_walk
from algograph_core.classroom.lessons.rounding._stepper import cancelling_widget

__all__ = [
    "BITS",
    "CHEAPER_WAY",
    "CLEAR_BIT",
    "CYCLES",
    "FAIR_CHANCE",
    "FRACTIONAL_CYCLE",
    "PUSH_ROUND",
    "ROUND_BY_BITS",
    "cancelling_widget",
    "compare",
    "draw_pushes",
    "draw_walk",
    "random_current",
    "shipment",
    "thin_paths",
    "work",
    "your_move",
]
