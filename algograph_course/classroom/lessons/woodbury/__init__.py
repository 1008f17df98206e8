"""Notebook 03, Sherman–Morrison–Woodbury. Start at ``_game.py``."""

from .._shared.counting_field import multiplications
from .._shared.deletions import kite
from ._exercises import (
    BOTH_CAN_GO,
    BY_VERTICES,
    ESSENTIAL,
    SHERMAN_MORRISON,
)
from ._game import your_move
from ._lenses import REPAIRS
from ._pictures import carving, shapes, weighed_terms
from ._steppers import rank_two_stepper, update_widget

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
