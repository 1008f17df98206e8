"""Cautions under a drawn result, or among the rows of its table."""

import dataclasses
import textwrap
from collections.abc import Sequence

from matplotlib.axes import Axes

from algograph_course.classroom._text import fonts
from algograph_course.classroom.palette import INK, PALE_ORANGE
from algograph_course.classroom.pictures.layout import Layout
from algograph_course.classroom.results._report import Report

_LETTERS = 108  # across a figure
_LINE = 0.19  # inches


def cautioned(report: Report, cautions: Sequence[str]) -> Report:
    """The report with a note below its drawing. The figure grows to make room."""
    if not cautions:
        return report
    lines = [line for text in cautions for line in textwrap.wrap(f"Caution: {text}", _LETTERS)]

    def draw(ax: Axes, layout: Layout) -> None:
        figure = ax.get_figure(root=True)
        assert figure is not None
        box, old = ax.get_position(), figure.get_figheight()
        extra = _LINE * len(lines) + 0.3
        new = old + extra
        figure.set_figheight(new)
        ax.set_position((box.x0, (box.y0 * old + extra) / new, box.width, box.height * old / new))
        report.draw(ax, layout)
        figure.text(
            0.5,
            (box.y0 * old + extra / 2) / new,
            "\n".join(lines),
            ha="center",
            va="center",
            multialignment="left",
            size=10.5,
            color=INK,
            family=fonts(),
            parse_math=False,
            bbox={"boxstyle": "round,pad=0.5", "facecolor": PALE_ORANGE, "linewidth": 0},
        )

    notes = [("caution", text) for text in cautions]
    return dataclasses.replace(report, draw=draw, rows=lambda: [*notes, *report.rows()])
