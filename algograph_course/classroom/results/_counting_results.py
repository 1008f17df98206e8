"""How a random perfect matching, and one of a given weight, are shown."""

from collections.abc import Callable, Mapping
from typing import Any

from matplotlib.axes import Axes

from algograph_core._types import Label
from algograph_core.matching.counting._count import RandomMatching
from algograph_core.matching.counting._exact import ExactMatching
from algograph_course.classroom.palette import BLUE
from algograph_course.classroom.pictures._sizes import first_few, shape_rows
from algograph_course.classroom.pictures.layout import Layout
from algograph_course.classroom.pictures.matchings import draw_matching
from algograph_course.classroom.results._report import Report, layout_of


def _report(
    result: RandomMatching | ExactMatching, title: str, texts: Mapping[tuple[Label, Label], str]
) -> Report:
    graph = result.graph
    at = {label: v for v, label in enumerate(graph.labels)}
    pairs = sorted((at[u], at[v]) for u, v in result.edges or ())

    def draw(ax: Axes, layout: Layout) -> None:
        mate = [-1] * graph.n
        for u, v in pairs:
            mate[u], mate[v] = v, u
        labels = {(at[u], at[v]): text for (u, v), text in texts.items()}
        draw_matching(ax, layout, mate, edge_labels=labels)

    names = [f"{graph.name(u)} – {graph.name(v)}" for u, v in pairs]
    return Report(
        f"{title}: {repr(result).strip('<>').partition(': ')[2]}",
        layout_of(graph.labels, graph.edges[:, 0], graph.edges[:, 1], result._input),
        draw,
        lambda: [("matched edges", first_few(names, len(names))), *shape_rows(graph)],
        {"matching, with its weights" if texts else "matching": BLUE} if pairs else {},
    )


def _exact(result: ExactMatching) -> Report:
    weights = {edge: f"{weight:,}" for edge, weight in (result.weights or {}).items()}
    return _report(result, "Exact matching", weights)


REPORTS: dict[type, Callable[[Any], Report]] = {
    ExactMatching: _exact,
    RandomMatching: lambda result: _report(result, "A uniformly random matching", {}),
}
