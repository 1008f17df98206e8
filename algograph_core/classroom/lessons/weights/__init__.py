"""Notebook 12, multiplicative weights. Start at ``_game.py``; ``_lenses.py`` watches the loop."""

from algograph_core.classroom.lessons.weights._exercises import (
    CERTIFIED_FLOW,
    PATH_ORACLE,
    REWEIGH,
    THRESHOLD_CUT,
)
from algograph_core.classroom.lessons.weights._game import your_move
from algograph_core.classroom.lessons.weights._lenses import CLOSING_IN, WEIGHTS
from algograph_core.classroom.lessons.weights._networks import roads
from algograph_core.classroom.lessons.weights._pictures import overload, thresholds
from algograph_core.classroom.lessons.weights._runs import (
    deletion_widget,
    oracle_race,
    rounds_widget,
)

__all__ = [
    "CERTIFIED_FLOW",
    "CLOSING_IN",
    "PATH_ORACLE",
    "REWEIGH",
    "THRESHOLD_CUT",
    "WEIGHTS",
    "deletion_widget",
    "oracle_race",
    "overload",
    "roads",
    "rounds_widget",
    "thresholds",
    "your_move",
]
