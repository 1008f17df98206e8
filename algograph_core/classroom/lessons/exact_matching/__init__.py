"""Notebook 19, exact matching. Start at ``_game.py``; ``_isolation.py`` has the lemma's widget."""

from algograph_core.classroom.lessons.counting._graphs import perfect_matchings
from algograph_core.classroom.lessons.exact_matching._exercises import CHEAPEST, LIGHTEST, TWOS
from algograph_core.classroom.lessons.exact_matching._game import your_move
from algograph_core.classroom.lessons.exact_matching._graphs import (
    red_prism,
    red_rows,
    weighted,
)
from algograph_core.classroom.lessons.exact_matching._isolation import threshold_widget
from algograph_core.classroom.lessons.exact_matching._lenses import DELETIONS, VERDICTS
from algograph_core.classroom.lessons.exact_matching._pictures import gallery

__all__ = [
    "CHEAPEST",
    "DELETIONS",
    "LIGHTEST",
    "TWOS",
    "VERDICTS",
    "gallery",
    "perfect_matchings",
    "red_prism",
    "red_rows",
    "threshold_widget",
    "weighted",
    "your_move",
]
