"""Notebooks 10 and 10b: sparse cuts and expanders. Start at ``_games.py``."""

from ._exercises import CONGESTION, DECOMPOSE, DEGREE_MATCHING, LEVEL_CUT
from ._games import play_the_cut_player, your_move
from ._graphs import (
    barbell,
    expander,
    hidden_barbell,
    two_squares,
)
from ._lenses import VALUES
from ._parts_lens import PARTS
from ._paths_lens import PATHS
from ._pictures import draw_growth_of_volume, gallery
from ._spectral_exercises import CLUSTERS, SMOOTHEST, SWEEP
from ._widgets import (
    balance_widget,
    game_widget,
    threshold_widget,
)

__all__ = [
    "CLUSTERS",
    "CONGESTION",
    "DECOMPOSE",
    "DEGREE_MATCHING",
    "LEVEL_CUT",
    "PARTS",
    "PATHS",
    "SMOOTHEST",
    "SWEEP",
    "VALUES",
    "balance_widget",
    "barbell",
    "draw_growth_of_volume",
    "expander",
    "gallery",
    "game_widget",
    "hidden_barbell",
    "play_the_cut_player",
    "threshold_widget",
    "two_squares",
    "your_move",
]
