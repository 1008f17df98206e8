"""Notebooks 05 and 05b, elimination and lazy updates.

Start at ``_game.py`` for the first and ``_schedule.py`` for the second.
"""

from .._shared.boards import board, dominoes, draw_wishes
from ._exercises import ELIMINATE, VERIFY
from ._game import your_move
from ._lazy_exercises import CLEAR, MATCH_ROWS, VISITS
from ._lazy_lenses import STALENESS
from ._lenses import INVERSE
from ._meter import Meter
from ._pictures import draw_pivots
from ._rows_lens import ROWS
from ._schedule import (
    draw_writes,
    schedule_game,
    schedule_widget,
)
from ._steppers import (
    bipartite_widget,
    elimination_widget,
    verification_widget,
)
from ._tiling import TILE
from ._tiling_lens import TILING

__all__ = [
    "CLEAR",
    "ELIMINATE",
    "INVERSE",
    "MATCH_ROWS",
    "ROWS",
    "STALENESS",
    "TILE",
    "TILING",
    "VERIFY",
    "VISITS",
    "Meter",
    "bipartite_widget",
    "board",
    "dominoes",
    "draw_pivots",
    "draw_wishes",
    "draw_writes",
    "elimination_widget",
    "schedule_game",
    "schedule_widget",
    "verification_widget",
    "your_move",
]
