"""Results that draw themselves: a picture with its certificate, or a table if it is too large."""

import textwrap
from collections.abc import Callable
from typing import Any

from IPython import get_ipython
from matplotlib.figure import Figure

from algograph_core.errors import InputError
from algograph_course.classroom.pictures._sizes import height_for
from algograph_course.classroom.pictures.figures import Picture, canvas, key, picture
from algograph_course.classroom.results import (
    _assignment_results,
    _cost_results,
    _counting_results,
    _cut_results,
    _flow_results,
    _matching_results,
)
from algograph_course.classroom.results._report import Report
from algograph_course.classroom.tables import Table, table

_REPORTS: dict[type, Callable[[Any], Report]] = (
    _matching_results.REPORTS
    | _assignment_results.REPORTS
    | _flow_results.REPORTS
    | _cost_results.REPORTS
    | _cut_results.REPORTS
    | _counting_results.REPORTS
)


def show(result: object) -> Picture | Table:
    """What a notebook shows for a result on a cell's last line."""
    report = report_on(result)
    if report.layout is None:
        return table([report.headline, ""], report.rows())
    title = textwrap.shorten(report.headline, 100, placeholder=" …")
    return picture(figure_of(report, height_for(len(report.layout.xy)) + 0.7, title), repr(result))


def report_on(result: object) -> Report:
    if type(result) not in _REPORTS:
        raise InputError(
            f"show takes a result, not {type(result).__name__}. For a graph, use draw."
        )
    return _REPORTS[type(result)](result)


def figure_of(report: Report, height: float, *title: str) -> Figure:
    assert report.layout is not None
    figure, (ax,) = canvas(titles=title, height=height, keyed=True)
    report.draw(ax, report.layout)
    key(figure, report.edge_key, report.vertex_key)
    return figure


def _bundle(result: object) -> tuple[dict[str, Any], dict[str, Any]]:
    shown = show(result)
    if isinstance(shown, Picture):
        return shown._repr_mimebundle_()
    return {"text/html": shown._repr_html_()}, {}


def _register() -> None:
    if shell := get_ipython():
        for kind in _REPORTS:
            shell.display_formatter.mimebundle_formatter.for_type(kind, _bundle)


_register()
