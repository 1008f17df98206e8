"""Notebook 02b, Tutte–Berge and Gallai–Edmonds. Start at ``_game.py``."""

from .._shared.barrier_parts import trap
from .._shared.counting_field import multiplications
from ._exercises import DECOMPOSE, FACTOR_CRITICAL, PEEL
from ._game import your_move
from ._lenses import BOUNDS, EVIDENCE
from ._pictures import exchange, null_rows, who_sits_out

__all__ = [
    "BOUNDS",
    "DECOMPOSE",
    "EVIDENCE",
    "FACTOR_CRITICAL",
    "PEEL",
    "exchange",
    "multiplications",
    "null_rows",
    "trap",
    "who_sits_out",
    "your_move",
]
