"""Notebooks 07 and 07b: augmenting paths, random walks and blossoms. Start at ``_game.py``."""

from algograph_core.classroom.lessons.augmenting._blossom_exercises import (
    ALL_BUT,
    IS_AUGMENTING,
    MISSABLE,
)
from algograph_core.classroom.lessons.augmenting._exercises import (
    ASSIGN,
    AUGMENTING_PATH,
    COVER,
    ERASE_LOOPS,
)
from algograph_core.classroom.lessons.augmenting._figures import (
    draw_cover,
    draw_difference,
    draw_shrinking,
)
from algograph_core.classroom.lessons.augmenting._game import your_move, your_move_with_blossoms
from algograph_core.classroom.lessons.augmenting._graphs import (
    flower,
    long_flower,
    projects,
    regular_bipartite,
)
from algograph_core.classroom.lessons.augmenting._lenses import PHASES, PLACING, SHRINKING
from algograph_core.classroom.lessons.augmenting._steppers import (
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
