"""Notebook 09, dynamic trees. Start at ``_games.py``."""

from algograph_core.classroom.lessons.dynamic_trees._exercises import EXPOSE, OPERATE, TREE_PUSH
from algograph_core.classroom.lessons.dynamic_trees._games import expose_game, splay_game
from algograph_core.classroom.lessons.dynamic_trees._lenses import EXPOSING, OPERATING
from algograph_core.classroom.lessons.dynamic_trees._splay import one_path, sample_tree
from algograph_core.classroom.lessons.dynamic_trees._splay_pictures import draw_notes, draw_rotation
from algograph_core.classroom.lessons.dynamic_trees._steppers import (
    forest_picture,
    preferred_paths_widget,
    run_downhill,
    sample_forest,
    tree_push_widget,
)

__all__ = [
    "EXPOSE",
    "EXPOSING",
    "OPERATE",
    "OPERATING",
    "TREE_PUSH",
    "draw_notes",
    "draw_rotation",
    "expose_game",
    "forest_picture",
    "one_path",
    "preferred_paths_widget",
    "run_downhill",
    "sample_forest",
    "sample_tree",
    "splay_game",
    "tree_push_widget",
]
