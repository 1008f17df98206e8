"""Notebook 20, minimum-cost flow. Start at ``_game.py``, then ``_path_widget.py``."""

from ._exercises import BOUND, CENTRE, WHOLE_PRICES
from ._game import your_move
from ._lenses import STEPS
from ._market_lens import CENTRING
from ._markets import mills, priced_grid
from ._path_widget import path_widget
from ._pictures import draw_market, draw_proof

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
