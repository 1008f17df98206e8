"""What steppers and games share: a menu of graphs, which the reader's own can join."""

from collections.abc import Callable, Mapping
from typing import Any, Self

import networkx as nx

from algograph_core.errors import InputError, TooLargeError
from algograph_course.classroom.pictures._sizes import drawable
from algograph_course.classroom.widgets._editor import GraphEditor
from algograph_course.classroom.widgets.explorer import Explorer, choice

Prepare = Callable[[nx.Graph], Any] | None

_OWN = "Your graph"


class GraphWidget(Explorer):
    def on(self, G: nx.Graph | GraphEditor | None) -> Self:
        """Add a graph to the menu and choose it. Given an editor, follow it as it changes."""
        if isinstance(G, GraphEditor):
            G._listeners.append(self._follow)
            self._follow(G.graph)
        elif G is not None:
            self._take(G)
        return self

    def _offer(
        self, graphs: Mapping[str, Any], options: Mapping[str, Any], prepare: Prepare
    ) -> None:
        self._graphs, self._prepare = dict(graphs), prepare or (lambda G: G)
        self._choices = {"graph": choice("Graph", list(graphs)), **options}

    def _menus(self) -> dict[str, Any]:
        return self._choices

    def _chosen(self) -> tuple[Any, dict[str, Any]]:
        """The graph, and the values of the other controls."""
        options = {name: control.value for name, control in self._choices.items()}
        return self._graphs[options.pop("graph")], options

    def _follow(self, G: nx.Graph) -> None:
        with self._reporting(Exception):
            self._take(G)

    def _take(self, G: nx.Graph) -> None:
        if not isinstance(G, nx.Graph):
            raise InputError(f"{self.title} takes a networkx graph, not {type(G).__name__}.")
        if len(G) < 2:
            raise InputError("The graph needs at least two vertices.")
        if not drawable(len(G), G.number_of_edges()):
            raise TooLargeError(f"{len(G)} vertices and {G.size()} edges are too many to draw.")
        menu, before = self._choices["graph"], (self._graphs, self._choices["graph"].value)
        self._choose(self._graphs | {_OWN: self._prepare(G.copy())}, _OWN)
        try:
            self._react(menu)
        except Exception:
            self._choose(*before)
            raise

    def _choose(self, graphs: dict[str, Any], name: str) -> None:
        with self._holding():
            self._graphs = graphs
            self._choices["graph"].options = list(graphs)
            self._choices["graph"].value = name
