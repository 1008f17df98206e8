"""Notebook 11b, Laplacian solvers. Start at ``_game.py``; ``_lenses.py`` watches the plain code."""

from .._shared.circuits import expander, grid
from ._exercises import (
    CONJUGATE,
    CONJUGATE_GRADIENTS,
    FILL,
)
from ._game import your_move
from ._lenses import GUESSES, STARS
from ._networks import bridge, family
from ._pictures import (
    error_plot,
    sampled_meshes,
    shrinking_grid,
    star_and_mesh,
)

__all__ = [
    "CONJUGATE",
    "CONJUGATE_GRADIENTS",
    "FILL",
    "GUESSES",
    "STARS",
    "bridge",
    "error_plot",
    "expander",
    "family",
    "grid",
    "sampled_meshes",
    "shrinking_grid",
    "star_and_mesh",
    "your_move",
]
