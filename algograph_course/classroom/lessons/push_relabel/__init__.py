"""Notebook 08, push–relabel. Start at ``_game.py``; ``_lenses.py`` watches the plain code."""

from ._exercises import (
    IS_VALID,
    MAX_FLOW,
    SOURCE_SIDE,
    STRANDED,
)
from ._game import your_move
from ._lenses import LEVELS, RETURNING
from ._networks import bottleneck, pipes, wide_grid
from ._pictures import draw_problem
from ._steppers import (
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
