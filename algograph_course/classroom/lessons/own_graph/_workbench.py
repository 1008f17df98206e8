"""A widget that solves whatever graph its subclass supplies, by any method."""

from typing import Any

import ipywidgets as widgets
import networkx as nx
from matplotlib.figure import Figure

from algograph_core._types import Label
from algograph_core.errors import AlgographError, InputError
from algograph_core.flow._methods import METHODS as FLOW_METHODS
from algograph_core.flow.maximum import FlowResult, maximum_flow
from algograph_core.graphs.reading._text import typed_vertex
from algograph_core.matching._methods import METHODS as MATCHING_METHODS
from algograph_core.matching.certificate import tutte_berge_bound
from algograph_core.matching.maximum import MatchingResult, maximum_matching

from .._shared import kit


def text_box(description: str, width: int, placeholder: str = "", **more: Any) -> widgets.Text:
    """A line of text, which counts once Enter is pressed or the box is left."""
    layout = {"width": f"{width}px", "margin": "2px 14px 2px 2px"}
    look = {"style": {"description_width": "initial"}, "layout": layout, "continuous_update": False}
    return widgets.Text(description=description, placeholder=placeholder, **look | more)


class Workbench(kit.Explorer):
    """Shows a graph's matching or flow with its certificate, or why there is none.

    Attributes
    ----------
    graph, result
        What is on show, for use in later cells. Each is None after a refusal that prevents it.
    """

    def __init__(self, title: str, **controls: Any) -> None:
        self.graph: nx.Graph | None = None
        self.result: MatchingResult | FlowResult | None = None
        self._details = widgets.HTML(layout={"margin": "0 6px"})
        methods = ["flow by push-relabel", "matching by blossom"]  # the defaults come first
        methods += [f"flow by {name}" for name in sorted(FLOW_METHODS)]
        methods += [f"matching by {name}" for name in sorted(MATCHING_METHODS)]
        self._solving = {
            "method": kit.choice("Find a", list(dict.fromkeys(methods))),
            "source": text_box("Source", 200, "first vertex"),
            "sink": text_box("Sink", 200, "last vertex"),
        }
        super().__init__(title, self._solve, **controls, **self._solving)
        self.box.children = (*self.box.children, self._details)

    def _load(self, for_flow: bool, **values: Any) -> tuple[nx.Graph, list[str]]:
        """The graph, and what was assumed on the way to it."""
        raise NotImplementedError

    def _solve(self, method: str, source: str, sink: str, **values: Any) -> kit.Frame:
        problem, _, name = method.partition(" by ")
        for end in ("source", "sink"):
            self._solving[end].disabled = problem != "flow"
        self.graph = self.result = None
        assumed: list[str] = []
        try:
            G, assumed = self._load(problem == "flow", **values)
            self.graph = G
            if len(G) < 2:
                raise InputError("The graph needs at least two vertices.")
            if problem == "flow":
                s, t = _terminal(G, "source", source, assumed), _terminal(G, "sink", sink, assumed)
                self.result = maximum_flow(G, s, t, method=name)
            else:
                self.result = maximum_matching(G, method=name)
        except AlgographError as error:
            self._details.value = _listed(assumed)
            return kit.Frame(no_picture(), f"✗ {error}")

        report, summary = kit.report_on(self.result), ""
        if report.layout is None:
            summary = kit.table(["Too large to draw", ""], report.rows())._repr_html_()
        self._details.value = summary + _listed(assumed)
        return solved_frame(self.result, 3.6 if len(G) < 30 else 5.4)


def solved_frame(result: MatchingResult | FlowResult, height: float) -> kit.Frame:
    report = kit.report_on(result)
    figure = no_picture() if report.layout is None else kit.figure_of(report, height)
    return kit.Frame(figure, f"{report.headline}.", [_certificate(result)])


def _terminal(G: nx.Graph, role: str, typed: str, assumed: list[str]) -> Label:
    if typed.strip():
        return typed_vertex(G, typed)
    if role in G.graph and G.graph[role] in G:
        return G.graph[role]
    place, vertex = ("first", next(iter(G))) if role == "source" else ("last", list(G)[-1])
    assumed.append(f"The {role} is {vertex}, the {place} vertex. Type another above.")
    return vertex


def _certificate(result: MatchingResult | FlowResult) -> kit.Invariant:
    if isinstance(result, FlowResult):
        cut = result.network.to_user(result.network.cut_capacity(result.on_source_side))
        return kit.measure(
            "The value of the flow equals the capacity of the cut", result.value, "==", cut
        )
    barrier = [v for v, label in enumerate(result.graph.labels) if label in result.barrier]
    bound = tutte_berge_bound(result.graph, barrier)
    return kit.measure("The matching is as large as the barrier allows", result.size, "==", bound)


def no_picture() -> Figure:
    return kit.canvas(height=0.2)[0]


def _listed(assumed: list[str]) -> str:
    items = "".join(f"<li>{kit.escape(sentence)}</li>" for sentence in assumed)
    return items and f'<b>Assumed</b><ul style="line-height: 1.4; margin-top: 0">{items}</ul>'
