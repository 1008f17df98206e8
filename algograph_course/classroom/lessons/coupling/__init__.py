"""Notebook 13, coupling. Start at ``_game.py``; ``_lenses.py`` watches the plain code."""

from .._shared.coupling_networks import bridge, ladder, side_by_side, trap
from ._bold_path import BOLD_PATH
from ._central_path import path_widget
from ._exercises import BEST_SLICE, FIX, VIOLATION
from ._game import your_move
from ._lenses import BOLD, PAIR
from ._pictures import (
    draw_runs,
    fix_picture,
    overload_picture,
)
from ._replays import certificate_widget, coupling_widget
from ._tangent import tangent_widget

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
