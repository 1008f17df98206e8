"""Notebooks 07 and 07b: augmenting paths, random walks and blossoms. Start at ``_game.py``."""

from ._blossom_exercises import (
    ALL_BUT,
    IS_AUGMENTING,
    MISSABLE,
)
from ._exercises import (
    ASSIGN,
    AUGMENTING_PATH,
    COVER,
    ERASE_LOOPS,
)
from ._figures import (
    draw_cover,
    draw_difference,
    draw_shrinking,
)
from ._game import your_move, your_move_with_blossoms
from ._graphs import (
    flower,
    long_flower,
    projects,
    regular_bipartite,
)
from ._left_out_lens import LEFT_OUT
from ._lenses import PHASES, SHRINKING
from ._placing_lens import PLACING
from ._steppers import (
    blossom_widget,
    phases_widget,
    samples_plot,
    walk_widget,
)

__all__ = [
    "ALL_BUT",
    "ASSIGN",
    "AUGMENTING_PATH",
    "COVER",
    "ERASE_LOOPS",
    "IS_AUGMENTING",
    "LEFT_OUT",
    "MISSABLE",
    "PHASES",
    "PLACING",
    "SHRINKING",
    "blossom_widget",
    "draw_cover",
    "draw_difference",
    "draw_shrinking",
    "flower",
    "long_flower",
    "phases_widget",
    "projects",
    "regular_bipartite",
    "samples_plot",
    "walk_widget",
    "your_move",
    "your_move_with_blossoms",
]
