"""Notebook 15c, long steps. Start at ``_game.py``; ``_lenses.py`` watches the plain code."""

from algograph_core.classroom.lessons.coupling._networks import bridge
from algograph_core.classroom.lessons.long_steps._exercises import BOUND, CENTRAL_PAIR, ONE_WAY_FLOW
from algograph_core.classroom.lessons.long_steps._game import your_move
from algograph_core.classroom.lessons.long_steps._lenses import ONE_WAY, STEPS
from algograph_core.classroom.lessons.long_steps._pictures import bend_picture

__all__ = [
    "BOUND",
    "CENTRAL_PAIR",
    "ONE_WAY",
    "ONE_WAY_FLOW",
    "STEPS",
    "bend_picture",
    "bridge",
    "your_move",
]
