"""Notebook 09, dynamic trees. Start at ``_games.py``."""

from ._exercises import EXPOSE, OPERATE, TREE_PUSH
from ._games import expose_game, splay_game
from ._lenses import EXPOSING, OPERATING
from ._splay import one_path, sample_tree
from ._splay_pictures import draw_notes, draw_rotation
from ._steppers import (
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
