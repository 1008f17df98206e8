"""A graph editor. The browser holds the drawing, and sends it here whole after each change."""

import math
from collections.abc import Callable
from typing import Any

import networkx as nx
import numpy as np

from algograph_core.errors import InputError, TooLargeError
from algograph_course.classroom._text import number
from algograph_course.classroom.pictures.drawing import draw_graph
from algograph_course.classroom.pictures.figures import canvas
from algograph_course.classroom.pictures.layout import lay_out
from algograph_course.classroom.widgets._packets import Packet
from algograph_course.classroom.widgets.explorer import Explorer, Frame

_PAGE = np.array([648.0, 290.0])  # points, as in editor.js
_MARGIN = 45
_MOST_VERTICES = 100
_ENDS = ("source", "sink")


class GraphEditor(Explorer):
    """Draw a graph by mouse, touch or keyboard.

    Parameters
    ----------
    G
        The graph to start from, which is copied. By default, an empty directed one.
    answer
        ``answer(graph, **values)`` returns a frame to show under the drawing after each change.
    controls
        Further controls, whose values go to ``answer``.
    """

    def __init__(
        self,
        G: nx.Graph | None = None,
        answer: Callable[..., Frame] | None = None,
        *,
        title: str = "Graph editor",
        **controls: Any,
    ) -> None:
        G = nx.DiGraph() if G is None else G
        if not isinstance(G, nx.Graph) or G.is_multigraph():
            raise InputError(f"The editor takes a Graph or a DiGraph, not {type(G).__name__}.")
        if len(G) > _MOST_VERTICES:
            raise TooLargeError(f"The editor takes {_MOST_VERTICES} vertices, not {len(G)}.")
        self._first, self._solve = G.copy(), answer
        self._listeners: list[Callable[[nx.Graph], None]] = []
        self._places = lay_out(G).xy
        low, high = (f(self._places, axis=0) if len(G) else np.zeros(2) for f in (np.min, np.max))
        crowding = ((high - low) / (_PAGE - 2 * _MARGIN)).max()
        self._middle, self._unit = (low + high) / 2, np.array([1, -1]) / (crowding or 0.01)
        self._drawing = self._first_drawing = self._drawn(G)
        super().__init__(title, self._frame, **controls)

    @property
    def graph(self) -> nx.Graph:
        """A copy of what is drawn: ``"pos"`` on the vertices, ``"capacity"`` on the edges, and the
        ``"source"`` and ``"sink"`` in ``.graph``. Whatever else the first graph held is kept."""
        first, drawing, labels = self._first, self._drawing, {}
        G = nx.DiGraph() if drawing["directed"] else nx.Graph()
        G.graph.update({key: value for key, value in first.graph.items() if key not in _ENDS})
        old = dict(enumerate(first))
        for vertex in drawing["vertices"]:
            v = vertex["id"]
            pos = (np.array([vertex["x"], vertex["y"]]) - _PAGE / 2) / self._unit + self._middle
            if v in old:
                was = self._first_drawing["vertices"][v]
                pos = self._places[v] if (was["x"], was["y"]) == (vertex["x"], vertex["y"]) else pos
            labels[v] = (
                old[v] if v in old and str(old[v]) == vertex["name"] else self._label(vertex)
            )
            G.add_node(labels[v])
            G.nodes[labels[v]].update(
                first.nodes[old[v]] if v in old else {}, pos=tuple(pos.tolist())
            )
        for edge in drawing["edges"]:
            ends = [old.get(edge["u"]), old.get(edge["v"])]
            data = dict(first.edges[ends]) if first.has_edge(*ends) else {}
            if edge["capacity"] != _written(data.get("capacity")):
                data.pop("capacity", None)
                data |= {"capacity": _amount(edge["capacity"])} if edge["capacity"] else {}
            u, v = labels[edge["u"]], labels[edge["v"]]
            if G.has_edge(u, v):  # two opposite arcs, read as one undirected edge
                both = G[u][v].pop("capacity", math.inf) + data.pop("capacity", math.inf)
                data |= {"capacity": both} if both < math.inf else {}
            G.add_edges_from([(u, v, data)])
        G.graph.update({end: labels[drawing[end]] for end in _ENDS if drawing[end] is not None})
        return G

    def _label(self, vertex: Packet) -> Any:
        """Among numbered vertices, a new one that is named by a number is numbered too."""
        name = vertex["name"]
        numbered = len(self._first) and all(isinstance(v, int) for v in self._first)
        return int(name) if numbered and name.isdecimal() and str(int(name)) == name else name

    def _drawn(self, G: nx.Graph) -> Packet:
        ids = {label: v for v, label in enumerate(G)}
        page = ((self._places - self._middle) * self._unit + _PAGE / 2).round(1).tolist()
        return {
            "directed": G.is_directed(),
            "vertices": [
                {"id": v, "name": str(label), "x": page[v][0], "y": page[v][1]}
                for label, v in ids.items()
            ],
            "edges": [
                {"u": ids[u], "v": ids[v], "capacity": _written(capacity)}
                for u, v, capacity in G.edges(data="capacity")
            ],
            "next": len(G),
        } | {end: ids.get(G.graph.get(end)) for end in _ENDS}

    def _frame(self, **values: Any) -> Frame:
        G = self.graph
        if self._solve:
            return self._solve(G, **values)
        figure, (ax,) = canvas(height=3.2)
        ids = {label: v for v, label in enumerate(G)}
        draw_graph(
            ax,
            lay_out(G),
            shape={ids[G.graph[end]]: "s" for end in _ENDS if end in G.graph},
            edge_labels={(ids[u], ids[v]): c for u, v, c in G.edges(data="capacity")},
        )
        return Frame(figure, f"{len(G)} vertices and {G.number_of_edges()} edges.")

    def _packet(self, frame: Frame) -> Packet:
        return super()._packet(frame) if self._solve else {}

    def _state(self) -> Packet:
        return super()._state() | {"drawing": self._drawing}

    def _handle(self, event: Packet) -> Packet | None:
        if event["type"] != "edit":
            return super()._handle(event)
        self._drawing = event["drawing"]
        for listener in self._listeners:
            listener(self.graph)
        self._say(drawing=self._drawing)
        if self._solve:
            self._react(None)
        return None


def _written(capacity: Any) -> str:
    return "" if capacity is None or capacity == math.inf else number(capacity)


def _amount(text: str) -> float:
    return int(text) if text.isdecimal() else float(text)
