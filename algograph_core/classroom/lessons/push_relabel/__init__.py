"""Notebook 08, push–relabel. Start at ``_game.py``; ``_lenses.py`` watches the plain code."""

from algograph_core.classroom.lessons.push_relabel._exercises import (
    IS_VALID,
    MAX_FLOW,
    SOURCE_SIDE,
    STRANDED,
)
from algograph_core.classroom.lessons.push_relabel._game import your_move
from algograph_core.classroom.lessons.push_relabel._lenses import LEVELS, RETURNING
from algograph_core.classroom.lessons.push_relabel._networks import bottleneck, pipes, wide_grid
from algograph_core.classroom.lessons.push_relabel._pictures import draw_problem
from algograph_core.classroom.lessons.push_relabel._steppers import (
    augmenting_widget,
    framework_widget,
    heuristics_widget,
)

__all__ = [
    "IS_VALID",
    "LEVELS",
    "MAX_FLOW",
    "RETURNING",
    "SOURCE_SIDE",
    "STRANDED",
    "augmenting_widget",
    "bottleneck",
    "draw_problem",
    "framework_widget",
    "heuristics_widget",
    "pipes",
    "wide_grid",
    "your_move",
]
