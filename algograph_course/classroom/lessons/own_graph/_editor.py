"""An editor of text boxes, which saved notebooks call. ``_sketchpad.py`` has the one to draw in."""

import math
from typing import Any

import ipywidgets as widgets
import networkx as nx

from algograph_core.errors import InputError
from algograph_core.graphs.reading._text import tidy

from .._shared import kit
from ._workbench import Workbench, text_box

EDGES = {"sa": 4, "sb": 5, "ac": 3, "bc": 1, "bd": 2, "ba": 2, "ct": 6, "dt": 4}
PLACES = {"s": (0, 1), "a": (2, 2), "b": (2, 0), "c": (5, 2), "d": (5, 0), "t": (7, 1)}


class GraphEditor(Workbench):
    """Add, change and remove edges and vertices by name."""

    def __init__(self) -> None:
        self._edges: dict[tuple[str, str], float] = {(e[0], e[1]): c for e, c in EDGES.items()}
        self._places: dict[str, Any] = dict(PLACES)
        self.tail = text_box("From", 130, value="b", continuous_update=True)
        self.head = text_box("to", 110, value="c", continuous_update=True)
        self.capacity = text_box("capacity", 130, "no limit", value="2", continuous_update=True)
        self.buttons = {}
        for name in ("Set edge", "Remove edge", "Remove vertex", "Clear"):
            self.buttons[name] = widgets.Button(description=name, layout={"width": "auto"})
            self.buttons[name].on_click(self._clicked)
        self.buttons["Remove vertex"].tooltip = "Remove the vertex in the From box"
        self._warning = widgets.HTML()
        super().__init__("Graph editor", directed=kit.switch("directed", True))
        self.controls["source"].placeholder, self.controls["sink"].placeholder = "s", "t"

    def _rows(self) -> list[list[Any]]:
        editing = [self.tail, self.head, self.capacity, *self.buttons.values(), self._warning]
        return [editing, [*self._solving.values(), self.controls["directed"]]]

    def _clicked(self, button: widgets.Button) -> None:
        self._warning.value = ""
        try:
            self._edit(button.description, tidy(self.tail.value), tidy(self.head.value))
        except InputError as error:
            self._warning.value = f'<b style="color: {kit.RED}">{kit.escape(error)}</b>'
        else:
            self._react(button)

    def _edit(self, action: str, u: str, v: str) -> None:
        pairs = [(u, v)] if self.controls["directed"].value else [(u, v), (v, u)]
        if action == "Clear":
            self._edges, self._places = {}, {}
        elif action == "Remove vertex":
            if self._places.pop(u, None) is None:
                raise InputError(f"There is no vertex {u!r}.")
            self._edges = {edge: c for edge, c in self._edges.items() if u not in edge}
        elif action == "Remove edge":
            if self._edges.keys().isdisjoint(pairs):
                raise InputError(f"There is no edge from {u!r} to {v!r}.")
            self._edges = {edge: c for edge, c in self._edges.items() if edge not in pairs}
        else:
            if not u or not v or u == v:
                raise InputError("An edge needs two different ends.")
            capacity = _capacity(self.capacity.value)
            self._edges.pop(pairs[-1], None)
            self._edges[u, v] = capacity
            if u not in self._places or v not in self._places:  # otherwise nothing moves
                G = nx.empty_graph(self._places)
                G.add_edges_from(self._edges)
                layout = kit.lay_out(G)
                self._places = dict(zip(G, (layout.xy * (1.6, 1)).tolist(), strict=True))

    def _load(self, for_flow: bool, **values: Any) -> tuple[nx.Graph, list[str]]:
        kind = nx.DiGraph if values["directed"] else nx.Graph
        if kind is nx.Graph and any((v, u) in self._edges for u, v in self._edges):
            kind = nx.MultiGraph  # opposite arcs become parallel edges, and both count
        G = kind(source="s", sink="t")
        G.add_nodes_from((v, {"pos": place}) for v, place in self._places.items())
        G.add_weighted_edges_from(((*edge, c) for edge, c in self._edges.items()), "capacity")
        return G, []


def _capacity(typed: str) -> float:
    try:
        capacity = int(typed) if typed.strip().isdecimal() else float(typed.strip() or math.inf)
    except ValueError:
        capacity = math.nan
    if not capacity >= 0:
        raise InputError(f"The capacity must be a number such as 3 or 2.5, not {typed!r}.")
    return capacity
