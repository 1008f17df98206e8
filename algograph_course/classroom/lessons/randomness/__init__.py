"""Notebook 02, random values and proofs that they worked. Start at ``_game.py``."""

from .._shared.counting_field import multiplications
from ..barriers._exercises import MISSABLE
from ._allowed import allowed_picture
from ._exercises import (
    ALLOWED_EDGES,
    FIND_MATCHING,
    IS_UNIQUE,
    UPPER_BOUND,
)
from ._failures import failure_widget
from ._game import barrier_widget
from ._lenses import TAKING

__all__ = [
    "ALLOWED_EDGES",
    "FIND_MATCHING",
    "IS_UNIQUE",
    "MISSABLE",
    "TAKING",
    "UPPER_BOUND",
    "allowed_picture",
    "barrier_widget",
    "failure_widget",
    "multiplications",
]
