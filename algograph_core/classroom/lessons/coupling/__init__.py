"""Notebook 13, coupling. Start at ``_pairs.py``; ``_game.py`` and ``_lenses.py`` build on it."""

from algograph_core.classroom.lessons.coupling._central_path import path_widget
from algograph_core.classroom.lessons.coupling._exercises import (
    BEST_SLICE,
    BOLD_PATH,
    FIX,
    VIOLATION,
)
from algograph_core.classroom.lessons.coupling._game import your_move
from algograph_core.classroom.lessons.coupling._lenses import BOLD, PAIR
from algograph_core.classroom.lessons.coupling._networks import bridge, ladder, side_by_side, trap
from algograph_core.classroom.lessons.coupling._pictures import (
    draw_runs,
    fix_picture,
    overload_picture,
)
from algograph_core.classroom.lessons.coupling._replays import certificate_widget, coupling_widget
from algograph_core.classroom.lessons.coupling._tangent import tangent_widget

__all__ = [
    "BEST_SLICE",
    "BOLD",
    "BOLD_PATH",
    "FIX",
    "PAIR",
    "VIOLATION",
    "bridge",
    "certificate_widget",
    "coupling_widget",
    "draw_runs",
    "fix_picture",
    "ladder",
    "overload_picture",
    "path_widget",
    "side_by_side",
    "tangent_widget",
    "trap",
    "your_move",
]
