"""Pictures, widgets and exercises for notebook 17: your own graph."""

from algograph_core.classroom import Picture, canvas, picture
from algograph_core.classroom.lessons.own_graph import _assignment, _dominoes, _segmentation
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
from algograph_core.classroom.lessons.own_graph._segmentation import (
    SEGMENT,
    compare_images,
    noisy_picture,
    smoothing_widget,
)
from algograph_core.classroom.lessons.own_graph._upload import FileWorkbench

__all__ = [
    "BEST_DEADLINE",
    "HOURS",
    "SEGMENT",
    "TILE",
    "FileWorkbench",
    "GraphEditor",
    "board_widget",
    "compare_images",
    "deadline_widget",
    "draw_board",
    "gallery",
    "noisy_picture",
    "smoothing_widget",
    "squares_of",
]


def gallery() -> Picture:
    """The three projects, solved."""
    titles = ["Who does which job?", "Can the floor be tiled?", "Where is the object?"]
    figure, (left, middle, right) = canvas(
        *["blank"] * 3, titles=titles, widths=(1.1, 1, 1.38), height=2.9
    )
    _assignment.draw_assignment(left, 5)
    _dominoes.draw_tiling(middle, _dominoes.BOARDS["A courtyard"])
    image, _ = noisy_picture()
    _segmentation.draw_image(right, image, _segmentation.best_mask(image, 32)[0])
    return picture(figure, "<An assignment, a tiling and a segmented image>")
