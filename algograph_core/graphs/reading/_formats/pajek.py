"""Pajek files. networkx reads one plain section at a time, so the file is cut into those."""

import re

import networkx as nx

from algograph_core.graphs.reading._formats.borrowed import reading, records_of
from algograph_core.graphs.reading._numbers import is_number
from algograph_core.graphs.reading._records import Records
from algograph_core.graphs.reading._source import Source, quote

_Section = tuple[int, list[str], list[tuple[int, str]]]  # its line, its heading's words, its lines
_KINDS = ("*arcs", "*edges", "*arcslist", "*edgeslist", "*matrix")


def parse_pajek(source: Source) -> Records:
    sections = _sections(source)
    if not sections or sections[0][1][0] != "*vertices" or len(sections[0][1]) < 2:
        raise source.error(None, "expected Pajek's '*Vertices n'.")
    (line, heading, listed), *sections = sections
    n, *first_mode = (source.whole(line, word, "a count") for word in heading[1:3])
    source.check_vertex_count(line, n)
    G = nx.empty_graph(range(1, n + 1), nx.MultiDiGraph)
    for line, text in listed:
        v = source.index(line, text.split()[0], "a vertex", n)
        if label := re.match(r'\S+\s+(?:"([^"]*)"|(\S+))', text):
            G.nodes[v]["label"] = label[1] or label[2]
    for line, heading, lines in sections:
        if heading[0] not in _KINDS:
            raise source.error(line, f"the section {quote(heading[0])} is not read. Remove it.")
        rows = _plain_rows(heading[0], lines, n, sum(first_mode), source)
        with reading("Pajek file", source):
            part = nx.parse_pajek(["*vertices 0", "*arcs", *rows])
        arc = "edges" not in heading[0] and not first_mode
        G.add_edges_from((int(u), int(v), d | {"arc": arc}) for u, v, d in part.edges(data=True))
    arcs = [data.pop("arc") for *_, data in G.edges(data=True)]
    if any("weight" in data for *_, data in G.edges(data=True)):
        for *_, data in G.edges(data=True):
            data.setdefault("weight", 1)
    records = records_of(G, source, "label")
    records.directed = any(arcs)
    records.two_way = [i for i, arc in enumerate(arcs) if not arc]
    if first_mode:
        records.attributes = {
            v: {"bipartite": int(i >= first_mode[0])} for i, v in enumerate(records.vertices)
        }
    return records


def _sections(source: Source) -> list[_Section]:
    sections: list[_Section] = []
    for line, text in enumerate(map(str.strip, source.text.split("\n")), 1):
        if text.startswith("*") and not text.lower().startswith("*network"):
            sections.append((line, text.lower().split(), []))
        elif sections and text and text[0] not in "%#*":
            sections[-1][2].append((line, text))
    return sections


def _plain_rows(
    kind: str, lines: list[tuple[int, str]], n: int, first_mode: int, source: Source
) -> list[str]:
    """Lines 'u v' or 'u v weight', whatever the section's layout, with their vertices checked."""
    rows = []
    for i, (line, text) in enumerate(lines, 1):
        words = text.split()
        if kind == "*matrix":
            cells = enumerate(words, 1 + first_mode)
            edges = [[str(i), str(j), x] for j, x in cells if x.strip("0.")]
        elif kind.endswith("list"):
            edges = [[words[0], v] for v in words[1:]]
        else:
            edges = [[*words, ""][: 3 if words[2:] and is_number(words[2]) else 2]]
        for u, v, *weight in edges:
            ends = [str(source.index(line, end, "a vertex", n)) for end in (u, v)]
            if weight and not re.fullmatch(r"[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?", weight[0]):
                raise source.error(line, f"the weight {quote(weight[0])} is not a plain number.")
            rows.append(" ".join(ends + weight))
    return rows
