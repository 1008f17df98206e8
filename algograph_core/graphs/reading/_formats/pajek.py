"""Pajek networks, alone or in a project file."""

import re

import networkx as nx

from algograph_core.graphs.reading._formats.borrowed import records_of
from algograph_core.graphs.reading._numbers import is_number
from algograph_core.graphs.reading._records import Records
from algograph_core.graphs.reading._source import Source, quote

_KINDS = ("*arcs", "*edges", "*arcslist", "*edgeslist", "*matrix")
_NO_NETWORKS = ("*partition", "*vector", "*permutation", "*cluster", "*hierarchy")


def parse_pajek(source: Source) -> Records:
    sections = _sections(source)
    if not sections or sections[0][1][0] != "*vertices" or len(sections[0][1]) < 2:
        raise source.error(None, "expected Pajek's '*Vertices n'.")
    (line, heading, listed), *sections = sections
    n, *first_mode = (source.whole(line, word, "a count") for word in heading[1:3])
    source.check_vertex_count(line, n)
    G = nx.empty_graph(range(1, n + 1), nx.MultiDiGraph)
    for line, text in listed:
        if label := re.match(r'\S+\s+(?:"([^"]*)"|(\S+))', text):
            vertex = source.index(line, text.split()[0], "a vertex", n)
            G.nodes[vertex]["label"] = label[1] or label[2]
    for top, (kind, *_), lines in sections:
        if kind not in _KINDS:
            raise source.error(top, f"the section {quote(kind)} is not read. Remove it.")
        for i, (line, text) in enumerate(lines, 1):
            for u, v, *weight in _edges(kind, str(i), text.split(), sum(first_mode)):
                ends = [source.index(line, end, "a vertex", n) for end in (u, v)]
                arc = "edges" not in kind and not first_mode
                G.add_edge(*ends, arc=arc, weight=weight[0] if weight else None)
    arcs = [data.pop("arc") for *_, data in G.edges(data=True)]
    records = records_of(G, source, "label", missing_weight=1)
    records.directed, records.two_way = any(arcs), [i for i, arc in enumerate(arcs) if not arc]
    for i, name in enumerate(records.vertices if first_mode else ()):
        records.attributes.setdefault(name, {})["bipartite"] = int(i >= first_mode[0])
    return records


def _sections(source: Source) -> list[tuple[int, list[str], list[tuple[int, str]]]]:
    """The line, the heading's words and the lines of each section of the first network."""
    sections: list[tuple[int, list[str], list[tuple[int, str]]]] = []
    wanted = True
    for line, text in enumerate(map(str.strip, source.text.split("\n")), 1):
        words = text.lower().split() if text.startswith("*") else [""]
        if words[0] == "*network" and sections:
            source.assume(f"Read the first network. For the next, pass skip={line - 1}.", "graph")
            break
        if words[0] in (*_NO_NETWORKS, "*network"):
            if not (wanted := words[0] == "*network"):
                source.assume(f"Skipped {quote(text)}, which holds no edges.")
        elif wanted and words[0]:
            sections.append((line, words, []))
        elif wanted and sections and text and text[0] not in "%#":
            sections[-1][2].append((line, text))
    return sections


def _edges(kind: str, row: str, words: list[str], first_mode: int) -> list[list[str]]:
    """The two ends, and perhaps the weight, of each edge on a line."""
    if kind == "*matrix":
        return [[row, str(j), x] for j, x in enumerate(words, 1 + first_mode) if x.strip("0.")]
    if kind.endswith("list"):
        return [[words[0], v] for v in words[1:]]
    return [[*words, ""][: 3 if words[2:] and is_number(words[2]) else 2]]  # the rest is drawing
