"""Notebook 17, your own graph: the editors, and a file for each project. Start at ``_upload``."""

from algograph_core.classroom.lessons.own_graph._assignment import (
    BEST_DEADLINE,
    HOURS,
    deadline_widget,
)
from algograph_core.classroom.lessons.own_graph._dominoes import (
    TILE,
    board_widget,
    draw_board,
    squares_of,
)
from algograph_core.classroom.lessons.own_graph._editor import GraphEditor
from algograph_core.classroom.lessons.own_graph._floor_game import floor_game
from algograph_core.classroom.lessons.own_graph._gallery import gallery
from algograph_core.classroom.lessons.own_graph._league import RIVALS
from algograph_core.classroom.lessons.own_graph._segmentation import (
    SEGMENT,
    compare_images,
    noisy_picture,
    smoothing_widget,
)
from algograph_core.classroom.lessons.own_graph._sketchpad import sketchpad
from algograph_core.classroom.lessons.own_graph._upload import FileWorkbench

__all__ = [
    "BEST_DEADLINE",
    "HOURS",
    "RIVALS",
    "SEGMENT",
    "TILE",
    "FileWorkbench",
    "GraphEditor",
    "board_widget",
    "compare_images",
    "deadline_widget",
    "draw_board",
    "floor_game",
    "gallery",
    "noisy_picture",
    "sketchpad",
    "smoothing_widget",
    "squares_of",
]
