"""GraphML files, read as a stream. Entities are refused, so nothing is expanded or fetched."""

import re
from typing import Any
from xml.parsers import expat

from algograph_core._words import counted
from algograph_core.graphs.reading._formats.attributes import named_terminals, read_attributes
from algograph_core.graphs.reading._records import Records
from algograph_core.graphs.reading._source import MOST_DEPTH, Source, quote
from algograph_core.graphs.reading._text import tidy

_OWN_ENTITY = re.compile(r"&(?!(?:lt|gt|amp|quot|apos);)[^\s#&;]{1,100};")
_FALSE, _TRUE = ("false", "0", "undirected"), ("true", "1", "directed")


def parse_graphml(source: Source) -> Records:
    """Read the one graph of the file; groups of nodes inside it are flattened."""
    document = _Document(source)
    document.read()
    if not document.graphs:
        raise source.error(1, "the file has no <graph> element.")
    if undeclared := {*document.tails, *document.heads} - document.nodes.keys():
        added = f"Added {counted(len(undeclared), 'node')} that only edges mention"
        source.assume(f"{added}, such as {quote(min(undeclared))}.")
    directed = any(document.arcs) if document.arcs else document.directed[0]
    two_way = [i for i, arc in enumerate(document.arcs) if not arc] if directed else []
    if two_way and source.options.directed is None:
        source.assume("Arcs and edges are mixed; each undirected edge became two opposite arcs.")
    nodes = document.nodes
    records = Records(document.tails, document.heads, None, directed, nodes, two_way=two_way)
    records.attributes = {v: {"label": d["label"]} for v, d in nodes.items() if "label" in d}
    records.terminals = named_terminals(document.graph, {v: v for v in nodes})
    read_attributes(records, document.edges, document.lines, source, document.defaults)
    return records


class _Document:
    """Gathers nodes and edges as the XML parser meets them."""

    def __init__(self, source: Source) -> None:
        self.source = source
        self.graphs = 0
        self.graph: dict[str, str] = {}
        self.nodes: dict[str, dict[str, str]] = {}
        self.edges: list[dict[str, str]] = []
        self.defaults: dict[str, str] = {}
        self.tails: list[str] = []
        self.heads: list[str] = []
        self.arcs: list[bool] = []
        self.lines: list[int] = []
        self.directed: list[bool] = []  # the default of each open graph, after the outermost's
        self._names: dict[str, str] = {}  # of the keys, by id
        self._open: list[tuple[str, dict[str, str]]] = []  # each element's tag and values
        self._text: list[str] = []
        self._body = source.text.lstrip()  # XML allows nothing before its declaration
        self._blank_lines = source.line_at(len(source.text) - len(self._body)) - 1
        self._parser = expat.ParserCreate()

    def read(self) -> None:
        parser = self._parser
        parser.buffer_text = True
        parser.StartElementHandler = self._start
        parser.EndElementHandler = self._end
        parser.CharacterDataHandler = self._text.append
        parser.StartDoctypeDeclHandler = self._doctype
        try:
            parser.Parse(self._body, True)
        except expat.ExpatError as error:
            cause = f"the XML is truncated or damaged ({expat.ErrorString(error.code)})."
            raise self.source.error(error.lineno + self._blank_lines, cause) from None
        finally:
            del self._parser  # its handlers refer back to this object

    @property
    def _line(self) -> int:
        return self._parser.CurrentLineNumber + self._blank_lines

    def _doctype(self, name: str, system: Any, public: Any, has_definitions: int) -> None:
        if has_definitions or _OWN_ENTITY.search(self._body):
            cause = "a DOCTYPE with its own definitions or entities is not accepted. Remove it."
            raise self.source.error(self._line, cause)

    def _start(self, written: str, given: dict[str, str]) -> None:
        tag = written.rpartition(":")[2]
        if len(self._open) >= MOST_DEPTH:
            cause = f"nesting is past the limit of {MOST_DEPTH} levels."
            raise self.source.too_large(self._line, cause)
        if not self._open and tag != "graphml":
            raise self.source.error(self._line, f"this is XML for {quote(tag)}, not GraphML.")
        parent = self._open[-1][0] if self._open else ""
        values = given
        if parent in ("data", "default", "foreign"):
            tag = "foreign"  # a drawing program's own markup
        elif tag == "edge":
            values = self._edge(given)
        elif tag == "node":
            values = self._node(given)
        elif tag == "graph":
            values = self._graph(given)
        elif tag == "key":
            key = self._required(given, "id", tag)
            self._names[key] = given.get("attr.name", key)
        elif tag in ("hyperedge", "locator"):
            raise self.source.error(self._line, f"<{tag}> elements are not supported.")
        self._open.append((tag, values))
        if parent != "foreign" or written.endswith("Label"):  # a label's text precedes its parts
            self._text.clear()

    def _end(self, written: str) -> None:
        tag, given = self._open.pop()
        if tag == "data":
            key = self._required(given, "key", tag)
            self._open[-1][1][self._names.get(key, key)] = "".join(self._text).strip()
        elif written.endswith((":NodeLabel", ":EdgeLabel")) and "".join(self._text).strip():
            owners = [values for kind, values in self._open if kind in ("node", "edge")]
            for owner in owners[-1:]:  # what yEd shows is all that its user knows
                owner.setdefault("label", tidy("".join(self._text)))
        elif tag == "default" and self._open[-1][0] == "key":
            owner = self._open[-1][1]
            if owner.get("for", "all") in ("edge", "all"):
                self.defaults[owner.get("attr.name", owner["id"])] = "".join(self._text)
        elif tag == "graph":
            self.directed.pop()

    def _graph(self, given: dict[str, str]) -> dict[str, str]:
        directed = self._truth(given.get("edgedefault", "undirected"))
        outermost = len(self.directed) <= 1
        if outermost and self.graphs:
            raise self.source.error(self._line, "a second graph starts; keep one in each file.")
        self.graphs += 1
        self.directed += [directed] * (2 if outermost else 1)
        return self.graph if outermost else {}

    def _node(self, given: dict[str, str]) -> dict[str, str]:
        name = self._required(given, "id", "node")
        if name in self.nodes:
            raise self.source.error(self._line, f"the id {quote(name)} is used twice.")
        return self.nodes.setdefault(name, {})

    def _edge(self, given: dict[str, str]) -> dict[str, str]:
        if len(self.directed) <= 1:
            raise self.source.error(self._line, "this edge is outside the graph.")
        self.tails.append(self._required(given, "source", "edge"))
        self.heads.append(self._required(given, "target", "edge"))
        stated = given.get("directed")
        self.arcs.append(self.directed[-1] if stated is None else self._truth(stated))
        self.lines.append(self._line)
        self.edges.append({})
        return self.edges[-1]

    def _required(self, given: dict[str, str], name: str, tag: str) -> str:
        if value := tidy(given.get(name, "")):
            return value
        raise self.source.error(self._line, f"this <{tag}> has no {name}.")

    def _truth(self, word: str) -> bool:
        if word.strip().lower() not in _FALSE + _TRUE:
            raise self.source.error(self._line, f"{quote(word)} is not a direction.")
        return word.strip().lower() in _TRUE
