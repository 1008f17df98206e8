"""Notebook 02b, Tutte–Berge and Gallai–Edmonds. Start at ``_parts.py``, then ``_game.py``."""

from algograph_core.classroom.lessons.barriers._exercises import DECOMPOSE, FACTOR_CRITICAL, PEEL
from algograph_core.classroom.lessons.barriers._game import your_move
from algograph_core.classroom.lessons.barriers._lenses import BOUNDS, EVIDENCE
from algograph_core.classroom.lessons.barriers._parts import trap
from algograph_core.classroom.lessons.barriers._pictures import exchange, null_rows, who_sits_out
from algograph_core.classroom.lessons.woodbury._counting import multiplications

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
