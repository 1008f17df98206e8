"""Notebook 11, electrical flows. Start at ``_game.py``; ``_lenses.py`` watches the plain code."""

from .._shared.circuits import (
    bridge,
    expander,
    grid,
    power_grid,
)
from ._exercises import (
    BEST_PUSH,
    BY_CYCLES,
    CHANCE,
    RESISTANCE,
    STAR_MESH,
)
from ._game import your_move
from ._lenses import PUSHES, SPRINGS
from ._pictures import (
    resistor_widget,
    thomson_widget,
    two_doors,
)

__all__ = [
    "BEST_PUSH",
    "BY_CYCLES",
    "CHANCE",
    "PUSHES",
    "RESISTANCE",
    "SPRINGS",
    "STAR_MESH",
    "bridge",
    "expander",
    "grid",
    "power_grid",
    "resistor_widget",
    "thomson_widget",
    "two_doors",
    "your_move",
]
