"""Notebook 15c, long steps. Start at ``_game.py``; ``_lenses.py`` watches the plain code."""

from .._shared.coupling_networks import bridge
from ._exercises import BOUND, CENTRAL_PAIR
from ._game import your_move
from ._lenses import STEPS
from ._one_way import ONE_WAY_FLOW
from ._one_way_lens import ONE_WAY
from ._pictures import bend_picture

__all__ = [
    "BOUND",
    "CENTRAL_PAIR",
    "ONE_WAY",
    "ONE_WAY_FLOW",
    "STEPS",
    "bend_picture",
    "bridge",
    "your_move",
]
