"""Notebook 02, random values and proofs that they worked. Start at ``_game.py``."""

from algograph_core.classroom.lessons.barriers._exercises import MISSABLE
from algograph_core.classroom.lessons.randomness._allowed import TAKING, allowed_picture
from algograph_core.classroom.lessons.randomness._exercises import (
    ALLOWED_EDGES,
    FIND_MATCHING,
    IS_UNIQUE,
    UPPER_BOUND,
)
from algograph_core.classroom.lessons.randomness._failures import failure_widget
from algograph_core.classroom.lessons.randomness._game import barrier_widget
from algograph_core.classroom.lessons.woodbury._counting import multiplications

__all__ = [
    "ALLOWED_EDGES",
    "FIND_MATCHING",
    "IS_UNIQUE",
    "MISSABLE",
    "TAKING",
    "UPPER_BOUND",
    "allowed_picture",
    "barrier_widget",
    "failure_widget",
    "multiplications",
]
