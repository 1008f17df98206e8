"""Notebooks 06 and 06b, the algorithm of Mucha and Sankowski and dynamic connectivity.

Start at ``_game.py`` for the first and ``_level_game.py`` for the second.
"""

from ._exercises import (
    BLAME,
    CLASSES,
    TIES,
)
from ._figures import (
    draw_allowed,
    draw_barrier,
    draw_split,
    draw_three_kinds,
    greedy_against_perfect,
)
from ._game import your_move
from ._graphs import (
    body,
    comet,
    dense_wheel,
    two_cliques,
)
from ._lenses import SHRINKING
from ._level_game import level_game
from ._levels import LEVELS, draw_forests
from ._partition import PARTITION
from ._partition_lens import MATCHED
from ._search_lens import SEARCHES
from ._smaller_piece import SMALLER_PIECE
from ._steppers import (
    classes_widget,
    connectivity_widget,
    run_widget,
)
from ._tours import (
    CUT,
    LINK,
    draw_tour,
)

kite = comet  # the name that students' saved notebooks use

__all__ = [
    "BLAME",
    "CLASSES",
    "CUT",
    "LEVELS",
    "LINK",
    "MATCHED",
    "PARTITION",
    "SEARCHES",
    "SHRINKING",
    "SMALLER_PIECE",
    "TIES",
    "body",
    "classes_widget",
    "comet",
    "connectivity_widget",
    "dense_wheel",
    "draw_allowed",
    "draw_barrier",
    "draw_forests",
    "draw_split",
    "draw_three_kinds",
    "draw_tour",
    "greedy_against_perfect",
    "kite",
    "level_game",
    "run_widget",
    "two_cliques",
    "your_move",
]
