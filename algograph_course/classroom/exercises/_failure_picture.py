"""The picture under a failed check: the answer with its fault marked, or else the case."""

from collections.abc import Mapping
from contextlib import suppress
from typing import Any

import networkx as nx
import numpy as np
from matplotlib.figure import Figure

from algograph_course.classroom.exercises._attempt import Attempt
from algograph_course.classroom.exercises._exercise import Case, Exercise
from algograph_course.classroom.exercises._values import shown
from algograph_course.classroom.pictures import _answers as answers
from algograph_course.classroom.pictures._sizes import drawable
from algograph_course.classroom.pictures.drawing import draw_graph
from algograph_course.classroom.pictures.figures import Picture, canvas, picture
from algograph_course.classroom.pictures.graph_pictures import draw
from algograph_course.classroom.pictures.layout import lay_out
from algograph_course.classroom.pictures.matrices import draw_matrix

_MOST_CELLS = 1600


def failure_picture(
    exercise: Exercise, tried: Attempt, case: Case, complaint: str
) -> Picture | None:
    if tried.error is None and (figure := answer_figure(exercise, tried.answer, case, complaint)):
        return picture(figure, "<Your answer, with what is wrong in red>")
    return exercise.draw(*case) if exercise.draw else _case_picture(case)


def answer_figure(exercise: Exercise, answer: Any, case: Case, complaint: Any) -> Figure | None:
    """None if the answer is too far from the form asked for to be drawn."""
    with suppress(Exception):
        if exercise.draw_answer:
            return exercise.draw_answer(answer, *case)
        return _guessed(answer, case, getattr(complaint, "right", None))
    return None


def _guessed(answer: Any, case: Case, right: Any) -> Figure | None:
    if isinstance(right, np.ndarray) and right.ndim == 2 and right.size <= _MOST_CELLS:
        return answers.entries_figure(answer, right)
    G = next((value for value in case if isinstance(value, nx.Graph)), None)
    if G is None or not drawable(len(G), G.number_of_edges()):
        return None
    if not isinstance(answer, Mapping | list | set | frozenset):
        return None
    if isinstance(answer, set | frozenset) and all(v in G for v in answer):
        return answers.vertices_figure(G, answer, right)
    if isinstance(answer, Mapping):
        return _labelled(G, answer)
    return answers.pairs_figure(G, answer, disjoint=False)


def _labelled(G: nx.Graph, values: Mapping[Any, Any]) -> Figure:
    """A value for each vertex, or for each edge, written beside it."""
    place = {label: v for v, label in enumerate(G)}
    if all(key in place for key in values):
        labels: Any = {"notes": {place[v]: shown(x, 12) for v, x in values.items()}}
    else:
        labels = {
            "edge_labels": {(place[u], place[v]): shown(x, 12) for (u, v), x in values.items()}
        }
    figure, (ax,) = answers.answer_canvas(keyed=False)
    draw_graph(ax, lay_out(G), **labels)
    return figure


def _case_picture(case: Case) -> Picture | None:
    """The case's graph, or else its matrices."""
    for value in case:
        if isinstance(value, nx.Graph) and isinstance(drawn := draw(value, height=2.4), Picture):
            return drawn
    if matrices := [x for x in case if isinstance(x, np.ndarray) and x.ndim == 2][:3]:
        figure, panels = canvas(*["blank"] * len(matrices), height=2.4)
        for ax, matrix in zip(panels, matrices, strict=True):
            draw_matrix(ax, matrix)
        return picture(figure, "<The matrices of the failed case>")
    return None
