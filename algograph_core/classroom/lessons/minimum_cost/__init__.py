"""Notebook 20, minimum-cost flow. Start at ``_game.py``, then ``_path_widget.py``."""

from algograph_core.classroom.lessons.minimum_cost._exercises import BOUND, CENTRE, WHOLE_PRICES
from algograph_core.classroom.lessons.minimum_cost._game import your_move
from algograph_core.classroom.lessons.minimum_cost._lenses import CENTRING, STEPS
from algograph_core.classroom.lessons.minimum_cost._markets import mills, priced_grid
from algograph_core.classroom.lessons.minimum_cost._path_widget import path_widget
from algograph_core.classroom.lessons.minimum_cost._pictures import draw_market, draw_proof

__all__ = [
    "BOUND",
    "CENTRE",
    "CENTRING",
    "STEPS",
    "WHOLE_PRICES",
    "draw_market",
    "draw_proof",
    "mills",
    "path_widget",
    "priced_grid",
    "your_move",
]
