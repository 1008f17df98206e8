"""Notebook 15, directions and preconditioning. Start at ``_game.py``.

Notebooks saved from the first edition also find their boosts and long steps here.
"""

from ..boosting._exercises import PATH_RESISTANCE
from ..boosting._networks import six_paths
from ..boosting._pictures import boost_widget, congestion_picture
from ..long_steps._replay import long_step_widget
from ._exercises import MERGED, UNDIRECT
from ._game import your_move
from ._lenses import PEELING
from ._networks import (
    follow_path,
    one_way_streets,
    rota,
    zigzag,
)
from ._pictures import (
    reduction_picture,
    rota_picture,
    zigzag_picture,
)
from ._rota import COVER, FILL_ROTA
from ._rota_lens import ROTA

__all__ = [
    "COVER",
    "FILL_ROTA",
    "MERGED",
    "PATH_RESISTANCE",
    "PEELING",
    "ROTA",
    "UNDIRECT",
    "boost_widget",
    "congestion_picture",
    "follow_path",
    "long_step_widget",
    "one_way_streets",
    "reduction_picture",
    "rota",
    "rota_picture",
    "six_paths",
    "your_move",
    "zigzag",
    "zigzag_picture",
]
