"""GEXF, graph6 and JSON, which networkx reads. Its graphs become records like any others."""

import ast
import io
import json
import re
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import networkx as nx

from algograph_core.errors import AlgographError
from algograph_core.graphs.reading._formats.attributes import named_terminals, read_attributes
from algograph_core.graphs.reading._records import Records
from algograph_core.graphs.reading._source import Source, quote
from algograph_core.graphs.reading._text import tidy

PYTHON_DICT = re.compile(r"""\s*(?:\w+\s*=\s*(?=\{))?(\{)\s*(?:'[^'\n]*'|\d+)\s*:""")

_GRAPH6 = re.compile(r"(?:>>(?:graph|sparse)6<<)?(:?)(~~[?-~]{6}|~[?-~]{3}|[?-}])([?-~]*)")
_MANY = (list, tuple, set, dict)
_GEXF_VERSION = re.compile(r"(?<=[\"'])https?://(?:www\.)?gexf\.net/[\d.]+(?:draft)?(?=[\"'])")


@contextmanager
def reading(name: str, source: Source) -> Iterator[None]:
    """networkx's readers meet damage with whatever exception it happens to cause."""
    try:
        yield
    except (AlgographError, MemoryError):
        raise
    except Exception as error:
        cause = f"this {name} is truncated, damaged or unusual: {quote(str(error))}."
        raise source.error(getattr(error, "lineno", None), cause) from None


def records_of(G: nx.Graph, source: Source, label: str = "", missing_weight: int = 0) -> Records:
    """Vertices are named by the attribute ``label`` if all have a different one."""
    name = {v: tidy(str(v)) for v in G}
    labels = {v: tidy(str(data.get(label) or "")) for v, data in G.nodes(data=True)}
    if labels != name and len(set(labels.values()) - {""}) == len(G):
        source.assume("Vertices are named by their labels, which are all distinct.")
        name = labels
    edges = list(G.edges(data=True))
    tails, heads = ([name[edge[i]] for edge in edges] for i in (0, 1))
    records = Records(tails, heads, None, G.is_directed(), dict.fromkeys(name.values()))
    records.attributes = {
        name[v]: {"label": text} for v, text in labels.items() if text not in ("", name[v])
    }
    known = {str(v): name[v] for v in G} | {text: text for text in name.values()}
    records.terminals = named_terminals({k: str(v) for k, v in G.graph.items()}, known)
    given = [{str(k): str(v) for k, v in data.items() if v is not None} for *_, data in edges]
    weighted = missing_weight and any("weight" in edge for edge in given)
    defaults = {"weight": str(missing_weight)} if weighted else {}
    read_attributes(records, given, [0] * len(given), source, defaults)
    return records


def parse_gexf(source: Source) -> Records:
    if "<!DOCTYPE" in source.text:
        raise source.error(None, "a DOCTYPE is not accepted in GEXF. Remove it.")
    # The text is decoded already, and the versions do not differ in what is read here.
    text = re.sub(r"\A\s*<\?xml[^>]*>", "", source.text)
    text = _GEXF_VERSION.sub("http://www.gexf.net/1.2draft", text)
    text = re.sub(r"<gexf(?![^>]*xmlns=)", '<gexf xmlns="http://www.gexf.net/1.2draft"', text)
    # networkx keeps only one of the edges that share an id.
    text = re.sub(r"""(<edge\s(?:[^>]*?\s)??)id\s*=\s*("[^"]*"|'[^']*')""", r"\1", text)
    with reading("GEXF", source):
        G = nx.read_gexf(io.BytesIO(text.encode()))
    return records_of(G, source, "label", missing_weight=1)  # Gephi leaves out the default


