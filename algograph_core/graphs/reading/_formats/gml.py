"""GML files: nested lists of keys and values. Vertices take their labels where all are distinct."""

import html
import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from algograph_core.graphs.reading._formats.attributes import named_terminals, read_attributes
from algograph_core.graphs.reading._records import Records
from algograph_core.graphs.reading._source import MOST_DEPTH, Source, quote
from algograph_core.graphs.reading._text import tidy

_TOKEN = re.compile(r'\n|#[^\n]*|"[^"]*"|[^\s\[\]"]+|[\[\]"]')
_ENTITY = re.compile(r"&#?\w{1,10};")


@dataclass(slots=True)
class _List:
    key: str
    line: int
    values: dict[str, str] = field(default_factory=dict)


def parse_gml(source: Source) -> Records:
    """Collect the graph's nodes and edges, then join them by id."""
    found: dict[str, list[_List]] = {"graph": [], "node": [], "edge": []}
    for item in _lists(source):
        found[item.key].append(item)
    if len(found["graph"]) != 1:
        line = found["graph"][1].line if found["graph"] else 1
        raise source.error(line, f"expected one 'graph [ ... ]', not {len(found['graph'])}.")
    [graph], nodes, edges = found["graph"], found["node"], found["edge"]

    name = _names(nodes, source)
    ends: list[list[str]] = [[], []]
    for role, column in zip(source.options.endpoints or ("source", "target"), ends, strict=True):
        for edge in edges:
            vertex = edge.values.pop(str(role), None)
            if vertex is None:
                raise source.error(edge.line, f"this edge has no {role}.")
            if vertex not in name:
                raise source.error(edge.line, f"no node has the id {quote(vertex)}.")
            column.append(name[vertex])
    directed = graph.values.get("directed", "0").lower()
    if directed not in ("0", "1", "false", "true"):
        raise source.error(graph.line, f"directed must be 0 or 1, not {quote(directed)}.")
    records = Records(ends[0], ends[1], None, directed in ("1", "true"), name.values())
    records.terminals = named_terminals(graph.values, name | {x: x for x in name.values()})
    read_attributes(records, [e.values for e in edges], [e.line for e in edges], source, {})
    return records


def _names(nodes: list[_List], source: Source) -> dict[str, str]:
    """The name of each node, by id."""
    labels: dict[str, str] = {}
    for node in nodes:
        if "id" not in node.values:
            raise source.error(node.line, "this node has no id.")
        if node.values["id"] in labels:
            raise source.error(node.line, f"the id {quote(node.values['id'])} is used twice.")
        labels[node.values["id"]] = node.values.get("label", "")
    if len(set(labels.values()) - {""}) == len(labels):
        source.assume("Vertices are named by their labels, which are all distinct.")
        return labels
    if any(labels.values()):
        source.assume("Vertices are named by their ids, since labels are repeated or missing.")
    return {number: number for number in labels}


def _lists(source: Source) -> Iterator[_List]:
    """Each graph, and each node and edge directly inside one, as it closes."""
    stack, key, line = [_List("", 1)], None, 1
    for match in _TOKEN.finditer(source.text):
        token = match[0]
        if token == "\n":
            line += 1
        elif token[0] == "#":
            continue
        elif key is None and token == "]" and len(stack) > 1:
            item = stack.pop()
            part, path = item.key in ("node", "edge"), [outer.key for outer in stack[1:3]]
            if part and not path:
                raise source.error(item.line, f"this {item.key} is outside the graph.")
            if (item.key == "graph" and not path) or (part and path == ["graph"]):
                yield item
        elif key is None:
            if not (token[0].isalpha() or token[0] == "_"):
                raise source.error(line, f"expected a key, not {quote(token)}.")
            key = token.lower() if token.istitle() and len(stack) < 3 else token
        elif token == "[":
            if len(stack) > MOST_DEPTH:
                raise source.too_large(line, f"nesting is past the limit of {MOST_DEPTH} levels.")
            if key in ("node", "edge") and stack[-1].key in ("node", "edge"):
                raise source.error(stack[-1].line, f"this {stack[-1].key} is never closed.")
            stack.append(_List(key, line))
            key = None
        elif token in ("]", '"'):
            fault = "no value" if token == "]" else "a quotation that is never closed"
            raise source.error(line, f"the key {quote(key)} has {fault}.")
        else:
            _store(stack[-1], key, token, source)
            line += token.count("\n")
            key = None
    if len(stack) > 1 or key is not None:
        what = quote(key or stack[-1].key)
        raise source.error(line, f"the file ends inside {what}. It looks truncated.")


def _store(item: _List, key: str, token: str, source: Source) -> None:
    if token[0] == '"':
        token = tidy(_ENTITY.sub(lambda entity: html.unescape(entity[0]), token[1:-1]))
    if key in item.values and item.key in ("node", "edge"):
        if key in ("id", "source", "target"):
            raise source.error(item.line, f"this {item.key} has more than one {key}.")
        # A repeated key makes a list, which must not pass for one number.
        token = f"{item.values[key][:100]}; {token}"
    item.values[key] = token
