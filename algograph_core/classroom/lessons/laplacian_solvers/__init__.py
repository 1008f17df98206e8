"""Notebook 11b, Laplacian solvers. Start at ``_game.py``; ``_lenses.py`` watches the plain code."""

from algograph_core.classroom.lessons.electricity._circuits import expander, grid
from algograph_core.classroom.lessons.laplacian_solvers._exercises import (
    CONJUGATE,
    CONJUGATE_GRADIENTS,
    FILL,
)
from algograph_core.classroom.lessons.laplacian_solvers._game import your_move
from algograph_core.classroom.lessons.laplacian_solvers._lenses import GUESSES, STARS
from algograph_core.classroom.lessons.laplacian_solvers._networks import bridge, family
from algograph_core.classroom.lessons.laplacian_solvers._pictures import (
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