def is_graph6(line: str) -> bool:
    """Whether the line has the alphabet of graph6 and the length that its first letters state."""
    found = _GRAPH6.fullmatch(line)
    if found is None:
        return False
    n = _graph6_order(found[2])
    return bool(found[1]) or len(found[3]) == (n * (n - 1) // 2 + 5) // 6


def parse_graph6(source: Source) -> Records:
    first, *others = source.text.split()
    if others:
        raise source.error(None, "a graph6 file is read if it holds one graph. Keep one line.")
    if found := _GRAPH6.fullmatch(first):
        source.check_vertex_count(1, _graph6_order(found[2]))
    with reading("graph6", source):
        read = nx.from_sparse6_bytes if found and found[1] else nx.from_graph6_bytes
        return records_of(read(first.encode()), source)


def parse_json(source: Source) -> Records:
    """Node-link data as networkx, D3, vis.js and Cytoscape write it, or a dict of neighbours."""
    with reading("JSON", source):
        literal = PYTHON_DICT.match(source.text)
        if literal:
            data = ast.literal_eval(source.text[literal.start(1) :])
        else:
            data = json.loads(source.text, parse_float=str, object_pairs_hook=_without_repeats)
        if isinstance(data, list):
            data = {"edges": data}
        if isinstance(data.get("graph"), dict) and "edges" in data["graph"]:
            data = data["graph"]
        if "elements" in data:
            data = data | {k: [x["data"] for x in v] for k, v in data["elements"].items()}
        if "adjacency" in data:
            return records_of(nx.adjacency_graph(data), source)
        key = next((key for key in ("links", "edges", "arcs") if key in data), None)
        G = _node_link(data, key) if key else _neighbours(data, source)
        label = "name" if any("name" in d for _, d in G.nodes(data=True)) else "label"
        records = records_of(G, source, label)
    records.directed = data.get("directed") is True
    if not isinstance(data.get("directed"), bool):
        records.listed_twice = True
        records.directed = source.guess_direction(key is None, "as lists of neighbours are")
    return records


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    """Python would keep the last of two equal keys, and lose the other's edges."""
    if len(found := dict(pairs)) < len(pairs):
        raise ValueError(f"the key {Counter(k for k, _ in pairs).most_common()[0][0]} is repeated")
    return found


def _node_link(data: dict[str, Any], key: str) -> nx.MultiDiGraph:
    nodes = [x if isinstance(x, dict) else {"id": x} for x in data.get("nodes", ())]
    fields = ("source", "target", "weight")
    links = [x if isinstance(x, dict) else dict(zip(fields, x, strict=False)) for x in data[key]]
    tail, head = ("from", "to") if links and "from" in links[0] else ("source", "target")
    ends = [link[end] for link in links for end in (tail, head)]
    if all(type(v) is int for v in ends) and not any(type(x.get("id")) is int for x in nodes):
        # D3's links may count along the list of nodes.
        nodes = [{"name": x.get("id")} | x | {"id": i} for i, x in enumerate(nodes)]
    else:
        nodes = [{"id": x.get("name", x.get("key"))} | x for x in nodes]
    links = [link.get("attributes", {}) | link | {"key": i} for i, link in enumerate(links)]
    graph = data["graph"] if isinstance(data.get("graph"), dict) else data
    whole = {"graph": graph, "nodes": nodes, "edges": links}
    return nx.node_link_graph(whole, directed=True, source=tail, target=head, edges="edges")


def _neighbours(data: dict[str, Any], source: Source) -> nx.DiGraph:
    G = nx.empty_graph(map(str, data), nx.DiGraph)
    amount = "cost" if source.options.costs else "capacity"
    for u, row in data.items():
        if not isinstance(row, _MANY) or any(isinstance(v, _MANY) for v in row):
            cause = "this JSON has neither 'nodes' and 'links' nor the neighbours of each vertex."
            raise source.error(None, cause)
        for v in sorted(row, key=str) if isinstance(row, set) else row:
            given = row[v] if isinstance(row, dict) else {}
            if given is not None or not source.options.costs:  # pandas writes a gap as null
                G.add_edge(str(u), str(v))
                G[str(u)][str(v)].update(given if isinstance(given, dict) else {amount: given})
    if nx.number_of_selfloops(G):
        source.doubt_sides("The keys and the lists")
    return G


def _graph6_order(letters: str) -> int:
    digits = letters[{1: 0, 4: 1, 8: 2}[len(letters)] :]
    return sum((ord(letter) - 63) << 6 * i for i, letter in enumerate(reversed(digits)))
