"""Upload a graph file, settle what the reader asks about, and solve it."""

import contextlib
import io
from typing import Any

import ipywidgets as widgets
import networkx as nx

from algograph_core.graphs.reading._detect import FORMATS
from algograph_core.graphs.reading.read import read_graph

from .._shared import kit
from ._workbench import Workbench, text_box

_PIPES = """Water mains;;
From;To;Capacity
Spring;Mühle;7,5
Spring;Old Town;6
Mühle;Old Town;2
Mühle;Market;3
Mühle;Market;1,5
Old Town;Docks;7,25
Market;Docks;2
Market;Harbour;9
Docks;Harbour;6
"""
_NUMBERED = "1,10,20,4\n2,10,30,3\n3,20,30,2\n4,20,40,1\n5,30,40,5\n"
_NAMES = "from,to,capacity\n<b>x</b>,$a_$,3\n<b>x</b>,50%,2\n$a_$,007,2\n50%,007,4\n007,NA,5\n"
_WHO_CAN = ",sound,lights,props\nAda,x,x,\nBen,x,,\nCleo,,x,x\n"
_AUTOMATIC = "automatic"


class FileWorkbench(Workbench):
    """A choice of files, your uploads among them, with every option of ``read_graph``."""

    def __init__(self) -> None:
        self._files = {
            "pipes.csv": _PIPES.encode("cp1252"),
            "numbered.csv": _NUMBERED.encode(),
            "names.csv": _NAMES.encode(),
            "who-can.csv": _WHO_CAN.encode(),
            "grid.graphml": _grid(),
        }
        self._last: tuple[Any, Any] = (None, None)  # what was last read, and the graph
        self.upload = widgets.FileUpload(description="Upload", layout={"width": "130px"})
        self.upload.observe(self._uploaded, "value")
        automatic: dict[str, Any] = {_AUTOMATIC: None}
        yes_or_no = automatic | {"True": True, "False": False}
        marks = {",": ",", ";": ";", "tab": "\t", "blanks": " ", "|": "|", ":": ":"}
        self._options = {
            "format": kit.choice("format", automatic | {name: name for name in FORMATS}),
            "directed": kit.choice("directed", yes_or_no),
            "bipartite": kit.choice("bipartite", yes_or_no),
            "header": kit.choice("header", yes_or_no),
            "row_labels": kit.choice("row_labels", yes_or_no),
            "delimiter": kit.choice("delimiter", automatic | marks),
            "decimal": kit.choice("decimal", automatic | {".": ".", ",": ","}),
            "comments": kit.choice("comments", automatic | {"#": "#", "%": "%", "'' (none)": ""}),
            "endpoints": text_box("endpoints", 170, "such as 1, 2"),
            "ignore": text_box("ignore", 190, "such as Age, Notes"),
            "capacity": text_box("capacity", 150, _AUTOMATIC),
            "default_capacity": text_box("default_capacity", 190, "none"),
            "encoding": text_box("encoding", 155, _AUTOMATIC),
            "skip": text_box("skip", 75, "0"),
        }
        for control in self._options.values():
            if isinstance(control, widgets.Dropdown):
                control.index = 0
        file = kit.choice("File", self._files.keys())
        super().__init__("Your own file", file=file, **self._options)

    def _rows(self) -> list[list[Any]]:
        chooser = [self.controls["file"], self.upload]
        options = widgets.HBox(list(self._options.values()), layout={"flex_flow": "row wrap"})
        folded = widgets.Accordion(
            [options], titles=["How to read the file"], layout={"width": "100%"}
        )
        return [chooser, [folded], list(self._solving.values())]

    def _described(self) -> list[Any]:
        return []  # ipywidgets draws them all, since some are folded away

    def _uploaded(self, change: Any) -> None:
        if not change.new:
            return
        [file], menu = change.new, self.controls["file"]
        self._files[file["name"]] = bytes(file["content"])
        with self._holding():
            menu.options, menu.value = list(self._files), file["name"]
        self.upload.value = ()  # so that the same file, once corrected, counts as a change
        self._react(menu)

    def _react(self, control: Any) -> None:
        if control is self.controls["file"]:  # the last file's settings would misread this one
            with self._holding():
                for box in (
                    *self._options.values(),
                    self.controls["source"],
                    self.controls["sink"],
                ):
                    if isinstance(box, widgets.Dropdown):
                        box.index = 0
                    else:
                        box.value = ""
        super()._react(control)

    def _load(self, for_flow: bool, **values: Any) -> tuple[nx.Graph, list[str]]:
        name = values.pop("file")
        options = values | _typed_options(values, for_flow)
        if self._last[0] != (wanted := (name, self._files[name], options)):
            file = io.BytesIO(self._files[name])
            file.name = name
            self._last = wanted, read_graph(file, **options)
        G = self._last[1]
        return G, list(G.graph["assumed"])


def _typed_options(values: dict[str, Any], for_flow: bool) -> dict[str, Any]:
    """The text boxes as arguments. Quotes and brackets copied from a message do no harm."""
    ends, capacity, encoding, skip = (
        values[name].strip(" '\"") for name in ("endpoints", "capacity", "encoding", "skip")
    )
    if ends.startswith("("):
        ends = ends[1:].removesuffix(")")
    ignored = (name.strip(" '\"") for name in values["ignore"].strip(" []").split(","))
    return {
        "ignore": list(filter(None, ignored)) or None,
        "endpoints": [end.strip(" '\"") for end in ends.split(",")] if ends else None,
        "capacity": capacity != "False" and (capacity or (None if for_flow else False)),
        "default_capacity": _number(values["default_capacity"].strip()),
        "encoding": encoding or None,
        "skip": int(skip[:9]) if skip.isdecimal() else skip or 0,
    }


def _number(typed: str) -> Any:
    """What is no number goes on as text, for ``read_graph`` to refuse."""
    for kind in (int, float):
        with contextlib.suppress(ValueError):
            return kind(typed)
    return typed or None


def _grid() -> bytes:
    """A network too large to draw."""
    G = nx.relabel_nodes(nx.grid_2d_graph(21, 21), lambda point: "{}/{}".format(*point))
    for i, (u, v) in enumerate(G.edges):
        G[u][v]["capacity"] = 1 + i * i % 7
    G.graph.update(source="3/3", sink="17/17")
    return "\n".join(nx.generate_graphml(G)).encode()
