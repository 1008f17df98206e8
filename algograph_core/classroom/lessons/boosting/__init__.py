"""Notebook 15b, boosting. Start at ``_networks.py``, which has the cells' form of a pair."""

from algograph_core.classroom.lessons.boosting._exercises import (
    BEST_COPIES,
    BOOST_GREEDILY,
    PATH_RESISTANCE,
)
from algograph_core.classroom.lessons.boosting._game import your_move
from algograph_core.classroom.lessons.boosting._lenses import GREEDY, PATH
from algograph_core.classroom.lessons.boosting._networks import coupled, detour, six_paths
from algograph_core.classroom.lessons.boosting._pictures import congestion_picture

__all__ = [
    "BEST_COPIES",
    "BOOST_GREEDILY",
    "GREEDY",
    "PATH",
    "PATH_RESISTANCE",
    "congestion_picture",
    "coupled",
    "detour",
    "six_paths",
    "your_move",
]
