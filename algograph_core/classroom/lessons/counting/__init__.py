"""Graphs for the lecture on counting and sampling."""

from algograph_core.classroom.lessons.counting._graphs import aztec_diamond, board, buckyball

__all__ = ["aztec_diamond", "board", "buckyball"]
